import { Refusal } from '../../../calc/errors.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { nodeEffects } from '../../../effects/node.js';
import { beginCombination, symbolIn, writeSum } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { unitPlace } from '../../../loads/load.js';
import { loadsAt, type NodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import type { Input } from './schema.js';

export interface Loading {
  readonly V_Ed: Quantity;
  /** Writes the force that the slab must hang from after punching. */
  unfactored(sheet: Sheet): Quantity;
}

function passOn(out: Calculation, loads: readonly NodeLoad[]): void {
  const { vertical } = at(out.pass({ id: 'stuetze', name: 'Stütze', ...loadsAt(unitPlace('kN'), loads) }), 0);
  out.view.stuetzenlast = vertical.map(({ action, max, min }) => ({
    name: action.name,
    max: out.publish(fromBase('R_k', max, 'kN'), 'stuetze', action.name),
    min: fromBase('R_k', min, 'kN'),
  }));
}

export function readLoading(out: Calculation, context: Context, { lasten, bemessungswerte, beta }: Input): Loading {
  if (Boolean(lasten) === Boolean(bemessungswerte)) {
    throw new Refusal(
      'Der Nachweis braucht entweder „lasten“ oder „bemessungswerte“.',
      'Zum Beispiel: bemessungswerte: {V_Ed: 500 kN}',
    );
  }
  if (bemessungswerte) {
    const sheet = out.open('last').under('kombination');
    sheet.facts.kombination = { text: 'vorgegeben', x: undefined };
    const V_Ed = out.publish(sheet.state(bemessungswerte.V_Ed));
    return { V_Ed, unfactored: () => V_Ed };
  }
  const loads = readNodeLoads(out, context, lasten ?? [], 'point');
  if (!beta && loads.some(({ values }) => values.M_x !== 0)) {
    throw new Refusal(
      'Die übernommenen Lasten enthalten ein Moment; der pauschale Lasterhöhungsfaktor deckt es nicht sicher ab.',
      '„beta“ nach EC2, 6.4.3 (3) ermitteln und angeben.',
      ['lasten'],
    );
  }
  const sets = nodeEffects(loads).candidates('GZT');
  const largest = maxBy(sets, ({ F }) => F);
  if (largest.F <= 0 || sets.some(({ F }) => F < 0)) {
    throw new Refusal(
      'Die Platte liegt nicht in jeder Kombination auf der Stütze auf; Durchstanzen nach oben wird nicht nachgewiesen.',
      'Die Lasten mit dem Eigengewicht der Platte angeben, nach unten positiv.',
      ['lasten'],
    );
  }
  reportNodeLoads(out, loads, 'point');
  passOn(out, loads);
  const sheet = out.open('last');
  beginCombination(sheet, largest);
  const V_Ed = out.publish(writeSum(sheet, largest, symbolIn(largest.situation, 'V'), 'kN', 'F'));
  const rare = nodeEffects(loads).extreme('F', 'rare');
  const unfactored = (on: Sheet): Quantity => {
    beginCombination(on, rare);
    return writeSum(on, rare, symbolIn(rare.situation, 'V'), 'kN', 'F');
  };
  return { V_Ed, unfactored };
}
