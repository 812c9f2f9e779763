import { unique } from '../calc/lists.js';
import type { Entry } from './entry.js';
import { type Change, entryChanges } from './entry-changes.js';
import { differs, type ResultChanges, resultChanges } from './result-changes.js';
import type { Inputs, Snapshot } from './snapshot.js';

export interface PositionChange extends ResultChanges {
  readonly pos: string;
  readonly titel: string;
  readonly art: 'neu' | 'entfallen' | 'geaendert';
  /** Empty for a position that changed only through others. */
  readonly eingaben: readonly Change[];
  /** What it depends on that has changed. A chain runs from where a change began to this position's source. */
  readonly ueber: { readonly ketten: readonly (readonly string[])[]; readonly einwirkungen: readonly string[] };
}

export interface Comparison {
  readonly geaendert: boolean;
  readonly projekt: readonly Change[];
  readonly einwirkungen: readonly Change[];
  readonly dateien: readonly Change[];
  /** In today's order, then those that were dropped. */
  readonly positionen: readonly PositionChange[];
}

function byPos<T extends { readonly pos: string }>(items: readonly T[]): Map<string, T> {
  return new Map(items.map((item) => [item.pos, item]));
}

function sidesOf({ inputs, result }: Snapshot) {
  return { inputs: byPos(inputs.positionen), uses: byPos(inputs.abhaengigkeiten), results: byPos(result.positionen) };
}

function orderChanges(before: Inputs, after: Inputs): Change[] {
  const shared = (own: Inputs, other: Inputs): string => {
    const others = byPos(other.positionen);
    return own.positionen.flatMap(({ pos }) => (others.has(pos) ? [pos] : [])).join(', ');
  };
  const [vorher, nachher] = [shared(before, after), shared(after, before)];
  return vorher === nachher ? [] : [{ angabe: 'Reihenfolge der Positionen', vorher, nachher }];
}

/** The shortest way from each changed position that feeds `pos`, directly or not, and that is itself an origin. */
function chainsTo(pos: string, sources: (pos: string) => string[], isOrigin: (pos: string) => boolean): string[][] {
  const ways = new Map<string, string[]>([[pos, []]]);
  for (const [reached, way] of ways)
    for (const source of sources(reached)) if (!ways.has(source)) ways.set(source, [source, ...way]);
  return [...ways].flatMap(([start, way]) => (start !== pos && isOrigin(start) ? [way] : []));
}

function mentions(entry: Entry, path: string): boolean {
  if ('wert' in entry) return entry.text.replaceAll('\\', '/').replace(/^\.\//, '') === path;
  return ('liste' in entry ? entry.liste : Object.values(entry.angaben)).some((item) => mentions(item, path));
}

export function compare(before: Snapshot, after: Snapshot): Comparison {
  const [old, now] = [sidesOf(before), sidesOf(after)];
  const [oldActions, newActions] = [before.inputs.einwirkungen, after.inputs.einwirkungen];
  const dateien = entryChanges(before.inputs.dateien, after.inputs.dateien);
  const own = byPos(
    unique([...now.inputs.keys(), ...old.inputs.keys()]).flatMap((pos) => {
      const [was, is] = [old.inputs.get(pos)?.eingabe, now.inputs.get(pos)?.eingabe];
      const art: PositionChange['art'] = was && is ? 'geaendert' : is ? 'neu' : 'entfallen';
      const eingaben =
        was && is ? [...entryChanges(was, is), ...dateien.filter(({ angabe }) => mentions(is, angabe))] : [];
      const results = resultChanges(old.results.get(pos), now.results.get(pos));
      const titel = (now.results.get(pos) ?? old.results.get(pos))?.titel ?? '';
      const affected = art !== 'geaendert' || differs(results);
      return affected || eingaben.length > 0 ? [{ pos, titel, art, eingaben, results, affected }] : [];
    }),
  );
  const used = (pos: string, kind: 'quellen' | 'einwirkungen'): string[] =>
    unique([now, old].flatMap(({ uses }) => uses.get(pos)?.[kind] ?? []));
  const sources = (pos: string): string[] => used(pos, 'quellen').filter((source) => own.get(source)?.affected);
  const isOrigin = (pos: string): boolean => Boolean(own.get(pos)?.eingaben.length) || sources(pos).length === 0;
  const actsOtherwise = (name: string): boolean =>
    entryChanges(oldActions[name], newActions[name]).some(({ angabe }) => angabe !== 'titel');
  const positionen = [...own.values()].map(({ results, affected, ...head }): PositionChange => {
    const traced = affected && head.art === 'geaendert';
    const ketten = traced ? chainsTo(head.pos, sources, isOrigin) : [];
    const einwirkungen = traced ? used(head.pos, 'einwirkungen').filter(actsOtherwise) : [];
    return { ...head, ueber: { ketten, einwirkungen }, ...results };
  });
  const lists = {
    projekt: [
      ...entryChanges(before.inputs.projekt, after.inputs.projekt),
      ...orderChanges(before.inputs, after.inputs),
    ],
    einwirkungen: entryChanges({ angaben: oldActions }, { angaben: newActions }),
    dateien,
    positionen,
  };
  return { geaendert: Object.values(lists).some(({ length }) => length > 0), ...lists };
}
