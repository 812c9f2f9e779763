import { Refusal } from '../../calc/errors.js';
import { at, groupBy, sum, unique } from '../../calc/lists.js';
import { type Action, isPermanent } from '../../codes/en1990/actions.js';
import {
  type Combination,
  combinations,
  factorOf,
  type Situation,
  settle,
  type Term,
} from '../../codes/en1990/combinations.js';
import { combined, type Forces, type Share } from '../../effects/forces.js';
import {
  Envelope,
  type FactorBounds,
  type Peak,
  peakOf,
  type Sense,
  type Station,
} from '../../mechanics/beam/envelope.js';
import type { Beam, BeamLoad } from '../../mechanics/beam/model.js';
import { type BeamSolution, solveBeam } from '../../mechanics/beam/solve.js';
import { SingularMatrix } from '../../mechanics/linear.js';
import type { MemberLoad } from './loads.js';
import type { Span, System } from './system.js';

/** What takes one factor: an action as a whole, or its part on one span. */
export interface LoadCase {
  readonly action: Action;
  readonly span?: Span;
  /** Of the smallest values that were taken over. */
  readonly lifting: boolean;
  readonly loads: readonly BeamLoad[];
  readonly N: number;
}

/** A combination as factors on the load cases. Actions with an axial force are held, so that `N` is one value. */
export interface CaseCombination extends FactorBounds {
  readonly situation: Situation;
  readonly terms: Combination;
  readonly N: number;
}

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

function loadCases(loads: readonly MemberLoad[], split: (action: Action) => boolean): LoadCase[] {
  return [...groupBy(loads, ({ action }) => action)].flatMap(([action, all]) =>
    [...groupBy(all, ({ lifting }) => lifting ?? false)].flatMap(([lifting, own]): LoadCase[] => {
      const parts = own.flatMap((load) => load.parts);
      const N = sum(own.filter(({ kind }) => kind === 'N').map(({ values }) => at(values, 0).value));
      if (!split(action)) return [{ action, lifting, loads: parts.map(({ load }) => load), N }];
      const bySpan = [...groupBy(parts, ({ span }) => span)]
        .sort(([a], [b]) => a.from - b.from)
        .map(([span, list]) => ({ action, span, lifting, loads: list.map(({ load }) => load), N: 0 }));
      return N === 0 ? bySpan : [...bySpan, { action, lifting, loads: [], N }];
    }),
  );
}

/** The elastic analysis of a member under all its actions. */
export class Analysis {
  readonly actions: readonly Action[];
  readonly cases: readonly LoadCase[];
  readonly solution: BeamSolution;
  readonly M: Envelope;
  readonly V: Envelope;
  readonly w: Envelope;
  private readonly casesOf: readonly (readonly [Action, number[]])[];
  private readonly known = new Map<Situation, CaseCombination[]>();

  /** With `splitPermanent` permanent loads act span by span too, as the check of equilibrium needs. */
  constructor(
    readonly system: System,
    readonly beam: Beam,
    readonly loads: readonly MemberLoad[],
    splitPermanent = false,
  ) {
    this.cases = loadCases(loads, (action) => action.spanwise || (splitPermanent && isPermanent(action)));
    const actions = unique(loads.map(({ action }) => action));
    this.actions = [...actions.filter(isPermanent), ...actions.filter((action) => !isPermanent(action))];
    this.casesOf = this.actions.map((action) => [
      action,
      this.cases.flatMap((item, index) => (item.action === action ? [index] : [])),
    ]);
    try {
      this.solution = solveBeam(
        beam,
        this.cases.map((loadCase) => loadCase.loads),
      );
    } catch (error) {
      if (!(error instanceof SingularMatrix)) throw error;
      throw new Refusal(
        'Das System ist nahezu beweglich: Steifigkeiten oder Längen liegen zu weit auseinander.',
        'Federn, Steifigkeiten und die Lage der Gelenke prüfen.',
      );
    }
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
        const term = ({ action }: LoadCase): Term => terms.get(action) as Term;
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
    return combined(peak.bounds.situation, shares, Math.max(0, station.x - span.from));
  }

  private shares(
    peak: Pick<Peak<CaseCombination>, 'bounds' | 'factors'>,
    M: readonly number[],
    V: readonly number[],
  ): Share[] {
    const shares: Share[] = [];
    for (const [action, own] of this.casesOf) {
      const term = peak.bounds.terms.get(action) as Term;
      for (const [factor, acting] of groupBy(own, (index) => peak.factors[index])) {
        if (factor === 0) continue;
        const add = (value: (index: number) => number): number => acting.reduce((all, index) => all + value(index), 0);
        shares.push({
          action,
          factors: factor === factorOf(term.loading) ? term.loading : term.relieving,
          where: acting.length < own.length ? caseList(acting.map((index) => at(this.cases, index))) : undefined,
          M: add((index) => at(M, index)),
          V: add((index) => at(V, index)),
          N: add((index) => at(this.cases, index).N),
        });
      }
    }
    return shares;
  }
}

/** "Feld 1, 3, Kr. re." */
export function spanList(spans: readonly Span[]): string {
  const first = spans.findIndex(({ id }) => id.startsWith('feld'));
  return spans.map(({ short }, index) => (index === first ? `Feld ${short}` : short)).join(', ') || 'nur Längskraft';
}

function caseList(cases: readonly LoadCase[]): string {
  const [pressing, lifting] = [false, true].map((kind) =>
    cases.flatMap((item) => (item.lifting === kind && item.span) || []),
  ) as [Span[], Span[]];
  if (lifting.length === 0) return spanList(pressing);
  return `${pressing.length > 0 ? `${spanList(pressing)}; ` : ''}min: ${spanList(lifting)}`;
}
