import { significant } from '../../../calc/digits.js';
import { at, evenly } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { PLAIN } from '../../../codes/annex/columns.js';
import { barsText } from '../../../codes/en1992/bars.js';
import { type PlainStrengths, plainReduction } from '../../../codes/en1992/plain-columns.js';
import { corners } from '../../../mechanics/hull.js';
import { ultimateState } from '../../../mechanics/section/interaction.js';
import type { ChartFigure, DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { area, box, chain, circle, drawing, line, pull } from '../../../record/shapes.js';
import { type Cage, lawsOf } from './cage.js';
import type { Direction, Member } from './member.js';

const kilo = ([M, N]: Point): Point => [M / 1000, N / 1000];

function chart(curve: readonly Point[], points: readonly Point[], governing?: Point): ChartFigure {
  const mark = ([M, N]: Point) => ({ x: M / 1000, y: N / 1000 });
  const text = (point: Point): string => `maßgebend (${significant(mark(point).x)}; ${significant(mark(point).y)})`;
  const shown = points.length > 40 ? corners(points, (point) => point) : points;
  return {
    kind: 'chart',
    x: { symbol: 'M', unit: 'kNm' },
    y: { symbol: 'N', unit: 'kN' },
    curves: [
      { points: curve.map(kilo), style: 'bold', legend: 'Widerstand; Punkte: Bemessungswerte der Kombinationen' },
    ],
    marks: [...(governing ? [{ ...mark(governing), text: text(governing) }] : []), ...shown.map(mark)],
  };
}

export function interactionChart(cage: Cage, direction: Direction, points: Point[], governing: Point): ChartFigure {
  const forceAt = (t: number): number => ultimateState(at(cage.sections(direction), 0), lawsOf(cage.member), t).N;
  const forces = evenly(forceAt(0), forceAt(3), 80);
  const curve = forces.map((N): Point => [Math.max(cage.ultimate(direction, N).M, 0), N]);
  return chart(curve, points, governing);
}

/** With the full width, up to the greatest eccentricity. */
export function plainChart({ depth, width, l_0 }: Direction, { f_cd }: PlainStrengths, points: Point[]): ChartFigure {
  const curve = Array.from({ length: 41 }, (_, index): Point => {
    const e = fromBase('e_tot', (PLAIN.eccentricity * depth.value * index) / 40, 'm');
    const N = plainReduction(scratch(), e, depth, l_0).value * depth.value * width.value * f_cd.value;
    return [N * e.value, N];
  });
  return chart([...curve, [0, 0]], points);
}

function bar(centre: Point, { diameter }: Cage): Drawn {
  return circle('dark', 'bold', centre, diameter.value / 2);
}

function wallSection(h: number, cage: Cage | undefined): Drawn[] {
  const items = [area('light', 'medium', ...box(-0.5, -h / 2, 0.5, h / 2)), chain('left', [-h / 2, h / 2])];
  if (!cage) return items;
  const spacing = cage.bars.spacing ?? 1;
  const count = Math.floor(0.96 / spacing) + 1;
  for (const side of [-1, 1]) {
    const y = side * (h / 2 - cage.cover - cage.tie.value / 2);
    items.push(line('medium', [-0.5, y], [0.5, y]));
    for (let index = 0; index < count; index += 1)
      items.push(bar([(index - (count - 1) / 2) * spacing, side * (h / 2 - cage.a.value)], cage));
  }
  return items;
}

function columnSection(round: boolean, [b, h]: Point, cage: Cage | undefined): Drawn[] {
  const outline = (inset: number, fill?: 'light'): Drawn => {
    const [x, y] = [b / 2 - inset, h / 2 - inset];
    return round ? circle(fill, 'medium', [0, 0], x) : area(fill, 'medium', ...box(-x, -y, x, y));
  };
  return [
    outline(0, 'light'),
    ...(cage ? [outline(cage.cover + cage.tie.value / 2), ...cage.points.map((point) => bar(point, cage))] : []),
    pull([b / 2, 0], [1, 0], 'x'),
    pull([0, h / 2], [0, 1], 'y'),
    chain('below', [-b / 2, b / 2]),
    ...(round ? [] : [chain('left', [-h / 2, h / 2])]),
  ];
}

export function crossSection({ shape, size }: Member, cage: Cage | undefined): DrawingFigure {
  const wall = shape === 'wall';
  const ties = cage?.ties ? `, ${wall ? 'waagerecht' : 'Bügel'} ${barsText([cage.ties])}` : '';
  const caption = [cage ? `${wall ? 'je Seite ' : ''}${barsText([cage.bars])}${ties}` : 'unbewehrt'];
  return drawing(
    { unit: 'cm', height: wall ? 30 : 42, caption },
    wall ? wallSection(size[0], cage) : columnSection(shape === 'circle', size, cage),
  );
}
