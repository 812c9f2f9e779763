import type { Curve, Point } from '../../record/figures.js';
import { type Canvas, MARGIN, PAGE_WIDTH, type Pen } from './canvas.js';
import { HALF_DIGIT, LINE_HEIGHT, shortened, textWidth } from './text.js';

export const CURVE_PENS: Readonly<Record<Curve['style'], Pen>> = {
  filled: 'thin',
  solid: 'thin',
  dashed: 'dashed',
  bold: 'bold',
};

const SAMPLE = 6;

/** A sample and the legend of each curve that has one, in lines that begin at the given baseline point. */
export function drawLegend(canvas: Canvas, curves: readonly Pick<Curve, 'style' | 'legend'>[], start: Point): void {
  const entries = new Map(
    curves.filter(({ legend }) => legend).map((curve) => [`${curve.style} ${curve.legend}`, curve]),
  );
  const right = PAGE_WIDTH - MARGIN;
  let [x, y] = start;
  for (const { style, legend = '' } of entries.values()) {
    const text = shortened(legend, right - start[0] - SAMPLE - 1.5);
    const width = SAMPLE + 1.5 + textWidth(text);
    if (x > start[0] && x + width > right) [x, y] = [start[0], y + LINE_HEIGHT];
    const middle = y - HALF_DIGIT;
    if (style === 'filled') {
      const swatch = { left: x, top: middle - 0.9, right: x + SAMPLE, bottom: middle + 0.9 };
      canvas.rectangle('shade', swatch);
      canvas.rectangle('thin', swatch);
    } else canvas.line(CURVE_PENS[style], [x, middle], [x + SAMPLE, middle]);
    canvas.text({ text, at: [x + SAMPLE + 1.5, y] });
    x += width + 5;
  }
}
