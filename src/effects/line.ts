import { Refusal } from '../calc/errors.js';
import { at, groupBy, sum, unique } from '../calc/lists.js';
import { type Action, isPermanent } from '../codes/en1990/actions.js';
import {
  type Combination,
  combinations,
  factorOf,
  type Situation,
  settle,
  type Term,
} from '../codes/en1990/combinations.js';
import {
  Envelope,
  type FactorBounds,
  type Peak,
  peakOf,
  type Sense,
  type Station,
} from '../mechanics/beam/envelope.js';
import type { BeamSolution } from '../mechanics/beam/solve.js';
import { combined, type Forces, SECTION_KEYS, type SectionKey, type Share } from './acting.js';
import type { Span, System } from './regions.js';
import { type Bearing, type Stretch, spanList, supportSides } from './regions.js';

/** What takes one factor: an action as a whole, or its part on one span. */
export interface LineCase {
  readonly action: Action;
  readonly span?: Span;
  /** Of the smallest values that were taken over. */
  readonly lifting: boolean;
  readonly N: number;
}

/** A combination as factors on the load cases. Actions with an axial force are held, so that `N` is one value. */
export interface CaseCombination extends FactorBounds {
  readonly situation: Situation;
  readonly terms: Combination;
  readonly N: number;
}

/** Superposition along a straight member: the forces and deflections of its load cases, in every arrangement. */
export class LineEffects {
  readonly M: Envelope;
  readonly V: Envelope;
  readonly w: Envelope;
  private readonly casesOf: readonly (readonly [Action, number[]])[];
  private readonly known = new Map<Situation, CaseCombination[]>();

  /** `solution` has one response for each of the `cases`. Permanent `actions` come first. */
  constructor(
    readonly system: System,
    readonly actions: readonly Action[],
    readonly cases: readonly LineCase[],
    readonly solution: BeamSolution,
  ) {
    this.casesOf = actions.map((action) => [
      action,
      cases.flatMap((item, index) => (item.action === action ? [index] : [])),
    ]);
    this.M = new Envelope(this.solution, 'M');
    this.V = new Envelope(this.solution, 'V');
    this.w = new Envelope(this.solution, 'w');
  }

  combinations(situation: Situation): CaseCombination[] {
    const known = this.known.get(situation);
    if (known) return known;
    const axial = unique(this.cases.filter(({ N }) => N !== 0).map(({ action }) => action));
    if (axial.length > 6)
      throw new Refusal('Mehr als sechs Einwirkungen haben eine Längskraft.', 'Einwirkungen zusammenfassen.', [
        'lasten',
      ]);
    const all = combinations(this.actions, situation)
      .flatMap((combination) => settle(combination, axial))
      .map((terms): CaseCombination => {
        const term = ({ action }: LineCase): Term => terms.get(action) as Term;
        const high = this.cases.map((item) => factorOf(term(item).loading));
        const low = this.cases.map((item) =>
          item.span && !isPermanent(item.action) ? 0 : factorOf(term(item).relieving),
        );
        return { situation, terms, low, high, N: sum(this.cases.map(({ N }, index) => N * at(high, index))) };
      });
    const distinct = [...groupBy(all, ({ low, high }) => `${low}|${high}`).values()].map((same) => at(same, 0));
    this.known.set(situation, distinct);
    return distinct;
  }

  /** One action alone, without factors, in every arrangement it can take. */
  characteristic(action: Action): FactorBounds[] {
    const high = this.cases.map((item) => Number(item.action === action));
    return [{ high, low: high.map((factor, index) => (at(this.cases, index).span ? 0 : factor)) }];
  }

  /** The extreme of M or V in a stretch, with the forces that go with it. */
  extreme(field: 'M' | 'V', among: readonly CaseCombination[], sense: Sense, { from, to }: Stretch): Forces {
    const peak = this[field].peak(among, sense, from, to);
    return this.forces(peak, peak);
  }

  extremeAt(field: 'M' | 'V', among: readonly CaseCombination[], sense: Sense, station: Station): Forces {
    return this.forces(peakOf(this[field].effects(station), among, sense), station);
  }

  /** The combinations, sorted by the axial force they bring: each lot needs its own design. */
  byAxialForce(situation: Situation): CaseCombination[][] {
    return [...groupBy(this.combinations(situation), ({ N }) => N).values()];
  }

  /** The reaction of a support in each load case. */
  reactions(support: number, kind: 'reactions' | 'restraints' = 'reactions'): number[] {
    return this.solution.responses.map((response) => {
      const value = at(response[kind], support);
      return Math.abs(value) < Math.max(this.V.noise, this.M.noise) ? 0 : value;
    });
  }

  /** The extreme reaction, as the shear of a combination. */
  extremeReaction(support: number, situation: Situation, sense: Sense): Forces {
    const V = this.reactions(support);
    const peak = peakOf(V, this.combinations(situation), sense);
    return combined(
      SECTION_KEYS,
      situation,
      this.shares(
        peak,
        V.map(() => 0),
        V,
      ),
    );
  }

  forces(peak: Pick<Peak<CaseCombination>, 'bounds' | 'factors'>, station: Station): Forces {
    const { from, to } = at(this.solution.pieces, station.piece);
    const span = this.system.spans.find((candidate) => candidate.to > (from + to) / 2) as Span;
    const shares = this.shares(peak, this.M.effects(station), this.V.effects(station));
    return combined(SECTION_KEYS, peak.bounds.situation, shares, Math.max(0, station.x - span.from));
  }

  private shares(
    peak: Pick<Peak<CaseCombination>, 'bounds' | 'factors'>,
    M: readonly number[],
    V: readonly number[],
  ): Share<SectionKey>[] {
    const shares: Share<SectionKey>[] = [];
    for (const [action, own] of this.casesOf) {
      const term = peak.bounds.terms.get(action) as Term;
      for (const [factor, acting] of groupBy(own, (index) => peak.factors[index])) {
        if (factor === 0) continue;
        const add = (value: (index: number) => number): number => acting.reduce((all, index) => all + value(index), 0);
        const part = acting.length < own.length ? caseList(acting.map((index) => at(this.cases, index))) : '';
        const values = {
          M: add((index) => at(M, index)),
          V: add((index) => at(V, index)),
          N: add((index) => at(this.cases, index).N),
        };
        shares.push({
          load: { action, part, values },
          factors: factor === factorOf(term.loading) ? term.loading : term.relieving,
        });
      }
    }
    return shares;
  }
}

/** The name of a load case among those of its action. */
export function partOf(item: LineCase): string {
  return item.span ? caseList([item]) : item.lifting ? 'min' : '';
}

function caseList(cases: readonly LineCase[]): string {
  const [pressing, lifting] = [false, true].map((kind) =>
    cases.flatMap((item) => (item.lifting === kind && item.span) || []),
  ) as [Span[], Span[]];
  if (lifting.length === 0) return spanList(pressing);
  return `${pressing.length > 0 ? `${spanList(pressing)}; ` : ''}min: ${spanList(lifting)}`;
}

export function stationsAt(analysis: LineEffects, support: Bearing): Station[] {
  return supportSides(analysis.system)
    .filter((side) => side.support === support)
    .map(({ side }) => analysis.M.station(support.x, side));
}
