import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { beamInFire, slabInFire } from '../../../src/codes/en1992/fire.js';
import { cm } from '../../support/concrete-rules.js';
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
