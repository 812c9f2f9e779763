import { at, compareLists, groupBy, product, sum } from '../calc/lists.js';
import {
  ABSENT,
  type Combination,
  type Factors,
  factorOf,
  orderOf,
  type Scheme,
  type Term,
} from '../codes/en1990/combinations.js';
import type { LoadCase } from '../loads/load.js';

/** The two factors that one load case can take. */
interface Slot extends Term {
  readonly index: number;
  readonly high: number;
  readonly low: number;
}

interface Option {
  readonly rank: number;
  readonly leads: boolean;
  readonly slots: readonly Slot[];
}

/** A scheme on the load cases. Its first group has one option, the permanent loads. */
interface Layout {
  readonly accident: boolean;
  readonly groups: readonly (readonly Option[])[];
}

/** One combination: an option of each group, and for each load case whether it relieves. */
export interface Choice {
  readonly layout: Layout;
  readonly options: readonly Option[];
  readonly relieves: readonly boolean[];
}

/** Changes the factors on a load case. */
export type Revise = (term: Term, index: number) => Term;

function slotOf({ loading, relieving }: Term, index: number): Slot {
  return { loading, relieving, index, high: factorOf(loading), low: factorOf(relieving) };
}

const isFree = ({ high, low }: Slot): boolean => high !== low;
const freeIn = ({ slots }: Option): Slot[] => slots.filter(isFree);

export function factorsOf({ options, relieves }: Choice): Factors[] {
  const factors = relieves.map(() => ABSENT);
  for (const { slots } of options)
    for (const { index, loading, relieving } of slots) factors[index] = relieves[index] ? relieving : loading;
  return factors;
}

/** Of combinations that are equally bad, the first by this key is printed. */
export function rankOf({ layout, options, relieves }: Choice): number[] {
  return [...orderOf(layout, options), ...relieves.map(Number)];
}

/** All ways in which load cases can be combined, held without writing them out. */
export class Choices {
  private constructor(
    private readonly layouts: readonly Layout[],
    private readonly cases: number,
  ) {}

  static of(cases: readonly LoadCase[], schemes: readonly Scheme[]): Choices {
    const slots = (terms: Combination): Slot[] =>
      cases.flatMap(({ action }, index) => {
        const term = terms.get(action);
        return term ? [slotOf(term, index)] : [];
      });
    const layouts = schemes.map(({ accident, permanent, groups }) => ({
      accident,
      groups: [[{ rank: 0, leads: false, terms: permanent }], ...groups].map((forms) =>
        forms.map(({ rank, leads, terms }) => ({ rank, leads, slots: slots(terms) })),
      ),
    }));
    return new Choices(layouts, cases.length);
  }

  /** Counts a combination that several schemes allow once for each. */
  get count(): number {
    const ways = (options: readonly Option[]): number => sum(options.map((option) => 2 ** freeIn(option).length));
    return sum(this.layouts.map(({ groups }) => groups.reduce((all, options) => all * ways(options), 1)));
  }

  all(): Choice[] {
    return this.layouts.flatMap((layout) =>
      product(layout.groups).flatMap((options) => {
        let all: boolean[][] = [Array(this.cases).fill(false)];
        for (const { index } of options.flatMap(freeIn)) all = all.flatMap((each) => [each, each.with(index, true)]);
        return all.map((relieves) => ({ layout, options, relieves }));
      }),
    );
  }

  /** The combination with the largest factored sum of `gains`, one per load case. */
  best(gains: readonly number[]): Choice {
    const noise = 1e-11 * sum(gains.map(Math.abs));
    const relieves = gains.map((gain) => gain < -noise);
    let [best, highest] = [undefined as Choice | undefined, Number.NEGATIVE_INFINITY];
    for (const layout of this.layouts) {
      const options: Option[] = [];
      let value = 0;
      for (const group of layout.groups) {
        let [chosen, most] = [group[0] as Option, Number.NEGATIVE_INFINITY];
        for (const option of group) {
          let own = 0;
          for (const { index, low, high } of option.slots)
            own += (gains[index] as number) * (relieves[index] ? low : high);
          if (own > most + noise) [chosen, most] = [option, own];
        }
        options.push(chosen);
        value += most;
      }
      if (best && value < highest - noise) continue;
      const choice = { layout, options, relieves };
      if (!best || value > highest + noise || compareLists(rankOf(choice), rankOf(best)) < 0)
        [best, highest] = [choice, value];
    }
    return best as Choice;
  }

