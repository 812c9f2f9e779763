import { at } from '../../calc/lists.js';

/** A matrix by its rows; or values on a plate, by the index of x and then of y. */
export type Grid = readonly Float64Array[];

export function cell(grid: Grid, i: number, j: number): number {
  return (grid[i] as Float64Array)[j] as number;
}

/** A run ends before large functions are optimised, so the heavy work goes through this small one. */
function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let n = 0; n < target.length; n += 1) target[n] = (target[n] as number) + factor * (source[n] as number);
}

export function weighted(factors: ArrayLike<number>, rows: Grid): Float64Array {
  const result = new Float64Array(at(rows, 0).length);
  for (let n = 0; n < rows.length; n += 1) {
    const factor = factors[n] as number;
    if (factor !== 0) addScaled(result, factor, rows[n] as Float64Array);
  }
  return result;
}

export function times(left: Grid, right: Grid): Grid {
  return left.map((row) => weighted(row, right));
}

export function transposed(grid: Grid): Grid {
  const column = new Float64Array(grid.length);
  return Array.from(at(grid, 0), (_, j) => column.map((_, i) => cell(grid, i, j)));
}
