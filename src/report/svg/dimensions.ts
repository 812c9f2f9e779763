import { at, unique } from '../../calc/lists.js';
import type { Point } from '../../record/figures.js';
import { type FanLabel, placeFan } from './fan.js';
import { baseline, type Candidate, type LabelPlacer, type Side } from './labels.js';
import { LINE_HEIGHT, textWidth } from './text.js';

/** One link of a chain, between two paper coordinates along it. */
export interface Dimension {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export interface ChainLine {
  /** The y of a horizontal chain, the x of a vertical one. */
  readonly level: number;
  readonly vertical?: boolean;
  /** Where figures go that do not fit between their ticks; for a vertical chain 'above' is left. */
  readonly overflow?: Side;
}

const TICK = 0.6;
const EXTENSION = 1.1;

/** The dimensions between neighbouring stations, which are ascending and in model units. */
export function between(
  stations: readonly number[],
  toPaper: (station: number) => number,
  format: (length: number) => string,
): Dimension[] {
  return stations.slice(1).map((end, index) => {
    const start = at(stations, index);
    return { from: toPaper(start), to: toPaper(end), text: format(end - start) };
  });
}

function pointOn({ vertical }: ChainLine, along: number, across: number): Point {
  return vertical ? [across, along] : [along, across];
}

function figureAt(line: ChainLine, text: string, along: number, side: Side, gap: number): Candidate {
  const across = baseline(line.level, side, gap);
  return { text, at: pointOn(line, along, across), anchor: 'middle', vertical: line.vertical };
}

/** A dimension line with oblique ticks. Figures stand on it where they fit and are moved aside otherwise. */
export function drawChain(placer: LabelPlacer, dimensions: readonly Dimension[], line: ChainLine): void {
  const { canvas } = placer;
  const { level } = line;
  for (const { from, to } of dimensions) canvas.line('hair', pointOn(line, from, level), pointOn(line, to, level));
  for (const end of unique(dimensions.flatMap(({ from, to }) => [from, to]))) {
    const [x, y] = pointOn(line, end, level);
    canvas.line('hair', pointOn(line, end, level - EXTENSION), pointOn(line, end, level + EXTENSION));
    canvas.line('thin', [x - TICK, y + TICK], [x + TICK, y - TICK]);
  }
  const tight = dimensions.filter(({ from, to, text }) => {
    const fits = textWidth(text) + 0.8 <= Math.abs(to - from);
    return !(fits && placer.place([figureAt(line, text, (from + to) / 2, 'above', 0.1)]));
  });
  const side = line.overflow ?? 'below';
  const rest: FanLabel[] = [];
  for (const { from, to, text } of tight) {
    const middle = (from + to) / 2;
    const nearlyFits = textWidth(text) < 1.4 * Math.abs(to - from);
    if (nearlyFits && placer.place([figureAt(line, text, middle, 'above', 0.6)])) continue;
    if (!line.vertical) rest.push({ text, point: [middle, level] });
    else placer.place([0, 1, 2].map((row) => figureAt(line, text, middle, side, 0.6 + row * LINE_HEIGHT)));
  }
  placeFan(placer, rest, side, level + (side === 'below' ? 0.8 : -0.8));
}
