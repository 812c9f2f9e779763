import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { PLAIN } from '../annex/columns.js';
import { ALPHA_CC, CONCRETES, type ConcreteClass } from '../annex/concrete.js';
import { EC2 } from '../annex/editions.js';
import { gamma_c } from './materials.js';

/** 3.1.6; without reinforcement 12.3.1, and no class above C35/45 is counted. */
export function concretePressure(sheet: Sheet, name: ConcreteClass, reinforced: boolean): Quantity {
  const f_ck = quantity('f_ck', CONCRETES[name].f_ck, 'N/mm²');
  const counted = reinforced || f_ck.amount <= PLAIN.f_ck ? f_ck : expr`min(${f_ck}, ${PLAIN.f_ck} [N/mm²])`;
  const alpha = reinforced ? quantity('alpha_cc', ALPHA_CC) : quantity('alpha_cc,pl', PLAIN.alpha);
  sheet.under('festigkeit', EC2(reinforced ? '3.1.6' : '12.3.1'));
  return sheet.let('f_d', 'N/mm²', expr`${alpha} * ${counted} / ${gamma_c}`);
}
