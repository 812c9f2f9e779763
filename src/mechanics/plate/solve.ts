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

export function cell(grid: Grid, i: number, j: number): number {
  return (grid[i] as Float64Array)[j] as number;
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
  readonly shears: Readonly<Record<Side, readonly number[]>>;
  readonly reactions: Readonly<Record<Side, readonly Reaction[]>>;
}

/** How many splines an edge holds at zero. */
const HELD: Readonly<Record<Bearing, number>> = { free: 0, pinned: 1, fixed: 2 };

/** A row of the stiffness matrix. It and the amounts of the splines run through y first, then through x. */
type Row = (i: number, j: number) => Float64Array;

/** Most runs end before this is optimised, so the inner loops take no arrays apart. */
function stiffnessRows(X: Splines, Y: Splines, nu: number): Row {
  const [a, b] = [X.products(), Y.products()];
  const turned = b.mixed.map((row, j) => row.map((_, l) => cell(b.mixed, l, j)));
  return (i, j) => {
    const row = new Float64Array(X.count * Y.count);
    const [values, bends, slopes] = [at(b.values, j), at(b.bends, j), at(b.slopes, j)];
    const [mixed, mirrored] = [at(b.mixed, j), at(turned, j)];
    const [from, to] = [Math.max(0, j - DEGREE), Math.min(Y.count - 1, j + DEGREE)];
    for (let k = Math.max(0, i - DEGREE); k <= Math.min(X.count - 1, i + DEGREE); k += 1) {
      const bend = cell(a.bends, i, k);
      const value = cell(a.values, i, k);
      const slope = 2 * (1 - nu) * cell(a.slopes, i, k);
      const one = nu * cell(a.mixed, i, k);
      const other = nu * cell(a.mixed, k, i);
      for (let l = from; l <= to; l += 1) {
        const direct = bend * (values[l] as number) + value * (bends[l] as number) + slope * (slopes[l] as number);
        row[k * Y.count + l] = direct + one * (mirrored[l] as number) + other * (mixed[l] as number);
      }
    }
    return row;
  };
}

function deflect(X: Splines, Y: Splines, { edges }: Plate, rowOf: Row): Float64Array {
  const [i_0, j_0] = [HELD[edges.left], HELD[edges.bottom]];
  const [columns, rows] = [X.count - i_0 - HELD[edges.right], Y.count - j_0 - HELD[edges.top]];
  const start = (column: number): number => (i_0 + column) * Y.count + j_0;
  const matrix = zeros(columns * rows);
  const load = matrix.map((row, index) => {
    const own = Math.floor(index / rows);
    const whole = rowOf(i_0 + own, j_0 + (index % rows));
    // The factorisation reads nothing above the diagonal.
    for (let k = Math.max(0, own - DEGREE); k <= own; k += 1)
      row.set(whole.subarray(start(k), start(k) + rows), k * rows);
    return X.width(i_0 + own) * Y.width(j_0 + (index % rows));
  });
  const [solved, amounts] = [factorise(matrix)(load), new Float64Array(X.count * Y.count)];
  for (let k = 0; k < columns; k += 1) amounts.set(solved.subarray(k * rows, (k + 1) * rows), start(k));
  return amounts;
}

/** What the held splines leave unbalanced, which adds up to the load. Two edges share their corner equally. */
function reactionsOf(X: Splines, Y: Splines, { edges }: Plate, rowOf: Row, amounts: Float64Array) {
  const along = (splines: Splines) =>
    Array.from({ length: splines.count }, (_, n) => ({ width: splines.width(n), force: 0, at: splines.centre(n) }));
  const reactions = { left: along(Y), right: along(Y), bottom: along(X), top: along(X) };
  for (let i = 0; i < X.count; i += 1) {
    for (let j = 0; j < Y.count; j += 1) {
      const depth = { left: i, right: X.count - 1 - i, bottom: j, top: Y.count - 1 - j };
      const holding = SIDES.filter((side) => depth[side] < HELD[edges[side]]);
      if (holding.length === 0) continue;
      const force = rowOf(i, j).reduce(
        (rest, each, n) => rest - each * (amounts[n] as number),
        X.width(i) * Y.width(j),
      );
      const nearest = holding.filter((side) => holding.every((other) => depth[side] <= depth[other]));
      for (const side of nearest)
        at(reactions[side], side === 'left' || side === 'right' ? j : i).force += force / nearest.length;
    }
  }
  return reactions;
}

/** A derivative of the deflection, by its orders in x and y. `count` is that of the splines along y. */
function sample(amounts: Float64Array, count: number, xs: Station[], ys: Station[], inX: number, inY: number): Grid {
  const line = new Float64Array(count);
  return xs.map((x) => {
    const across = at(x.derivatives, inX);
    for (let j = 0; j < count; j += 1) line[j] = blend(across, amounts, x.first * count + j, count);
    const result = new Float64Array(ys.length);
    for (let j = 0; j < ys.length; j += 1) {
      const y = ys[j] as Station;
      result[j] = blend(y.derivatives[inY] as number[], line, y.first, 1);
    }
    return result;
  });
}

function blend(weights: readonly number[], values: Float64Array, first: number, step: number): number {
  let value = 0;
  for (let n = 0; n <= DEGREE; n += 1) value += (weights[n] as number) * (values[first + n * step] as number);
  return value;
}

/** −(one + factor · other) */
function negated(one: Grid, factor: number, other: Grid): Grid {
  return one.map((row, i) => row.map((value, j) => -value - factor * cell(other, i, j)));
}

/** Kirchhoff's plate by the method of Ritz, with products of quintic splines. The edges must hold it in place. */
export function solvePlate(plate: Plate): PlateSolution {
  const { l_x, l_y, nu } = plate;
  const splines = (l: number): Splines => new Splines(l, 2 * Math.round(4 * Math.sqrt(l / Math.min(l_x, l_y))));
  const [X, Y] = [splines(l_x), splines(l_y)];
  const rowOf = stiffnessRows(X, Y, nu);
  const amounts = deflect(X, Y, plate, rowOf);
  const [xs, ys] = [X.stations(5), Y.stations(5)];
  const field = (inX: number, inY: number, u = xs, v = ys): Grid => sample(amounts, Y.count, u, v, inX, inY);
  const [w_xx, w_yy] = [field(2, 0), field(0, 2)];
  const [sides, ends] = [
    [at(xs, 0), at(xs, -1)],
    [at(ys, 0), at(ys, -1)],
  ];
  const v_x = negated(field(3, 0, sides), 2 - nu, field(1, 2, sides));
  const v_y = negated(field(0, 3, xs, ends), 2 - nu, field(2, 1, xs, ends));
  return {
    xs: xs.map(({ x }) => x),
    ys: ys.map(({ x }) => x),
    w: field(0, 0),
    m_x: negated(w_xx, nu, w_yy),
    m_y: negated(w_yy, nu, w_xx),
    m_xy: field(1, 1).map((row) => row.map((value) => (nu - 1) * value)),
    shears: {
      left: [...at(v_x, 0)],
      right: [...at(v_x, 1)].map((value) => -value),
      bottom: v_y.map((row) => at(row, 0)),
      top: v_y.map((row) => -at(row, 1)),
    },
    reactions: reactionsOf(X, Y, plate, rowOf, amounts),
  };
}

export function resultant(reactions: readonly Reaction[]): number {
  return sum(reactions.map(({ force }) => force));
}
