import { Refusal } from '../../../calc/errors.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { type Brief, type Footing, footingOf } from './model.js';
import { overhangs } from './punching.js';
import { LARGEST_DEPTH, LARGEST_SIDE } from './schema.js';

/** In metres. The tables of DIN 1054 begin at this width. */
const LEAST_WIDTH = 0.5;
const LEAST_DEPTH = 0.4;
const LARGEST_OVERHANG = 5;
/** A chosen footing is stiff enough for a linear pressure: its overhang is at most this many depths. */
const SLENDEREST = 2.5;

export interface Tests {
  soil(footing: Footing): boolean;
  body(footing: Footing): boolean;
}

/** Of the overhangs in x and y. A footing grows faster in a direction in which it is tipped. */
export type Proportion = readonly number[];

function widthsAt({ sides }: Brief, proportion: Proportion, overhang: number): Quantity[] {
  const grid = sides.length === 1 ? 0.05 : 0.1;
  return sides.map(({ key, b, c, offset }, axis) => {
    const reach = Math.max(overhang * at(proportion, axis), 0.05, Math.abs(offset?.value ?? 0));
    return b ?? fromBase(key, Math.ceil(Math.max(c.value + 2 * reach, LEAST_WIDTH) / grid - 1e-6) * grid, 'm');
  });
}

function smallestPlan(brief: Brief, proportion: Proportion, h: Quantity, tests: Tests): Footing | undefined {
  const step = brief.sides.length === 1 ? 0.025 : 0.05;
  for (let overhang = 0; overhang <= LARGEST_OVERHANG; overhang += step) {
    const widths = widthsAt(brief, proportion, overhang);
    if (widths.some(({ value }) => value > LARGEST_SIDE)) break;
    const footing = footingOf(scratch(), brief, widths, h);
    if (tests.soil(footing)) return footing;
  }
  return undefined;
}

function planFor(brief: Brief, proportions: readonly Proportion[], h: Quantity, tests: Tests): Footing | undefined {
  if (brief.sides.every(({ b }) => b)) return footingOf(scratch(), brief, widthsAt(brief, [1, 1], 0), h);
  const plans = proportions.flatMap((proportion, index) => {
    const footing = smallestPlan(brief, proportion, h, tests);
    // Equal overhangs are worth a tenth more area.
    return footing ? [{ footing, cost: footing.sides.reduce((all, { b }) => all * b.value, index ? 1.1 : 1) }] : [];
  });
  return plans.length > 0 ? maxBy(plans, ({ cost }) => -cost).footing : undefined;
}

function* depths({ input, sides, round }: Brief): Generator<Quantity> {
  if (input.h) return yield input.h;
  const thick = round && !input.unbewehrt ? (Math.PI * at(sides, 0).c.value) / 12 + 0.2 : 0;
  for (let cm = 100 * LEAST_DEPTH; cm <= 100 * LARGEST_DEPTH; cm += cm < 80 ? 5 : 10)
    if (cm / 100 >= thick) yield fromBase('h', cm / 100, 'cm');
}

/** The least depth at which the concrete holds, each with the smallest plan that the soil allows. */
export function chooseSize(brief: Brief, proportions: readonly Proportion[], tests: Tests): Footing {
  const all = [...depths(brief)];
  const stiffPlan = (h: Quantity): Footing | undefined => {
    const footing = planFor(brief, proportions, h, tests);
    return footing && (brief.input.h || Math.max(...overhangs(footing)) <= SLENDEREST * h.value) ? footing : undefined;
  };
  let first: Footing | undefined;
  const passing = (index: number): Footing | undefined => {
    const footing = stiffPlan(at(all, index));
    first ??= footing;
    return footing && (brief.input.h || tests.body(footing)) ? footing : undefined;
  };
  // Every fourth depth is tried, and the gap before the first that passes is halved.
  for (let index = 0; index < all.length; index += 4) {
    let best = passing(index);
    for (let [low, high] = [Math.max(index - 4, 0), index]; best && high - low > 1; ) {
      const middle = (low + high) / 2;
      const footing = passing(middle);
      if (footing) [best, high] = [footing, middle];
      else low = middle;
    }
    if (best) return best;
  }
  if (first) return first;
  throw new Refusal(
    `Bis ${LARGEST_OVERHANG} m Überstand und ${LARGEST_DEPTH} m Höhe erfüllt kein Fundament die Nachweise.`,
    'Lasten und Sohlwiderstand prüfen, oder die Abmessungen vorgeben, um zu sehen, welcher Nachweis versagt.',
  );
}
