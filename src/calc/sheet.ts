import { Refusal } from './errors.js';
import { dimensionOf, magnitude, type Operand } from './expression.js';
import { Quantity } from './quantity.js';
import { sameDimension, unit } from './units.js';

/** A place in a standard. */
export interface Clause {
  readonly standard: string;
  readonly section: string;
}

export type Relation = '≤' | '≥';

export interface Step {
  readonly kind: 'step';
  readonly result: Quantity;
  /** Absent for a value that is given, read from a table or solved numerically. */
  readonly formula?: Operand;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly left: Quantity;
  /** The relation that is asked for; the one that is true is printed. */
  readonly relation: Relation;
  readonly right: Operand;
  readonly holds: boolean;
}

export interface Check extends Omit<Comparison, 'kind'> {
  readonly kind: 'check';
  readonly id: string;
  readonly eta: number;
  /** A rule of detailing: it must hold like any check, but says little about how hard a member works. */
  readonly detail: boolean;
  readonly clause: Clause | undefined;
}

export type Line = Step | Comparison | Check;

/** Lines that are printed under one label and one clause. */
export interface Group {
  readonly id: string;
  readonly clause: Clause | undefined;
  readonly lines: Line[];
}

/** Sides that differ by no more than the noise of binary arithmetic are equal. */
const NOISE = 1e-10;

export function atMost(left: number, right: number): boolean {
  return Number.isFinite(left) && Number.isFinite(right) && left <= right + NOISE * Math.abs(right);
}

/** The steps and checks of one topic at one place, in the order they were calculated. */
export class Sheet {
  readonly groups: Group[] = [];
  readonly checks: Check[] = [];
  /** Decisions that the report puts into words. */
  readonly facts: Record<string, unknown> = {};
  readonly published: Quantity[] = [];

  /** A sheet that does not record runs the same rules for a search, and keeps only the verdicts. */
  constructor(readonly recording = true) {}

  /** What follows stands under this label. */
  under(id: string, clause?: Clause): this {
    if (this.recording) this.groups.push({ id, clause, lines: [] });
    return this;
  }

  let(symbol: string, unitName: string, formula: Operand): Quantity {
    const result = new Quantity(symbol, magnitude(formula), unit(unitName));
    if (!this.recording) return result;
    this.add({ kind: 'step', result, formula }, result, formula);
    if (!Number.isFinite(result.value))
      throw new Refusal(`${symbol} lässt sich mit diesen Angaben nicht berechnen.`, 'Maße und Lasten prüfen.');
    return result;
  }

  /** Prints a value that has no formula. */
  state(result: Quantity): Quantity {
    if (this.recording) this.add({ kind: 'step', result }, result, result);
    return result;
  }

  /** Prints a comparison that decides a branch, not a verdict. */
  compare(left: Quantity, relation: Relation, right: Operand): boolean {
    const holds = relation === '≤' ? atMost(left.value, magnitude(right)) : atMost(magnitude(right), left.value);
    if (this.recording) this.add({ kind: 'comparison', left, relation, right, holds }, left, right);
    return holds;
  }

  /** The side that must be the larger one is the resistance; it never passes unless it is positive and finite. */
  check(id: string, left: Quantity, relation: Relation, right: Operand, detail = false): boolean {
    const [demand, resistance] = relation === '≤' ? [left.value, magnitude(right)] : [magnitude(right), left.value];
    const holds = resistance > 0 && atMost(demand, resistance);
    const eta = resistance > 0 && Number.isFinite(resistance) ? demand / resistance : Number.POSITIVE_INFINITY;
    const clause = this.groups.at(-1)?.clause;
    const check: Check = { kind: 'check', id, left, relation, right, holds, eta, detail, clause };
    this.checks.push(check);
    if (this.recording) this.add(check, left, right);
    return holds;
  }

  /** Checks a rule of detailing. */
  rule(id: string, left: Quantity, relation: Relation, right: Operand): boolean {
    return this.check(id, left, relation, right, true);
  }

  /** Hands values to programs, under their symbols. */
  publish(...quantities: Quantity[]): void {
    if (this.recording) this.published.push(...quantities);
  }

  get holds(): boolean {
    return this.checks.every((check) => check.holds);
  }

  private add(line: Line, one: Quantity, other: Operand): void {
    if (other !== 0 && !sameDimension(one.unit.dimension, dimensionOf(other)))
      throw new TypeError(`the formula for ${one.symbol} does not give ${one.unit.name || 'a pure number'}`);
    const group = this.groups.at(-1);
    if (!group) throw new TypeError(`${one.symbol} stands under no label`);
    group.lines.push(line);
  }
}

export function scratch(): Sheet {
  return new Sheet(false);
}
