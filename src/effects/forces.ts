import { significant } from '../calc/digits.js';
import { productOf, total } from '../calc/expression.js';
import { product, sum } from '../calc/lists.js';
import { fromBase, type Quantity } from '../calc/quantity.js';
import type { Sheet } from '../calc/sheet.js';
import type { Action } from '../codes/en1990/actions.js';
import {
  ACCIDENTAL_CLAUSE,
  COMBINATION_CLAUSES,
  combinations,
  type Factors,
  factorOf,
  type Situation,
} from '../codes/en1990/combinations.js';

export type Component = 'M' | 'V' | 'N';
export type Triple = Readonly<Record<Component, number>>;

/** What one action adds to a combination, as characteristic values. */
export interface Share extends Triple {
  readonly action: Action;
  readonly factors: Factors;
  /** The spans that are loaded, if not all are. */
  readonly where?: string | undefined;
}

/** Forces that act together. */
export interface Forces extends Triple {
  readonly situation: Situation;
  /** Absent where the user gave the combined values. */
  readonly shares?: readonly Share[];
  readonly typed?: Partial<Record<Component, Quantity>>;
  /** Where they act, from the left end of the span. */
  readonly x?: number;
  /** For a value that is not the elastic one: the elastic forces, and the lines that lead from them to it. */
  readonly revised?: { readonly of: Forces; write(sheet: Sheet, elastic: Quantity): Quantity };
}

const UNITS: Readonly<Record<Component, string>> = { M: 'kNm', V: 'kN', N: 'kN' };

export function combined(situation: Situation, shares: readonly Share[], x?: number): Forces {
  const add = (component: Component): number => {
    const terms = shares.map((share) => factorOf(share.factors) * share[component]);
    const value = sum(terms);
    return Math.abs(value) < 1e-11 * sum(terms.map(Math.abs)) ? 0 : value;
  };
  return { situation, shares, x, M: add('M'), V: add('V'), N: add('N') };
}

/** Every combination of forces that are given per action, with each action both loading and relieving. */
export function allCombined(effects: ReadonlyMap<Action, Triple>, situation: Situation): Forces[] {
  return combinations([...effects.keys()], situation).flatMap((combination) => {
    const options = [...combination].map(([action, { loading, relieving }]) =>
      (factorOf(loading) === factorOf(relieving) ? [loading] : [loading, relieving]).map(
        (factors): Share => ({ ...(effects.get(action) as Triple), action, factors }),
      ),
    );
    return product(options).map((shares) =>
      combined(
        situation,
        shares.filter(({ factors }) => factorOf(factors) !== 0),
      ),
    );
  });
}

/** "1,35·G + 1,5·Q (Feld 1, 3) + 1,5·0,6·W" */
export function combinationText({ shares }: Forces): string {
  if (!shares) return 'vorgegeben';
  const terms = shares.map(({ action, factors, where }) => {
    const chain = factors.map((factor) => `${significant(factor)}·`).join('');
    return `${chain}${action.name}${where ? ` (${where})` : ''}`;
  });
  return terms.join(' + ') || 'keine Last';
}

/** Prints one of the forces as the sum of its factored shares. */
export function writeForce(
  sheet: Sheet,
  forces: Forces,
  component: Component,
  letter: string = component,
  unit: string = UNITS[component],
): Quantity {
  const symbol = `${letter}_${['rare', 'frequ', 'perm'].includes(forces.situation) ? forces.situation : 'Ed'}`;
  const shares = sheet.recording ? (forces.shares ?? []).filter((share) => share[component] !== 0) : [];
  if (shares.length === 0)
    return sheet.state(forces.typed?.[component]?.named(symbol) ?? fromBase(symbol, forces[component], unit));
  const index = ({ action, where }: Share): string =>
    where && shares.filter((share) => share.action === action).length > 1 ? `${action.name},${where}` : action.name;
  const terms = shares.map((share) =>
    productOf([...share.factors, fromBase(`${letter}_k:${index(share)}`, share[component], unit)]),
  );
  return sheet.let(symbol, unit, total(terms));
}

/** Begins the lines of a combination. The template finds its words in the sheet's facts under the same id. */
export function beginCombination(sheet: Sheet, forces: Forces, id = 'kombination'): void {
  const accidental = forces.shares?.some(({ action }) => action.accidental);
  sheet.under(id, forces.shares && (accidental ? ACCIDENTAL_CLAUSE : COMBINATION_CLAUSES[forces.situation]));
  if (!sheet.recording) return;
  sheet.facts[id] = {
    text: combinationText(forces),
    x: forces.x === undefined ? undefined : fromBase('x', forces.x, 'm'),
  };
}

/** Prints the moment or shear of a combination, and the axial force if there is one. */
export function writeForces(
  sheet: Sheet,
  forces: Forces,
  component: 'M' | 'V',
  id?: string,
): { main: Quantity; N: Quantity | undefined } {
  if (forces.revised && sheet.recording) {
    const elastic = writeForces(sheet, forces.revised.of, component, id);
    return { main: forces.revised.write(sheet, elastic.main), N: elastic.N };
  }
  beginCombination(sheet, forces, id);
  const main = writeForce(sheet, forces, component);
  return { main, N: forces.N === 0 ? undefined : writeForce(sheet, forces, 'N') };
}

/** A value without its sign. Its symbol is printed between bars where that makes a difference. */
export function absolute(value: Quantity): Quantity {
  return value.value < 0 ? fromBase(`|${value.symbol}|`, -value.value, value.unit.name) : value;
}
