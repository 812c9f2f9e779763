import { at, maxBy, sum } from '../../calc/lists.js';
import type { Point, SectionSketch } from '../../record/figures.js';
import type { Canvas } from './canvas.js';
import { largest } from './geometry.js';
import { barCentre, linkBox, type SectionBody } from './section-body.js';
import { HALF_DIGIT, LINE_HEIGHT, textWidth, wrapped } from './text.js';

type Layer = SectionSketch['layers'][number];

/** From the concrete to the texts at its side. */
const REACH = 4.5;
/** From a layer's bars to the line that collects their leaders. */
const COLLECTOR = 1.8;

function sideLines(text: string): string[] {
  return wrapped(text, 36, 3);
}

/** A strip's layers are labelled over and under it; all else stands at the right-hand side. */
function sideLayers({ strip, layers }: SectionSketch): readonly Layer[] {
  return strip ? [] : layers;
}

/** The room that the texts need right of a section. */
export function sideNotesWidth(section: SectionSketch): number {
  const notes = [...sideLayers(section), ...(section.link ? [section.link] : [])];
  const texts = notes.flatMap(({ text }) => sideLines(text));
  return texts.length > 0 ? REACH + largest(texts.map(textWidth)) : 0;
}

interface SideNote {
  readonly text: string;
  /** Where the horizontal part of the leader runs. */
  readonly level: number;
  readonly targets: readonly Point[];
}

function layerNote(body: SectionBody, { face, text, bars }: Layer): SideNote {
  const targets = bars.map((bar) => barCentre(body, bar));
  const edge = face === 'top' ? body.web.top : body.web.bottom;
  const depth = targets.length > 0 ? sum(targets.map(([, y]) => y)) / targets.length : edge;
  return { text, level: depth + (face === 'top' ? COLLECTOR : -COLLECTOR), targets };
}

/** The texts keep the order of their leaders and give way downwards, so that no leaders cross. */
export function drawSideNotes(canvas: Canvas, body: SectionBody): void {
  const { section, web, flange } = body;
  const notes = sideLayers(section).map((layer) => layerNote(body, layer));
  const link = linkBox(body);
  if (section.link && link) {
    const level = ((flange?.bottom ?? web.top) + web.bottom) / 2;
    notes.push({ text: section.link.text, level, targets: [[link.right, level]] });
  }
  const clear = Math.max(web.right, web.left + faceNotesRoom(section, body.perMetre).width);
  let free = web.top;
  for (const { text, level, targets } of notes.toSorted((a, b) => a.level - b.level)) {
    const lines = sideLines(text);
    if (lines.length === 0) continue;
    const y = Math.max(level, free);
    const edge = flange && level < flange.bottom + 2.5 ? flange.right : clear;
    const feet = targets.map(([x, depth]) => Math.min(edge, x + Math.abs(level - depth) / 2));
    for (const [index, target] of targets.entries())
      if (target[1] !== level) canvas.line('hair', target, [at(feet, index), level]);
    if (feet.length > 0) canvas.line('hair', [Math.min(...feet), level], [edge + 1.5, level], [edge + REACH - 0.7, y]);
    canvas.paragraph(lines, [edge + REACH, y + HALF_DIGIT]);
    free = y + lines.length * LINE_HEIGHT;
  }
}

interface FaceNote {
  readonly layer: Layer;
  /** Of the leader, from the strip's left edge. */
  readonly offset: number;
  readonly lines: readonly string[];
}

/** From the face outwards. Each leader starts at a bar left of the one before, so that it passes the nearer texts. */
function faceNotes(section: SectionSketch, face: Layer['face'], perMetre: number): FaceNote[] {
  const layers = section.strip ? section.layers.filter((layer) => layer.face === face) : [];
  const width = section.width * perMetre;
  let limit = Number.POSITIVE_INFINITY;
  return layers.map((layer, index) => {
    const wanted = 3 + 5 * (layers.length - 1 - index);
    const offsets = layer.bars.map(({ x }) => width / 2 + x * perMetre).filter((offset) => offset <= limit);
    const offset = offsets.length > 0 ? maxBy(offsets, (other) => -Math.abs(other - wanted)) : Math.min(wanted, limit);
    limit = offset - 0.5;
    return { layer, offset, lines: wrapped(layer.text, Math.max(20, width - offset - 2), 3) };
  });
}

/** The room that a strip's texts need: over it, and from its left edge to the right. */
export function faceNotesRoom(section: SectionSketch, perMetre: number): { above: number; width: number } {
  const top = faceNotes(section, 'top', perMetre);
  const all = [...top, ...faceNotes(section, 'bottom', perMetre)];
  return {
    above: top.length > 0 ? 1 + LINE_HEIGHT * sum(top.map(({ lines }) => lines.length)) : 0,
    width: largest(all.map(({ offset, lines }) => offset + 2 + largest(lines.map(textWidth)))),
  };
}

export function drawFaceNotes(canvas: Canvas, body: SectionBody): void {
  for (const face of ['top', 'bottom'] as const) {
    let edge = face === 'top' ? body.web.top - 1 : body.web.bottom + 1;
    for (const { layer, offset, lines } of faceNotes(body.section, face, body.perMetre)) {
      const height = lines.length * LINE_HEIGHT;
      const x = body.web.left + offset;
      const y = (face === 'top' ? edge - height : edge) + LINE_HEIGHT / 2;
      const bar = layer.bars.map((other) => barCentre(body, other)).find(([barX]) => Math.abs(barX - x) < 0.01);
      if (bar && lines.length > 0) canvas.line('hair', bar, [x, y], [x + 1.4, y]);
      canvas.paragraph(lines, [x + 2, y + HALF_DIGIT]);
      edge += face === 'top' ? -height : height;
    }
  }
}
