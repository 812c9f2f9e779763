import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { blendedStiffness, requireSlabSize, topLength, twoWayAxis } from '../../../src/codes/en1992/two-way.js';
import { cm, kNm, MPa, m, permille, pure } from '../../support/concrete-rules.js';
import { near, refused, worked } from '../../support/rules.js';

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

test('5.3.1 (4): a slab is at least five times as wide as it is deep', () => {
  expect(requireSlabSize(m(1), cm(20), [])).toBeUndefined();
  expect(refused(() => requireSlabSize(m(0.99), cm(20), ['platten', 1]))).toMatchObject({
    message: expect.stringContaining('kürzer als 5 h'),
    remedy: 'Maße prüfen.',
    path: ['platten', 1],
  });
});

test.each([
  ['by d and l_b', 1, false, 1.6],
  ['and by 0,15 l in a fire', 1, true, 2.2],
  ['but not beyond the span', 3.5, false, 4],
])('9.2.1.3: top steel runs past the hogging %s', (_, hogging, fire, l_o) => {
  const rule = worked((sheet) => topLength(sheet, m(hogging), { d: cm(20), l_b: cm(40), l: m(4) }, fire));
  rule.shows({ l_o });
  expect(rule.clauses).toEqual({ laenge: '9.2.1.3; 9.3.1.1 (4)' });
});

// E I_I = 8000 and E I_II = 2000 kNm²; S/I is 0,5 and 4 per m, and ε_cs α_e = 10 ‰.
test.each([
  [20, 0, 8000, 5],
  [40, 0.875, 1 / (0.875 / 2000 + 0.125 / 8000), 10 * (0.875 * 4 + 0.125 * 0.5)],
])('eq. (7.18): a section that cracks at 20 kNm, under %d kNm', (M, zeta, EI, kappa_cs) => {
  const [I_I, I_II] = [80_000, 20_000].map((each) => quantity('I', each, 'cm⁴'));
  const [S_I, S_II] = [400, 800].map((each) => quantity('S', each, 'cm³'));
  const duration = { E: MPa(10_000), alpha_e: pure(20), eps_cs: permille(0.5), beta: 0.5 };
  const rule = worked((sheet) => blendedStiffness(sheet, { I_I, I_II, S_I, S_II, M_cr: kNm(20) }, duration, kNm(M)));
  rule.shows({ zeta, EI, kappa_cs });
  near(rule.result.EI.amount, EI);
  expect(rule.clauses).toEqual({ steifigkeit: 'Gl. (7.18), (7.19), (7.21)' });
});
