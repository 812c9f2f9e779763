import { Refusal } from '../../calc/errors.js';
import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC6, EC6_GENERAL } from '../annex/editions.js';
import {
  GAMMA_M,
  MASONRY_UNITS,
  type MasonryUnit,
  type Mortar,
  SMALL_PIER,
  type UnitName,
  ZETA,
} from '../annex/masonry.js';

export interface Masonry {
  readonly name: string;
  readonly f_k: Quantity;
  /** Absent where f_k is given, so that nothing is known of the units. */
  readonly unit?: MasonryUnit;
}

/** Annex NA.D. Nothing is interpolated. */
export function tabulatedMasonry(name: UnitName, grade: number, mortar: Mortar): Masonry {
  const unit: MasonryUnit = MASONRY_UNITS[name];
  const f_k = unit.f_k[mortar]?.[grade];
  if (f_k === undefined) {
    const known = Object.entries(unit.f_k).map(([each, row]) => `${each} mit Klasse ${Object.keys(row).join(', ')}`);
    throw new Refusal(
      `Für ${name} der Festigkeitsklasse ${grade} mit ${mortar} ist kein Tabellenwert hinterlegt.`,
      `„f_k“ aus Norm oder Zulassung angeben. Hinterlegt: ${known.join('; ')}.`,
      ['stein'],
    );
  }
  return { name: `${name} ${grade}, ${mortar}`, f_k: quantity('f_k', f_k, 'N/mm²'), unit };
}

export function isSmallPier(A: Quantity): boolean {
  return !atMost(SMALL_PIER.below * 1e-4, A.value);
}

/** NCI to 4.2.2.2; `pier` is the area of the whole cross-section, where it is limited. */
export function designStrength(sheet: Sheet, { f_k, unit }: Masonry, pier?: Quantity): Quantity {
  const [zeta, gamma] = [quantity('zeta', ZETA), quantity('gamma_M', GAMMA_M)];
  sheet.under('f_k', unit && EC6('Anhang NA.D')).state(f_k);
  if (pier && isSmallPier(pier)) {
    sheet.under('f_d_pfeiler', EC6('NCI zu 4.2.2.2'));
    return sheet.let('f_d', 'N/mm²', expr`${zeta} * ${f_k} / (${gamma} * ${quantity('k_0', SMALL_PIER.k_0)})`);
  }
  return sheet.under('f_d', EC6('NCI zu 4.2.2.2')).let('f_d', 'N/mm²', expr`${zeta} * ${f_k} / ${gamma}`);
}

/** DIN EN 1996-1-1, 8.1.3: the least section of a pier that bears load. */
export function checkLeastSection(sheet: Sheet, A: Quantity): void {
  sheet.under('mindestquerschnitt', EC6_GENERAL('8.1.3'));
  sheet.rule('mindestquerschnitt', A, '≥', quantity('A_min', SMALL_PIER.least, 'cm²'));
}
