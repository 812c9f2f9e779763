import { expect } from 'vitest';
import { Refusal } from '../../src/calc/errors.js';
import { magnitude, treeOf } from '../../src/calc/expression.js';
import { Sheet } from '../../src/calc/sheet.js';
import { leaves } from '../../src/calc/syntax.js';

/** The tolerance is relative. */
export function near(actual, expected, tolerance = 1e-3, name = '') {
  expect(Math.abs(actual - expected), `${name} ${actual} instead of ${expected}`.trim()).toBeLessThanOrEqual(
    Math.abs(expected) * tolerance + 1e-9,
  );
}

function last(items, name, nameOf) {
  const found = items.findLast((item) => nameOf(item) === name);
  if (!found) throw new Error(`no ${name} among ${items.map(nameOf).join(' | ')}`);
  return found;
}

/** A check or a comparison, with both sides in the unit of the left one. */
function sides(line) {
  return { ...line, left: line.left.amount, right: magnitude(line.right) / line.left.unit.factor };
}

/**
 * Runs a rule on a recording sheet, which checks the dimensions, and reads what it printed. Numbers are in their
 * printed units. Where a name occurs twice the last one counts, and an unknown name throws.
 */
export function worked<T>(rule: (sheet: Sheet) => T) {
  // Some rules write under the label of their caller.
  const sheet = new Sheet().under('');
  const result = rule(sheet);
  const groups = sheet.groups.slice(1);
  const lines = sheet.groups.flatMap((group) => group.lines);
  const steps = lines.flatMap((line) => (line.kind === 'step' ? [line.result] : []));
  const comparisons = lines.filter((line) => line.kind === 'comparison');
  const step = (symbol: string): number => last(steps, symbol, (one) => one.symbol).amount;
  return {
    result,
    sheet,
    facts: sheet.facts,
    symbols: steps.map(({ symbol }) => symbol),
    labels: groups.map(({ id }) => id),
    /** The section of the standard that each label cites. */
    clauses: Object.fromEntries(groups.map(({ id, clause }) => [id, clause?.section])),
    published: Object.fromEntries(sheet.published.map(({ symbol, amount }) => [symbol, amount])),
    checks: sheet.checks.map(({ id }) => id),
    failed: sheet.checks.filter(({ holds }) => !holds).map(({ id }) => id),
    comparisons: comparisons.map(sides),
    step,
    /** The named values that enter the formula of a step. */
    operands(symbol: string): Record<string, number> {
      const { formula = 0 } = last(lines, symbol, (line) => line.result?.symbol);
      return Object.fromEntries(leaves(treeOf(formula)).map((one) => [one.symbol, one.amount]));
    },
    /** `eta`, `holds`, `detail`, `relation`, `left` and `right`. */
    check: (id: string) => sides(last(sheet.checks, id, (one) => one.id)),
    /** By the symbol on its left: `holds`, `relation`, `left` and `right`. */
    comparison: (symbol: string) => sides(last(comparisons, symbol, (one) => one.left.symbol)),
    /** Expects steps by symbol. `undefined` stands for a step that must not be printed. */
    shows(expected: Record<string, number | undefined>, tolerance = 1e-3) {
      for (const [symbol, amount] of Object.entries(expected)) {
        if (amount === undefined) expect(steps.map((one) => one.symbol)).not.toContain(symbol);
        else near(step(symbol), amount, tolerance, symbol);
      }
    },
  };
}

/** The refusal of a rule that must refuse: `message`, `remedy` and `path`. */
export function refused(rule: (sheet: Sheet) => unknown): Refusal {
  try {
    worked(rule);
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error('the rule accepted its input');
}
