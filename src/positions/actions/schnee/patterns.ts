import type { Quantity } from '../../../calc/quantity.js';
import { PSI_SNOW_ABOVE_1000_M } from '../../../codes/annex/actions.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { evenLoad, type LoadUnit, unitPlace } from '../../../loads/load.js';
import type { Place } from '../../../record/place.js';
import type { SnowInput } from './schema.js';

export interface Pattern {
  readonly action: Action;
  /** The side that carries half its load. */
  readonly halved: string | undefined;
}

/** A load in the persistent and, in the lowland, the accidental situation. */
export interface Pair {
  readonly usual: Quantity;
  readonly accidental: Quantity | undefined;
}

/** Figure 5.3, cases (i) to (iii). */
const CASES = [
  { title: 'Schnee, volle Last', halved: undefined },
  { title: 'Schnee, links halbe Last', halved: 'links' },
  { title: 'Schnee, rechts halbe Last', halved: 'rechts' },
];

export function patternsOf(input: SnowInput, context: Context): Pattern[] {
  const base = context.actionOfKind('schnee', input.einwirkung);
  const high = input.gelaendehoehe.value > 1000 && !base.ownPsi ? { psi: PSI_SNOW_ABOVE_1000_M } : {};
  if (input.dachform !== 'satteldach') {
    // An even load acts with whichever pattern another roof has.
    const even = [
      'psi' in high || input.tiefland ? context.variant(base, '0', { facet: 'even', ...high }) : base,
      ...(input.tiefland
        ? [context.variant(base, 'A', { facet: 'even', title: 'Schnee, außergewöhnlich', accidental: true })]
        : []),
    ];
    return even.map((action) => ({ action, halved: undefined }));
  }
  const usual = CASES.map(({ title, halved }, index) => ({
    halved,
    action: context.variant(base, `${index + 1}`, { title, ...high }),
  }));
  if (!input.tiefland) return usual;
  const accidental = CASES.map(({ title, halved }, index) => ({
    halved,
    action: context.variant(base, `A${index + 1}`, { title: `${title}, außergewöhnlich`, accidental: true }),
  }));
  return [...usual, ...accidental];
}

export function loadIn({ action, halved }: Pattern, { usual, accidental }: Pair, side?: string): number {
  const full = (action.accidental && accidental ? accidental : usual).value;
  return side !== undefined && side === halved ? full / 2 : full;
}

export function offerLoad(
  out: Calculation,
  patterns: readonly Pattern[],
  place: Place,
  load: Pair,
  side?: string,
): void {
  const where = unitPlace(load.usual.unit.name as LoadUnit);
  const loads = patterns.map((pattern) =>
    evenLoad({ action: pattern.action, part: '' }, where, { F: loadIn(pattern, load, side) }),
  );
  out.pass({ ...place, where, loads, optional: true });
}