  /** The smallest and the largest factored sum of `gains`. */
  range(gains: readonly number[]): [low: number, high: number] {
    let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
    for (const { groups } of this.layouts) {
      let bottom = 0;
      let top = 0;
      for (const group of groups) {
        let lowest = Number.POSITIVE_INFINITY;
        let highest = Number.NEGATIVE_INFINITY;
        for (const { slots } of group) {
          let down = 0;
          let up = 0;
          for (const { index, low, high } of slots) {
            const gain = gains[index] as number;
            down += Math.min(gain * low, gain * high);
            up += Math.max(gain * low, gain * high);
          }
          lowest = Math.min(lowest, down);
          highest = Math.max(highest, up);
        }
        bottom += lowest;
        top += highest;
      }
      least = Math.min(least, bottom);
      most = Math.max(most, top);
    }
    return [least, most];
  }

  /** The combinations, sorted by the factor that one load case takes in them. */
  byFactorOf(index: number): Choices[] {
    const isOwn = (slot: Slot): boolean => slot.index === index;
    const fixed = (option: Option): { factor: number; option: Option }[] => {
      const slot = option.slots.find(isOwn);
      if (!slot || !isFree(slot)) return [{ factor: slot?.high ?? 0, option }];
      return [slot.loading, slot.relieving].map((factors) => {
        const held = slotOf({ loading: factors, relieving: factors }, index);
        return { factor: held.high, option: { ...option, slots: option.slots.with(option.slots.indexOf(slot), held) } };
      });
    };
    const parts = this.layouts.flatMap(({ accident, groups }) => {
      const place = Math.max(
        groups.findIndex((group) => group.some(({ slots }) => slots.some(isOwn))),
        0,
      );
      return [...groupBy(at(groups, place).flatMap(fixed), ({ factor }) => factor)].map(([factor, same]) => ({
        factor,
        layout: {
          accident,
          groups: groups.with(
            place,
            same.map(({ option }) => option),
          ),
        },
      }));
    });
    return [...groupBy(parts, ({ factor }) => factor).values()].map(
      (same) =>
        new Choices(
          same.map(({ layout }) => layout),
          this.cases,
        ),
    );
  }

  /** The combinations that differ in one thing: a load case's factor, the option of a group, or what leads. */
  around({ layout, options, relieves }: Choice): Choice[] {
    const loaded = (wanted: readonly Option[]): boolean[] =>
      relieves.map((own, index) => own && !wanted.some(({ slots }) => slots.some((slot) => slot.index === index)));
    const flipped = options
      .flatMap(freeIn)
      .map(({ index }) => ({ layout, options, relieves: relieves.with(index, !relieves[index]) }));
    const swapped = layout.groups.flatMap((group, index) =>
      group
        .filter((option) => option !== options[index])
        .map((option) => ({ layout, options: options.with(index, option), relieves: loaded([option]) })),
    );
    const led = this.layouts
      .filter((other) => other !== layout)
      .map((other) => {
        const own = other.groups.map(
          (group, index) => group.find(({ rank }) => rank === options[index]?.rank) ?? at(group, 0),
        );
        const idle = own.filter(({ leads, slots }) => leads && slots.every(({ index }) => relieves[index]));
        return { layout: other, options: own, relieves: loaded(idle) };
      });
    return [...flipped, ...swapped, ...led];
  }

  revised(revise: Revise): Choices {
    const option = (own: Option): Option => ({
      ...own,
      slots: own.slots.map((slot) => slotOf(revise(slot, slot.index), slot.index)),
    });
    const layouts = this.layouts.map((layout) => ({
      ...layout,
      groups: layout.groups.map((group) => group.map(option)),
    }));
    return new Choices(layouts, this.cases);
  }

  /** The ordinary combinations and those of an accident, which a design may treat differently. */
  bySituation(): Choices[] {
    return [false, true]
      .map((accident) => this.layouts.filter((layout) => layout.accident === accident))
      .flatMap((layouts) => (layouts.length > 0 ? [new Choices(layouts, this.cases)] : []));
  }

  /** Two that hold every combination between them, parted at the first load case in `order` that is still free. */
  halves(order: readonly number[]): Choices[] {
    const free = new Set(this.layouts.flatMap(({ groups }) => groups.flat().flatMap(freeIn)).map(({ index }) => index));
    const parted = order.find((index) => free.has(index));
    if (parted !== undefined)
      return (['loading', 'relieving'] as const).map((side) =>
        this.revised((term, index) => (index === parted ? { loading: term[side], relieving: term[side] } : term)),
      );
    const halve = <Item>(items: readonly Item[]): Item[][] => [
      items.slice(0, items.length >> 1),
      items.slice(items.length >> 1),
    ];
    if (this.layouts.length > 1) return halve(this.layouts).map((layouts) => new Choices(layouts, this.cases));
    const { accident, groups } = at(this.layouts, 0);
    const index = groups.findIndex(({ length }) => length > 1);
    return halve(at(groups, index)).map(
      (half) => new Choices([{ accident, groups: groups.with(index, half) }], this.cases),
    );
  }
}
