import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  checkNetArea,
  checkSection,
  checkShear,
  shearResistance,
  steelPressure,
} from '../../../src/codes/en1993/resistance.js';
import { near, worked } from '../../support/rules.js';
import { steel } from '../../support/steel.js';

const kN = (amount) => amount && quantity('F', amount, 'kN');
const kNm = (amount) => amount && quantity('M', amount, 'kNm');

describe('shear, 6.2.6', () => {
  // HEB 200 as in the section tables; the others have A = 44.75 and 17.17 cm². V = A_v · 23.5/√3.
  test.each([
    ['HEB 200', 'z', 24.83, 336.9],
    ['HEB 200', 'y', 60, 814.1],
    ['RRO 200x100x8', 'z', (44.75 * 2) / 3, 404.8],
    ['RRO 200x100x8', 'y', 44.75 / 3, 202.4],
    ['RO 114.3x5', 'z', (2 * 17.17) / Math.PI, 148.3],
    ['RO 114.3x5', 'y', (2 * 17.17) / Math.PI, 148.3],
  ])('%s along %s', (name, along, A_v, V) => {
    const found = worked((sheet) => shearResistance(sheet, steel(name), along));
    found.shows({ [`A_v,${along}`]: A_v });
    near(found.result.amount, V);
    near(found.published[`V_pl,${along},Rd`], V);
  });

  test.each([
    ['z', 336, 'querkraft', true, 336.9],
    ['z', 338, 'querkraft', false, 336.9],
    ['y', 814, 'querkraft_y', true, 814.1],
    ['y', 815, 'querkraft_y', false, 814.1],
  ])('HEB 200 along %s under %d kN', (along, V, id, holds, V_Rd) => {
    const found = worked((sheet) => checkShear(sheet, steel('HEB 200'), along, kN(V)));
    expect(found.check(id).holds).toBe(holds);
    near(found.result.amount, V_Rd);
    expect(found.clauses).toEqual({ [`querkraft_${along}`]: '6.2.6' });
  });
});

/** Forces in kN and kNm. The shear resistances are 100 kN along z and 200 kN along y. */
function check(given, { N, M_y, M_z, V_y, V_z }, elastic = false, V_Rd = { y: kN(200), z: kN(100) }) {
  const forces = { N: kN(N), M: { y: kNm(M_y), z: kNm(M_z) }, V: { y: kN(V_y), z: kN(V_z) } };
  return worked((sheet) => checkSection(sheet, steel(given), elastic, forces, V_Rd));
}

// HEB 200 in S235, from the section tables: N_pl = 1834.9 kN, M_pl = 151.0 and 71.87 kNm, M_el = 133.86 and 47.08 kNm.
const N_PL = 1834.9;

describe('one force', () => {
  test.each([
    [1834, false, []],
    [1836, false, ['normalkraft']],
    [1834, true, []],
  ])('N = %d kN, elastic: %s', (N, elastic, failed) => {
    const found = check('HEB 200', { N }, elastic);
    expect([found.checks, found.failed]).toEqual([['normalkraft'], failed]);
    near(found.published['N_pl,Rd'], N_PL);
    expect(found.clauses).toEqual({ normalkraft: '6.2.3, 6.2.4' });
  });

  test.each([
    ['y', false, 151],
    ['z', false, 71.87],
    ['y', true, 133.86],
    ['z', true, 47.08],
  ])('a moment about %s, elastic: %s', (axis, elastic, M_Rd) => {
    const found = check('HEB 200', { [`M_${axis}`]: 0.999 * M_Rd }, elastic);
    near(found.published[`M_c,${axis},Rd`], M_Rd);
    near(found.published.M_Rd, M_Rd);
    expect([found.checks, found.failed, found.clauses]).toEqual([['biegung'], [], { biegung: '6.2.5' }]);
    expect(check('HEB 200', { [`M_${axis}`]: 1.001 * M_Rd }, elastic).failed).toEqual(['biegung']);
  });

  test('no force, no check', () => expect(check('HEB 200', {}).checks).toEqual([]));
});

