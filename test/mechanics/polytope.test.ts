import fc from 'fast-check';
import { expect, test } from 'vitest';
import { maxBy } from '../../src/calc/lists.js';
import { cornersOf } from '../../src/mechanics/polytope.js';

const dot = (one, other) => one.reduce((all, value, index) => all + value * other[index], 0);
const hullOf = (points) =>
  cornersOf({
    dimension: points[0].length,
    point: (item) => item,
    farthest: (direction) => maxBy(points, (point) => dot(point, direction)),
  });
const sumsOf = (vectors) =>
  vectors.reduce(
    (all, vector) => all.flatMap((point) => [point, point.map((value, axis) => value + vector[axis])]),
    [vectors[0].map(() => 0)],
  );

test.each([
  [2, 16],
  [3, 58],
  [4, 128],
])('eight segments in general position in %i dimensions sum to a body of %i corners', (dimension, count) => {
  // Zaslavsky: 2 Σ C(n − 1, i) for i < d. Points of the moment curve are in general position.
  const vectors = [-4, -3, -2, -1, 1, 2, 3, 5].map((t) =>
    Array.from({ length: dimension }, (_, power) => (t / 3 + 0.01) ** power),
  );
  const { items, complete } = hullOf(sumsOf(vectors));
  expect([items.length, complete]).toEqual([count, true]);
});

test('flat bodies of very unequal scales lose no extreme', () => {
  const small = fc.integer({ min: -3, max: 3 });
  const triple = fc.tuple(small, small, small);
  fc.assert(
    fc.property(
      fc.array(triple, { minLength: 1, maxLength: 7 }),
      fc.array(triple, { minLength: 8, maxLength: 8 }),
      (vectors, directions) => {
        const points = sumsOf(vectors.map(([a, b, c]) => [1e6 * a, 1e-3 * b, c, a + c, 0]));
        const { items, complete } = hullOf(points);
        expect(complete).toBe(true);
        for (const [a, b, c] of directions) {
          const reach = (among) => Math.max(...among.map((point) => dot(point, [1e-6 * a, 1e3 * b, c, 0, 0])));
          expect(reach(items)).toBeCloseTo(reach(points), 9);
        }
      },
    ),
  );
});
