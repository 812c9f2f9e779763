import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contours } from '../../../src/mechanics/plate/contours.js';
import { cornerForce, edgeShear, equivalentLoad, hogging } from '../../../src/mechanics/plate/results.js';
import { resultant, solvePlate } from '../../../src/mechanics/plate/solve.js';
import { near } from '../../support/project.js';

const KINDS = { p: 'pinned', c: 'fixed', f: 'free' };
/** Edges as letters, in the order left, right, bottom, top. */
function plate(letters, nu, l_x = 1, l_y = 1) {
  const [left, right, bottom, top] = [...letters].map((letter) => KINDS[letter]);
  return solvePlate({ l_x, l_y, nu, edges: { left, right, bottom, top } });
}
const middle = (values) => values[(values.length - 1) / 2];
const centre = (grid) => middle(middle(grid));

test('the pinned square plate of Timoshenko and Woinowsky-Krieger', () => {
  const solved = plate('pppp', 0.3);
  near(centre(solved.w), 0.004062);
  near(centre(solved.m_x), 0.0479);
  near(edgeShear(solved, 'left', 0.2), 0.42, 0.01);
  near(cornerForce(solved, 'right', 'bottom'), 0.065, 0.005);
  near(centre(plate('pppp', 0).m_y), 1 / 27.2, 0.003);
});

test("Czerny's square plate with one fixed edge", () => {
  const solved = plate('cppp', 0);
  near(centre(solved.m_x), 1 / 31.4, 0.005);
  near(hogging(solved, 'left').moment, 1 / 11.9, 0.005);
});

test("the moment in a beam under the edge, by Navier's series", () => {
  let moment = 0;
  for (let n = 1; n < 40; n += 2)
    for (let m = 1; m < 20_000; m += 2)
      moment += (16 * (-1) ** ((n - 1) / 2) * (m * m + 1.8 * n * n)) / (Math.PI ** 5 * n ** 3 * (m * m + n * n) ** 2);
  near(equivalentLoad(plate('pppp', 0.2), 'left'), 8 * moment, 0.01);
});

test('the fixed square plate of Timoshenko and Woinowsky-Krieger', () => {
  const solved = plate('cccc', 0.3);
  near(hogging(solved, 'top').moment, 0.0513, 0.003);
  near(centre(solved.w), 0.001265);
});

test('their square plate with one free edge', () => {
  const solved = plate('pppf', 0.3);
  near(middle(solved.w).at(-1), 0.01286, 0.002);
  near(middle(solved.m_x).at(-1), 0.112, 0.005);
});

test.each([1.5, 3, 6])("Navier's series at sides of 1 : %s", (b) => {
  let moment = 0;
  for (let m = 1; m < 200; m += 2)
    for (let n = 1; n < 600; n += 2)
      moment +=
        (16 * (-1) ** ((m + n) / 2 - 1) * (m * m + 0.2 * (n / b) ** 2)) /
        (Math.PI ** 4 * m * n * (m * m + (n / b) ** 2) ** 2);
  near(centre(plate('pppp', 0.2, 1, b).m_x), moment);
});

test('without lateral strain a plate between free edges is a beam', () => {
  const cantilever = plate('cfff', 0, 2, 5);
  near(hogging(cantilever, 'left').moment, 2);
  near(hogging(cantilever, 'left').reach, 2, 0.02);
  const propped = plate('cpff', 0, 4, 3);
  near(resultant(propped.reactions.left), (5 / 8) * 12);
  near(edgeShear(propped, 'right', 0.6), 1.5, 0.01);
  near(equivalentLoad(propped, 'right'), 1.5);
});

test('the reactions carry the load', () => {
  const side = fc.double({ min: 2, max: 12, noNaN: true });
  const edges = fc.stringMatching(/^c[pcf]{3}$|^pp[pcf]{2}$/);
  fc.assert(
    fc.property(edges, side, side, (letters, l_x, l_y) => {
      const { reactions } = plate(letters, 0.2, l_x, l_y);
      near(resultant(Object.values(reactions).flat()), l_x * l_y, 1e-7);
    }),
    { seed: 6, numRuns: 40 },
  );
});

test('the contour of a cone is a closed circle', () => {
  const places = Array.from({ length: 41 }, (_, index) => index / 10 - 2);
  const lines = contours(places, places, (i, j) => Math.hypot(places[i], places[j]), 1.05);
  expect(lines).toHaveLength(1);
  expect(lines[0][0]).toEqual(lines[0].at(-1));
  for (const point of lines[0]) near(Math.hypot(...point), 1.05, 0.003);
});
