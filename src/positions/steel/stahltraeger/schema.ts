import { Refusal } from '../../../calc/errors.js';
import { steelFields } from '../../../design/steel/schema.js';
import { isSimple, type System } from '../../../effects/regions.js';
import { choice, integer, optional, ratio, type ValuesOf } from '../../../input/fields.js';
import { loadFields } from '../../../systems/beam/loads.js';
import { systemFields } from '../../../systems/beam/system.js';

export function beamFields() {
  return {
    ...systemFields(),
    ...steelFields(),
    halterung: optional(
      choice(['auflager', 'obergurt', 'durchgehend']),
      'Seitliche Halterung: nur Gabeln an den Auflagern (Vorgabe), dazu der Obergurt auf ganzer Länge, oder beide Gurte durchgehend.',
    ),
    zwischenhalterungen: optional(
      integer(0, 9, 1),
      'Zahl der Halterungen gegen Ausweichen und Verdrehen in jedem Feld, in gleichen Abständen; nicht an Kragarmen.',
    ),
    lastangriff: optional(
      choice(['obergurt', 'schubmittelpunkt']),
      'Höhe, in der die Lasten angreifen; Vorgabe obergurt.',
    ),
    C1: optional(
      ratio('C_1', 1, 2.8, 1.13),
      'Momentenbeiwert anstelle der Eigenwertlösung; nur für den Einfeldträger mit Lasten im Schubmittelpunkt.',
    ),
    ...loadFields(false),
  };
}

export type BeamInput = ValuesOf<ReturnType<typeof beamFields>>;

export function refuseMisfits(input: BeamInput, system: System): void {
  const { halterung = 'auflager', zwischenhalterungen, lastangriff, C1 } = input;
  if (system.hinges.length > 0 && halterung !== 'durchgehend') {
    throw new Refusal(
      'Biegedrillknicken wird für Träger mit Gelenken nicht nachgewiesen.',
      'Den Träger durchgehend halten („halterung: durchgehend“) oder an den Gelenken in Positionen teilen.',
      ['gelenke'],
    );
  }
  if (
    C1 &&
    !(isSimple(system) && lastangriff === 'schubmittelpunkt' && halterung === 'auflager' && !zwischenhalterungen)
  ) {
    throw new Refusal(
      '„C1“ gilt nur für den gabelgelagerten Einfeldträger ohne weitere Halterung, mit „lastangriff: schubmittelpunkt“.',
      '„C1“ streichen; M_cr folgt dann aus dem Eigenwert.',
      ['C1'],
    );
  }
}
