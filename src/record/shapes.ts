import { evenly } from '../calc/lists.js';
import type { DrawingFigure, Drawn, Point, Stroke } from './figures.js';

/** Shorthands for what drawings are made of. */

export function box(left: number, bottom: number, right: number, top: number): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

/** Part of a circle between two angles, counted in quarter turns. */
export function arc([x, y]: Point, r: number, from: number, to: number): Point[] {
  const angles = evenly(from, to, 12).map((turns) => (turns * Math.PI) / 2);
  return angles.map((angle) => [x + r * Math.cos(angle), y + r * Math.sin(angle)]);
}

export function line(pen: Stroke | undefined, ...points: Point[]): Drawn {
  return { kind: 'line', points, pen };
}

export function area(fill: 'light' | 'dark' | undefined, pen: Stroke | undefined, ...points: Point[]): Drawn {
  return { kind: 'area', points, fill, pen };
}

export function circle(fill: 'light' | 'dark' | undefined, pen: Stroke | undefined, at: Point, radius: number): Drawn {
  return { kind: 'circle', at, radius, fill, pen };
}

export function label(at: Point, text: string): Drawn {
  return { kind: 'text', at, text };
}

export function mark(at: Point, text?: string, look?: 'hollow'): Drawn {
  return { kind: 'mark', at, text, hollow: look === 'hollow' };
}

export function chain(side: 'above' | 'below' | 'left' | 'right', stations: readonly number[], clear?: number): Drawn {
  return { kind: 'chain', side, stations, clear };
}

export function arrow(at: Point, direction: Point, text?: string, length?: number): Drawn {
  return { kind: 'arrow', at, direction, text, length };
}

/** A short arrow that starts at its place. */
export function pull(at: Point, direction: Point, text: string): Drawn {
  return { kind: 'arrow', at, direction, text, pulling: true, length: 6 };
}

export function drawing(frame: Omit<DrawingFigure, 'kind' | 'items'>, items: readonly Drawn[]): DrawingFigure {
  return { kind: 'drawing', ...frame, items };
}
