import { expr, type Operand } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { PLAIN } from '../annex/columns.js';
import { CONCRETES, type ConcreteClass } from '../annex/concrete.js';
import { EC2 } from '../annex/editions.js';
import { gamma_c } from './materials.js';

export type PlainStrengths = Readonly<Record<'f_ck' | 'f_cd' | 'f_ctd', Quantity>>;

/** 12.3.1; no more than C35/45 counts. */
export function plainStrengths(sheet: Sheet, name: ConcreteClass): PlainStrengths {
  const row = CONCRETES[CONCRETES[name].f_ck > PLAIN.f_ck ? 'C35/45' : name];
  sheet.under('unbewehrt', EC2('12.3.1; 12.6'));
  const f_ck = sheet.state(quantity('f_ck', row.f_ck, 'N/mm²'));
  const f_ctm = sheet.state(quantity('f_ctm', row.f_ctm, 'N/mm²'));
  return {
    f_ck,
    f_cd: sheet.let('f_cd,pl', 'N/mm²', expr`${quantity('alpha_cc,pl', PLAIN.alpha)} * ${f_ck} / ${gamma_c}`),
    f_ctd: sheet.let('f_ctd,pl', 'N/mm²', expr`${quantity('alpha_ct,pl', PLAIN.alpha)} * 0.7 * ${f_ctm} / ${gamma_c}`),
  };
}

/** 5.2 (9). */
export function plainImperfection(sheet: Sheet, l_0: Quantity): Quantity {
  return sheet.under('imperfektion', EC2('5.2 (9); 12.6.5.2')).let('e_i', 'cm', expr`${l_0} / 400`);
}

/** The forces in one plane of a rectangle of depth `h`, and the moment across it. */
export interface PlainForces extends Record<'N' | 'M' | 'b' | 'h' | 'e_i' | 'l_0', Quantity> {
  readonly across: Quantity | undefined;
}

/** 12.6.2 and Eq. (12.10). An eccentricity across the plane takes twice its size off the width. */
export function checkPlainBearing(sheet: Sheet, f_cd: Quantity, { N, M, across, h, e_i, l_0, b: width }: PlainForces) {
  sheet.under('ausmitte', EC2('12.6.2; 12.6.5.2'));
  const e_tot = sheet.let('e_tot', 'cm', expr`${M} / ${N} + ${e_i}`);
  sheet.check('duktilitaet', e_tot, '≤', expr`${PLAIN.eccentricity} * ${h}`);
  sheet.under('traglast', EC2('12.6.5.2'));
  const b = across ? sheet.let('b_eff', 'cm', expr`max(${width} - 2 * ${across} / ${N}, 0)`) : width;
  const Phi = plainReduction(sheet, e_tot, h, l_0);
  const N_Rd = sheet.let('N_Rd', 'kN', expr`${Phi} * ${b} * ${h} * ${f_cd}`);
  sheet.check('traglast', N, '≤', N_Rd);
  sheet.publish(N, e_tot, Phi, N_Rd);
  return { e_tot, b, N_Rd };
}

/** Eq. (12.3) and (12.4), on the part of the section that a linear stress leaves in compression. */
export function checkPlainShear(
  sheet: Sheet,
  strengths: PlainStrengths,
  { N, b, h, e_tot }: Record<'N' | 'b' | 'h' | 'e_tot', Quantity>,
  V: Operand,
): void {
  const A_cc = sheet.let('A_cc', 'cm²', expr`${b} * min(${h}, 3 * (${h} / 2 - ${e_tot}))`);
  const f_cvd = plainShearStrength(sheet, strengths, sheet.let('sigma_cp', 'N/mm²', expr`${N} / ${A_cc}`));
  sheet.check('schub', sheet.let('tau_cp', 'N/mm²', expr`1.5 * ${V} / ${A_cc}`), '≤', f_cvd);
}

/** Eq. (12.11). */
export function plainReduction(sheet: Sheet, e_tot: Quantity, h: Quantity, l_0: Quantity): Quantity {
  const rest = expr`1 - 2 * ${e_tot} / ${h}`;
  return sheet.let('Phi', '', expr`max(min(1.14 * (${rest}) - 0.02 * ${l_0} / ${h}, ${rest}), 0)`);
}

/** Eq. (12.5) to (12.7). */
export function plainShearStrength(sheet: Sheet, { f_cd, f_ctd }: PlainStrengths, sigma: Quantity): Quantity {
  const limit = sheet.let('sigma_c,lim', 'N/mm²', expr`${f_cd} - 2 * sqrt(${f_ctd} * (${f_ctd} + ${f_cd}))`);
  const square = expr`${f_ctd}^2 + ${sigma} * ${f_ctd}`;
  const counted = sigma.value <= limit.value ? square : expr`max(${square} - ((${sigma} - ${limit}) / 2)^2, 0)`;
  return sheet.let('f_cvd', 'N/mm²', expr`sqrt(${counted})`);
}
