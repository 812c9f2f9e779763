import { Refusal } from '../../../calc/errors.js';
import { at, maxBy } from '../../../calc/lists.js';
import type { Forces } from '../../../effects/acting.js';
import type { CaseCombination } from '../../../effects/line.js';
import type { Span } from '../../../effects/regions.js';
import { type Station, superpose } from '../../../mechanics/beam/envelope.js';
import type { Response } from '../../../mechanics/beam/solve.js';
import { corners } from '../../../mechanics/hull.js';
import { addScaled, type Polynomial, signChanges, valueAt } from '../../../mechanics/polynomial.js';
import type { Analysis } from '../../../systems/beam/analysis.js';

export interface LoadedPiece {
  readonly piece: number;
  readonly from: number;
  readonly to: number;
  readonly M: Polynomial;
  readonly V: Polynomial;
}

export interface Spot extends Station {
  readonly M: number;
  readonly V: number;
}

/** One span under one arrangement of one combination. */
export interface State {
  readonly bounds: CaseCombination;
  readonly factors: readonly number[];
  readonly pieces: readonly LoadedPiece[];
  /** Where the moment is greatest, whatever its sign. */
  readonly peak: Spot;
}

const MOST_CASES = 10;

/** The ends of each piece, the extremes of the moment, and `steps` equal steps. */
export function spotsOf(pieces: readonly LoadedPiece[], steps = 1): Spot[] {
  return pieces.flatMap(({ piece, from, to, M, V }) => {
    const even = Array.from({ length: steps + 1 }, (_, step) => ((to - from) * step) / steps);
    return [...even, ...signChanges(V, 0, to - from)].map((x) => ({
      piece,
      x: from + x,
      M: valueAt(M, x),
      V: valueAt(V, x),
    }));
  });
}

/**
 * Every way in which the span's own loads can stand, each with the outermost pairs of end moments that the other
 * spans cause. Buckling depends on the whole line of moments, so no envelope will do.
 */
function arrangements(analysis: Analysis, span: Span, { low, high }: CaseCombination): (readonly number[])[] {
  const left = analysis.M.effects(analysis.M.station(span.from, 'right'));
  const right = analysis.M.effects(analysis.M.station(span.to, 'left'));
  const free = analysis.cases.flatMap((item, index) =>
    low[index] === high[index] ? [] : [{ index, own: (item.span ?? span) === span }],
  );
  if (free.filter(({ own }) => own).length > MOST_CASES)
    throw new Refusal(
      `In ${span.name} wirken mehr als ${MOST_CASES} Einwirkungen zugleich.`,
      'Einwirkungen zusammenfassen.',
      ['lasten'],
    );
  let all = [low];
  for (const { index, own } of free.toSorted((a, b) => Number(a.own) - Number(b.own))) {
    all = [...all.map((factors) => factors.with(index, at(high, index))), ...all];
    // Rounding to millinewton metres lets pairs that lie on one line be seen as such.
    if (!own)
      all = corners(all, (factors) => [
        Math.round(1e3 * superpose(left, factors)),
        Math.round(1e3 * superpose(right, factors)),
      ]);
  }
  return all;
}

export function statesOf(analysis: Analysis, span: Span): State[] {
  const { pieces: all, responses } = analysis.solution;
  const own = all.flatMap(({ from, to }, piece) =>
    (from + to) / 2 > span.from && (from + to) / 2 < span.to ? [{ piece, from, to }] : [],
  );
  const states = new Map<string, State>();
  for (const bounds of analysis.combinations('GZT')) {
    for (const factors of arrangements(analysis, span, bounds)) {
      if (states.has(factors.join())) continue;
      const summed = (field: 'M' | 'V', piece: number): Polynomial => {
        const p: number[] = [];
        for (const [index, factor] of factors.entries())
          addScaled(p, at((responses[index] as Response)[field], piece), factor);
        return p;
      };
      const pieces = own.map((each) => ({ ...each, M: summed('M', each.piece), V: summed('V', each.piece) }));
      states.set(factors.join(), { bounds, factors, pieces, peak: maxBy(spotsOf(pieces), ({ M }) => Math.abs(M)) });
    }
  }
  return [...states.values()];
}

/** The shares of the actions are worked out only for what is printed. */
export function forcesAt(analysis: Analysis, state: State, spot: Spot, printed: boolean): Forces {
  return printed
    ? analysis.forces(state, spot)
    : { situation: 'GZT', shares: [], M: spot.M, V: spot.V, N: state.bounds.N };
}
