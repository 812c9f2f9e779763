import { expr, type Operand } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC1_SNOW } from '../annex/editions.js';
import { DRIFT } from '../annex/snow.js';

const WEIGHT = quantity('gamma', 2, 'kN/m³');

export interface Drift {
  readonly mu_2: Quantity;
  readonly l_s: Quantity;
}

export interface RoofStep {
  readonly h: Quantity;
  /** Widths of the upper and the lower roof. */
  readonly b_1: Quantity;
  readonly b_2: Quantity;
  /** In plan, of an upper slope that is steeper than 15° and falls towards the step. */
  readonly sliding: Quantity | undefined;
  readonly canopy: boolean;
  readonly alpine: boolean;
}

function driftLength(sheet: Sheet, h: Quantity): Quantity {
  return sheet.let('l_s', 'm', expr`min(max(2 * ${h}, ${DRIFT.shortest} [m]), ${DRIFT.longest} [m])`);
}

function stepLimit(sheet: Sheet, { canopy, alpine }: RoofStep, s_k: Quantity): Operand {
  const usual = canopy ? DRIFT.canopy : DRIFT.step;
  if (!alpine || atMost(s_k.amount, 3)) return usual;
  return sheet.let('mu_max', '', expr`min(max(6.45 / ${s_k.in('kN/m²')} ^ 0.9, 1.2), ${usual})`);
}

/** Half the snow of the upper slope slides down and lies as a triangle over l_s. */
export function stepDrift(sheet: Sheet, step: RoofStep, s_k: Quantity): Drift {
  const { h, b_1, b_2, sliding } = step;
  const l_s = driftLength(sheet.under('keil', EC1_SNOW('5.3.6 mit NDP')), h);
  const mu_s = sliding ? sheet.let('mu_s', '', expr`0.8 * ${sliding} / ${l_s}`) : sheet.state(quantity('mu_s', 0));
  const mu_w = atMost(h.value, DRIFT.lowestStep)
    ? sheet.state(quantity('mu_w', DRIFT.least))
    : sheet.let('mu_w', '', expr`min((${b_1} + ${b_2}) / (2 * ${h}), ${WEIGHT} * ${h} / ${s_k})`);
  const limit = stepLimit(sheet, step, s_k);
  return { l_s, mu_2: sheet.let('mu_2', '', expr`min(max(${mu_w} + ${mu_s}, ${DRIFT.least}), ${limit})`) };
}

export function obstacleDrift(sheet: Sheet, h: Quantity, s_k: Quantity): Drift {
  const l_s = driftLength(sheet.under('keil', EC1_SNOW('6.2 mit NDP')), h);
  const mu_2 = sheet.let('mu_2', '', expr`min(max(${WEIGHT} * ${h} / ${s_k}, ${DRIFT.least}), ${DRIFT.obstacle})`);
  return { l_s, mu_2 };
}

/** 5.3.6: up to this pitch no snow slides off a roof, and the drifts on it are those of a flat one. */
export function holdsSnow(pitch: Quantity): boolean {
  return atMost(pitch.amount, 15);
}

/** Figure 5.7: the load at the drift's far end, which is higher where a roof of that `width` cuts it off. */
export function driftEnd(sheet: Sheet, { mu_2, l_s }: Drift, mu_1: Quantity, s_k: Quantity, width = l_s): Quantity {
  const mu = width.value < l_s.value ? expr`(${mu_2} - (${mu_2} - ${mu_1}) * ${width} / ${l_s})` : mu_1;
  return sheet.let('s_R', 'kN/m²', expr`${mu} * ${s_k}`);
}
