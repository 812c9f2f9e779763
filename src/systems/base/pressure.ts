import { expr, magnitude, type Operand, productOf, total } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import type { Leaning } from '../../effects/base.js';
/** The soil's pressure on a rigid base, linear and without tension. */
export interface Pressure {
  readonly mean: Quantity;
  /** Own weight and fill, which bend nothing where the soil carries them. */
  readonly g: Quantity;
  readonly sides: readonly Leaning[];
}

/** The edge pressure over the mean one, as a factor; none under a central load. */
function peakFactor({ b, e }: Leaning): Operand[] {
  if (e.value === 0) return [];
  return [e.value <= b.value / 6 ? expr`1 + 6 * ${e} / ${b}` : expr`4 * ${b} / (3 * (${b} - 2 * ${e}))`];
}

/** The product of both directions' factors is never below the plane's value. */
export function cornerPressure({ mean, sides }: Pressure): Operand {
  return productOf([mean, ...sides.flatMap(peakFactor)]);
}

/** Where a gap opens, the pressure at the centre is less than the mean, and no more than the mean within a perimeter. */
export function centrePressure(sheet: Sheet, { mean, sides }: Pressure): Operand {
  const ratios = total(sides.flatMap(({ b, e }) => (e.value ? [expr`${e} / ${b}`] : [])));
  if (magnitude(ratios) <= 1 / 6) return mean;
  const k = sheet.let('k_e', '', ratios);
  if (sheet.compare(k, '≥', expr`1 / 3`)) return sheet.state(fromBase('sigma_0', 0, 'kN/m²'));
  return sheet.let('sigma_0', 'kN/m²', expr`${mean} * 8 * (1 - 3 * ${k}) / (9 * (1 - 2 * ${k})^2)`);
}

/** The pressure along a side of width `b`, from `high` at the edge `sign` to `low` after the length `contact`. */
export interface Slope extends Leaning {
  readonly high: Quantity;
  readonly low: Quantity;
  readonly contact: Quantity;
}

/** Averaged across the base; with `peaked`, as it is along the edge that is pressed most. */
export function slopeOf(sheet: Sheet, pressure: Omit<Pressure, 'g'>, axis: number, peaked = false): Slope {
  const side = at(pressure.sides, axis);
  const { b, e, sign } = side;
  const across = peaked ? peakFactor(at(pressure.sides, 1 - axis)) : [];
  const mean =
    across.length > 0 ? sheet.let('sigma_m,R', 'kN/m²', productOf([pressure.mean, ...across])) : pressure.mean;
  if (e.value === 0) return { b, e, sign, high: mean, low: mean, contact: b };
  const high = sheet.let('sigma_max', 'kN/m²', productOf([mean, ...peakFactor(side)]));
  const gapes = e.value > b.value / 6;
  const low = gapes
    ? fromBase('sigma_min', 0, 'kN/m²')
    : sheet.let('sigma_min', 'kN/m²', expr`${mean} * (1 - 6 * ${e} / ${b})`);
  return { b, e, sign, high, low, contact: gapes ? sheet.let('l_c', 'm', expr`3 * (${b} / 2 - ${e})`) : b };
}

/** On the `length` next to the edge `sign`: its sum, and its moment about the inner end, both per unit width. */
export function pressureOn(
  sheet: Sheet,
  slope: Slope,
  sign: number,
  length: Quantity,
): { force: Operand; moment: Operand } {
  const { b, high, low, contact, sign: pressed } = slope;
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
