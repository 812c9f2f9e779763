import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { BRACING_LIMIT, GAMMA_CE } from '../annex/bracing.js';
import { EC2 } from '../annex/editions.js';

export type Moduli = Readonly<Record<'E_cd' | 'G_cd', Quantity>>;

/** 5.8.6 (3), with Poisson's ratio 0.2. */
export function designModuli(sheet: Sheet, E_cm: Quantity): Moduli {
  const E_cd = sheet.let('E_cd', 'N/mm²', expr`${E_cm} / ${quantity('gamma_CE', GAMMA_CE)}`);
  return { E_cd, G_cd: sheet.let('G_cd', 'N/mm²', expr`${E_cd} / 2.4`) };
}

/** The right side of eq. (5.18). */
export function swayLimit(sheet: Sheet, n_s: Quantity, uncracked: boolean): Quantity {
  sheet.under('grenze', EC2('5.8.3.3 (1), (2)'));
  const K = sheet.state(quantity('K', uncracked ? BRACING_LIMIT.uncracked : BRACING_LIMIT.cracked));
  sheet.publish(K);
  return sheet.let('L_lim', '', expr`${K} * ${n_s} / (${n_s} + 1.6)`);
}

/** The left side of eq. (5.18). */
export function swayNumber(sheet: Sheet, F_V: Quantity, H: Quantity, E_cd: Quantity, I: Quantity): Quantity {
  sheet.under('kriterium', EC2('5.8.3.3 (1)'));
  return sheet.let('L', '', expr`${F_V} * ${H} ^ 2 / (${E_cd} * ${I})`);
}

/** The annex's criterion for rotation; `S` is ΣF r² about the shear centre. */
export function twistNumber(
  sheet: Sheet,
  S: Quantity,
  H: Quantity,
  { E_cd, G_cd }: Moduli,
  { I_omega, I_T }: { I_omega: Quantity; I_T: Quantity },
): Quantity {
  sheet.under('kriterium', EC2('5.8.3.3 (NA.3)'));
  const warping = sheet.let('k_omega', '', expr`sqrt(${E_cd} * ${I_omega} / ${S}) / ${H}`);
  const torsion = sheet.let('k_T', '', expr`sqrt(${G_cd} * ${I_T} / ${S}) / 2.28`);
  return sheet.let('L', '', expr`1 / (${warping} + ${torsion}) ^ 2`);
}

export type Deflections = Record<'w' | 'f_oben' | 'f_mitte', Quantity>;

/**
 * I* and A_V* of the cantilever that has the two given deflections under an even load, and the I that stands for both.
 * The factor 4 matches the top deflection; that of eq. (H.4) and (H.6) matches the buckling load. The softer counts.
 */
export function piercedInertia(
  sheet: Sheet,
  H: Quantity,
  n_s: Quantity,
  E_cm: Quantity,
  { w, f_oben, f_mitte }: Deflections,
): Quantity {
  const f_M = sheet.let('f_M', 'mm', expr`(36 * ${f_oben} - 48 * ${f_mitte}) / 19`);
  const f_V = sheet.let('f_V', 'mm', expr`${f_oben} - ${f_M}`);
  const I = sheet.let('I*', 'm⁴', expr`${w} * ${H} ^ 4 / (8 * ${E_cm} * ${f_M})`);
  const A = sheet.let('A*_V', 'm²', expr`2.4 * ${w} * ${H} ^ 2 / (2 * ${E_cm} * ${f_V})`);
  sheet.publish(I.named('I_ers'), A.named('A_V,ers'));
  const xi = sheet.let('xi', '', expr`max(4, 7.8 * ${n_s} / (${n_s} + 1.6))`);
  return sheet.let('I', 'm⁴', expr`${I} / (1 + ${xi} * 2.4 * ${I} / (${A} * ${H} ^ 2))`);
}
