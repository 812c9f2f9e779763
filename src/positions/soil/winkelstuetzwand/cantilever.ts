import { expr, type Operand, total } from '../../../calc/expression.js';
import { sum } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { factorOf } from '../../../codes/en1990/combinations.js';
import { BEHIND, gamma_B, ON_HEEL, toeCover, type WallForces } from './loads.js';
import type { Wall } from './wall.js';

export type Part = 'sporn' | 'ferse';

/** Straight pressure without tension. Places count from the toe's edge. */
export interface Contact {
  readonly from: number;
  readonly to: number;
  at(x: number): number;
}

/** The resultant must lie within the base. */
export function contactOf(b: number, { F, M_x }: { F: number; M_x: number }): Contact {
  const e = M_x / F;
  if (Math.abs(e) <= b / 6) return { from: 0, to: b, at: (x) => (F / b) * (1 + ((6 * e) / b) * (1 - (2 * x) / b)) };
  const length = 3 * (b / 2 - Math.abs(e));
  const at = (x: number): number => ((2 * F) / length) * Math.max(0, 1 - (e > 0 ? x : b - x) / length);
  return e > 0 ? { from: 0, to: length, at } : { from: b - length, to: b, at };
}

/** The surcharge of a combination that lies on the heel, or behind it. */
function surcharge({ imposed }: Wall, { shares }: WallForces, part: string): number {
  return sum(
    imposed.map(({ action, q }) => {
      const share = shares.find(({ load }) => load.action === action && (isPermanent(action) || load.part === part));
      return q && share ? factorOf(share.factors) * q.value : 0;
    }),
  );
}

/** What presses down on the outer `l` of a cantilever: forces, each with its lever arm about the cut. */
function downward(sheet: Sheet, wall: Wall, set: WallForces, part: Part, l: Quantity): [Operand, Operand][] {
  const { input, soil, h_S, h_E, K_h } = wall;
  const slab = expr`${gamma_B} * ${h_S}`;
  const even = (formula: Operand): [Operand, Operand] => [
    expr`${sheet.let('p', 'kN/m²', formula)} * ${l}`,
    expr`${l} / 2`,
  ];
  if (part === 'sporn') return [even(set.toeCovered ? expr`${slab} + ${soil.gamma} * ${toeCover(wall) ?? 0}` : slab)];
  const q = fromBase('q', surcharge(wall, set, ON_HEEL), 'kN/m²');
  const depth = soil.beta ? expr`${input.hoehe} + (${input.ferse} - ${l}) * tan(${soil.beta})` : input.hoehe;
  const uniform = even(total([slab, expr`${soil.gamma} * ${depth}`, ...(q.value > 0 ? [q] : [])]));
  if (!soil.beta) return [uniform];
  const behind = fromBase('q', surcharge(wall, set, BEHIND), 'kN/m²');
  const wedge = sheet.let('G_K', 'kN/m', expr`${soil.gamma} * ${l}^2 * tan(${soil.beta}) / 2`);
  const E_v = sheet.let(
    'E_v',
    'kN/m',
    expr`${K_h} * (${soil.gamma} * ${h_E} / 2 + ${behind}) * ${h_E} * tan(${soil.beta})`,
  );
  return [uniform, [wedge, expr`2 * ${l} / 3`], [E_v, l]];
}

/** The forces at `length` from the free end. The moment is positive with tension at the bottom, the shear upwards. */
export function cutForces(
  sheet: Sheet,
  wall: Wall,
  set: WallForces,
  part: Part,
  length: number,
): { M: number; V: number } {
  const b = wall.b.value;
  const contact = contactOf(b, set);
  const place = (s: number): number => (part === 'sporn' ? length - s : b - length + s);
  const [near, far] =
    part === 'sporn'
      ? [length - contact.to, length - contact.from]
      : [contact.from - b + length, contact.to - b + length];
  const [start, end] = [near, far].map((s) => Math.min(length, Math.max(0, s))) as [number, number];
  const l = sheet.state(fromBase('l', length, 'm'));
  const l_c = sheet.state(fromBase('l_c', end - start, 'm'));
  const inner = sheet.state(fromBase('sigma_i', contact.at(place(start)), 'kN/m²'));
  const outer = sheet.state(fromBase('sigma_a', contact.at(place(end)), 'kN/m²'));
  const loads = downward(sheet, wall, set, part, l);
  const R = expr`(${inner} + ${outer}) * ${l_c} / 2`;
  const own = expr`(${inner} + 2 * ${outer}) * ${l_c}^2 / 6`;
  const lifting = start > 1e-9 ? expr`${own} + ${R} * (${l} - ${l_c})` : own;
  return {
    V: sheet.let('V_k', 'kN/m', expr`${R} - ${total(loads.map(([force]) => force))}`).value,
    M: sheet.let('M_k', 'kNm/m', expr`${lifting} - ${total(loads.map(([force, arm]) => expr`${force} * ${arm}`))}`)
      .value,
  };
}
