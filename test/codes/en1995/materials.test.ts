import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  durationOf,
  durationRank,
  modification,
  ownWeight,
  strengths,
  timberOf,
} from '../../../src/codes/en1995/materials.js';
import { near, worked } from '../../support/rules.js';

const action = (kind, rest = {}) => ({ name: kind, kind, psi: [0.5, 0.2, 0], spanwise: false, ...rest });
const imposed = (category) => action('nutzlast', { category });
const [own, snow, wind] = ['ständig', 'schnee', 'wind'].map((kind) => action(kind));

describe('timberOf', () => {
  const SYMBOLS = { m: 'f_m,k', t: 'f_t,0,k', c: 'f_c,0,k', c90: 'f_c,90,k', v: 'f_v,k', E: 'E_0,mean', E05: 'E_0,05' };

  // DIN EN 338 and DIN EN 14080, in N/mm² and kN/m³.
  test.each([
    ['C24', false, 0.2, [24, 14.5, 21, 2.5, 4, 11_000, 7400], 4.2],
    ['GL28h', true, 0.1, [28, 22.3, 28, 2.5, 3.5, 12_600, 10_500], 4.6],
  ])('%s', (name, glued, beta_c, values, weight) => {
    const timber = timberOf(name, 2);
    expect(timber).toMatchObject({ name, service: 2, glued, product: { beta_c }, weight: { symbol: 'gamma' } });
    for (const [index, [key, symbol]] of Object.entries(SYMBOLS).entries()) {
      expect(timber[key].symbol).toBe(symbol);
      near(timber[key].value, values[index] * 1e6, 1e-9, key);
    }
    near(timber.weight.value, weight * 1e3, 1e-9);
  });

  test.each([
    [1, 0.6],
    [2, 0.8],
    [3, 2],
  ])('table 3.2: service class %i has k_def = %d', (service, value) => {
    expect(timberOf('C24', service).k_def).toMatchObject({ symbol: 'k_def', value });
  });
});

test.each([
  ['own weight', own, 'ständig', 0],
  ...['A', 'A2', 'B', 'D1', 'F', 'G'].map((category) => [category, imposed(category), 'mittel', 2]),
  ...['C', 'C3', 'H', 'T2', 'Z'].map((category) => [category, imposed(category), 'kurz', 3]),
  ['E1.1', imposed('E1.1'), 'lang', 1],
  ['an unlisted category', imposed('K'), 'ständig', 0],
  ['an imposed load without a category', imposed(undefined), 'ständig', 0],
  ['snow up to 1000 m', snow, 'kurz', 3],
  ['snow above 1000 m', action('schnee', { psi: [0.7, 0.5, 0.2] }), 'mittel', 2],
  ['wind', wind, 'kurz/sehr kurz', 4],
  ['temperature', action('temperatur'), 'mittel', 2],
  ['settlement', action('setzung'), 'ständig', 0],
])('table NA.1: the duration of %s', (_, given, duration, rank) => {
  expect([durationOf(given), durationRank(given)]).toEqual([duration, rank]);
});

// Wind takes the mean of short and very short: (0.9 + 1.1)/2 and (0.7 + 0.9)/2.
describe.each([
  [1, [0.6, 0.7, 0.8, 0.9, 1]],
  [2, [0.6, 0.7, 0.8, 0.9, 1]],
  [3, [0.5, 0.55, 0.65, 0.7, 0.8]],
])('table 3.1, service class %i', (service, row) => {
  test.each(['C24', 'GL24h'])('k_mod of %s from permanent load to wind', (grade) => {
    expect([0, 1, 2, 3, 4].map((rank) => modification(timberOf(grade, service), rank).value)).toEqual(row);
  });
});

describe('strengths', () => {
  const strength = (kind, acting, service = 1) =>
    worked((sheet) => strengths(sheet, timberOf('C24', service), acting)(kind));

  test.each([
    ['nothing', [], 1, 'ständig', 0.6, 1.3],
    ['own weight', [own], 1, 'ständig', 0.6, 1.3],
    ['storage', [own, imposed('E')], 3, 'lang', 0.55, 1.3],
    ['a dwelling', [own, imposed('A')], 2, 'mittel', 0.8, 1.3],
    ['snow and a dwelling', [own, snow, imposed('A')], 1, 'kurz', 0.9, 1.3],
    ['wind and snow', [wind, own, snow], 3, 'kurz/sehr kurz', 0.8, 1.3],
    ['accidental snow', [own, { ...snow, accidental: true }], 1, 'kurz', 0.9, 1],
  ])('f_m,d of C24 under %s', (_, acting, service, kled, k_mod, gamma) => {
    const found = strength('m', acting, service);
    near(found.result.amount, (k_mod * 24) / gamma, 1e-9);
    expect([found.facts, found.published]).toEqual([{ kled }, { k_mod }]);
    expect(found.clauses).toEqual({ festigkeit: '2.4.1, Tab. 3.1' });
  });

  // 0.8 f_k/1.3.
  test.each([
    ['m', 'f_m,d', 14.77],
    ['t', 'f_t,0,d', 8.923],
    ['c', 'f_c,0,d', 12.92],
    ['c90', 'f_c,90,d', 1.538],
    ['v', 'f_v,d', 2.462],
  ])('prints %s as %s, and no other strength', (kind, symbol, value) => {
    const found = strength(kind, [imposed('A')]);
    found.shows({ [symbol]: value });
    expect(found.symbols).toEqual(['k_mod', symbol]);
  });
});

test('the own weight of 10/20 cm in C24 is 4.2 kN/m³ · 0.02 m²', () => {
  const section = { timber: timberOf('C24', 1), b: quantity('b', 10, 'cm'), h: quantity('h', 20, 'cm') };
  const sheet = worked((own) => ownWeight(own, section));
  sheet.shows({ g_k: 0.084 });
  expect(sheet.clauses).toEqual({ eigengewicht: '5.2' });
});
