import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC3 } from '../annex/editions.js';
import { GAMMA_M2, type SteelStrength } from '../annex/steel.js';
import { gamma_M0, gamma_M1 } from './steel.js';

/** 6.2.4, or with the partial factor for `stability`. */
export function steelPressure(sheet: Sheet, { fy }: SteelStrength, stability: boolean): Quantity {
  sheet.under('festigkeit', EC3('Tab. 3.1; 6.1'));
  return sheet.let('f_d', 'N/mm²', expr`${quantity('f_y', fy, 'N/mm²')} / ${stability ? gamma_M1 : gamma_M0}`);
}

/** 6.2.3: fracture of the net area. */
export function checkNetArea(sheet: Sheet, { fu }: SteelStrength, N_Ed: Quantity, A_net: Quantity): void {
  const sigma = sheet.under('netto', EC3('6.2.3')).let('sigma_net', 'N/mm²', expr`${N_Ed} / ${A_net}`);
  const f_u = quantity('f_u', fu, 'N/mm²');
  const f_ud = sheet.let('f_ud', 'N/mm²', expr`0.9 * ${f_u} / ${quantity('gamma_M2', GAMMA_M2)}`);
  sheet.check('nettoquerschnitt', sigma, '≤', f_ud);
  sheet.publish(sigma, f_ud);
}
