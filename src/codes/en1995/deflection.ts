import { expr, type Operand, productOf, total } from '../../calc/expression.js';
import type { Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC5 } from '../annex/editions.js';
import type { DEFLECTION_LIMITS } from '../annex/timber.js';
import { type Action, isPermanent } from '../en1990/actions.js';
import { type Factors, factorOf } from '../en1990/combinations.js';

export type Deflection = keyof typeof DEFLECTION_LIMITS;

/** What one action deflects, with its factors in the rare combination, or for `net_fin` in the quasi-permanent one. */
export interface Deflecting {
  readonly action: Action;
  readonly factors: Factors;
  readonly w: Quantity;
}

/** 2.2.3 (5): a factor of the rare combination, with the creep of the action's quasi-permanent part. */
export function creepingFactor(action: Action, factor: number, k_def: number): number {
  return factor === 0 ? 0 : factor + k_def * (isPermanent(action) ? 1 : action.psi[2]);
}

/** 2.2.3 and equation (NA.1), without camber. */
export function deflectionOf(kind: Deflection, shares: readonly Deflecting[], k_def: Quantity): Operand {
  const terms = shares.map(({ action, factors, w }) => {
    if (kind === 'fin' && isPermanent(action)) return expr`${w} * (1 + ${k_def})`;
    if (kind !== 'fin' || action.psi[2] === 0) return productOf([...factors, w]);
    return expr`${w} * (${factorOf(factors)} + ${action.psi[2]} * ${k_def})`;
  });
  return kind === 'net_fin' ? expr`${total(terms)} * (1 + ${k_def})` : total(terms);
}

/** 7.2: at most the span over `ratio`, on a cantilever twice that. `write` prints the deflection under its symbol. */
export function checkDeflection(
  sheet: Sheet,
  kind: Deflection,
  span: { l: Quantity; cantilever: boolean },
  ratio: number,
  write: (symbol: string) => Quantity,
): void {
  sheet.under(kind, EC5('7.2, Tab. NA.13'));
  const w = write(`w_${kind.replace('_', ',')}`);
  sheet.publish(w);
  const limit = sheet.let('w_lim', 'mm', expr`${span.l} / ${ratio / (span.cantilever ? 2 : 1)}`);
  sheet.check(`durchbiegung_${kind}`, w, '≤', limit);
}
