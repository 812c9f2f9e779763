import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { checkPad, enhancement, padResistance, spreadLength } from '../../../src/codes/en1996/bearing.js';
import { near, worked } from '../../support/rules.js';

const m = (length) => quantity('l', length, 'm');

// At 60° the load spreads by 1.25/tan 60° = 0.7217 m to each side, as far as the wall reaches.
test.each([
  [1, undefined, 0.2 + 2 * 0.7217],
  [1, 5, 0.2 + 2 * 0.7217],
  [0, undefined, 0.2 + 0.7217],
  [0.3, 5, 0.2 + 0.3 + 0.7217],
  [0.3, 1, 1],
])('a pad of 20 cm, %d m from the end of a wall %s m long and 2.5 m high', (a_1, l, l_efm) => {
  const found = worked((sheet) => spreadLength(sheet, { l_1: m(0.2), a_1: m(a_1) }, m(2.5), l && m(l)));
  found.shows({ s: 0.7217, l_efm }, 1e-4);
  near(found.result.amount, l_efm, 1e-4);
  expect(found.clauses).toEqual({ ausbreitung: '6.1.3' });
});

describe('enhancement under a pad 20 cm long, in a wall 24 cm thick and 2.5 m high', () => {
  const UNITS = { solid: { solid: true }, perforated: { solid: false }, unknown: undefined };

  /** In m and m². */
  function expectBeta(units, { a_1, A_b = 0.048, e = 0, l_efm = 1.6 }, label, shown) {
    const pad = { l_1: m(0.2), t_1: m(0.24), a_1: m(a_1) };
    const wall = { masonry: { unit: UNITS[units] }, t: m(0.24), h: m(2.5), l_efm: m(l_efm) };
    const found = worked((sheet) => enhancement(sheet, pad, quantity('A_b', A_b, 'm²'), m(e), wall));
    found.shows(shown, 1e-9);
    near(found.result.value, shown.beta, 1e-9);
    expect(found.clauses).toEqual({ [label]: '6.1.3' });
  }

  // 1 + 0.1 a₁/l₁, where a₁ ≤ 3 l₁, A_b ≤ 2 t² = 0.1152 m² and e < t/6 = 4 cm.
  test.each([
    ['solid', { a_1: 0 }, 1],
    ['solid', { a_1: 0.6 }, 1.3],
    ['perforated', { a_1: 0.3 }, 1.15],
    ['solid', { a_1: 0.3, A_b: 0.1152 }, 1.15],
    ['solid', { a_1: 0.3, e: 0.0399 }, 1.15],
  ])('near the end, %s units and %o', (units, given, beta) => expectBeta(units, given, 'beta_rand', { beta }));

  // (1 + 0.3 a₁/h)(1.5 − 1.1 A_b/A_ef) ≤ 1.25 + a₁/(2 h) ≤ 1.5, with A_b/A_ef ≤ 0.45.
  test.each([
    [{ a_1: 0.601 }, { alpha_A: 0.125, beta_max: 1.3702, beta: 1.3702 }],
    [
      { a_1: 1, l_efm: 0.8 },
      { alpha_A: 0.25, beta_max: 1.45, beta: 1.12 * 1.225 },
    ],
    [
      { a_1: 1, l_efm: 0.4 },
      { alpha_A: 0.45, beta: 1.12 * 1.005 },
    ],
    [{ a_1: 2 }, { beta_max: 1.5, beta: 1.5 }],
  ])('eq. (6.11), solid units and %o', (given, shown) => expectBeta('solid', given, 'beta_voll', shown));

  test.each([
    ['unknown', { a_1: 0.3 }],
    ['unknown', { a_1: 1 }],
    ['perforated', { a_1: 0.601 }],
    ['solid', { a_1: 0.3, A_b: 0.1153 }],
    ['solid', { a_1: 0.3, e: 0.04 }],
  ])('none for %s units and %o', (units, given) => expectBeta(units, given, 'beta_ohne', { beta: 1 }));
});

// A pad 20 cm long on a wall of 24 cm: at least 9 cm deep, and at most t/4 = 6 cm off the axis.
test.each([
  [12, false, 6, []],
  [11.8, false, 6.1, ['lastausmitte']],
  [9, true, 0, []],
  [8.9, true, 0, ['auflagertiefe']],
])('a pad %f cm deep, centred %s', (depth, centred, e, failed) => {
  const rule = worked((sheet) => checkPad(sheet, { l_1: m(0.2), t_1: m(depth / 100) }, m(0.24), centred));
  rule.shows({ A_b: 20 * depth, e });
  expect(rule.failed).toEqual(failed);
  expect(rule.clauses).toEqual({ lastflaeche: '6.1.3' });
});

test('Eq. (6.10): 1,2 · 400 cm² · 0,3 kN/cm²', () => {
  const given = [quantity('beta', 1.2), quantity('A_b', 400, 'cm²'), quantity('f_d', 3, 'N/mm²')];
  worked((sheet) => padResistance(sheet, ...given)).shows({ N_Rdc: 144 });
});
