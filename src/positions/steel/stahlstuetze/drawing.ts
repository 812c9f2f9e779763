import type { Axis } from '../../../codes/en1993/steel.js';
import type { NodeLoad } from '../../../loads/node.js';
import type { DrawingFigure, Drawn } from '../../../record/figures.js';
import { DIRECTIONS, type Statics } from './loading.js';
import { isCantilever } from './schema.js';

/** The system in one plane, with the kinds of load that act in it, in their positive sense. */
export function columnFigure(statics: Statics, loads: readonly NodeLoad[], axis: Axis): DrawingFigure {
  const { l, input } = statics;
  const direction = DIRECTIONS[axis];
  const u = l / 16;
  const has = (key: 'H' | 'M'): boolean => loads.some(({ values }) => values[`${key}_${direction}`] !== 0);
  const items: Drawn[] = [
    {
      kind: 'line',
      points: [
        [0, 0],
        [0, l],
      ],
      pen: 'bold',
    },
    { kind: 'arrow', at: [0, l], direction: [0, -1], text: 'F' },
    { kind: 'chain', side: 'right', stations: [0, l], clear: 4 },
  ];
  if (isCantilever(input))
    items.push({
      kind: 'area',
      points: [
        [-1.5 * u, 0],
        [1.5 * u, 0],
        [1.5 * u, -u / 2],
        [-1.5 * u, -u / 2],
      ],
      fill: 'dark',
    });
  else {
    items.push(
      {
        kind: 'area',
        points: [
          [0, 0],
          [0.6 * u, -u],
          [-0.6 * u, -u],
        ],
        fill: 'light',
      },
      {
        kind: 'area',
        points: [
          [0, l],
          [u, l + 0.6 * u],
          [u, l - 0.6 * u],
        ],
        fill: 'light',
      },
      {
        kind: 'line',
        points: [
          [1.3 * u, l + 0.8 * u],
          [1.3 * u, l - 0.8 * u],
        ],
      },
    );
  }
  if (has('H')) items.push({ kind: 'arrow', at: [0, l], direction: [1, 0], text: `H ${direction}` });
  if (has('M')) items.push({ kind: 'moment', at: [0, l], clockwise: true, text: `M ${direction}` });
  if (loads.some((load) => statics.of(load, axis).q !== 0)) {
    for (let step = 1; step < 8; step += 1)
      items.push({
        kind: 'arrow',
        at: [0, (l * step) / 8],
        direction: [1, 0],
        length: 5,
        text: step === 4 ? 'q' : undefined,
      });
  }
  return { kind: 'drawing', items, height: 45, caption: [`Richtung ${direction}: Biegung um die Achse ${axis}`] };
}
