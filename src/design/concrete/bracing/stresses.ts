import { magnitude } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { atMost, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { type Acting, type Effect, sumOf, type Values } from '../../../effects/acting.js';
import { beginCombination, combinationText, indexed, writeSum } from '../../../effects/sums.js';
import { Superposition } from '../../../effects/superposition.js';
import type { Component } from '../../../loads/load.js';
import type { Protocol } from '../../../record/protocol.js';
import { type Edge, type EdgeForce, edgesOf, type WallSection } from './edges.js';

const FORCES = ['N', 'M', 'M_x', 'M_y', 'B'] as const;
const PLACES = { max: 'max_N', min: 'min_N', worst: 'sonst' };

interface Stressed {
  /** Vertical loads all present, all at their least, or each as it raises the tension. */
  readonly loading: keyof typeof PLACES;
  /** The index of the edge with the greatest tension. */
  readonly edge: number;
  readonly stress: number;
  readonly forces: Acting<EdgeForce>;
}

export type WallStresses = NonNullable<ReturnType<typeof wallStresses>>;

function stressAt(edge: Edge, values: Values<EdgeForce>): number {
  return magnitude(edge(scratch(), (key) => fromBase(key, values[key])));
}

/** The greatest tensions at the foot of a wall, from one load per action. Nothing for a wall without edges. */
export function wallStresses(name: string, section: WallSection, foot: readonly Effect<Component | 'B'>[]) {
  const edges = edgesOf(scratch(), section);
  if (edges.length === 0) return undefined;
  const loads = foot.map(({ values, ...own }) => ({ ...own, values: { ...values, N: -values.F, M: values.M_x } }));
  const weights = new Map(foot.map(({ action, values }) => [action, values.F]));
  const search = (loading: Stressed['loading']): Stressed => {
    const effects = new Superposition(FORCES, loads, (term, action) => {
      const F = loading === 'worst' ? 0 : weights.get(action);
      if (!F) return term;
      const factors = F > 0 === (loading === 'max') ? term.loading : term.relieving;
      return { loading: factors, relieving: factors };
    });
    const all = edges.map((formula, edge) => {
      const tension = ({ values }: Effect<EdgeForce>): number => stressAt(formula, values);
      const forces = effects.extreme(tension, 'GZT');
      return { loading, edge, forces, stress: sumOf(forces, tension) };
    });
    return maxBy(all, ({ stress }) => stress);
  };
  const [most, least, worst] = [search('max'), search('min'), search('worst')];
  const covered = atMost(worst.stress, Math.max(most.stress, least.stress));
  return { name, section, cases: covered ? [most, least] : [most, least, worst], greatest: worst.stress };
}

export function writeWallStresses(out: Protocol, { name, section, cases }: WallStresses, f_ctm: Quantity): void {
  const base = out.open('fussquerschnitt');
  Object.assign(base.facts, { wand: name, kern: Boolean(section.core) });
  const edges = edgesOf(base, section);
  for (const { loading, edge, forces } of cases) {
    const sheet = out.open('spannung', { id: loading, name: '' });
    beginCombination(sheet, forces);
    sheet.facts.text = combinationText(forces);
    const formula = at(edges, edge)(sheet, (key) =>
      writeSum(sheet, forces, indexed(key, 'Ed'), key === 'N' ? 'kN' : key === 'B' ? 'kNm²' : 'kNm', key),
    );
    sheet.under('rand', EC2('5.8.3.3 (2)')).compare(sheet.let('sigma_c,max', 'N/mm²', formula), '≤', f_ctm);
  }
}

/** Publishes a wall's stresses and gives its rows of their table. */
export function stressRows(out: Protocol, { name, section, cases, greatest }: WallStresses, f_ctm: Quantity): object[] {
  const edges = edgesOf(scratch(), section);
  out.publish(fromBase('sigma_c', greatest, 'N/mm²'), name);
  return cases.map(({ loading, forces, stress }) => {
    const publish = (value: Quantity): Quantity => out.publish(value, name, PLACES[loading]);
    return {
      name,
      text: combinationText(forces),
      N: publish(fromBase('N_Ed', forces.N, 'kN')),
      M: publish(fromBase('M_Ed', section.core ? Math.hypot(forces.M_x, forces.M_y) : forces.M, 'kNm')),
      zug: publish(fromBase('sigma_c', stress, 'N/mm²')),
      druck: fromBase('sigma_c', Math.min(...edges.map((edge) => stressAt(edge, forces))), 'N/mm²'),
      gerissen: !atMost(stress, f_ctm.value),
    };
  });
}
