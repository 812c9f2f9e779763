import { refusalsIn } from '../calc/errors.js';
import { at } from '../calc/lists.js';
import { leastPassing } from '../effects/search.js';
import { Calculation } from '../loads/calculation.js';
import type { Context } from '../loads/context.js';
import type { PositionType } from '../positions/type.js';
import type { Position } from './project.js';

function passes(type: PositionType, input: Position['input'], context: Context): boolean {
  const trial = new Calculation();
  try {
    type.calculate(input, trial, context);
  } catch (error) {
    return refusalsIn(error).length === 0;
  }
  return trial.checks.every(({ check }) => check.holds);
}

/** Of each series of alternatives the first that passes, found by doubling and halving the step. */
export function remediesFor({ type, input }: Position, context: Context): string[] {
  return (type.alternatives?.(input) ?? []).flatMap((series) => {
    const good = (index: number): boolean => passes(type, at(series, index).input, context);
    let [fails, holds] = [-1, 0];
    while (holds < series.length && !good(holds)) {
      fails = holds;
      holds = holds === series.length - 1 ? series.length : Math.min(2 * holds + 1, series.length - 1);
    }
    return holds < series.length ? [at(series, leastPassing(fails, holds, good)).text] : [];
  });
}
