/**
 * A straight beam in metres and newtons. x runs from its left end; loads and deflections are positive downwards,
 * applied moments clockwise, reactions upwards, sagging moments positive.
 */

/** Places closer than this are one place. */
export const SAME_PLACE = 1e-7;

export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly EI: number;
}

/** Spring stiffnesses; infinity is rigid. */
export interface Support {
  readonly x: number;
  readonly vertical: number;
  readonly rotational: number;
}

export interface Beam {
  /** Spans and cantilevers, left to right without gaps. */
  readonly segments: readonly Segment[];
  readonly supports: readonly Support[];
  /** Never at an end of the beam, nor at a support that restrains rotation. */
  readonly hinges: readonly number[];
}

export type BeamLoad =
  | { readonly kind: 'line'; readonly from: number; readonly to: number; readonly start: number; readonly end: number }
  | { readonly kind: 'force' | 'moment'; readonly x: number; readonly value: number };

export function samePlace(a: number, b: number): boolean {
  return Math.abs(a - b) < SAME_PLACE;
}

/** The part of a load between two places, measured from `origin`. */
export function clipped(load: BeamLoad, from: number, to: number, origin = 0): BeamLoad[] {
  if (load.kind !== 'line') return load.x > from && load.x < to ? [{ ...load, x: load.x - origin }] : [];
  const [left, right, rise] = [Math.max(from, load.from), Math.min(to, load.to), load.end - load.start];
  const height = (x: number): number => load.start + (rise * (x - load.from)) / (load.to - load.from);
  if (right - left < SAME_PLACE) return [];
  return [{ kind: 'line', from: left - origin, to: right - origin, start: height(left), end: height(right) }];
}

/** Ascending, each place once. */
export function distinctPlaces(places: readonly number[]): number[] {
  return places
    .toSorted((a, b) => a - b)
    .filter((x, index, all) => index === 0 || !samePlace(x, all[index - 1] as number));
}

/** The stretch of the beam that can move without bending, if there is one. */
export function findMechanism(beam: Beam): { from: number; to: number } | undefined {
  const ends = distinctPlaces([0, ...beam.hinges, beam.segments.at(-1)?.to ?? 0]);
  const bodies = ends.slice(1).map((to, index) => ({ from: ends[index] as number, to, held: false }));
  for (let progress = true; progress; ) {
    progress = false;
    for (const [index, body] of bodies.entries()) {
      if (body.held) continue;
      const own = beam.supports.filter(({ x }) => x > body.from - SAME_PLACE && x < body.to + SAME_PLACE);
      const points = own.map(({ x }) => x);
      if (bodies[index - 1]?.held) points.push(body.from);
      if (bodies[index + 1]?.held) points.push(body.to);
      body.held = distinctPlaces(points).length >= 2 || own.some(({ rotational }) => rotational > 0);
      progress ||= body.held;
    }
  }
  const first = bodies.findIndex(({ held }) => !held);
  const loose = bodies[first];
  if (!loose) return undefined;
  const next = bodies.slice(first).find(({ held }) => held);
  return { from: loose.from, to: next?.from ?? (ends.at(-1) as number) };
}
