import { LEAST_FLEXIBILITY } from '../../../codes/annex/columns.js';
import {
  choice,
  group,
  list,
  measure,
  name,
  optional,
  ratio,
  required,
  text,
  type ValuesOf,
  yesNo,
} from '../../../input/fields.js';
import { AREA_LOAD, LINE_LOAD, metres, millimetres } from '../../../input/measures.js';
import { nodeLoadFields } from '../../../loads/node.js';
import { concreteClass, exposureClasses, fireClass } from '../schema.js';

export const SUPPORTS = ['gelenkig', 'eingespannt', 'kragend'] as const;
export type Support = (typeof SUPPORTS)[number];

export function lengthFactor() {
  return ratio('beta', 0.5, 6, 1);
}

function lateralLoad(form: 'point' | 'line') {
  const range = form === 'line' ? AREA_LOAD : LINE_LOAD;
  const shape = {
    einwirkung: required(name('W'), 'Name der Einwirkung.'),
    titel: optional(text('Erddruck'), 'Bezeichnung im Bericht.'),
    q: required(
      measure('q', range),
      'Wert am Kopf; ohne „q_fuss“ über die ganze Höhe. Positiv wie ein positives H. Bei gehaltenem Kopf krümmt ein positives q entgegen einem positiven M oder e.',
    ),
    q_fuss: optional(measure('q_fuss', range), 'Wert am Fuß; dazwischen linear.'),
  };
  const full = { ...shape, richtung: optional(choice(['x', 'y']), 'Richtung der Last; Vorgabe x.') };
  return group(form === 'line' ? (shape as typeof full) : full);
}

/** What columns (`point`) and walls (`line`) share. */
export function compressionFields(form: 'point' | 'line') {
  return {
    hoehe: required(measure('l', metres(0.3, 30, 3)), 'Höhe zwischen Fuß und Kopf.'),
    lagerung: optional(
      choice(SUPPORTS),
      'gelenkig (Vorgabe): Kopf und Fuß gehalten; eingespannt: Fuß eingespannt, Kopf gehalten; kragend: Kopf frei.',
    ),
    k_1: optional(ratio('k_1', LEAST_FLEXIBILITY, 3, 0.1), 'Bezogene Nachgiebigkeit der Fußeinspannung; Vorgabe 0,1.'),
    beta: optional(lengthFactor(), 'Knicklängenbeiwert; ohne Angabe aus der Lagerung.'),
    beton: required(concreteClass(), 'Betonfestigkeitsklasse.'),
    exposition: optional(exposureClasses(), 'Expositionsklassen; für bewehrte Bauteile erforderlich.'),
    luftporen: optional(yesNo(), 'Luftporenbeton; er darf bei XD, XS, XF und XA eine geringere Festigkeit haben.'),
    unbewehrt: optional(yesNo(), 'Nachweis als unbewehrter Beton.'),
    c_nom: optional(
      measure('c_v', millimetres(10, 150, 35)),
      'Betondeckung (Verlegemaß); ohne Angabe aus Exposition und Feuerwiderstand.',
    ),
    phi: optional(
      ratio('phi', 0, 6, 2.5),
      'Endkriechzahl; ohne Angabe für 50 % Luftfeuchte und Belastung nach 28 Tagen.',
    ),
    feuerwiderstand: optional(fireClass(), 'Feuerwiderstandsklasse R30 bis R120.'),
    eigengewicht: optional(yesNo(), 'Eigengewicht ansetzen; Vorgabe ja.'),
    ...nodeLoadFields(form),
    querlasten: optional(
      list(lateralLoad(form), 1, 20),
      'Lasten quer zur Achse über die Höhe, etwa Wind oder Erddruck. Sie wirken nur mit ihrem Vorzeichen; die Gegenrichtung des Windes ist eine eigene Einwirkung.',
    ),
  };
}

export type CompressionInput = ValuesOf<ReturnType<typeof compressionFields>>;
