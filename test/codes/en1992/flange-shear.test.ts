import { expect, test } from 'vitest';
import { flangeShear } from '../../../src/codes/en1992/flange-shear.js';
import { B500, C30, cm, kN } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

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
