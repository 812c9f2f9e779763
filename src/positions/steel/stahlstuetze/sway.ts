import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC3 } from '../../../codes/annex/editions.js';
import { type Axis, E, type Steel } from '../../../codes/en1993/steel.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { absolute, beginCombination } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Sway } from '../../../loads/facts.js';
import type { NodeLoad } from '../../../loads/node.js';
import { DIRECTIONS, momentAt, type Statics, writeEffect } from './loading.js';

/** 5.3.2 (3), without the reductions for height and number. */
const TILT = quantity('phi_0', 1 / 200);

/**
 * How far the head of a cantilever stands off by tilt and second order. The greatest moment counts over the whole
 * height, for which the secant formula stays below 4/π times the usual magnification. Nothing if the column buckles.
 */
function eccentricity(sheet: Sheet, statics: Statics, steel: Steel, axis: Axis, set: NodeForces): Quantity | undefined {
  const { hoehe, [`knicklaenge_${axis}` as const]: given } = statics.input;
  beginCombination(sheet, set);
  const N = writeEffect(sheet, set, 'N_', 'kN', ({ values }) => values.F);
  const s = statics.peak(statics.ofSet(set, axis));
  const M = absolute(writeEffect(sheet, set, `M_${axis},`, 'kNm', (load) => momentAt(statics.of(load, axis), s)));
  sheet.under('fussausmitte', EC3('5.2.2, 5.3.2'));
  const L = given ?? fromBase(`L_cr,${axis}`, 2 * hoehe.value, 'm');
  const N_cr = sheet.let(`N_cr,${axis}`, 'kN', expr`pi^2 * ${E} * ${steel.I[axis]} / ${L}^2`);
  if (N.value >= N_cr.value) return undefined;
  return sheet.let('Delta e', 'cm', expr`(${TILT} * ${hoehe} + 4 / pi * ${M} / ${N_cr}) / (1 - ${N} / ${N_cr})`);
}

export function swayOf(out: Calculation, statics: Statics, steel: Steel, loads: readonly NodeLoad[]): Sway | undefined {
  const sets = nodeEffects(loads)
    .candidates('GZT')
    .filter(({ F }) => F > 0);
  if (sets.length === 0) return undefined;
  const [x, y] = (['y', 'z'] as const).map((axis) => {
    const set = maxBy(sets, (each) => eccentricity(scratch(), statics, steel, axis, each)?.value ?? Number.MAX_VALUE);
    const place = { id: DIRECTIONS[axis], name: `Richtung ${DIRECTIONS[axis]}` };
    const found = eccentricity(out.open('fussausmitte', place), statics, steel, axis, set);
    return found && out.publish(found, place.id).value;
  });
  if (x !== undefined && y !== undefined) return { x, y };
  out.warn('Die Stütze knickt; ihr Fundament erhält nur die Kräfte nach Theorie I. Ordnung.', ['lagerung']);
  return undefined;
}
