import { expr, type Operand, productOf } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { eccentricity } from '../../../codes/en1997/stability.js';
import type { NodeForces } from '../../../effects/node.js';
import { beginCombination } from '../../../effects/sums.js';
import { type Direction, type Footing, sumOf, tipping, vertical, weightFactor, writeSum } from './model.js';

/** The soil's pressure on a rigid base, linear and without tension. */
export interface Pressure {
  readonly mean: Quantity;
  /** Own weight and fill, which bend nothing where the soil carries them. */
  readonly g: Quantity;
  /** By direction: the eccentricity, and the side it lies on. */
  readonly leaning: readonly { readonly e: Quantity; readonly sign: number }[];
}

/** The resultant lies inside the base, so that there is a pressure that balances it. */
export function isBalanced(footing: Footing, set: NodeForces): boolean {
  const V = sumOf(set, vertical(footing));
  return footing.sides.every((side) => Math.abs(sumOf(set, tipping(footing, side))) < 0.4999 * V * side.b.value);
}

export function writePressure(sheet: Sheet, footing: Footing, set: NodeForces, id = 'kombination'): Pressure {
  const index = set.situation === 'perm' ? 'perm' : 'Ed';
  if (sheet.recording) beginCombination(sheet, set, id);
  const V = writeSum(sheet, set, ['V', index], footing.force, vertical(footing));
  const leaning = footing.sides.map((side) => {
    const [effect, symbol] = [tipping(footing, side), `e${side.suffix}`];
    if (sumOf(set, effect) === 0) return { e: fromBase(symbol, 0, 'm'), sign: 1 };
    const M = writeSum(sheet, set, [`M${side.suffix}`, index], footing.moment, effect);
    return { e: eccentricity(sheet, M, V, symbol), sign: Math.sign(M.value) };
  });
  const mean = sheet.let('sigma_m', 'kN/m²', expr`${V} / ${productOf(footing.sides.map(({ b }) => b))}`);
  const factor = weightFactor(footing, set);
  const g = factor === 1 ? footing.g_k : sheet.let('g_d', 'kN/m²', expr`${factor} * ${footing.g_k}`);
  return { mean, g, leaning };
}

/** The edge pressure over the mean one, as a factor; none under a central load. */
export function peakFactor({ b }: Direction, e: Quantity): Operand[] {
  if (e.value === 0) return [];
  return [e.value <= b.value / 6 ? expr`1 + 6 * ${e} / ${b}` : expr`4 * ${b} / (3 * (${b} - 2 * ${e}))`];
}

/** At the corner; the product of both directions' factors is never below the plane's value. */
export function cornerPressure({ sides }: Footing, { mean, leaning }: Pressure): Operand {
  return productOf([mean, ...sides.flatMap((side, axis) => peakFactor(side, at(leaning, axis).e))]);
}

/** The pressure along one direction, from `high` at one edge to `low` after the length `contact`. */
export interface Slope {
  readonly high: Quantity;
  readonly low: Quantity;
  readonly contact: Quantity;
  readonly sign: number;
}

/** Averaged across the footing; with `peaked`, as it is along the edge that is pressed most. */
export function slopeOf(sheet: Sheet, footing: Footing, pressure: Pressure, axis: number, peaked: boolean): Slope {
  const side = at(footing.sides, axis);
  const { e, sign } = at(pressure.leaning, axis);
  const across = peaked ? peakFactor(at(footing.sides, 1 - axis), at(pressure.leaning, 1 - axis).e) : [];
  const mean =
    across.length > 0 ? sheet.let('sigma_m,R', 'kN/m²', productOf([pressure.mean, ...across])) : pressure.mean;
  const { b } = side;
  if (e.value === 0) return { high: mean, low: mean, contact: b, sign };
  const high = sheet.let('sigma_max', 'kN/m²', productOf([mean, ...peakFactor(side, e)]));
  if (e.value <= b.value / 6)
    return { high, low: sheet.let('sigma_min', 'kN/m²', expr`${mean} * (1 - 6 * ${e} / ${b})`), contact: b, sign };
  const contact = sheet.let('l_c', 'm', expr`3 * (${b} / 2 - ${e})`);
  return { high, low: fromBase('sigma_min', 0, 'kN/m²'), contact, sign };
}

/**
 * The pressure on the `length` next to the edge on the side `sign`: its sum, and its moment about the inner end, both
 * per unit width.
 */
export function pressureOn(
  sheet: Sheet,
  { high, low, contact, sign: pressed }: Slope,
  { b }: Direction,
  sign: number,
  length: Quantity,
): { force: Operand; moment: Operand } {
  if (high === low) return { force: expr`${high} * ${length}`, moment: expr`${high} * ${length}^2 / 2` };
  const near = sign === pressed;
  if (near && length.value > contact.value) {
    const force = expr`${high} * ${contact} / 2`;
    return { force, moment: expr`${force} * (${length} - ${contact} / 3)` };
  }
  const open = !near && contact !== b;
  const loaded = open ? sheet.let('l_p', 'm', expr`max(${length} - (${b} - ${contact}), 0)`) : length;
  const [edge, far] = near ? [high, low] : [low, high];
  const inner = sheet.let('sigma_s', 'kN/m²', expr`${edge} + (${far} - ${edge}) * ${loaded} / ${contact}`);
  return {
    force: expr`(${edge} + ${inner}) / 2 * ${loaded}`,
    moment: expr`(2 * ${edge} + ${inner}) * ${loaded}^2 / 6`,
  };
}
