import type { Path } from '../calc/errors.js';
import { at, unique } from '../calc/lists.js';
import { Quantity } from '../calc/quantity.js';
import { type Check, Sheet, scratch } from '../calc/sheet.js';
import { unit } from '../calc/units.js';
import type { Action } from '../codes/en1990/actions.js';
import type { Outlet } from '../loads/outlets.js';
import type { Figure } from './figures.js';

export interface Place {
  /** As it stands in keys: `feld1`, `B.links`. Empty where a position has only one place. */
  readonly id: string;
  /** As it is printed: "Feld 1". */
  readonly name: string;
}

export const WHOLE: Place = { id: '', name: '' };

/** One topic worked at one place. */
export interface Proof {
  readonly topic: string;
  readonly place: Place;
  readonly sheet: Sheet;
}

export interface PlacedCheck {
  readonly key: string;
  readonly check: Check;
  readonly proof: Proof;
}

export interface Warning {
  readonly text: string;
  readonly path: Path;
}

/** What the overview and the remarks say about a position. */
export interface Summary {
  querschnitt?: string;
  baustoffe: string[];
  exposition?: string;
  feuerwiderstand?: string;
}

/** Opens the sheet for a topic: one that records, or one for a search. */
export type Open = (topic: string, place?: Place) => Sheet;

const PER_METRE = new Set(['kN', 'kNm', 'cm²', 'cm⁴']);

export function keyOf(...parts: readonly string[]): string {
  return parts.filter((part) => part !== '').join('.');
}

/** `A_s,req` is `A_s_req` to programs and templates. */
export function symbolKey(symbol: string): string {
  return symbol.replace(/[,;: /]/g, '_');
}

/** Everything that the calculation of one position yields. */
export class Calculation {
  readonly proofs: Proof[] = [];
  readonly warnings: Warning[] = [];
  /** Made only when a report is written. */
  readonly figures: Record<string, () => Figure | readonly Figure[]> = {};
  /** Further data for the type's template. */
  readonly view: Record<string, unknown> = {};
  readonly summary: Summary = { baustoffe: [] };
  readonly actions = new Set<Action>();
  /** Reinforcement and sizes, given or chosen, as they would be typed: `bewehrung.feld1` is `Ø12/15`. */
  readonly construction: Record<string, string> = {};
  /** What other positions can take as loads. */
  readonly outlets: Outlet[] = [];
  /** The outlets of other positions that this one has taken. */
  readonly received: { readonly pos: string; readonly outlet: string }[] = [];
  /** Data for other positions beyond loads and values. The type that offers it exports the function that reads it. */
  offer: unknown;
  /** Pages of another PDF that follow the position, counted from 1; all unless named. */
  annex: { readonly pdf: Uint8Array; readonly pages: readonly number[] | undefined } | undefined;
  /** Groups of checks that the user switched off. */
  readonly omitted: string[] = [];
  /** A check that was asked for does not apply, by a rule that the report prints. */
  exempt = false;
  /** Where a check fails: changes of the input with which all would hold, such as "h = 24 cm". */
  readonly remedies: string[] = [];
  /** The position is worked on a strip one metre wide; programs get its values per metre. */
  perMetre = false;
  private readonly direct = new Map<string, Quantity>();

  readonly open: Open = (topic, place = WHOLE) => {
    const sheet = new Sheet();
    this.proofs.push({ topic, place, sheet });
    return sheet;
  };

  publish(value: Quantity, ...placeAndAction: readonly string[]): Quantity {
    this.direct.set(keyOf(symbolKey(value.symbol), ...placeAndAction), value);
    return value;
  }

  warn(text: string, path: Path = []): void {
    if (!this.warnings.some((warning) => warning.text === text)) this.warnings.push({ text, path });
  }

  /** The values for programs. Of several under one key the first stands, which is the governing one. */
  get values(): Map<string, Quantity> {
    const values = new Map(this.direct);
    for (const { sheet, place } of this.proofs) {
      for (const value of sheet.published) {
        const key = keyOf(symbolKey(value.symbol), place.id);
        if (!values.has(key)) values.set(key, value);
      }
    }
    for (const [key, { symbol, value, unit: own }] of this.perMetre ? values : []) {
      if (PER_METRE.has(own.name)) values.set(key, new Quantity(symbol, value, unit(`${own.name}/m`)));
    }
    return values;
  }

  /** Each check once per place, where it is worst. */
  get checks(): PlacedCheck[] {
    const worst = new Map<string, PlacedCheck>();
    for (const proof of this.proofs) {
      for (const check of proof.sheet.checks) {
        const key = keyOf(check.id, proof.place.id);
        const known = worst.get(key);
        if (!known || severity(check) > severity(known.check)) worst.set(key, { key, check, proof });
      }
    }
    return [...worst.values()];
  }
}

/** Orders checks: a failed one comes before every one that holds. */
export function severity({ holds, eta }: Check): number {
  return holds ? Math.min(eta, 1) : 2 + (eta >= 0 ? Math.min(eta, 1e9) : 1e9);
}

/** Of several cases, those that govern at least one of the checks which `run` makes. */
export function governingCases<Case>(cases: readonly Case[], run: (sheet: Sheet, item: Case) => void): Case[] {
  if (cases.length <= 1) return [...cases];
  const worst = new Map<string, { severity: number; items: Case[] }>();
  for (const item of cases) {
    const sheet = scratch();
    run(sheet, item);
    for (const check of sheet.checks) {
      const [known, own] = [worst.get(check.id), severity(check)];
      if (!known || own > known.severity) worst.set(check.id, { severity: own, items: [item] });
      else if (own === known.severity) known.items.push(item);
    }
  }
  if (worst.size === 0) return cases.slice(0, 1);
  const governing: Case[] = [];
  // Where cases tie, one that is taken already will do.
  for (const { items } of worst.values())
    governing.push(items.find((item) => governing.includes(item)) ?? at(items, 0));
  return unique(governing);
}

/** Runs proofs without recording them and gives their checks. */
export function trialChecks(run: (open: Open) => void): Check[] {
  const sheet = scratch();
  run(() => sheet);
  return sheet.checks;
}

/** The checks that fail in such a trial. */
export function failures(run: (open: Open) => void): Check[] {
  return trialChecks(run).filter(({ holds }) => !holds);
}
