import { maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { factorOf, type Situation } from '../../../codes/en1990/combinations.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { beginCombination, combinationText, writeSum } from '../../../effects/sums.js';
import type { NodeLoad } from '../../../loads/node.js';
import { type StrutForces, strutForces } from '../../../mechanics/beam/strut.js';
import { type Loading, RESTRAINTS } from './loading.js';
import type { Axis, Direction, Member } from './member.js';

/** A force as a magnitude, with what each load adds to it in that sense. */
export interface Effect {
  readonly value: number;
  of(load: NodeLoad): number;
}

/** First-order forces in one plane. */
export interface Bending {
  /** The greatest moment, at `z` below the head. */
  readonly M: Effect;
  readonly z: number;
  /** At the end further from it, with its sign relative to `M`. */
  readonly other: Effect;
  readonly V: Effect;
  readonly lateral: boolean;
}

/** One combination. Compression is positive. */
export interface Case {
  readonly set: NodeForces;
  readonly N: Effect;
  readonly planes: Readonly<Partial<Record<Axis, Bending>>>;
  readonly weightless: boolean;
}

function bendingOf(set: NodeForces, loading: Loading, { axis, support }: Direction, l: number): Bending {
  const all = { H: 0, M: 0, q_head: 0, q_foot: 0 };
  for (const { load, factors } of set.shares) {
    const own = loading.inPlane(load, axis);
    for (const key of ['H', 'M', 'q_head', 'q_foot'] as const) all[key] += factorOf(factors) * own[key];
  }
  const forces = strutForces(RESTRAINTS[support], l, all);
  const effect = (kind: keyof Omit<StrutForces, 'stations'>, z: number, sense = z): Effect => {
    const sign = forces[kind](sense) < 0 ? -1 : 1;
    return {
      value: sign * forces[kind](z) + 0,
      of: (load) => sign * strutForces(RESTRAINTS[support], l, loading.inPlane(load, axis))[kind](z),
    };
  };
  const [z = 0, cut = 0] = [forces.M, forces.V].map((force) => maxBy(forces.stations, (at) => Math.abs(force(at))));
  return {
    M: effect('M', z),
    z,
    other: effect('M', z > l / 2 ? 0 : l, z),
    V: effect('V', cut),
    lateral: all.q_head !== 0 || all.q_foot !== 0,
  };
}

/**
 * The whole own weight is taken with the greatest moment. Since compression can help, a member that is bent or
 * lifted is also checked without any of it.
 */
export function casesOf({ directions, l }: Member, loading: Loading, situation: Situation): Case[] {
  const cases = (loads: readonly NodeLoad[], weightless: boolean): Case[] =>
    nodeEffects(loads)
      .candidates(situation)
      .map((set) => ({
        set,
        weightless,
        N: { value: set.F, of: ({ values }) => values.F },
        planes: Object.fromEntries(
          directions.map((direction) => [direction.axis, bendingOf(set, loading, direction, l.value)]),
        ),
      }));
  const { loads, weight } = loading;
  const full = cases(weight ? [weight, ...loads] : loads, false);
  const bare = weight && situation === 'GZT' && loads.length > 0 ? cases(loads, true) : [];
  const relevant = ({ N, planes }: Case): boolean => N.value < 0 || Object.values(planes).some(({ M }) => M.value > 0);
  return [...full, ...bare.filter(relevant)].sort((a, b) => b.N.value - a.N.value);
}

export function inPlane({ planes }: Case, { axis }: Direction): Bending {
  return planes[axis] as Bending;
}

/** For searches only: its shares stay as they were. */
export function scaled(item: Case, factor: number): Case {
  const times = (effect: Effect): Effect => ({ ...effect, value: factor * effect.value });
  const planes = Object.entries(item.planes).map(([axis, own]) => [
    axis,
    { ...own, M: times(own.M), other: times(own.other) },
  ]);
  return { ...item, N: times(item.N), planes: Object.fromEntries(planes) };
}

export function caseText({ set, weightless }: Case): string {
  return `${combinationText(set)}${weightless ? ', ohne Eigengewicht' : ''}`;
}

export function placeText(z: number, l: Quantity): string {
  if (z === 0) return 'am Kopf';
  return z === l.value ? 'am Fuß' : `${fromBase('z', z, 'm')} unter dem Kopf`;
}

export function beginCase(sheet: Sheet, item: Case): void {
  if (!sheet.recording) return;
  beginCombination(sheet, item.set);
  sheet.facts.ohneEigengewicht = item.weightless;
}

/** Prints a force as the sum of its factored shares. */
export function writeEffect(sheet: Sheet, { set }: Case, symbol: string, effect: Effect): Quantity {
  if (!sheet.recording) return fromBase(symbol, effect.value, symbol.startsWith('M') ? 'kNm' : 'kN');
  return writeSum(sheet, set, symbol, symbol.startsWith('M') ? 'kNm' : 'kN', effect.of, true);
}
