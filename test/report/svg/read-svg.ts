import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import * as fontkit from '@cantoo/fontkit';
import { Parser } from 'htmlparser2';
import type { Point } from '../../../src/record/figures.js';
import type { Box } from '../../../src/report/svg/geometry.js';

type Attributes = Record<string, string>;

export interface Drawing {
  readonly root: Attributes;
  readonly frame: Box;
  readonly tags: readonly string[];
  readonly texts: readonly (Box & { readonly text: string })[];
  readonly lines: readonly { readonly pen: Attributes; readonly points: readonly Point[] }[];
  readonly circles: readonly { readonly x: number; readonly y: number; readonly radius: number }[];
}

const require = createRequire(import.meta.url);
const fonts = ['latin', 'latin-ext', 'greek', 'cyrillic'].map((subset) =>
  fontkit.create(
    readFileSync(require.resolve(`@fontsource/stix-two-text/files/stix-two-text-${subset}-400-normal.woff2`)),
  ),
);

/** In em, from the real font rather than from the table that the drawings use. */
function advance(text: string): number {
  let width = 0;
  for (const letter of text) {
    const code = letter.codePointAt(0) ?? 0;
    const font = fonts.find((candidate) => candidate.hasGlyphForCodePoint(code));
    width += font ? font.glyphForCodePoint(code).advanceWidth / font.unitsPerEm : 1;
  }
  return width;
}

function numbers(text = ''): number[] {
  return (text.match(/-?[\d.]+/g) ?? []).map(Number);
}

function textBox(attributes: Attributes, width: number, size: number): Box {
  const before = width * ({ start: 0, end: 1 }[attributes['text-anchor'] ?? ''] ?? 0.5);
  const [x = 0, y = 0] = numbers(attributes.transform ?? `${attributes.x} ${attributes.y}`);
  const [ascent, descent] = [0.762 * size, 0.238 * size];
  return attributes.transform
    ? { left: x - ascent, top: y + before - width, right: x + descent, bottom: y + before }
    : { left: x - before, top: y - ascent, right: x - before + width, bottom: y + descent };
}

export function readSvg(svg: string): Drawing {
  const open: Attributes[] = [];
  const tags: string[] = [];
  const texts: Drawing['texts'][number][] = [];
  const lines: Drawing['lines'][number][] = [];
  const circles: Drawing['circles'][number][] = [];
  let root: Attributes = {};
  let [text, width] = ['', 0];
  const size = (): number => Number(open.findLast((attributes) => attributes['font-size'])?.['font-size']);
  const readPath = (pen: Attributes): void => {
    for (const part of pen.d?.split('M').slice(1) ?? []) {
      const values = numbers(part);
      const [x = 0, y = 0, radius = 0] = values;
      if (part.includes('a')) circles.push({ x: x + radius, y, radius });
      else
        lines.push({
          pen,
          points: values.flatMap((value, i): Point[] => (i % 2 ? [[values[i - 1] ?? 0, value]] : [])),
        });
    }
  };
  new Parser(
    {
      onopentag(name, attributes) {
        open.push(attributes);
        tags.push(name);
        if (name === 'svg') root = attributes;
        if (name === 'path') readPath(attributes);
        if (name === 'text') [text, width] = ['', 0];
      },
      ontext(part) {
        text += part;
        width += advance(part) * size();
      },
      onclosetag(name) {
        const attributes = open.pop() ?? {};
        if (name === 'text') texts.push({ text, ...textBox(attributes, width, size()) });
      },
    },
    { xmlMode: true },
  ).end(svg);
  const [left = 0, top = 0, across = 0, down = 0] = numbers(root.viewBox);
  return { root, frame: { left, top, right: left + across, bottom: top + down }, tags, texts, lines, circles };
}
