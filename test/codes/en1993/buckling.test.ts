import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  basicCriticalMoment,
  canTip,
  flexuralBuckling,
  flexuralCurve,
  lateralReduction,
  memberMoment,
} from '../../../src/codes/en1993/buckling.js';
import { near, worked } from '../../support/rules.js';
import { resized, section, steel } from '../../support/steel.js';

const m = (length) => quantity('L', length, 'm');

test.each([
  ['HEB 200, h/b = 1', 'HEB 200', 'b', 'c'],
  ['HEB 360, h/b = 1.2', 'HEB 360', 'b', 'c'],
  ['h/b = 1.201', resized('HEB 360', { h: 360.3 }), 'a', 'b'],
  ['HEM 340, h/b = 1.22', 'HEM 340', 'a', 'b'],
  ['IPE 300', 'IPE 300', 'a', 'b'],
  ['a hot-finished box', 'RRO 200x100x8', 'a', 'a'],
  ['a hot-finished tube', 'RO 114.3x5', 'a', 'a'],
  ['a cold-formed box', section('QRO 100x5', true), 'c', 'c'],
  ['a cold-formed tube', section('RO 114.3x5', true), 'c', 'c'],
])('table 6.2: %s', (_, given, y, z) => {
  expect([flexuralCurve(steel(given), 'y'), flexuralCurve(steel(given), 'z')]).toEqual([y, z]);
});

describe('flexuralBuckling', () => {
  const buckle = (member, axis, L, L_T?) => worked((sheet) => flexuralBuckling(sheet, member, axis, L, L_T));

  // The tabulated buckling curves. In S235, L = 93.913 i λ.
  describe.each([
    ['a', 'IPE 300', 'y', 0.21, [1, 1, 0.9243, 0.6656, 0.2229]],
    ['b', 'HEB 200', 'y', 0.34, [1, 1, 0.8842, 0.597, 0.2095]],
    ['c', 'HEB 200', 'z', 0.49, [1, 1, 0.843, 0.5399, 0.1962]],
  ])('curve %s', (curve, name, axis, alpha, chis) => {
    test.each([0.1, 0.2, 0.5, 1, 2].map((lambda, index) => [lambda, chis[index]]))('χ(%d) = %d', (lambda, chi) => {
      const member = steel(name);
      const found = buckle(member, axis, m(93.913 * lambda * Math.sqrt(member.I[axis].value / member.A.value)));
      found.shows({ [`alpha_${axis}`]: alpha, [`lambda_${axis}`]: lambda, [`chi_${axis}`]: chi }, 3e-4);
      expect(found.facts).toEqual({ [`linie_${axis}`]: `Knicklinie ${curve}` });
    });
  });

  // HEB 200 of 4 m: N_cr = π² · 21 000 · I/400² with I = 5696 and 2003 cm⁴; N_pl = 1834.9 kN; N_b = χ N_pl/1.1.
  test.each([
    ['y', 0.6751, { 'N_cr,y': 7378.5, lambda_y: 0.4987, chi_y: 0.8848, 'N_b,y,Rd': 1475.9 }],
    ['z', 1.0106, { 'N_cr,z': 2594.7, lambda_z: 0.8409, chi_z: 0.6365, 'N_b,z,Rd': 1061.7 }],
  ])('a column about %s', (axis, Phi, values) => {
    const found = buckle(steel('HEB 200'), axis, m(4));
    found.shows({ ...values, [`Phi_${axis}`]: Phi, 'N_cr,T': undefined });
    near(found.result.lambda.value, values[`lambda_${axis}`]);
    near(found.result.N_b.amount, values[`N_b,${axis},Rd`]);
    expect(Object.keys(found.published)).toEqual(Object.keys(values));
    expect(found.clauses).toEqual({ [`knicken_${axis}`]: '6.3.1' });
  });

  // N_cr,T = 78.08/(5696 + 2003) · (8100 · 59.28 + π² · 21 000 · 171 100/400²) = 7117 kN; N_cr,z = 10 379 kN at 2 m.
  test.each([
    ['twisting', 2, Math.sqrt(1834.9 / 7117)],
    ['bending', 4, Math.sqrt(1834.9 / 2594.7)],
  ])('%s governs a column that is held sideways every %d m and twists over 4 m', (_, L, lambda_z) => {
    buckle(steel('HEB 200'), 'z', m(L), m(4)).shows({ 'N_cr,T': 7117, lambda_z });
  });

  test('a hollow section does not buckle by twisting', () => {
    expect(buckle(steel('QRO 100x5'), 'z', m(2), m(4)).symbols).not.toContain('N_cr,T');
  });

  test('a member that is held throughout keeps γ_M1', () => {
    const found = buckle(steel('HEB 200'), 'z', undefined);
    found.shows({ lambda_z: 0, 'N_b,z,Rd': 1834.9 / 1.1, chi_z: undefined });
    near(found.result.N_b.amount, 1834.9 / 1.1);
    expect(found.facts).toEqual({ linie_z: 'durchgehend gehalten' });
  });
});

