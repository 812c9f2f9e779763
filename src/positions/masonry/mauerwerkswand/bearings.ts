import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost } from '../../../calc/sheet.js';
import { CONCENTRATED_LOAD, enhancement } from '../../../codes/en1996/bearing.js';
import type { Masonry } from '../../../codes/en1996/strength.js';
import type { Wall } from '../../../codes/en1996/wall.js';
import type { NodeLoad } from '../../../loads/node.js';
import type { Open } from '../../../record/protocol.js';
import { type Bearing, extremeLoad, times } from './loads.js';
import { writeBearingPermanent } from './permanent.js';

/** The pressure under a concentrated load, with the share of the line loads that falls on the same area. */
export function proveBearing(
  open: Open,
  { place, input, a_1, l_efm, loads }: Bearing,
  head: readonly NodeLoad[],
  { t, h, a }: Wall,
  masonry: Masonry,
  f_d: Quantity,
): void {
  const [l_1, t_1] = [input.laenge, input.tiefe ?? t.named('t_1')];
  if (!atMost(t_1.value, t.value))
    throw new Refusal(`${place.name}: Die Lastfläche ist tiefer als die Wand dick ist.`, '„tiefe“ prüfen.', [
      'auflager',
    ]);
  const sheet = open('teilflaeche', place).under('lastflaeche', CONCENTRATED_LOAD);
  const A_b = sheet.let('A_b', 'cm²', expr`${l_1} * ${t_1}`);
  const e = input.mittig ? sheet.state(quantity('e', 0, 'cm')) : sheet.let('e', 'cm', expr`(${t} - ${t_1}) / 2`);
  sheet.rule('auflagertiefe', t_1, '≥', expr`9 [cm]`);
  sheet.rule('lastausmitte', e, '≤', expr`${t} / 4`);
  const pressing = head.filter(({ values }) => values.F > 0);
  const share = Math.min(t_1.value / a.value, 1) * l_1.value;
  if (pressing.length > 0) {
    const l_n = sheet.under('mitlast').let('l_n', 'cm', expr`min(${t_1} / ${a}, 1) * ${l_1}`);
    writeBearingPermanent(sheet, loads, pressing, l_n);
  }
  const N_Ed = extremeLoad(sheet, [...loads, ...times(pressing, share)], 1, 'N', 'kN');
  const beta = enhancement(sheet, { l_1, t_1, a_1 }, A_b, e, { masonry, t, h, l_efm });
  const N_Rdc = sheet.under('teilflaeche', CONCENTRATED_LOAD).let('N_Rdc', 'kN', expr`${beta} * ${A_b} * ${f_d}`);
  sheet.check('teilflaeche', N_Ed, '≤', N_Rdc);
  sheet.publish(N_Ed, beta, N_Rdc);
}
