import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  checkLeastSection,
  designStrength,
  isSmallPier,
  tabulatedMasonry,
} from '../../../src/codes/en1996/strength.js';
import { near, refused, worked } from '../../support/rules.js';

const area = (cm2) => cm2 && quantity('A', cm2, 'cm²');

describe('tabulatedMasonry, annex NA.D', () => {
  test.each([
    ['HLzB', 12, 'M5', 5, false],
    ['KS', 20, 'M10', 9.1, true],
    ['KS XL', 20, 'DM', 12.9, true],
  ])('%s %i in %s has f_k = %d N/mm²', (name, grade, mortar, f_k, solid) => {
    const found = tabulatedMasonry(name, grade, mortar);
    expect(found).toMatchObject({ name: `${name} ${grade}, ${mortar}`, f_k: { symbol: 'f_k' }, unit: { solid } });
    near(found.f_k.value, f_k * 1e6, 1e-9);
  });

  test.each([
    ['KS XL', 14, 'DM', 'Hinterlegt: DM mit Klasse 12, 16, 20, 28.'],
    ['KS XL', 12, 'M5', 'Hinterlegt: DM mit Klasse 12, 16, 20, 28.'],
    ['Mz', 4, 'M20', '; M10 mit Klasse 10, 12, 16, 20, 28; M20 mit Klasse 12, 16, 20, 28.'],
  ])('%s %i in %s is refused, not interpolated', (name, grade, mortar, known) => {
    const { message, remedy, path } = refused(() => tabulatedMasonry(name, grade, mortar));
    expect(message).toContain(`${name} der Festigkeitsklasse ${grade} mit ${mortar}`);
    expect(remedy).toContain(known);
    expect(path).toEqual(['stein']);
  });
});

test.each([
  [999.9, true],
  [1000, false],
])('a pier of %d cm² is small: %s', (A, small) => expect(isSmallPier(area(A))).toBe(small));

describe('designStrength', () => {
  // 0.85 · 6/1.5, and over k₀ = 1.25.
  test.each([
    [undefined, 3.4, 'f_d'],
    [1000, 3.4, 'f_d'],
    [999, 2.72, 'f_d_pfeiler'],
  ])('KS 12 in M5 with a cross-section of %s cm²', (A, f_d, label) => {
    const found = worked((sheet) => designStrength(sheet, tabulatedMasonry('KS', 12, 'M5'), area(A)));
    found.shows({ f_k: 6, f_d }, 1e-9);
    near(found.result.amount, f_d, 1e-9);
    expect(found.clauses).toEqual({ f_k: 'Anhang NA.D', [label]: 'NCI zu 4.2.2.2' });
  });

  test('a given f_k cites no table', () => {
    const found = worked((sheet) => designStrength(sheet, { name: '', f_k: quantity('f_k', 3, 'N/mm²') }));
    found.shows({ f_d: 1.7 }, 1e-9);
    expect(found.clauses).toStrictEqual({ f_k: undefined, f_d: 'NCI zu 4.2.2.2' });
  });
});

test.each([
  [400, []],
  [399, ['mindestquerschnitt']],
])('8.1.3: a pier of %i cm²', (A, failed) => {
  const rule = worked((sheet) => checkLeastSection(sheet, area(A)));
  expect(rule.failed).toEqual(failed);
  expect(rule.clauses).toEqual({ mindestquerschnitt: '8.1.3' });
});
