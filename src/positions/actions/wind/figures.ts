import { unique } from '../../../calc/lists.js';
import type { WindDirection } from '../../../loads/wind.js';
import type { Drawn, Figure } from '../../../record/figures.js';
import { rectangle } from '../schnee/figures.js';
import { inPlan } from './cases.js';
import type { Surface } from './surfaces.js';

type Range = readonly [number, number];

function zonesDrawn(zones: readonly { zone: string; x: Range; y: Range }[], side: 'left' | 'right' = 'right'): Drawn[] {
  const stations = (axis: 'x' | 'y') =>
    unique(zones.flatMap((each) => each[axis].map((value) => Number(value.toFixed(6))))).sort(
      (one, other) => one - other,
    );
  return [
    ...zones.map(
      ({ zone, x, y }): Drawn => ({
        kind: 'area',
        points: rectangle(x[0], y[0], x[1], y[1]),
        pen: 'thin',
        ...(/^[AFJ]/.test(zone) ? { fill: 'light' } : {}),
      }),
    ),
    ...zones.map(({ zone, x, y }): Drawn => ({ kind: 'text', at: [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2], text: zone })),
    { kind: 'chain', side: 'above', stations: stations('x') },
    { kind: 'chain', side, stations: stations('y') },
  ];
}

export function wallFigure({ patches, extent }: Surface, h: number): Figure {
  const items = zonesDrawn(patches.map(({ zone, along, across }) => ({ zone, x: along, y: across })));
  items.push({ kind: 'arrow', at: [-extent.d / 50, h / 2], direction: [1, 0], text: 'Wind' });
  return {
    kind: 'drawing',
    items,
    height: 30,
    caption: ['Seitenwand als umschriebenes Rechteck; Luvwand D, Leewand E'],
  };
}

export function roofFigure({ patches, extent: { b, d } }: Surface, direction: WindDirection, ridge: boolean): Figure {
  const items = zonesDrawn(
    patches.map((patch) => ({ zone: patch.zone, ...inPlan(patch, direction, d) })),
    direction === '-x' ? 'left' : 'right',
  );
  const alongX = direction.endsWith('x');
  const [l_x, l_y] = alongX ? [d, b] : [b, d];
  if (ridge)
    items.unshift({
      kind: 'line',
      points: [
        [l_x / 2, 0],
        [l_x / 2, l_y],
      ],
      pen: 'dashed',
    });
  const sign = direction.startsWith('+') ? 1 : -1;
  const start = sign > 0 ? -d / 50 : 1.02 * d;
  items.push({
    kind: 'arrow',
    at: alongX ? [start, b / 2] : [b / 2, start],
    direction: alongX ? [sign, 0] : [0, sign],
    text: `Wind ${direction}`,
  });
  return { kind: 'drawing', items, height: 75, caption: ['Draufsicht, x nach rechts, y nach oben'] };
}
