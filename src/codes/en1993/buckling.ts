import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC3 } from '../annex/editions.js';
import { IMPERFECTIONS, LATERAL_TORSIONAL } from '../annex/steel.js';
import { type Axis, E, G, gamma_M1, type Steel } from './steel.js';

export type BucklingCurve = keyof typeof IMPERFECTIONS;

export type Flexural = Readonly<Record<'lambda' | 'N_b', Quantity>>;

const deep = ({ h, b }: Steel, ratio: number): boolean => h.value > ratio * b.value + 1e-9;

/** Table 6.2, for flanges up to 40 mm and grades up to S420. */
export function flexuralCurve(steel: Steel, axis: Axis): BucklingCurve {
  if (steel.kind !== 'I') return steel.section.cold ? 'c' : 'a';
  if (deep(steel, 1.2)) return axis === 'y' ? 'a' : 'b';
  return axis === 'y' ? 'b' : 'c';
}

/** Eq. (6.49) and (6.56). */
function reduction(sheet: Sheet, index: string, lambda: Quantity, curve: BucklingCurve): Quantity {
  const alpha = sheet.state(quantity(`alpha_${index}`, IMPERFECTIONS[curve]));
  const Phi = sheet.let(`Phi_${index}`, '', expr`0.5 * (1 + ${alpha} * (${lambda} - 0.2) + ${lambda}^2)`);
  return sheet.let(`chi_${index}`, '', expr`min(1 / (${Phi} + sqrt(${Phi}^2 - ${lambda}^2)), 1)`);
}

export function eulerLoad(sheet: Sheet, { I }: Steel, axis: Axis, L_cr: Quantity): Quantity {
  return sheet.let(`N_cr,${axis}`, 'kN', expr`pi^2 * ${E} * ${I[axis]} / ${L_cr}^2`);
}

/** 6.3.1. With `L_T` an I-section may also buckle by twisting (6.3.1.4). Without `L_cr` it is held throughout. */
export function flexuralBuckling(
  sheet: Sheet,
  steel: Steel,
  axis: Axis,
  L_cr: Quantity | undefined,
  L_T?: Quantity,
): Flexural {
  const { A, I, I_t, I_w, f_y } = steel;
  const curve = flexuralCurve(steel, axis);
  sheet.under(`knicken_${axis}`, EC3('6.3.1'));
  sheet.facts[`linie_${axis}`] = L_cr ? `Knicklinie ${curve}` : 'durchgehend gehalten';
  if (!L_cr) {
    const lambda = sheet.state(quantity(`lambda_${axis}`, 0));
    return { lambda, N_b: sheet.let(`N_b,${axis},Rd`, 'kN', expr`${A} * ${f_y} / ${gamma_M1}`) };
  }
  const N_cr = eulerLoad(sheet, steel, axis, L_cr);
  const N_T =
    L_T && steel.kind === 'I'
      ? sheet.let('N_cr,T', 'kN', expr`${A} / (${I.y} + ${I.z}) * (${G} * ${I_t} + pi^2 * ${E} * ${I_w} / ${L_T}^2)`)
      : undefined;
  const least = N_T ? expr`min(${N_cr}, ${N_T})` : N_cr;
  const lambda = sheet.let(`lambda_${axis}`, '', expr`sqrt(${A} * ${f_y} / ${least})`);
  const chi = reduction(sheet, axis, lambda, curve);
  const N_b = sheet.let(`N_b,${axis},Rd`, 'kN', expr`${chi} * ${A} * ${f_y} / ${gamma_M1}`);
  sheet.publish(N_cr, lambda, chi, N_b);
  return { lambda, N_b };
}

/** 6.3.2.1(2): round and square tubes, and those that lie flat, do not buckle sideways. */
export const canTip = (steel: Steel): boolean => steel.kind === 'I' || deep(steel, 1);