describe('a moment with an axial force, 6.2.9.1', () => {
  // HEB 200: a = 18.08/78.08. The box has N_pl = 1051.7 kN, M_pl = 66.26 and 40.37 kNm; about y, a = 28.75/44.75 is
  // capped at 0.5, and about z, a = 12.75/44.75. The tube has N_pl = 403.5 kN and M_pl = 14.05 kNm.
  test.each([
    ['eq. (6.36)', 'HEB 200', 'y', 0.5 * N_PL, 0.2316, (151 * 0.5) / (1 - 0.1158)],
    ['eq. (6.36), capped', 'HEB 200', 'y', 0.1 * N_PL, 0.2316, 151],
    ['eq. (6.37)', 'HEB 200', 'z', 0.1 * N_PL, 0.2316, 71.87],
    ['eq. (6.38)', 'HEB 200', 'z', 0.5 * N_PL, 0.2316, 71.87 * (1 - (0.2684 / 0.7684) ** 2)],
    ['eq. (6.38) with b < h', 'IPE 300', 'z', 0.7 * 1264.6, 0.4035, 29.43 * (1 - (0.2965 / 0.5965) ** 2)],
    ['eq. (6.39)', 'RRO 200x100x8', 'y', 0.6 * 1051.7, 0.5, (66.26 * 0.4) / 0.75],
    ['eq. (6.39), lying flat', 'RRO 100x200x8', 'y', 0.6 * 1051.7, 0.285, (40.37 * 0.4) / (1 - 0.1425)],
    ['eq. (6.40)', 'RRO 200x100x8', 'z', 0.6 * 1051.7, 0.285, (40.37 * 0.4) / (1 - 0.1425)],
    ['eq. (6.40), capped', 'RRO 200x100x8', 'z', 0.1 * 1051.7, 0.285, 40.37],
    ['a tube', 'RO 114.3x5', 'y', 0.5 * 403.5, undefined, 14.05 * (1 - 0.5 ** 1.7)],
  ])('%s: %s about %s', (_, name, axis, N, a, M_N) => {
    const found = check(name, { N, [`M_${axis}`]: 5 });
    found.shows({ a });
    near(found.published[`M_N,${axis},Rd`], M_N);
    near(found.check('biegung').eta, 5 / M_N);
    expect(found.clauses.biegung).toBe('6.2.9.1');
  });

  test.each([
    [0.23, true],
    [0.233, false],
  ])('about z, n = %d is at most a: %s', (n, holds) => {
    expect(check('HEB 200', { N: n * N_PL, M_z: 5 }).comparison('n')).toMatchObject({ relation: '≤', holds });
  });

  test('a section that the force alone overloads is not checked in bending', () => {
    const found = check('HEB 200', { N: 1900, M_y: 5 });
    expect([found.checks, found.failed]).toEqual([['normalkraft'], ['normalkraft']]);
  });
});

describe('two moments, eq. (6.41)', () => {
  // M_N,Rd as above. The box has the exponent 1.66/(1 − 1.13 n²) ≤ 6.
  const box = (n) => [(66.26 * (1 - n)) / 0.75, (40.37 * (1 - n)) / 0.8575];
  test.each([
    ['HEB 200', 0, [151, 71.87], 2, 1],
    ['HEB 200', 0.1 * N_PL, [151, 71.87], 2, 1],
    ['HEB 200', 0.5 * N_PL, [85.39, 63.1], 2, 2.5],
    ['RO 114.3x5', 0, [14.05, 14.05], 2, 2],
    ['RO 114.3x5', 0.5 * 403.5, [9.726, 9.726], 2, 2],
    ['RRO 200x100x8', 0, [66.26, 40.37], 1.66, 1.66],
    ['RRO 200x100x8', 0.5 * 1051.7, box(0.5), 2.3136, 2.3136],
    ['RRO 200x100x8', 0.795 * 1051.7, box(0.795), 5.808, 5.808],
    ['RRO 200x100x8', 0.805 * 1051.7, box(0.805), 6, 6],
    ['RRO 200x100x8', 0.95 * 1051.7, box(0.95), 6, 6],
  ])('%s under %d kN, with 70 and 40 percent of its moments', (name, N, [M_y, M_z], alpha, beta) => {
    const found = check(name, { N, M_y: 0.7 * M_y, M_z: 0.4 * M_z });
    const eta = 0.7 ** alpha + 0.4 ** beta;
    found.shows({ eta_M: eta }, 3e-3);
    near(found.check('biegung').eta, eta, 3e-3);
    expect(found.clauses.biegung).toBe('6.2.9.1');
  });

  test.each([
    ['HEB 200', 0.5 * N_PL, 2.5],
    ['RRO 200x100x8', 0.5 * 1051.7, 2.3136],
  ])('%s prints the exponent that it works out', (name, N, beta) => {
    check(name, { N, M_y: 1, M_z: 1 }).shows({ n: 0.5, beta });
  });
});

// HEB 200: A = 78.08 cm², W_el = 569.6 and 200.3 cm³.
test.each([
  [{ N: 500, M_y: 50 }, 5000 / 78.08 + 50_000 / 569.6, 235],
  [{ M_y: 50, M_z: 30 }, 50_000 / 569.6 + 30_000 / 200.3, 235],
  [{ N: 500, M_y: 50, M_z: 10 }, 5000 / 78.08 + 50_000 / 569.6 + 10_000 / 200.3, 235],
  [{ N: 500, M_y: 50, V_z: 75 }, 5000 / 78.08 + 50_000 / 569.6, 0.75 * 235],
])('class 3 adds the stresses of %o', (forces, sigma, limit) => {
  const found = check('HEB 200', forces, true);
  near(found.published['sigma_x,Ed'], sigma);
  near(found.check('biegung').eta, sigma / limit);
  expect(found.clauses.biegung).toBe('6.2.9.2');
  expect(found.symbols).not.toContain('n');
});

