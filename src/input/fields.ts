import * as z from 'zod';
import { Refusal } from '../calc/errors.js';
import type { Quantity } from '../calc/quantity.js';
import type { Bars } from '../codes/en1992/bars.js';
import { parseBars } from './bars.js';
import { exampleOf, isIn, type Measure, parseQuantity, rangeOf } from './quantities.js';
import { fold, recognise, suggest } from './words.js';

/** Builders for schemas. Every scalar arrives as the text that was typed. */

export type Field<Value> = z.ZodType<Value, unknown>;
export type Shape = Record<string, z.ZodType>;
export type ValuesOf<S extends Shape> = z.output<z.ZodObject<S>>;

export interface FieldNotes {
  readonly example: string;
  readonly words?: readonly string[];
  /** Nothing but `words` is taken. */
  readonly closed?: boolean;
  /** Of a number, in words. */
  readonly range?: string;
}

/** What the messages and the manual say about a scalar field, by its function, which a described copy keeps. */
export const NOTES = new WeakMap<object, FieldNotes>();

/** A scalar that `read` turns into a value, or refuses. It is one node of Zod's, since making them is slow. */
export function scalar<Value>(notes: FieldNotes, read: (text: string) => Value): Field<Value> {
  const field = z.transform((input: unknown, context) => {
    if (typeof input === 'string') return refusing(readFilled, input.trim(), context);
    context.issues.push({ code: 'invalid_type', expected: 'string', input });
    return z.NEVER;
  });
  function readFilled(text: string): Value {
    if (text === '') throw new Refusal('Hier fehlt der Wert.', `Zum Beispiel: ${notes.example}`);
    return read(text);
  }
  NOTES.set(field.def.transform, notes);
  return field;
}

/** A value of any form that `read` makes sense of, or refuses. */
export function anything<Value>(read: (raw: unknown) => Value): Field<Value> {
  return z.unknown().transform((input, context) => refusing(read, input, context));
}

function refusing<Typed, Value>(read: (input: Typed) => Value, input: Typed, context: z.core.ParsePayload): Value {
  try {
    return read(input);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    context.issues.push({ code: 'custom', message: error.message, params: { remedy: error.remedy }, input });
    return z.NEVER;
  }
}

export function text(example: string, longest = 300): Field<string> {
  return scalar({ example }, (typed) => {
    if (typed.length > longest) throw new Refusal(`Der Text ist länger als ${longest} Zeichen.`, 'Den Text kürzen.');
    return typed;
  });
}

/** Several paragraphs of plain text. */
export function prose(example: string): Field<string> {
  return text(example, 50_000);
}

/** What the user calls a position, an action or a part. It appears in keys, formulas and page numbers. */
export function name(example: string): Field<string> {
  return scalar({ example }, (typed) => {
    if (/^[A-Za-z0-9ÄÖÜäöüß][\wÄÖÜäöüß.+\-/ ]{0,19}$/.test(typed)) return typed;
    throw new Refusal(
      `„${typed}“ eignet sich nicht als Name.`,
      `Höchstens 20 Zeichen aus Buchstaben, Ziffern und . _ + - / verwenden, etwa ${example}.`,
    );
  });
}

/** Worded only when asked for. */
class MeasureNotes implements FieldNotes {
  constructor(
    private readonly first: Measure,
    private readonly others: readonly Measure[],
  ) {}

  get example(): string {
    return exampleOf(this.first);
  }

  get range(): string {
    return [this.first, ...this.others].map(rangeOf).join(' oder ');
  }
}

/** The unit that is typed decides which of several ranges applies. */
export function measure(symbol: string, range: Measure, ...others: readonly Measure[]): Field<Quantity> {
  return scalar(new MeasureNotes(range, others), (typed) =>
    parseQuantity(typed, symbol, others.find((other) => isIn(typed, other)) ?? range),
  );
}

export function ratio(symbol: string, min: number, max: number, example: number): Field<Quantity> {
  return measure(symbol, { unit: '', min, max, example });
}

export function integer(min: number, max: number, example = min): Field<number> {
  return scalar({ example: String(example), range: `${min} bis ${max}` }, (typed) => {
    if (/^\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max) return Number(typed);
    throw new Refusal(`„${typed}“ ist keine ganze Zahl von ${min} bis ${max}.`, `Zum Beispiel: ${example}`);
  });
}

export function readChoice<Word extends string>(typed: string, words: readonly Word[]): Word {
  const word = recognise(typed, words);
  if (word === undefined) throw new Refusal(`„${typed}“ ist hier nicht vorgesehen.`, suggest(typed, words));
  return word;
}

export function choice<const Word extends string>(words: readonly Word[]): Field<Word> {
  return scalar({ example: words[0] ?? '', words, closed: true }, (typed) => readChoice(typed, words));
}

export function yesNo(): Field<boolean> {
  return scalar({ example: 'ja', words: ['ja', 'nein'] }, (typed) => {
    if (['ja', 'true', 'wahr', 'yes'].includes(fold(typed))) return true;
    if (['nein', 'false', 'falsch', 'no'].includes(fold(typed))) return false;
    throw new Refusal(`„${typed}“ ist weder „ja“ noch „nein“.`, '„ja“ oder „nein“ schreiben.');
  });
}

/** Gives the ISO form. */
export function date(): Field<string> {
  return scalar({ example: '20.12.2026' }, (typed) => {
    const german = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(typed);
    const iso = german ? `${german[3]}-${german[2]?.padStart(2, '0')}-${german[1]?.padStart(2, '0')}` : typed;
    if (/^[12]\d{3}-\d\d-\d\d$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso)) return iso;
    throw new Refusal(`„${typed}“ ist kein Datum.`, 'Zum Beispiel: 20.12.2026 oder 2026-12-20');
  });
}

export function bars(example: string): Field<Bars> {
  return scalar({ example }, parseBars);
}

export function list<Item>(item: Field<Item>, least = 1, most = 500): Field<Item[]> {
  return z.array(item).check(z.minLength(least), z.maxLength(most));
}

/** Alternatives that differ in form: a scalar, a list, a map. */
export function either<A, B>(one: Field<A>, other: Field<B>): Field<A | B> {
  return z.union([one, other]);
}

export function oneOrMore<Item>(item: Field<Item>, most = 500): Field<Item[]> {
  return either(
    item.transform((value) => [value]),
    list(item, 1, most),
  );
}

/** A map whose keys the user chooses. */
export function keyed<Item>(item: Field<Item>): Field<Record<string, Item>> {
  return z.record(z.string(), item);
}

/** One value for all, or a map by name. */
export function allOrEach<Item>(item: Field<Item>): Field<Item | Map<string, Item>> {
  return either(
    item,
    keyed(item).transform((each) => new Map(Object.entries(each))),
  );
}

/** A map with known keys. */
export function group<S extends Shape>(shape: S): Field<ValuesOf<S>> {
  return z.strictObject(shape) as unknown as Field<ValuesOf<S>>;
}

export function required<Value>(field: Field<Value>, description: string): Field<Value> {
  return field.describe(description);
}

export function optional<Value>(field: Field<Value>, description: string): z.ZodOptional<Field<Value>> {
  return field.optional().register(z.globalRegistry, { description });
}
