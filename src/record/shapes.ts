import type { Drawn, Point, Stroke } from './figures.js';

/** Shorthands for what drawings are made of. */

export function box(left: number, bottom: number, right: number, top: number): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

export function line(pen: Stroke | undefined, ...points: Point[]): Drawn {
  return { kind: 'line', points, pen };
}

export function area(fill: 'light' | 'dark' | undefined, pen: Stroke | undefined, ...points: Point[]): Drawn {
  return { kind: 'area', points, fill, pen };
}

export function chain(side: 'above' | 'below' | 'left' | 'right', stations: readonly number[], clear?: number): Drawn {
  return { kind: 'chain', side, stations, clear };
}

export function arrow(at: Point, direction: Point, text?: string, length?: number): Drawn {
  return { kind: 'arrow', at, direction, text, length };
}
