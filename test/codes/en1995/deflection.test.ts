import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { checkDeflection, creepingFactor, deflectionOf } from '../../../src/codes/en1995/deflection.js';
import { imposed, permanent, snow } from '../../support/actions.js';
import { near, worked } from '../../support/rules.js';

const [G, Q, S] = [permanent('G'), imposed('Q'), snow('S')];
const mm = (symbol, amount) => quantity(symbol, amount, 'mm');

test.each([
  [{ ...G, psi: [1, 1, 0] }, 1, 1.8],
  [Q, 0.7, 0.7 + 0.8 * 0.3],
  [Q, 0, 0],
  [S, 1, 1],
])('creep adds ψ2 k_def to the factor of an action that is present: %#', (action, factor, expected) => {
  near(creepingFactor(action, factor, 0.8), expected);
});

test.each([
  ['inst', 4 + 0.7 * 6 + 0.5 * 3],
  ['fin', 4 * 1.8 + 6 * (0.7 + 0.3 * 0.8) + 0.5 * 3],
  ['net_fin', (4 + 0.7 * 6 + 0.5 * 3) * 1.8],
])('w_%s', (kind, expected) => {
  const shares = [
    { action: G, factors: [], w: mm('w', 4) },
    { action: Q, factors: [0.7], w: mm('w', 6) },
    { action: S, factors: [0.5], w: mm('w', 3) },
  ];
  near(1000 * deflectionOf(kind, shares, quantity('k_def', 0.8)).value, expected);
});

test('a permanent action creeps in full, whatever its ψ2', () => {
  const share = { action: { ...G, psi: [1, 1, 0] }, factors: [], w: mm('w', 4) };
  near(1000 * deflectionOf('fin', [share], quantity('k_def', 0.8)).value, 4 * 1.8);
});

test('an action without a quasi-permanent part is printed without k_def', () => {
  const share = { action: S, factors: [0.5], w: mm('w_S', 3) };
  const sheet = worked((own) => own.let('w', 'mm', deflectionOf('fin', [share], quantity('k_def', 0.8))));
  expect(sheet.operands('w')).toEqual({ w_S: 3 });
});

test.each([
  [false, 9.9, 10, true],
  [false, 10.1, 10, false],
  [true, 19.9, 20, true],
  [true, 20.1, 20, false],
])('l/300 of 3 m, cantilever %s, w = %s mm', (cantilever, w, limit, holds) => {
  const span = { l: quantity('l', 3, 'm'), cantilever };
  const sheet = worked((own) => checkDeflection(own, 'net_fin', span, 300, (symbol) => mm(symbol, w)));
  sheet.shows({ w_lim: limit });
  expect(sheet.check('durchbiegung_net_fin').holds).toBe(holds);
  expect(Object.keys(sheet.published)).toEqual(['w_net,fin']);
  expect(sheet.clauses).toEqual({ net_fin: '7.2, Tab. NA.13' });
});