/** Between forks, under a uniform moment. */
export function basicCriticalMoment(sheet: Sheet, { I, I_t, I_w }: Steel, l: Quantity): Quantity {
  const N = sheet.let('N_z', 'kN', expr`pi^2 * ${E} * ${I.z} / ${l}^2`);
  return sheet.let('M_cr,0', 'kNm', expr`${N} * sqrt(${I_w} / ${I.z} + ${G} * ${I_t} / ${N})`);
}

/** Between forks, with the loads in the shear centre. */
export function criticalMomentByFactor(sheet: Sheet, steel: Steel, C_1: Quantity, l: Quantity): Quantity {
  sheet.under('beiwert', EC3('6.3.2.2 (2)'));
  return sheet.let('M_cr', 'kNm', expr`${C_1} * ${basicCriticalMoment(sheet, steel, l)}`);
}

/** From the factor at which loads at the height `z_g` buckle the member; `M` is their greatest moment. */
export function criticalMomentByEigenvalue(sheet: Sheet, alpha: number, M: Quantity, z_g: Quantity): Quantity {
  sheet.under('verzweigung', EC3('6.3.2.2 (2)')).state(z_g);
  return sheet.let('M_cr', 'kNm', expr`${sheet.state(quantity('alpha_cr', alpha))} * ${M}`);
}

/** Eq. (6.57) with table 6.5. The factor f is not used. */
function rolledReduction(sheet: Sheet, lambda: Quantity, curve: BucklingCurve): Quantity {
  const { plateau, beta } = LATERAL_TORSIONAL;
  const alpha = sheet.state(quantity('alpha_LT', IMPERFECTIONS[curve]));
  const Phi = sheet.let('Phi_LT', '', expr`0.5 * (1 + ${alpha} * (${lambda} - ${plateau}) + ${beta} * ${lambda}^2)`);
  return sheet.let('chi_LT', '', expr`min(1 / (${Phi} + sqrt(${Phi}^2 - ${beta} * ${lambda}^2)), 1 / ${lambda}^2, 1)`);
}

/** 6.3.2.2 if `general` or hollow, else 6.3.2.3. Gives χ_LT, or nothing where 6.3.2.2(4) waives the check. */
export function lateralReduction(
  sheet: Sheet,
  steel: Steel,
  W: Quantity,
  M_cr: Quantity,
  general: boolean,
): Quantity | undefined {
  const rolled = steel.kind === 'I' && !general;
  const tall = deep(steel, 2);
  const curve = steel.kind !== 'I' ? 'd' : rolled ? (tall ? 'c' : 'b') : tall ? 'b' : 'a';
  const slenderness = expr`sqrt(${W} * ${steel.f_y} / ${M_cr})`;
  const stocky = slenderness.value <= LATERAL_TORSIONAL.plateau;
  sheet.under(stocky ? 'gedrungen' : 'abminderung', EC3(stocky ? '6.3.2.2 (4)' : rolled ? '6.3.2.3' : '6.3.2.2'));
  sheet.facts.linie_LT = curve;
  const lambda = sheet.let('lambda_LT', '', slenderness);
  sheet.publish(M_cr, lambda);
  if (stocky) {
    sheet.compare(lambda, '≤', LATERAL_TORSIONAL.plateau);
    return undefined;
  }
  const chi = rolled ? rolledReduction(sheet, lambda, curve) : reduction(sheet, 'LT', lambda, curve);
  sheet.publish(chi);
  return chi;
}

/** Eq. (6.55); without χ_LT the resistance of a member that does not buckle sideways. */
export function memberMoment(sheet: Sheet, { f_y }: Steel, axis: Axis, W: Quantity, chi?: Quantity): Quantity {
  const M_b = sheet.let(`M_b,${axis},Rd`, 'kNm', expr`${chi ? expr`${chi} * ${W}` : W} * ${f_y} / ${gamma_M1}`);
  sheet.publish(M_b);
  return M_b;
}
