import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { remembered, sum } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { UNIT_WEIGHT } from '../../../codes/annex/concrete.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import type { Forces } from '../../../effects/acting.js';
import { recombined, SECTION_KEYS } from '../../../effects/acting.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { beginCombination, writeSum } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { type NodeLoad, nodeLoad } from '../../../loads/node.js';
import type { Passed } from '../../../loads/outlets.js';
import { extremesOf } from '../../../loads/outlets.js';
import { readLoads } from '../../../loads/read.js';
import type { SlabInput } from './schema.js';

/** The uniform load on all panels. Every effect is a multiple of it. */
export interface Loading {
  readonly loads: readonly NodeLoad[];
  readonly characteristic: readonly Passed[];
  readonly g_k: Quantity;
  readonly q_Ed: Quantity;
  /** The largest load of a situation. */
  load(situation: Situation): number;
  /** The moment and shear on a strip of one metre under that load, from those under a load of 1. */
  forces(situation: Situation, M: number, V?: number): Forces;
}

function areaLoads(out: Calculation, input: SlabInput, context: Context): NodeLoad[] {
  const given = readLoads(out, context, input.lasten, {
    isTyped: ({ q }) => Boolean(q),
    unit: () => 'kN/m²',
    carries: () => 'vertical',
    typed: ({ q, titel }, action, convert) => [nodeLoad(action, { F: q && convert(q, 'kN/m²', 'kN/m²').value }, titel)],
    taken: (_, { vertical, title, origin }) =>
      vertical.map(({ action, value }) => ({ ...nodeLoad(action, { F: value.value }, title), origin })),
  }).map((load) => (load.action.spanwise && load.values.F < 0 ? { ...load, part: 'min' } : load));
  if (input.eigengewicht === false) return given;
  const sheet = out.open('eigengewicht').under('eigengewicht');
  const g_0 = sheet.let('g_0', 'kN/m²', expr`${quantity('gamma', UNIT_WEIGHT, 'kN/m³')} * ${input.h}`);
  sheet.publish(g_0);
  return [nodeLoad(context.ownWeight, { F: g_0.value }, 'Eigengewicht'), ...given];
}

export function readLoading(out: Calculation, input: SlabInput, context: Context): Loading {
  const loads = areaLoads(out, input, context);
  const effects = nodeEffects(loads);
  if (effects.extreme('F', 'GZT').F <= 0)
    throw new Refusal('Auf die Platte wirkt keine Last nach unten.', 'Lasten angeben oder das Eigengewicht ansetzen.', [
      'lasten',
    ]);
  if (effects.extreme('F', 'EQU', -1).F < 0)
    throw new Refusal(
      'Die Lasten können die Platte anheben; das wird nicht bemessen.',
      'Die Platte schwerer ausführen.',
      ['lasten'],
    );
  for (const { action } of loads) out.actions.add(action);
  out.view.lasten = loads.map(({ action, title, origin, values }) => ({
    einwirkung: action.name,
    titel: title,
    herkunft: origin,
    q: fromBase('q', values.F, 'kN/m²'),
  }));
  const heaviest = new Map<Situation, NodeForces>();
  const forces = (situation: Situation, M: number, V = 0): Forces =>
    recombined(
      SECTION_KEYS,
      remembered(heaviest, situation, () => effects.extreme('F', situation)),
      ({ values: { F } }) => ({ M: M * F, V: V * F, N: 0 }),
    );
  const sheet = out.open('last');
  beginCombination(sheet, forces('GZT', 1));
  const q_Ed = writeSum(sheet, forces('GZT', 1), 'q_Ed', 'kN/m²', 'M');
  sheet.publish(q_Ed);
  const permanent = sum(loads.filter(({ action }) => isPermanent(action)).map(({ values }) => values.F));
  return {
    loads,
    characteristic: extremesOf(loads, ({ values }) => values.F),
    g_k: fromBase('g_k', permanent, 'kN/m²'),
    q_Ed,
    load: (situation) => forces(situation, 1).M,
    forces,
  };
}

/** Half restraint covers a chequered imposed load only while that is at most twice the permanent one. */
export function requireModestImposedLoad(out: Calculation, { g_k, load }: Loading): void {
  const q_k = fromBase('q_k', load('rare') - g_k.value, 'kN/m²');
  if (out.open('kopplung').under('grenze').compare(q_k, '≤', expr`2 * ${g_k}`)) return;
  throw new Refusal(
    `Pieper/Martens gilt nur für q ≤ 2 g; hier ist q = ${q_k} und g = ${g_k}.`,
    'Die Decke mit einem genaueren Verfahren rechnen.',
    ['lasten'],
  );
}
