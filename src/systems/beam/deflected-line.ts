import { at, remembered } from '../../calc/lists.js';
import type { CurvatureLaw } from '../../effects/line.js';
import { type DeflectedLine, deflect } from '../../mechanics/beam/deflection.js';
import { peakOf, superpose } from '../../mechanics/beam/envelope.js';
import type { Analysis } from './analysis.js';

function gridOf(analysis: Analysis, cellsPerSpan: number) {
  const among = analysis.bounds('rare');
  return analysis.solution.pieces.flatMap(({ from, to }, piece) => {
    const count = Math.max(2, Math.ceil((cellsPerSpan * (to - from)) / analysis.spanOf(piece).l.value - 1e-9));
    const nodes = Array.from({ length: count + 1 }, (_, index) => {
      const x = from + ((to - from) * index) / count;
      const effects = analysis.M.effects({ x, piece });
      return { x, effects, 1: peakOf(effects, among, 1).value, '-1': peakOf(effects, among, -1).value };
    });
    return nodes.slice(1).map((node, index) => [at(nodes, index), node] as const);
  });
}

/** The lines of a member that bends by a law of its own, each under given factors on the load cases. */
export function deflectedLines(analysis: Analysis) {
  const grids = new Map<number, ReturnType<typeof gridOf>>();
  return (factors: readonly number[], law: CurvatureLaw, cellsPerSpan: number): DeflectedLine => {
    const cells = remembered(grids, cellsPerSpan, () => gridOf(analysis, cellsPerSpan)).map(([left, right]) => {
      const moments = [superpose(left.effects, factors), superpose(right.effects, factors)] as const;
      return { from: left.x, to: right.x, moments, ...law(left, right, moments) };
    });
    const held = (kind: 'reactions' | 'restraints'): number[] =>
      analysis.system.supports.map((_, support) => superpose(analysis.reactions(support, kind), factors));
    return deflect(analysis.beam, cells, { reactions: held('reactions'), restraints: held('restraints') });
  };
}
