import { expr } from '../../calc/expression.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC1, EC3 } from '../annex/editions.js';
import {
  GAMMA_M0,
  GAMMA_M1,
  STEEL_MODULI,
  STEEL_WEIGHT,
  type SteelGrade,
  type SteelStrength,
  steelStrength,
} from '../annex/steel.js';
import type { Section } from './sections.js';

export type Axis = 'y' | 'z';
export type PerAxis<Value> = Readonly<Record<Axis, Value>>;
export const AXES = ['y', 'z'] as const;

export const E = quantity('E', STEEL_MODULI.E, 'N/mm²');
export const G = quantity('G', STEEL_MODULI.G, 'N/mm²');
export const gamma_M0 = quantity('gamma_M0', GAMMA_M0);
export const gamma_M1 = quantity('gamma_M1', GAMMA_M1);

/** A section in a grade, as the formulas need it. A hollow section has its wall for both thicknesses, and no r. */
export interface Steel
  extends Readonly<Record<'h' | 'b' | 't_w' | 't_f' | 'r' | 'A' | 'I_t' | 'I_w' | 'f_y' | 'eps', Quantity>> {
  readonly section: Section;
  readonly kind: Section['shape']['kind'];
  readonly I: PerAxis<Quantity>;
  readonly W_el: PerAxis<Quantity>;
  readonly W_pl: PerAxis<Quantity>;
}

export const perAxis = <Value>(make: (axis: Axis) => Value): PerAxis<Value> => ({ y: make('y'), z: make('z') });

export function steelOf(sheet: Sheet, section: Section, grade: SteelGrade): Steel {
  const { shape } = section;
  const state = (symbol: string, value: number, unit: string): Quantity => sheet.state(fromBase(symbol, value, unit));
  const rolled = shape.kind === 'I';
  sheet.under('masse');
  const h = state(shape.kind === 'tube' ? 'd' : 'h', shape.h, 'mm');
  const b = shape.kind === 'tube' ? h : state('b', shape.b, 'mm');
  const t_w = rolled ? state('t_w', shape.tw, 'mm') : state('t', shape.t, 'mm');
  const t_f = rolled ? state('t_f', shape.tf, 'mm') : t_w;
  const r = rolled ? state('r', shape.r, 'mm') : fromBase('r', 0, 'mm');
  sheet.under('werte');
  const A = state('A', section.A, 'cm²');
  const I = perAxis((axis) => state(`I_${axis}`, section[`I${axis}`], 'cm⁴'));
  const W_el = perAxis((axis) => state(`W_el,${axis}`, (2 * I[axis].value) / (axis === 'y' ? h : b).value, 'cm³'));
  const W_pl = perAxis((axis) => state(`W_pl,${axis}`, section[`Wpl${axis}`], 'cm³'));
  const I_t = state('I_t', section.It, 'cm⁴');
  const I_w = rolled ? state('I_w', section.Iw, 'cm⁶') : fromBase('I_w', 0, 'cm⁶');
  sheet.under('stahl', EC3('Tab. 3.1, 3.2.6, 6.1'));
  const f_y = sheet.state(quantity('f_y', (steelStrength(grade, t_f.amount - 1e-9) as SteelStrength).fy, 'N/mm²'));
  for (const constant of [E, G, gamma_M0, gamma_M1]) sheet.state(constant);
  const eps = sheet.let('eps', '', expr`sqrt(235 / ${f_y.in('N/mm²')})`);
  sheet.publish(A, I.y, I.z, W_el.y, W_el.z, W_pl.y, W_pl.z, I_t, I_w, f_y);
  return { section, kind: shape.kind, h, b, t_w, t_f, r, A, I, W_el, W_pl, I_t, I_w, f_y, eps };
}

/** Per metre, or of the length `l`. */
export function steelWeight(sheet: Sheet, { A }: Steel, l?: Quantity): Quantity {
  const g = expr`${quantity('gamma', STEEL_WEIGHT, 'kN/m³')} * ${A}`;
  sheet.under('eigengewicht', EC1('Tab. A.4'));
  const weight = l ? sheet.let('G_0', 'kN', expr`${g} * ${l}`) : sheet.let('g_0', 'kN/m', g);
  sheet.publish(weight);
  return weight;
}
