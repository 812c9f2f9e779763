import { at, sum } from '../../calc/lists.js';
import type { Point } from '../../record/figures.js';
import { clamp, largest } from './geometry.js';
import { baseline, type Candidate, type LabelPlacer, type Side, staggered } from './labels.js';
import { ASCENT, DESCENT, textWidth } from './text.js';

export interface FanLabel {
  readonly text: string;
  readonly point: Point;
}

const SPACE = 1;
const TURNED_WIDTH = ASCENT + DESCENT + 0.15;
const FAR = 12;

/** Centres for ordered items that do not overlap, lie within bounds and move as little as possible. */
function spread(wanted: readonly number[], widths: readonly number[], low: number, high: number): number[] {
  const runs: { count: number; width: number; left: number }[] = [];
  const fitted = (left: number, width: number): number => clamp(left, low, high - width);
  for (const [index, centre] of wanted.entries()) {
    let run = { count: 1, width: at(widths, index), left: centre - at(widths, index) / 2 };
    for (let last = runs.at(-1); last; last = runs.at(-1)) {
      if (fitted(last.left, last.width) + last.width <= fitted(run.left, run.width)) break;
      const count = last.count + run.count;
      const left = (last.left * last.count + (run.left - last.width) * run.count) / count;
      run = { count, width: last.width + run.width, left };
      runs.pop();
    }
    runs.push(run);
  }
  const centres: number[] = [];
  for (const run of runs) {
    let left = fitted(run.left, run.width);
    for (const width of widths.slice(centres.length, centres.length + run.count)) {
      centres.push(left + width / 2);
      left += width;
    }
  }
  return centres;
}

interface Row {
  readonly labels: readonly FanLabel[];
  readonly centres: readonly number[];
  readonly shift: number;
}

/** As many labels as fit the placer's width, thinned out evenly. */
function rowOf({ left, right }: LabelPlacer, all: readonly FanLabel[], widthOf: (label: FanLabel) => number): Row {
  let labels = all;
  for (let count = all.length - 1; count >= 0 && sum(labels.map(widthOf)) > right - left; count--)
    labels = Array.from({ length: count }, (_, index) => at(all, Math.floor((index * all.length) / count)));
  const wanted = labels.map(({ point }) => point[0]);
  const centres = spread(wanted, labels.map(widthOf), left, right);
  return { labels, centres, shift: largest(centres.map((centre, index) => Math.abs(centre - at(wanted, index)))) };
}

/**
 * Labels for a series of points in one row that keeps clear of the y `level`, pushed apart where they crowd and then
 * tied back with leaders. They are turned upright when they would otherwise stray far from their points.
 */
export function placeFan(placer: LabelPlacer, labels: readonly FanLabel[], side: Side, level: number): void {
  const all = labels.filter(({ text }) => text).sort((a, b) => a.point[0] - b.point[0]);
  const flat = rowOf(placer, all, ({ text }) => textWidth(text) + SPACE);
  const turned = flat.shift > FAR || flat.labels.length < all.length;
  const row = turned ? rowOf(placer, all, () => TURNED_WIDTH) : flat;
  const gap = row.shift > 1 ? Math.min(4, 1.6 + row.shift / 6) : 0.3;
  const placed = new Set<FanLabel>();
  for (const [index, label] of row.labels.entries()) {
    const { text, point } = label;
    const x = at(row.centres, index);
    const edge = side === 'above' ? level - gap : level + gap;
    const place: Candidate = turned
      ? { text, at: [x + (ASCENT - DESCENT) / 2, edge], anchor: side === 'above' ? 'start' : 'end', vertical: true }
      : { text, at: [x, baseline(level, side, gap)], anchor: 'middle' };
    if (!placer.place([place])) continue;
    placed.add(label);
    if (row.shift > 1) placer.drawLeader(point, [x, edge]);
  }
  for (const label of all) if (!placed.has(label)) placer.place(staggered(label.text, label.point, side));
}
