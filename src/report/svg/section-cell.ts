import type { Point, SectionSketch } from '../../record/figures.js';
import type { Canvas } from './canvas.js';
import { between, drawChain } from './dimensions.js';
import { largest } from './geometry.js';
import { LabelPlacer } from './labels.js';
import { centimetres } from './numbers.js';
import type { Scale } from './scale.js';
import { drawBody, drawnWidth, type SectionBody, sectionBody } from './section-body.js';
import { drawFaceNotes, drawSideNotes, faceNotesRoom, sideNotesWidth } from './section-notes.js';
import { ASCENT, LINE_HEIGHT, textWidth, wrapped } from './text.js';

/** From the concrete to a dimension line, and on to the next. */
const CHAIN_GAP = 3;
const CHAIN_PITCH = 5.5;

/** The room that a section takes with its title, dimensions and texts. */
export interface SectionCell {
  readonly section: SectionSketch;
  readonly title: readonly string[];
  readonly width: number;
  /** From the cell's top left corner to the concrete. */
  readonly indent: number;
  readonly headroom: number;
}

export function sectionCell(section: SectionSketch, scale: Scale): SectionCell {
  const indent = CHAIN_GAP + 3.3 + (section.flange ? CHAIN_PITCH : 0);
  const faces = faceNotesRoom(section, scale.perMetre);
  const content = indent + Math.max(drawnWidth(section, scale), faces.width) + Math.max(1, sideNotesWidth(section));
  const title = wrapped(section.title, Math.max(content, 36), 3);
  const headroom = title.length * LINE_HEIGHT + 1.8 + faces.above + (section.flange ? CHAIN_PITCH : 0);
  return { section, title, width: Math.max(content, largest(title.map(textWidth))), indent, headroom };
}

function drawDimensions(placer: LabelPlacer, { section, web, flange, perMetre }: SectionBody): void {
  const heights = (depths: readonly number[], level: number): void => {
    const chain = between(depths, (depth) => web.top + depth * perMetre, centimetres);
    drawChain(placer, chain, { level, vertical: true, overflow: 'above' });
  };
  const width = (from: number, to: number, length: number, level: number): void =>
    drawChain(placer, [{ from, to, text: centimetres(length) }], { level });

  const level = (flange ?? web).left - CHAIN_GAP;
  heights([0, section.height], flange ? level - CHAIN_PITCH : level);
  if (flange && section.flange) {
    heights([0, section.flange.height], level);
    width(flange.left, flange.right, section.flange.width, web.top - CHAIN_GAP + 0.5);
  }
  if (!section.strip) width(web.left, web.right, section.width, web.bottom + CHAIN_GAP + 1.5);
}

/** Draws a cell from its top left corner; `headroom` is that of its row, in which all top edges are level. */
export function drawCell(canvas: Canvas, cell: SectionCell, scale: Scale, [x, y]: Point, headroom: number): void {
  const body = sectionBody(cell.section, scale, [x + cell.indent, y + headroom]);
  canvas.paragraph(cell.title, [x, y + ASCENT]);
  drawBody(canvas, body);
  drawSideNotes(canvas, body);
  drawFaceNotes(canvas, body);
  const concrete = body.flange ?? body.web;
  drawDimensions(new LabelPlacer(canvas, x, concrete.right + 4), body);
}
