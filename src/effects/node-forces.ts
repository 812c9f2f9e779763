import { Refusal } from '../calc/errors.js';
import { at, groupBy, product } from '../calc/lists.js';
import type { Quantity } from '../calc/quantity.js';
import type { Sheet } from '../calc/sheet.js';
import {
  type Combination,
  combinations,
  type Factors,
  factorOf,
  type Situation,
  type Term,
} from '../codes/en1990/combinations.js';
import { COMPONENTS, merged, type NodeLoad, type NodeValues } from '../loads/node.js';
import { corners } from '../mechanics/hull.js';
import { beginCombination, combined, type Forces, writeForce } from './forces.js';

/** Loads at one place that act together, with the factor on each. */
export interface NodeForces extends NodeValues {
  readonly situation: Situation;
  readonly shares: readonly { readonly load: NodeLoad; readonly factors: Factors }[];
}

const MOST_SETS = 200_000;

/**
 * Every combination, with each action both loading and relieving. `rules` replaces those of DIN EN 1990, for the
 * partial factors of geotechnics.
 */
export function combineNodeLoads(
  loads: readonly NodeLoad[],
  situation: Situation,
  rules?: readonly Combination[],
): NodeForces[] {
  const parts = merged(loads);
  const sets = new Map<string, NodeForces>();
  for (const combination of rules ?? combinations([...new Set(parts.map(({ action }) => action))], situation)) {
    const options = parts.map((load) => {
      const { loading, relieving } = combination.get(load.action) as Term;
      return (factorOf(loading) === factorOf(relieving) ? [loading] : [loading, relieving]).map((factors) => ({
        load,
        factors,
      }));
    });
    if (sets.size + options.reduce((count, { length }) => count * length, 1) > MOST_SETS) {
      throw new Refusal('Die Lasten dieser Position ergeben zu viele Kombinationen.', 'Einwirkungen zusammenfassen.', [
        'lasten',
      ]);
    }
    for (const all of product(options)) {
      const key = all.map(({ factors }) => factorOf(factors)).join();
      if (sets.has(key)) continue;
      const shares = all.filter(({ factors }) => factorOf(factors) !== 0);
      const set = { F: 0, H_x: 0, H_y: 0, M_x: 0, M_y: 0, situation, shares };
      for (const { load, factors } of shares) {
        const factor = factorOf(factors);
        for (const name of COMPONENTS) set[name] += factor * load.values[name];
      }
      sets.set(key, set);
    }
  }
  return [...sets.values()];
}

/** The sets among which a convex demand is greatest. With more than two components it only drops equal sets. */
export function outermost(sets: readonly NodeForces[]): NodeForces[] {
  const [one = 'F', other = 'F', third] = COMPONENTS.filter((name) => sets.some((set) => set[name] !== 0));
  if (!third) return corners(sets, (set) => [set[one], one === other ? 0 : set[other]]);
  return [...groupBy(sets, (set) => COMPONENTS.map((name) => set[name].toPrecision(10)).join()).values()].map((same) =>
    at(same, 0),
  );
}

function asForces({ situation, shares }: NodeForces, effect: (values: NodeValues) => number): Forces {
  return combined(
    situation,
    shares.map(({ load, factors }) => ({
      action: load.action,
      factors,
      where: load.part || undefined,
      M: effect(load.values),
      V: 0,
      N: 0,
    })),
  );
}

/** Begins the lines of the combination, for `{{> teile/kombination}}`. */
export function beginNodeCombination(sheet: Sheet, set: NodeForces, id?: string): void {
  if (!sheet.recording) return;
  beginCombination(
    sheet,
    asForces(set, () => 0),
    id,
  );
}

/** Prints an effect of the loads as the sum of its factored shares: letter `N` gives N_Ed = 1,35·N_k,G + … */
export function writeNodeForce(
  sheet: Sheet,
  set: NodeForces,
  letter: string,
  unit: string,
  effect: (values: NodeValues) => number,
): Quantity {
  return writeForce(sheet, asForces(set, effect), 'M', letter, unit);
}
