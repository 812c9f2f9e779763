import { at } from '../../calc/lists.js';
import { addTo } from '../linear.js';
import { type Element, endsOf, mesh, stiffnessOf } from './mesh.js';
import type { Beam } from './model.js';

/** How a short stretch of the beam bends. Sagging is positive. */
export interface CellLaw {
  /** The curvature under a moment, once the moments at the stretch's ends have changed by `left` and `right`. */
  curvature(M: number, left: number, right: number): number;
  /** The least curvature per moment that it can have. */
  readonly flexibility: number;
}

/** A stretch in which the curvature is taken as constant, with the moments at its ends. */
export interface Cell extends CellLaw {
  readonly from: number;
  readonly to: number;
  readonly moments: readonly [number, number];
}

export interface DeflectedLine {
  /** At the ends of the cells. */
  readonly points: readonly (readonly [x: number, w: number])[];
  /** In the middle of each cell. */
  readonly moments: readonly number[];
  readonly curvatures: readonly number[];
  readonly converged: boolean;
}

/** At an element's left and right end. */
type Pair = [left: number, right: number];

interface Linearised {
  readonly curvatures: number[];
  readonly slopes: number[];
  /** Flexibility against the end moments, and the end rotations that the present curvature gives. */
  readonly f: [f11: number, f12: number, f22: number];
  readonly turns: Pair;
}

function share(element: Element, x: number): number {
  return (x - at(element.pieces, 0).from) / element.length;
}

/** A law can jump where the moment changes sign, so a cell is divided there. */
function meanOf({ moments, curvature }: Cell, a: number, b: number): number {
  const [one, other] = [moments[0] + a, moments[1] + b];
  if (one * other >= 0) return curvature((one + other) / 2, a, b);
  const part = one / (one - other);
  return part * curvature(one / 2, a, b) + (1 - part) * curvature(other / 2, a, b);
}

function linearise(element: Element, cells: readonly Cell[], [left, right]: Pair, nudge: number): Linearised {
  const state: Linearised = { curvatures: [], slopes: [], f: [0, 0, 0], turns: [0, 0] };
  const change = (x: number): number => left + (right - left) * share(element, x);
  for (const cell of cells) {
    const [a, b] = [change(cell.from), change(cell.to)];
    const curvature = meanOf(cell, a, b);
    const slope = Math.max(cell.flexibility, (meanOf(cell, a + nudge, b + nudge) - curvature) / nudge);
    const [s, dx] = [share(element, (cell.from + cell.to) / 2), cell.to - cell.from];
    state.curvatures.push(curvature);
    state.slopes.push(slope);
    state.f[0] += slope * (1 - s) ** 2 * dx;
    state.f[1] += slope * (1 - s) * s * dx;
    state.f[2] += slope * s ** 2 * dx;
    state.turns[0] += curvature * (1 - s) * dx;
    state.turns[1] += curvature * s * dx;
  }
  return state;
}

/** The further end moments that make an element's curvature fit the displacements of its ends. */
function fittingMoments({ length }: Element, { f, turns }: Linearised, ends: number[], loaded: boolean): Pair {
  const chord = (at(ends, 2) - at(ends, 0)) / length;
  const [a, b] = [at(ends, 1) - chord - (loaded ? turns[0] : 0), chord - at(ends, 3) - (loaded ? turns[1] : 0)];
  const determinant = f[0] * f[2] - f[1] ** 2;
  return [(f[2] * a - f[1] * b) / determinant, (f[0] * b - f[1] * a) / determinant];
}

function endForces({ length }: Element, [left, right]: Pair): number[] {
  return [(left - right) / length, left, (right - left) / length, -right];
}

const MOST_ROUNDS = 80;

/**
 * The deflection of a beam whose curvature does not follow its moment linearly. It starts from moments that are in
 * equilibrium, with the given `reactions` and `restraints`, and adds moments that carry no load (Newton's method) until
 * the line meets every support without a kink. Each element needs at least two cells.
 */
export function deflect(
  beam: Beam,
  cells: readonly Cell[],
  { reactions, restraints }: { reactions: readonly number[]; restraints: readonly number[] },
): DeflectedLine {
  const grid = mesh(beam, []);
  const { elements, held, size } = grid;
  const own = elements.map((element) =>
    cells.filter(({ from, to }) => Math.abs(share(element, (from + to) / 2) - 0.5) < 0.5),
  );
  const nudge = 1e-5 * Math.max(1e3, ...cells.flatMap((cell) => cell.moments.map(Math.abs)));
  const tolerance = 10 * nudge;
  let moments = elements.map((): Pair => [0, 0]);
  let [damping, previous] = [1, Number.POSITIVE_INFINITY];
  for (let round = 1; ; round += 1) {
    const states = elements.map((element, index) => linearise(element, at(own, index), at(moments, index), nudge));
    const system = stiffnessOf(grid, (element, index, ends) =>
      endForces(element, fittingMoments(element, at(states, index), ends, false)),
    );
    const load = new Float64Array(size);
    for (const [index, { node }] of held.entries()) {
      addTo(load, node.w, at(reactions, index));
      addTo(load, node.slopeLeft, -at(restraints, index));
    }
    for (const [index, element] of elements.entries()) {
      const [a, b] = fittingMoments(element, at(states, index), [0, 0, 0, 0], true);
      const forces = endForces(element, [a + at(moments, index)[0], b + at(moments, index)[1]]);
      for (const [row, freedom] of element.freedoms.entries()) addTo(load, freedom, -at(forces, row));
    }
    const moved = system(load);
    const ends = elements.map((element) => endsOf(element, moved));
    const steps = elements.map((element, index) => fittingMoments(element, at(states, index), at(ends, index), true));
    const largest = Math.max(...steps.flat().map(Math.abs));
    if (largest >= previous) damping /= 2;
    previous = largest;
    if (largest > tolerance && round < MOST_ROUNDS) {
      moments = moments.map(([a, b], index) => [a + damping * at(steps, index)[0], b + damping * at(steps, index)[1]]);
      continue;
    }
    // The last step is taken on the tangent, which closes the line exactly.
    const line = { points: [] as [number, number][], moments: [] as number[], curvatures: [] as number[] };
    for (const [index, element] of elements.entries()) {
      const [state, step, moment] = [at(states, index), at(steps, index), at(moments, index)];
      let [w, slope] = at(ends, index) as [number, number];
      if (index === 0) line.points.push([0, w]);
      for (const [place, { from, to, moments: first }] of at(own, index).entries()) {
        const s = share(element, (from + to) / 2);
        const last = step[0] * (1 - s) + step[1] * s;
        const curvature = at(state.curvatures, place) + at(state.slopes, place) * last;
        w += (slope - (curvature * (to - from)) / 2) * (to - from);
        slope -= curvature * (to - from);
        line.points.push([to, w]);
        line.moments.push((first[0] + first[1]) / 2 + (moment[0] * (1 - s) + moment[1] * s + last));
        line.curvatures.push(curvature);
      }
    }
    return { ...line, converged: largest < 300 * tolerance };
  }
}
