import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  beamInFire,
  checkFireRange,
  checkLoadLevel,
  columnEndurance,
  sizeInFire,
  slabInFire,
  wallInFire,
} from '../../../src/codes/en1992/fire.js';
import { cm, m, mm, pure } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

test.each([
  ['R30', 60, 10],
  ['R60', 80, 20],
  ['R90', 100, 30],
  ['R120', 120, 40],
])('table 5.8: a slab for %s needs %i/%i mm', (rating, h, a) => {
  const rule = worked((sheet) => slabInFire(sheet, rating));
  expect(rule.result).toMatchObject({ size: { symbol: 'h_min' }, a: { symbol: 'a_req' } });
  near(rule.result.size.value, h / 1000);
  near(rule.result.a.value, a / 1000);
  expect(rule.clauses).toEqual({ tabelle: 'Tab. 5.8' });
});

test.each([
  // Table 5.5, R90: 150/55, 200/45, 300/40, 400/35, and 10 mm more up to a width of 300
  ['R90', false, 12, 150, 65],
  ['R90', false, 15, 150, 65],
  ['R90', false, 16, 150, 63],
  ['R90', false, 20, 150, 55],
  ['R90', false, 28, 150, 51],
  ['R90', false, 30, 150, 50],
  ['R90', false, 31, 150, 39.5],
  ['R90', false, 40, 150, 35],
  ['R90', false, 60, 150, 35],
  // R30: 160/15 and 200/15
  ['R30', false, 18, 80, 15],
  // Table 5.6, R90: 150/35, 250/25, and 10 mm more up to 250
  ['R90', true, 20, 150, 40],
  ['R90', true, 25, 150, 35],
  ['R90', true, 26, 150, 25],
  // R120: 300/35, 450/35, 500/30
  ['R120', true, 40, 200, 35],
  ['R120', true, 48, 200, 32],
])('a beam for %s, continuous %s, %i cm wide: b ≥ %i and a ≥ %f mm', (rating, continuous, b, b_min, a_req) => {
  const rule = worked((sheet) => beamInFire(sheet, rating, cm(b), continuous));
  rule.shows({ a_req });
  expect(rule.result.size.symbol).toBe('b_min');
  near(rule.result.size.value, b_min / 1000);
  expect(rule.clauses).toEqual({ tabelle: continuous ? 'Tab. 5.6' : 'Tab. 5.5' });
});

test.each([
  [200, false],
  [210, true],
  [450, false],
])('at a width of %i mm an interpolation is printed: %s', (b, printed) => {
  const rule = worked((sheet) => beamInFire(sheet, 'R90', quantity('b', b, 'mm'), false));
  expect('b' in rule.operands('a_req')).toBe(printed);
});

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
