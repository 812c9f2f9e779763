import { expect, test } from 'vitest';
import { GAMMA_G, GAMMA_Q, PSI, PSI_IMPOSED, PSI_SNOW_ABOVE_1000_M } from '../../../src/codes/annex/actions.js';

test('Table NA.A.1.1: ψ of imposed loads', () => {
  const [dwelling, assembly] = [
    [0.7, 0.5, 0.3],
    [0.7, 0.7, 0.6],
  ];
  expect(PSI_IMPOSED).toEqual({
    A: dwelling,
    B: dwelling,
    C: assembly,
    D: assembly,
    E: [1.0, 0.9, 0.8],
    F: assembly,
    G: dwelling,
    H: [0, 0, 0],
  });
});

test.each([
  ['snow up to 1000 m', PSI.schnee, 0.5, 0.2, 0],
  ['snow above 1000 m', PSI_SNOW_ABOVE_1000_M, 0.7, 0.5, 0.2],
  ['wind', PSI.wind, 0.6, 0.2, 0],
  ['temperature', PSI.temperatur, 0.6, 0.5, 0],
  ['settlement', PSI.setzung, 1.0, 1.0, 1.0],
  ['other actions', PSI.sonstige, 0.8, 0.7, 0.5],
])('Table NA.A.1.1: ψ of %s', (_, listed, ...psi) => {
  expect(listed).toEqual(psi);
});

test('Tables NA.A.1.2 (A) and (B): partial factors', () => {
  expect(GAMMA_G).toEqual({ EQU: [0.9, 1.1], anchorage: [1.15, 1.35], GZT: [1.0, 1.35] });
  expect(GAMMA_Q).toBe(1.5);
});
