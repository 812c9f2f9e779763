import type { Quantity } from '../../../calc/quantity.js';
import type { System } from '../../../effects/regions.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { area, box, chain } from '../../../record/shapes.js';

/** The rafter on its purlins, with its plan dimensions. */
export function elevation(plan: System, pitch: Quantity, depth: number, notch: number, fixed: number): DrawingFigure {
  const [tan, cos] = [Math.tan(pitch.value), Math.cos(pitch.value)];
  const on = (x: number, above = 0): Point => [x, x * tan + above / cos];
  const purlins = plan.supports.flatMap(({ id, x }, index): Drawn[] => {
    const [left, top, side] = [x - 0.03, (x - 0.03) * tan + notch / cos, 0.14];
    return [
      area('dark', 'thin', ...box(left, top, left + side, top - side)),
      { kind: 'text', at: [x + 0.25, top - 0.35], text: index === fixed ? `${id} (fest)` : id },
    ];
  });
  return {
    kind: 'drawing',
    height: 55,
    caption: [`Dachneigung ${pitch}; Maße im Grundriss`],
    items: [
      area('light', 'medium', on(0), on(plan.length), on(plan.length, depth), on(0, depth)),
      ...purlins,
      chain('below', [0, ...plan.spans.map(({ to }) => to)], 4),
      chain(
        'right',
        plan.supports.map(({ x }) => x * tan),
        6,
      ),
    ],
  };
}
