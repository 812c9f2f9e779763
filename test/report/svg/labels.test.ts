import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Figure } from '../../../src/record/figures.js';
import { overlap } from '../../../src/report/svg/geometry.js';
import { drawFigure } from '../../../src/report/svg/index.js';
import { diagrams, sections, systems } from './arbitraries.js';
import { readSvg } from './read-svg.js';

function faults(figure: Figure): string[] {
  const { frame, texts, lines } = readSvg(drawFigure(figure));
  const outside = (x: number, y: number): boolean =>
    x < frame.left || x > frame.right || y < frame.top || y > frame.bottom;
  return [
    ...texts
      .filter((box) => outside(box.left, box.top) || outside(box.right, box.bottom))
      .map(({ text }) => `"${text}" is outside`),
    ...lines.flatMap(({ points }) => points.filter(([x, y]) => outside(x, y))).map((point) => `${point} is outside`),
    ...texts.flatMap((box, index) =>
      texts
        .slice(0, index)
        .filter((other) => overlap(box, other))
        .map((other) => `"${box.text}" lies on "${other.text}"`),
    ),
  ];
}

it.each<[string, fc.Arbitrary<Figure>]>([
  ['systems', systems],
  ['diagrams', diagrams],
  ['sections', sections],
])('keeps the labels of %s apart and inside the picture', (_, figures) => {
  fc.assert(
    fc.property(figures, (figure) => {
      expect(faults(figure)).toEqual([]);
    }),
    { numRuns: 200, endOnFailure: true },
  );
});
