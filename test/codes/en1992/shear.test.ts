import { describe, expect, test } from 'vitest';
import {
  circularWeb,
  crushingWithoutLinks,
  flangeShear,
  leastLinks,
  leastShearStrength,
  linkSpacings,
  RING_EFFICIENCY,
  shearWithoutLinks,
  sizeFactor,
  strutAngle,
  strutResistance,
  trussLeverArm,
} from '../../../src/codes/en1992/shear.js';
import { B500, C30, cm, cm2, kN, MPa, m, mm, pure } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

/** C30/37, 300 mm wide; d in mm, σ_cp in N/mm² with compression positive. */
const web = (d = 500, sigma_cp?) => ({ b: mm(300), d: mm(d), concrete: C30, sigma_cp: MPa(sigma_cp) });

test.each([
  [150, 2],
  [200, 2],
  [210, 1.9759],
  [800, 1.5],
])('Eq. (6.2a): k = 1 + √(200/%i) ≤ 2', (d, k) => {
  worked((sheet) => sizeFactor(sheet, mm(d))).shows({ k });
});

test.each([
  [0.59, 0.0525, false],
  [0.6, 0.0525, false],
  [0.61, 0.05175, true],
  [0.7, 0.045, true],
  [0.79, 0.03825, true],
  [0.8, 0.0375, false],
  [0.81, 0.0375, false],
])('Eq. (6.3DE): v_min at d = %f m has κ_1 = %f', (d, kappa, interpolated) => {
  worked((sheet) => leastShearStrength(sheet, C30, m(d), pure(1.6))).shows({
    v_min: (kappa / 1.5) * 1.6 ** 1.5 * Math.sqrt(30),
    kappa_1: interpolated ? kappa : undefined,
  });
});

describe('6.2.2 (1): without links, b d = 1500 cm², k = 1,6325, v_min = 0,035 k^1,5 √30 = 0,3998', () => {
  test.each([
    // v = 0,1 · 1,6325 · (100 ρ · 30)^⅓, V = 150 max(v; v_min)
    ['v_min governs', 3, 0.002, 0.2966, 59.98],
    ['ρ_l = 1 %', 15, 0.01, 0.5072, 76.09],
    ['just below the cap on ρ_l', 28.5, 0.019, 0.6283, 94.24],
    ['at the cap', 30, 0.02, 0.6391, 95.86],
    ['beyond the cap', 60, 0.02, 0.6391, 95.86],
  ])('%s', (_, A_sl, rho_l, v, V) => {
    const rule = worked((sheet) => shearWithoutLinks(sheet, web(), cm2(A_sl)));
    rule.shows({ k: 1.6325, rho_l, v_min: 0.3998, 'v_Rd,c': v, 'V_Rd,c': V, v_N: undefined });
    near(rule.result.amount, V);
    expect(rule.clauses).toEqual({ ohne_buegel: '6.2.2 (1)' });
  });

  test.each([
    // v_N = 0,12 min(σ_cp; 0,2 · 17), V = 150 (v + v_N) ≥ 0
    ['compression just below the cap', 15, 3.3, 0.396, 135.49],
    ['compression at the cap', 15, 3.4, 0.408, 137.29],
    ['compression beyond the cap', 15, 8, 0.408, 137.29],
    ['compression adds to v_min too', 3, 1, 0.12, 77.98],
    ['tension lowers it', 15, -2, -0.24, 40.09],
    ['tension is not capped and leaves nothing', 15, -5, -0.6, 0],
  ])('%s', (_, A_sl, sigma_cp, v_N, V) => {
    worked((sheet) => shearWithoutLinks(sheet, web(500, sigma_cp), cm2(A_sl))).shows({ v_N, 'V_Rd,c': V });
  });
});

test('6.2.2 (6): 0,5 · 300 · 500 · 0,675 · 17 N', () => {
  const rule = worked((sheet) => crushingWithoutLinks(sheet, web()));
  rule.shows({ 'V_Rd,max': 860.6 });
  expect(rule.clauses).toEqual({ druckstrebe: '6.2.2 (6)' });
});

