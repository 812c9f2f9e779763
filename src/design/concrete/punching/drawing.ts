import { at, sum } from '../../../calc/lists.js';
import { type Column, type Perimeters, shortestRoute } from '../../../codes/en1992/perimeters.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { arc, area, box, chain, circle, drawing, label, line } from '../../../record/shapes.js';
import type { Links } from './joint.js';

/** Of the four quarters, anticlockwise from the upper right. */
const SIGNS = box(1, 1, -1, -1);

/** A quarter circle round a corner of the column, anticlockwise; quarter 0 is the upper right. */
function corner({ round, c_x, c_y }: Column, quarter: number, r: number): Point[] {
  const [sx, sy] = at(SIGNS, quarter);
  const [x, y, radius] = round ? [0, 0, c_x.value / 2 + r] : [(sx * c_x.value) / 2, (sy * c_y.value) / 2, r];
  return arc([x, y], radius, quarter, quarter + 1);
}

/** Points at equal distances along a line. */
function along(points: readonly Point[], count: number): Point[] {
  const lengths = points
    .slice(1)
    .map(([x, y], index) => Math.hypot(x - at(points, index)[0], y - at(points, index)[1]));
  return Array.from({ length: count }, (_, number) => {
    let [left, index] = [(sum(lengths) * (number + 0.5)) / count, 0];
    while (left > at(lengths, index)) left -= at(lengths, index++);
    const [[x, y], [X, Y], share] = [at(points, index), at(points, index + 1), left / at(lengths, index)];
    return [x + share * (X - x), y + share * (Y - y)];
  });
}

/** The plan: column, free edges, perimeters and the legs of the links. */
export function punchingPlan(
  column: Column,
  perimeters: Perimeters,
  d: number,
  links: Links | undefined,
): DrawingFigure {
  const { site } = column;
  const [x, y] = [column.c_x.value / 2, column.c_y.value / 2];
  const [edgeX, edgeY] = [-x - (column.a_x?.value ?? 0), -y - (column.a_y?.value ?? 0)];
  const perimeter = (r: number): Point[] => {
    const { toX, toY } = shortestRoute(perimeters, r);
    const arcs = (...quarters: number[]): Point[] => quarters.flatMap((quarter) => corner(column, quarter, r));
    if (toX && toY) return [[x + r, edgeY], ...arcs(0), [edgeX, y + r]];
    if (toY) return [[x + r, edgeY], ...arcs(0, 1), [-x - r, edgeY]];
    if (toX) return [[edgeX, -y - r], ...arcs(3, 0), [edgeX, y + r]];
    return [...arcs(0, 1, 2, 3), at(arcs(0), 0)];
  };
  const { counted } = perimeters;
  const critical: Point[][] = counted
    ? SIGNS.map(([sx, sy], quarter) => {
        const ends: Point[] = [
          [sx * (x + 2 * d), sy * (y - counted[1] / 2)],
          [sx * (x - counted[0] / 2), sy * (y + 2 * d)],
        ];
        return [at(ends, quarter % 2), ...corner(column, quarter, 2 * d), at(ends, 1 - (quarter % 2))];
      })
    : [perimeter(2 * d)];
  const reach = Math.max(2 * d, links?.r_out.value ?? 0) + 0.6 * d;
  const [right, top] = [x + reach, y + reach];
  const [left, bottom] = [site === 'ecke' ? edgeX : -right, site === 'innen' ? -top : edgeY];
  const items: Drawn[] = [
    area('dark', 'medium', ...SIGNS.flatMap((_, quarter) => corner(column, quarter, 0))),
    ...critical.map((points) => line('medium', ...points)),
    label(at(corner(column, 0, 2 * d), 6), 'u₁'),
  ];
  if (site === 'rand') items.push(line('bold', [right, bottom], [left, bottom]));
  if (site === 'ecke') items.push(line('bold', [right, bottom], [left, bottom], [left, top]));
  for (const { r, legs } of links?.rows ?? []) {
    items.push(line('guide', ...perimeter(r)));
    for (const place of along(perimeter(r), legs)) items.push(circle('dark', 'medium', place, d / 25));
  }
  if (links) items.push(line('dashed', ...perimeter(links.r_out.value)));
  const stations = (half: number, edge: number | false): number[] => [
    ...(edge !== false && edge < -half - 1e-9 ? [edge] : []),
    -half,
    half,
    half + 2 * d,
  ];
  items.push(
    chain('below', stations(x, site === 'ecke' && edgeX)),
    chain('left', stations(y, site !== 'innen' && edgeY)),
  );
  if (links) items.push(chain('right', [y, y + at(links.rows, -1).r, y + links.r_out.value]));
  const caption = [
    `Grundriss, x nach rechts; u₁ im Abstand 2 d${site === 'innen' ? '' : '; dick: freier Rand'}`,
    ...(links ? ['Punkte: Bügelschenkel; gestrichelt: äußerer Rundschnitt'] : []),
  ];
  return drawing({ height: 85, unit: 'cm', caption }, items);
}
