import { at, maxBy, sum } from '../../calc/lists.js';
import type { Grid, PlateSolution, Side } from './solve.js';

export type Direction = 'x' | 'y';

export const DIRECTIONS = ['x', 'y'] as const;
/** The edges that a direction runs between, and the direction that runs into an edge. */
export const ENDS = { x: ['left', 'right'], y: ['bottom', 'top'] } as const;
export const NORMAL: Readonly<Record<Side, Direction>> = { left: 'x', right: 'x', bottom: 'y', top: 'y' };
export const OPPOSITE: Readonly<Record<Side, Side>> = { left: 'right', right: 'left', bottom: 'top', top: 'bottom' };

export function across(direction: Direction): Direction {
  return direction === 'x' ? 'y' : 'x';
}

export function cell(grid: Grid, i: number, j: number): number {
  return (grid[i] as Float64Array)[j] as number;
}

/** The largest value on the grid, and no less than zero. */
export function largest({ xs, ys }: PlateSolution, value: (i: number, j: number) => number): number {
  let most = 0;
  for (let i = 0; i < xs.length; i += 1) for (let j = 0; j < ys.length; j += 1) most = Math.max(most, value(i, j));
  return most;
}

/** The plate as seen from one edge: places along it and inwards from it, and a grid's value by their indices. */
function seenFrom({ xs, ys }: PlateSolution, side: Side) {
  const [depths, along] = NORMAL[side] === 'x' ? [xs, ys] : [ys, xs];
  const index = (depth: number): number => (side === 'left' || side === 'bottom' ? depth : depths.length - 1 - depth);
  const read = (grid: Grid, depth: number, place: number): number =>
    NORMAL[side] === 'x' ? cell(grid, index(depth), place) : cell(grid, place, index(depth));
  return { depths, along, read };
}

/** The largest hogging moment at an edge, as a magnitude, and how far into the plate it keeps its sign. */
export function hogging(solution: PlateSolution, side: Side): { moment: number; reach: number } {
  const { depths, along, read } = seenFrom(solution, side);
  const grid = solution[`m_${NORMAL[side]}`];
  const place = maxBy([...along.keys()], (each) => -read(grid, 0, each));
  const reach = depths.find((_, depth) => read(grid, depth, place) >= 0) ?? at(depths, -1);
  return { moment: Math.max(0, -read(grid, 0, place)), reach };
}

/**
 * The largest reaction per length. Towards the corners, where the theory has point forces and poles, it is the mean
 * over `window`. A window that comes near a corner takes it in, since a pole's two signs belong together.
 */
export function edgeShear(solution: PlateSolution, side: Side, window: number): number {
  const { along, read } = seenFrom(solution, side);
  const length = at(along, -1);
  const grid = solution[`v_${NORMAL[side]}`];
  const middle = along.map((x, place) => (Math.abs(x / length - 0.5) <= 0.25 ? Math.abs(read(grid, 0, place)) : 0));
  const reactions = solution.reactions[side];
  const mean = (from: number, to: number): number => {
    let end = 0;
    const parts = reactions.map(({ width, force }) => {
      end += width;
      return (force * Math.max(0, Math.min(end, to) - Math.max(end - width, from))) / width;
    });
    return sum(parts) / (to - from);
  };
  const means = along.map((x) => {
    const from = Math.min(x, length - window);
    return mean(from < window ? 0 : from, from + 2 * window > length ? length : from + window);
  });
  return Math.max(...middle, ...means);
}

/** The uniform load that bends a simple beam under the edge as much as the reactions do. */
export function equivalentLoad(solution: PlateSolution, side: Side): number {
  const { along, read } = seenFrom(solution, side);
  const length = at(along, -1);
  const sense = side === 'left' || side === 'bottom' ? 1 : -1;
  const forces = along.map((x, place) => {
    const width = ((along[place + 1] ?? x) - (along[place - 1] ?? x)) / 2;
    return sense * read(solution[`v_${NORMAL[side]}`], 0, place) * width;
  });
  const moments = along.map((x) =>
    sum(along.map((a, place) => (at(forces, place) * Math.min(a, x) * (length - Math.max(a, x))) / length)),
  );
  return (8 * Math.max(...moments)) / length ** 2;
}

/** The force that holds a corner down: twice the twisting moment there. */
export function cornerForce({ m_xy, xs, ys }: PlateSolution, x: Side, y: Side): number {
  const twist = cell(m_xy, x === 'left' ? 0 : xs.length - 1, y === 'bottom' ? 0 : ys.length - 1);
  return ((x === 'left') === (y === 'bottom') ? -2 : 2) * twist;
}
