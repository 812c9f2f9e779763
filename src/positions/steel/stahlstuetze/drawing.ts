import type { Axis } from '../../../codes/en1993/steel.js';
import { DIRECTIONS } from '../../../design/steel/column.js';
import type { DrawingFigure } from '../../../record/figures.js';
import { area, arrow, box, chain, drawing, line } from '../../../record/shapes.js';
import type { Strut, StrutLoad } from '../../../systems/strut/statics.js';

/** The system in one plane, with the kinds of load that act in it, in their positive sense. */
export function columnFigure({ l, restraints }: Strut, loads: readonly StrutLoad[], axis: Axis): DrawingFigure {
  const [direction, u] = [DIRECTIONS[axis], l / 16];
  const has = (key: 'H' | 'M'): boolean => loads.some(({ values }) => values[`${key}_${direction}`] !== 0);
  const items = [line('bold', [0, 0], [0, l]), arrow([0, l], [0, -1], 'F'), chain('right', [0, l], 4)];
  if (restraints[direction] === 'cantilever') items.push(area('dark', undefined, ...box(-1.5 * u, 0, 1.5 * u, -u / 2)));
  else
    items.push(
      area('light', undefined, [0, 0], [0.6 * u, -u], [-0.6 * u, -u]),
      area('light', undefined, [0, l], [u, l + 0.6 * u], [u, l - 0.6 * u]),
      line(undefined, [1.3 * u, l + 0.8 * u], [1.3 * u, l - 0.8 * u]),
    );
  if (has('H')) items.push(arrow([0, l], [1, 0], `H ${direction}`));
  if (has('M')) items.push({ kind: 'moment', at: [0, l], clockwise: true, text: `M ${direction}` });
  if (loads.some(({ across }) => across?.[direction].head))
    for (let step = 1; step < 8; step += 1)
      items.push(arrow([0, (l * step) / 8], [1, 0], step === 4 ? 'q' : undefined, 5));
  return drawing({ height: 45, caption: [`Richtung ${direction}: Biegung um die Achse ${axis}`] }, items);
}
