import { fixed } from '../../calc/digits.js';
import type { DiagramFigure, Point } from '../../record/figures.js';
import { largest } from './geometry.js';
import { beside, type Candidate, type LabelPlacer, staggered } from './labels.js';
import { HALF_DIGIT, shortened } from './text.js';

function decimalsFor(peak: number, unit: string): number {
  if (peak >= 1000 || (unit === 'mm' && peak >= 1)) return 1;
  return peak > 0.0005 && peak < 0.1 ? 3 : 2;
}

/** Away from the axis at y = 0 where there is room. */
function* placesFor(text: string, point: Point): Generator<Candidate> {
  const [x, y] = point;
  const [outside, inside] = y > 0.05 ? (['below', 'above'] as const) : (['above', 'below'] as const);
  yield* beside(text, point, outside, 0.5);
  yield* beside(text, point, outside, 1.2);
  yield { text, at: [x + 1, y + HALF_DIGIT], anchor: 'start' };
  yield { text, at: [x - 1, y + HALF_DIGIT], anchor: 'end' };
  yield* staggered(text, point, outside, 2);
  yield* beside(text, point, inside, 0.5);
  yield* staggered(text, point, inside, 2);
}

/** Texts are placed first, then values from the largest down, so that crowding costs the least important. */
export function drawMarks(placer: LabelPlacer, { marks, unit }: DiagramFigure, toPaper: (point: Point) => Point): void {
  const decimals = decimalsFor(largest(marks.map(({ y }) => Math.abs(y))), unit);
  const ranked = marks.toSorted((a, b) => Number(!a.text) - Number(!b.text) || Math.abs(b.y) - Math.abs(a.y));
  const seen = new Set<string>();
  for (const mark of ranked) {
    const text = shortened(mark.text ?? fixed(mark.y, decimals), 60);
    const point = toPaper([mark.x, mark.y]);
    const key = `${point.map((value) => Math.round(value * 10))} ${text}`;
    if (seen.has(key)) continue;
    seen.add(key);
    if (placer.place(placesFor(text, point))) placer.canvas.circle('black', point, 0.4);
  }
}
