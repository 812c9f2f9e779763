import { at } from '../../calc/lists.js';
import { type Bearing, fieldsAt, type Span, type Stretch, supportsOf } from '../../effects/regions.js';
import { clipped, samePlace } from '../../mechanics/beam/model.js';
import { solveBeam } from '../../mechanics/beam/solve.js';
import type { Analysis } from './analysis.js';

/**
 * For each load case, the moment at a support's face if the `clear` part of the span were fully fixed there, and at
 * its far end too where the member goes on.
 */
export function clampedMoments({ system, cases }: Analysis, support: Bearing, span: Span, clear: Stretch): number[] {
  const [{ from, to }, rigid] = [clear, Number.POSITIVE_INFINITY];
  const supports = supportsOf(system, span).map((end, index) => {
    const held = end === support || end.rotational === rigid || fieldsAt(system, end).length === 2;
    return { x: index * (to - from), vertical: rigid, rotational: held ? rigid : 0 };
  });
  const beam = { segments: [{ from: 0, to: to - from, EI: 1e7 }], supports, hinges: [] };
  const own = cases.map(({ loads }) => loads.flatMap((load) => clipped(load, from, to, from)));
  const left = samePlace(support.x, span.from);
  return solveBeam(beam, own).responses.map(({ restraints }) => (left ? at(restraints, 0) : -at(restraints, 1)));
}
