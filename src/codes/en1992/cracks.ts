import { Refusal } from '../../calc/errors.js';
import { expr, type Operand, total } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { CRACK_SPACINGS } from '../annex/concrete.js';
import { EC2 } from '../annex/editions.js';
import { areaOf, type Bars, countIn, notionalDiameter } from './bars.js';
import { E_s } from './materials.js';
import type { Profile } from './profile.js';

/** The tensile strength that table 7.2DE is drawn up for. */
export const f_ct0 = quantity('f_ct,0', 2.9, 'N/mm²');

export function isDry(exposures: readonly string[]): boolean {
  return exposures.every((name) => name === 'X0' || name === 'XC1');
}

/** Table 7.1DE; the user may ask for less. */
export function crackLimit(exposures: readonly string[] | undefined, own: Quantity | undefined): Quantity | undefined {
  const limit = exposures && quantity('w_max', isDry(exposures) ? 0.4 : 0.3, 'mm');
  if (own && limit && own.value > limit.value + 1e-12)
    throw new Refusal(`Die Exposition erlaubt Risse von höchstens ${limit}.`, '„w_max“ verringern oder streichen.', [
      'w_max',
    ]);
  return own ?? limit;
}

/** 7.3.3 (1): in XC1 and without tension, such a slab needs no proof of its cracks. */
export function isThinSlab(sheet: Sheet, h: Quantity): boolean {
  return sheet.under('duenn', EC2('7.3.3 (1)')).compare(h, '≤', expr`20 [cm]`);
}

/** The stress of the steel in a crack, with z = 0,9 d. */
export function leverArmStress(
  { profile, d, A_s }: { profile: Profile; d: Quantity; A_s: Quantity },
  M: Quantity,
  N?: Quantity,
): Operand {
  const arm = expr`0.9 * ${d}`;
  if (!N) return expr`${M} / (${arm} * ${A_s})`;
  return expr`max(((${M} - ${N} * (${profile.z_t} - ${profile.h} + ${d})) / ${arm} + ${N}) / ${A_s}, 0)`;
}

/** Mats from 6 cm²/m that are lapped in two planes are stressed a quarter more. */
export function stressAtLaps(stress: Operand, bars: Bars): Operand {
  const mats = bars.filter(({ mat }) => mat);
  return areaOf(mats, 1) >= 6e-4 ? expr`1.25 * ${stress}` : stress;
}

/** Eq. (7.12) for mixed bars; a bundle counts as one bar of its area. */
export function equivalentDiameter(sheet: Sheet, bars: Bars): Quantity {
  const sizes = bars.map((set, index) => fromBase(`Ø:${index + 1}`, notionalDiameter(set), 'mm'));
  if (sizes.every(({ value }) => value === at(sizes, 0).value)) return at(sizes, 0).named('Ø');
  const counts = bars.map((set, index) => quantity(`n:${index + 1}`, countIn(set, 1)));
  const squares = total(sizes.map((size, index) => expr`${at(counts, index)} * ${size}^2`));
  const diameters = total(sizes.map((size, index) => expr`${at(counts, index)} * ${size}`));
  return sheet.let('Ø_eq', 'mm', expr`${squares} / ${diameters}`);
}

/**
 * Table 7.2DE and Eq. (7.7.1DE): the limiting diameter under load. `width` is that of the tension zone. The table begins
 * at 160 N/mm², and a lower stress takes that row.
 */
export function limitingDiameter(
  sheet: Sheet,
  { w_max, sigma_s, A_s, d_1, width, f_ct }: Record<'w_max' | 'sigma_s' | 'A_s' | 'd_1' | 'width' | 'f_ct', Quantity>,
): Quantity {
  const row = sigma_s.value < 160e6 ? expr`max(${sigma_s.in('N/mm²')}, 160)` : sigma_s.in('N/mm²');
  const table = sheet.let('Ø*_s', 'mm', expr`3.48 * 10^6 * ${w_max} / ${row}^2`);
  const gain = expr`max(${sigma_s} * ${A_s} / (4 * ${d_1} * ${width} * ${f_ct0}), ${f_ct} / ${f_ct0})`;
  return sheet.let('Ø_s,lim', 'mm', expr`${table} * ${gain}`);
}

