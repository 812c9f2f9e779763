import { expect, test } from 'vitest';
import { twoWayAxis } from '../../../src/codes/en1992/two-way.js';
import { near } from '../../support/rules.js';

test.each([
  ['R90', 1.5, true, 15],
  ['R90', 1.51, true, 20],
  ['R90', 2, true, 20],
  ['R90', 2.01, true, 30],
  ['R90', 1, false, 30],
  ['R120', 1, true, 20],
])('table 5.8: %s with sides of %f : 1, on four edges %s, needs %i mm', (rating, ratio, fourEdges, a) => {
  expect(twoWayAxis(rating, ratio, fourEdges).symbol).toBe('a_req');
  near(twoWayAxis(rating, ratio, fourEdges).value, a / 1000);
});
