import { at, sum } from '../../calc/lists.js';
import { factorise, lessProducts, zeros } from '../linear.js';
import { cell, type Grid, times, transposed, weighted } from './grid.js';
import { type Bearing, NORMAL, SIDES, type Side } from './sides.js';
import { DEGREE, Splines } from './spline.js';

/** A rectangle with x from left to right and y from bottom to top. */
export interface Plate {
  readonly l_x: number;
  readonly l_y: number;
  readonly nu: number;
  readonly edges: Readonly<Record<Side, Bearing>>;
}

/** A share of an edge's reaction, upwards, on the next stretch of that width. The first and last hold the corner forces. */
export interface Reaction {
  readonly width: number;
  readonly force: number;
  /** Where along the edge it acts. */
  readonly at: number;
}

/** Under a uniform load of 1, with a plate stiffness of 1. Sagging moments are positive. */
export interface PlateSolution {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly w: Grid;
  readonly m_x: Grid;
  readonly m_y: Grid;
  readonly m_xy: Grid;
  /** Kirchhoff's effective shear at the grid's places along each edge, upwards on the plate. */
  readonly shears: Readonly<Record<Side, Float64Array>>;
  readonly reactions: Readonly<Record<Side, readonly Reaction[]>>;
}

/** How many splines an edge holds at zero. */
const HELD: Readonly<Record<Bearing, number>> = { free: 0, pinned: 1, fixed: 2 };

/** The stiffnesses between the product of the splines i and j and those of the spline k along x with each along y. */
type Stiffness = (i: number, j: number, k: number) => Float64Array;

function stiffnessOf(X: Splines, Y: Splines, nu: number): Stiffness {
  const [a, b] = [X.products(), Y.products()];
  const tables = [b.values, b.bends, b.slopes, transposed(b.mixed), b.mixed];
  const rows = b.values.map((_, j) => tables.map((table) => at(table, j)));
  const factors = a.values.map((row, i) =>
    Array.from(row, (value, k) => {
      const slope = 2 * (1 - nu) * cell(a.slopes, i, k);
      return [cell(a.bends, i, k), value, slope, nu * cell(a.mixed, i, k), nu * cell(a.mixed, k, i)];
    }),
  );
  return (i, j, k) => weighted(at(at(factors, i), k), at(rows, j));
}

/** The amount of each product of splines. */
function deflect(X: Splines, Y: Splines, { edges }: Plate, stiffness: Stiffness): Grid {
  const [i_0, j_0] = [HELD[edges.left], HELD[edges.bottom]];
  const [columns, rows] = [X.count - i_0 - HELD[edges.right], Y.count - j_0 - HELD[edges.top]];
  const matrix = zeros(columns * rows);
  const load = matrix.map((row, index) => {
    const [i, j] = [i_0 + Math.floor(index / rows), j_0 + (index % rows)];
    // The factorisation reads nothing above the diagonal.
    for (let k = Math.max(i_0, i - DEGREE); k <= i; k += 1)
      row.set(stiffness(i, j, k).subarray(j_0, j_0 + rows), (k - i_0) * rows);
    return X.width(i) * Y.width(j);
  });
  const solved = factorise(matrix)(load);
  const amounts = Array.from({ length: X.count }, () => new Float64Array(Y.count));
  for (let k = 0; k < columns; k += 1) at(amounts, i_0 + k).set(solved.subarray(k * rows, (k + 1) * rows), j_0);
  return amounts;
}

/** What the held splines leave unbalanced, which adds up to the load. Two edges share their corner equally. */
function reactionsOf(X: Splines, Y: Splines, { edges }: Plate, stiffness: Stiffness, amounts: Grid) {
  const along = (splines: Splines) =>
    Array.from({ length: splines.count }, (_, n) => ({ width: splines.width(n), force: 0, at: splines.centre(n) }));
  const reactions = { left: along(Y), right: along(Y), bottom: along(X), top: along(X) };
  for (let i = 0; i < X.count; i += 1) {
    for (let j = 0; j < Y.count; j += 1) {
      const depth = { left: i, right: X.count - 1 - i, bottom: j, top: Y.count - 1 - j };
      const holding = SIDES.filter((side) => depth[side] < HELD[edges[side]]);
      if (holding.length === 0) continue;
      let force = X.width(i) * Y.width(j);
      for (let k = Math.max(0, i - DEGREE); k <= Math.min(X.count - 1, i + DEGREE); k += 1)
        force = lessProducts(force, stiffness(i, j, k), at(amounts, k), 0, Y.count);
      const nearest = holding.filter((side) => holding.every((other) => depth[side] <= depth[other]));
      for (const side of nearest) at(reactions[side], NORMAL[side] === 'x' ? j : i).force += force / nearest.length;
    }
  }
  return reactions;
}

/** Kirchhoff's plate by the method of Ritz, with products of quintic splines. The edges must hold it in place. */
export function solvePlate(plate: Plate): PlateSolution {
  const { l_x, l_y, nu } = plate;
  const splines = (l: number): Splines => new Splines(l, 2 * Math.round(4 * Math.sqrt(l / Math.min(l_x, l_y))));
  const [X, Y] = [splines(l_x), splines(l_y)];
  const stiffness = stiffnessOf(X, Y, nu);
  const amounts = deflect(X, Y, plate, stiffness);
  const [xs, ys] = [X.stations(5), Y.stations(5)];
  const inX = [0, 1, 2].map((order) => times(X.table(xs, order), amounts));
  const inY = [0, 1, 2].map((order) => transposed(Y.table(ys, order)));
  const field = (x: number, y: number): Grid => times(at(inX, x), at(inY, y));
  const mix = (factors: number[], ...fields: Grid[]): Grid =>
    xs.map((_, i) => fields.map((each) => at(each, i))).map((rows) => weighted(factors, rows));
  const [w_xx, w_yy] = [field(2, 0), field(0, 2)];
  const atX = (end: number, order: number, y: number): Grid =>
    times(times(X.table([at(xs, end)], order), amounts), at(inY, y));
  const atY = (end: number, x: number, order: number): Grid =>
    transposed(times(at(inX, x), transposed(Y.table([at(ys, end)], order))));
  const shear = (sense: number, direct: Grid, twisting: Grid): Float64Array =>
    weighted([-sense, sense * (nu - 2)], [...direct, ...twisting]);
  return {
    xs: xs.map(({ x }) => x),
    ys: ys.map(({ x }) => x),
    w: field(0, 0),
    m_x: mix([-1, -nu], w_xx, w_yy),
    m_y: mix([-1, -nu], w_yy, w_xx),
    m_xy: mix([nu - 1], field(1, 1)),
    shears: {
      left: shear(1, atX(0, 3, 0), atX(0, 1, 2)),
      right: shear(-1, atX(-1, 3, 0), atX(-1, 1, 2)),
      bottom: shear(1, atY(0, 0, 3), atY(0, 2, 1)),
      top: shear(-1, atY(-1, 0, 3), atY(-1, 2, 1)),
    },
    reactions: reactionsOf(X, Y, plate, stiffness, amounts),
  };
}

export function resultant(reactions: readonly Reaction[]): number {
  return sum(reactions.map(({ force }) => force));
}
