import fc from 'fast-check';
import { expect, test } from 'vitest';
import { duopitchZones, levelZones, sideWallZones, slopeZones } from '../../../src/codes/en1991/zones.js';

/** Each patch as "zone along across". */
const drawn = (patches) => patches.map(({ zone, along, across }) => `${zone} ${along.join('–')} ${across.join('–')}`);

/** With b = 30 m and e = 20 m the corners are e/4 = 5 m wide. */
const extent = (d) => ({ b: 30, d, e: 20 });
const edge = (depth) => [`F 0–${depth} 0–5`, `G 0–${depth} 5–25`, `F 0–${depth} 25–30`];

test.each([
  [25, ['A 0–4 0–9', 'B 4–20 0–9', 'C 20–25 0–9']],
  [20.05, ['A 0–4 0–9', 'B 4–20 0–9', 'C 20–20.05 0–9']],
  [20, ['A 0–4 0–9', 'B 4–20 0–9']],
  [12, ['A 0–4 0–9', 'B 4–12 0–9']],
  [4, ['A 0–4 0–9']],
  [3, ['A 0–3 0–9']],
])('Figure 7.5: a side wall of %d m has A up to e/5 and B up to e', (d, patches) => {
  expect(drawn(sideWallZones(extent(d), 9))).toEqual(patches);
});

test.each([
  [16, [...edge(2), 'H 2–10 0–30', 'I 10–16 0–30']],
  [10, [...edge(2), 'H 2–10 0–30']],
  [7, [...edge(2), 'H 2–7 0–30']],
  [1.5, edge(1.5)],
])('Figure 7.6: a flat roof of %d m has F and G up to e/10 and H up to e/2', (d, patches) => {
  expect(drawn(levelZones(extent(d)))).toEqual(patches);
});

test('Figure 7.7: with the wind on the gable the two corners differ', () => {
  expect(drawn(levelZones(extent(2), 'Ftief', 'Fhoch'))).toEqual(['Ftief 0–2 0–5', 'G 0–2 5–25', 'Fhoch 0–2 25–30']);
});

test.each([
  [16, [...edge(2), 'H 2–16 0–30']],
  [1.5, edge(1.5)],
])('Figure 7.7: a slope of %d m has H behind its edge', (d, patches) => {
  expect(drawn(slopeZones(extent(d)))).toEqual(patches);
});

test.each([
  [16, [...edge(2), 'H 2–8 0–30', 'J 8–10 0–30', 'I 10–16 0–30']],
  [3, [...edge(1.5), 'J 1.5–3 0–30']],
])('Figure 7.8: a duopitch roof of %d m has J for e/10 behind its ridge', (d, patches) => {
  expect(drawn(duopitchZones(extent(d)))).toEqual(patches);
});

test.each([
  ['side wall', (plan) => sideWallZones(plan, plan.b)],
  ['flat roof', levelZones],
  ['slope', slopeZones],
  ['duopitch roof', duopitchZones],
])('every point of a %s lies in exactly one zone', (_, zones) => {
  const length = fc.integer({ min: 1, max: 80 });
  // The offset keeps a point off the borders between zones.
  const share = fc.integer({ min: 0, max: 99 }).map((percent) => (percent + Math.SQRT1_2) / 100);
  const within = (x, [from, to]) => from < x && x < to;
  fc.assert(
    fc.property(length, length, length, share, share, (b, d, h, u, v) => {
      const patches = zones({ b, d, e: Math.min(b, 2 * h) });
      return patches.filter(({ along, across }) => within(u * d, along) && within(v * b, across)).length === 1;
    }),
  );
});