describe('the effect of shear, 6.2.8', () => {
  // ρ = (2 V/V_Rd − 1)², held just below 1 so that a resistance is left to print.
  test.each([
    [{ V_z: 50 }, 0.5, undefined],
    [{ V_z: 50.5 }, 0.505, 0.0001],
    [{ V_z: 90 }, 0.9, 0.64],
    [{ V_y: 150 }, 0.75, 0.25],
    [{ V_y: 60, V_z: 45 }, 0.75, 0.25],
    [{ V_z: 99.98 }, 0.9998, 0.9992],
    [{ V_z: 99.991 }, 0.99991, 0.9996],
    [{ V_z: 100 }, 1, 0.9996],
    [{ V_z: 150 }, 1.5, 0.9996],
  ])('%o', (shears, eta_V, rho) => {
    const found = check('HEB 200', { M_y: 10, ...shears });
    found.shows({ eta_V, rho }, 1e-6);
    expect(found.clauses.querkrafteinfluss).toBe('6.2.8');
  });

  test.each([
    [{ V_y: 100, V_z: 50 }, ['querkraft_schief'], []],
    [{ V_y: 100, V_z: 51 }, ['querkraft_schief'], ['querkraft_schief']],
    [{ V_z: 101 }, [], []],
  ])('only shears in two directions are checked together: %o', (shears, checks, failed) => {
    expect(check('HEB 200', shears)).toMatchObject({ checks, failed });
  });

  test('a shear without its resistance is left out', () => {
    expect(check('HEB 200', { M_y: 10, V_z: 90 }, false, {}).labels).toEqual(['biegung']);
  });

  // Eq. (6.30): (642.5 − 0.64 · 17² · 0.9/4) · 0.235 = 141.2 kNm.
  test.each([
    [141, []],
    [141.5, ['biegung']],
  ])('an I-section under M_y = %d kNm loses only its web', (M_y, failed) => {
    const found = check('HEB 200', { M_y, V_z: 90 });
    near(found.published['M_V,y,Rd'], 141.2);
    near(found.published.M_Rd, 141.2);
    expect([found.checks, found.failed, found.clauses.biegung]).toEqual([['biegung'], failed, 'Gl. (6.30)']);
  });

  test('up to half the resistance the moment is not reduced', () => {
    near(check('HEB 200', { M_y: 100, V_z: 50 }).check('biegung').eta, 100 / 151);
  });

  // ρ = 0.64 leaves 36 % of f_y.
  test.each([
    ['a box', 'RRO 200x100x8', { M_y: 10, V_z: 90 }, false, { 'M_c,y,Rd': 0.36 * 66.26 }],
    ['class 3', 'HEB 200', { M_y: 10, V_z: 90 }, true, { 'M_c,y,Rd': 0.36 * 133.86 }],
    ['an axial force', 'HEB 200', { N: 10, M_y: 10, V_z: 90 }, false, { 'N_pl,Rd': 0.36 * N_PL }],
    ['two moments', 'HEB 200', { M_y: 10, M_z: 1, V_z: 90 }, false, { 'M_c,y,Rd': 0.36 * 151 }],
    ['a moment about z', 'HEB 200', { M_z: 1, V_z: 90 }, false, { 'M_c,z,Rd': 0.36 * 71.87 }],
    ['shear in the flanges', 'HEB 200', { M_y: 10, V_y: 180 }, false, { 'M_c,y,Rd': 0.36 * 151 }],
  ])('%s lowers the strength of the whole section', (_, name, forces, elastic, shown) => {
    check(name, forces, elastic).shows({ 'f_y,red': 84.6, 'M_V,y,Rd': undefined, ...shown });
  });
});

const S235 = { fy: 235, fu: 360 };

test.each([
  [false, 235],
  [true, 213.64],
])('f_y/γ_M, for stability %s', (stability, f_d) => {
  worked((sheet) => steelPressure(sheet, S235, stability)).shows({ f_d });
});

// 0,9 · 360/1,25 = 259,2 N/mm² on 10 cm²
test.each([
  [259, []],
  [260, ['nettoquerschnitt']],
])('6.2.3: %i kN on the net area', (N, failed) => {
  const rule = worked((sheet) => checkNetArea(sheet, S235, quantity('N', N, 'kN'), quantity('A', 10, 'cm²')));
  near(rule.published.sigma_net, N);
  near(rule.published.f_ud, 259.2);
  expect(rule.failed).toEqual(failed);
});
