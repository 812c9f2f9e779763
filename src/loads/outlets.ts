import { type Action, isPermanent } from '../codes/en1990/actions.js';
import type { Place } from '../record/protocol.js';

/** The characteristic value of one action, in metres and newtons. They differ where it can stand in several ways. */
export interface Passed {
  readonly action: Action;
  readonly max: number;
  readonly min: number;
}

/** In metres. */
export type Sway = Readonly<Record<'x' | 'y', number>>;

/** A support, surface or foot whose load another position can take with `aus`; `id` is its name after `lager`. */
export interface Outlet extends Place {
  /** Of the forces; a moment has a metre more. */
  readonly unit: 'kN' | 'kN/m' | 'kN/m²';
  /** Downwards; for wind, onto the surface. */
  readonly vertical: readonly Passed[];
  readonly horizontal?: readonly Passed[];
  /** On what lies below, in the sense in which a positive horizontal force tips it. */
  readonly moment?: readonly Passed[];
  /**
   * Under a sway member: the eccentricity from imperfection and second order that `moment` lacks. It acts on the
   * vertical load in either sense; x is the plane of `moment`.
   */
  readonly sway?: Sway | undefined;
  /** The load is a mean along an edge; this factor gives the uniform load with the same moment in a beam below. */
  readonly peak?: number | undefined;
  /** Of that edge, in metres. */
  readonly length?: number;
  /** On offer only: it is no gap in the load path if nothing takes it. */
  readonly optional?: boolean;
}

export function fixedLoad(action: Action, value: number): Passed {
  return { action, max: value, min: value };
}

/**
 * The ways in which an action can stand, as amounts that are each present or absent. A permanent action has one
 * value. Largest and smallest of a variable one may both be present: that lies between them, and is never worse.
 */
export function amountsOf({ action, max, min }: Passed): { value: number; lifting: boolean }[] {
  if (isPermanent(action) || max === min) return max === 0 ? [] : [{ value: max, lifting: false }];
  return [...(max > 0 ? [{ value: max, lifting: false }] : []), ...(min < 0 ? [{ value: min, lifting: max > 0 }] : [])];
}
