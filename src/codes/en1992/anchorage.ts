import { expr, extreme, type Operand, productOf } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { LAP_FACTORS } from '../annex/concrete.js';
import { EC2 } from '../annex/editions.js';
import { type Concrete, gamma_c } from './materials.js';
import type { Profile } from './profile.js';

export interface Anchorage {
  readonly diameter: Quantity;
  /** The basic length, for the full f_yd. */
  readonly l_b: Quantity;
  readonly hooked?: boolean;
  /** A welded cross bar lies within the length. */
  readonly welded?: boolean;
  readonly compressed?: boolean;
  /** Required over provided steel; absent for a bar that is fully used. */
  readonly use?: Operand | undefined;
}

/** Figure 8.2: top bars in a member deeper than 300 mm have poor bond. */
export function hasGoodBond({ face, h }: Profile): boolean {
  return face === 'bottom' || h.value <= 0.3 + 1e-9;
}

/** Table 8.2: a hook counts with 3 Ø of concrete to each side. */
export function hasRoomForHooks(spacing: Quantity, diameter: Quantity): boolean {
  return spacing.value >= 7 * diameter.value;
}

/** 8.4.2 and 8.4.3. */
export function basicLength(
  sheet: Sheet,
  concrete: Concrete,
  f_yd: Quantity,
  diameter: Quantity,
  goodBond: boolean,
): Quantity {
  sheet.under('grundmass', EC2('8.4.2; 8.4.3'));
  const eta_1 = quantity('eta_1', goodBond ? 1 : 0.7);
  const f_bd = sheet.let('f_bd', 'N/mm²', expr`2.25 * ${eta_1} * ${concrete.f_ctk} / ${gamma_c}`);
  return sheet.let('l_b,rqd', 'mm', expr`${diameter} * ${f_yd} / (4 * ${f_bd})`);
}

function shapeFactors({ hooked, welded }: Anchorage): Quantity[] {
  return [...(hooked ? [quantity('alpha_1', 0.7)] : []), ...(welded ? [quantity('alpha_4', 0.7)] : [])];
}

function usedLength(factors: readonly Quantity[], { l_b, use }: Anchorage): Operand {
  return productOf([...factors, l_b, ...(use ? [use] : [])]);
}

export function leastLength(sheet: Sheet, bar: Anchorage): Quantity {
  const share = bar.compressed ? expr`0.6 * ${bar.l_b}` : productOf([0.3, ...shapeFactors(bar), bar.l_b]);
  return sheet.let('l_b,min', 'mm', expr`max(${share}, 10 * ${bar.diameter})`);
}

/** 8.4.4. The pressure of a direct support shortens it to two thirds. */
export function anchorageLength(sheet: Sheet, bar: Anchorage, direct: boolean): Quantity {
  sheet.under('verankerung', EC2(direct ? '8.4.4; 9.2.1.4 (3)' : '8.4.4'));
  const length = extreme('max', [usedLength(shapeFactors(bar), bar), leastLength(sheet, bar)]);
  const shortened = direct && !bar.compressed;
  return sheet.let('l_bd', 'mm', shortened ? expr`max(2 / 3 * ${length}, 6.7 * ${bar.diameter})` : length);
}

/** 8.7.3. `wide`: laps are 8 Ø apart and 4 Ø from the edge. */
export function lapLength(sheet: Sheet, bar: Anchorage, share: number, wide: boolean): Quantity {
  sheet.under('stoss', EC2('8.7.3; Tab. 8.3DE'));
  const row = LAP_FACTORS[bar.diameter.value < 0.016 - 1e-9 ? 'thin' : 'thick'][share <= 1 / 3 ? 'few' : 'many'];
  const alpha_6 = sheet.state(quantity('alpha_6', bar.compressed ? 1 : row[wide ? 1 : 0]));
  const factors = [...shapeFactors({ ...bar, welded: false }), alpha_6];
  const part = productOf([0.3, ...factors, bar.l_b]);
  const least = sheet.let('l_0,min', 'mm', expr`max(${part}, 15 * ${bar.diameter}, 200 [mm])`);
  return sheet.let('l_0', 'mm', expr`max(${usedLength(factors, bar)}, ${least})`);
}

/** Eq. (9.3DE): the force in the bottom bars at an end support; `shift` is a_l/z. */
export function supportTie(sheet: Sheet, V_Ed: Quantity, shift: Operand, N_Ed: Quantity | undefined): Quantity {
  sheet.under('zugkraft', EC2('9.2.1.4 (2)'));
  const truss = expr`${V_Ed} * ${shift}`;
  return sheet.let('F_Ed', 'kN', expr`max(${N_Ed ? expr`${truss} + ${N_Ed}` : truss}, ${V_Ed} / 2)`);
}

/** 9.2.1.3 (2): the shift of the tension line over the lever arm, a_l/z. Without links, and so without `cot`, a_l is d. */
export function shiftRatio(d: Quantity, cot: Quantity | undefined): Operand {
  return cot ? expr`${cot} / 2` : expr`${d} / (0.9 * ${d})`;
}
