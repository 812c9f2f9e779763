import { Refusal } from '../../calc/errors.js';
import { at, groupBy, sum, unique } from '../../calc/lists.js';
import { type Action, isPermanent } from '../../codes/en1990/actions.js';
import { type LineCase, LineEffects } from '../../effects/line.js';
import type { System } from '../../effects/regions.js';
import type { Beam, BeamLoad } from '../../mechanics/beam/model.js';
import { type BeamSolution, solveBeam } from '../../mechanics/beam/solve.js';
import { SingularMatrix } from '../../mechanics/linear.js';
import type { MemberLoad } from './loads.js';

interface LoadedCase extends LineCase {
  readonly loads: readonly BeamLoad[];
}

function loadCases(loads: readonly MemberLoad[], split: (action: Action) => boolean): LoadedCase[] {
  return [...groupBy(loads, ({ action }) => action)].flatMap(([action, all]) =>
    [...groupBy(all, ({ lifting }) => lifting ?? false)].flatMap(([lifting, own]): LoadedCase[] => {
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

function solved(beam: Beam, cases: readonly LoadedCase[]): BeamSolution {
  try {
    return solveBeam(
      beam,
      cases.map(({ loads }) => loads),
    );
  } catch (error) {
    if (!(error instanceof SingularMatrix)) throw error;
    throw new Refusal(
      'Das System ist nahezu beweglich: Steifigkeiten oder Längen liegen zu weit auseinander.',
      'Federn, Steifigkeiten und die Lage der Gelenke prüfen.',
    );
  }
}

/** The elastic analysis of a member under all its actions. */
export class Analysis extends LineEffects {
  declare readonly cases: readonly LoadedCase[];

  /** With `splitPermanent` permanent loads act span by span too, as the check of equilibrium needs. */
  constructor(
    system: System,
    readonly beam: Beam,
    readonly loads: readonly MemberLoad[],
    splitPermanent = false,
  ) {
    const cases = loadCases(loads, (action) => action.spanwise || (splitPermanent && isPermanent(action)));
    const actions = unique(loads.map(({ action }) => action));
    const permanentFirst = [...actions.filter(isPermanent), ...actions.filter((action) => !isPermanent(action))];
    super(system, permanentFirst, cases, solved(beam, cases));
  }
}
