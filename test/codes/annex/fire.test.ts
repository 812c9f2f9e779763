import { expect, test } from 'vitest';
import { CONTINUOUS_BEAMS, FIRE_CLASSES, SIMPLE_BEAMS, SLABS } from '../../../src/codes/annex/fire.js';

const printed = (b, a) => a.map((distance, index) => `${b[index]}/${distance}`).join(' ');

test('every table has the classes R30 to R120', () => {
  expect(FIRE_CLASSES).toEqual(['R30', 'R60', 'R90', 'R120']);
  for (const table of [SIMPLE_BEAMS, CONTINUOUS_BEAMS, SLABS]) expect(Object.keys(table)).toEqual(FIRE_CLASSES);
});

test.each([
  ['R30', '80/25 120/20 160/15 200/15'],
  ['R60', '120/40 160/35 200/30 300/25'],
  ['R90', '150/55 200/45 300/40 400/35'],
  ['R120', '200/65 240/60 300/55 500/50'],
])('Table 5.5: width/axis distance in %s; corner bars need more up to the third width', (rating, row) => {
  const { b, a, corner } = SIMPLE_BEAMS[rating];
  expect(printed(b, a)).toBe(row);
  expect(b).toHaveLength(a.length);
  expect(corner).toBe(b[2]);
});

test.each([
  ['R30', '80/15 160/12'],
  ['R60', '120/25 200/12'],
  ['R90', '150/35 250/25'],
  ['R120', '200/45 300/35 450/35 500/30'],
])('Table 5.6: width/axis distance in %s; corner bars need more up to the second width', (rating, row) => {
  const { b, a, corner } = CONTINUOUS_BEAMS[rating];
  expect(printed(b, a)).toBe(row);
  expect(b).toHaveLength(a.length);
  expect(corner).toBe(b[1]);
});

test.each([
  ['R30', 60, 10],
  ['R60', 80, 20],
  ['R90', 100, 30],
  ['R120', 120, 40],
])('Table 5.8: a one-way slab in %s is %i mm thick with a = %i mm', (rating, h, a) => {
  expect(SLABS[rating]).toEqual({ h, a });
});
