import type { Path } from '../calc/errors.js';
import type { Problem } from '../input/problem.js';
import { suggest } from '../input/words.js';
import type { Position, Project } from './project.js';

/** The positions that one needs, each with the place where it first names it. */
export function referencesOf({ type, input }: Position): Map<string, Path> {
  return new Map((type.needs?.(input) ?? []).map(({ pos, path }) => [pos, path] as const).reverse());
}

/**
 * The positions in an order in which each comes after those it refers to. Left out are those that refer to an unknown
 * position, to themselves, or to one that is left out; `broken` are known to the user but could not be read.
 */
export function calculationOrder(
  { positions }: Project,
  broken: readonly string[],
): { order: Position[]; problems: Problem[] } {
  const byName = new Map(positions.map((position) => [position.pos, position]));
  const references = new Map(positions.map((position) => [position, referencesOf(position)]));
  const problems: Problem[] = [];
  const order: Position[] = [];
  const state = new Map<Position, 'open' | 'sound' | 'unsound'>();
  for (const first of positions) {
    // A stack of its own, since a chain can be thousands of positions long.
    const chain = state.has(first) ? [] : [first];
    for (let position = chain.at(-1); position; position = chain.at(-1)) {
      state.set(position, 'open');
      const own = [...(references.get(position) ?? [])];
      const next = own.map(([pos]) => byName.get(pos)).find((source) => source && !state.has(source));
      if (next) {
        chain.push(next);
        continue;
      }
      const { locate } = position;
      for (const [pos, path] of own) {
        const source = byName.get(pos);
        const report = (cause: string, remedy: string): number => problems.push({ ...locate(path), cause, remedy });
        if (source && state.get(source) === 'open') {
          const circle = [...chain.slice(chain.indexOf(source)), source].map((each) => each.pos).join(' ← ');
          report(`Die Lasten laufen im Kreis: ${circle}.`, 'Eine dieser Lasten als Zahl angeben.');
        } else if (!source && !broken.includes(pos))
          report(`Die Position „${pos}“ gibt es nicht.`, suggest(pos, [...byName.keys()]));
      }
      const sound = own.every(([pos]) => state.get(byName.get(pos) as Position) === 'sound');
      state.set(position, sound ? 'sound' : 'unsound');
      if (sound) order.push(position);
      chain.pop();
    }
  }
  return { order, problems };
}
