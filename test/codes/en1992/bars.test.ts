import { expect, test } from 'vitest';
import {
  areaOf,
  barsText,
  counted,
  countIn,
  isSpaced,
  matData,
  matOf,
  notionalDiameter,
  setArea,
  spaced,
  thickest,
} from '../../../src/codes/en1992/bars.js';
import { near } from '../../support/rules.js';

test.each([
  // One bar has π Ø²/4: Ø12 1,131, Ø16 2,011, Ø20 3,142 cm². A mat has the area of its name. A bundle is Ø √n thick.
  ['4Ø20', [counted(4, 20)], 0.3, 12.566, 20, false],
  ['2×3Ø16', [counted(2, 16, 3)], 0.3, 12.064, 27.71, false],
  ['3×2Ø16', [counted(3, 16, 2)], 0.3, 12.064, 22.63, false],
  ['2Ø12 + 3Ø20', [counted(2, 12), counted(3, 20)], 2, 11.687, 20, false],
  ['Ø12/15', [spaced(12, 15)], 1, 7.54, 12, true],
  ['Ø12/12,5', [spaced(12, 12.5)], 2, 18.096, 12, true],
  ['R424 + R335', [matOf('R424'), matOf('R335')], 1, 7.59, 9, true],
  ['Q188 + Ø12/15', [matOf('Q188'), spaced(12, 15)], 0.5, 4.71, 12, true],
])('%s', (text, bars, width, area, diameter, bySpacing) => {
  expect(barsText(bars)).toBe(text);
  near(areaOf(bars, width) * 1e4, area);
  near(thickest(bars) * 1000, diameter);
  expect(isSpaced(bars)).toBe(bySpacing);
});

test('bars are spaced only if every set is', () => {
  expect(isSpaced([spaced(12, 15), counted(2, 12)])).toBe(false);
});

test.each([
  ['counted bars', counted(4, 20), 4],
  ['bundles', counted(2, 16, 3), 2],
  ['spaced bars', spaced(12, 10), 30],
  ['the wires of a mat, 150 mm apart', matOf('R257'), 20],
])('the number of %s in 3 m', (_, set, count) => {
  near(countIn(set, 3), count);
});

test('a mat has its tabulated area and its cross wires; bars have neither', () => {
  near(setArea(matOf('Q188'), 1), 1.88e-4, 1e-6);
  expect(matData(matOf('R257')).across.area).toBe(1.13);
  expect(matData(spaced(12, 15))).toBeUndefined();
});

test('8.9.1 (2): four bars in a bundle act as one of twice the diameter', () => {
  near(notionalDiameter(counted(1, 14, 4)), 0.028);
});
