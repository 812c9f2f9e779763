import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC5 } from '../annex/editions.js';
import { VIBRATION } from '../annex/timber.js';

export interface Floor {
  readonly l: Quantity;
  readonly spacing: Quantity;
  /** Of one joist. */
  readonly EI: Quantity;
  /** The permanent load on one joist. */
  readonly g: Quantity;
  readonly width: Quantity;
  /** Across the joists, per metre. */
  readonly EI_b: Quantity;
}

/** 7.3.3. The empirical formulas take SI numbers: Hz, kg/m², m/(N s²). */
export function checkVibration(sheet: Sheet, { l, spacing, EI, g, width, EI_b }: Floor): void {
  sheet.under('frequenz', EC5('7.3.3, Gl. (7.5)'));
  const EI_l = sheet.let('EI_l', 'kNm²/m', expr`${EI} / ${spacing}`);
  const m = sheet.let('m', '', expr`${g.in('N/m')} / (9.81 * ${spacing.in('m')})`);
  const f = sheet.let('f_1', '', expr`pi / (2 * ${l.in('m')}^2) * sqrt(${EI_l.in('Nm²/m')} / ${m})`);
  sheet.publish(f);
  const high = sheet.check('eigenfrequenz', f, '≥', VIBRATION.frequency);
  sheet.under('steifigkeit', EC5('Gl. (7.3)'));
  const w = sheet.let('w_F', 'mm', expr`1 [kN] * ${l}^3 / (48 * ${EI})`);
  sheet.publish(w);
  sheet.check('steifigkeit', w, '≤', expr`${VIBRATION.a} [mm]`);
  if (!high) return;
  sheet.under('geschwindigkeit', EC5('Gl. (7.4), (7.6), (7.7)'));
  const modes =
    f.value >= 40
      ? sheet.state(quantity('n_40', 0))
      : sheet.let('n_40', '', expr`(((40 / ${f})^2 - 1) * (${width} / ${l})^4 * ${EI_l} / ${EI_b})^0.25`);
  const v = sheet.let('v', '', expr`4 * (0.4 + 0.6 * ${modes}) / (${m} * ${width.in('m')} * ${l.in('m')} + 200)`);
  const zeta = quantity('zeta', VIBRATION.damping);
  const limit = sheet.let('v_lim', '', expr`${VIBRATION.b}^(min(${f}, 40) * ${zeta} - 1)`);
  sheet.check('geschwindigkeit', v, '≤', limit);
}
