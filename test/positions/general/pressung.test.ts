import fc from 'fast-check';
import { expect, test } from 'vitest';
import { calculated, near, refusal, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

// Expected values are closed forms with the design strengths of the German annexes.

const loads = (each) => `lasten: [${Object.entries(each).map(([action, F]) => `{einwirkung: ${action}, F: ${F} kN}`)}]`;
const joint = (keys, each: object = { G: 10 }) => `typ: pressung, ${keys}, ${loads(each)}`;
const MASONRY = 'baustoff: mauerwerk, f_k: 6 N/mm²';

function sound(input) {
  expectSoundReport(calculated(input));
  return run(input);
}

test.each([
  ['baustoff: C30/37', 14],
  ['baustoff: C30/37, bewehrt: ja', 17],
  ['baustoff: C50/60', (0.7 * 35) / 1.5],
  ['baustoff: C50/60, bewehrt: ja', (0.85 * 50) / 1.5],
  [`${MASONRY}, A: 1000 cm²`, 3.4],
  [`${MASONRY}, A: 999 cm²`, 3.4 / 1.25],
  [`${MASONRY}, A: 300 cm², pfeiler: nein`, 3.4],
  ['baustoff: mauerwerk, stein: KS, festigkeitsklasse: 12, moertel: M5, A: 1 m²', 3.4],
  ['baustoff: C24, faser: längs', (0.6 * 21) / 1.3],
  ['baustoff: C24, faser: quer, nutzungsklasse: 3', (0.5 * 2.5) / 1.3],
  ['baustoff: GL24h, faser: quer, k_c90: 1.75', (1.75 * 0.6 * 2.5) / 1.3],
  ['baustoff: S235', 235],
  ['baustoff: S355, stabilitaet: ja, blechdicke: 40 mm', 355 / 1.1],
  ['baustoff: S355, blechdicke: 41 mm', 335],
])('design strength of %s', (keys, f_d) => near(sound(joint(keys)).value('f_d'), f_d));

test('in timber the smaller, permanent load can govern', () => {
  const timber = (S) => run(joint('baustoff: C24, faser: längs, A: 100 cm²', { G: 40, S }));
  near(timber(17).value('N_Ed'), 54);
  near(timber(17).value('k_mod'), 0.6);
  near(timber(19).value('N_Ed'), 82.5);
  near(timber(19).value('k_mod'), 0.9);
});

test('the verdict turns at the strength', () => {
  const given = (N) => `typ: pressung, baustoff: C30/37, b: 10 cm, l: 10 cm, bemessungswerte: {N_Ed: ${N} kN}`;
  expect(sound(given(140)).failed).toEqual([]);
  expect(sound(given(140.1)).failed).toEqual(['pressung']);
});

test('the net area of steel and the least area of a pier are checks of their own', () => {
  const steel = sound(joint('baustoff: S235, A: 10 cm², A_netto: 5 cm²', { G: 100 }));
  near(steel.value('f_ud'), 360 / 1.39);
  expect(steel.failed).toEqual(['nettoquerschnitt']);
  expect(run(joint(`${MASONRY}, A: 399 cm²`)).failed).toEqual(['mindestquerschnitt']);
  near(run(joint(MASONRY)).value('A'), 400);
});

test('the global concept takes the loads whole, leaves out what relieves, and gives no verdict', () => {
  const keys = 'baustoff: C25/30, A: 1 m², vergleich_global: {beta_R: 1 N/mm², gamma: 2}';
  const result = sound(joint(keys, { G: 500, Q: 200, S: 100, W: -50 }));
  near(result.value('sigma_vorh'), 0.8);
  near(result.value('sigma_zul'), 0.5);
  expect(result.erfuellt).toBe(true);
  expect(result.nachweise).toHaveLength(1);
});

test('loads are passed on whole, and uplift is warned of', () => {
  const result = sound([
    joint('baustoff: S235', { G: 10, W: -20 }),
    'typ: pressung, baustoff: C20/25, lasten: [{aus: P1}]',
  ]);
  near(result.value('R_k.fuss.G'), 10);
  near(result.value('R_k_min.fuss.W'), -20);
  expect(JSON.stringify(result.warnungen)).toMatch(/21.*abhebend/);
});

test.each([
  [joint('baustoff: C24'), 'Richtung'],
  [joint('baustoff: C24, faser: quer, k_c90: 1.6'), 'höchstens'],
  [joint('baustoff: C24, faser: längs, k_c90: 1.2'), 'nur quer'],
  [joint('baustoff: S235, blechdicke: 81 mm'), '80 mm'],
  [joint('baustoff: S235, A: 5 cm², A_netto: 6 cm²'), 'größer'],
  [joint('baustoff: S235, A_netto: 6 cm²'), 'gegebene Fläche'],
  [joint('baustoff: S235, A: 5 cm², b: 2 cm'), 'doppelt'],
  [joint('baustoff: S235', { G: -5 }), 'keinen Druck'],
  ['typ: pressung, baustoff: S235', 'entweder'],
])('refuses %s', (input, words) => expect(refusal(input)).toContain(words));

test('the chosen size is the smallest in whole centimetres', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 9000 }), fc.boolean(), (G, square) => {
      const needed = (1.35 * G) / 1.4 - 1e-9;
      const result = run(joint(`baustoff: C30/37${square ? '' : ', b: 30 cm'}`, { G }));
      near(result.value('A'), square ? Math.ceil(Math.sqrt(needed)) ** 2 : 30 * Math.ceil(needed / 30), 1e-9);
    }),
    { seed: 7, numRuns: 40 },
  );
});
