import { at, sum } from '../../calc/lists.js';
import { cross, distance, liesOn, meeting, type Vector, type WallSegment } from './thin-walled.js';

const TOUCH = 2e-3;

function joint(one: WallSegment, other: WallSegment): Vector | undefined {
  const candidates = [one.from, one.to, other.from, other.to, meeting(one, other)];
  return candidates.find((point) => liesOn(point, one, TOUCH) && liesOn(point, other, TOUCH));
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
