import { describe, expect, test } from 'vitest';
import { GAMMA_M, MASONRY_UNITS, MORTARS, SIMPLIFIED, SMALL_PIER, ZETA } from '../../../src/codes/annex/masonry.js';

const _ = undefined;

// Annex NA.D as the lecture notes at mauerwerksbau-lehre.de print it, in tables: class, M2,5, M5, M10, M20.
const PERFORATED = [
  [4, 2.1, 2.4, 2.9, _],
  [6, 2.7, 3.1, 3.7, _],
  [8, 3.1, 3.9, 4.4, _],
  [10, 3.5, 4.5, 5.0, 5.6],
  [12, 3.9, 5.0, 5.6, 6.3],
  [16, 4.6, 5.9, 6.6, 7.4],
  [20, 5.3, 6.7, 7.5, 8.4],
  [28, 5.3, 6.7, 9.2, 10.3],
];
const SOLID = [
  [4, 2.8, _, _, _],
  [6, 3.6, 4.0, _, _],
  [8, 4.2, 4.7, _, _],
  [10, 4.8, 5.4, 6.0, _],
  [12, 5.4, 6.0, 6.7, 7.5],
  [16, 6.4, 7.1, 8.0, 8.9],
  [20, 7.2, 8.1, 9.1, 10.1],
  [28, 8.8, 9.9, 11.0, 12.4],
];

describe.each([
  ['HLzA', PERFORATED],
  ['HLzB', PERFORATED],
  ['KS L', PERFORATED],
  ['Mz', SOLID],
  ['KS', SOLID],
])('f_k of %s in general-purpose mortar', (unit, rows) => {
  test.each(rows)('class %i', (strength, ...row) => {
    expect(MORTARS.map((mortar) => MASONRY_UNITS[unit].f_k[mortar]?.[strength])).toEqual([...row, _]);
  });
});

test.each([
  [2, _, _, _, 1.8],
  [12, 9.4, 7.0, 5.6, _],
  [16, 11.2, 8.8, 6.6, _],
  [20, 12.9, 10.5, 7.6, _],
  [28, 16.0, 13.8, _, _],
])('f_k of class %i in thin-layer mortar: KS XL, KS P, KS L-P, PP', (strength, ...row) => {
  expect(['KS XL', 'KS P', 'KS L-P', 'PP'].map((unit) => MASONRY_UNITS[unit].f_k.DM[strength])).toEqual(row);
});

test('units with holes are not solid', () => {
  const units = (solid) => Object.keys(MASONRY_UNITS).filter((unit) => MASONRY_UNITS[unit].solid === solid);
  expect(units(false)).toEqual(['HLzA', 'HLzB', 'KS L', 'KS L-P']);
  expect(units(true)).toEqual(['Mz', 'KS', 'KS XL', 'KS P', 'PP']);
});

test.each([
  ['γ_M', GAMMA_M, 1.5],
  ['ζ', ZETA, 0.85],
  ['a pier under 1000 cm² keeps 80 % and needs 400 cm²', SMALL_PIER, { below: 1000, k_0: 1 / 0.8, least: 400 }],
  ['least thickness', SIMPLIFIED.thickness, 0.115],
  ['thickness from which a wall may be higher', SIMPLIFIED.thick, 0.24],
  ['clear height of a thinner wall', SIMPLIFIED.height, 2.75],
  ['span of the floor', SIMPLIFIED.span, 6],
  ['height of the building', SIMPLIFIED.building, 20],
  ['imposed load', SIMPLIFIED.imposed, 5],
  ['imposed load on a thin outer wall', SIMPLIFIED.imposedOnThinOuterWall, 3],
  ['h_ef/t', SIMPLIFIED.slenderness, 27],
  ['f_k below which Φ_1 is smaller', SIMPLIFIED.weak, 1.8],
  ['4.5: cellar walls', SIMPLIFIED.cellar, { height: 2.6, thickness: 0.24, surcharge: 5, fill: 1.15 }],
])('%s', (_name, listed, expected) => {
  expect(listed).toEqual(expected);
});
