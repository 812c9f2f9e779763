import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { UNIT_WEIGHT } from '../annex/concrete.js';
import { EC1 } from '../annex/editions.js';

/** Begins the lines of an own weight, and gives the unit weight of reinforced concrete. */
export function reinforcedWeight(sheet: Sheet): Quantity {
  sheet.under('eigengewicht', EC1('Tab. A.1'));
  return quantity('gamma', UNIT_WEIGHT, 'kN/m³');
}
