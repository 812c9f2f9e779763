import { describe, expect, test } from 'vitest';
import { assortment, hollowSection, isRolled, ROLLED_SERIES } from '../../../src/codes/en1993/sections.js';
import { near, refused } from '../../support/rules.js';
import { section } from '../../support/steel.js';

describe('section values against the makers’ tables, quoted from memory, in cm', () => {
  const POWERS = { A: 2, Iy: 4, Iz: 4, Wply: 3, Wplz: 3, It: 4, Iw: 6 };
  test.each([
    ['IPE 200', false, [28.48, 1943, 142.4, 220.6, 44.61, 6.98, 12_990]],
    ['IPE 500', false, [115.5, 48_200, 2142, 2194, 335.9, 89.29, 1_249_000]],
    ['HEA 100', false, [21.24, 349.2, 133.8, 83.01, 41.14, 5.24, 2580]],
    ['HEA 200', false, [53.83, 3692, 1336, 429.5, 203.8, 20.98, 108_000]],
    ['HEB 100', false, [26.04, 449.5, 167.3, 104.2, 51.42, 9.25, 3380]],
    ['HEB 400', false, [197.8, 57_680, 10_820, 3232, 1104, 355.7, 3_817_000]],
    ['HEM 300', false, [303.1, 59_200, 19_400, 4078, 1913, 1408, 4_386_000]],
    ['QRO 100x5', false, [18.7, 279, 279, 66.4, 66.4, 439, 0]],
    ['QRO 100x5', true, [18.4, 271, 271, 64.6, 64.6, 441, 0]],
    ['RRO 200x100x8', false, [44.8, 2234, 739, 282, 172, 1804, 0]],
    ['RO 114.3x5', false, [17.2, 257, 257, 59.8, 59.8, 514, 0]],
  ])('%s, cold-formed: %s', (name, cold, table) => {
    const found = section(name, cold);
    expect(found.cold).toBe(cold);
    for (const [index, [key, power]] of Object.entries(POWERS).entries())
      near(found[key] * 100 ** power, table[index], 3e-3, key);
  });
});

test('the rolled series', () => {
  expect(ROLLED_SERIES).toEqual(['IPE', 'HEA', 'HEB', 'HEM']);
  expect(['QRO', 'IPE', 'RRO', 'HEM', 'RO'].filter(isRolled)).toEqual(['IPE', 'HEM']);
});

describe('hollowSection', () => {
  test.each([
    ['QRO', 100, 100, 6.3, 'QRO 100x6,3', 'box'],
    ['RRO', 120, 60, 4, 'RRO 120x60x4', 'box'],
    ['RO', 88.9, 88.9, 3.2, 'RO 88,9x3,2', 'tube'],
  ])('%s of %d × %d × %d mm is called %s', (series, h, b, t, name, kind) => {
    expect(hollowSection(series, h, b, t, false)).toMatchObject({ name, series, shape: { kind } });
  });

  // Hot: 1.5 t outside and t inside. Cold: 2 t up to 6 mm, 2.5 t up to 10 mm, then 3 t, and t less inside.
  test.each([
    [false, 4, 6, 4],
    [false, 12, 18, 12],
    [true, 6, 12, 6],
    [true, 6.1, 15.25, 9.15],
    [true, 10, 25, 15],
    [true, 10.1, 30.3, 20.2],
  ])('corner radii, cold-formed: %s, t = %d mm', (cold, t, outer, inner) => {
    const { shape } = hollowSection('QRO', 200, 200, t, cold);
    near(shape.outer * 1000, outer);
    near(shape.inner * 1000, inner);
  });

  test.each([
    ['the thinnest wall', 'QRO', [100, 100, 2], [100, 100, 1.99]],
    ['the thickest wall', 'QRO', [400, 400, 40], [400, 400, 40.1]],
    ['the greatest depth', 'RRO', [1300, 600, 20], [1301, 600, 20]],
    ['the greatest width', 'RRO', [600, 1300, 20], [600, 1301, 20]],
    ['a width of 8 t', 'RRO', [120, 80, 10], [120, 79.9, 10]],
    ['a depth of 8 t', 'RRO', [80, 120, 10], [79.9, 120, 10]],
    ['a diameter of 5 t', 'RO', [50, 50, 10], [49.9, 49.9, 10]],
    ['sides of 3 : 1', 'RRO', [300, 100, 5], [300.1, 100, 5]],
    ['sides of 1 : 3', 'RRO', [100, 300, 5], [100, 300.1, 5]],
  ])('ends at %s', (_, series, inside, outside) => {
    expect(hollowSection(series, ...inside, false).A).toBeGreaterThan(0);
    const { message, remedy } = refused(() => hollowSection(series, ...outside, false));
    expect(message).toContain('außerhalb der vorgesehenen Hohlprofile');
    expect(remedy).toContain('2 bis 40 mm');
  });
});

describe('assortment', () => {
  // 6.0, 8.1, 10.4, 12.9, 15.8, 16.7, 18.8, 19.9 and 22.4 kg/m.
  test('mixes the series by weight', () => {
    const names = assortment(['HEA', 'IPE'], false).map(({ name }) => name);
    expect(names.slice(0, 9).join()).toBe('IPE 80,IPE 100,IPE 120,IPE 140,IPE 160,HEA 100,IPE 180,HEA 120,IPE 200');
    expect(names).toHaveLength(24 + 18);
  });

  test.each([
    ['QRO', true, 'QRO 40x3', 'QRO 400x16'],
    ['RRO', false, 'RRO 60x40x3', 'RRO 400x200x16'],
    ['RO', true, 'RO 42,4x3,2', 'RO 406,4x16'],
  ])('%s, cold-formed: %s, runs from %s to %s', (series, cold, lightest, heaviest) => {
    const all = assortment([series], cold);
    expect([all[0], all.at(-1)]).toMatchObject([
      { name: lightest, cold },
      { name: heaviest, cold },
    ]);
  });
});
