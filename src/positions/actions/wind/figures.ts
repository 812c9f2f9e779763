import { unique } from '../../../calc/lists.js';
import type { Range } from '../../../codes/en1991/zones.js';
import { inPlan } from '../../../loads/wind/cases.js';
import type { WindDirection } from '../../../loads/wind/field.js';
import type { Surface } from '../../../loads/wind/surfaces.js';
import type { Drawn, Figure } from '../../../record/figures.js';
import { area, arrow, box, chain, drawing, label, line } from '../../../record/shapes.js';

function zonesDrawn(zones: readonly { zone: string; x: Range; y: Range }[], side: 'left' | 'right' = 'right'): Drawn[] {
  const stations = (axis: 'x' | 'y'): number[] => {
    const all = zones.flatMap((each) => each[axis].map((value) => Number(value.toFixed(6))));
    return unique(all).sort((one, other) => one - other);
  };
  const fill = (zone: string) => (/^[AFJ]/.test(zone) ? 'light' : undefined);
  return [
    ...zones.map(({ zone, x, y }) => area(fill(zone), 'thin', ...box(x[0], y[0], x[1], y[1]))),
    ...zones.map(({ zone, x, y }) => label([(x[0] + x[1]) / 2, (y[0] + y[1]) / 2], zone)),
    chain('above', stations('x')),
    chain(side, stations('y')),
  ];
}

export function wallFigure({ patches, extent }: Surface, h: number): Figure {
  const items = zonesDrawn(patches.map(({ zone, along, across }) => ({ zone, x: along, y: across })));
  items.push(arrow([-extent.d / 50, h / 2], [1, 0], 'Wind'));
  const caption = ['Seitenwand als umschriebenes Rechteck; Luvwand D, Leewand E'];
  return drawing({ height: 30, caption }, items);
}

export function roofFigure({ patches, extent: { b, d } }: Surface, direction: WindDirection, ridge: boolean): Figure {
  const items = zonesDrawn(
    patches.map((patch) => ({ zone: patch.zone, ...inPlan(patch, direction, d) })),
    direction === '-x' ? 'left' : 'right',
  );
  const alongX = direction.endsWith('x');
  const [l_x, l_y] = alongX ? [d, b] : [b, d];
  if (ridge) items.unshift(line('dashed', [l_x / 2, 0], [l_x / 2, l_y]));
  const sign = direction.startsWith('+') ? 1 : -1;
  const start = sign > 0 ? -d / 50 : 1.02 * d;
  items.push(arrow(alongX ? [start, b / 2] : [b / 2, start], alongX ? [sign, 0] : [0, sign], `Wind ${direction}`));
  return drawing({ height: 75, caption: ['Draufsicht, x nach rechts, y nach oben'] }, items);
}
