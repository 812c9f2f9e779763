import { Refusal } from '../../calc/errors.js';
import { EC6 } from '../../codes/annex/editions.js';
import { MASONRY_UNITS, MORTARS, type UnitName } from '../../codes/annex/masonry.js';
import { checkLeastSection, designStrength, type Masonry, tabulatedMasonry } from '../../codes/en1996/strength.js';
import { choice, integer, measure, optional, text, type ValuesOf } from '../../input/fields.js';
import { stress } from '../../input/measures.js';
import type { Pressed } from '../pressure.js';

export function masonryFields() {
  return {
    f_k: optional(
      measure('f_k', stress(0.5, 25, 5)),
      'Charakteristische Druckfestigkeit des Mauerwerks; sonst aus Stein, Festigkeitsklasse und Mörtel.',
    ),
    bezeichnung: optional(text('Planziegel nach Zulassung', 80), 'Name des Mauerwerks, dessen „f_k“ angegeben ist.'),
    stein: optional(choice(Object.keys(MASONRY_UNITS) as UnitName[]), 'Steinart.'),
    festigkeitsklasse: optional(integer(2, 60, 12), 'Druckfestigkeitsklasse der Steine.'),
    moertel: optional(choice(MORTARS), 'Normalmauermörtel oder Dünnbettmörtel (DM).'),
  };
}

export function readMasonry(input: ValuesOf<ReturnType<typeof masonryFields>>): Masonry {
  const { f_k, bezeichnung, stein, festigkeitsklasse, moertel } = input;
  if (f_k && (stein || festigkeitsklasse || moertel))
    throw new Refusal(
      'Die Druckfestigkeit ist doppelt angegeben.',
      'Entweder „f_k“ (mit „bezeichnung“) oder „stein“, „festigkeitsklasse“ und „moertel“ angeben.',
      ['f_k'],
    );
  if (f_k) return { name: `${bezeichnung ?? 'Mauerwerk'} (fk = ${f_k})`, f_k };
  if (stein && festigkeitsklasse && moertel) return tabulatedMasonry(stein, festigkeitsklasse, moertel);
  throw new Refusal(
    'Es fehlt die Druckfestigkeit des Mauerwerks.',
    '„f_k“ angeben oder „stein“, „festigkeitsklasse“ und „moertel“.',
  );
}

/** The area is the whole section of a `pier`, or part of a wall. */
export function pressedMasonry(masonry: Masonry, pier = true): Pressed {
  return {
    kind: 'mauerwerk',
    name: masonry.name,
    clause: EC6('4.2.2'),
    strength: (sheet, A) => designStrength(sheet, masonry, pier ? A : undefined),
    further: pier ? checkLeastSection : undefined,
  };
}
