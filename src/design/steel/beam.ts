import { Refusal } from '../../calc/errors.js';
import { expr } from '../../calc/expression.js';
import { at, evenly, maxBy, remembered, sum } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { basicCriticalMoment, canTip, criticalMomentByFactor, flexuralBuckling } from '../../codes/en1993/buckling.js';
import { excludeShearBuckling } from '../../codes/en1993/classes.js';
import { MOMENT_FACTORS } from '../../codes/en1993/interaction.js';
import { checkSection, checkShear, LOW_SHEAR } from '../../codes/en1993/resistance.js';
import type { Steel } from '../../codes/en1993/steel.js';
import { type Forces, recombined } from '../../effects/acting.js';
import { type Arrangement, arrangementsIn, type Spot, spotsOf } from '../../effects/arrangements.js';
import type { LineEffects } from '../../effects/line.js';
import { isSimple, type Span, type System, supportsOf } from '../../effects/regions.js';
import type { Search } from '../../effects/search.js';
import { absolute, writeForces, writeSum } from '../../effects/sums.js';
import { SENSES } from '../../mechanics/beam/envelope.js';
import { loadsBehind } from '../../mechanics/beam/lateral-buckling.js';
import { casesFor, checkDeflection, checkStability, criticalMoment, type Member, proveClass, shown } from './member.js';
import { type BeamInput, serviceOf, wants } from './schema.js';

/** Steps per piece at which moment and a high shear are checked together. */
const STEPS = 24;
const C_m = { y: MOMENT_FACTORS.any, z: MOMENT_FACTORS.any, LT: MOMENT_FACTORS.any };

/** A member that is bent about y, over any number of spans. */
interface Beam extends Member {
  readonly input: BeamInput;
  readonly line: LineEffects;
}

export const tips = (input: BeamInput, steel: Steel): boolean => input.halterung !== 'durchgehend' && canTip(steel);

export function refuseRestraints(input: BeamInput, system: System): void {
  const { halterung = 'auflager', zwischenhalterungen, lastangriff, C1 } = input;
  if (system.hinges.length > 0 && halterung !== 'durchgehend')
    throw new Refusal(
      'Biegedrillknicken wird für Träger mit Gelenken nicht nachgewiesen.',
      'Den Träger durchgehend halten („halterung: durchgehend“) oder an den Gelenken in Positionen teilen.',
      ['gelenke'],
    );
  const plain = isSimple(system) && halterung === 'auflager' && !zwischenhalterungen;
  if (C1 && !(plain && lastangriff === 'schubmittelpunkt'))
    throw new Refusal(
      '„C1“ gilt nur für den gabelgelagerten Einfeldträger ohne weitere Halterung, mit „lastangriff: schubmittelpunkt“.',
      '„C1“ streichen; M_cr folgt dann aus dem Eigenwert.',
      ['C1'],
    );
}

/** The shares of the actions are worked out only for what is printed. */
function writeLoading(sheet: Sheet, { line }: Beam, state: Arrangement, spot = state.peak) {
  const forces: Forces = sheet.recording
    ? line.forces(state, spot)
    : { situation: 'GZT', shares: [], M: spot.M, V: spot.V, N: state.bounds.N };
  const { main, N } = writeForces(sheet, forces, 'M');
  // A moment that is zero but for the noise of the analysis is absent.
  const M = { y: Math.abs(main.value) > 1e-4 ? absolute(main) : undefined };
  return { forces, main, N: N && absolute(N), pressed: forces.N < 0, M };
}

