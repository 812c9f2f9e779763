import type { SectionSketch, SectionsFigure } from '../../record/figures.js';
import { Canvas, MARGIN, PAGE_WIDTH } from './canvas.js';
import { largest } from './geometry.js';
import { drawScaleBar, nextSmaller, roundScale, type Scale, scaleName } from './scale.js';
import { coreWidth } from './section-body.js';
import { drawCell, type SectionCell, sectionCell } from './section-cell.js';
import { ASCENT, DESCENT, LINE_HEIGHT, textWidth } from './text.js';

const MAX_HEIGHT = 34;
const MAX_WIDTH = 60;
const GAP = 6;
const KEY_WIDTH = 25;
const RIGHT = PAGE_WIDTH - MARGIN;

function rowsAt(sections: readonly SectionSketch[], scale: Scale): SectionCell[][] {
  const rows: SectionCell[][] = [];
  let x = MARGIN;
  for (const section of sections) {
    const cell = sectionCell(section, scale);
    const row = rows.at(-1);
    if (row && x + cell.width <= RIGHT) row.push(cell);
    else {
      rows.push([cell]);
      x = MARGIN;
    }
    x += cell.width + GAP;
  }
  return rows;
}

/** The largest scale at which every section fits, or the next one if that saves a row and stays legible. */
function scaleFor(sections: readonly SectionSketch[]): Scale {
  const [height, width] = [largest(sections.map((section) => section.height)), largest(sections.map(coreWidth))];
  const scale = roundScale(Math.min(100, MAX_HEIGHT / height, MAX_WIDTH / width));
  const smaller = nextSmaller(scale);
  return smaller.ratio <= 25 && rowsAt(sections, smaller).length < rowsAt(sections, scale).length ? smaller : scale;
}

/** In the corner that the last row leaves free from `x` on, or else on a line of its own. */
function drawKey(canvas: Canvas, scale: Scale, x: number): void {
  const lines = ['Maße in cm', scaleName(scale)];
  const left = RIGHT - KEY_WIDTH;
  if (x <= left) {
    const foot = canvas.bottom - DESCENT;
    canvas.paragraph(lines, [left, foot - 2 * LINE_HEIGHT]);
    drawScaleBar(canvas, scale, [left, foot], KEY_WIDTH, 'cm');
  } else {
    const [text, foot] = [lines.join(', '), canvas.bottom + 1 + ASCENT];
    canvas.text({ text, at: [left - 2 - textWidth(text), foot] });
    drawScaleBar(canvas, scale, [left, foot], KEY_WIDTH, 'cm');
  }
}

export function drawSections({ sections }: SectionsFigure): string {
  const canvas = new Canvas();
  const scale = scaleFor(sections);
  let x = MARGIN;
  for (const [index, row] of rowsAt(sections, scale).entries()) {
    const top = index > 0 ? canvas.bottom + 3.5 : 0;
    const headroom = largest(row.map((cell) => cell.headroom));
    x = MARGIN;
    for (const cell of row) {
      drawCell(canvas, cell, scale, [x, top], headroom);
      x += cell.width + GAP;
    }
  }
  if (sections.length > 0) drawKey(canvas, scale, x);
  return canvas.toSvg();
}
