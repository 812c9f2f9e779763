import { describe, expect, it } from 'vitest';
import { quantity } from '../../src/calc/quantity.js';
import { Sheet, scratch } from '../../src/calc/sheet.js';
import { type SteelGrade, steelStrength } from '../../src/codes/annex/steel.js';
import { flexuralBuckling, flexuralCurve } from '../../src/codes/en1993/buckling.js';
import { classify } from '../../src/codes/en1993/classes.js';
import { checkSection } from '../../src/codes/en1993/resistance.js';
import { steelOf } from '../../src/codes/en1993/steel.js';
import { parseDesignation } from '../../src/design/steel/schema.js';
import { near } from '../support/project.js';

const section = (name, cold = false) => parseDesignation(name).section(cold);
const steel = (name, grade = 'S235', cold = false) => steelOf(scratch(), section(name, cold), grade as SteelGrade);
const kN = (value) => quantity('N', value, 'kN');
const kNm = (value) => quantity('M', value, 'kNm');

describe('section values against the makers’ tables, in cm', () => {
  const POWERS = { A: 2, Iy: 4, Iz: 4, Wply: 3, Wplz: 3, It: 4, Iw: 6 };
  it.each([
    ['IPE 200', false, [28.48, 1943, 142.4, 220.6, 44.61, 6.98, 12_990]],
    ['IPE 500', false, [115.5, 48_200, 2142, 2194, 335.9, 89.29, 1_249_000]],
    ['HEA 100', false, [21.24, 349.2, 133.8, 83.01, 41.14, 5.24, 2580]],
    ['HE 200 A', false, [53.83, 3692, 1336, 429.5, 203.8, 20.98, 108_000]],
    ['HEB 100', false, [26.04, 449.5, 167.3, 104.2, 51.42, 9.25, 3380]],
    ['IPB 400', false, [197.8, 57_680, 10_820, 3232, 1104, 355.7, 3_817_000]],
    ['HEM 300', false, [303.1, 59_200, 19_400, 4078, 1913, 1408, 4_386_000]],
    ['QRO 100x5', false, [18.7, 279, 279, 66.4, 66.4, 439]],
    ['SHS 100×100×5', true, [18.4, 271, 271, 64.6, 64.6, 441]],
    ['RRO 200x100x8', false, [44.8, 2234, 739, 282, 172, 1804]],
    ['RO 114,3x5', false, [17.2, 257, 257, 59.8, 59.8, 514]],
  ])('%s', (name, cold, table) => {
    const found = section(name, cold);
    for (const [index, [key, power]] of Object.entries(POWERS).entries())
      near(found[key] * 100 ** power, table[index] ?? 0, 3e-3);
  });
});

it('strengths step down above 40 mm and end at 80 mm', () => {
  expect([40, 41, 81].map((t) => steelStrength('S355', t)?.fy)).toEqual([355, 335, undefined]);
});

it.each([
  ['HEA 240', 'S235', 1, 1],
  ['HEA 260', 'S355', 3, 3],
  ['HEA 200', 'S355', 2, 2],
  ['IPE 240', 'S235', 1, 1],
  ['IPE 300', 'S235', 1, 2],
  ['IPE 400', 'S235', 1, 3],
  ['IPE 600', 'S235', 1, 4],
  ['RO 200x4', 'S235', 1, 1],
  ['RO 201x4', 'S235', 2, 2],
  ['RO 360x4', 'S235', 3, 3],
  ['RO 361x4', 'S235', 4, 4],
  ['QRO 180x4', 'S235', 3, 3],
  ['QRO 181x4', 'S235', 4, 4],
])('table 5.2: %s in %s has class %i in bending and %i in compression', (name, grade, bent, pressed) => {
  expect([{}, { N: kN(1) }].map((forces) => classify(scratch(), steel(name, grade), forces))).toEqual([bent, pressed]);
});

it('table 6.2', () => {
  const curves = (...args: [string, string?, boolean?]) =>
    (['y', 'z'] as const).map((axis) => flexuralCurve(steel(...args), axis)).join('');
  expect([curves('HEB 360'), curves('HEB 400'), curves('QRO 100x5'), curves('QRO 100x5', 'S235', true)]).toEqual([
    'bc',
    'ab',
    'aa',
    'cc',
  ]);
});

it.each([
  ['IPE 300', 'y', 0.6656],
  ['HEB 200', 'y', 0.597],
  ['HEB 200', 'z', 0.5399],
] as const)('χ at λ = 1 as tabulated: %s, %s', (name, axis, chi) => {
  const own = steel(name);
  const L = quantity('L', 93.913 * Math.sqrt(own.I[axis].value / own.A.value), 'm');
  near(flexuralBuckling(scratch(), own, axis, L).N_b.value, (chi * own.A.value * 235e6) / 1.1);
});

describe('interaction in the section, by hand from table values', () => {
  const eta = (name, forces, elastic = false, V_Rd = {}) => {
    const sheet = new Sheet();
    checkSection(sheet, steel(name), elastic, { V: {}, ...forces }, V_Rd);
    return sheet.checks.find(({ id }) => id === 'biegung').eta;
  };
  // HEB 200: N_pl = 1835 kN, M_pl = 151.0 and 71.86 kNm, a = 0.2316.
  it('eq. (6.36), (6.38) and (6.41) at n = 0.5', () => {
    const [M_y, M_z] = [(151 * 0.5) / 0.8842, 71.86 * (1 - (0.2684 / 0.7684) ** 2)];
    near(eta('HEB 200', { N: kN(917.5), M: { y: kNm(50) } }), 50 / M_y);
    near(eta('HEB 200', { N: kN(917.5), M: { y: kNm(50), z: kNm(30) } }), (50 / M_y) ** 2 + (30 / M_z) ** 2.5);
  });
  it('eq. (6.30) on both sides of half the shear resistance', () => {
    const at = (V) => eta('HEB 200', { M: { y: kNm(100) }, V: { z: kN(V) } }, false, { z: kN(100) });
    near(at(50), 100 / 151);
    near(at(90), 100 / ((642.5 - (0.64 * 17 ** 2 * 0.9) / 4) * 0.235));
  });
  it('class 3 adds stresses', () =>
    near(eta('HEB 200', { N: kN(500), M: { y: kNm(50) } }, true), (500 / 78.08 + 5000 / 569.6) / 23.5));
  it('hollow sections', () => {
    near(eta('RO 114,3x5', { N: kN(201.7), M: { y: kNm(5) } }), 5 / (14.05 * (1 - 0.5 ** 1.7)), 3e-3);
    near(eta('QRO 100x5', { N: kN(220.1), M: { y: kNm(5) } }), 5 / ((15.6 * 0.5) / (1 - 0.233)), 3e-3);
  });
});
