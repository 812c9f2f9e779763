import { Refusal } from '../../calc/errors.js';
import type { Quantity } from '../../calc/quantity.js';
import { atMost } from '../../calc/sheet.js';
import { EC3 } from '../../codes/annex/editions.js';
import { type SteelGrade, steelStrength } from '../../codes/annex/steel.js';
import { checkNetArea, steelPressure } from '../../codes/en1993/resistance.js';
import type { Pressed } from '../pressure.js';

export function pressedSteel(name: SteelGrade, thickness?: Quantity, stability = false, A_net?: Quantity): Pressed {
  const row = steelStrength(name, thickness?.to('mm').amount ?? 0);
  if (!row)
    throw new Refusal('Tabelle 3.1 gilt für Erzeugnisdicken bis 80 mm.', 'Gesondert nach der Produktnorm nachweisen.', [
      'blechdicke',
    ]);
  return {
    kind: 'stahl',
    name,
    clause: EC3('6.2.4'),
    strength: (sheet) => steelPressure(sheet, row, stability),
    further(sheet, A, N_Ed) {
      if (!A_net) return;
      if (!atMost(A_net.value, A.value))
        throw new Refusal('Die Nettofläche ist größer als die Fläche.', 'Die Flächen prüfen.', ['A_netto']);
      checkNetArea(sheet, row, N_Ed, A_net);
    },
  };
}
