import { at, groupBy } from '../../../calc/lists.js';
import type { NodeForces } from '../../../effects/node.js';
import { type Brief, weightFactor } from './model.js';

/** Whatever the depth, the first tips the base and bends the joint at least as much as the second. */
function outweighs(one: NodeForces, other: NodeForces): boolean {
  return (['x', 'y'] as const).every((axis) => {
    const [M, H] = [`M_${axis}`, `H_${axis}`] as const;
    return one[M] * one[H] >= 0 && Math.abs(one[M]) >= Math.abs(other[M]) && Math.abs(one[H]) >= Math.abs(other[H]);
  });
}

/**
 * The sets that can govern the concrete, in their order. In a symmetric footing under one vertical load, every demand
 * grows with the size of the moments.
 */
export function contendersOf(brief: Brief, sets: readonly NodeForces[]): NodeForces[] {
  if (at(brief.sides, 0).offset?.value) return [...sets];
  const kept = new Set<NodeForces>();
  for (const same of groupBy(sets, (set) => `${set.F} ${weightFactor(brief, set)}`).values()) {
    let front: NodeForces[] = [];
    for (const set of same)
      if (!front.some((each) => outweighs(each, set))) front = [...front.filter((each) => !outweighs(set, each)), set];
    for (const set of front) kept.add(set);
  }
  return sets.filter((set) => kept.has(set));
}
