import { at, maxBy, sum } from '../../calc/lists.js';
import { cell } from './grid.js';
import { type Direction, NORMAL, type Side } from './sides.js';
import { type PlateSolution, resultant } from './solve.js';

type Stretch = readonly [from: number, to: number];

/**
 * The largest values, none less than zero. `m_x,u` and `m_x,o` are bending and twisting moment together, for the bottom
 * and the top; the top counts only within `inner`.
 */
export function peaks({ xs, ys, ...fields }: PlateSolution, inner: Readonly<Record<Direction, Stretch>>) {
  const most = { w: 0, m_x: 0, m_y: 0, m_xy: 0, 'm_x,u': 0, 'm_y,u': 0, 'm_x,o': 0, 'm_y,o': 0 };
  const within = (places: readonly number[], [from, to]: Stretch): boolean[] =>
    places.map((place) => place >= from - 1e-9 && place <= to + 1e-9);
  const [inX, inY] = [within(xs, inner.x), within(ys, inner.y)];
  for (let i = 0; i < xs.length; i += 1) {
    const [m_x, m_y, m_xy] = [at(fields.m_x, i), at(fields.m_y, i), at(fields.m_xy, i)];
    for (const key of ['w', 'm_x', 'm_y'] as const) most[key] = Math.max(most[key], ...at(fields[key], i));
    for (let j = 0; j < ys.length; j += 1) {
      const twist = Math.abs(m_xy[j] as number);
      most.m_xy = Math.max(most.m_xy, twist);
      most['m_x,u'] = Math.max(most['m_x,u'], twist + (m_x[j] as number));
      most['m_y,u'] = Math.max(most['m_y,u'], twist + (m_y[j] as number));
      if (inX[i]) most['m_x,o'] = Math.max(most['m_x,o'], twist - (m_x[j] as number));
      if (inY[j]) most['m_y,o'] = Math.max(most['m_y,o'], twist - (m_y[j] as number));
    }
  }
  return most;
}

function placesAlong({ xs, ys }: PlateSolution, side: Side): readonly number[] {
  return NORMAL[side] === 'x' ? ys : xs;
}

/** The largest hogging moment at an edge, as a magnitude, and how far into the plate it keeps its sign. */
export function hogging(solution: PlateSolution, side: Side): { moment: number; reach: number } {
  const depths = NORMAL[side] === 'x' ? solution.xs : solution.ys;
  const read = (depth: number, place: number): number => {
    const index = side === 'left' || side === 'bottom' ? depth : depths.length - 1 - depth;
    return NORMAL[side] === 'x' ? cell(solution.m_x, index, place) : cell(solution.m_y, place, index);
  };
  const place = maxBy([...placesAlong(solution, side).keys()], (each) => -read(0, each));
  const reach = depths.find((_, depth) => read(depth, place) >= 0) ?? at(depths, -1);
  return { moment: Math.max(0, -read(0, place)), reach };
}

/**
 * The largest reaction per length. Towards the corners, where the theory has point forces and poles, it is the mean
 * over `window`. A window that comes near a corner takes it in, since a pole's two signs belong together.
 */
export function edgeShear(solution: PlateSolution, side: Side, window: number): number {
  const [along, shears] = [placesAlong(solution, side), solution.shears[side]];
  const length = at(along, -1);
  const middle = along.map((x, place) => (Math.abs(x / length - 0.5) <= 0.25 ? Math.abs(at(shears, place)) : 0));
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
  const [along, shears] = [placesAlong(solution, side), solution.shears[side]];
  const length = at(along, -1);
  const forces = along.map((x, place) => at(shears, place) * (((along[place + 1] ?? x) - (along[place - 1] ?? x)) / 2));
  let shear = sum(forces.map((force, place) => force * (length - at(along, place)))) / length;
  let moment = 0;
  const moments = along.map((x, place) => {
    shear -= at(forces, place);
    moment += shear * ((along[place + 1] ?? x) - x);
    return moment;
  });
  return (8 * Math.max(0, ...moments)) / length ** 2;
}

/**
 * What an edge bears: a load per length that is linear between its places, and a force at each end. These are what the
 * line lacks of the reactions' force and moment, which is the edge's share of the corner forces.
 */
export function edgeLoad(solution: PlateSolution, side: Side) {
  const [along, line, reactions] = [placesAlong(solution, side), solution.shears[side], solution.reactions[side]];
  let [force, moment] = [resultant(reactions), sum(reactions.map((each) => each.force * each.at))];
  for (let n = 1; n < along.length; n += 1) {
    const [from, to, start, end] = [at(along, n - 1), at(along, n), at(line, n - 1), at(line, n)];
    force -= ((to - from) * (start + end)) / 2;
    moment -= ((to - from) * (start * (2 * from + to) + end * (from + 2 * to))) / 6;
  }
  const last = moment / at(along, -1);
  return { along, line, ends: [force - last, last] };
}

/** The force that holds a corner down: twice the twisting moment there. */
export function cornerForce({ m_xy, xs, ys }: PlateSolution, x: Side, y: Side): number {
  const twist = cell(m_xy, x === 'left' ? 0 : xs.length - 1, y === 'bottom' ? 0 : ys.length - 1);
  return ((x === 'left') === (y === 'bottom') ? -2 : 2) * twist;
}
