import { expr } from '../../calc/expression.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Action } from '../../codes/en1990/actions.js';
import type { LineEffects } from '../../effects/line.js';
import type { Stretch } from '../../effects/regions.js';
import type { Sense } from '../../mechanics/beam/envelope.js';
import type { Protocol } from '../../record/protocol.js';

/**
 * The axial force of each action in a sloping flight. On vertical reactions it carries N = −V sin α. Under downward
 * loads V falls from A to B, so the foot has the most compression and the head the most tension. An action that would
 * relieve that end counts as nothing.
 */
export function flightForces(out: Protocol, analysis: LineEffects, { from, to }: Stretch, alpha: Quantity) {
  const sheet = out.open('laengskraft');
  const atEnd = (end: string, sense: Sense, x: number, side: 'left' | 'right'): Map<Action, number> => {
    sheet.under(end);
    return new Map(
      analysis.actions.map((action) => {
        const { value } = analysis.V.over(analysis.characteristic(action), sense, { x, side });
        const V = fromBase(`V_k:${action.name}`, sense * value > 0 ? value : 0, 'kN');
        return [action, sheet.let(`N_k:${action.name}`, 'kN', expr`-${V} * sin(${alpha})`).value];
      }),
    );
  };
  return { compression: atEnd('fuss', 1, from, 'right'), tension: atEnd('kopf', -1, to, 'left') };
}
