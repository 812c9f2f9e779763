import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { checkMember, MOMENT_FACTORS } from '../../../src/codes/en1993/interaction.js';
import { near, worked } from '../../support/rules.js';
import { steel } from '../../support/steel.js';

/** HEB 200 in S235, from the section tables, in kNm: M_Rk/1.1 about y and z. */
const M_B = { plastic: [151 / 1.1, 71.87 / 1.1], elastic: [133.86 / 1.1, 47.08 / 1.1] };

/** In kN and kNm. N = 100 gives n_y = 0.2 and n_z = 0.4; C_my = 0.9, C_mz = 0.8 and C_mLT = 0.65. */
function member({ name = 'HEB 200', N, N_b = [500, 250], lambda = [0.5, 0.7], M_y, M_z, chi, ...rest }) {
  const [y, z] = [0, 1].map((i) => ({ lambda: quantity('lambda', lambda[i]), N_b: quantity('N_b', N_b[i], 'kN') }));
  return worked((sheet) =>
    checkMember(sheet, {
      steel: steel(name),
      elastic: false,
      twists: false,
      compression: N && { N: quantity('N', N, 'kN'), buckling: { y, z } },
      M: { y: M_y && quantity('M_y', M_y, 'kNm'), z: M_z && quantity('M_z', M_z, 'kNm') },
      chi_LT: chi && quantity('chi_LT', chi),
      C_m: { y: 0.9, z: 0.8, LT: 0.65 },
      ...rest,
    }),
  );
}

describe('without compression', () => {
  test.each([
    [{ M_y: 109 }, 109 / (0.8 * M_B.plastic[0]), '6.3.2.1'],
    [{ M_y: 110 }, 110 / (0.8 * M_B.plastic[0]), '6.3.2.1'],
    [{ M_y: 50, elastic: true }, 50 / (0.8 * M_B.elastic[0]), '6.3.2.1'],
    [{ M_y: 50, M_z: 35 }, 50 / (0.8 * M_B.plastic[0]) + 35 / M_B.plastic[1], 'Gl. (6.62)'],
    [{ M_y: 50, M_z: 21, elastic: true }, 50 / (0.8 * M_B.elastic[0]) + 21 / M_B.elastic[1], 'Gl. (6.62)'],
  ])('χ_LT = 0.8 and %o', (forces, eta, clause) => {
    const found = member({ chi: 0.8, ...forces });
    near(found.check('biegedrillknicken').eta, eta);
    expect(found.check('biegedrillknicken').holds).toBe(eta <= 1);
    expect(found.clauses).toEqual({ biegedrillknicken: clause });
    expect(found.symbols).toEqual(forces.M_z ? ['M_b,y,Rd', 'M_b,z,Rd', 'eta_z'] : ['M_b,y,Rd']);
  });

  test.each([{ M_y: 50 }, { M_z: 20, chi: 0.8 }])('nothing can tip under %o', (forces) => {
    expect(member(forces).labels).toEqual([]);
  });
});

describe('eq. (6.46)', () => {
  test.each([
    [{ N: 250 }, []],
    [{ N: 251 }, ['knicken_z']],
    [{ N: 251, N_b: [250, 500] }, ['knicken_y']],
    [{ N: 251, M_y: 10 }, ['knicken_z']],
    [{ N: 501, M_z: 10 }, ['knicken_y', 'knicken_z']],
  ])('is the only check under %o', (forces, failed) => {
    const found = member(forces);
    expect([found.checks, found.failed]).toEqual([['knicken_y', 'knicken_z'], failed]);
    expect(found.clauses).toEqual({ knicken: 'Gl. (6.46)' });
  });
});

