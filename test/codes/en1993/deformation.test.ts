import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { deflectionLimit, headOffset } from '../../../src/codes/en1993/deformation.js';
import { worked } from '../../support/rules.js';
import { steel } from '../../support/steel.js';

const metres = (value) => quantity('l', value, 'm');

test.each([
  [{ cantilever: false }, undefined, 20, '7.2.1'],
  [{ cantilever: false }, 500, 12, '7.2.1'],
  [{ cantilever: true }, undefined, 40, '7.2.1'],
  [{ cantilever: true, upright: true }, 150, 80, '7.2.2'],
])('the limit over 6 m of %o with the divisor %s is %d mm', (bar, divisor, limit, clause) => {
  const found = worked((sheet) => deflectionLimit(sheet, { l: metres(6), ...bar }, divisor));
  found.shows({ f_zul: limit });
  expect(found.clauses).toEqual({ durchbiegung: clause });
});

const column = (L_cr) => ({ steel: steel('HEB 200'), l: metres(4), cantilever: true, L_cr });
const offset = (axis, N, M, L_cr = {}) =>
  worked((sheet) =>
    headOffset(sheet, column(L_cr), axis, N.symbol ? N : quantity('N', N, 'kN'), quantity('M', M, 'kNm')),
  );

// HEB 200: I = 5696 and 2003 cm⁴, so N_cr = π² · 21 000 · I/L² = 1844.6 and 648.7 kN over 8 m, and 1180.6 kN about y over 10 m.
// Δe = (400/200 + 4/π · 100 M/N_cr)/(1 − N/N_cr) in cm.
test.each([
  ['y', 270, 27, {}, 1844.6, 4.526],
  ['y', 270, 0, { z: metres(10) }, 1844.6, 2.343],
  ['z', 270, 5, {}, 648.7, 5.107],
  ['y', 270, 27, { y: metres(10) }, 1180.6, 6.368],
])('the head stands off about %s under %d kN and %d kNm', (axis, N, M, L_cr, N_cr, expected) => {
  const found = offset(axis, N, M, L_cr);
  found.shows({ [`N_cr,${axis}`]: N_cr, 'Delta e': expected });
  expect(found.clauses).toEqual({ fussausmitte: '5.2.2, 5.3.2' });
  expect(found.operands('Delta e').phi_0).toBe(0.005);
});

test('a column under its critical load has no offset', () => {
  const { sheet, operands } = offset('z', 640, 0);
  expect(operands('N_cr,z')['L_cr,z']).toBe(8);
  expect(offset('z', 640, 0).result.value).toBeGreaterThan(1);
  expect(offset('z', sheet.groups[1].lines[0].result, 0).result).toBeUndefined();
  expect(offset('z', 660, 0).result).toBeUndefined();
});
