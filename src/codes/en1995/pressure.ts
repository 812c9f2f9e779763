import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC5 } from '../annex/editions.js';
import { DURATIONS, GAMMA_M } from '../annex/timber.js';
import type { Action } from '../en1990/actions.js';
import { durationRank, modification, type Timber } from './materials.js';

/** 2.4.1, 6.1.4 and 6.1.5: the shortest of the actions sets k_mod. */
export function timberPressure(
  sheet: Sheet,
  timber: Timber,
  acting: readonly Action[],
  across: boolean,
  k_c90?: Quantity,
): Quantity {
  const rank = Math.max(0, ...acting.map(durationRank));
  const k_mod = modification(timber, rank);
  sheet.facts.kled = DURATIONS[rank];
  sheet.under('holzfestigkeit', EC5('2.4.1, Tab. 3.1')).publish(k_mod);
  const f_d = expr`${k_mod} * ${across ? timber.c90 : timber.c} / ${quantity('gamma_M', GAMMA_M.persistent)}`;
  return sheet.let('f_d', 'N/mm²', across && k_c90 ? expr`${k_c90} * ${f_d}` : f_d);
}
