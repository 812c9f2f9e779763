import { Refusal } from '../../../calc/errors.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { atMost } from '../../../calc/sheet.js';
import { EC1_WIND } from '../../../codes/annex/editions.js';
import { SIMPLIFIED_PRESSURE } from '../../../codes/annex/wind.js';
import {
  altitudeFactor,
  profilePressure,
  referenceHeights,
  simplifiedPressure,
  tabulatedPressure,
} from '../../../codes/en1991/gust.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { WindAxis, WindField } from '../../../loads/wind.js';
import type { WindInput } from './schema.js';

/** The gust pressure at the top of the building, and down its windward walls. */
export function gustPressure(
  out: Calculation,
  input: WindInput,
): { q_p: Quantity; pressureAt: WindField['pressureAt'] } {
  const { zone, lage: site, h, verfahren } = input;
  if (!SIMPLIFIED_PRESSURE[site][zone])
    throw new Refusal(`Die Lage „${site}“ kommt in Windzone ${zone} nicht vor.`, 'Zone und Lage prüfen.', ['lage']);
  const sheet = out.open('druck');
  const exposure = { zone, site, raise: altitudeFactor(sheet, input.gelaendehoehe) };
  if (verfahren ? verfahren === 'vereinfacht' : tabulatedPressure(site, zone, h) !== undefined) {
    const q_p = out.publish(simplifiedPressure(sheet, exposure, h));
    return { q_p, pressureAt: () => q_p };
  }
  const q_p = out.publish(profilePressure(sheet.under('profil', EC1_WIND('NA.B.3.3')), 'q_p', exposure, h));
  const stripsOf = (axis: WindAxis, b: Quantity) =>
    referenceHeights(h.value, b.value)
      .slice(0, -1)
      .map((top, index) => {
        if (index === 0) sheet.under(`streifen-${axis}`, EC1_WIND('7.2.2, Bild 7.4'));
        const z = sheet.state(fromBase(`z_e:${axis}${index + 1}`, top, 'm'));
        return { top, q: profilePressure(sheet, `q_p:${axis}${index + 1}`, exposure, z) };
      });
  const strips = { x: stripsOf('x', input.l_y), y: stripsOf('y', input.l_x) };
  return { q_p, pressureAt: (z, axis) => strips[axis].find(({ top }) => atMost(z, top))?.q ?? q_p };
}
