import { fixed } from '../../../calc/digits.js';
import type { Quantity } from '../../../calc/quantity.js';
import type { Curve, Drawn, Figure, Point } from '../../../record/figures.js';
import { loadIn, type Pair, type Pattern } from './patterns.js';

export interface SideLoad {
  readonly id: string;
  readonly pitch: Quantity;
  readonly load: Pair;
}

export function rectangle(x0: number, y0: number, x1: number, y1: number): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

/** The position knows no span, so each pattern is drawn over a roof of this width. */
const WIDTH = 6;

/** The patterns side by side, each above an outline of the roof. */
export function patternFigure(sides: readonly SideLoad[], patterns: readonly Pattern[]): Figure {
  const slopes = sides.map(({ pitch }) => Math.tan(pitch.value));
  const [left = 0, right = 0] = slopes;
  const ridge = sides.length === 1 ? WIDTH : left * right > 0 ? (WIDTH * right) / (left + right) : WIDTH / 2;
  const rise = Math.min(ridge * left, WIDTH);
  const largest = Math.max(1, ...sides.map(({ load }) => load.usual.value));
  const items = patterns.flatMap((pattern, column): Drawn[] => {
    const x = column * (WIDTH + 2);
    const outline: Point[] = [
      [x, 0],
      [x + ridge, rise],
    ];
    if (sides.length > 1) outline.push([x + WIDTH, 0]);
    const blocks = sides.flatMap(({ id, load }, index): Drawn[] => {
      const [from, to] = index === 0 ? [x, x + ridge] : [x + ridge, x + WIDTH];
      const value = loadIn(pattern, load, id);
      const top = rise + 0.3 + (0.9 * value) / largest;
      return [
        { kind: 'area', points: rectangle(from, rise + 0.3, to, top), fill: 'light', pen: 'thin' },
        { kind: 'text', at: [(from + to) / 2, top + 0.4], text: fixed(value / 1000, 2) },
      ];
    });
    return [
      { kind: 'line', points: outline, pen: 'bold' },
      ...blocks,
      { kind: 'text', at: [x + WIDTH / 2, -0.6], text: pattern.action.name },
    ];
  });
  return {
    kind: 'drawing',
    items,
    height: patterns.length > 1 ? 35 : 20 + 2 * rise,
    caption: ['Lastbilder in kN/m², Dachbreite schematisch'],
  };
}

/** The load over the distance from the step or parapet. */
export function driftFigure(length: number, peak: Quantity, end: Quantity): Figure {
  const curve: Curve = {
    style: 'filled',
    points: [
      [0, 0],
      [0, peak.amount],
      [length, end.amount],
      [length, 0],
    ],
  };
  return {
    kind: 'chart',
    x: { symbol: 'x', unit: 'm' },
    y: { symbol: 's', unit: 'kN/m²' },
    curves: [curve],
    marks: [
      { x: 0, y: peak.amount, text: fixed(peak.amount, 2) },
      { x: length, y: end.amount, text: fixed(end.amount, 2) },
    ],
  };
}
