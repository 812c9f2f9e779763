import { expect, test } from 'vitest';
import {
  CREEP_SHARE,
  DEFLECTION_LIMITS,
  DURATIONS,
  GAMMA_M,
  GRADES,
  IMPOSED_DURATION,
  PRODUCTS,
  SERVICE_CLASSES,
  VIBRATION,
} from '../../../src/codes/annex/timber.js';

// f_t,0,k, f_c,0,k, f_c,90,k, f_v,k; E_0,mean and E_0,05 in kN/mm²; ρ_mean in kg/m³. The name gives f_m,k.
const ROWS = [
  ['C16', 8.5, 17, 2.2, 3.2, 8.0, 5.4, 370],
  ['C18', 10, 18, 2.2, 3.4, 9.0, 6.0, 380],
  ['C24', 14.5, 21, 2.5, 4.0, 11.0, 7.4, 420],
  ['C30', 19, 24, 2.7, 4.0, 12.0, 8.0, 460],
  ['GL24c', 17, 21.5, 2.5, 3.5, 11.0, 9.1, 400],
  ['GL28c', 19.5, 24, 2.5, 3.5, 12.5, 10.4, 420],
  ['GL30c', 19.5, 24.5, 2.5, 3.5, 13.0, 10.8, 430],
  ['GL32c', 19.5, 24.5, 2.5, 3.5, 13.5, 11.2, 440],
  ['GL24h', 19.2, 24, 2.5, 3.5, 11.5, 9.6, 420],
  ['GL28h', 22.3, 28, 2.5, 3.5, 12.6, 10.5, 460],
  ['GL30h', 24, 30, 2.5, 3.5, 13.6, 11.3, 480],
  ['GL32h', 25.6, 32, 2.5, 3.5, 14.2, 11.8, 490],
];

test.each(ROWS)('DIN EN 338 and DIN EN 14080: %s', (grade, f_t, f_c, f_c90, f_v, E, E05, density) => {
  const f_m = Number(grade.match(/\d+/));
  expect(GRADES[grade]).toEqual([
    f_m,
    f_t,
    f_c,
    f_c90,
    f_v,
    Math.round(1000 * E),
    Math.round(1000 * E05),
    density / 100,
  ]);
});

test('E_0,05 is two thirds of the mean in solid timber and five sixths in glulam, to the table’s 100 N/mm²', () => {
  expect(Object.keys(GRADES)).toHaveLength(ROWS.length);
  for (const [grade, [, , , , , E, E05]] of Object.entries(GRADES)) {
    expect(Math.abs(E05 - E * (grade.startsWith('GL') ? 5 / 6 : 0.67)), grade).toBeLessThan(100);
  }
});

// Wind takes the mean of short and very short: (0,9 + 1,1)/2, and (0,7 + 0,9)/2 in class 3.
test.each([
  ['ständig', 0.6, 0.6, 0.5],
  ['lang', 0.7, 0.7, 0.55],
  ['mittel', 0.8, 0.8, 0.65],
  ['kurz', 0.9, 0.9, 0.7],
  ['kurz/sehr kurz', 1.0, 1.0, 0.8],
])('Table 3.1: k_mod for „%s“ in service classes 1 to 3', (duration, ...row) => {
  expect([1, 2, 3].map((service) => SERVICE_CLASSES[service].k_mod[DURATIONS.indexOf(duration)])).toEqual(row);
});

test('Table 3.2: k_def', () => {
  expect([1, 2, 3].map((service) => SERVICE_CLASSES[service].k_def)).toEqual([0.6, 0.8, 2.0]);
});

test.each([
  ['lang', 'E'],
  ['mittel', 'A B D F G'],
  ['kurz', 'C H T Z'],
])('Table NA.1: „%s“ holds for the categories %s', (duration, categories) => {
  expect(Object.keys(IMPOSED_DURATION).filter((letter) => IMPOSED_DURATION[letter] === duration)).toEqual(
    categories.split(' '),
  );
});

test.each([
  ['6.1.7 (2): k_cr f_v,k', 'cracked', 2.0, 2.5],
  ['Eq. (6.29): β_c', 'beta_c', 0.2, 0.1],
  ['Eq. (6.63): k_n', 'k_n', 5, 6.5],
  ['6.1.5 (3): k_c,90 on a sill', 'sill', 1.25, 1.5],
  ['6.1.5 (4): k_c,90 at a support', 'support', 1.5, 1.75],
])('%s of solid timber and glulam', (_, key, solid, glued) => {
  expect([PRODUCTS.solid[key], PRODUCTS.glued[key]]).toEqual([solid, glued]);
});

test.each([
  ['Table NA.2: γ_M', GAMMA_M, { persistent: 1.3, accidental: 1.0 }],
  ['Table NA.13: l/w', DEFLECTION_LIMITS, { inst: 300, net_fin: 300, fin: 200 }],
  [
    '7.3.1 (3) and 7.3.3: damping, frequency, a pair of figure 7.2',
    VIBRATION,
    { damping: 0.01, frequency: 8, a: 1.5, b: 100 },
  ],
  ['NCI NA.5.9: share of lasting load', CREEP_SHARE, 0.7],
])('%s', (_, listed, expected) => {
  expect(listed).toEqual(expected);
});
