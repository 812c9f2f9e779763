import { Refusal } from '../../calc/errors.js';
import { maxBy, sum } from '../../calc/lists.js';
import type { Quantity } from '../../calc/quantity.js';
import { type Check, scratch } from '../../calc/sheet.js';
import { areaOf, type Bars, thickest } from '../../codes/en1992/bars.js';
import { failures } from '../../effects/search.js';
import type { Open } from '../../record/protocol.js';
import { beamAssortment, CROSS_BARS, slabAssortment } from './assortment.js';
import { requiredSteel } from './proofs/bending.js';
import type { Setting } from './setting.js';
import { crosswiseAmong } from './strip.js';
import { type Reinforced, type Reinforcement, reinforce, type Zone } from './zone.js';

/** Where nothing passes, these are the last checks to be given up. */
const WEIGHTS: Readonly<Record<string, number>> = {
  stababstand: 1000,
  biegung: 100,
  druckbewehrung: 100,
  gegenbewehrung: 100,
};

export function badness(failed: readonly Check[]): number {
  return sum(failed.map(({ id }) => WEIGHTS[id] ?? 1));
}

/** The first item that has no fault, else the first with the least. */
export function firstBest<T>(items: Iterable<T>, fault: (item: T) => number): T | undefined {
  let best: { item: T; fault: number } | undefined;
  for (const item of items) {
    const found = fault(item);
    if (found === 0) return item;
    if (!best || found < best.fault) best = { item, fault: found };
  }
  return best?.item;
}

/** Records `prove` on the first of the bars that pass it, else on those that fail least, and gives them. */
export function proveLightest(open: Open, offered: readonly Bars[], prove: (open: Open, bars: Bars) => void): Bars {
  const bars = firstBest(offered, (each) => failures((trial) => prove(trial, each)).length) as Bars;
  prove(open, bars);
  return bars;
}

export interface Brief {
  readonly setting: Setting;
  readonly zone: Zone;
  readonly link: Quantity | undefined;
  /** A bar lies in each corner of the links. */
  readonly legs: number;
  /** What the user gave is kept. */
  readonly given: Partial<Reinforcement>;
  /** Tension steel that something outside the zone asks for, in m². */
  readonly atLeast: number;
  /** With `first`, it may stop at the first topic that fails. */
  failed(section: Reinforced, first?: boolean): Check[];
}

function assortment({ setting, zone, link, legs }: Brief): readonly Bars[] {
  if (setting.slab) return slabAssortment(setting.input.bewehrungsart);
  const { b } = zone.profile;
  const room = b.value - 2 * ((setting.input.c_nom ?? setting.c_nom).value + (link?.value ?? 0));
  return beamAssortment(room, Math.max(legs, Math.ceil(room / 0.25) + 1));
}

export function crosswiseFor(tension: Bars): Bars | undefined {
  return crosswiseAmong(CROSS_BARS, tension)?.[0];
}

/** The zone with these bars in tension, with what they need across, and at the other face at least `share` of them. */
function complete(brief: Brief, tension: Bars, share = 0): Reinforced {
  const { setting, zone, link, given } = brief;
  const crosswise = given.crosswise ?? (setting.slab ? crosswiseFor(tension) : undefined);
  const lay = (opposite: Bars | undefined): Reinforced =>
    reinforce(scratch(), setting, zone, { tension, opposite, crosswise }, link);
  let section = lay(given.opposite);
  if (given.opposite) return section;
  for (const opposite of assortment(brief)) {
    const needed = Math.max(requiredSteel(section).A_s2.value, share * section.A_s.value);
    if (needed <= section.A_s2.value + 1e-9) break;
    if (areaOf(opposite, zone.profile.b.value) >= needed) section = lay(opposite);
  }
  return section;
}

/** Top bars of a beam should leave room for the vibrator, once they are pushed together. */
function leavesNoGap({ profile, link, tension: { rows, bars, clearance } }: Reinforced): boolean {
  const gaps = sum(rows.filter(({ level }) => level === 0).map(({ set }) => set.count ?? 0)) - 1;
  return (
    profile.face === 'top' &&
    Boolean(link) &&
    gaps > 1 &&
    gaps * clearance - (gaps - 1) * Math.max(0.02, thickest(bars)) < 0.05
  );
}

/** The lightest reinforcement of a zone that passes; where none does, the one that fails least. */
export function chooseBars(brief: Brief): Reinforced {
  // Under tension the other face can need more steel for its cracks than for its force.
  const shares = brief.zone.states('GZT').some(({ N }) => N > 0) && !brief.given.opposite ? [0, 0.4, 0.7, 1] : [0];
  const typed = brief.given.tension;
  if (typed) {
    const ways = shares.map((share) => complete(brief, typed, share));
    return maxBy(ways, (section) => -badness(brief.failed(section)));
  }
  const width = brief.zone.profile.b.value;
  const all = assortment(brief);
  let refusal: Refusal | undefined;
  function* sections(from: readonly Bars[]): Generator<Reinforced> {
    for (const bars of from) {
      try {
        for (const share of shares) yield complete(brief, bars, share);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusal ??= error;
      }
    }
  }
  // The first bars on offer are among the thinnest and give the greatest depth: no others need much less.
  const [lightest] = sections(all.slice(0, 1));
  if (!lightest) throw refusal;
  const needed = Math.max(brief.atLeast, 0.97 * requiredSteel(lightest).A_s1.value);
  const enough = all.filter((bars) => areaOf(bars, width) >= needed);
  const fault = (section: Reinforced): number => badness(brief.failed(section)) + (leavesNoGap(section) ? 0.5 : 0);
  for (const section of sections(enough))
    if (!leavesNoGap(section) && brief.failed(section, true).length === 0) return section;
  const heaviest = (): Bars[] => all.toSorted((a, b) => areaOf(b, width) - areaOf(a, width));
  return firstBest(sections(enough), fault) ?? firstBest(sections(heaviest().slice(0, 12)), fault) ?? lightest;
}
