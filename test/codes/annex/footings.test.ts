import { expect, test } from 'vitest';
import { PLAIN_UNIT_WEIGHT } from '../../../src/codes/annex/concrete.js';
import {
  ALPHA_CT,
  FOOTING_PUNCHING,
  LEAST_BETA,
  LEAST_MOMENT,
  MOMENT_SHARES,
  STRONGEST_PLAIN,
} from '../../../src/codes/annex/footings.js';

test.each([
  ['6.4.4 (2): C_Rd,c γ_c', FOOTING_PUNCHING, 0.15],
  ['Eq. (NA.6.51.1): least β', LEAST_BETA, 1.1],
  ['Table NA.6.1.1: η of an inner column', LEAST_MOMENT, 1 / 8],
  ['3.1.6 (2): α_ct', ALPHA_CT, 0.85],
  ['12.6: strongest plain concrete that counts', STRONGEST_PLAIN, 'C35/45'],
  ['DIN EN 1991-1-1, table A.1: weight of plain concrete', PLAIN_UNIT_WEIGHT, 24],
])('%s', (_, listed, expected) => {
  expect(listed).toBe(expected);
});

test('Table 6.1: k by c_1/c_2', () => {
  expect(MOMENT_SHARES.map(([ratio]) => ratio)).toEqual([0.5, 1.0, 2.0, 3.0]);
  expect(MOMENT_SHARES.map(([, k]) => k)).toEqual([0.45, 0.6, 0.7, 0.8]);
});
