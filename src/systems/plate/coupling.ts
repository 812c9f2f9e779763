import { Refusal } from '../../calc/errors.js';
import { expr } from '../../calc/expression.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import type { UniformLoad } from '../../effects/panels.js';
import type { Protocol } from '../../record/protocol.js';

/** Panels that run over shared edges, by the method of Pieper and Martens. */

/** A span moment at half restraint, from those with pinned and with fixed inner edges. */
export function halfRestrained(sheet: Sheet, symbol: string, pinned: Quantity, fixed: Quantity): Quantity {
  return sheet.let(symbol, 'kNm/m', expr`(${pinned} + ${fixed}) / 2`);
}

/** The moment over a shared edge from the two at full restraint, all as magnitudes. */
export function sharedMoment(sheet: Sheet, one: Quantity, other: Quantity, spanRatio: Quantity): Quantity {
  const larger = expr`max(${one}, ${other})`;
  const alike = sheet.compare(spanRatio, '≤', 5);
  return sheet.let('m_s', 'kNm/m', alike ? expr`max((${one} + ${other}) / 2, 0.75 * ${larger})` : larger);
}

/** Half restraint covers a chequered imposed load only while that is at most twice the permanent one. */
export function requireModestImposedLoad(out: Protocol, { g_k, forces }: UniformLoad): void {
  const q_k = fromBase('q_k', forces('rare', 1).M - g_k.value, 'kN/m²');
  if (out.open('kopplung').under('grenze').compare(q_k, '≤', expr`2 * ${g_k}`)) return;
  throw new Refusal(
    `Pieper/Martens gilt nur für q ≤ 2 g; hier ist q = ${q_k} und g = ${g_k}.`,
    'Die Decke mit einem genaueren Verfahren rechnen.',
    ['lasten'],
  );
}
