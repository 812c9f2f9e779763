import { expect, test } from 'vitest';
import { CORNER_SHARE, FIRE_EXTENSION, RIM_SHARE, TWO_WAY_AXES } from '../../../src/codes/annex/two-way.js';

test.each([
  ['R30', 10, 10],
  ['R60', 10, 15],
  ['R90', 15, 20],
  ['R120', 20, 25],
])('DIN EN 1992-1-2, table 5.8: in %s a = %i mm up to l_y/l_x = 1,5 and %i mm up to 2', (rating, ...row) => {
  expect(TWO_WAY_AXES[rating]).toEqual(row);
});

test('9.3.1.3: the corner mesh covers 0,3 l_min', () => {
  expect(CORNER_SHARE).toBe(0.3);
});

test('DIN EN 1992-1-2/NA, 5.7.3: top steel reaches 0,15 l further', () => {
  expect(FIRE_EXTENSION).toBe(0.15);
});

test('9.3.1.2 (2): the top steel of a pinned edge reaches 0,2 l', () => {
  expect(RIM_SHARE).toBe(0.2);
});
