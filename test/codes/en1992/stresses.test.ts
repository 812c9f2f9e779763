import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  bendingAxis,
  crackedInertia,
  crackedStresses,
  edgeStress,
  elasticSection,
  uncrackedStresses,
} from '../../../src/codes/en1992/stresses.js';
import { cm, cm2, kN, kNm, pure, rectangle, tee } from '../../support/concrete-rules.js';
import { near, refused, worked } from '../../support/rules.js';

// With α_e = 10. The rectangle of 30 × 55 cm has A_c = 1650 cm² and W_c = 15 125 cm³. The T has A_c = 3600 cm² and
// I_c = 960 000 cm⁴, with its centroid 20 cm below the top. Each cracked case starts from a neutral axis and an edge stress.
const alpha_e = pure(10);
const beam = (A_s, A_s2 = 0) => ({ profile: rectangle(30, 55), d: cm(50), d_2: cm(5), A_s: cm2(A_s), A_s2: cm2(A_s2) });
const flanged = (A_s, face?) => ({ ...beam(A_s), profile: tee(30, 60, 120, 20, face), d: cm(55) });

/** In N/mm² and cm. */
function expectStresses({ concrete: edge, steel, x }, [sigma_c, sigma_s, depth]) {
  worked((sheet) => [sheet.let('sigma_c', 'N/mm²', edge), sheet.let('sigma_s', 'N/mm²', steel)]).shows({
    sigma_c,
    sigma_s,
  });
  if (depth === undefined) expect(x).toBeUndefined();
  else near(x.amount, depth);
}

test.each([
  [undefined, 2],
  [165, 3],
  [-495, -1],
])('the edge stress under 30,25 kNm and N = %s kN is M/W + N/A', (N, sigma) => {
  worked((sheet) => sheet.let('sigma', 'N/mm²', edgeStress(rectangle(30, 55), kNm(30.25), kN(N)))).shows({ sigma });
});

test('the elastic section counts depths from the compressed face, and steel α_e times', () => {
  const close = (value) => expect.closeTo(value, 9);
  expect(elasticSection({ ...flanged(20), A_s2: cm2(5) }, 10)).toEqual({
    height: close(0.6),
    centroid: close(0.2),
    web: close(0.3),
    flange: { width: close(1.2), height: close(0.2) },
    steel: [
      { depth: close(0.55), area: close(0.02) },
      { depth: close(0.05), area: close(0.005) },
    ],
  });
  expect(elasticSection(flanged(20, 'top'), 10)).toMatchObject({ centroid: close(0.4), flange: undefined });
});

test.each([
  // σ = M z/I + N/A at the compressed face, and ten times that at the steel
  ['a rectangle: 2 and 20 · 22,5/27,5', beam(20), 30.25, undefined, [2, 16.364, 55]],
  ['with compression', beam(20), 30.25, -165, [3, 6.364, 55]],
  ['with the steel compressed', beam(20), 30.25, -495, [5, 0, 55]],
  ['with tension', beam(20), 30.25, 165, [1, 26.364, 55]],
  ['with no concrete compressed', beam(20), 30.25, 495, [0, 46.364, 55]],
  ['a T in the span: z = 20 and 35 cm', flanged(20), 96, undefined, [2, 35, 60]],
  ['a T over a support: z = 40 and 15 cm', flanged(20, 'top'), 96, undefined, [4, 15, 60]],
])('state I: %s', (_, section, M, N, expected) => {
  expectStresses(uncrackedStresses(section, alpha_e, kNm(M), kN(N)), expected);
});

describe('state II in pure bending', () => {
  test.each([
    // 30 · 20²/2 = 200 · 30; I = 30 · 20³/3 + 200 · 30²
    ['a rectangle', beam(20), 20, undefined, 260_000, 130, [10, 150]],
    // 6000 + 100 · 15 = 250 · 30; I = 80 000 + 100 · 15² + 250 · 30²
    ['with compression steel', beam(25, 10), 20, 7500, 327_500, 131, [8, 120]],
    // 120 · 15²/2 = 337,5 · 40; I = 120 · 15³/3 + 337,5 · 40²
    ['a T with the axis in its flange', flanged(33.75), 15, undefined, 675_000, 135, [3, 80]],
    // 120 · 25²/2 − 90 · 5²/2 = 1212,5 · 30; I = 120 · 25³/3 − 90 · 5³/3 + 1212,5 · 30²
    ['a T with the axis in its web', flanged(121.25), 25, 36_375, 1_712_500, 685, [10, 120]],
    // 30 · 25²/2 = 312,5 · 30; I = 30 · 25³/3 + 312,5 · 30²
    ['a T with its flange in tension', flanged(31.25, 'top'), 25, undefined, 437_500, 175, [10, 120]],
  ])('%s', (_, section, x, S, I_II, M, stresses) => {
    const axis = worked((sheet) => bendingAxis(sheet, 'x_II', section, alpha_e));
    axis.shows({ x_II: x, S_c: S, S_s: S });
    expect(axis.result.plain).toBe(S === undefined);
    worked((sheet) => crackedInertia(sheet, section, alpha_e, cm(x))).shows({ I_II });

    const rule = worked((sheet) => crackedStresses(sheet, section, alpha_e, kNm(M), undefined));
    expectStresses(rule.result, [...stresses, x]);
    rule.shows(S ? { x, I_II, z: undefined, N_R: undefined } : { x, z: section.d.amount - x / 3, I_II: undefined });
  });

  test('a face without steel has no term in the formula', () => {
    const section = { ...beam(20), A_s2: quantity('A_s2', 0, 'cm²') };
    expect(worked((sheet) => crackedInertia(sheet, section, alpha_e, cm(20))).operands('I_II')).not.toHaveProperty(
      'A_s2',
    );
  });
});

describe('state II with an axial force', () => {
  const cracked = (section, M, N) => (sheet) => crackedStresses(sheet, section, alpha_e, kNm(M), kN(N));

  test.each([
    // The concrete's force is 30 x σ_c/2 at x/3, the steel's 20 σ_s; M is taken about the middle.
    ['compression: 375 and 200 kN', 116.875, -175, [10, 100, 25], { M_x: 112.5, I_II: 281_250, S_x: -4375 }],
    ['tension: 75 and 400 kN', 108.125, 325, [5, 200, 10], { M_x: 165, I_II: 330_000, S_x: 6500 }],
    ['the axis below the steel: 874,8 and −16 kN', 79.506, -890.8, [10.8, 0, 54], {}],
  ])('%s', (_, M, N, expected, steps) => {
    const rule = worked(cracked(beam(20), M, N));
    expectStresses(rule.result, expected);
    rule.shows({ ...steps, x: expected[2], N_R: N });
  });

  test('a section that is compressed throughout stays in state I: 1 + 5 N/mm²', () => {
    const rule = worked(cracked(beam(20), 15.125, -825));
    expectStresses(rule.result, [6, 0, 55]);
    expect(rule.symbols).toEqual([]);
  });

  test('a section in tension throughout: the main steel takes 450/2 + 45/0,45 = 325 kN', () => {
    expectStresses(worked(cracked(beam(20, 10), 45, 450)).result, [0, 162.5, undefined]);
  });

  test('and is refused with steel at one face only', () => {
    expect(refused(cracked(beam(20), 45, 450))).toMatchObject({
      message: expect.stringContaining('nur ein Rand bewehrt'),
      remedy: expect.stringContaining('„druckbewehrung“'),
    });
  });
});
