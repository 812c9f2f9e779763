import { type Expression, expr, magnitude, total } from '../../../calc/expression.js';
import { sum, unique } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { type Action, isPermanent } from '../../../codes/en1990/actions.js';
import type { Context } from '../../../loads/context.js';
import { type NodeLoad, nodeLoad } from '../../../loads/node.js';
import { findOutlet, scaled } from '../../../loads/transfer.js';
import type { Input } from './schema.js';

/** What a factor above 1 adds to the mean load of a two-way slab's edge: a peak that is not present everywhere. */
export function edgePeaks(context: Context, { lasten = [] }: Input): NodeLoad[] {
  return lasten.flatMap((load) => {
    const { faktor } = load;
    if (!faktor || faktor.value <= 1) return [];
    const edge = findOutlet(context, load);
    if (edge?.facts.peak === undefined) return [];
    const excess = magnitude(scaled(1, load)) * (1 - 1 / faktor.value);
    return edge.vertical.map(({ action, max }) => nodeLoad(action, { F: excess * max }));
  });
}

export function sumOf(loads: readonly NodeLoad[], action: Action): number {
  return sum(loads.filter((load) => load.action === action).map(({ values }) => values.F));
}

function permanentActions(loads: readonly NodeLoad[]): Action[] {
  return unique(loads.map(({ action }) => action)).filter(isPermanent);
}

type LeastParts = Readonly<Record<'head' | 'local' | 'lifting' | 'weight', readonly NodeLoad[]>>;

/** Prints how the permanent part of a least load is made up. */
export function writeLeastPermanent(sheet: Sheet, { head, local, lifting, weight }: LeastParts): void {
  for (const action of permanentActions([...head, ...lifting, ...weight])) {
    const part = (symbol: string, loads: readonly NodeLoad[]) => fromBase(symbol, sumOf(loads, action), 'kN/m');
    const stated = (symbol: string, loads: readonly NodeLoad[]) => sheet.state(part(`${symbol}:${action.name}`, loads));
    sheet.under('staendig');
    const atHead = stated('n_K', head);
    const terms: (Quantity | Expression)[] = [
      sumOf(local, action) === 0 ? atHead : expr`${atHead} - ${stated('n_lok', local)}`,
    ];
    if (sumOf(lifting, action) !== 0) terms.push(stated('n_Z', lifting));
    if (sumOf(weight, action) !== 0) terms.push(part('n_w', weight));
    sheet.let(`n_k:${action.name}`, 'kN/m', total(terms));
  }
}

/** Prints how the permanent load on a bearing is made up of its own and the line loads over the length `l_n`. */
export function writeBearingPermanent(
  sheet: Sheet,
  own: readonly NodeLoad[],
  head: readonly NodeLoad[],
  l_n: Quantity,
): void {
  for (const action of permanentActions(head)) {
    sheet.under('staendig');
    const F = sheet.state(fromBase(`F:${action.name}`, sumOf(own, action), 'kN'));
    const n = sheet.state(fromBase(`n_K:${action.name}`, sumOf(head, action), 'kN/m'));
    sheet.let(`N_k:${action.name}`, 'kN', expr`${F} + ${n} * ${l_n}`);
  }
}
