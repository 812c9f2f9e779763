import type { Section } from '../../codes/en1993/sections.js';
import type { DrawingFigure, Drawn, Point } from '../../record/figures.js';
import { arc, area, chain, drawing, label, line } from '../../record/shapes.js';

/** The closed outline of which the upper right quarter is given, anticlockwise. */
function mirrored(quarter: readonly Point[]): Point[] {
  const half = [...quarter, ...quarter.toReversed().map(([x, y]): Point => [-x, y])];
  return [...half, ...half.map(([x, y]): Point => [-x, -y]), ...quarter.slice(0, 1)];
}

function outline({ shape }: Section): Drawn {
  const [x, y] = [shape.b / 2, shape.h / 2];
  if (shape.kind === 'I') {
    const { tw, tf, r } = shape;
    return area('dark', 'thin', ...mirrored([...arc([tw / 2 + r, y - tf - r], r, 2, 1), [x, y - tf], [x, y]]));
  }
  const { t } = shape;
  const [outer, inner] = shape.kind === 'box' ? [shape.outer, shape.inner] : [x, x - t];
  const outside = mirrored(arc([x - outer, y - outer], outer, 0, 1));
  const inside = mirrored(arc([x - t - inner, y - t - inner], inner, 0, 1));
  return area('dark', 'hair', ...outside, ...inside.toReversed());
}

export function sectionFigure(section: Section): DrawingFigure {
  const [x, y] = [section.shape.b / 2, section.shape.h / 2];
  const over = 0.2 * Math.max(x, y);
  return drawing({ unit: 'cm', height: 42, caption: [section.name] }, [
    outline(section),
    line('guide', [-x - over, 0], [x + over, 0]),
    line('guide', [0, -y - over], [0, y + over]),
    label([x + over, 0], 'y'),
    label([0, -y - over], 'z'),
    chain('above', [-x, x]),
    chain('left', [-y, y]),
  ]);
}