test.each([
  ['0,9 d', 80, 3.5, 72],
  ['d − 2 c_v,l', 30, 2.5, 25],
  ['d − c_v,l − 30 mm', 30, 4, 23],
])('6.2.3 (1): the lever arm is %s', (_, d, c, z_V) => {
  worked((sheet) => trussLeverArm(sheet, cm(d), cm(c))).shows({ z_V });
});

// With z = 400 mm: V_Rd,cc = 0,24 · 30^⅓ · 120 = 89,49 kN, and b z ν_1 f_cd = 120 · 0,75 · 17 = 1530 kN.
describe('the strut', () => {
  const angle = (V_Ed, sigma_cp?, V_strut?) =>
    worked((sheet) => strutAngle(sheet, web(500, sigma_cp), mm(400), kN(V_Ed), kN(V_strut)));

  test.each([
    // cot θ = (1,2 + 1,4 σ/17)/(1 − V_Rd,cc/V_Ed), V_Rd,cc = 89,49 (1 − 1,2 σ/17)
    ['friction carries all', 89, undefined, 89.49, 3],
    ['just beyond friction', 90, undefined, 89.49, 3],
    ['just at the cap of 3', 149, undefined, 89.49, 3],
    ['just below the cap', 152, undefined, 89.49, 2.918],
    ['a high shear', 400, undefined, 89.49, 1.5458],
    ['compression flattens it', 400, 3.4, 68.01, 1.7832],
    ['tension steepens it', 400, -3.4, 110.97, 1.2732],
    ['much tension: no steeper than 45°', 400, -8.5, 143.18, 1],
    ['tension, and friction carries all', 100, -8.5, 143.18, 3],
    ['tension beyond 6/7 f_cd leaves 45°, whatever friction carries', 100, -15, 184.24, 1],
    ['compression beyond f_cd/1,2 makes friction negative', 100, 17, -17.898, 2.2053],
    ['no shear beside a negative friction', 0, 17, -17.898, 3],
  ])('Eq. (6.7aDE): %s', (_, V_Ed, sigma_cp, V_cc, cot) => {
    const rule = angle(V_Ed, sigma_cp, Math.max(V_Ed, 1));
    rule.shows({ 'V_Rd,cc': V_cc, 'cot theta': cot, 'cot theta_max': undefined });
    near(rule.result.value, cot);
  });

  test('it is printed that friction carries the shear, where it does', () => {
    expect(angle(89).comparisons).toMatchObject([{ relation: '≤', holds: true, left: 89 }]);
    expect(angle(90).comparisons).toEqual([]);
  });

  test.each([
    // 1530/(cot θ + tan θ) = V: 459 kN at cot θ = 3, 612 at 2, 706,2 at 1,5 and 765 at 1
    ['holds at cot θ = 3', 458, 3, undefined],
    ['needs a little less', 460, 2.9918, 3],
    ['needs cot θ = 2', 612, 2, 3],
    ['needs cot θ = 1,5', 706.15, 1.5, 3],
    ['just holds at 45°', 764, 1.0525, 3],
    ['fails even at 45°', 800, 1, 3],
  ])('under the unreduced shear the strut %s', (_, V_strut, cot, most) => {
    angle(100, undefined, V_strut).shows({ 'cot theta': cot, 'cot theta_max': most, r_V: most && 765 / V_strut });
  });

  test('without a shear of its own the strut takes V_Ed', () => {
    // The annex allows 1,2/(1 − 89,49/750) = 1,3626; the strut 1,02 + √(1,02² − 1).
    const rule = worked((sheet) => strutAngle(sheet, web(), mm(400), kN(750)));
    rule.shows({ 'cot theta_max': 1.3626, 'cot theta': 1.221 });
  });

  test.each([
    [1, 765],
    [1.2, 752.5],
    [3, 459],
  ])('Eq. (6.9): V_Rd,max = 1530/(cot θ + tan θ) at cot θ = %f', (cot, V) => {
    const rule = worked((sheet) => strutResistance(sheet, web(), mm(400), cot));
    rule.shows({ 'V_Rd,max': V });
    expect(rule.operands('V_Rd,max').nu_1).toBe(0.75);
  });
});

