import type { Quantity } from '../../../calc/quantity.js';
import { allOrEach, bars, choice, measure, optional, required, type ValuesOf, yesNo } from '../../../input/fields.js';
import { centimetres, metres, millimetres } from '../../../input/measures.js';
import { nodeLoadFields } from '../../../loads/node.js';
import { concreteClass, exposureClasses } from '../../concrete/schema.js';

export const LARGEST_SIDE = 30;
export const LARGEST_DEPTH = 4;

export function sideField(symbol: string) {
  return measure(symbol, metres(0.2, LARGEST_SIDE, 1.8));
}

export function footingFields(form: 'point' | 'line') {
  const places = form === 'line' ? 'unten, oben' : 'unten_x, unten_y, oben_x, oben_y';
  return {
    h: optional(measure('h', centimetres(20, 100 * LARGEST_DEPTH, 50)), 'Höhe; ohne Angabe wird sie gewählt.'),
    anschluss: optional(
      choice(['monolithisch', 'aufgesetzt']),
      `Monolithisch wird am Anschnitt bemessen, aufgesetzt im Viertelspunkt der Aufstandsfläche; Vorgabe ${form === 'line' ? 'aufgesetzt' : 'monolithisch'}.`,
    ),
    sohlwiderstand: required(
      measure('sigma_R,d', { unit: 'kN/m²', min: 20, max: 10_000, example: 280 }),
      'Bemessungswert des Sohlwiderstands, nicht der zulässige Sohldruck.',
    ),
    neigungsabminderung: optional(
      yesNo(),
      'Ob der Sohlwiderstand bei geneigter Last abgemindert wird, wie für nichtbindigen Boden; Vorgabe ja.',
    ),
    reibungswinkel: optional(
      measure('phi_k', { unit: '°', min: 10, max: 45, example: 32.5 }),
      'Charakteristischer Reibungswinkel unter der Sohle, für den Gleitnachweis.',
    ),
    ueberschuettung: optional(
      measure('h_E', metres(0, 5, 0.4)),
      'Höhe des Bodens, der ständig auf dem Fundament liegt.',
    ),
    wichte: optional(
      measure('gamma_E', { unit: 'kN/m³', min: 5, max: 25, example: 19 }),
      'Wichte der Überschüttung; Vorgabe 19 kN/m³.',
    ),
    eigengewicht: optional(yesNo(), 'Ob das Eigengewicht zu den Lasten hinzukommt; Vorgabe ja.'),
    beton: required(concreteClass(), 'Betonfestigkeitsklasse.'),
    unbewehrt: optional(yesNo(), 'Fundament ohne Bewehrung; Vorgabe nein.'),
    exposition: optional(exposureClasses(), 'Expositionsklassen; Vorgabe XC2, unbewehrt X0.'),
    luftporen: optional(yesNo(), 'Luftporenbeton; er darf bei XD, XS, XF und XA eine geringere Festigkeit haben.'),
    c_nom: optional(
      measure('c_v', millimetres(10, 150, 55)),
      'Betondeckung (Verlegemaß); ohne Angabe aus der Exposition.',
    ),
    bewehrung: optional(
      allOrEach(bars('Ø12/15')),
      `Stabstahl für die unteren Lagen, oder je Lage (${places}); ohne Angabe wird er gewählt.`,
    ),
    mindestbewehrung: optional(yesNo(), 'Mit „nein“ entfällt sie, weil sich der Sohldruck umlagern kann; Vorgabe ja.'),
    ...nodeLoadFields(form),
  };
}

export type FootingInput = ValuesOf<ReturnType<typeof footingFields>>;

/** One direction of the plan, as it was typed. */
export interface GivenSide {
  /** The key of the footing's side, which is also its symbol. */
  readonly key: string;
  readonly b: Quantity | undefined;
  /** Of the wall or column. */
  readonly c: Quantity;
  /** From the footing's centre to the wall's. */
  readonly offset?: Quantity | undefined;
}
