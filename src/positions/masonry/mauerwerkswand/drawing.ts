import type { Wall } from '../../../codes/en1996/wall.js';
import type { DrawingFigure } from '../../../record/figures.js';
import { area, arrow, box, chain, line } from '../../../record/shapes.js';
import type { Input } from './schema.js';

/** The floors are drawn for orientation only. */
const FLOOR = { depth: 0.18, reach: 0.9 };

/** The vertical section, with the outside on the left. */
export function wallSection(wall: Wall, { erddruck, wind }: Input): DrawingFigure {
  const [t, h, a] = [wall.t.value, wall.h.value, wall.a.value];
  const left = wall.endSupport || wall.outer ? t - a : -FLOOR.reach;
  const right = t + FLOOR.reach;
  const h_e = erddruck?.h_e.value;
  const items = [
    area('dark', undefined, ...box(0, 0, t, h)),
    area('light', undefined, ...box(left, h, right, h + FLOOR.depth)),
    area('light', undefined, ...box(Math.min(left, 0), -FLOOR.depth, right, 0)),
    arrow([t - a / 2, h + FLOOR.depth], [0, -1], 'n', 7),
    chain('below', [0, t]),
    chain('right', [0, h]),
  ];
  if (h_e !== undefined) {
    items.push(
      line('medium', [-FLOOR.reach, h_e], [0, h_e]),
      { kind: 'text', at: [-FLOOR.reach / 2, h_e + 0.15], text: 'Gelände' },
      arrow([0, h_e / 3], [1, 0], 'Erddruck', 8),
      chain('left', [0, h_e], 6),
    );
  }
  if (wind) items.push(arrow([0, (h + Math.min(h_e ?? 0, h)) / 2], [1, 0], 'Wind', 8));
  return { kind: 'drawing', items, height: 62, unit: 'cm' };
}
