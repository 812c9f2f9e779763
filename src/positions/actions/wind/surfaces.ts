import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { EC1_WIND } from '../../../codes/annex/editions.js';
import * as TABLES from '../../../codes/annex/wind-coefficients.js';
import { type Coefficient, coefficients, type Sense, surfacePressure } from '../../../codes/en1991/coefficients.js';
import {
  duopitchZones,
  type Extent,
  levelZones,
  type Patch,
  sideWallZones,
  slopeZones,
} from '../../../codes/en1991/zones.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { WindAxis } from '../../../loads/wind.js';
import type { WindInput } from './schema.js';

export interface ZoneLoad extends Coefficient {
  readonly w: Quantity;
}

/** The walls or the roof under one direction of the wind. */
export interface Surface {
  readonly extent: Extent;
  readonly patches: readonly Patch[];
  readonly loads: readonly ZoneLoad[];
}

export function isLevel({ dachneigung }: WindInput): boolean {
  return !dachneigung || !atMost(5, dachneigung.amount);
}

function loadsOf(out: Calculation, sheet: Sheet, place: string, found: Coefficient[], q_p: Quantity): ZoneLoad[] {
  const loads = found.map((each) => ({ ...each, w: surfacePressure(each.c_pe, q_p) }));
  for (const { zone, sense, c_pe, w } of loads) {
    const second = sense === 'pressure' && loads.some((other) => other.zone === zone && other.sense !== sense);
    const index = second ? `${zone},max` : zone;
    out.publish(c_pe.named(`c_pe,${index}`), place);
    out.publish(w.named(`w_${index}`), place);
  }
  Object.assign(sheet.facts, { bereiche: loads });
  return loads;
}

export function wallsOf(out: Calculation, input: WindInput, axis: WindAxis, q_p: Quantity): Surface {
  const { h, l_x, l_y } = input;
  const [b, d] = axis === 'x' ? [l_y, l_x] : [l_x, l_y];
  if (!atMost(h.value, 5 * d.value)) {
    throw new Refusal(
      'Die Druckbeiwerte der Wände gelten für die Gesamtlast bis h/d = 5.',
      'Schlankere Baukörper gesondert mit Kraftbeiwerten berechnen.',
      ['h'],
    );
  }
  const sheet = out
    .open('wand', { id: axis, name: `Wind in ±${axis}` })
    .under('abmessungen', EC1_WIND('7.2.2, Bild 7.5'));
  const e = sheet.let('e', 'm', expr`min(${b}, 2 * ${h})`);
  const slenderness = sheet.let('lambda', '', expr`${h} / ${d}`);
  sheet.publish(e);
  const extent = { b: b.value, d: d.value, e: e.value };
  const patches = sideWallZones(extent, h.value);
  const present = ['D', 'E', ...patches.map(({ zone }) => zone)];
  const found = coefficients(sheet, TABLES.WALLS, slenderness, (zone) => present.includes(zone), input.flaeche);
  return { extent, patches, loads: loadsOf(out, sheet, axis, found, q_p) };
}

/** A parapet lower than the table's lowest counts as a sharp eave. */
function parapetRatio(sheet: Sheet, { h, attika }: WindInput): Quantity {
  const sharp = quantity('eta_p', 0);
  if (!attika) return sharp;
  const ratio = sheet.under('attika', EC1_WIND('Bild 7.6')).let('eta_p', '', expr`${attika} / (${h} - ${attika})`);
  return sheet.compare(ratio, '≥', 0.025) ? ratio : sharp;
}

function roofLayout(input: WindInput, place: string, extent: Extent): [TABLES.CoefficientTable, Patch[]] {
  if (isLevel(input)) return [TABLES.FLAT, levelZones(extent)];
  if (input.dachform === 'satteldach')
    return place === 'x' ? [TABLES.DUOPITCH_EAVE, duopitchZones(extent)] : [TABLES.DUOPITCH_GABLE, levelZones(extent)];
  if (place === 'y') return [TABLES.MONOPITCH_GABLE, levelZones(extent, 'Ftief', 'Fhoch')];
  return [place === '+x' ? TABLES.MONOPITCH_LOW_EAVE : TABLES.MONOPITCH_HIGH_EAVE, slopeZones(extent)];
}

/** File names lose their signs, so `+x` and `-x` need words. */
export function figureName(place: string): string {
  return place.replace('-', 'minus-').replace('+', 'plus-');
}

/** `place` is an axis, or `+x` or `-x` on a monopitch roof. */
export function roofOf(out: Calculation, input: WindInput, place: string, extent: Extent, q_p: Quantity): Surface {
  const sheet = out.open('dach', { id: place, name: `Wind in ${place.length > 1 ? '' : '±'}${place}` });
  Object.assign(sheet.facts, { bild: figureName(place) });
  const [table, patches] = roofLayout(input, place, extent);
  const pitch = isLevel(input) ? undefined : input.dachneigung;
  const steep = pitch !== undefined && atMost(TABLES.STEEP, pitch.amount);
  const wanted = (zone: string, sense: Sense): boolean => {
    if (!patches.some((patch) => patch.zone === zone)) return false;
    return !steep || !table.zones[zone]?.pressure || sense === ('IJ'.includes(zone) ? 'suction' : 'pressure');
  };
  const found = coefficients(sheet, table, pitch ?? parapetRatio(sheet, input), wanted, input.flaeche);
  return { extent, patches, loads: loadsOf(out, sheet, place, found, q_p) };
}
