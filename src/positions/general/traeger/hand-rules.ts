import { maxBy } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { GAMMA_G, GAMMA_Q } from '../../../codes/annex/actions.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { ABSENT, combinations, type Factors, factorOf, type Term } from '../../../codes/en1990/combinations.js';
import type { Forces } from '../../../effects/acting.js';
import { type CaseCombination, stationsAt } from '../../../effects/line.js';
import { combinationText, writeSum } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Place } from '../../../record/place.js';
import type { Analysis } from '../../../systems/beam/analysis.js';

/** A shortcut for eq. (6.10). It is shown beside the design values and never enters a check or a reaction. */
interface HandRule {
  readonly permanent: number;
  variable(leads: boolean, largestPsi: number): Factors;
}

const [G_INF, G_SUP] = GAMMA_G.GZT;

const HAND_RULES: readonly HandRule[] = [
  { permanent: G_SUP, variable: (leads, psi) => (leads ? [GAMMA_Q] : [GAMMA_Q, psi]) },
  { permanent: G_SUP, variable: () => [GAMMA_Q] },
  { permanent: 1.35, variable: () => [1.35] },
  { permanent: 1.4, variable: () => [1.4] },
];

/** The persistent combinations with the rule's factors; what excludes or relieves is still left out. */
function combinationsBy(rule: HandRule, { actions, cases }: Analysis): CaseCombination[] {
  const ordinary = actions.filter(({ accidental }) => !accidental);
  const psi = Math.max(0, ...ordinary.filter((action) => !isPermanent(action)).map((action) => action.psi[0]));
  return combinations(ordinary, 'GZT').map((exact) => {
    const terms = new Map(
      actions.map((action) => {
        const loading = exact.get(action)?.loading ?? ABSENT;
        const term: Term = isPermanent(action)
          ? { relieving: [G_INF], loading: [rule.permanent] }
          : { relieving: ABSENT, loading: loading === ABSENT ? ABSENT : rule.variable(loading.length === 1, psi) };
        return [action, term];
      }),
    );
    const bound = (side: keyof Term): number[] =>
      cases.map(({ action }) => factorOf((terms.get(action) as Term)[side]));
    return { situation: 'GZT', terms, low: bound('relieving'), high: bound('loading'), N: 0 };
  });
}

interface MomentPlace {
  readonly place: Place;
  readonly x: number;
  readonly sense: 1 | -1;
  forces(among: readonly CaseCombination[]): Forces;
}

function momentPlaces(analysis: Analysis): MomentPlace[] {
  const { spans, supports } = analysis.system;
  return [
    ...spans.map(
      (span): MomentPlace => ({
        place: span,
        x: (span.from + span.to) / 2,
        sense: 1,
        forces: (among) => analysis.extreme('M', among, 1, span),
      }),
    ),
    ...supports.map(
      (support): MomentPlace => ({
        place: support,
        x: support.x,
        sense: -1,
        forces: (among) =>
          maxBy(
            stationsAt(analysis, support).map((station) => analysis.extremeAt('M', among, -1, station)),
            ({ M }) => -M,
          ),
      }),
    ),
  ].sort((a, b) => a.x - b.x);
}

function writeOut(out: Calculation, place: Place, forces: Forces, symbol: string, number: number): void {
  const sheet = out.open('handregel', place).under('handregel');
  Object.assign(sheet.facts, { nummer: number, text: combinationText(forces) });
  writeSum(sheet, forces, symbol, 'kNm', 'M');
}

/** Sets the moments by each hand rule beside the design moments, and writes out those of the largest. */
export function reportHandRules(out: Calculation, analysis: Analysis): void {
  const rules = HAND_RULES.map((rule) => combinationsBy(rule, analysis));
  const rows = momentPlaces(analysis).flatMap(({ place, sense, forces }) => {
    const exact = forces(analysis.combinations('GZT')).M;
    return sense * exact > analysis.M.noise ? [{ place, exact, byRule: rules.map(forces) }] : [];
  });
  out.view.handregeln = {
    zeilen: rows.map(({ place, exact, byRule }) => ({
      ort: place.name,
      M_Ed: fromBase('M_Ed', exact, 'kNm'),
      regeln: byRule.map(({ M }, index) => ({
        M: out.publish(fromBase(`M_H${index + 1}`, M, 'kNm'), place.id),
        anteil: fromBase('', M / exact, '%'),
      })),
    })),
  };
  if (rows.length === 0) return;
  const { place, byRule } = maxBy(rows, ({ exact }) => Math.abs(exact));
  for (const [index, forces] of byRule.entries()) writeOut(out, place, forces, `M_H:${index + 1}`, index + 1);
}
