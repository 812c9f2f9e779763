import { Refusal } from '../../calc/errors.js';
import { expr, productOf } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC1_WIND } from '../annex/editions.js';
import {
  ALTITUDES,
  BASIC_PRESSURE,
  PROFILES,
  SIMPLIFIED_HEIGHTS,
  SIMPLIFIED_PRESSURE,
  type Site,
  type WindZone,
} from '../annex/wind.js';

export interface Exposure {
  readonly zone: WindZone;
  readonly site: Site;
  /** The factor for a high site. */
  readonly raise: Quantity | undefined;
}

export function altitudeFactor(sheet: Sheet, altitude: Quantity | undefined): Quantity | undefined {
  if (!altitude || atMost(altitude.value, ALTITUDES.raised)) return undefined;
  if (!atMost(altitude.value, ALTITUDES.highest))
    throw new Refusal(
      `Über ${ALTITUDES.highest} m Geländehöhe nennt die Norm keinen Geschwindigkeitsdruck.`,
      'Die Windlast gesondert ermitteln und unmittelbar als Last angeben.',
      ['gelaendehoehe'],
    );
  return sheet.under('hoehenlage', EC1_WIND('NA.A.2')).let('k_H', '', expr`0.2 + ${altitude.in('m')} / 1000`);
}

/** The value of table NA.B.3 in kN/m², if it has one for a building this high. */
export function tabulatedPressure(site: Site, zone: WindZone, h: Quantity): number | undefined {
  return SIMPLIFIED_PRESSURE[site][zone]?.[SIMPLIFIED_HEIGHTS.findIndex((limit) => atMost(h.value, limit))];
}

export function simplifiedPressure(sheet: Sheet, { zone, site, raise }: Exposure, h: Quantity): Quantity {
  const value = tabulatedPressure(site, zone, h);
  if (value === undefined)
    throw new Refusal(
      'Der vereinfachte Böengeschwindigkeitsdruck gilt bis 25 m Höhe, auf den Inseln der Nordsee bis 10 m.',
      '„verfahren: profil“ angeben.',
      ['verfahren'],
    );
  sheet.under('vereinfacht', EC1_WIND('Tab. NA.B.3'));
  const listed = sheet.state(quantity(raise ? 'q_p,0' : 'q_p', value, 'kN/m²'));
  return raise ? sheet.let('q_p', 'kN/m²', expr`${raise} * ${listed}`) : listed;
}

/** NA.B.3.3, the mixed profiles. */
export function profilePressure(sheet: Sheet, symbol: string, { zone, site, raise }: Exposure, z: Quantity): Quantity {
  const band = PROFILES[site].find(([upTo]) => atMost(z.value, upTo));
  if (!band) throw new Refusal('Das Windprofil gilt bis 300 m Höhe.', 'Die Höhe prüfen.', ['h']);
  const [, factor, exponent] = band;
  const basic =
    site === 'nordseeinsel'
      ? expr`${factor} [kN/m²]`
      : expr`${factor} * ${quantity('q_b', BASIC_PRESSURE[zone], 'kN/m²')}`;
  const growth = exponent > 0 ? expr`(${z.in('m')} / 10) ^ ${exponent}` : undefined;
  return sheet.let(symbol, 'kN/m²', productOf([raise, basic, growth].filter((part) => part !== undefined)));
}

/** Figure 7.4: the upper edges of the windward wall's strips, which are their reference heights. */
export function referenceHeights(h: number, b: number): number[] {
  if (atMost(h, b)) return [h];
  if (atMost(h, 2 * b)) return [b, h];
  const count = Math.ceil((h - 2 * b) / b - 1e-9);
  return [b, ...Array.from({ length: count }, (_, index) => b + ((index + 1) * (h - 2 * b)) / count), h];
}
