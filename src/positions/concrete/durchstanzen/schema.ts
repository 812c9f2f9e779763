import { type ColumnSite, LOAD_INCREASE } from '../../../codes/annex/punching.js';
import { concreteClass, exposureClasses, fireClass } from '../../../design/concrete/schema.js';
import {
  bars,
  choice,
  group,
  integer,
  list,
  measure,
  optional,
  ratio,
  required,
  type ValuesOf,
  yesNo,
} from '../../../input/fields.js';
import { centimetres, millimetres } from '../../../input/measures.js';
import { nodeLoadFields } from '../../../loads/node.js';

export function fields() {
  const V_Ed = measure('V_Ed', { unit: 'kN', min: 0.1, max: 1e5, example: 500 });
  return {
    lage: required(
      choice(Object.keys(LOAD_INCREASE) as ColumnSite[]),
      'Lage der Stütze. Der freie Rand einer Randstütze verläuft in x-Richtung.',
    ),
    c_x: optional(measure('c_x', centimetres(10, 300, 35)), 'Seite der Rechteckstütze in x-Richtung.'),
    c_y: optional(measure('c_y', centimetres(10, 300, 35)), 'Seite der Rechteckstütze in y-Richtung.'),
    durchmesser: optional(measure('D', centimetres(10, 300, 40)), 'Durchmesser der Rundstütze.'),
    randabstand_x: optional(
      measure('a_x', centimetres(0, 500, 20)),
      'Überstand der Platte über eine Eckstütze in x-Richtung; Vorgabe bündig.',
    ),
    randabstand_y: optional(
      measure('a_y', centimetres(0, 500, 20)),
      'Überstand der Platte über eine Rand- oder Eckstütze in y-Richtung; Vorgabe bündig.',
    ),
    h: required(measure('h', centimetres(10, 150, 26)), 'Plattendicke.'),
    d: optional(
      measure('d', centimetres(6, 150, 20)),
      'Mittlere Nutzhöhe; ohne Angabe aus Betondeckung und Bewehrung.',
    ),
    beton: required(concreteClass(), 'Betonfestigkeitsklasse.'),
    exposition: optional(exposureClasses(), 'Expositionsklassen.'),
    luftporen: optional(yesNo(), 'Luftporenbeton; er darf bei XD, XS, XF und XA eine geringere Festigkeit haben.'),
    c_nom: optional(
      measure('c_v', millimetres(10, 150, 35)),
      'Betondeckung (Verlegemaß); ohne Angabe aus der Exposition.',
    ),
    bewehrung: optional(bars('Ø16/10'), 'Obere Stäbe über der Stütze, je Richtung; ohne Angabe werden sie gewählt.'),
    bewehrung_y: optional(
      bars('Ø16/10'),
      'Obere Stäbe in y-Richtung (innere Lage), wenn sie von „bewehrung“ abweichen.',
    ),
    rho_l: optional(
      measure('rho', { unit: '%', min: 0.05, max: 4, example: 1 }),
      'Bewehrungsgrad je Richtung anstelle der Stäbe; nur mit „d“.',
    ),
    bewehrung_unten: optional(bars('Ø12/15'), 'Untere Stäbe an Rand- und Eckstützen; ohne Angabe werden sie gewählt.'),
    abreissbewehrung: optional(
      bars('3Ø16'),
      'Untere Stäbe durch die Stütze, je Richtung; ohne Angabe werden sie gewählt.',
    ),
    beta: optional(
      ratio('beta', 1.1, 5, 1.15),
      'Lasterhöhungsfaktor; Vorgabe 1,10 innen, 1,4 am Rand, 1,5 an der Ecke.',
    ),
    durchstanzbewehrung: optional(
      yesNo(),
      'Mit „nein“ muss die Platte ohne Bügel tragen; sonst werden sie bei Bedarf bemessen.',
    ),
    buegeldurchmesser: optional(
      measure('Ø_w', millimetres(6, 20, 10)),
      'Durchmesser der Bügel; ohne Angabe wird er gewählt.',
    ),
    schenkel: optional(
      list(integer(2, 500, 24), 2, 20),
      'Zahl der Bügelschenkel je Reihe, von innen nach außen; nur mit „buegeldurchmesser“.',
    ),
    feuerwiderstand: optional(fireClass(), 'Feuerwiderstandsklasse R30 bis R120.'),
    lasten: optional(
      nodeLoadFields('point', true).lasten,
      'Charakteristische Lasten aus dieser Decke, mit ihrem Eigengewicht.',
    ),
    bemessungswerte: optional(
      group({ V_Ed: required(V_Ed, 'Auflagerkraft der Platte.') }),
      'Bemessungswert anstelle von „lasten“; dann wird keine Last weitergegeben.',
    ),
  };
}

export type Input = ValuesOf<ReturnType<typeof fields>>;
