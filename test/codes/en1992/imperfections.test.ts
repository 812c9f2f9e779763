import { expect, test } from 'vitest';
import {
  countMembers,
  countsTowardsTilt,
  diaphragmForce,
  diaphragmTilt,
  tilt,
  tiltForce,
} from '../../../src/codes/en1992/imperfections.js';
import { kN, m, pure } from '../../support/concrete-rules.js';
import { worked } from '../../support/rules.js';

test.each([
  [[100], [true]],
  [
    [70, 130],
    [true, true],
  ],
  [
    [69, 131],
    [false, true],
  ],
  [
    [250, 10, 71, 69],
    [true, false, true, false],
  ],
])('5.2 (6): of %j, those with 70 of the mean 100 count', (loads, counts) => {
  expect(countsTowardsTilt(loads)).toEqual(counts);
});

test.each([
  // α_h = 2/√H ≤ 1, α_m = √(0,5 (1 + 1/m)), θ_i = α_h α_m/200
  [3, 1, 1, 1, 0.005],
  [4.41, 1, 0.95238, 1, 0.0047619],
  [16, 8, 0.5, 0.75, 0.001875],
])('Eq. (5.1): H = %f m with %i members', (H, members, alpha_h, alpha_m, theta_i) => {
  const rule = worked((sheet) => tilt(sheet, m(H), pure(members)));
  rule.shows({ alpha_h, alpha_m, theta_i });
  expect(rule.clauses).toEqual({ schiefstellung: '5.2 (5)' });
});

test('the tilt takes the symbol it is given', () => {
  worked((sheet) => tilt(sheet, m(4), pure(1), 'theta_x')).shows({ theta_x: 0.005, theta_i: undefined });
});

test.each([
  ['a floor, 0,008/√(2 · 8)', 8, false, 0.002],
  ['a roof, 0,008/√4', 4, true, 0.004],
])('5.2 (8): %s', (_, members, roof, theta) => {
  worked((sheet) => diaphragmTilt(sheet, 'theta', pure(members), roof)).shows({ theta });
});

test('5.2 (6): of 60, 100 and 140 kN two reach 70 % of the mean', () => {
  const rule = worked((sheet) => countMembers(sheet, [60e3, 100e3, 140e3]));
  rule.shows({ N_m: 100, N_lim: 70, m: 2 });
  expect(rule.operands('N_m')).toEqual({ 'Sigma N': 300, n: 3 });
  expect(rule.clauses).toEqual({ mitwirkend: '5.2 (6)' });
});

test('Eq. (5.4) to (5.6), with θ = 0,004', () => {
  const storey = worked((sheet) => tiltForce(sheet, 'EG', pure(0.004), kN(500)));
  storey.shows({ 'Delta H:EG': 2 });
  expect(storey.operands('Delta H:EG')['F_V:EG']).toBe(500);
  worked((sheet) => diaphragmForce(sheet, 'H', pure(0.004), kN(500), kN(250))).shows({ H: 3 });
  worked((sheet) => diaphragmForce(sheet, 'H', pure(0.004), kN(500))).shows({ H: 2 });
});
