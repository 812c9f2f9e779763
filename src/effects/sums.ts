import { significant } from '../calc/digits.js';
import { productOf, total } from '../calc/expression.js';
import { fromBase, type Quantity } from '../calc/quantity.js';
import type { Sheet } from '../calc/sheet.js';
import { unit } from '../calc/units.js';
import { ACCIDENTAL_CLAUSE, COMBINATION_CLAUSES, type Situation } from '../codes/en1990/combinations.js';
import { type Acting, type Combined, effectOf, type Forces, type Linear, sumOf } from './acting.js';

/** In the unit that is printed: less than this is the noise of the analysis. */
const NOISE = 1e-9;

function isNoise(value: number, unitName: string): boolean {
  return Math.abs(value) < NOISE * unit(unitName).factor;
}

function summed<K extends string>(acting: Acting<K>, of: Linear<K>): number {
  return typeof of === 'string' ? acting[of] : sumOf(acting, of);
}

/** `M_x` and `Ed` make `M_x,Ed`. */
export function indexed(letter: string, index: string): string {
  return `${letter}${letter.includes('_') ? ',' : '_'}${index}`;
}

/** `M_Ed`, `M_rare` … */
export function symbolIn(situation: Situation, letter: string): string {
  return indexed(letter, situation === 'rare' || situation === 'frequ' || situation === 'perm' ? situation : 'Ed');
}

/** The shares of `M_x,Ed` are `M_x,k`; those of `M_0`, which names no situation, are `M_k`. */
function characteristicOf(symbol: string): string {
  return indexed(/^(.+)[_,](?:E?d|k|rare|frequ|perm)$/.exec(symbol)?.[1] ?? symbol.replace(/_.*/, ''), 'k');
}

/** "1,35·G + 1,5·Q (Feld 1, 3) + 1,5·0,6·W" */
export function combinationText<K extends string>({ shares, typed }: Combined<K>): string {
  if (typed) return 'vorgegeben';
  const terms = shares.map(({ load: { action, part }, factors }) => {
    const chain = factors.map((factor) => `${significant(factor)}·`).join('');
    return `${chain}${action.name}${part && ` (${part})`}`;
  });
  return terms.join(' + ') || 'keine Last';
}

/** Begins the lines of a combination. `{{> teile/kombination}}` finds its words in the sheet's facts under the same id. */
export function beginCombination<K extends string>(sheet: Sheet, acting: Combined<K>, id = 'kombination'): void {
  if (!sheet.recording) return;
  const accidental = acting.shares.some(({ load }) => load.action.accidental);
  sheet.under(id, acting.typed ? undefined : accidental ? ACCIDENTAL_CLAUSE : COMBINATION_CLAUSES[acting.situation]);
  sheet.facts[id] = {
    text: combinationText(acting),
    x: acting.x === undefined ? undefined : fromBase('x', acting.x, 'm'),
  };
}

/**
 * Prints something linear as the sum of its factored shares: M_Ed = 1,35·M_k,G + 1,5·M_k,Q. A share's symbol names its
 * part where its action has another, and with `namesParts` always.
 */
export function writeSum<K extends string>(
  sheet: Sheet,
  acting: Acting<K>,
  symbol: string,
  unitName: string,
  of: Linear<K>,
  namesParts = false,
): Quantity {
  const shares = sheet.recording ? acting.shares.filter(({ load }) => !isNoise(effectOf(load, of), unitName)) : [];
  if (shares.length === 0) {
    const [typed, value] = [typeof of === 'string' && acting.typed?.[of], summed(acting, of)];
    return sheet.state(typed ? typed.named(symbol) : fromBase(symbol, isNoise(value, unitName) ? 0 : value, unitName));
  }
  const terms = shares.map(({ load, factors }) => {
    const named = namesParts || shares.some((other) => other.load !== load && other.load.action === load.action);
    const index = named && load.part ? `${load.action.name},${load.part}` : load.action.name;
    return productOf([...factors, fromBase(`${characteristicOf(symbol)}:${index}`, effectOf(load, of), unitName)]);
  });
  return sheet.let(symbol, unitName, total(terms));
}

/** The same, but a sum of zero is neither printed nor given. */
export function writePresent<K extends string>(
  sheet: Sheet,
  acting: Acting<K>,
  symbol: string,
  unitName: string,
  of: Linear<K>,
): Quantity | undefined {
  return isNoise(summed(acting, of), unitName) ? undefined : writeSum(sheet, acting, symbol, unitName, of);
}

/** Prints the moment or shear of a combination, and the axial force if there is one. */
export function writeForces(
  sheet: Sheet,
  forces: Forces,
  key: 'M' | 'V',
  id?: string,
): { main: Quantity; N: Quantity | undefined } {
  if (forces.revised && sheet.recording) {
    const elastic = writeForces(sheet, forces.revised.of, key, id);
    return { main: forces.revised.write(sheet, elastic.main), N: elastic.N };
  }
  beginCombination(sheet, forces, id);
  const main = writeSum(sheet, forces, symbolIn(forces.situation, key), key === 'M' ? 'kNm' : 'kN', key);
  return { main, N: writePresent(sheet, forces, symbolIn(forces.situation, 'N'), 'kN', 'N') };
}

/** A value without its sign. Its symbol is printed between bars where that makes a difference. */
export function absolute(value: Quantity): Quantity {
  return value.value < 0 ? fromBase(`|${value.symbol}|`, -value.value, value.unit.name) : value;
}
