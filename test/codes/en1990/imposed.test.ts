import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { imposedLoad } from '../../../src/codes/en1990/imposed.js';
import { near, refused } from '../../support/rules.js';

const walls = (weight) => weight && quantity('g', weight, 'kN/m');

// 6.3.1.2 (8): 0,8 kN/m² for partitions up to 3 kN/m and 1,2 up to 5; nothing from q_k = 5 kN/m².
test.each([
  ['A2', undefined, 1.5, undefined, 1.5],
  ['A2', 1, 1.5, 0.8, 2.3],
  ['A2', 3, 1.5, 0.8, 2.3],
  ['A2', 3.01, 1.5, 1.2, 2.7],
  ['B1', 5, 2, 1.2, 3.2],
  ['C2', 3, 4, 0.8, 4.8],
  ['C3', 3, 5, undefined, 5],
  ['E1.2', 5, 6, undefined, 6],
])('category %s with partitions of %s kN/m', (category, weight, q_k, allowance, total) => {
  const partitions = walls(weight);
  const load = imposedLoad(category, partitions);
  near(load.q_k.value, 1000 * q_k);
  near(load.total.value, 1000 * total);
  expect(load.allowance?.amount).toBe(allowance);
  expect(load.partitions).toBe(partitions);
});

test('the load names its use', () => {
  expect(imposedLoad('B1', undefined).use).toMatch(/^Büro/);
});

test('a bare letter has no load', () => {
  expect(imposedLoad('A', undefined)).toBeUndefined();
});

test.each([
  ['A', 2, /Unterkategorie/],
  ['A2', 5.01, /über 5 kN\/m/],
  ['C3', 5.01, /über 5 kN\/m/],
])('category %s takes no allowance for %d kN/m', (category, weight, reason) => {
  const { message, path } = refused(() => imposedLoad(category, walls(weight)));
  expect(message).toMatch(reason);
  expect(path).toEqual(['trennwaende']);
});