/** The rise of a cantilever's tip that comes from the span behind it is not limited. A trial looks at the middle of a span. */
function proveSag(beam: Beam, span: Span): void {
  const { input, line, trial } = beam;
  const region = trial && !span.cantilever ? { x: (span.from + span.to) / 2 } : span;
  const overhang = span.cantilever && line.system.spans.some(({ cantilever }) => !cantilever);
  const peaks = SENSES.map((sense) => line.w.over(line.bounds(serviceOf(input)), sense, region));
  const sags = ({ factors }: { factors: readonly number[] }): boolean =>
    line.M.peak([{ low: factors, high: factors }], 1, span.from, span.to).value > line.M.noise;
  const limited = peaks.filter((each, index) => index === 0 || !overhang || sags(each));
  const peak = maxBy(limited, ({ value }) => Math.abs(value));
  const acting = line.w.effects(peak).map((f, index) => (peak.factors[index] ? f : 0));
  const set = recombined(['f'], line.forces(peak, peak), ({ action }) => ({
    f: sum(acting.filter((_, index) => at(line.cases, index).action === action)),
  }));
  checkDeflection(beam.open('durchbiegung', span), beam, span, 'f', set);
}

function proveSection(beam: Beam, elastic: boolean, span: Span, search: Search<Arrangement>): void {
  const [{ line, steel }, shear] = [beam, beam.open('querkraft', span)];
  const peak = line.V.largest(line.bounds('GZT'), span);
  const greatest = line.forces(peak, peak);
  const V_Rd = checkShear(shear, steel, 'z', absolute(writeForces(shear, greatest, 'V').main));
  const high = ({ V }: { V: number }): boolean => Math.abs(V) > LOW_SHEAR * V_Rd.value;
  const spotsIn = (state: Arrangement) =>
    [...(high(greatest) ? spotsOf(state.pieces, STEPS).filter(high) : []), state.peak].map((spot) => ({ state, spot }));
  const work = (sheet: Sheet, { state, spot }: { state: Arrangement; spot: Spot }): undefined => {
    const { forces, main, N, M } = writeLoading(sheet, beam, state, spot);
    const V = Math.abs(spot.V) > 1e-3 ? absolute(writeSum(sheet, forces, 'V_Ed', 'kN', 'V')) : undefined;
    checkSection(sheet, steel, elastic, { N, M: N ? M : { y: absolute(main) }, V: { z: V } }, { z: V_Rd });
  };
  const whole = (sheet: Sheet, state: Arrangement): undefined => {
    for (const each of spotsIn(state)) work(sheet, each);
  };
  // Under a low shear the greatest moment with each axial force governs, and that is among the suspects.
  const states = high(greatest) ? casesFor(beam, search, whole) : search();
  for (const each of shown(beam, states.flatMap(spotsIn), work)) work(beam.open('querschnitt', span), each);
}

/** The longest span is a safe buckling length only where every span rests on rigid supports. */
function buckle(sheet: Sheet, { input, line, steel }: Beam) {
  const { spans, supports, hinges } = line.system;
  if (hinges.length > 0 || spans.some(({ cantilever }) => cantilever) || supports.some(({ springs }) => springs?.feder))
    throw new Refusal(
      'Für einen gedrückten Träger mit Kragarm, Gelenk oder Senkfeder ist die Knicklänge nicht bekannt.',
      'Die Druckkraft anders ableiten oder das Bauteil als „stahlstuetze“ nachweisen.',
      ['lasten'],
    );
  const L_y = sheet.under('knicklaenge').state(maxBy(spans, ({ l }) => l.value).l.named('L_cr,y'));
  const between = fromBase('L_cr,z', L_y.value / ((input.zwischenhalterungen ?? 0) + 1), 'm');
  const L_z = input.halterung === 'durchgehend' ? undefined : sheet.state(between);
  return { y: flexuralBuckling(sheet, steel, 'y', L_y), z: flexuralBuckling(sheet, steel, 'z', L_z, L_z) };
}

