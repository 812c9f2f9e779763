import { fixed } from '../../../calc/digits.js';
import { maxBy, sum } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { barsText } from '../../../codes/en1992/bars.js';
import { liesWithin } from '../../../codes/en1997/stability.js';
import type { Design } from '../../../design/concrete/design.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { contactOf } from './cantilever.js';
import { combineWallLoads, type WallLoad } from './loads.js';
import type { Wall } from './wall.js';

/** The toe's edge is at x = 0, the underside of the base at y = 0. */
function sizes({ input, b, h_S }: Wall) {
  const front = input.sporn.value;
  return { front, back: front + input.h.value, width: b.value, slab: h_S.value, top: h_S.value + input.hoehe.value };
}

function body(wall: Wall): Drawn {
  const { front, back, width, slab, top } = sizes(wall);
  const points: Point[] = [
    [0, 0],
    [width, 0],
    [width, slab],
    [back, slab],
    [back, top],
    [front, top],
    [front, slab],
    [0, slab],
  ];
  return { kind: 'area', points, fill: 'light', pen: 'medium' };
}

function pressureText(value: number): string {
  return fixed(value / 1000, 1);
}

/** The section, with the active pressure behind the heel and the greatest characteristic pressure under the base. */
export function pressures(wall: Wall, loads: readonly WallLoad[]): DrawingFigure {
  const { input, soil, K_a, h_E } = wall;
  const { front, back, width, slab, top } = sizes(wall);
  const q = sum(wall.imposed.map((load) => load.q?.value ?? 0));
  const [upper, lower] = [K_a.value * q, K_a.value * (q + soil.gamma.value * h_E.value)];
  const [start, scale] = [width + 0.12 * top, (0.35 * top) / lower];
  const ground = (x: number): Point => [x, top + (x - back) * Math.tan(soil.beta?.value ?? 0)];
  const depth = input.einbindetiefe.value;
  const items: Drawn[] = [
    body(wall),
    { kind: 'line', points: [ground(back), ground(start)], pen: 'medium' },
    {
      kind: 'line',
      points: [
        [-0.2 * top, depth],
        [depth > slab ? front : 0, depth],
      ],
      pen: 'medium',
    },
    { kind: 'line', points: [[width, slab], ground(width)], pen: 'dashed' },
    {
      kind: 'area',
      points: [
        [start, 0],
        [start + scale * lower, 0],
        [start + scale * upper, h_E.value],
        [start, h_E.value],
      ],
      pen: 'thin',
    },
    { kind: 'text', at: [start + scale * lower, 0], text: pressureText(lower) },
  ];
  for (const share of [0.1, 0.3, 0.5])
    items.push({ kind: 'arrow', at: [start, share * h_E.value], direction: [-1, 0], length: 6 });
  if (q > 0) {
    items.push({ kind: 'text', at: [start + scale * upper, h_E.value], text: pressureText(upper) });
    for (const share of [0.15, 0.5, 0.85]) {
      const text = share === 0.5 ? `q = ${pressureText(q)}` : undefined;
      items.push({ kind: 'arrow', at: ground(back + share * (width - back)), direction: [0, -1], length: 5, text });
    }
  }
  if (wall.imposed.some(({ H }) => H))
    items.push({ kind: 'arrow', at: [front, top], direction: [-1, 0], pulling: true, length: 6, text: 'H' });
  if (wall.imposed.some(({ M }) => M))
    items.push({ kind: 'moment', at: [(front + back) / 2, top], clockwise: false, text: 'M' });
  const sets = combineWallLoads(loads, 'rare');
  if (sets.every(({ F, M_x }) => liesWithin([{ b: wall.b, e: fromBase('e', Math.abs(M_x / F), 'm') }]))) {
    const peak = ({ at }: ReturnType<typeof contactOf>): number => Math.max(at(0), at(width));
    const contact = maxBy(
      sets.map((set) => contactOf(width, set)),
      peak,
    );
    const gap = -0.04 * top;
    const below = (x: number): Point => [x, gap - (0.22 * top * contact.at(x)) / peak(contact)];
    items.push({
      kind: 'area',
      points: [[contact.from, gap], [contact.to, gap], below(contact.to), below(contact.from)],
      pen: 'thin',
    });
    for (const x of [contact.from, contact.to])
      items.push({ kind: 'text', at: below(x), text: pressureText(contact.at(x)) });
  }
  items.push(
    { kind: 'chain', side: 'below', stations: [...(front > 0 ? [0] : []), front, back, width] },
    { kind: 'chain', side: 'left', stations: [0, slab, top] },
  );
  if (depth > 0) items.push({ kind: 'chain', side: 'left', stations: [0, depth] });
  return {
    kind: 'drawing',
    items,
    height: 80,
    caption: ['Aktiver Erddruck (waagerecht) und größter Sohldruck,', 'charakteristisch in kN/m²'],
  };
}

export function reinforcement(wall: Wall, { sections }: Design): DrawingFigure {
  const { front, back, width, slab, top } = sizes(wall);
  const items: Drawn[] = [body(wall)];
  for (const { zone, bars, profile, d } of sections.values()) {
    const c = profile.h.value - d.value;
    const [middle, heel] = [(slab + top) / 2, (back + width) / 2];
    const shapes: Record<string, { points: Point[]; at: Point; direction: Point }> = {
      erdseite: {
        points: [
          [back - c, top - c],
          [back - c, 1.5 * c],
          [c, 1.5 * c],
        ],
        at: [back - c, middle],
        direction: [-1, 0],
      },
      luftseite: {
        points: [
          [front + c, top - c],
          [front + c, 2 * c],
        ],
        at: [front + c, middle],
        direction: [1, 0],
      },
      oben: {
        points: [
          [c, slab - c],
          [width - c, slab - c],
        ],
        at: [heel, slab - c],
        direction: [0, -1],
      },
      unten: {
        points: [
          [c, c],
          [width - c, c],
        ],
        at: [heel, c],
        direction: [0, 1],
      },
    };
    const { points, at, direction } = shapes[zone.place.id] as (typeof shapes)[string];
    const text = `${barsText(bars.tension)}${bars.crosswise ? `, längs ${barsText(bars.crosswise)}` : ''}`;
    items.push({ kind: 'line', points, pen: 'bold' }, { kind: 'arrow', at, direction, length: 7, text });
  }
  return { kind: 'drawing', items, height: 70, caption: ['Bewehrungsschema, Erdseite rechts'] };
}
