import type { Wall } from '../../../codes/en1996/wall.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import type { Input } from './schema.js';

/** The floors are drawn for orientation only. */
const FLOOR = { depth: 0.18, reach: 0.9 };

export function rectangle(left: number, bottom: number, right: number, top: number): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

function line(from: Point, to: Point): Drawn {
  return { kind: 'line', points: [from, to], pen: 'medium' };
}

/** The vertical section, with the outside on the left. */
export function wallSection(wall: Wall, { erddruck, wind }: Input): DrawingFigure {
  const [t, h, a] = [wall.t.value, wall.h.value, wall.a.value];
  const left = wall.endSupport || wall.outer ? t - a : -FLOOR.reach;
  const right = t + FLOOR.reach;
  const h_e = erddruck?.h_e.value;
  const items: Drawn[] = [
    { kind: 'area', points: rectangle(0, 0, t, h), fill: 'dark' },
    { kind: 'area', points: rectangle(left, h, right, h + FLOOR.depth), fill: 'light' },
    { kind: 'area', points: rectangle(Math.min(left, 0), -FLOOR.depth, right, 0), fill: 'light' },
    { kind: 'arrow', at: [t - a / 2, h + FLOOR.depth], direction: [0, -1], length: 7, text: 'n' },
    { kind: 'chain', side: 'below', stations: [0, t] },
    { kind: 'chain', side: 'right', stations: [0, h] },
  ];
  if (h_e !== undefined) {
    items.push(
      line([-FLOOR.reach, h_e], [0, h_e]),
      { kind: 'text', at: [-FLOOR.reach / 2, h_e + 0.15], text: 'Gelände' },
      { kind: 'arrow', at: [0, h_e / 3], direction: [1, 0], length: 8, text: 'Erddruck' },
      { kind: 'chain', side: 'left', stations: [0, h_e], clear: 6 },
    );
  }
  if (wind)
    items.push({ kind: 'arrow', at: [0, (h + Math.min(h_e ?? 0, h)) / 2], direction: [1, 0], length: 8, text: 'Wind' });
  return { kind: 'drawing', items, height: 62, unit: 'cm' };
}
