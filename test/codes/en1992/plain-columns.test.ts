import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  checkPlainBearing,
  checkPlainShear,
  plainImperfection,
  plainReduction,
  plainShearStrength,
  plainStrengths,
} from '../../../src/codes/en1992/plain-columns.js';
import { cm, MPa, m } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

test.each([
  // f_cd = 0,7 f_ck/1,5, f_ctd = 0,7 · 0,7 f_ctm/1,5, of C35/45 at most
  ['C12/15', 12, 1.6, 5.6, 0.52267],
  ['C30/37', 30, 2.9, 14, 0.94733],
  ['C35/45', 35, 3.2, 16.333, 1.0453],
  ['C40/50', 35, 3.2, 16.333, 1.0453],
])('12.3.1: plain %s', (name, f_ck, f_ctm, f_cd, f_ctd) => {
  const rule = worked((sheet) => plainStrengths(sheet, name));
  rule.shows({ f_ck, f_ctm, 'f_cd,pl': f_cd, 'f_ctd,pl': f_ctd });
  for (const [key, amount] of Object.entries({ f_ck, f_cd, f_ctd })) near(rule.result[key].amount, amount);
  expect(rule.operands('f_cd,pl')['alpha_cc,pl']).toBe(0.7);
  expect(rule.operands('f_ctd,pl')['alpha_ct,pl']).toBe(0.7);
  expect(rule.clauses).toEqual({ unbewehrt: '12.3.1; 12.6' });
});

test.each([
  ['1,14 · 0,8 − 0,02 · 15', 2, 3, 0.612],
  ['1,14 · 0,8 − 0,02 · 6', 2, 1.2, 0.792],
  ['at most 1 − 2 e/h', 2, 1, 0.8],
  ['not below 0', 8, 3, 0],
])('Eq. (12.11), h = 20 cm: %s', (_, e, l_0, Phi) => {
  worked((sheet) => plainReduction(sheet, cm(e), cm(20), m(l_0))).shows({ Phi });
});

test.each([
  // f_cd = 15, f_ctd = 1: σ_c,lim = 15 − 2 √16 = 7; f_cvd² = 1 + σ, less ((σ − 7)/2)² beyond it
  [0, 1],
  [3, 2],
  [6.84, 2.8],
  [9, 3],
  [13, Math.sqrt(5)],
  [16, 0],
])('Eq. (12.5) to (12.7): σ_cp = %f gives f_cvd = %f', (sigma, f_cvd) => {
  const rule = worked((sheet) => plainShearStrength(sheet, { f_cd: MPa(15), f_ctd: MPa(1) }, MPa(sigma)));
  rule.shows({ 'sigma_c,lim': 7, f_cvd });
});

describe('a plain section', () => {
  const [cm, kN, kNm, stress] = ['cm', 'kN', 'kNm', 'N/mm²'].map(
    (unit) =>
      (value, symbol = 'x') =>
        quantity(symbol, value, unit),
  );

  test('imperfection', () => {
    const done = worked((sheet) => plainImperfection(sheet, cm(400)));
    done.shows({ e_i: 1 });
    expect(done.clauses).toEqual({ imperfektion: '5.2 (9); 12.6.5.2' });
  });

  // e_tot = 3 + 1 cm; Φ = 1,14 · 0,8 − 0,02 · 10 = 0,712; across, 5 cm take 10 cm off the width.
  test.each([
    [undefined, 50],
    [50, 40],
    [300, 0],
  ])('bearing with %s kNm across', (across, b) => {
    const forces = {
      N: kN(1000),
      M: kNm(30),
      across: across && kNm(across),
      b: cm(50),
      h: cm(40),
      e_i: cm(1),
      l_0: cm(400),
    };
    const done = worked((sheet) => checkPlainBearing(sheet, stress(10), forces));
    done.shows({ e_tot: 4, b_eff: across && b, N_Rd: 0.712 * b * 40 });
    near(done.check('duktilitaet').eta, 0.25);
    near(done.result.N_Rd.amount, done.published.N_Rd);
    expect(done.failed).toEqual(b === 0 ? ['traglast'] : []);
    expect(done.clauses).toEqual({ ausmitte: '12.6.2; 12.6.5.2', traglast: '12.6.5.2' });
  });

  // σ_cp = 3 N/mm² gives f_cvd = √(1 + 3) = 2.
  test.each([
    [4, 2000],
    [10, 1500],
  ])('shear at e = %i cm', (e, A_cc) => {
    const given = { N: kN(0.3 * A_cc), b: cm(50), h: cm(40), e_tot: cm(e) };
    const done = worked((sheet) => checkPlainShear(sheet, { f_cd: stress(15), f_ctd: stress(1) }, given, kN(100)));
    done.shows({ A_cc, sigma_cp: 3, tau_cp: 1500 / A_cc });
    near(done.check('schub').eta, 750 / A_cc);
  });
});
