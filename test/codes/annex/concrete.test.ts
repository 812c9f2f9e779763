import { expect, test } from 'vitest';
import {
  ALPHA_CC,
  BOND_ALLOWANCE,
  CONCRETES,
  COVERS,
  CRACK_SPACINGS,
  EXPOSURES,
  GAMMA_C,
  GAMMA_S,
  LAP_FACTORS,
  LEAST_STRENGTHS,
  LINK_SPACINGS,
  REDISTRIBUTION,
  STEEL,
  SYSTEM_FACTORS,
  UNIT_WEIGHT,
} from '../../../src/codes/annex/concrete.js';

test.each([
  ['Table 2.1DE: γ_c', GAMMA_C, 1.5],
  ['Table 2.1DE: γ_s', GAMMA_S, 1.15],
  ['3.1.6 (1): α_cc', ALPHA_CC, 0.85],
  ['DIN EN 1991-1-1, table A.1: 24 kN/m³ and 1 for the steel', UNIT_WEIGHT, 24 + 1],
  ['3.2.7: B500', STEEL, { f_yk: 500, f_tk_cal: 1.05 * 500, eps_ud: 25, E_s: 2e5 }],
  ['4.4.1.3: Δc_dev where bond governs', BOND_ALLOWANCE, 10],
  ['5.5 (4): δ', REDISTRIBUTION, { k_1: 0.64, k_2: 0.8, normal: 0.85, high: 0.7 }],
  ['Table 7.4N: K', SYSTEM_FACTORS, { kragarm: 0.4, einfeld: 1.0, flachdecke: 1.2, endfeld: 1.3, innenfeld: 1.5 }],
])('%s', (_, listed, expected) => {
  expect(listed).toEqual(expected);
});

const CLASSES = ['C12/15', 'C16/20', 'C20/25', 'C25/30', 'C30/37', 'C35/45', 'C40/50', 'C45/55', 'C50/60'];

test('the classes of normal concrete, weakest first', () => {
  expect(Object.keys(CONCRETES)).toEqual(CLASSES);
});

test.each(CLASSES)('Table 3.1: %s has the rounded values of the table’s own formulas', (name) => {
  const f_ck = Number(name.slice(1, 3));
  expect(CONCRETES[name]).toEqual({
    f_ck,
    f_ctm: Number((0.3 * f_ck ** (2 / 3)).toFixed(1)),
    E_cm: 1000 * Math.round(22 * ((f_ck + 8) / 10) ** 0.3),
  });
});

// c_min,dur, Δc_dur,γ, Δc_dev. X0 has no value of its own and takes that of XC1.
test.each([
  ['X0', 10, 0, 10],
  ['XC1', 10, 0, 10],
  ['XC2', 20, 0, 15],
  ['XC3', 20, 0, 15],
  ['XC4', 25, 0, 15],
  ['XD1', 30, 10, 15],
  ['XD2', 35, 5, 15],
  ['XD3', 40, 0, 15],
  ['XS1', 30, 10, 15],
  ['XS2', 35, 5, 15],
  ['XS3', 40, 0, 15],
])('Table 4.4DE: cover in %s', (exposure, durability, safety, allowance) => {
  expect(COVERS[exposure]).toEqual({ least: durability + safety, allowance });
});

const STRENGTHS = [
  ['X0', 'C12/15', 'C12/15'],
  ['XC1 XC2', 'C16/20', 'C16/20'],
  ['XC3', 'C20/25', 'C20/25'],
  ['XC4 XF1 XA1', 'C25/30', 'C25/30'],
  ['XD1 XS1', 'C30/37', 'C25/30'],
  ['XD2 XD3 XS2 XS3 XA2 XA3', 'C35/45', 'C30/37'],
  ['XF2 XF3', 'C35/45', 'C25/30'],
  ['XF4', 'C30/37', 'C30/37'],
];

test.each(STRENGTHS)('Table E.1DE: %s needs %s, with entrained air %s', (exposures, plain, aerated) => {
  for (const exposure of exposures.split(' ')) {
    expect(LEAST_STRENGTHS[exposure], exposure).toEqual([CONCRETES[plain].f_ck, CONCRETES[aerated].f_ck]);
  }
});

test('every exposure has a least strength, and those that corrode steel have a cover', () => {
  expect(EXPOSURES.toSorted()).toEqual(STRENGTHS.flatMap(([exposures]) => exposures.split(' ')).sort());
  expect(Object.keys(COVERS)).toEqual(EXPOSURES.filter((exposure) => !/^X[FA]/.test(exposure)));
});

test('Tables NA.9.1 and NA.9.2: spacing of links', () => {
  const column = (key) => LINK_SPACINGS.map((row) => row[key]);
  expect(column('upTo')).toEqual([0.3, 0.6, Infinity]);
  expect(column('share')).toEqual([0.7, 0.5, 0.25]);
  expect(column('along')).toEqual([300, 300, 200]);
  expect(column('across')).toEqual([800, 600, 600]);
});

test.each([
  [160, 300, 300, 200],
  [200, 300, 250, 150],
  [240, 250, 200, 100],
  [280, 200, 150, 50],
  [320, 150, 100, undefined],
  [360, 100, 50, undefined],
  [400, undefined, undefined, undefined],
])('Table 7.3N: bar spacing at σ_s = %i N/mm² for w_k = 0,4, 0,3 and 0,2 mm', (stress, ...row) => {
  expect(CRACK_SPACINGS.map(({ width }) => width)).toEqual([0.4, 0.3, 0.2]);
  expect(CRACK_SPACINGS.map(({ spacings }) => spacings[(stress - 160) / 40])).toEqual(row);
});

test.each([
  ['thin', 'few', 1.2, 1.0],
  ['thin', 'many', 1.4, 1.0],
  ['thick', 'few', 1.4, 1.0],
  ['thick', 'many', 2.0, 1.4],
])('Table 8.3DE: α_6 of %s bars of which %s are lapped', (bars, share, close, wide) => {
  expect(LAP_FACTORS[bars][share]).toEqual([close, wide]);
});
