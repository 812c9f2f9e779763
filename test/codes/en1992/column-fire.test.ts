import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  checkFireRange,
  checkLoadLevel,
  columnEndurance,
  sizeInFire,
  wallInFire,
} from '../../../src/codes/en1992/column-fire.js';
import { m, mm, pure } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

describe('Eq. (5.7): R = 120 (ΣR_i/120)^1,8', () => {
  // R_η,fi = 83 (1 − 0,5), R_a = 1,6 (40 − 30), R_l = 9,6 (5 − 3), R_b = 0,09 · 300
  const usual = { 'R_eta,fi': 41.5, R_a: 16, R_l: 19.2, R_b: 27, R_n: 0 };
  const endurance = ({ mu = 0.5, a = 40, l_0 = 3, size = 300, bars = 4 }) =>
    worked((sheet) => columnEndurance(sheet, { mu: pure(mu), a: mm(a), l_0: m(l_0), size: mm(size), bars }));

  test.each([
    [{}, {}, 92.27],
    [{ mu: 0.7 }, { 'R_eta,fi': 24.9 }, 67.41],
    [{ bars: 5 }, { R_n: 12 }, 112.37],
    [{ a: 25 }, { R_a: -8 }, 57.45],
    [{ a: 79 }, { R_a: 78.4 }, 215.44],
    [{ a: 90 }, { R_a: 80 }, 219.19],
    [{ l_0: 6 }, { R_l: -9.6 }, 51.37],
    [{ l_0: 2.1 }, { R_l: 27.84 }, 106.56],
    [{ l_0: 1 }, { R_l: 28.8 }, 108.21],
    [{ size: 440 }, { R_b: 39.6 }, 113.42],
    [{ size: 600 }, { R_b: 40.5 }, 115.01],
    [{ mu: 1, a: 10, l_0: 6 }, { 'R_eta,fi': 0, R_a: -32, R_l: -9.6 }, 0],
  ])('%o', (given, terms, R) => {
    const rule = endurance(given);
    rule.shows({ ...usual, ...terms, "b'": Math.min(given.size ?? 300, 450), R });
    expect(rule.clauses).toEqual({ branddauer: '5.3.2, Gl. (5.7)' });
  });
});

test.each([
  ['R90', 0.35, 1, 120, 20],
  ['R90', 0.35, 2, 140, 10],
  ['R90', 0.36, 1, 140, 25],
  ['R90', 0.7, 2, 170, 25],
  ['R120', 0.2, 1, 150, 25],
  ['R120', 0.5, 2, 220, 35],
])('table 5.4: %s at μ_fi = %f with fire on %i sides needs %i/%i mm', (rating, mu, sides, h, a) => {
  const rule = worked((sheet) => wallInFire(sheet, rating, pure(mu), sides));
  expect(rule.result).toMatchObject({ size: { symbol: 'h_min' }, a: { symbol: 'a_req' } });
  near(rule.result.size.value, h / 1000);
  near(rule.result.a.value, a / 1000);
  expect(rule.clauses).toEqual({ wandtabelle: 'Tab. 5.4' });
});

describe('the range of the tables', () => {
  test.each([
    [700, []],
    [701, ['brand_lastniveau']],
  ])('%i of 1000 kN', (N, failed) => {
    const done = worked((sheet) => checkLoadLevel(sheet, quantity('N', N, 'kN'), quantity('N_Rd', 1000, 'kN')));
    near(done.published.mu_fi, N / 1000);
    expect([done.failed, done.clauses]).toEqual([failed, { lastniveau: 'Gl. (5.6)' }]);
  });

  test.each([
    [39, 26, []],
    [41, 24, ['brand_bewehrung', 'brand_achsabstand']],
  ])('%i cm² at %i mm', (A_s, a, failed) => {
    const given = { A_c: quantity('A_c', 1000, 'cm²'), A_s: quantity('A_s', A_s, 'cm²'), a: quantity('a', a, 'mm') };
    const done = worked((sheet) => checkFireRange(sheet, given));
    expect([done.failed, done.clauses]).toEqual([failed, { brandgrenzen: '5.3.2 (2), (4)' }]);
  });

  test.each([
    [2, 2, 2],
    [2, 2.5, 20 / 9],
    [2, 6, 2.4],
    [6, 2, 2.4],
  ])("b' of %d by %d", (b, h, size) => {
    near(sizeInFire(quantity('b', b, 'm'), quantity('h', h, 'm')).value, size);
  });
});