/** Table 7.3N, in the column of the next smaller width. Beyond the table there is no limit that could be met. */
export function limitingSpacing(sheet: Sheet, w_max: Quantity, sigma_s: Quantity): Quantity | undefined {
  const spacings: readonly number[] =
    CRACK_SPACINGS.find(({ width }) => width <= w_max.value * 1000 + 1e-9)?.spacings ?? [];
  const steps = (sigma_s.value / 1e6 - 160) / 40;
  if (spacings.length === 0 || steps > spacings.length - 1) return undefined;
  const row = Math.max(0, Math.floor(steps));
  const [from, to = from] = spacings.slice(row) as [number, number?];
  if (steps <= 0 || from === to) return sheet.state(quantity('s_lim', from, 'mm'));
  const within = expr`(${sigma_s} - ${160 + 40 * row} [N/mm²]) / 40 [N/mm²]`;
  return sheet.let('s_lim', 'mm', expr`${from} [mm] - ${from - to} [mm] * (${within})`);
}

/** Figure 7.1DE: the depth over which the bars of one face act, which grows in thick members. */
export function reachOfBars(h: Quantity, d_1: Quantity, tension: boolean): Operand {
  const thickness = (h.value / d_1.value) * (tension ? 2 : 1);
  if (thickness <= 10) return expr`2.5 * ${d_1}`;
  return thickness < 60 ? expr`${tension ? 0.1 : 0.05} * ${h} + 2 * ${d_1}` : expr`5 * ${d_1}`;
}

/** Figure 7.1DE. Bars that lie outside a third of the tension zone act on half that of the uncracked section. */
export function effectiveDepth(
  sheet: Sheet,
  { h, z_t, A_c, W_c }: Profile,
  d_1: Quantity,
  x: Quantity | undefined,
  { M, N }: { M: Quantity; N: Quantity | undefined },
): Quantity {
  const reach = reachOfBars(h, d_1, !x);
  if (!x) return sheet.let('h_c,ef', 'cm', expr`min(${reach}, ${h} / 2)`);
  if (d_1.value <= (h.value - x.value) / 3) return sheet.let('h_c,ef', 'cm', expr`min(${reach}, (${h} - ${x}) / 3)`);
  const stretched =
    N && M.value > 0 ? expr`min(max(${z_t} * (1 + ${N} * ${W_c} / (${M} * ${A_c})), 2 * ${d_1}), ${h})` : z_t;
  return sheet.let('h_c,ef', 'cm', expr`min(${reach}, ${sheet.let('h_t', 'cm', stretched)} / 2)`);
}

/** Eq. (7.8), (7.9) and (7.11) for a lasting load. */
export function crackWidth(
  sheet: Sheet,
  { sigma_s, diameter, rho, alpha_e, f_ct }: Record<'sigma_s' | 'diameter' | 'rho' | 'alpha_e' | 'f_ct', Quantity>,
): Quantity {
  const singleCrack = expr`${sigma_s} * ${diameter} / (3.6 * ${f_ct})`;
  const spacing = sheet.let('s_r,max', 'mm', expr`min(${diameter} / (3.6 * ${rho}), ${singleCrack})`);
  const stiffened = expr`${sigma_s} - 0.4 * ${f_ct} * (1 / ${rho} + ${alpha_e})`;
  const strain = sheet.let('Delta eps', '‰', expr`max(0.6 * ${sigma_s}, ${stiffened}) / ${E_s}`);
  const width = sheet.let('w_k', 'mm', expr`${spacing} * ${strain}`);
  sheet.publish(spacing, width);
  return width;
}