describe('annex B', () => {
  const both = { N: 100, M_y: 40, M_z: 10 };

  // End moments give C = 0.6 + 0.4 ψ, an even load 0.95 + 0.05 α_h, and sway 0.9. k_yy = C (1 + 0.3 · 0.2).
  test.each([
    ['triangle', 0.6 + 0.4 * 0],
    ['any', 0.6 + 0.4 * 1],
    ['parabola', 0.95 + 0.05 * 0],
    ['sway', 0.9],
  ])('table B.3: %s', (shape, C) => {
    member({ ...both, C_m: { y: MOMENT_FACTORS[shape], z: 1, LT: 1 } }).shows({ k_yy: C * 1.06 });
  });

  // Classes 1 and 2: k_yy = C (1 + (λ − 0.2) n) ≤ C (1 + 0.8 n), and so is k_zz of a hollow section; of an I-section
  // k_zz = C (1 + (2 λ − 0.6) n) ≤ C (1 + 1.4 n). Class 3: C (1 + 0.6 λ n) ≤ C (1 + 0.6 n).
  test.each([
    ['HEB 200', false, [0.5, 0.7], 0.9 * 1.06, 0.8 * 1.32],
    ['HEB 200', false, [0.95, 0.95], 0.9 * 1.15, 0.8 * 1.52],
    ['HEB 200', false, [1.05, 1.05], 0.9 * 1.16, 0.8 * 1.56],
    ['RRO 200x100x8', false, [0.5, 0.7], 0.9 * 1.06, 0.8 * 1.2],
    ['RO 114.3x5', false, [1.5, 1.5], 0.9 * 1.16, 0.8 * 1.32],
    ['HEB 200', true, [0.5, 0.7], 0.9 * 1.06, 0.8 * 1.168],
    ['HEB 200', true, [1.05, 1.05], 0.9 * 1.12, 0.8 * 1.24],
  ])('table B.1: %s, elastic: %s, λ = %j', (name, elastic, lambda, k_yy, k_zz) => {
    const found = member({ ...both, name, elastic, lambda });
    const factors = { k_yy, k_zz, k_zy: (elastic ? 0.8 : 0.6) * k_yy, k_yz: (elastic ? 1 : 0.6) * k_zz };
    found.shows({ n_y: 0.2, n_z: 0.4, C_my: 0.9, C_mz: 0.8, C_mLT: undefined, ...factors }, 1e-9);
    expect(Object.keys(found.published)).toEqual(expect.arrayContaining(Object.keys(factors)));
    expect(found.clauses.beiwerte).toBe('Tab. B.1, B.3');
  });

  // n_z/(C_mLT − 0.25) = 1, so k_zy = 1 − 0.1 λ ≥ 0.9, and 0.6 + λ at the most below λ = 0.4; class 3: 1 − 0.05 λ ≥ 0.95.
  test.each([
    [false, 0.2, 0.8],
    [false, 0.35, 0.95],
    [false, 0.39, 0.961],
    [false, 0.7, 0.93],
    [false, 1.5, 0.9],
    [true, 0.2, 0.99],
    [true, 0.7, 0.965],
    [true, 1.5, 0.95],
  ])('table B.2: elastic: %s, λ_z = %d', (elastic, lambda_z, k_zy) => {
    const found = member({ ...both, elastic, twists: true, lambda: [0.5, lambda_z] });
    found.shows({ C_mLT: 0.65, k_zy }, 1e-9);
    expect(found.clauses.beiwerte).toBe('Tab. B.2, B.3');
  });

  test('table B.2 with n_z = 0.2', () => {
    member({ ...both, N: 50, twists: true }).shows({ k_zy: 1 - (0.1 * 0.7 * 0.2) / 0.4 }, 1e-9);
  });

  // With the factors from above for λ = 0.5 and 0.7. χ_LT reduces only the resistance about y.
  const [y, z] = [40 / M_B.plastic[0], 10 / M_B.plastic[1]];
  const [y_el, z_el] = [40 / M_B.elastic[0], 10 / M_B.elastic[1]];
  test.each([
    [{ M_y: 40 }, 0.2 + 0.954 * y, 0.4 + 0.5724 * y],
    [{ M_z: 10 }, 0.2 + 0.6336 * z, 0.4 + 1.056 * z],
    [{ M_y: 120 }, 0.2 + 0.954 * 3 * y, 0.4 + 0.5724 * 3 * y],
    [{ M_z: 40 }, 0.2 + 0.6336 * 4 * z, 0.4 + 1.056 * 4 * z],
    [both, 0.2 + 0.954 * y + 0.6336 * z, 0.4 + 0.5724 * y + 1.056 * z],
    [{ ...both, twists: true, chi: 0.8 }, 0.2 + (0.954 * y) / 0.8 + 0.6336 * z, 0.4 + (0.93 * y) / 0.8 + 1.056 * z],
    [{ ...both, elastic: true }, 0.2 + 0.954 * y_el + 0.9344 * z_el, 0.4 + 0.7632 * y_el + 0.9344 * z_el],
  ])('eq. (6.61) and (6.62) under %o', (forces, eta_y, eta_z) => {
    const found = member({ N: 100, ...forces });
    found.shows({ eta_y, eta_z });
    near(found.check('interaktion_y').eta, eta_y);
    near(found.check('interaktion_z').eta, eta_z);
    expect([found.check('interaktion_y').holds, found.check('interaktion_z').holds]).toEqual([eta_y <= 1, eta_z <= 1]);
    expect(found.clauses).toMatchObject({ interaktion_y: 'Gl. (6.61)', interaktion_z: 'Gl. (6.62)' });
  });
});