/** A span is cut out of the beam and held by forks. */
function criticalIn(sheet: Sheet, { input, line, steel }: Beam, span: Span, { pieces }: Arrangement, M: Quantity) {
  if (input.C1) return criticalMomentByFactor(sheet, steel, input.C1, span.l);
  const [length, parts] = [span.l.value, (input.zwischenhalterungen ?? 0) + 1];
  const forks = span.cantilever
    ? supportsOf(line.system, span).map(({ x }) => x - span.from)
    : evenly(0, length, parts);
  const heldAt = input.halterung === 'obergurt' ? (steel.h.value - steel.t_f.value) / 2 : undefined;
  const loads = loadsBehind(pieces, input.lastangriff === 'schubmittelpunkt' ? 0 : steel.h.value / 2);
  const explained = sheet.recording && !span.cantilever;
  if (explained && line.system.spans.length > 1) {
    sheet.under('randmomente');
    for (const [symbol, value] of Object.entries({ M_li: loads.moment(0), M_re: loads.moment(length) }))
      sheet.state(fromBase(symbol, Math.abs(value) < 1e-3 ? 0 : value, 'kNm'));
  }
  const M_cr = criticalMoment(sheet, steel, { length, forks, heldAt }, loads, M);
  if (explained && heldAt === undefined && !sheet.facts.mindestens) {
    sheet.under('vergleich');
    const l = parts > 1 ? sheet.state(fromBase('l_LT', length / parts, 'm')) : span.l;
    sheet.let('zeta', '', expr`${M_cr} / ${basicCriticalMoment(sheet, steel, l)}`);
  }
  return M_cr;
}

function proveStability(beam: Beam, elastic: boolean, span: Span, search: Search<Arrangement>): void {
  const [tipping, known] = [tips(beam.input, beam.steel), new Map<Arrangement, Quantity>()];
  const work = (sheet: Sheet, state: Arrangement): number | undefined => {
    const loading = writeLoading(sheet, beam, state);
    const buckling = loading.pressed ? buckle(sheet, beam) : undefined;
    const write = (M: Quantity): Quantity => criticalIn(sheet, beam, span, state, M);
    const critical = tipping && (sheet.recording ? write : (M: Quantity) => remembered(known, state, () => write(M)));
    return checkStability(sheet, beam, loading, { elastic, buckling, critical, C_m });
  };
  const cases = casesFor(beam, search, work)
    .filter(({ bounds, peak }) => bounds.N < 0 || (tipping && Math.abs(peak.M) > 1e-3))
    // Where the check is waived in every case, the one with the greatest moment is printed.
    .sort((a, b) => Math.abs(b.peak.M) - Math.abs(a.peak.M));
  for (const state of shown(beam, cases, work)) work(beam.open('stabilitaet', span), state);
}

/** The full proof takes over what the trial has found. */
const searches = new WeakMap<LineEffects, Map<Span, Search<Arrangement>>>();

/** The cheap proofs come first, so that a choice of section leaves most candidates early. */
export function proveBeam(beam: Beam): void {
  const { input, line, steel } = beam;
  if (wants(input, 'durchbiegung')) for (const span of line.system.spans) proveSag(beam, span);
  if (!wants(input, 'querschnitt') && !wants(input, 'stabilitaet')) return;
  const known = remembered(searches, line, () => new Map<Span, Search<Arrangement>>());
  const within = (span: Span) => remembered(known, span, () => arrangementsIn(line, span));
  const compressed = line.combinations('GZT').some(({ N }) => N < 0) ? line.system.spans : [];
  const pressed: Search<Arrangement> = (demands) =>
    compressed.flatMap((span) => within(span)(demands)).filter(({ bounds }) => bounds.N < 0);
  const elastic = proveClass(beam, pressed, (sheet, state) => writeLoading(sheet, beam, state));
  if (wants(input, 'querschnitt')) {
    excludeShearBuckling(beam.open('schubbeulen'), steel, steel.h);
    for (const span of line.system.spans) proveSection(beam, elastic, span, within(span));
  }
  if (wants(input, 'stabilitaet'))
    for (const span of line.system.spans) proveStability(beam, elastic, span, within(span));
}
