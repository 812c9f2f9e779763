import { expr, type Operand } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC2_FIRE } from '../annex/editions.js';
import { CONTINUOUS_BEAMS, type FireClass, SIMPLE_BEAMS, SLABS } from '../annex/fire.js';

export interface FireDemand {
  /** The least thickness of a slab or width of a beam. */
  readonly size: Quantity;
  /** The least distance from the surface to the axis of the bars. */
  readonly a: Quantity;
}

export function slabInFire(sheet: Sheet, rating: FireClass): FireDemand {
  sheet.under('tabelle', EC2_FIRE('Tab. 5.8'));
  const { h, a } = SLABS[rating];
  return { size: quantity('h_min', h, 'mm'), a: quantity('a_req', a, 'mm') };
}

/** Table 5.7 asks 220 mm of a continuous beam in R120; a narrower one is taken as simply supported. */
export function countsAsContinuous(rating: FireClass, b: Quantity): boolean {
  return rating !== 'R120' || b.value >= 0.22;
}

/** Between the table's widths the axis distance is interpolated. The corner bars' extra 10 mm are asked of the whole row. */
export function beamInFire(sheet: Sheet, rating: FireClass, b: Quantity, continuous: boolean): FireDemand {
  sheet.under('tabelle', EC2_FIRE(continuous ? 'Tab. 5.6' : 'Tab. 5.5'));
  const { b: widths, a: distances, corner } = (continuous ? CONTINUOUS_BEAMS : SIMPLE_BEAMS)[rating];
  const pairs = widths.map((least, index) => [least, at(distances, index)] as const);
  const width = Number(b.to('mm').amount.toFixed(6));
  const [b_1, a_1] = pairs.findLast(([least]) => least <= width) ?? at(pairs, 0);
  const [b_2, a_2] = pairs.find(([least]) => least > width) ?? [b_1, a_1];
  let a: Operand = expr`${a_1} [mm]`;
  if (width > b_1 && a_2 !== a_1) a = expr`${a} - ${a_1 - a_2} [mm] * ((${b} - ${b_1} [mm]) / ${b_2 - b_1} [mm])`;
  if (width <= corner) a = expr`${a} + 10 [mm]`;
  return { size: quantity('b_min', at(widths, 0), 'mm'), a: sheet.let('a_req', 'mm', a) };
}
