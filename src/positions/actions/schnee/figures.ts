import { fixed } from '../../../calc/digits.js';
import { at } from '../../../calc/lists.js';
import { loadIn, type Pattern } from '../../../loads/snow/patterns.js';
import type { DriftLoad, SideLoad } from '../../../loads/snow/roof.js';
import type { Curve, Drawn, Figure, Point } from '../../../record/figures.js';
import { area, box, drawing, label, line } from '../../../record/shapes.js';

/** The position knows no span, so each pattern is drawn over a roof of this width. */
const WIDTH = 6;

/** The patterns side by side, each above an outline of the roof. */
export function patternFigure(sides: readonly SideLoad[], patterns: readonly Pattern[]): Figure {
  const slopes = sides.map(({ pitch }) => Math.tan(pitch.value));
  const [left = 0, right = 0] = slopes;
  const ridge = sides.length === 1 ? WIDTH : left * right > 0 ? (WIDTH * right) / (left + right) : WIDTH / 2;
  const rise = Math.min(ridge * left, WIDTH);
  const largest = Math.max(1, ...sides.map(({ load }) => at(load, 0).value));
  const items = patterns.flatMap((pattern, column): Drawn[] => {
    const x = column * (WIDTH + 2);
    const outline = line('bold', [x, 0], [x + ridge, rise], ...(sides.length > 1 ? [[x + WIDTH, 0] as const] : []));
    const blocks = sides.flatMap(({ load }, index): Drawn[] => {
      const [from, to] = index === 0 ? [x, x + ridge] : [x + ridge, x + WIDTH];
      const value = loadIn(pattern, load, index);
      const top = rise + 0.3 + (0.9 * value) / largest;
      return [
        area('light', 'thin', ...box(from, rise + 0.3, to, top)),
        label([(from + to) / 2, top + 0.4], fixed(value / 1000, 2)),
      ];
    });
    return [outline, ...blocks, label([x + WIDTH / 2, -0.6], pattern.action.name)];
  });
  const height = patterns.length > 1 ? 35 : 20 + 2 * rise;
  return drawing({ height, caption: ['Lastbilder in kN/m², Dachbreite schematisch'] }, items);
}

/** The load over the distance from the step or parapet. */
export function driftFigure({ length, peak, end }: DriftLoad): Figure {
  const marks = [peak, end].map(({ amount }, index) => ({ x: index * length, y: amount, text: fixed(amount, 2) }));
  const curves: Curve[] = [
    { style: 'filled', points: [[0, 0], ...marks.map(({ x, y }): Point => [x, y]), [length, 0]] },
  ];
  return { kind: 'chart', x: { symbol: 'x', unit: 'm' }, y: { symbol: 's', unit: 'kN/m²' }, curves, marks };
}
