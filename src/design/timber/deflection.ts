import { expr, type Operand, productOf, total } from '../../calc/expression.js';
import { at, maxBy } from '../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC5 } from '../../codes/annex/editions.js';
import { isPermanent } from '../../codes/en1990/actions.js';
import { factorOf } from '../../codes/en1990/combinations.js';
import type { Rectangle } from '../../codes/en1995/stresses.js';
import type { CaseCombination } from '../../effects/line.js';
import type { Span } from '../../effects/regions.js';
import type { Analysis } from '../../systems/beam/analysis.js';
import type { Deflection, Member } from './member.js';
import type { Model } from './model.js';
import type { Prover } from './provers.js';
import { type Part, partsOf, shareOf } from './shares.js';

const KINDS: readonly Deflection[] = ['inst', 'fin', 'net_fin'];

/** 2.2.3 (5): the rare combination, with the creep of its quasi-permanent part. */
export function withCreep(analysis: Analysis, k_def: number): CaseCombination[] {
  const creeping = (factors: readonly number[]): number[] =>
    factors.map((factor, index) => {
      const { action } = at(analysis.cases, index);
      return factor === 0 ? 0 : factor + k_def * (isPermanent(action) ? 1 : action.psi[2]);
    });
  return analysis.combinations('rare').map((rare) => ({ ...rare, low: creeping(rare.low), high: creeping(rare.high) }));
}

function termOf(kind: Deflection, { action, factors }: Part, w: Quantity, k_def: Quantity): Operand {
  if (kind !== 'fin') return productOf([...factors, w]);
  if (isPermanent(action)) return expr`${w} * (1 + ${k_def})`;
  return action.psi[2] === 0
    ? productOf([...factors, w])
    : expr`${w} * (${factorOf(factors)} + ${action.psi[2]} * ${k_def})`;
}

/** Finds the largest deflection in one direction, and gives what prints it for a section `softer` times as flexible. */
function component(analysis: Analysis, span: Span, kind: Deflection, k_def: Quantity, downOnly: boolean) {
  const among =
    kind === 'fin' ? withCreep(analysis, k_def.value) : analysis.combinations(kind === 'inst' ? 'rare' : 'perm');
  const peaks = (downOnly ? ([1] as const) : ([1, -1] as const)).map((sense) =>
    analysis.w.peak(among, sense, span.from, span.to),
  );
  const peak = maxBy(peaks, ({ value }) => Math.abs(value));
  const effects = analysis.w.effects(peak);
  const parts = partsOf(analysis, peak).filter((part) => shareOf(part, effects) !== 0);
  return (sheet: Sheet, symbol: string, softer: number): Quantity => {
    if (parts.length === 0) return sheet.state(quantity(symbol, 0, 'mm'));
    const all = total(
      parts.map((part) =>
        termOf(kind, part, fromBase(`w_k:${part.action.name}`, softer * shareOf(part, effects), 'mm'), k_def),
      ),
    );
    const w = kind === 'net_fin' ? expr`${all} * (1 + ${k_def})` : all;
    return sheet.let(symbol, 'mm', peak.value < 0 ? expr`abs(${w})` : w);
  };
}

/** 7.2: the three deflections. Of two directions the largest are combined, wherever and whenever they occur. */
export function deflectionProvers({ system, timber, limits }: Member, model: Model): Prover[] {
  return system.spans.map((span) => {
    const found = KINDS.map((kind) => ({
      kind,
      z: component(model.z, span, kind, timber.k_def, span.cantilever),
      y: model.y && component(model.y, span, kind, timber.k_def, false),
    }));
    return (open, { b, h }: Rectangle) => {
      const [wide, high] = [model.section.b.value / b.value, model.section.h.value / h.value];
      const sheet = open('durchbiegung', span);
      for (const { kind, z, y } of found) {
        const symbol = `w_${kind.replace('_', ',')}`;
        sheet.under(kind, EC5('7.2, Tab. NA.13'));
        const down = z(sheet, y ? 'w_z' : symbol, wide * high ** 3);
        const w = y ? sheet.let(symbol, 'mm', expr`sqrt(${down}^2 + ${y(sheet, 'w_y', high * wide ** 3)}^2)`) : down;
        const limit = sheet.let('w_lim', 'mm', expr`${span.l} / ${limits[kind] / (span.cantilever ? 2 : 1)}`);
        sheet.publish(w);
        sheet.check(`durchbiegung_${kind}`, w, '≤', limit);
      }
    };
  });
}
