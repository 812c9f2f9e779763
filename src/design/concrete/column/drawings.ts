import { significant } from '../../../calc/digits.js';
import { at } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { PLAIN } from '../../../codes/annex/columns.js';
import { barsText } from '../../../codes/en1992/bars.js';
import { type PlainStrengths, plainReduction } from '../../../codes/en1992/plain-columns.js';
import { corners } from '../../../mechanics/hull.js';
import { ultimateState } from '../../../mechanics/section/interaction.js';
import type { ChartFigure, DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { type Cage, lawsOf } from './cage.js';
import type { Loading } from './loading.js';
import type { Direction, Member } from './member.js';

const kilo = ([M, N]: Point): Point => [M / 1000, N / 1000];

function chart(curve: readonly Point[], points: readonly Point[], governing?: Point): ChartFigure {
  const mark = ([x, y]: Point) => ({ x, y });
  const shown = points.length > 40 ? corners(points, (point) => point) : points;
  return {
    kind: 'chart',
    x: { symbol: 'M', unit: 'kNm' },
    y: { symbol: 'N', unit: 'kN' },
    curves: [
      { points: curve.map(kilo), style: 'bold', legend: 'Widerstand; Punkte: Bemessungswerte der Kombinationen' },
    ],
    marks: [
      ...(governing
        ? [
            {
              ...mark(kilo(governing)),
              text: `maßgebend (${kilo(governing)
                .map((value) => significant(value))
                .join('; ')})`,
            },
          ]
        : []),
      ...shown.map(kilo).map(mark),
    ],
  };
}

export function interactionChart(
  cage: Cage,
  direction: Direction,
  points: readonly Point[],
  governing: Point,
): ChartFigure {
  const [low = 0, high = 0] = [0, 3].map(
    (t) => ultimateState(at(cage.sections(direction), 0), lawsOf(cage.member), t).N,
  );
  const forces = Array.from({ length: 81 }, (_, index) => low + ((high - low) * index) / 80);
  return chart(
    forces.map((N) => [Math.max(cage.ultimate(direction, N).M, 0), N]),
    points,
    governing,
  );
}

/** With the full width, up to the greatest eccentricity. */
export function plainChart(
  { depth, width, l_0 }: Direction,
  { f_cd }: PlainStrengths,
  points: readonly Point[],
): ChartFigure {
  const curve = Array.from({ length: 41 }, (_, index): Point => {
    const e = fromBase('e_tot', (PLAIN.eccentricity * depth.value * index) / 40, 'm');
    const N = plainReduction(scratch(), e, depth, l_0).value * depth.value * width.value * f_cd.value;
    return [N * e.value, N];
  });
  return chart([...curve, [0, 0]], points);
}

function box(x: number, y: number): Point[] {
  return [
    [-x, -y],
    [x, -y],
    [x, y],
    [-x, y],
  ];
}

/** The system in each plane, side by side. */
export function elevation({ l, directions, shape }: Member, loading: Loading): DrawingFigure {
  const [top, u] = [l.value, l.value / 16];
  const items = directions.flatMap(({ axis, support }, index): Drawn[] => {
    const x = index * top * 1.1;
    const line = (pen: 'thin' | 'bold', ...points: Point[]): Drawn => ({
      kind: 'line',
      pen,
      points: points.map(([a, b]) => [x + a, b]),
    });
    const own = loading.loads.map((load) => loading.inPlane(load, axis));
    const suffix = shape === 'wall' ? '' : ` (${axis})`;
    const drawn: Drawn[] = [
      line('bold', [0, 0], [0, top]),
      { kind: 'arrow', at: [x, top], direction: [0, -1], text: 'F' },
    ];
    if (support === 'gelenkig') drawn.push(line('thin', [0, 0], [-0.7 * u, -u], [0.7 * u, -u], [0, 0]));
    else
      drawn.push(
        line('bold', [-1.5 * u, 0], [1.5 * u, 0]),
        ...[-1, 0, 1].map((k) => line('thin', [(k + 0.4) * u, 0], [(k - 0.3) * u, -0.7 * u])),
      );
    if (support !== 'kragend') drawn.push(line('thin', [0, top], [u, top + 0.7 * u], [u, top - 0.7 * u], [0, top]));
    if (own.some(({ H }) => H)) drawn.push({ kind: 'arrow', at: [x, top], direction: [1, 0], text: 'H' });
    if (own.some(({ M }) => M))
      drawn.push({ kind: 'moment', at: [x + 3.5 * u, top + 3 * u], clockwise: true, text: 'M' });
    if (own.some(({ q_head, q_foot }) => q_head || q_foot)) {
      drawn.push(
        ...[1, 2, 3, 4, 5].map(
          (k): Drawn => ({
            kind: 'arrow',
            at: [x, (top * k) / 6],
            direction: [1, 0],
            length: 5,
            text: k === 3 ? 'q' : undefined,
          }),
        ),
      );
    }
    return suffix ? [...drawn, { kind: 'text', at: [x, -2.5 * u], text: `Richtung ${axis}` }] : drawn;
  });
  return {
    kind: 'drawing',
    height: 50,
    items: [...items, { kind: 'chain', side: 'left', stations: [0, top], clear: 12 }],
    caption: ['Die Pfeile zeigen die positive Richtung'],
  };
}

function wallSection(h: number, cage: Cage | undefined): Drawn[] {
  const items: Drawn[] = [
    { kind: 'area', points: box(0.5, h / 2), fill: 'light', pen: 'medium' },
    { kind: 'chain', side: 'left', stations: [-h / 2, h / 2] },
  ];
  if (!cage) return items;
  const spacing = cage.bars.spacing ?? 1;
  const count = Math.floor(0.96 / spacing) + 1;
  return [
    ...items,
    ...[-1, 1].flatMap((side): Drawn[] => {
      const y = side * (h / 2 - cage.cover - cage.tie.value / 2);
      const bars = Array.from(
        { length: count },
        (_, index): Drawn => ({
          kind: 'circle',
          at: [(index - (count - 1) / 2) * spacing, side * (h / 2 - cage.a.value)],
          radius: cage.diameter.value / 2,
          fill: 'dark',
          pen: 'bold',
        }),
      );
      return [
        {
          kind: 'line',
          pen: 'medium',
          points: [
            [-0.5, y],
            [0.5, y],
          ],
        },
        ...bars,
      ];
    }),
  ];
}

function columnSection(round: boolean, [b, h]: Point, cage: Cage | undefined): Drawn[] {
  const outline = (inset: number, fill?: 'light'): Drawn =>
    round
      ? { kind: 'circle', at: [0, 0], radius: b / 2 - inset, fill, pen: 'medium' }
      : { kind: 'area', points: box(b / 2 - inset, h / 2 - inset), fill, pen: 'medium' };
  return [
    outline(0, 'light'),
    ...(cage ? [outline(cage.cover + cage.tie.value / 2)] : []),
    ...(cage?.points ?? []).map(
      (point): Drawn => ({
        kind: 'circle',
        at: point,
        radius: (cage?.diameter.value ?? 0) / 2,
        fill: 'dark',
        pen: 'bold',
      }),
    ),
    { kind: 'arrow', at: [b / 2, 0], direction: [1, 0], pulling: true, length: 6, text: 'x' },
    { kind: 'arrow', at: [0, h / 2], direction: [0, 1], pulling: true, length: 6, text: 'y' },
    { kind: 'chain', side: 'below', stations: [-b / 2, b / 2] },
    ...(round ? [] : [{ kind: 'chain', side: 'left', stations: [-h / 2, h / 2] } as const]),
  ];
}

export function crossSection({ shape }: Member, size: Point, cage: Cage | undefined): DrawingFigure {
  const wall = shape === 'wall';
  const ties = cage?.ties ? `, ${wall ? 'waagerecht' : 'Bügel'} ${barsText([cage.ties])}` : '';
  return {
    kind: 'drawing',
    unit: 'cm',
    height: wall ? 30 : 42,
    items: wall ? wallSection(size[0], cage) : columnSection(shape === 'circle', size, cage),
    caption: [cage ? `${wall ? 'je Seite ' : ''}${barsText([cage.bars])}${ties}` : 'unbewehrt'],
  };
}
