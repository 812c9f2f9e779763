import { maxBy, remembered } from '../calc/lists.js';
import type { Situation } from '../codes/en1990/combinations.js';
import type { Acting } from './acting.js';
import type { Superposition } from './superposition.js';
/** How hard a set of forces works something. Larger is worse. */
export type Demand<K extends string> = ((acting: Acting<K>) => number) & { readonly convex?: boolean };

/** Marks a demand that is greatest at a corner. */
export function convex<K extends string>(demand: Demand<K>): Demand<K> {
  return Object.assign(demand, { convex: true });
}

/** Up to this many candidates are all suspected from the start. */
const FEW = 32;

/** For a choice that is costly to try: it is made for a few sets of forces, and then held against all. */
export class Suspects<K extends string> {
  /** The candidates, and what has been found beside them. */
  readonly all: Acting<K>[];
  private readonly taken: Set<Acting<K>>;
  private readonly known = new WeakMap<Demand<K>, Map<Acting<K>, number>>();

  /** `keep` drops candidates that cannot govern. */
  constructor(
    private readonly lots: readonly Superposition<K>[],
    private readonly situation: Situation,
    keep = (sets: Acting<K>[]) => sets,
  ) {
    this.all = keep(lots.flatMap((lot) => lot.candidates(situation)));
    this.taken = new Set(this.all.length > FEW ? this.all.slice(0, 1) : this.all);
  }

  /** In the order of the candidates. */
  get sets(): Acting<K>[] {
    return this.all.filter((set) => this.taken.has(set));
  }

  /** Takes in the set that governs each demand, and says whether any is new. Only a `thorough` look goes beyond the candidates. */
  widen(demands: readonly Demand<K>[], thorough: boolean): boolean {
    const before = this.taken.size;
    for (const demand of demands) {
      const exact = ['all', demand.convex && 'corners'];
      const open = thorough ? this.lots.filter((lot) => !exact.includes(lot.coverage(this.situation))) : [];
      if (open.length === 0 && this.taken.size === this.all.length) continue;
      const known = remembered(this.known, demand, () => new Map<Acting<K>, number>());
      const once = (set: Acting<K>): number => remembered(known, set, demand);
      const beyond = open.flatMap((lot) => lot.candidates(this.situation, (set) => new Map([['', once(set)]])));
      const worst = maxBy([...this.all, ...beyond], once);
      if (!this.all.includes(worst)) this.all.push(worst);
      this.taken.add(worst);
    }
    return this.taken.size > before;
  }
}
