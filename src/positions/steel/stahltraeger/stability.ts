import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { at, maxBy, remembered } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC3 } from '../../../codes/annex/editions.js';
import { basicCriticalMoment, canTip, flexuralBuckling, lateralReduction } from '../../../codes/en1993/buckling.js';
import { checkMember } from '../../../codes/en1993/interaction.js';
import type { Steel } from '../../../codes/en1993/steel.js';
import { present, proveWorst } from '../../../design/steel/design.js';
import { criticalMoment, type Eigenvalue, eigenvalue } from '../../../design/steel/tipping.js';
import type { Span, System } from '../../../effects/regions.js';
import { absolute, writeForces } from '../../../effects/sums.js';
import type { TwistingLoads } from '../../../mechanics/beam/lateral-buckling.js';
import { samePlace } from '../../../mechanics/beam/model.js';
import { derivative, valueAt } from '../../../mechanics/polynomial.js';
import type { Open } from '../../../record/protocol.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { BeamInput } from './schema.js';
import { forcesAt, type State } from './states.js';

export interface SteelBeam {
  readonly input: BeamInput;
  readonly analysis: Analysis;
  readonly steel: Steel;
  readonly elastic: boolean;
}

export const tips = (input: BeamInput, steel: Steel): boolean => input.halterung !== 'durchgehend' && canTip(steel);

/** The loads are read from the line of shear: its slope, and its jumps, those at free ends included. */
function twistingLoads({ pieces }: State, span: Span, height: number): TwistingLoads {
  const local = pieces.map(({ from, to, M, V }) => ({
    from: from - span.from,
    to: to - span.from,
    M,
    V,
    slope: derivative(V),
  }));
  const read = (field: 'M' | 'slope', x: number): number => {
    const piece = local.find(({ to }) => to >= x) ?? at(local, -1);
    return valueAt(piece[field], x - piece.from);
  };
  return {
    height,
    breaks: local.slice(1).map(({ from }) => from),
    moment: (x) => read('M', x),
    line: (x) => -read('slope', x),
    forces: local.flatMap(({ from, to, V }) => [
      { x: from, value: -valueAt(V, 0) },
      { x: to, value: valueAt(V, to - from) },
    ]),
  };
}

function forksOf({ input, analysis }: SteelBeam, span: Span): number[] {
  const l = span.l.value;
  if (span.cantilever) return [analysis.system.supports.some(({ x }) => samePlace(x, span.from)) ? 0 : l];
  const parts = (input.zwischenhalterungen ?? 0) + 1;
  return Array.from({ length: parts + 1 }, (_, index) => (l * index) / parts);
}

/** The longest span is a safe buckling length only where every span rests on rigid supports. */
function bucklingLength({ spans, supports, hinges }: System): Quantity {
  if (
    hinges.length > 0 ||
    spans.some(({ cantilever }) => cantilever) ||
    supports.some(({ springs }) => springs?.feder)
  ) {
    throw new Refusal(
      'Für einen gedrückten Träger mit Kragarm, Gelenk oder Senkfeder ist die Knicklänge nicht bekannt.',
      'Die Druckkraft anders ableiten oder das Bauteil als „stahlstuetze“ nachweisen.',
      ['lasten'],
    );
  }
  return maxBy(spans, ({ l }) => l.value).l;
}

function buckle(sheet: Sheet, { input, analysis, steel }: SteelBeam) {
  const l = bucklingLength(analysis.system);
  const parts = (input.zwischenhalterungen ?? 0) + 1;
  sheet.under('knicklaenge');
  const L_y = sheet.state(l.named('L_cr,y'));
  const L_z = input.halterung === 'durchgehend' ? undefined : sheet.state(fromBase('L_cr,z', l.value / parts, 'm'));
  return { y: flexuralBuckling(sheet, steel, 'y', L_y), z: flexuralBuckling(sheet, steel, 'z', L_z, L_z) };
}

/** Lateral-torsional buckling of one span, and flexural buckling where it is compressed. */
export function proveStability(open: Open, beam: SteelBeam, span: Span, states: readonly State[]): void {
  const { input, analysis, steel, elastic } = beam;
  const tipping = tips(input, steel);
  const cases = states.filter(({ bounds, peak }) => bounds.N < 0 || (tipping && Math.abs(peak.M) > 1e-3));
  if (cases.length === 0) return;
  const z_g = fromBase('z_g', input.lastangriff === 'schubmittelpunkt' ? 0 : steel.h.value / 2, 'cm');
  const heldAt = input.halterung === 'obergurt' ? (steel.h.value - steel.t_f.value) / 2 : undefined;
  const bar = { length: span.l.value, forks: forksOf(beam, span), heldAt };
  const solved = new Map<State, Eigenvalue>();

  const critical = (sheet: Sheet, state: State, M: Quantity): Quantity => {
    if (input.C1) {
      sheet.under('beiwert', EC3('6.3.2.2 (2)'));
      return sheet.let('M_cr', 'kNm', expr`${input.C1} * ${basicCriticalMoment(sheet, steel, span.l)}`);
    }
    if (sheet.recording && !span.cantilever && analysis.system.spans.length > 1) {
      const [first, last] = [at(state.pieces, 0), at(state.pieces, -1)];
      sheet.under('randmomente');
      for (const [symbol, value] of [
        ['M_li', valueAt(first.M, 0)],
        ['M_re', valueAt(last.M, last.to - last.from)],
      ] as const)
        sheet.state(fromBase(symbol, Math.abs(value) < 1e-3 ? 0 : value, 'kNm'));
    }
    const found = remembered(solved, state, () =>
      eigenvalue(steel, bar, twistingLoads(state, span, z_g.value), M.value),
    );
    const M_cr = criticalMoment(sheet, found, M, z_g);
    if (sheet.recording && !span.cantilever && heldAt === undefined && !found.beyond) {
      sheet.under('vergleich');
      const l = input.zwischenhalterungen ? sheet.state(fromBase('l_LT', at(bar.forks, 1), 'm')) : span.l;
      sheet.let('zeta', '', expr`${M_cr} / ${basicCriticalMoment(sheet, steel, l)}`);
    }
    return M_cr;
  };

  const run = (sheet: Sheet, state: State): void => {
    const { main, N } = writeForces(sheet, forcesAt(analysis, state, state.peak, sheet.recording), 'M');
    const M = present(absolute(main));
    const compression = N && N.value < 0 ? { N: absolute(N), buckling: buckle(sheet, beam) } : undefined;
    const W = (elastic ? steel.W_el : steel.W_pl).y;
    const chi_LT =
      M && tipping
        ? lateralReduction(sheet, steel, W, critical(sheet, state, M), input.kipplinie === 'allgemein')
        : undefined;
    const twists = tipping && steel.kind === 'I';
    checkMember(sheet, { steel, elastic, compression, M: { y: M }, chi_LT, twists, C_m: { y: 1, z: 1, LT: 1 } });
  };
  // Where the check is waived in every state, the one with the greatest moment is printed.
  const ordered = cases.toSorted((a, b) => Math.abs(b.peak.M) - Math.abs(a.peak.M));
  proveWorst(open('stabilitaet', span), ordered, run);
}
