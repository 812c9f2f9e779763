import { expr, type Operand, productOf, total } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { GAMMA_Q } from '../../../codes/annex/actions.js';
import { UNIT_WEIGHT } from '../../../codes/annex/concrete.js';
import { EC1 } from '../../../codes/annex/editions.js';
import { PLAIN_UNIT_WEIGHT } from '../../../codes/annex/footings.js';
import { type Action, isPermanent } from '../../../codes/en1990/actions.js';
import { factorOf } from '../../../codes/en1990/combinations.js';
import type { NodeForces } from '../../../effects/node.js';
import type { NodeLoad } from '../../../loads/node.js';
import type { FootingInput, GivenSide } from './schema.js';

export interface Direction extends GivenSide {
  readonly axis: 'x' | 'y';
  /** On symbols: `_x`, or nothing for a strip. */
  readonly suffix: string;
  readonly b: Quantity;
}

/** What is known before the size is. */
export interface Brief {
  readonly input: FootingInput;
  /** One for a strip, whose forces are per metre. */
  readonly sides: readonly GivenSide[];
  readonly round: boolean;
  readonly monolithic: boolean;
  readonly ownWeight: Action;
}

export interface Footing extends Brief {
  readonly sides: readonly Direction[];
  readonly h: Quantity;
  readonly strip: boolean;
  readonly force: string;
  readonly moment: string;
  /** Own weight and fill on an overhang, per area. */
  readonly g_k: Quantity;
  readonly G_k: Quantity;
  /** About the centre: the fill that an offset wall displaces. */
  readonly M_G: number;
}

export function footingOf(sheet: Sheet, brief: Brief, widths: readonly Quantity[], h: Quantity): Footing {
  const { input, round } = brief;
  const strip = widths.length === 1;
  const sides = brief.sides.map((side, index): Direction => {
    const axis = index ? 'y' : 'x';
    return { ...side, axis, suffix: strip ? '' : `_${axis}`, b: at(widths, index) };
  });
  const [force, moment] = strip ? ['kN/m', 'kNm/m'] : ['kN', 'kNm'];
  const concrete = quantity('gamma', input.unbewehrt ? PLAIN_UNIT_WEIGHT : UNIT_WEIGHT, 'kN/m³');
  const own = input.eigengewicht === false ? [] : [expr`${concrete} * ${h}`];
  const { ueberschuettung: depth, wichte = quantity('gamma_E', 19, 'kN/m³') } = input;
  const fill = depth?.value ? expr`${wichte} * ${depth}` : undefined;
  const { c, offset } = at(sides, 0);
  const covered = round ? expr`pi * ${c}^2 / 4` : productOf(sides.map((side) => side.c));
  sheet.under('eigengewicht', EC1('Tab. A.1'));
  const g_k = sheet.let('g_k', 'kN/m²', total(fill ? [...own, fill] : own));
  const whole = productOf([g_k, ...widths]);
  const G_k = sheet.let('G_k', force, fill ? expr`${whole} - ${fill} * ${covered}` : whole);
  const M_G = fill && offset ? sheet.let('M_G', moment, expr`-${fill} * ${c} * ${offset}`).value : 0;
  return { ...brief, sides, h, strip, force, moment, g_k, G_k, M_G };
}

/** What a characteristic load adds to some force. */
export type Effect = (load: NodeLoad) => number;

export function vertical({ ownWeight, G_k }: Footing): Effect {
  return ({ action, values }) => values.F + (action === ownWeight ? G_k.value : 0);
}

export function horizontal({ axis }: Direction): Effect {
  return ({ values }) => (axis === 'x' ? values.H_x : values.H_y);
}

/** About the centre of the base. */
export function tipping({ h, ownWeight, M_G }: Footing, { axis, offset }: Direction): Effect {
  if (axis === 'y') return ({ values }) => values.M_y + values.H_y * h.value;
  return ({ action, values }) =>
    values.M_x + values.H_x * h.value + values.F * (offset?.value ?? 0) + (action === ownWeight ? M_G : 0);
}

export function sumOf({ shares }: NodeForces, effect: Effect): number {
  let value = 0;
  for (const { load, factors } of shares) value += factorOf(factors) * effect(load);
  return value;
}

/** `M_x` and `Ed` make `M_x,Ed`. */
export function indexed(letter: string, index: string): string {
  return `${letter}${letter.includes('_') ? ',' : '_'}${index}`;
}

/** Prints a force as the sum of its factored shares. */
export function writeSum(
  sheet: Sheet,
  set: NodeForces,
  [letter, index]: readonly [string, string],
  unit: string,
  effect: Effect,
): Quantity {
  const symbol = indexed(letter, index);
  if (!sheet.recording) return fromBase(symbol, sumOf(set, effect), unit);
  const terms = set.shares
    .filter(({ load }) => effect(load) !== 0)
    .map(({ load, factors }): Operand => {
      return productOf([...factors, fromBase(`${indexed(letter, 'k')}:${load.action.name}`, effect(load), unit)]);
    });
  return sheet.let(symbol, unit, total(terms));
}

/** The same loads without their partial factors. */
export function characteristic(set: NodeForces): NodeForces {
  const shares = set.shares.map(({ load, factors }) => ({
    load,
    factors: isPermanent(load.action) ? [] : factors.filter((factor) => factor !== GAMMA_Q),
  }));
  return { ...set, situation: 'rare', shares };
}

/** The partial factor on the footing's own weight. */
export function weightFactor({ ownWeight }: Brief, set: NodeForces): number {
  return sumOf(set, ({ action }) => (action === ownWeight ? 1 : 0));
}

/** From the face of the wall or column to the edge on the side `sign`. */
export function overhang({ b, c, offset }: Direction, sign: number): Operand {
  const centred = expr`(${b} - ${c}) / 2`;
  if (!offset?.value) return centred;
  return sign > 0 ? expr`${centred} - ${offset}` : expr`${centred} + ${offset}`;
}
