import { expr, productOf, total } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC3 } from '../../../codes/annex/editions.js';
import { excludeShearBuckling } from '../../../codes/en1993/classes.js';
import { checkSection, checkShear, shearResistance } from '../../../codes/en1993/resistance.js';
import type { Steel } from '../../../codes/en1993/steel.js';
import { present, proveClass, proveWorst } from '../../../design/steel/design.js';
import { divisorOf, serviceOf, wants } from '../../../design/steel/schema.js';
import type { Span } from '../../../effects/regions.js';
import { absolute, beginCombination, writeForces, writeSum } from '../../../effects/sums.js';
import type { Open } from '../../../record/protocol.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { BeamInput } from './schema.js';
import { proveStability, type SteelBeam } from './stability.js';
import { forcesAt, type Spot, type State, spotsOf, statesOf } from './states.js';

const SENSES = [1, -1] as const;
/** Steps per piece at which moment and a high shear are checked together. */
const STEPS = 24;

/** The rise of a cantilever's tip that comes from the span behind it is not limited. */
function proveDeflection(open: Open, input: BeamInput, analysis: Analysis, span: Span): void {
  const { w, system, cases } = analysis;
  const situation = serviceOf(input);
  const peaks = SENSES.map((sense) => w.peak(analysis.combinations(situation), sense, span.from, span.to));
  const sags = ({ factors }: { factors: readonly number[] }): boolean =>
    analysis.M.peak([{ low: factors, high: factors }], 1, span.from, span.to).value > analysis.M.noise;
  const overhang = span.cantilever && system.spans.some(({ cantilever }) => !cantilever);
  const peak = maxBy(
    peaks.filter((each, index) => index === 0 || !overhang || sags(each)),
    ({ value }) => Math.abs(value),
  );
  const sheet = open('durchbiegung', span);
  const forces = analysis.forces(peak, peak);
  const effects = w.effects(peak);
  const terms = forces.shares.flatMap(({ load: { action }, factors }) => {
    const f = cases.reduce(
      (all, item, index) => (item.action === action && peak.factors[index] ? all + (effects[index] ?? 0) : all),
      0,
    );
    return f === 0 ? [] : [productOf([...factors, fromBase(`f_k:${action.name}`, f, 'mm')])];
  });
  beginCombination(sheet, forces);
  const f = terms.length > 0 ? sheet.let('f', 'mm', total(terms)) : sheet.state(fromBase('f', 0, 'mm'));
  sheet.under('durchbiegung', EC3('7.2.1'));
  const limit = sheet.let('f_zul', 'mm', expr`${span.cantilever ? expr`2 * ${span.l}` : span.l} / ${divisorOf(input)}`);
  sheet.check('durchbiegung', absolute(f), '≤', limit);
  sheet.publish(f, limit);
}

function proveSection(open: Open, { analysis, steel, elastic }: SteelBeam, span: Span, states: readonly State[]): void {
  const shears = SENSES.map((sense) => analysis.extreme('V', analysis.combinations('GZT'), sense, span));
  const shear = open('querkraft', span);
  const V_max = absolute(
    writeForces(
      shear,
      maxBy(shears, ({ V }) => Math.abs(V)),
      'V',
    ).main,
  );
  checkShear(shear, steel, 'z', V_max);
  const V_Rd = shearResistance(scratch(), steel, 'z');
  const high = V_max.value > 0.5 * V_Rd.value;
  const cases = states.flatMap((state) =>
    (high ? spotsOf(state.pieces, STEPS) : [state.peak]).map((spot) => ({ state, spot })),
  );
  const run = (sheet: Sheet, { state, spot }: { state: State; spot: Spot }): void => {
    const forces = forcesAt(analysis, state, spot, sheet.recording);
    const { main, N } = writeForces(sheet, forces, 'M');
    const V = Math.abs(spot.V) > 1e-3 ? absolute(writeSum(sheet, forces, 'V_Ed', 'kN', 'V')) : undefined;
    const M = N ? present(absolute(main)) : absolute(main);
    checkSection(sheet, steel, elastic, { N: N && absolute(N), M: { y: M }, V: { z: V } }, { z: V_Rd });
  };
  proveWorst(open('querschnitt', span), cases, run);
}

/** The cheap proofs come first, so that a choice of section leaves most candidates early. */
export function proveBeam(open: Open, input: BeamInput, analysis: Analysis, steel: Steel, failed: () => boolean): void {
  const { spans } = analysis.system;
  if (wants(input, 'durchbiegung')) for (const span of spans) proveDeflection(open, input, analysis, span);
  if (failed() || !(wants(input, 'querschnitt') || wants(input, 'stabilitaet'))) return;
  const loaded = spans.map((span) => ({ span, states: statesOf(analysis, span) }));
  const compressed = loaded.flatMap(({ states }) => states.filter(({ bounds }) => bounds.N < 0));
  const elastic = proveClass(open, steel, compressed.length > 0 ? compressed : [null], (sheet, state) => {
    if (!state) return {};
    const { main, N } = writeForces(sheet, forcesAt(analysis, state, state.peak, sheet.recording), 'M');
    return { N: N && absolute(N), M_y: present(absolute(main)) };
  });
  const beam = { input, analysis, steel, elastic };
  if (wants(input, 'querschnitt')) {
    excludeShearBuckling(open('schubbeulen'), steel, steel.h);
    for (const { span, states } of loaded) if (!failed()) proveSection(open, beam, span, states);
  }
  if (wants(input, 'stabilitaet'))
    for (const { span, states } of loaded) if (!failed()) proveStability(open, beam, span, states);
}
