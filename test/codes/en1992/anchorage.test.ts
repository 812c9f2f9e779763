import { describe, expect, test } from 'vitest';
import {
  anchorageLength,
  basicLength,
  hasGoodBond,
  lapLength,
  leastLength,
  supportTie,
} from '../../../src/codes/en1992/anchorage.js';
import { B500, C30, kN, mm, rectangle } from '../../support/concrete-rules.js';
import { worked } from '../../support/rules.js';

const bar = (diameter, l_b, more = {}) => ({ diameter: mm(diameter), l_b: mm(l_b), ...more });

test.each([
  ['bottom', 100, true],
  ['top', 30, true],
  ['top', 30.1, false],
])('figure 8.2: %s bars in a member %f cm deep have good bond: %s', (face, h, good) => {
  expect(hasGoodBond(rectangle(30, h, face))).toBe(good);
});

test.each([
  // f_bd = 2,25 η_1 · 2,03/1,5; l_b,rqd = 20 · 434,78/(4 f_bd)
  [true, 1, 3.045, 713.9],
  [false, 0.7, 2.1315, 1019.9],
])('8.4.2 and 8.4.3: Ø20 in C30/37, good bond %s', (good, eta_1, f_bd, l_b) => {
  const rule = worked((sheet) => basicLength(sheet, C30, B500.f_yd, mm(20), good));
  rule.shows({ f_bd, 'l_b,rqd': l_b });
  expect(rule.operands('f_bd')).toMatchObject({ eta_1 });
  expect(rule.clauses).toEqual({ grundmass: '8.4.2; 8.4.3' });
});

test.each([
  ['0,3 l_b', bar(10, 1000), 300],
  ['0,3 α_1 l_b', bar(10, 1000, { hooked: true }), 210],
  ['0,3 α_4 l_b', bar(10, 1000, { welded: true }), 210],
  ['0,3 α_1 α_4 l_b', bar(10, 1000, { hooked: true, welded: true }), 147],
  ['10 Ø', bar(20, 600), 200],
  ['0,6 l_b in compression', bar(10, 1000, { compressed: true, welded: true }), 600],
  ['10 Ø in compression', bar(20, 300, { compressed: true }), 200],
])('Eq. (8.6) and (8.7): l_b,min is %s', (_, given, least) => {
  worked((sheet) => leastLength(sheet, given)).shows({ 'l_b,min': least });
});

describe('8.4.4: the anchorage of Ø20 with l_b,rqd = 1000 mm', () => {
  test.each([
    ['straight and fully used', {}, false, 1000],
    ['hooked', { hooked: true }, false, 700],
    ['with a welded bar', { welded: true }, false, 700],
    ['with both, half used', { hooked: true, welded: true, use: 0.5 }, false, 245],
    ['hardly used: l_b,min', { use: 0.1 }, false, 300],
    ['on a direct support: ⅔', { use: 0.6 }, true, 400],
    ['on a direct support: ⅔ l_b,min', { use: 0.1 }, true, 200],
    ['on a direct support: 6,7 Ø, more than ⅔ · 10 Ø', { hooked: true, welded: true, use: 0.1 }, true, 134],
    ['in compression, where a support does not help', { compressed: true }, true, 1000],
    ['in compression and hardly used', { compressed: true, use: 0.1 }, false, 600],
  ])('%s', (_, more, direct, l_bd) => {
    const rule = worked((sheet) => anchorageLength(sheet, bar(20, 1000, more), direct));
    rule.shows({ l_bd });
    expect(rule.clauses).toEqual({ verankerung: direct ? '8.4.4; 9.2.1.4 (3)' : '8.4.4' });
  });

  test.each([
    [{ hooked: true }, 'alpha_1'],
    [{ welded: true }, 'alpha_4'],
  ])('the factor of %o is called %s', (more, symbol) => {
    expect(worked((sheet) => anchorageLength(sheet, bar(20, 1000, more), false)).operands('l_bd')[symbol]).toBe(0.7);
  });
});

describe('8.7.3: laps', () => {
  test.each([
    [14, 1 / 3, false, 1.2],
    [14, 1 / 3, true, 1],
    [14, 0.34, false, 1.4],
    [14, 1, true, 1],
    [16, 1 / 3, false, 1.4],
    [16, 0.2, true, 1],
    [16, 0.34, false, 2],
    [16, 1, true, 1.4],
  ])('table 8.3DE: Ø%i, share %f, widely spaced %s: α_6 = %f', (diameter, share, wide, alpha_6) => {
    const rule = worked((sheet) => lapLength(sheet, bar(diameter, 1000), share, wide));
    rule.shows({ alpha_6, 'l_0,min': 300 * alpha_6, l_0: 1000 * alpha_6 });
    expect(rule.clauses).toEqual({ stoss: '8.7.3; Tab. 8.3DE' });
  });

  test.each([
    ['α_6 = 1 in compression', bar(20, 1000, { compressed: true }), 300, 1000],
    ['a hook counts: 0,7 · 2', bar(20, 1000, { hooked: true }), 420, 1400],
    ['a welded bar does not', bar(20, 1000, { welded: true }), 600, 2000],
    ['half used', bar(20, 1000, { use: 0.5 }), 600, 1000],
    ['at least 0,3 α_6 l_b', bar(20, 1000, { use: 0.1 }), 600, 600],
    ['at least 15 Ø', bar(20, 400, { use: 0.1 }), 300, 300],
    ['at least 200 mm', bar(8, 300, { use: 0.1 }), 200, 200],
  ])('%s', (_, given, least, l_0) => {
    worked((sheet) => lapLength(sheet, given, 1, false)).shows({ 'l_0,min': least, l_0 });
  });
});

test.each([
  ['V a_l/z', 1.2, undefined, 240],
  ['at least V/2', 0.4, undefined, 100],
  ['tension adds', 1.2, 50, 290],
  ['compression relieves', 1.2, -50, 190],
  ['compression leaves V/2', 1.2, -200, 100],
])('Eq. (9.3DE) under 200 kN: %s', (_, shift, N, F_Ed) => {
  const rule = worked((sheet) => supportTie(sheet, kN(200), shift, kN(N)));
  rule.shows({ F_Ed });
  expect(rule.clauses).toEqual({ zugkraft: '9.2.1.4 (2)' });
});
