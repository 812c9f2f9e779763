import { fixed as decimal, significant } from '../../calc/digits.js';
import { at, maxBy } from '../../calc/lists.js';
import type { Panel } from '../../effects/panels.js';
import { contours } from '../../mechanics/plate/contours.js';
import { cell } from '../../mechanics/plate/grid.js';
import { SIDES, type Side } from '../../mechanics/plate/sides.js';
import type { DrawingFigure, Drawn, Point } from '../../record/figures.js';
import { area, chain, drawing, label, line, mark } from '../../record/shapes.js';
import type { Solved } from './analysis.js';
import { edgeLine, layOut } from './panels.js';

const OUTWARDS: Readonly<Record<Side, Point>> = { left: [-1, 0], right: [1, 0], bottom: [0, -1], top: [0, 1] };

/** Supported edges are bold, free ones dashed; a fixed edge gets a grey band of the width `band`. */
function outline(panel: Panel, origin: Point, band: number): Drawn[] {
  return SIDES.flatMap((side): Drawn[] => {
    const [from, to] = edgeLine(panel, side, origin);
    const edge = line(panel.edges[side] === 'free' ? 'dashed' : 'bold', from, to);
    if (panel.edges[side] !== 'fixed' || panel.neighbours[side]) return [edge];
    const moved = ([x, y]: Point): Point => [x + band * OUTWARDS[side][0], y + band * OUTWARDS[side][1]];
    return [area('light', 'hair', from, to, moved(to), moved(from)), edge];
  });
}

export function planFigure(panels: readonly Panel[]): DrawingFigure {
  const placed = [...layOut(panels)];
  const xs = placed.flatMap(([{ l }, [x]]) => [x, x + l.x.value]);
  const ys = placed.flatMap(([{ l }, [, y]]) => [y, y + l.y.value]);
  const band = 0.03 * (Math.max(...ys) - Math.min(...ys));
  const items = placed.flatMap(([panel, [x, y]]): Drawn[] => [
    ...outline(panel, [x, y], band),
    label([x + panel.l.x.value / 2, y + panel.l.y.value / 2], panel.id),
  ]);
  return drawing({ caption: ['x nach rechts, y nach oben. Dick: gelagert; grau: eingespannt; gestrichelt: frei'] }, [
    ...items,
    chain('below', xs),
    chain('left', ys, 2),
  ]);
}

/** A round step that gives at most ten lines. */
function stepFor(range: number): number {
  const power = 10 ** Math.floor(Math.log10(range / 10));
  return power * ([1, 2, 5].find((digit) => digit * power >= range / 10) ?? 10);
}

/** Lines of equal design moment for m_x, m_y and m_xy, side by side; of a coupled panel at half restraint. */
export function contourFigure({ panel, fixed, pinned }: Solved, q_Ed: number): DrawingFigure {
  const { xs, ys } = fixed;
  const [width, height] = [panel.l.x.value, panel.l.y.value];
  const nodes = xs.flatMap((_, i) => ys.map((_, j) => [i, j] as const));
  const plots = (['m_x', 'm_y', 'm_xy'] as const).map((key) => {
    const value = (i: number, j: number): number => (q_Ed * (cell(fixed[key], i, j) + cell(pinned[key], i, j))) / 2000;
    const peaks = [1, -1].map((sense) => maxBy(nodes, ([i, j]) => sense * value(i, j)));
    return { key, value, peaks, high: value(...at(peaks, 0)), low: value(...at(peaks, 1)) };
  });
  const widest = Math.max(...plots.map(({ high, low }) => high - low));
  const stacked = width > 2 * height;
  const items = plots.flatMap(({ key, value, peaks, high, low }, index): Drawn[] => {
    const origin: Point = stacked
      ? [0, -index * (height + 0.15 * width)]
      : [index * (width + 0.2 * Math.max(width, height)), 0];
    const moved = ([x, y]: Point): Point => [origin[0] + x, origin[1] + y];
    const step = stepFor(Math.max(high - low, widest / 50));
    const lines: Drawn[] = [];
    for (let n = Math.ceil(low / step); n * step < high; n += 1)
      for (const points of n === 0 ? [] : contours(xs, ys, value, n * step))
        lines.push(line(n < 0 ? 'dashed' : 'hair', ...points.map(moved)));
    const marks = peaks
      .filter(([i, j]) => Math.abs(value(i, j)) > 0.2 * step)
      .map(([i, j]) => mark(moved([at(xs, i), at(ys, j)]), decimal(value(i, j), 1)));
    const title = label(
      moved([width / 2, height + 0.14 * (stacked ? 0.4 * width : height)]),
      `${key.replace('_', '')}, Δm = ${significant(step)}`,
    );
    return [...lines, ...outline(panel, origin, 0.025 * Math.max(width, height)), title, ...marks];
  });
  const what = panel.id ? `${panel.id}${pinned === fixed ? '' : ', halbe Einspannung'}: ` : '';
  const caption = [
    `${what}Momente im GZT in kNm/m, Linien im Abstand Δm`,
    pinned === fixed ? 'Negative Werte gestrichelt' : 'Negative Werte gestrichelt; Stützmomente nach der Tabelle',
  ];
  return drawing({ height: stacked ? 110 : 60, caption }, items);
}