test('Eq. (9.5aDE): 0,16 · 2,9/500 · 30 cm · 100 cm/m', () => {
  const rule = worked((sheet) => leastLinks(sheet, web()));
  rule.shows({ 'a_sw,min': 2.784 });
  expect(rule.clauses).toEqual({ mindestbuegel: '9.2.2 (5)' });
});

describe('tables NA.9.1 and NA.9.2, with V_Rd,max = 752,5 kN at 40°', () => {
  const spacings = (h, V_Ed, needed) =>
    worked((sheet) => linkSpacings(sheet, web(), { h: m(h), z: mm(400), V_Ed: kN(V_Ed), needed }));

  test.each([
    // 0,3 V_Rd,max = 225,7 kN and 0,6 V_Rd,max = 451,5 kN
    [225, 0.4, true, 28, 40],
    [225, 1, true, 30, 80],
    [226, 0.4, true, 20, 40],
    [226, 1, true, 30, 60],
    [451, 0.4, true, 20, 40],
    [452, 0.4, true, 10, 40],
    [452, 1, true, 20, 60],
    [900, 1, true, 20, 60],
    // A beam under 200 mm that needs no links by calculation may have them at 150 mm, in the first row only.
    [100, 0.19, false, 15, 19],
    [100, 0.2, false, 14, 20],
    [100, 0.19, true, 13.3, 19],
    [226, 0.19, false, 9.5, 19],
  ])('V_Ed = %i kN, h = %f m, links needed %s: %f cm along, %f cm across', (V_Ed, h, needed, along, across) => {
    const rule = spacings(h, V_Ed, needed);
    rule.shows({ 'V_Rd,max,40': 752.5, eta_V: V_Ed / 752.5, 's_l,max': along, 's_t,max': across });
    near(rule.result.along.amount, along);
    near(rule.result.across.amount, across);
    expect(rule.clauses).toEqual({ buegelabstand: 'Tab. NA.9.1; NA.9.2' });
  });
});

// One side takes 45/120 of the chord force: v_Ed = V · 0,375/(0,45 m · 0,15 m) = V/180 in N/mm² and kN.
// f_ctd = 0,85 · 2,03/1,5 = 1,1503, and 0,4 f_ctd = 0,4601 is reached at 82,8 kN.
const flange = { b: cm(120), h: cm(15), side: cm(45) };
const shear = (V_Ed, stretched) =>
  worked((sheet) => flangeShear(sheet, { flange, d: cm(50), V_Ed: kN(V_Ed), stretched }, C30, B500.f_yd));

test.each([
  // v_Rd,max = 0,75 · 17/(cot θ + tan θ); a_sf = v_Ed · 1500/(434,78 cot θ)
  [82, false, 1.2, 6.2705, undefined, true],
  [83, false, 1.2, 6.2705, 1.3257, true],
  [360, false, 1.2, 6.2705, 5.75, true],
  [360, true, 1, 6.375, 6.9, true],
  [1128, false, 1.2, 6.2705, 18.017, true],
  [1129, false, 1.2, 6.2705, 18.033, false],
  [1147, true, 1, 6.375, 21.984, true],
  [1148, true, 1, 6.375, 22.003, false],
])('6.2.4: %i kN, flange in tension %s', (V_Ed, stretched, cot, most, a_sf, holds) => {
  const rule = shear(V_Ed, stretched);
  rule.shows({ v_Ed: V_Ed / 180, 'cot theta_f': cot, 'v_Rd,max': most, f_ctd: 1.1503, 'a_sf,req': a_sf });
  expect(rule.check('gurtstrebe')).toMatchObject({ holds, relation: '≤', detail: false });
  near(rule.check('gurtstrebe').eta, V_Ed / 180 / most);
  near(rule.comparison('v_Ed').right, 0.4601);
  expect(rule.result?.symbol).toBe(a_sf && 'a_sf,req');
  expect(rule.clauses).toEqual({ gurtschub: '6.2.4' });
});

test('a circle of 50 cm, by hand: 0,6 D wide, its tension bars at the centroid of half their ring', () => {
  worked((sheet) => circularWeb(sheet, cm(50), cm(5), cm2(24))).shows({ b_w: 30, d: 25 + 12.732, A_sl: 8 });
  // On the safe side of π/4, the mean of a ring's force along the shear.
  expect(RING_EFFICIENCY).toBe(0.75);
});
