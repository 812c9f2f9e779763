import { expect, test } from 'vitest';
import {
  GAMMA_M0,
  GAMMA_M1,
  GAMMA_M2,
  IMPERFECTIONS,
  LATERAL_TORSIONAL,
  SHEAR_ETA,
  STEEL_GRADE_NAMES,
  STEEL_MODULI,
  STEEL_WEIGHT,
  steelStrength,
} from '../../../src/codes/annex/steel.js';

test.each([
  ['S235', 235, 360, 215, 360],
  ['S275', 275, 430, 255, 410],
  ['S355', 355, 490, 335, 470],
])('Table 3.1: %s up to 40 mm, up to 80 mm, and not beyond', (grade, fy, fu, thickFy, thickFu) => {
  for (const t of [3, 40]) expect(steelStrength(grade, t)).toEqual({ upTo: 40, fy, fu });
  for (const t of [40.1, 80]) expect(steelStrength(grade, t)).toEqual({ upTo: 80, fy: thickFy, fu: thickFu });
  expect(steelStrength(grade, 80.1)).toBeUndefined();
});

test.each([
  ['the grades, weakest first', STEEL_GRADE_NAMES, ['S235', 'S275', 'S355']],
  ['6.1 (1): γ_M0, γ_M1, γ_M2', [GAMMA_M0, GAMMA_M1, GAMMA_M2], [1.0, 1.1, 1.25]],
  ['3.2.6: E, and G = E/(2 (1 + 0,3)) rounded', STEEL_MODULI, { E: 2.1e5, G: 1000 * Math.round(210 / 2.6) }],
  ['DIN EN 1991-1-1, table A.4: the upper weight', STEEL_WEIGHT, 78.5],
  ['Table 6.1: α', IMPERFECTIONS, { a: 0.21, b: 0.34, c: 0.49, d: 0.76 }],
  ['6.3.2.3 (1): λ_LT,0 and β', LATERAL_TORSIONAL, { plateau: 0.4, beta: 0.75 }],
  ['DIN EN 1993-1-5, 5.1 (2): η', SHEAR_ETA, 1.2],
])('%s', (_, listed, expected) => {
  expect(listed).toEqual(expected);
});
