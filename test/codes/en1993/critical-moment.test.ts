import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { criticalMomentByEigenvalue, criticalMomentByFactor } from '../../../src/codes/en1993/buckling.js';
import { worked } from '../../support/rules.js';
import { steel } from '../../support/steel.js';

test('C_1 multiplies the moment between forks', () => {
  // IPE 300 over 6 m: N_z = 347.6 kN, M_cr,0 = 347.6 · √(0.020851 + 16.297/347.6) = 90.47 kNm.
  const found = worked((sheet) =>
    criticalMomentByFactor(sheet, steel('IPE 300'), quantity('C_1', 1.13), quantity('l', 6, 'm')),
  );
  found.shows({ 'M_cr,0': 90.47, M_cr: 102.2 });
  expect(found.clauses).toEqual({ beiwert: '6.3.2.2 (2)' });
});

test('the eigenvalue multiplies the greatest moment', () => {
  const found = worked((sheet) =>
    criticalMomentByEigenvalue(sheet, 2.5, quantity('M', 40, 'kNm'), quantity('z_g', 15, 'cm')),
  );
  found.shows({ z_g: 15, alpha_cr: 2.5, M_cr: 100 });
  expect(found.clauses).toEqual({ verzweigung: '6.3.2.2 (2)' });
});
