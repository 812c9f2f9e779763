import { at } from '../../calc/lists.js';
import type { Point } from '../../record/figures.js';
import { box } from '../../record/shapes.js';

/** On paper, lengths are in millimetres and y points down. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export type ToPaper = (point: Point) => Point;

export function boxAround([x, y]: Point, halfWidth: number, halfHeight: number = halfWidth): Box {
  return { left: x - halfWidth, top: y - halfHeight, right: x + halfWidth, bottom: y + halfHeight };
}

/** Clockwise from the top left. */
export function corners({ left, top, right, bottom }: Box): Point[] {
  return box(left, top, right, bottom);
}

export function grown(box: Box, dx: number, dy: number = dx): Box {
  return { left: box.left - dx, top: box.top - dy, right: box.right + dx, bottom: box.bottom + dy };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The largest of any number of values, and at least zero. */
export function largest(values: readonly number[]): number {
  return values.reduce((most, value) => Math.max(most, value), 0);
}

/** Whether the straight line between two points passes through a box. */
export function crosses([x1, y1]: Point, [x2, y2]: Point, box: Box): boolean {
  if (Math.max(x1, x2) <= box.left || Math.min(x1, x2) >= box.right) return false;
  if (Math.max(y1, y2) <= box.top || Math.min(y1, y2) >= box.bottom) return false;
  const [dx, dy] = [x2 - x1, y2 - y1];
  const offset = dx * (box.top + box.bottom - 2 * y1) - dy * (box.left + box.right - 2 * x1);
  return Math.abs(offset) <= Math.abs(dx) * (box.bottom - box.top) + Math.abs(dy) * (box.right - box.left);
}

/** Points from one angle to another (radians, clockwise from the right); a changing radius makes a spiral. */
export function arc([x, y]: Point, from: number, to: number, radius: number, endRadius: number = radius): Point[] {
  const steps = Math.ceil(Math.abs(to - from) / 0.35);
  return Array.from({ length: steps + 1 }, (_, step): Point => {
    const angle = from + ((to - from) * step) / steps;
    const distance = radius + ((endRadius - radius) * step) / steps;
    return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
  });
}

function distanceToSegment([x, y]: Point, [x1, y1]: Point, [x2, y2]: Point): number {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const share = clamp(((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(x - x1 - share * dx, y - y1 - share * dy);
}

/** A polyline without the points that change its course by less than `tolerance` (Douglas-Peucker). */
export function simplified(points: readonly Point[], tolerance: number): Point[] {
  const kept = new Set([0, points.length - 1]);
  const open: [number, number][] = [[0, points.length - 1]];
  for (const [first, last] of open) {
    let [farthest, most] = [first, tolerance];
    for (let index = first + 1; index < last; index++) {
      const distance = distanceToSegment(at(points, index), at(points, first), at(points, last));
      if (!(distance <= most)) [farthest, most] = [index, distance];
    }
    if (farthest === first) continue;
    kept.add(farthest);
    open.push([first, farthest], [farthest, last]);
  }
  return points.filter((_, index) => kept.has(index));
}
