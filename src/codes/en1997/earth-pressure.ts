import { type Path, Refusal } from '../../calc/errors.js';
import { expr, type Operand } from '../../calc/expression.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { DIN_4085 } from '../annex/editions.js';

/**
 * Horizontal coefficients for drained soil without cohesion on an upright plane. The pressure is parallel to the
 * ground (δ = β), and a surcharge per area of plan has the same coefficient as the soil's weight.
 */
export interface Backfill {
  readonly gamma: Quantity;
  readonly phi: Quantity;
  /** The ground rises away from the wall. */
  readonly beta: Quantity | undefined;
}

/** A concrete face mobilises no more than δ = 2/3 φ. */
export function requireGentleSlope({ phi, beta }: Backfill, path: Path): void {
  if (!beta || atMost(beta.value, (2 / 3) * phi.value)) return;
  throw new Refusal(
    `Das Gelände ist steiler als zwei Drittel des Reibungswinkels (${fromBase('beta', (2 / 3) * phi.value, '°')}).`,
    'Flacher böschen oder den Erddruck gesondert ermitteln.',
    path,
  );
}

/** Coulomb's plane slip surface. */
export function activeCoefficient(sheet: Sheet, { phi, beta }: Backfill): Quantity {
  sheet.under('aktiv', DIN_4085('aktiver Erddruck'));
  if (!beta) return sheet.let('K_agh', '', expr`(1 - sin(${phi})) / (1 + sin(${phi}))`);
  const root = expr`sqrt(sin(${phi} + ${beta}) * sin(${phi} - ${beta}))`;
  return sheet.let('K_agh', '', expr`(cos(${phi}) / (1 + ${root} / cos(${beta})))^2`);
}

export function restCoefficient(sheet: Sheet, { phi, beta }: Backfill): Quantity {
  sheet.under('ruhe', DIN_4085('Erdruhedruck'));
  if (!beta) return sheet.let('K_0gh', '', expr`1 - sin(${phi})`);
  return sheet.let('K_0gh', '', expr`(sin(${phi}) - sin(${phi})^2) / (sin(${phi}) - sin(${beta})^2) * cos(${beta})^2`);
}

/** Between active pressure and that at rest, which has the share `mu`. */
export function increasedCoefficient(sheet: Sheet, K_a: Quantity, K_0: Quantity, mu: Quantity): Quantity {
  sheet.under('erhoeht', DIN_4085('Zwischenwerte'));
  sheet.state(mu);
  return sheet.let('K_h', '', expr`(1 - ${mu}) * ${K_a} + ${mu} * ${K_0}`);
}

/** Of the soil's weight on the height `h`. */
export function weightThrust(sheet: Sheet, symbol: string, { gamma }: Backfill, K: Quantity, h: Quantity): Quantity {
  return sheet.let(symbol, 'kN/m', expr`${K} * ${gamma} * ${h}^2 / 2`);
}

/** Of an unbounded surcharge; it acts at half the height. */
export function surchargeThrust(sheet: Sheet, symbol: string, q: Quantity, K: Quantity, h: Quantity): Quantity {
  return sheet.let(symbol, 'kN/m', expr`${K} * ${q} * ${h}`);
}

/** About the foot of a stem, of the thrust of the soil's weight: a triangle, or a trapezoid twice as large below as above. */
export function weightMoment(E: Quantity, h: Quantity, triangle: boolean): Operand {
  return triangle ? expr`${E} * ${h} / 3` : expr`${E} * 4 * ${h} / 9`;
}
