import { at } from '../../calc/lists.js';
import type { Point } from '../../record/figures.js';
import { type Canvas, MARGIN, PAGE_WIDTH, type Pen } from './canvas.js';
import { type Box, boxAround, clamp, crosses, grown, overlap } from './geometry.js';
import { ASCENT, DESCENT, type Label, LINE_HEIGHT, labelBox, textWidth } from './text.js';

/** A place that a label may take; with `leader`, a line ties it to that point. */
export interface Candidate extends Label {
  readonly leader?: Point;
}

export type Side = 'above' | 'below';

/** Draws labels where they touch neither each other nor the declared lines and areas. First come, first served. */
export class LabelPlacer {
  private readonly labels: Box[] = [];
  private readonly areas: Box[] = [];
  private readonly lines: (readonly [Point, Point])[] = [];
  private readonly leaders: (readonly [Point, Point])[] = [];

  constructor(
    readonly canvas: Canvas,
    readonly left: number = MARGIN,
    readonly right: number = PAGE_WIDTH - MARGIN,
  ) {}

  avoidArea(box: Box): void {
    this.areas.push(box);
  }

  avoidLine(points: readonly Point[]): void {
    for (let index = 1; index < points.length; index++) this.lines.push([at(points, index - 1), at(points, index)]);
  }

  /** Takes the first candidate that is free and returns its box; if none is, the label is dropped. */
  place(candidates: Iterable<Candidate>): Box | undefined {
    for (const candidate of candidates) {
      const box = labelBox(candidate);
      if (!this.isFree(box, candidate.vertical)) continue;
      if (candidate.leader && !this.lead(candidate.leader, box)) continue;
      this.labels.push(box);
      this.canvas.text(candidate);
      return box;
    }
    return undefined;
  }

  drawDot(pen: Pen, centre: Point, radius: number): void {
    this.canvas.circle(pen, centre, radius);
    this.avoidArea(boxAround(centre, radius));
  }

  drawLeader(from: Point, to: Point): void {
    this.canvas.line('guide', from, to);
    this.leaders.push([from, to]);
  }

  private isFree(box: Box, vertical = false): boolean {
    if (box.left < this.left || box.right > this.right) return false;
    const spaced = vertical ? grown(box, 0.1, 0.9) : grown(box, 0.9, 0.1);
    return !(
      this.labels.some((other) => overlap(spaced, other)) ||
      this.areas.some((area) => overlap(box, area)) ||
      this.lines.some(([from, to]) => crosses(from, to, box)) ||
      this.leaders.some(([from, to]) => crosses(from, to, grown(box, -0.05)))
    );
  }

  /** Draws a leader to the box, unless it would strike through a label. */
  private lead(from: Point, box: Box): boolean {
    const to: Point = [clamp(from[0], box.left + 0.5, box.right - 0.5), clamp(from[1], box.top, box.bottom)];
    if (this.labels.some((other) => crosses(from, to, other))) return false;
    this.drawLeader(from, to);
    return true;
  }
}

/** The baseline of a label that keeps `gap` from a level. */
export function baseline(y: number, side: Side, gap: number): number {
  return side === 'above' ? y - gap - DESCENT : y + gap + ASCENT;
}

/** Places that touch a point: centred on it, then to its right and its left. */
export function* beside(text: string, [x, y]: Point, side: Side, gap = 0.3): Generator<Candidate> {
  const level = baseline(y, side, gap);
  yield { text, at: [x, level], anchor: 'middle' };
  yield { text, at: [x + 0.4, level], anchor: 'start' };
  yield { text, at: [x - 0.4, level], anchor: 'end' };
}

/** Places further and further from a point, each with a leader. */
export function* staggered(text: string, point: Point, side: Side, rows = 3): Generator<Candidate> {
  const half = textWidth(text) / 2;
  for (let row = 0; row < rows; row++) {
    for (const gap of [1.8, 3.5]) {
      const level = baseline(point[1], side, gap + row * LINE_HEIGHT);
      for (const shift of [0, half - 0.5, 0.5 - half, half + 2, -half - 2]) {
        yield { text, at: [point[0] + shift, level], anchor: 'middle', leader: point };
      }
    }
  }
}

/** Beside a point if there is room, else staggered. */
export function* near(text: string, point: Point, side: Side): Generator<Candidate> {
  yield* beside(text, point, side);
  yield* staggered(text, point, side);
}
