import { magnitude, productOf, total } from '../../../calc/expression.js';
import { at, maxBy, remembered, sum } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { type Action, isPermanent } from '../../../codes/en1990/actions.js';
import { COMBINATION_CLAUSES, combinations, type Factors, factorOf } from '../../../codes/en1990/combinations.js';
import { combinationText } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import { type Edge, edgesOf } from './edges.js';
import type { Effect, Foot } from './feet.js';
import type { Wall } from './walls.js';

/** Vertical loads all present, all at their least, or each as it raises the tension. */
type Loading = 'max' | 'min' | 'worst';

interface Stressed {
  readonly loading: Loading;
  /** The index of the edge with the greatest tension. */
  readonly edge: number;
  readonly stress: number;
  readonly shares: readonly { readonly action: Action; readonly factors: Factors; readonly effect: Effect }[];
}

export interface WallStresses {
  readonly wall: Wall;
  readonly cases: readonly Stressed[];
  readonly greatest: number;
}

const UNITS: Partial<Record<keyof Effect, string>> = { N: 'kN', B: 'kNm²' };

function stressAt(edge: Edge, of: (key: keyof Effect) => number): number {
  return magnitude(edge(scratch(), (key) => fromBase(key, of(key))));
}

function forceOf(shares: Stressed['shares'], key: keyof Effect): number {
  return sum(shares.map(({ factors, effect }) => factorOf(factors) * effect[key]));
}

/** Nothing for a wall without vertical loads or without edges. */
export function stressesOf(wall: Wall, foot: Foot): WallStresses | undefined {
  const edges = edgesOf(scratch(), wall);
  if (!wall.input.lasten || edges.length === 0) return undefined;
  const all = combinations([...foot.keys()], 'GZT');
  const search = (loading: Loading, edge: number): Stressed => {
    const parts = [...foot].map(([action, effect]) => {
      const stress = stressAt(at(edges, edge), (key) => effect[key]);
      const byWeight = loading !== 'worst' && effect.N !== 0;
      const present = byWeight ? effect.N < 0 === (loading === 'max') : stress > 0;
      return { action, effect, stress, side: present ? ('loading' as const) : ('relieving' as const) };
    });
    const factored = (combination: (typeof all)[number]) =>
      parts.map((part) => ({ ...part, factors: combination.get(part.action)?.[part.side] ?? [0] }));
    const tension = (shares: ReturnType<typeof factored>): number =>
      sum(shares.map(({ factors, stress }) => factorOf(factors) * stress));
    const shares = factored(maxBy(all, (combination) => tension(factored(combination))));
    const acting = shares.filter(({ action, factors }) => isPermanent(action) || factorOf(factors) !== 0);
    return { loading, edge, stress: tension(shares), shares: acting };
  };
  const [most, least, worst] = (['max', 'min', 'worst'] as const).map((loading) =>
    maxBy(
      edges.map((_, edge) => search(loading, edge)),
      ({ stress }) => stress,
    ),
  ) as [Stressed, Stressed, Stressed];
  const covered = atMost(worst.stress, Math.max(most.stress, least.stress));
  return { wall, cases: covered ? [most, least] : [most, least, worst], greatest: worst.stress };
}

function writeForce(sheet: Sheet, shares: Stressed['shares'], key: keyof Effect): Quantity {
  const [unit, stem] = [UNITS[key] ?? 'kNm', key.includes('_') ? `${key},` : `${key}_`];
  const terms = shares
    .filter(({ effect }) => effect[key] !== 0)
    .map(({ action, factors, effect }) =>
      productOf([...factors, fromBase(`${stem}k:${action.name}`, effect[key], unit)]),
    );
  return terms.length > 0 ? sheet.let(`${stem}Ed`, unit, total(terms)) : sheet.state(fromBase(`${stem}Ed`, 0, unit));
}

function textOf({ shares }: Stressed): string {
  const own = shares.map(({ action, factors }) => ({ load: { action, part: '', values: {} }, factors }));
  return combinationText<never>({ situation: 'GZT', shares: own });
}

export function writeStresses(out: Calculation, { wall, cases }: WallStresses, f_ctm: Quantity): void {
  const section = out.open('fussquerschnitt');
  Object.assign(section.facts, { wand: wall.input.name, kern: Boolean(wall.core) });
  const edges = edgesOf(section, wall);
  for (const stressed of cases) {
    const sheet = out
      .open('spannung', { id: stressed.loading, name: '' })
      .under('kombination', COMBINATION_CLAUSES.GZT);
    sheet.facts.text = textOf(stressed);
    const written = new Map<keyof Effect, Quantity>();
    const formula = at(edges, stressed.edge)(sheet, (key) =>
      remembered(written, key, () => writeForce(sheet, stressed.shares, key)),
    );
    sheet.under('rand', EC2('5.8.3.3 (2)'));
    sheet.compare(sheet.let('sigma_c,max', 'N/mm²', formula), '≤', f_ctm);
  }
}

/** Publishes a wall's stresses and gives its rows of their table. */
export function stressRows(out: Calculation, { wall, cases, greatest }: WallStresses, f_ctm: Quantity): object[] {
  const [{ name }, edges] = [wall.input, edgesOf(scratch(), wall)];
  out.publish(fromBase('sigma_c', greatest, 'N/mm²'), name);
  return cases.map((stressed) => {
    const of = (key: keyof Effect): number => forceOf(stressed.shares, key);
    const place = [name, { max: 'max_N', min: 'min_N', worst: 'sonst' }[stressed.loading]];
    return {
      name,
      text: textOf(stressed),
      N: out.publish(fromBase('N_Ed', of('N'), 'kN'), ...place),
      M: out.publish(fromBase('M_Ed', wall.direction ? of('M') : Math.hypot(of('M_x'), of('M_y')), 'kNm'), ...place),
      zug: out.publish(fromBase('sigma_c', stressed.stress, 'N/mm²'), ...place),
      druck: fromBase('sigma_c', Math.min(...edges.map((edge) => stressAt(edge, of))), 'N/mm²'),
      gerissen: !atMost(stressed.stress, f_ctm.value),
    };
  });
}