test.each([
  ['HEA 200', true],
  ['HEB 200', true],
  ['RRO 101x100x5', true],
  ['QRO 100x5', false],
  ['RRO 100x200x8', false],
  ['RO 114.3x5', false],
])('%s can tip: %s', (name, expected) => expect(canTip(steel(name))).toBe(expected));

// IPE 300: N_z = π² · 21 000 · 603.8/600² = 347.6 kN; M = 347.6 √(125 900/603.8 + 8100 · 20.12/347.6) = 9047 kNcm.
// The box does not warp: M = π/600 · √(21 000 · 739 · 8100 · 1804) = 78 848 kNcm.
test.each([
  ['IPE 300', 347.6, 90.47],
  ['RRO 200x100x8', 425.5, 788.5],
])('M_cr of %s between forks 6 m apart', (name, N_z, M) => {
  const found = worked((sheet) => basicCriticalMoment(sheet, steel(name), m(6)));
  found.shows({ N_z, 'M_cr,0': M });
  near(found.result.amount, M);
});

describe('lateralReduction', () => {
  /** W f_y = 235 kNm. */
  const reduce = (given, lambda, general) =>
    worked((sheet) =>
      lateralReduction(
        sheet,
        steel(given),
        quantity('W', 0.001, 'm³'),
        quantity('M_cr', 235 / lambda / lambda, 'kNm'),
        general,
      ),
    );

  // At λ = 1, eq. (6.57) gives 1/(Φ + √(Φ² − 0.75)) with Φ = 0.5 (1.75 + 0.6 α); eq. (6.56) gives the buckling curves.
  test.each([
    ['IPE 300, h/b = 2', 'IPE 300', false, 'b', 0.34, 0.977, 0.6997, '6.3.2.3'],
    ['h/b = 2.002', resized('IPE 300', { h: 300.3 }), false, 'c', 0.49, 1.022, 0.6391, '6.3.2.3'],
    ['IPE 300 in the general case', 'IPE 300', true, 'a', 0.21, 1.084, 0.6656, '6.3.2.2'],
    ['IPE 330 in the general case', 'IPE 330', true, 'b', 0.34, 1.136, 0.597, '6.3.2.2'],
    ['a box', 'RRO 200x100x8', false, 'd', 0.76, 1.304, 0.4671, '6.3.2.2'],
    ['a deep box in the general case', 'RRO 300x100x8', true, 'd', 0.76, 1.304, 0.4671, '6.3.2.2'],
  ])('tables 6.4 and 6.5: %s', (_, given, general, curve, alpha_LT, Phi_LT, chi, clause) => {
    const found = reduce(given, 1, general);
    found.shows({ lambda_LT: 1, alpha_LT, Phi_LT });
    near(found.result.value, chi, 2e-4);
    expect([found.facts, found.clauses]).toEqual([{ linie_LT: curve }, { abminderung: clause }]);
    expect(Object.keys(found.published)).toEqual(['M_cr', 'lambda_LT', 'chi_LT']);
  });

  // Φ = 0.5 (1 + 0.34 (λ − 0.4) + 0.75 λ²). At λ = 2 the formula gives 0.2672, which 1/λ² caps.
  test.each([
    [0.401, 0.9996],
    [0.6, 0.9171],
    [1.5, 0.4273],
    [2, 0.25],
  ])('eq. (6.57), curve b: χ(%d) = %d', (lambda, chi) =>
    near(reduce('IPE 300', lambda, false).result.value, chi, 2e-4),
  );

  test.each([
    [0.2, false],
    [0.4, false],
    [0.4, true],
  ])('is waived at λ = %d, general case: %s', (lambda, general) => {
    const found = reduce('IPE 300', lambda, general);
    expect(found.result).toBeUndefined();
    expect(found.clauses).toEqual({ gedrungen: '6.3.2.2 (4)' });
    expect(found.comparison('lambda_LT')).toMatchObject({ relation: '≤', right: 0.4, holds: true });
    expect(Object.keys(found.published)).toEqual(['M_cr', 'lambda_LT']);
  });
});

test.each([
  ['y', quantity('chi_LT', 0.8), (0.8 * 500 * 0.355) / 1.1],
  ['z', undefined, (500 * 0.355) / 1.1],
])('eq. (6.55) about %s with W = 500 cm³ in S355', (axis, chi, expected) => {
  const found = worked((sheet) => memberMoment(sheet, steel('IPE 300', 'S355'), axis, quantity('W', 500, 'cm³'), chi));
  near(found.result.amount, expected);
  near(found.published[`M_b,${axis},Rd`], expected);
});
