import { describe, expect, test } from 'vitest';
import { magnitude } from '../../../src/calc/expression.js';
import { quantity } from '../../../src/calc/quantity.js';
import { curvatures, distribution, flexureOf } from '../../../src/codes/en1992/curvature.js';
import { cm, cm2, kN, kNm, MPa, permille, pure, rectangle, tee } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

const duration = (eps_cs = 0) => ({ E: MPa(20_000), alpha_e: pure(10), eps_cs: permille(eps_cs), beta: 0.5 });
const beam = (A_s, A_s2 = 0) => ({ profile: rectangle(30, 55), d: cm(50), d_2: cm(5), A_s: cm2(A_s), A_s2: cm2(A_s2) });
const flexure = (section, N?) => worked((sheet) => flexureOf(sheet, section, duration(), MPa(2.9), kN(N)));

describe('7.4.3: the transformed section, with α_e = 10', () => {
  test.each([
    [
      // e = 200 · 22,5/1850; I = 415 937,5 + 200 · 22,5² − 1850 e²; M_cr = 0,29 I/(55 − x_I); 30 x_II²/2 = 200 (50 − x_II)
      'a rectangle',
      beam(20),
      { z_c: 27.5, A_I: 1850, e_I: 2.4324, x_I: 29.932, I_I: 506_242, S_I: 401.35, M_cr: 58.566 },
      { x_II: 20, I_II: 260_000, S_II: 600 },
    ],
    [
      // e = (250 − 100) · 22,5/2000; I = 415 937,5 + 350 · 22,5² − 2000 e²; S_II = 25 · 30 − 10 · 15
      'with steel at both faces',
      beam(25, 10),
      { z_c: 27.5, A_I: 2000, e_I: 1.6875, x_I: 29.188, I_I: 587_430, S_I: 278.44, M_cr: 65.997 },
      { x_II: 20, I_II: 327_500, S_II: 600 },
    ],
    [
      // e = 337,5 · 35/3937,5; I = 960 000 + 3600 · 3² + 337,5 · 32²; 120 x_II²/2 = 337,5 (55 − x_II)
      'a T',
      { ...beam(33.75), profile: tee(30, 60, 120, 20), d: cm(55) },
      { z_c: 20, A_I: 3937.5, e_I: 3, x_I: 23, I_I: 1_338_000, S_I: 1080, M_cr: 104.87 },
      { x_II: 15, I_II: 675_000, S_II: 1350 },
    ],
  ])('%s', (_, section, first, second) => {
    const rule = flexure(section);
    rule.shows({ ...first, ...second }, 1e-4);
    expect(Object.keys(rule.published)).toEqual(['I_I', 'x_II', 'I_II', 'M_cr']);
    expect(rule.clauses).toEqual({ zustand_1: '7.4.3', zustand_2: '7.4.3' });
  });

  test('a face without steel has no term in the formula', () => {
    expect(flexure({ ...beam(20), A_s2: quantity('A_s2', 0, 'cm²') }).operands('A_I')).not.toHaveProperty('A_s2');
  });

  test.each([
    // (0,29 − N/1850) · 20 195 + N · 2,4324 kNcm, and not below 0
    [-185, 74.261],
    [185, 42.871],
    [925, 0],
  ])('under N = %i kN it cracks at %f kNm', (N, M_cr) => {
    flexure(beam(20), N).shows({ M_cr });
  });
});

test.each([
  [0.5, 100, 0.875],
  [1, 100, 0.75],
  [0.5, 50, 0.5],
  [0.5, 40, 0.21875],
  [1, 40, 0],
])('Eq. (7.19): 1 − %f (50/%i)² ≥ 0', (beta, M, zeta) => {
  near(magnitude(distribution(beta, kNm(50), kNm(M))), zeta);
});

describe('Eq. (7.21): the curvatures of the rectangle in ‰/m', () => {
  function both(eps_cs, M, N?) {
    const [whole, cracked] = curvatures(flexure(beam(20)).result, duration(eps_cs), kNm(M), kN(N));
    return worked((sheet) => [sheet.let('kappa_I', '‰/m', whole), sheet.let('kappa_II', '‰/m', cracked)]);
  }

  test.each([
    // (M − N e)/(E I); a shrinkage of 0,5 ‰ adds 5 ‰ · 401,35/506 242 = 0,3964 and 5 ‰ · 600/260 000 = 1,1538
    ['bending', 0, 130, undefined, 1.284, 2.5],
    ['bending and shrinkage', 0.5, 130, undefined, 1.6804, 3.6538],
    // These forces give x = 25 cm and σ_c = 10 N/mm² in state II: 0,5 ‰/0,25 m
    ['with compression', 0, 116.875, -175, 1.1964, 2],
    ['with compression and shrinkage', 0.5, 116.875, -175, 1.5928, 3.1538],
    ['compressed throughout, so without a state II', 0.5, 15.125, -825, 0.744, 0.744],
  ])('%s', (_, eps_cs, M, N, kappa_I, kappa_II) => {
    both(eps_cs, M, N).shows({ kappa_I, kappa_II });
  });

  test('without shrinkage its term is not printed, and a solved curvature has a name', () => {
    expect(both(0, 130).operands('kappa_I')).not.toHaveProperty('S_I');
    near(both(0, 116.875, -175).operands('kappa_II').kappa_MN, 2);
  });
});
