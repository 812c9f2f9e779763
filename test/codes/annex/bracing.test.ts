import { expect, test } from 'vitest';
import { BRACING_LIMIT, GAMMA_CE } from '../../../src/codes/annex/bracing.js';

test('5.8.3.3: K₁ = 0,31, and twice that for walls that do not crack', () => {
  expect(BRACING_LIMIT).toEqual({ cracked: 0.31, uncracked: 2 * 0.31 });
});

test('5.8.6 (3): E_cd = E_cm/1,2', () => {
  expect(GAMMA_CE).toBe(1.2);
});
