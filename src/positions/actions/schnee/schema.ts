import { Refusal } from '../../../calc/errors.js';
import type { Quantity } from '../../../calc/quantity.js';
import {
  choice,
  group,
  measure,
  name,
  oneOrMore,
  optional,
  required,
  type ValuesOf,
  yesNo,
} from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';
import type { Place } from '../../../record/place.js';

export type RoofForm = 'flachdach' | 'pultdach' | 'satteldach';

export const ALTITUDE = metres(-10, 3000, 330);

export function pitchField(symbol = 'alpha') {
  return measure(symbol, { unit: '°', min: 0, max: 89, example: 35 });
}

export function formField() {
  return optional(
    choice(['flachdach', 'pultdach', 'satteldach']),
    'Ab 5° Neigung anzugeben. Der First läuft in y-Richtung; ein Pultdach steigt nach rechts.',
  );
}

export function roofForm(form: RoofForm | undefined, pitch: Quantity | undefined): RoofForm {
  if (form !== undefined && form !== 'flachdach') {
    if (pitch) return form;
    throw new Refusal('Es fehlt die Dachneigung.', 'Zum Beispiel: dachneigung: 35°', ['dachform']);
  }
  if (!pitch || pitch.amount < 5 - 1e-9) return 'flachdach';
  throw new Refusal('Ein Dach ab 5° Neigung ist kein Flachdach.', '„dachform: pultdach“ oder „satteldach“ angeben.', [
    'dachneigung',
  ]);
}

/** Snow and wind name the roof's sides alike. */
export function roofSides(form: RoofForm): Place[] {
  if (form !== 'satteldach') return [{ id: 'dach', name: 'Dachfläche' }];
  return ['links', 'rechts'].map((id) => ({ id, name: `Dachseite ${id}` }));
}

export function fields() {
  const step = group({
    h: required(measure('h', metres(0.05, 100, 3)), 'Höhe des Sprungs.'),
    b_1: required(measure('b_1', metres(0.1, 500, 10)), 'Breite des höheren Dachs, quer zum Sprung.'),
    b_2: required(measure('b_2', metres(0.1, 500, 6)), 'Breite dieses, des tieferen Dachs.'),
    neigung_oben: required(pitchField('alpha_o'), 'Neigung des höheren Dachs zum Sprung hin; sonst 0°.'),
    b_s: optional(measure('b_s', metres(0.1, 500, 5)), 'Grundrisslänge der abrutschenden Dachseite; Vorgabe b_1.'),
    vordach: optional(yesNo(), 'Seitlich offenes, für die Räumung zugängliches Vordach bis 3 m Tiefe.'),
  });
  const obstacle = group({ h: required(measure('h', metres(0.05, 30, 0.8)), 'Höhe über der Dachfläche.') });
  return {
    zone: required(choice(['1', '1a', '2', '2a', '3']), 'Schneelastzone.'),
    gelaendehoehe: required(measure('A', ALTITUDE), 'Geländehöhe über dem Meer, bis 1500 m.'),
    s_k: optional(
      measure('s_k', { unit: 'kN/m²', min: 0.65, max: 30, example: 3.5 }),
      'Örtlich festgelegte Schneelast auf dem Boden, wenn sie über dem Wert der Zone liegt.',
    ),
    tiefland: optional(yesNo(), 'Norddeutsches Tiefland: zusätzlich 2,3 s_k als außergewöhnliche Einwirkung.'),
    alpin: optional(yesNo(), 'Alpine Region: kleinere Obergrenze am Höhensprung, wenn s_k über 3 kN/m² liegt.'),
    dachform: formField(),
    dachneigung: required(pitchField(), 'Dachneigung; beim Satteldach die der linken Seite.'),
    dachneigung_rechts: optional(pitchField(), 'Neigung der rechten Seite eines Satteldachs, wenn sie abweicht.'),
    dachbreite: optional(measure('B', metres(1, 1000, 60)), 'Kleinere Grundrissabmessung; nötig über 50 m.'),
    schneefang: optional(yesNo(), 'Schneefanggitter oder eine Aufkantung an der Traufe halten den Schnee.'),
    schneefang_abstand: optional(
      measure('b', metres(0.1, 100, 4)),
      'Grundrissabstand des Schneefangs zum nächsten oder zum First; ergibt die Kraft auf ihn.',
    ),
    ueberhang: optional(yesNo(), 'Das Dach kragt an der Traufe aus: ergibt die Last des Schneeüberhangs.'),
    hoehensprung: optional(oneOrMore(step, 10), 'Angrenzende höhere Dächer.'),
    attika: optional(oneOrMore(obstacle, 10), 'Attiken, Wände und Aufbauten.'),
    einwirkung: optional(name('S'), 'Einwirkung der Art „schnee“; Vorgabe die erste des Projekts.'),
  };
}

export type SnowInput = ValuesOf<ReturnType<typeof fields>>;
