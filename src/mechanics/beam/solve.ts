import { at } from '../../calc/lists.js';
import { addTo } from '../linear.js';
import { integral, type Polynomial, valueAt } from '../polynomial.js';
import { type Element, endsOf, mesh, type Piece, stiffnessOf } from './mesh.js';
import { type Beam, type BeamLoad, samePlace } from './model.js';

export type Field = 'V' | 'M' | 'w';

/** One load case: a polynomial per piece, and a reaction per support. */
export interface Response extends Readonly<Record<Field, readonly Polynomial[]>> {
  readonly reactions: readonly number[];
  /** What each support applies to the beam, clockwise. */
  readonly restraints: readonly number[];
}

export interface BeamSolution {
  readonly pieces: readonly Piece[];
  readonly responses: readonly Response[];
}

/** Deflection, slope, moment and shear. */
type State = [w: number, slope: number, M: number, V: number];

/** Carries a state across an element by integrating its loads in closed form. */
function march(element: Element, loads: readonly BeamLoad[], start: State, keep?: Record<Field, Polynomial[]>): State {
  let [w, slope, M, V] = start;
  for (const piece of element.pieces) {
    const q = [0, 0] as [number, number];
    const middle = (piece.from + piece.to) / 2;
    for (const load of loads) {
      if (load.kind === 'line') {
        if (middle < load.from || middle > load.to) continue;
        const gradient = (load.end - load.start) / (load.to - load.from);
        q[0] += load.start + gradient * (piece.from - load.from);
        q[1] += gradient;
      } else if (piece !== element.pieces[0] && samePlace(load.x, piece.from)) {
        if (load.kind === 'force') V -= load.value;
        else M += load.value;
      }
    }
    const shear = integral(q[1] !== 0 ? q : q[0] !== 0 ? [q[0]] : [], -1, V);
    const moment = integral(shear, 1, M);
    const rotation = integral(moment, -1 / piece.EI, slope);
    const deflection = integral(rotation, 1, w);
    keep?.V.push(shear);
    keep?.M.push(moment);
    keep?.w.push(deflection);
    const length = piece.to - piece.from;
    [w, slope, M, V] = [deflection, rotation, moment, shear].map((p) => valueAt(p, length)) as State;
  }
  return [w, slope, M, V];
}

/** The state at an element's left end, from its end displacements and what its loads alone add up to. */
function leftState({ length: l, EI }: Element, ends: ArrayLike<number>, loaded: State): State {
  const [w, slope] = [at(ends, 0), at(ends, 1)];
  const gap = at(ends, 2) - w - slope * l - loaded[0];
  const turn = at(ends, 3) - slope - loaded[1];
  return [w, slope, EI * ((-6 * gap) / l ** 2 + (2 * turn) / l), EI * ((12 * gap) / l ** 3 - (6 * turn) / l ** 2)];
}

/** What the nodes apply to the element, in the directions of its freedoms. */
function endForces(element: Element, ends: ArrayLike<number>, loaded: State): number[] {
  const [, , M, V] = leftState(element, ends, loaded);
  return [-V, M, V + loaded[3], -(M + V * element.length + loaded[2])];
}

/**
 * Solves a stable beam for several load cases by the displacement method. The result is exact: loads are integrated
 * as polynomials. No moment may be applied at a hinge.
 */
export function solveBeam(beam: Beam, cases: readonly (readonly BeamLoad[])[]): BeamSolution {
  const grid = mesh(beam, cases);
  const { nodes, elements, size, held } = grid;
  const rest: State = [0, 0, 0, 0];
  const solve = stiffnessOf(grid, (element, _, ends) => endForces(element, ends, rest));

  const responses = cases.map((loads): Response => {
    const applied = new Float64Array(size);
    for (const load of loads) {
      if (load.kind === 'line') continue;
      const node = nodes.find(({ x }) => samePlace(x, load.x));
      if (node) addTo(applied, load.kind === 'force' ? node.w : node.slopeLeft, load.value);
    }
    const loaded = elements.map((element) => march(element, loads, rest));
    const unbalanced = (moved: Float64Array): Float64Array => {
      const left = applied.slice();
      for (const [index, element] of elements.entries()) {
        const forces = endForces(element, endsOf(element, moved), at(loaded, index));
        for (const [row, freedom] of element.freedoms.entries()) addTo(left, freedom, -at(forces, row));
      }
      return left;
    };
    const moved = solve(unbalanced(new Float64Array(size)));
    const fields: Record<Field, Polynomial[]> = { V: [], M: [], w: [] };
    for (const [index, element] of elements.entries())
      march(element, loads, leftState(element, endsOf(element, moved), at(loaded, index)), fields);
    const taken = unbalanced(moved);
    return {
      ...fields,
      reactions: held.map(({ node }) => at(taken, node.w)),
      restraints: held.map(({ node, support }) => (support.rotational > 0 ? -at(taken, node.slopeLeft) : 0)),
    };
  });
  return { pieces: elements.flatMap(({ pieces }) => pieces), responses };
}
