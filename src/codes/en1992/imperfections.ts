import { expr } from '../../calc/expression.js';
import { sum } from '../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC2 } from '../annex/editions.js';

/** 5.2 (6): the members that carry at least 70 % of the mean load; only they count towards m. */
export function countsTowardsTilt(loads: readonly number[]): boolean[] {
  const mean = sum(loads) / loads.length;
  return loads.map((load) => atMost(0.7 * mean, load));
}

/** Eq. (5.1): the tilt of a building of height `H` with `m` load-bearing members side by side. */
export function tilt(sheet: Sheet, H: Quantity, m: Quantity, symbol = 'theta_i'): Quantity {
  sheet.under('schiefstellung', EC2('5.2 (5)'));
  const alpha_h = sheet.let('alpha_h', '', expr`min(2 / sqrt(${H.in('m')}), 1)`);
  const alpha_m = sheet.let('alpha_m', '', expr`sqrt(0.5 * (1 + 1 / ${m}))`);
  return sheet.let(symbol, '', expr`${alpha_h} * ${alpha_m} / 200`);
}

/** 5.2 (8): the tilt of `m` members for the force on a floor between them, or on a roof above them. */
export function diaphragmTilt(sheet: Sheet, symbol: string, m: Quantity, roof: boolean): Quantity {
  return sheet.let(symbol, '', roof ? expr`0.008 / sqrt(${m})` : expr`0.008 / sqrt(2 * ${m})`);
}

/** 5.2 (6), printed: m of the members that carry these loads, in newtons. */
export function countMembers(sheet: Sheet, loads: readonly number[]): Quantity {
  const [all, n] = [fromBase('Sigma N', sum(loads), 'kN'), quantity('n', loads.length)];
  const mean = sheet.under('mitwirkend', EC2('5.2 (6)')).let('N_m', 'kN', expr`${all} / ${n}`);
  sheet.let('N_lim', 'kN', expr`0.7 * ${mean}`);
  return sheet.state(quantity('m', countsTowardsTilt(loads).filter(Boolean).length));
}

/** Eq. (5.4): the force on the bracing from the vertical load of one storey. */
export function tiltForce(sheet: Sheet, storey: string, theta: Quantity, F_V: Quantity): Quantity {
  return sheet.let(`Delta H:${storey}`, 'kN', expr`${theta} * ${F_V.named(`F_V:${storey}`)}`);
}

/** Eq. (5.5) and (5.6): the force in a floor from the axial forces below and above it; a roof has none above. */
export function diaphragmForce(sheet: Sheet, symbol: string, theta: Quantity, N_b: Quantity, N_a?: Quantity): Quantity {
  return sheet.let(symbol, 'kN', N_a ? expr`(${N_a} + ${N_b}) * ${theta}` : expr`${N_b} * ${theta}`);
}
