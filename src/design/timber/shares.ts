import { productOf, total } from '../../calc/expression.js';
import { at, groupBy, sum, unique } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import type { Action } from '../../codes/en1990/actions.js';
import { type Factors, factorOf, type Term } from '../../codes/en1990/combinations.js';
import type { CaseCombination } from '../../effects/line.js';
import { spanList } from '../../effects/regions.js';
import { absolute, beginCombination } from '../../effects/sums.js';
import type { Peak } from '../../mechanics/beam/envelope.js';
import type { Analysis } from '../../systems/beam/analysis.js';

/** The load cases of one action that take the same factors. */
export interface Part {
  readonly action: Action;
  readonly factors: Factors;
  readonly where: string | undefined;
  readonly cases: readonly number[];
}

export function partsOf({ actions, cases }: Analysis, { bounds, factors }: Peak<CaseCombination>): Part[] {
  return actions.flatMap((action) => {
    const own = cases.flatMap((item, index) => (item.action === action ? [index] : []));
    const { loading, relieving } = bounds.terms.get(action) as Term;
    const acting = own.filter((index) => factors[index] !== 0);
    return [...groupBy(acting, (index) => factors[index])].map(([factor, same]) => ({
      action,
      factors: action.kind !== 'ständig' || factor === factorOf(loading) ? loading : relieving,
      where:
        same.length < own.length ? spanList(unique(same.flatMap((index) => at(cases, index).span ?? []))) : undefined,
      cases: same,
    }));
  });
}

export function shareOf({ cases }: Part, effects: readonly number[]): number {
  return sum(cases.map((index) => at(effects, index)));
}

/** Names the combination for `{{> teile/kombination}}`. */
export function beginParts(
  sheet: Sheet,
  parts: readonly Part[],
  { situation }: CaseCombination,
  x?: number,
  id?: string,
): void {
  const shares = parts.map(({ action, where = '', factors }) => ({
    load: { action, part: where, values: {} },
    factors,
  }));
  beginCombination<never>(sheet, { situation, shares, x }, id);
}

/** Prints `M_y,d` as the sum of its factored shares; nothing where it is zero. */
export function writeSum(
  sheet: Sheet,
  symbol: string,
  unit: string,
  terms: readonly { action: Action; factors: Factors; value: number }[],
): Quantity | undefined {
  const value = sum(terms.map((term) => factorOf(term.factors) * term.value));
  if (Math.abs(value) < 1e-6) return undefined;
  if (!sheet.recording) return fromBase(symbol, value, unit);
  const shares = terms
    .filter((term) => term.value !== 0)
    .map((term) =>
      productOf([...term.factors, fromBase(`${symbol.replace(/E?d$/, 'k')}:${term.action.name}`, term.value, unit)]),
    );
  const result = sheet.let(symbol, unit, total(shares));
  sheet.publish(result);
  return result;
}

export function writeParts(
  sheet: Sheet,
  symbol: string,
  unit: string,
  parts: readonly Part[],
  effects: readonly number[],
): Quantity | undefined {
  return writeSum(
    sheet,
    symbol,
    unit,
    parts.map((part) => ({ ...part, value: shareOf(part, effects) })),
  );
}

export function size(value: Quantity | undefined): Quantity | undefined {
  return value && absolute(value);
}
