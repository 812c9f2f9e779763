import { memberFields } from '../../../design/concrete/member/schema.js';
import { CHECK_GROUPS, sectionFields, slabFields } from '../../../design/concrete/schema.js';
import { choice, group, list, measure, name, optional, ratio, required, type ValuesOf } from '../../../input/fields.js';
import { AREA_LOAD, centimetres, metres } from '../../../input/measures.js';
import { sourceFields } from '../../../loads/fields.js';

export const GROUPS = CHECK_GROUPS.filter((each) => each !== 'zwang');

function panelFields() {
  const edge = (where: string) => optional(choice(['gelenkig', 'eingespannt', 'frei']), `Rand bei ${where}.`);
  return {
    l_x: optional(measure('l_x', metres(0.5, 20, 5)), 'Stützweite von links nach rechts.'),
    l_y: optional(measure('l_y', metres(0.5, 20, 6)), 'Stützweite von unten nach oben.'),
    raender: optional(
      group({ links: edge('x = 0'), rechts: edge('x = l_x'), unten: edge('y = 0'), oben: edge('y = l_y') }),
      'Lagerung der Ränder im Grundriss; Vorgabe gelenkig.',
    ),
  };
}

export function fields() {
  const { d, d_2, druckbewehrung, rissbreite, zwang, bewehrung, ...section } = sectionFields('Q335', GROUPS);
  const { exposition, eigengewicht, verformungsempfindlich, ...member } = memberFields(true);
  const { phi, eps_cs, luftfeuchte, zement, belastungsalter, trocknungsbeginn } = member;
  const neighbour = (where: string) => optional(name('P2'), `Platte, die ${where} anschließt.`);
  const panel = group({
    name: required(name('P1'), 'Name der Platte.'),
    ...panelFields(),
    nachbarn: optional(
      group({
        links: neighbour('links'),
        rechts: neighbour('rechts'),
        unten: neighbour('unten'),
        oben: neighbour('oben'),
      }),
      'Ränder, über die die Decke durchläuft; die Angabe bei einer der beiden Platten genügt.',
    ),
  });
  const load = group({ ...sourceFields(), q: optional(measure('q', AREA_LOAD), 'Flächenlast; nach unten positiv.') });
  return {
    ...panelFields(),
    platten: optional(list(panel, 1, 30), 'Mehrere benannte Platten; anstelle von „l_x“, „l_y“ und „raender“.'),
    h: required(measure('h', centimetres(7, 100, 20)), 'Plattendicke.'),
    nu: optional(ratio('nu', 0, 0.3, 0.2), 'Querdehnzahl; Vorgabe 0,2.'),
    auflagerbreite: optional(measure('t', centimetres(5, 300, 24)), 'Auflagertiefe der gelenkigen Ränder.'),
    exposition,
    eigengewicht,
    lasten: required(list(load, 0, 50), 'Charakteristische Gleichlasten; sie gelten für alle Platten.'),
    ...section,
    bewehrung: bewehrung.describe(
      'Untere Bewehrung beider Richtungen, oder je Ort: feld, feld.x, feld.y, drill, drill.x, drill.y, rand und die eingespannten Ränder; bei benannten Platten P1.feld usw.',
    ),
    bewehrungsart: slabFields().bewehrungsart,
    verformungsempfindlich,
    ...{ phi, eps_cs, luftfeuchte, zement, belastungsalter, trocknungsbeginn },
  };
}

export type SlabInput = ValuesOf<ReturnType<typeof fields>>;
