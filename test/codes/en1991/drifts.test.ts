import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { driftEnd, holdsSnow, obstacleDrift, stepDrift } from '../../../src/codes/en1991/drifts.js';
import { near, worked } from '../../support/rules.js';

const metres = (amount) => quantity('l', amount, 'm');
const ground = (amount) => quantity('s_k', amount, 'kN/m²');

function step({ h = 3, b_1 = 20, b_2 = 10, sliding, canopy = false, alpine = false, s_k = 1 }) {
  const roofs = {
    h: metres(h),
    b_1: metres(b_1),
    b_2: metres(b_2),
    sliding: sliding && metres(sliding),
    canopy,
    alpine,
  };
  return worked((sheet) => stepDrift(sheet, roofs, ground(s_k)));
}

test.each([
  ['the widths govern: (8 + 4)/(2 · 4)', { h: 4, b_1: 8, b_2: 4 }, { l_s: 8, mu_s: 0, mu_w: 1.5, mu_2: 1.5 }],
  ['the step is full: 2 · 1,2/2', { h: 1.2, s_k: 2 }, { l_s: 5, mu_w: 1.2, mu_2: 1.2 }],
  ['sliding snow adds 0,8 · 5/8', { h: 4, b_1: 8, b_2: 4, sliding: 5 }, { mu_s: 0.5, mu_w: 1.5, mu_2: 2 }],
  ['μ_2 is at least 0,8, l_s at most 15 m', { h: 10, b_1: 6, b_2: 4 }, { l_s: 15, mu_w: 0.5, mu_2: 0.8 }],
  ['μ_2 is at most 2,4', {}, { l_s: 6, mu_w: 5, mu_2: 2.4, mu_max: undefined }],
  ['on a canopy at most 2', { canopy: true }, { mu_2: 2 }],
  ['nothing drifts at 0,5 m', { h: 0.5, s_k: 0.65 }, { mu_w: 0.8, mu_2: 0.8 }],
  ['but snow slides there: 0,8 + 0,8 · 2,5/5', { h: 0.5, s_k: 0.65, sliding: 2.5 }, { mu_2: 1.2 }],
  ['just above it drifts: 2 · 0,52/0,65', { h: 0.52, s_k: 0.65 }, { mu_2: 1.6 }],
  ['heavy snow outside the Alps keeps 2,4', { h: 6, b_1: 40, s_k: 4 }, { mu_2: 2.4, mu_max: undefined }],
  ['so do the Alps up to 3 kN/m²', { h: 6, b_1: 40, s_k: 3, alpine: true }, { mu_2: 2.4, mu_max: undefined }],
  ['above that 6,45/3,2^0,9', { h: 6, b_1: 40, s_k: 3.2, alpine: true }, { mu_max: 2.2643, mu_2: 2.2643 }],
  ['which does not raise the limit of a canopy', { h: 6, b_1: 40, s_k: 3.2, alpine: true, canopy: true }, { mu_2: 2 }],
  ['and ends at 1,2: 6,45/8^0,9 = 0,99', { h: 6, b_1: 40, s_k: 8, alpine: true }, { mu_w: 1.5, mu_2: 1.2 }],
])('5.3.6: %s', (_, given, expected) => {
  const rule = step(given);
  rule.shows(expected);
  near(rule.result.mu_2.amount, expected.mu_2);
  expect(rule.result.l_s.amount).toBe(rule.step('l_s'));
});

// μ_2 = 2 h/s_k within 0,8 and 2; l_s = 2 h within 5 and 15 m.
test.each([
  [0.3, 1.25, 0.8, 5],
  [0.9, 1.25, 1.44, 5],
  [3, 1.25, 2, 6],
  [8, 10, 1.6, 15],
])('6.2: an obstacle of %d m under %d kN/m²', (h, s_k, mu_2, l_s) => {
  const { result } = worked((sheet) => obstacleDrift(sheet, metres(h), ground(s_k)));
  near(result.mu_2.amount, mu_2);
  near(result.l_s.amount, l_s);
});

test('snow stays on a roof up to 15°', () => {
  expect([15, 15.1].map((pitch) => holdsSnow(quantity('alpha', pitch, '°')))).toEqual([true, false]);
});

// μ falls from 2 to 0,8 over 6 m, under s_k = 1,5 kN/m².
test.each([
  [undefined, 1.2],
  [6, 1.2],
  [9, 1.2],
  [4, 1.8],
])('figure 5.7: the end of a drift on a roof of %s m', (width, s_R) => {
  const drift = { mu_2: quantity('mu_2', 2), l_s: metres(6) };
  const rule = worked((sheet) => driftEnd(sheet, drift, quantity('mu_1', 0.8), ground(1.5), width && metres(width)));
  rule.shows({ s_R });
  expect('mu_2' in rule.operands('s_R')).toBe(width === 4);
});
