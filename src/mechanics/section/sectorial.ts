import { at, sum } from '../../calc/lists.js';
import { cross, distance, type Vector, type WallSegment } from './thin-walled.js';

const TOUCH = 2e-3;

function liesOn(point: Vector, { from, to }: WallSegment): boolean {
  const length = distance(from, to);
  const reach = Math.max(distance(from, point), distance(to, point));
  return Math.abs(cross(to, point, from)) < TOUCH * length && reach < length + TOUCH;
}

function joint(one: WallSegment, other: WallSegment): Vector | undefined {
  const [a, b] = [cross(other.to, one.from, other.from), cross(other.to, one.to, other.from)];
  const along = (axis: 0 | 1): number => one.from[axis] + (a / (a - b)) * (one.to[axis] - one.from[axis]);
  const candidates: Vector[] = [one.from, one.to, other.from, other.to, [along(0), along(1)]];
  return candidates.find((point) => liesOn(point, one) && liesOn(point, other));
}

/** The sectorial coordinate about `pole`, with mean zero, at both ends of each wall of a connected open section. */
export function sectorialCoordinates(segments: readonly WallSegment[], pole: Vector): [number, number][] {
  const starts = new Map([[at(segments, 0), 0]]);
  for (const [known, start] of starts) {
    for (const next of segments) {
      const point = starts.has(next) ? undefined : joint(known, next);
      if (point) starts.set(next, start + cross(known.from, point, pole) + cross(point, next.from, pole));
    }
  }
  const walls = segments.map((segment) => {
    const start = starts.get(segment) ?? Number.NaN;
    const area = distance(segment.from, segment.to) * segment.t;
    return { start, end: start + cross(segment.from, segment.to, pole), area };
  });
  const mean =
    sum(walls.map(({ start, end, area }) => (area * (start + end)) / 2)) / sum(walls.map(({ area }) => area));
  return walls.map(({ start, end }) => [start - mean, end - mean]);
}
