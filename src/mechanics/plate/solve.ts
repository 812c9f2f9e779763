import { at, sum } from '../../calc/lists.js';
import { factorise, zeros } from '../linear.js';
import { DEGREE, Splines, type Station } from './spline.js';

export const SIDES = ['left', 'right', 'bottom', 'top'] as const;
export type Side = (typeof SIDES)[number];
export type Bearing = 'pinned' | 'fixed' | 'free';

/** A rectangle with x from left to right and y from bottom to top. */
export interface Plate {
  readonly l_x: number;
  readonly l_y: number;
  readonly nu: number;
  readonly edges: Readonly<Record<Side, Bearing>>;
}

/** Values on a grid, by the index of x and then of y. */
export type Grid = readonly Float64Array[];

/** A share of an edge's reaction, upwards, on the next stretch of that width. The first and last hold the corner forces. */
export interface Reaction {
  readonly width: number;
  readonly force: number;
}

/** Under a uniform load of 1, with a plate stiffness of 1. Sagging moments are positive. */
export interface PlateSolution {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly w: Grid;
  readonly m_x: Grid;
  readonly m_y: Grid;
  readonly m_xy: Grid;
  /** Kirchhoff's effective shears. */
  readonly v_x: Grid;
  readonly v_y: Grid;
  readonly reactions: Readonly<Record<Side, readonly Reaction[]>>;
}

/** How many splines an edge holds at zero. */
const HELD: Readonly<Record<Bearing, number>> = { free: 0, pinned: 1, fixed: 2 };

type Visit = (i: number, j: number, take: (k: number, l: number, stiffness: number) => void) => void;

/** Gives the function that runs through one row of the stiffness matrix. */
function stiffnessRows(X: Splines, Y: Splines, nu: number): Visit {
  const [a, b] = [X.products(), Y.products()];
  const of = (matrix: Grid, row: number, column: number): number => (matrix[row] as Float64Array)[column] as number;
  return (i, j, take) => {
    for (let k = Math.max(0, i - DEGREE); k <= Math.min(X.count - 1, i + DEGREE); k += 1) {
      const [bend, value, slope] = [of(a.bends, i, k), of(a.values, i, k), 2 * (1 - nu) * of(a.slopes, i, k)];
      const [one, other] = [nu * of(a.mixed, i, k), nu * of(a.mixed, k, i)];
      for (let l = Math.max(0, j - DEGREE); l <= Math.min(Y.count - 1, j + DEGREE); l += 1) {
        const direct = bend * of(b.values, j, l) + value * of(b.bends, j, l) + slope * of(b.slopes, j, l);
        take(k, l, direct + one * of(b.mixed, l, j) + other * of(b.mixed, j, l));
      }
    }
  };
}

function deflect(X: Splines, Y: Splines, { edges }: Plate, visit: Visit): Grid {
  const [i_0, j_0] = [HELD[edges.left], HELD[edges.bottom]];
  const [columns, rows] = [X.count - i_0 - HELD[edges.right], Y.count - j_0 - HELD[edges.top]];
  const unknown = (i: number, j: number): number =>
    i < i_0 || j < j_0 || i >= i_0 + columns || j >= j_0 + rows ? -1 : (i - i_0) * rows + j - j_0;
  const matrix = zeros(columns * rows);
  const load = matrix.map((row, index) => {
    const [i, j] = [i_0 + Math.floor(index / rows), j_0 + (index % rows)];
    visit(i, j, (k, l, stiffness) => {
      if (unknown(k, l) >= 0) row[unknown(k, l)] = stiffness;
    });
    return X.width(i) * Y.width(j);
  });
  const solved = factorise(matrix)(load);
  return Array.from({ length: X.count }, (_, i) =>
    Float64Array.from({ length: Y.count }, (_, j) => solved[unknown(i, j)] ?? 0),
  );
}

/** What the held splines leave unbalanced, which adds up to the load. Two edges share their corner equally. */
function reactionsOf(
  X: Splines,
  Y: Splines,
  { edges }: Plate,
  visit: Visit,
  amounts: Grid,
): PlateSolution['reactions'] {
  const along = (splines: Splines) =>
    Array.from({ length: splines.count }, (_, n) => ({ width: splines.width(n), force: 0 }));
  const reactions = { left: along(Y), right: along(Y), bottom: along(X), top: along(X) };
  for (let i = 0; i < X.count; i += 1) {
    for (let j = 0; j < Y.count; j += 1) {
      const depth = { left: i, right: X.count - 1 - i, bottom: j, top: Y.count - 1 - j };
      const holding = SIDES.filter((side) => depth[side] < HELD[edges[side]]);
      if (holding.length === 0) continue;
      let force = X.width(i) * Y.width(j);
      visit(i, j, (k, l, stiffness) => {
        force -= stiffness * at(at(amounts, k), l);
      });
      const nearest = holding.filter((side) => holding.every((other) => depth[side] <= depth[other]));
      for (const side of nearest)
        at(reactions[side], side === 'left' || side === 'right' ? j : i).force += force / nearest.length;
    }
  }
  return reactions;
}

/** A sum of derivatives of the deflection; each term is its factor and its orders in x and y. */
function sample(amounts: Grid, xs: Station[], ys: Station[], terms: readonly [number, number, number][]): Grid {
  return xs.map((x) => {
    const result = new Float64Array(ys.length);
    for (const [factor, inX, inY] of terms) {
      const line = new Float64Array(at(amounts, 0).length);
      for (const [n, weight] of at(x.derivatives, inX).entries()) {
        const row = at(amounts, x.first + n);
        for (let j = 0; j < line.length; j += 1) line[j] = (line[j] as number) + weight * (row[j] as number);
      }
      for (let j = 0; j < ys.length; j += 1) {
        const { first, derivatives } = ys[j] as Station;
        const weights = derivatives[inY] as number[];
        let value = 0;
        for (let n = 0; n <= DEGREE; n += 1) value += (weights[n] as number) * (line[first + n] as number);
        result[j] = (result[j] as number) + factor * value;
      }
    }
    return result;
  });
}

/** Kirchhoff's plate by the method of Ritz, with products of quintic splines. The edges must hold it in place. */
export function solvePlate(plate: Plate): PlateSolution {
  const { l_x, l_y, nu } = plate;
  const splines = (l: number): Splines => new Splines(l, 2 * Math.round(4 * Math.sqrt(l / Math.min(l_x, l_y))));
  const [X, Y] = [splines(l_x), splines(l_y)];
  const visit = stiffnessRows(X, Y, nu);
  const amounts = deflect(X, Y, plate, visit);
  const [xs, ys] = [X.stations(5), Y.stations(5)];
  const field = (...terms: [number, number, number][]): Grid => sample(amounts, xs, ys, terms);
  return {
    xs: xs.map(({ x }) => x),
    ys: ys.map(({ x }) => x),
    w: field([1, 0, 0]),
    m_x: field([-1, 2, 0], [-nu, 0, 2]),
    m_y: field([-1, 0, 2], [-nu, 2, 0]),
    m_xy: field([nu - 1, 1, 1]),
    v_x: field([-1, 3, 0], [nu - 2, 1, 2]),
    v_y: field([-1, 0, 3], [nu - 2, 2, 1]),
    reactions: reactionsOf(X, Y, plate, visit, amounts),
  };
}

export function resultant(reactions: readonly Reaction[]): number {
  return sum(reactions.map(({ force }) => force));
}
