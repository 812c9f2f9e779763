import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coreSection } from '../../../src/mechanics/section/thin-walled.js';
import { near } from '../../support/project.js';

// Closed forms of thin-walled sections, from any table of torsion constants.
const path = (t, ...points) => points.slice(1).map((to, index) => ({ from: points[index], to, t }));
const CHANNEL = path(0.2, [2, 2], [0, 2], [0, -2], [2, -2]);

test('a channel: e = 3 b²/(6 b + h), I_ω = t b³ h² (3 b + 2 h)/(12 (6 b + h))', () => {
  const core = coreSection(CHANNEL);
  near(core.shearCentre[0], -0.75);
  near(core.I_omega, (0.2 * 8 * 16 * 14) / (12 * 16));
  near(core.I_x, (0.2 * 64) / 12 + 3.2);
  near(core.I_T, (8 * 0.008) / 3);
  expect(core.closed).toBe(false);
});

test('an I, whose web ends in the middle of its flanges: I_ω = t b³ h²/24', () => {
  near(
    coreSection([...path(0.2, [-1, 2], [1, 2]), ...path(0.2, [-1, -2], [1, -2]), ...path(0.3, [0, -2], [0, 2])])
      .I_omega,
    (0.2 * 8 * 16) / 24,
  );
});

test('an angle and a cross twist about their corner and do not warp', () => {
  for (const walls of [
    path(0.2, [4, 1], [1, 1], [1, 3]),
    [...path(0.2, [0, 1], [4, 1]), ...path(0.3, [1, 0], [1, 5])],
  ]) {
    const { shearCentre, I_omega } = coreSection(walls);
    expect([...shearCentre, I_omega].map((value) => Math.abs(Number(value.toFixed(9))))).toEqual([1, 1, 0]);
  }
});

test("a box: Bredt's 4 A²/Σ(l/t), I_ω = t b² h² (b − h)²/(24 (b + h)); a middle wall adds no cell stiffness", () => {
  const box = path(0.2, [0, 0], [6, 0], [6, 3], [0, 3], [0, 0]);
  const core = coreSection(box);
  near(core.I_T, (4 * 18 ** 2) / 90 + (18 * 0.008) / 3);
  near(core.I_omega, (0.2 * 36 * 9 * 9) / (24 * 9));
  expect(core.closed).toBe(true);
  near(coreSection([...box, ...path(0.2, [3, 0], [3, 3])]).I_T, core.I_T + 0.008);
});

test('walls that do not touch are no core', () => {
  expect(coreSection([...CHANNEL, ...path(0.2, [5, 0], [5, 3])])).toBe('disconnected');
});

test('the shear centre moves and turns with the section', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 359 }), fc.integer({ min: -50, max: 50 }), (degrees, shift) => {
      const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const move = ([x, y]) => [c * x - s * y + shift, s * x + c * y - shift];
      const core = coreSection(CHANNEL.map(({ from, to, t }) => ({ from: move(from), to: move(to), t })));
      for (const axis of [0, 1]) expect(core.shearCentre[axis]).toBeCloseTo(move([-0.75, 0])[axis], 7);
      near(core.I_omega, coreSection(CHANNEL).I_omega, 1e-7);
    }),
  );
});
