import { EnvironmentError } from '../calc/errors.js';
import { InputError } from '../input/problem.js';
import type { Calculated } from '../project/calculate.js';
import type { Issue, Revision } from '../report/report.js';
import { compare } from './compare.js';
import { type Shelf, shelfOf } from './shelf.js';
import { archivedSnapshot, snapshotOf } from './snapshot.js';

const LONGEST_INDEX = 8;

function nextLetters(letters: string): string {
  const [rest, last] = [letters.slice(0, -1), letters.slice(-1)];
  if (!/z/i.test(last)) return rest + String.fromCharCode(last.charCodeAt(0) + 1);
  const first = last === 'z' ? 'a' : 'A';
  return (rest ? nextLetters(rest) : first) + first;
}

/** 0, A, B … Z, AA; an index that ends in a number of the user's own counts on: R01, R02. */
export function successor(index: string): string {
  const next = index.replace(/\d+$|[A-Za-z]+$/, (end) =>
    /\d/.test(end) ? String(Number(end) + 1).padStart(end.length, '0') : nextLetters(end),
  );
  return index === '0' || next === index || next.length > LONGEST_INDEX ? 'A' : next;
}

/** The index that the next state gets. */
export function nextIndex({ states, taken }: Shelf, wanted: string | undefined): string {
  const used = new Set([...taken, ...states.map(({ manifest }) => manifest.index.toLowerCase())]);
  if (wanted !== undefined && !used.has(wanted.toLowerCase())) return wanted;
  let index = states.at(-1)?.manifest.index ?? '0';
  while (used.has(index.toLowerCase())) index = successor(index);
  return index;
}

export function revisionsOn({ states }: Shelf): Revision[] {
  return states.map(({ manifest }) => ({ index: manifest.index, date: manifest.datum, reason: manifest.grund }));
}

/** What `read` gives, unless the archive is damaged or cannot be read. */
function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || error instanceof EnvironmentError) return undefined;
    throw error;
  }
}

/**
 * The index and revisions of a report that is built now. It bears an archived index only while it is known to agree
 * with that state; otherwise the index that it would get. Undefined where nothing is archived.
 */
export function currentIssue(calculated: Calculated): Issue | undefined {
  const { file, particulars } = calculated.project;
  const shelf = ifReadable(() => shelfOf(file));
  if (!shelf || shelf.states.length + shelf.broken.length === 0) return undefined;
  const [latest, revisions] = [shelf.states.at(-1), revisionsOn(shelf)];
  const comparison = latest && ifReadable(() => compare(archivedSnapshot(latest), snapshotOf(calculated)));
  const incomplete = shelf.broken.length > 0 || !comparison;
  if (latest && comparison && !comparison.geaendert) return { index: latest.manifest.index, revisions, incomplete };
  const index = nextIndex(shelf, particulars.index);
  return { index, revisions: [...revisions, { index, date: particulars.datum }], incomplete };
}
