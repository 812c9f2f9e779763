import { Refusal } from '../../../calc/errors.js';
import { atMost } from '../../../calc/sheet.js';
import type { Input } from './schema.js';

function refuse(when: unknown, key: string, cause: string, remedy: string): void {
  if (when) throw new Refusal(cause, remedy, [key]);
}

export function isEndSupport({ endauflager, lage }: Input): boolean {
  return endauflager ?? lage === 'aussen';
}

/** Refuses keys that are missing or contradict each other. */
export function refuseMisfits(input: Input): void {
  const { bemessungswerte: design, lasten, auflager, laenge, einflussbreite, erddruck, wind } = input;
  refuse(
    !design && !lasten && !auflager,
    'lasten',
    'Es fehlen die Lasten.',
    '„lasten“ oder „bemessungswerte“ angeben.',
  );
  refuse(
    design && (lasten || auflager),
    'bemessungswerte',
    '„bemessungswerte“ lassen sich nicht mit „lasten“ oder „auflager“ überlagern.',
    'Nur eines von beiden angeben.',
  );
  refuse(
    design && !design.n_Ed_min && (erddruck || wind),
    'bemessungswerte',
    'Für Wind und Erddruck fehlt die kleinste Normalkraft.',
    '„n_Ed_min“ angeben.',
  );
  refuse(
    design?.n_Ed_min && design.n_Ed_min.value > design.n_Ed.value,
    'bemessungswerte',
    '„n_Ed_min“ ist größer als „n_Ed“.',
    'Die Werte prüfen.',
  );
  refuse(
    !design && input.eigengewicht !== false && !input.wichte,
    'wichte',
    'Für das Eigengewicht fehlt die Wichte des Mauerwerks.',
    'Zum Beispiel „wichte: 18 kN/m³“ angeben, oder „eigengewicht: nein“.',
  );
  refuse(
    isEndSupport(input) && !input.deckenstuetzweite && !input.oberstes_geschoss && !input.zentrierung,
    'deckenstuetzweite',
    'Am Endauflager hängt die Tragfähigkeit von der Stützweite der Decke ab.',
    '„deckenstuetzweite“ angeben, oder „endauflager: nein“.',
  );
  refuse(
    einflussbreite && !(laenge && atMost(laenge.value, einflussbreite.value)),
    'einflussbreite',
    'Zur Einflussbreite gehört eine Pfeilerlänge, die nicht größer ist als sie.',
    '„laenge“ angeben oder prüfen.',
  );
  refuse(
    erddruck && input.lage === 'innen',
    'lage',
    'Eine Wand unter Erddruck ist eine Außenwand.',
    '„lage: aussen“ angeben.',
  );
  refuse(
    erddruck && laenge && einflussbreite && einflussbreite.value > laenge.value,
    'erddruck',
    'Pfeiler zwischen Öffnungen werden unter Erddruck nicht nachgewiesen.',
    'Den Pfeiler nach DIN EN 1996-1-1 gesondert nachweisen.',
  );
  refuse(
    erddruck && (input.zentrierung || (input.decke ?? 'stahlbeton') !== 'stahlbeton'),
    'erddruck',
    'Das Bogenmodell der Kellerwand setzt eine flächig aufliegende Stahlbetondecke als Scheibe voraus.',
    'Die Wand nach DIN EN 1996-1-1 gesondert nachweisen.',
  );
}
