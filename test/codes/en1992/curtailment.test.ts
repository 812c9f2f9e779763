import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { greatestShift, kinkTension, topBarLength } from '../../../src/codes/en1992/curtailment.js';
import { cm } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

test('9.2.1.3 (2): the shift is d, or with links 1,35 d', () => {
  near(greatestShift(cm(40), false), 0.4);
  near(greatestShift(cm(40), true), 0.54);
});

test('at a kink: (30 + 20 · 0,15)/0,12 + 20 sin 30°', () => {
  const given = { M: quantity('M', 30, 'kNm'), V: quantity('V', 20, 'kN'), d: cm(15), alpha: quantity('a', 30, '°') };
  const rule = worked((sheet) => kinkTension(sheet, given));
  rule.shows({ M: 30, V: 20, F_Ed: 285 });
  expect(rule.clauses).toEqual({ zugkraft: '9.2.1.3 (2)' });
});

test.each([
  ['a fifth of the axis beyond the face', { axis: 6 }, 1.3],
  ['the same in fire, where nothing hogs', { fire: 'R90' }, 1.1],
  ['a lap: 2,5 + 0,2 + 0,5', { lap: 2.5 }, 3.2],
  ['a quarter of the span', { hogging: 0.5 }, 1.25],
  ['beyond the hogging: 1,4 + 0,2 + 0,15', { hogging: 1.4 }, 1.75],
  ['full anchorage beyond the shift', { hogging: 0.5, l_b: 1.3 }, 1.5],
  ['a short span', { l: 3, axis: 3, hogging: 0.3 }, 0.75],
  ['a short beam in R90', { l: 2, axis: 2, hogging: 0.3, fire: 'R90' }, 0.8],
  ['a lap where it hogs', { hogging: 2.5, lap: 2.5 }, 3.2],
  ['R60 adds nothing', { hogging: 1.4, fire: 'R60' }, 1.75],
  ['a beam in R90: 0,4 l', { hogging: 1.4, fire: 'R90' }, 2],
  ['a slab in R120: 1,75 + 0,15 l', { hogging: 1.4, fire: 'R120', slab: true }, 2.5],
])('top bars: %s', (_, changes, length) => {
  near(topBarLength({ l: 5, axis: 5, face: 0.1, a_l: 0.2, l_b: 0.5, l_b_min: 0.15, slab: false, ...changes }), length);
});
