import { maxBy } from '../../calc/lists.js';
import { fromBase } from '../../calc/quantity.js';
import { GAMMA_G, GAMMA_Q } from '../../codes/annex/actions.js';
import { type Action, isPermanent } from '../../codes/en1990/actions.js';
import { ABSENT, combinations, type Factors, type Term } from '../../codes/en1990/combinations.js';
import type { Forces } from '../../effects/acting.js';
import type { LineCombination } from '../../effects/line.js';
import { combinationText, writeSum } from '../../effects/sums.js';
import type { Protocol } from '../../record/protocol.js';
import type { Analysis } from './analysis.js';
import { momentPlaces } from './internal-forces.js';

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
function combinationsBy(rule: HandRule, analysis: Analysis): LineCombination[] {
  const { actions } = analysis;
  const ordinary = actions.filter(({ accidental }) => !accidental);
  const psi = Math.max(0, ...ordinary.filter((action) => !isPermanent(action)).map((action) => action.psi[0]));
  return combinations(ordinary, 'GZT').map((exact) => {
    const termOf = (action: Action): Term => {
      if (isPermanent(action)) return { relieving: [G_INF], loading: [rule.permanent] };
      const loading = exact.get(action)?.loading ?? ABSENT;
      return { relieving: ABSENT, loading: loading === ABSENT ? ABSENT : rule.variable(loading.length === 1, psi) };
    };
    return analysis.boundsOf('GZT', new Map(actions.map((action) => [action, termOf(action)])));
  });
}

/** Sets the moments by each hand rule beside the design moments, and writes out those of the largest. */
export function reportHandRules(out: Protocol, analysis: Analysis): void {
  const rules = HAND_RULES.map((rule) => combinationsBy(rule, analysis));
  const rows = momentPlaces(analysis.system).flatMap(({ place, sense }) => {
    const forces = (among: readonly LineCombination[]): Forces => analysis.extreme('M', among, sense, place);
    const exact = forces(analysis.bounds('GZT')).M;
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
  for (const [index, forces] of byRule.entries()) {
    const sheet = out.open('handregel', place).under('handregel');
    Object.assign(sheet.facts, { nummer: index + 1, text: combinationText(forces) });
    writeSum(sheet, forces, `M_H:${index + 1}`, 'kNm', 'M');
  }
}
