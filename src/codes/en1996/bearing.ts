import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC6_GENERAL } from '../annex/editions.js';
import type { Masonry } from './strength.js';

const CONCENTRATED_LOAD = EC6_GENERAL('6.1.3');

/** The area under a concentrated load. */
export interface Pad {
  /** Along the wall. */
  readonly l_1: Quantity;
  /** Across it. */
  readonly t_1: Quantity;
  /** From the nearer end of the wall. */
  readonly a_1: Quantity;
}

/** The length at mid-height over which the load has spread at 60°; `l` is the wall's. */
export function spreadLength(sheet: Sheet, { l_1, a_1 }: Omit<Pad, 't_1'>, h: Quantity, l?: Quantity): Quantity {
  sheet.under('ausbreitung', CONCENTRATED_LOAD);
  const s = sheet.let('s', 'm', expr`${h} / (2 * sqrt(3))`);
  const far = l ? expr`min(${l} - ${a_1} - ${l_1}, ${s})` : s;
  return sheet.let('l_efm', 'm', expr`${l_1} + min(${a_1}, ${s}) + ${far}`);
}

/** The loaded area and its eccentricity in a wall of thickness `t`. Unless `centred` it begins at the wall's face. */
export function checkPad(sheet: Sheet, pad: Pad, t: Quantity, centred: boolean): Record<'A_b' | 'e', Quantity> {
  const { l_1, t_1 } = pad;
  const A_b = sheet.under('lastflaeche', CONCENTRATED_LOAD).let('A_b', 'cm²', expr`${l_1} * ${t_1}`);
  const e = centred ? sheet.state(quantity('e', 0, 'cm')) : sheet.let('e', 'cm', expr`(${t} - ${t_1}) / 2`);
  sheet.rule('auflagertiefe', t_1, '≥', expr`9 [cm]`);
  sheet.rule('lastausmitte', e, '≤', expr`${t} / 4`);
  return { A_b, e };
}

/** Eq. (6.10). */
export function padResistance(sheet: Sheet, beta: Quantity, A_b: Quantity, f_d: Quantity): Quantity {
  return sheet.under('teilflaeche', CONCENTRATED_LOAD).let('N_Rdc', 'kN', expr`${beta} * ${A_b} * ${f_d}`);
}

type LoadedWall = Record<'t' | 'h' | 'l_efm', Quantity> & { readonly masonry: Masonry };

/** DIN EN 1996-1-1, eq. (6.11) for solid units, and its annex near the wall's end. Unknown units get no increase. */
export function enhancement(sheet: Sheet, pad: Pad, A_b: Quantity, e: Quantity, wall: LoadedWall): Quantity {
  const { l_1, a_1 } = pad;
  const { masonry, t, h, l_efm } = wall;
  const nearEnd = atMost(a_1.value, 3 * l_1.value);
  if (masonry.unit && nearEnd && atMost(A_b.value, 2 * t.value ** 2) && !atMost(t.value / 6, e.value))
    return sheet.under('beta_rand', CONCENTRATED_LOAD).let('beta', '', expr`1 + 0.1 * ${a_1} / ${l_1}`);
  if (masonry.unit?.solid && !nearEnd) {
    sheet.under('beta_voll', CONCENTRATED_LOAD);
    const share = sheet.let('alpha_A', '', expr`min(${A_b} / (${l_efm} * ${t}), 0.45)`);
    const most = sheet.let('beta_max', '', expr`min(1.25 + ${a_1} / (2 * ${h}), 1.5)`);
    return sheet.let('beta', '', expr`min((1 + 0.3 * ${a_1} / ${h}) * (1.5 - 1.1 * ${share}), ${most})`);
  }
  return sheet.under('beta_ohne', CONCENTRATED_LOAD).state(quantity('beta', 1));
}
