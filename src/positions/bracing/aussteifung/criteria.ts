import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { sum } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { swayLimit, swayNumber, twistNumber } from '../../../codes/en1992/bracing.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Building } from './building.js';
import type { WallStresses } from './stresses.js';
import type { System } from './system.js';

/** Why the walls count as cracked or not. */
export type State = 'ueberschritten' | 'vorgegeben' | 'nachgewiesen' | 'angenommen' | 'unbekannt';

/** Stresses prove something only where they are known for every wall, and wind is among the loads. */
export function stateOf(
  out: Calculation,
  { input, concrete }: Building,
  stresses: readonly WallStresses[],
  windy: boolean,
): State {
  if (stresses.some(({ greatest }) => !atMost(greatest, concrete.f_ctm.value))) {
    if (input.zustand === 'ungerissen')
      out.warn('Die Annahme „ungerissen“ trifft nicht zu; gerechnet ist mit gerissenen Wänden.', ['zustand']);
    return 'ueberschritten';
  }
  if (input.zustand === 'gerissen') return 'vorgegeben';
  if (windy && stresses.length === input.waende.length) return 'nachgewiesen';
  if (input.zustand !== 'ungerissen') return 'unbekannt';
  out.warn('Dass alle aussteifenden Bauteile im GZT ungerissen bleiben, ist angenommen und gesondert nachzuweisen.', [
    'zustand',
  ]);
  return 'angenommen';
}

export function columnRadius({ x, y }: { x: Quantity; y: Quantity }, { centre }: System): number {
  return Math.hypot(x.value - centre[0], y.value - centre[1]);
}

function polarLoad(sheet: Sheet, { input, F_V, size, middle }: Building, system: System): Quantity {
  if (input.stuetzen) {
    const S = sum(input.stuetzen.map((column) => column.F.value * columnRadius(column, system) ** 2));
    if (S < 1e-6 * F_V.value)
      throw new Refusal('Alle Stützen stehen im Schubmittelpunkt.', 'Die Lasten verteilen oder „stuetzen“ streichen.', [
        'stuetzen',
      ]);
    return sheet.under('stuetzen').state(fromBase('S', S, 'MNm²'));
  }
  sheet.under('gleichlast');
  const d = sheet.let(
    'd',
    'm',
    expr`sqrt(${fromBase('l_x', size[0], 'm')} ^ 2 + ${fromBase('l_y', size[1], 'm')} ^ 2)`,
  );
  const [x, y] = [fromBase('x_L', middle[0], 'm'), fromBase('y_L', middle[1], 'm')];
  const c = sheet.let('c', 'm', expr`sqrt((${x} - ${system.x_M}) ^ 2 + (${y} - ${system.y_M}) ^ 2)`);
  return sheet.let('S', 'MNm²', expr`${F_V} * (${d} ^ 2 / 12 + ${c} ^ 2)`);
}

export function proveCriteria(out: Calculation, building: Building, system: System, state: State): void {
  const [{ F_V, H, E_cd, n_s }, { I_x, I_y, I_xy }] = [building, system];
  const limit = swayLimit(out.open('grenze'), n_s, state === 'nachgewiesen' || state === 'angenommen');
  out.publish(limit.named('labilitaet_lim'));
  const translation = (id: string, name: string, inertia: (sheet: Sheet) => Quantity): void => {
    const sheet = out.open('translation', { id, name });
    const number = swayNumber(sheet, F_V, H, E_cd, inertia(sheet));
    sheet.check('translation', number, '≤', limit);
    out.publish(number.named('labilitaet'), id);
  };
  translation('x', 'x-Richtung', () => I_y);
  translation('y', 'y-Richtung', () => I_x);
  // Skew walls can be stiff along x and along y, and yet soft in between.
  if (I_xy.value !== 0) {
    translation('hauptachse', 'weichste Richtung', (sheet) =>
      sheet
        .under('hauptachse')
        .let('I_min', 'm⁴', expr`(${I_x} + ${I_y}) / 2 - sqrt((${I_x} - ${I_y}) ^ 2 / 4 + ${I_xy} ^ 2)`),
    );
  }
  const sheet = out.open('rotation');
  const number = twistNumber(sheet, out.publish(polarLoad(sheet, building, system)), H, building, system);
  sheet.check('rotation', number, '≤', limit);
  out.publish(number.named('labilitaet'), 'rotation');
}
