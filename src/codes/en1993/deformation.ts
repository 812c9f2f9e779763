import { expr } from '../../calc/expression.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC3 } from '../annex/editions.js';
import { eulerLoad } from './buckling.js';
import type { Axis, PerAxis, Steel } from './steel.js';

/** 5.3.2 (3), without the reductions for height and number. */
const TILT = quantity('phi_0', 1 / 200);

export interface Sagging {
  readonly l: Quantity;
  readonly cantilever: boolean;
  readonly upright?: boolean;
}

export interface Upright extends Sagging {
  readonly steel: Steel;
  /** Where they are given. */
  readonly L_cr: PerAxis<Quantity | undefined>;
}

/** 7.2 leaves the limit to be agreed. A cantilever counts with twice its length. */
export function deflectionLimit(sheet: Sheet, bar: Sagging, divisor = 300): Quantity {
  sheet.under('durchbiegung', EC3(bar.upright ? '7.2.2' : '7.2.1'));
  return sheet.let('f_zul', 'mm', expr`${bar.cantilever ? expr`2 * ${bar.l}` : bar.l} / ${divisor}`);
}

/**
 * How far the head of a cantilever stands off by tilt and second order. The greatest moment counts over the whole
 * height, for which the secant formula stays below 4/π times the usual magnification. Nothing if the column buckles.
 */
export function headOffset(sheet: Sheet, { steel, l, L_cr: given }: Upright, axis: Axis, N: Quantity, M: Quantity) {
  const L_cr = given[axis] ?? fromBase(`L_cr,${axis}`, 2 * l.value, 'm');
  const N_cr = eulerLoad(sheet.under('fussausmitte', EC3('5.2.2, 5.3.2')), steel, axis, L_cr);
  if (N.value >= N_cr.value) return undefined;
  return sheet.let('Delta e', 'cm', expr`(${TILT} * ${l} + 4 / pi * ${M} / ${N_cr}) / (1 - ${N} / ${N_cr})`);
}
