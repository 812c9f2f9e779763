import { expr, type Operand, total } from '../../../calc/expression.js';
import { groupBy } from '../../../calc/lists.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import { surchargeThrust, weightThrust } from '../../../codes/en1997/earth-pressure.js';
import type { Forces } from '../../../effects/acting.js';
import { type Effect, SECTION_KEYS, type SectionKey } from '../../../effects/acting.js';
import { Superposition } from '../../../effects/superposition.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Wall } from './wall.js';

/** The forces at the stem's foot. The moment stretches the face towards the soil; the stem's weight would only help. */
export function stemForces(
  out: Calculation,
  { input, soil, K_h, ownWeight, imposed }: Wall,
): (situation: Situation) => Forces[] {
  const { hoehe } = input;
  const sheet = out.open('wand').under('erddruck');
  const E = weightThrust(sheet, 'E_gh', soil, K_h, hoehe);
  const moment = input.erddruckverteilung === 'dreieck' ? expr`${E} * ${hoehe} / 3` : expr`${E} * 4 * ${hoehe} / 9`;
  const parts: { action: Action; V?: Operand; M: Operand }[] = [{ action: ownWeight, V: E, M: moment }];
  for (const { action, q, H, M } of imposed) {
    const thrust = q && surchargeThrust(sheet, `E_ph:${action.name}`, q, K_h, hoehe);
    if (thrust) parts.push({ action, V: thrust, M: expr`${thrust} * ${hoehe} / 2` });
    if (H) parts.push({ action, V: H, M: expr`${H} * ${hoehe}` });
    if (M) parts.push({ action, M });
  }
  sheet.under('schnittgroessen');
  const loads: Effect<SectionKey>[] = [];
  for (const [action, own] of groupBy(parts, (part) => part.action)) {
    const V = sheet.let(`V_k:${action.name}`, 'kN/m', total(own.flatMap((part) => part.V ?? [])));
    const M = sheet.let(`M_k:${action.name}`, 'kNm/m', total(own.map((part) => part.M)));
    out.publish(M.named('M_k'), 'erdseite', action.name);
    loads.push({ action, part: '', values: { M: M.value, V: V.value, N: 0 } });
  }
  const effects = new Superposition(SECTION_KEYS, loads);
  return (situation) => effects.candidates(situation);
}
