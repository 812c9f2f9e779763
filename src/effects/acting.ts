import type { Quantity } from '../calc/quantity.js';
import type { Sheet } from '../calc/sheet.js';
import { type Action, isPermanent } from '../codes/en1990/actions.js';
import { type Factors, factorOf, type Situation } from '../codes/en1990/combinations.js';
import type { LoadCase } from '../loads/load.js';

/** Forces, moments or deflections by name, in metres and newtons. */
export type Values<K extends string> = Readonly<Record<K, number>>;

/** What one load case does, as characteristic values. */
export interface Effect<K extends string> extends LoadCase {
  readonly values: Values<K>;
}

/** What one load case adds to a combination. */
export interface Share<K extends string> {
  readonly load: Effect<K>;
  readonly factors: Factors;
}

export interface Combined<K extends string> {
  readonly situation: Situation;
  readonly shares: readonly Share<K>[];
  /** Where they act, from the left end of the span. */
  readonly x?: number | undefined;
  /** The user gave the combined values, so there are no shares. */
  readonly typed?: Partial<Record<K, Quantity>>;
  /** For a value that is not the elastic one: the elastic forces, and the lines that lead from them to it. */
  readonly revised?: { readonly of: Acting<K>; write(sheet: Sheet, elastic: Quantity): Quantity };
}

/** Forces that act together, with the factor on each load case. */
export type Acting<K extends string> = Values<K> & Combined<K>;

/** One of the values, or anything else that is linear in the loads. */
export type Linear<K extends string> = K | ((load: Effect<K>) => number);

/** The forces at one place or in one stretch, over all combinations. It is all that a design knows of the system. */
export interface Effects<K extends string> {
  /** Where something linear is largest, or with `sense` −1 smallest. */
  extreme(of: Linear<K>, situation: Situation, sense?: 1 | -1): Acting<K>;
  /** For checks that are not linear: sets among which the worst is found. */
  candidates(situation: Situation): readonly Acting<K>[];
}

/** The forces in the section of a beam or strip. */
export const SECTION_KEYS = ['M', 'V', 'N'] as const;
export type SectionKey = (typeof SECTION_KEYS)[number];
export type Forces = Acting<SectionKey>;

export function effectOf<K extends string>(load: Effect<K>, of: Linear<K>): number {
  return typeof of === 'string' ? load.values[of] : of(load);
}

/** The factored sum. What cancels but for the noise of binary arithmetic is zero. */
export function sumOf<K extends string>({ shares }: Pick<Combined<K>, 'shares'>, of: Linear<K>): number {
  let value = 0;
  let size = 0;
  for (const { load, factors } of shares) {
    const term = factorOf(factors) * effectOf(load, of);
    value += term;
    size += Math.abs(term);
  }
  return Math.abs(value) < 1e-11 * size ? 0 : value;
}

export function actionsOf<K extends string>({ shares }: Combined<K>): Action[] {
  return shares.map(({ load }) => load.action);
}

export function isPermanentOnly<K extends string>({ shares }: Combined<K>): boolean {
  return shares.every(({ load }) => isPermanent(load.action));
}

export function combined<K extends string>(
  keys: readonly K[],
  situation: Situation,
  shares: readonly Share<K>[],
  x?: number,
): Acting<K> {
  const all: Combined<K> = { situation, shares, x };
  for (const key of keys) (all as Record<K, number>)[key] = sumOf(all, key);
  return all as Acting<K>;
}

/** The same combination, with other effects of its load cases. */
export function recombined<From extends string, K extends string>(
  keys: readonly K[],
  { situation, shares, x }: Combined<From>,
  values: (load: Effect<From>) => Values<K>,
): Acting<K> {
  const own = shares.map(({ load, factors }) => ({ load: { ...load, values: values(load) }, factors }));
  return combined(keys, situation, own, x);
}
