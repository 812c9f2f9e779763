import { mapAll, Refusal } from '../calc/errors.js';
import { suggest } from './words.js';
/** A value that is given once for all supports, or by their names. */
export function bySupport<Value>(
  names: readonly string[],
  key: string,
  given: Value | Map<string, Value> | undefined,
): Map<string, Value> {
  if (!(given instanceof Map)) return new Map(given === undefined ? [] : names.map((name) => [name, given]));
  return new Map(
    mapAll([...given], ([typed, value]) => {
      if (names.includes(typed.toUpperCase())) return [typed.toUpperCase(), value] as const;
      throw new Refusal(`„${key}“ passt nicht zum Auflager „${typed}“.`, suggest(typed, names), [key, typed]);
    }),
  );
}
