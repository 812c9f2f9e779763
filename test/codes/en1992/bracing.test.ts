import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { designModuli, piercedInertia, swayLimit, swayNumber, twistNumber } from '../../../src/codes/en1992/bracing.js';
import { kN, MPa, m, mm, pure } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

const m4 = (amount) => quantity('given', amount, 'm⁴');

test('5.8.6 (3): E_cd = 33 000/1,2 and G_cd = E_cd/(2 · 1,2)', () => {
  const rule = worked((sheet) => designModuli(sheet, MPa(33_000)));
  rule.shows({ E_cd: 27_500, G_cd: 11_458 });
  near(rule.result.G_cd.amount, 11_458);
  expect(rule.operands('E_cd').gamma_CE).toBe(1.2);
});

test.each([
  [1, false, 0.31, 0.11923],
  [6, false, 0.31, 0.24474],
  [6, true, 0.62, 0.48947],
])('Eq. (5.18): K n/(n + 1,6) for %i storeys, uncracked %s', (n, uncracked, K, L_lim) => {
  const rule = worked((sheet) => swayLimit(sheet, pure(n), uncracked));
  rule.shows({ K, L_lim });
  expect(rule.published).toEqual({ K });
  expect(rule.clauses).toEqual({ grenze: '5.8.3.3 (1), (2)' });
});

test('Eq. (5.18): 30 MN · (20 m)²/(25 000 MN/m² · 4 m⁴)', () => {
  const rule = worked((sheet) => swayNumber(sheet, kN(30_000), m(20), MPa(25_000), m4(4)));
  rule.shows({ L: 0.12 });
  expect(rule.clauses).toEqual({ kriterium: '5.8.3.3 (1)' });
});

test.each([
  // S = 2500 MNm², H = 20 m: k_ω = √(25 000 I_ω/2500)/20, k_T = √(10 000 I_T/2500)/2,28, L = 1/(k_ω + k_T)²
  ['warping alone', 160, 0, 2, 0, 0.25],
  ['torsion alone', 0, 9, 0, 2.6316, 0.1444],
  ['both', 160, 9, 2, 2.6316, 0.046616],
])('rotation is held by %s', (_, I_omega, I_T, k_omega, k_T, L) => {
  const moduli = { E_cd: MPa(25_000), G_cd: MPa(10_000) };
  const stiffness = { I_omega: quantity('given', I_omega, 'm⁶'), I_T: m4(I_T) };
  const rule = worked((sheet) => twistNumber(sheet, quantity('given', 2500, 'MNm²'), m(20), moduli, stiffness));
  rule.shows({ k_omega, k_T, L });
  expect(rule.clauses).toEqual({ kriterium: '5.8.3.3 (NA.3)' });
});

describe('a wall with openings', () => {
  test.each([
    // I = 2/(1 + ξ · 2,4 · 2/(0,4 · 20²)), ξ = 7,8 n/(n + 1,6) ≥ 4
    [1, 4, 1.7857],
    [2, 4.3333, 1.7699],
    [6, 6.1579, 1.6881],
  ])('%i storeys', (n, xi, I) => {
    // I* = 2 m⁴, A* = 0,4 m², E = 30 000 and G = 12 500 MN/m², H = 20 m, w = 0,144 MN/m:
    // f_M = w H⁴/(8 E I) = 48 mm, f_V = w H²/(2 G A) = 5,76 mm; half way up 17 + 4,32 mm
    const given = { w: quantity('given', 144, 'kN/m'), f_oben: mm(53.76), f_mitte: mm(21.32) };
    const rule = worked((sheet) => piercedInertia(sheet, m(20), pure(n), MPa(30_000), given));
    rule.shows({ f_M: 48, f_V: 5.76, 'I*': 2, 'A*_V': 0.4, xi, I });
    near(rule.published.I_ers, 2);
    near(rule.published['A_V,ers'], 0.4);
  });
});
