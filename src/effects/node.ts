import { COMPONENTS, type Component } from '../loads/load.js';
import type { Acting, Effect } from './acting.js';
import { Superposition } from './superposition.js';

/** Forces and moments at one place that act together. */
export type NodeForces = Acting<Component>;

export function nodeEffects(loads: readonly Effect<Component>[]): Superposition<Component> {
  return new Superposition(COMPONENTS, loads);
}
