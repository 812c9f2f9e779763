import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { EnvironmentError } from '../calc/errors.js';
import { badFile, InputError, orInputError, type Problem } from '../input/problem.js';
import { INPUT_FOLDER, MANIFEST, SUMS } from './manifest.js';
import { openState, type State } from './state.js';

/** The archived states of one project file. */
export interface Shelf {
  /** Holds a folder for each state. */
  readonly folder: string;
  /** The project file's name. */
  readonly owner: string;
  /** Oldest first. */
  readonly states: readonly State[];
  /** States whose manifest cannot be used. */
  readonly broken: readonly { readonly folder: string; readonly problems: readonly Problem[] }[];
  /** Every name in the folder, in lower case: not all file systems tell A from a. */
  readonly taken: ReadonlySet<string>;
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (['ENOENT', 'ENOTDIR'].includes(code)) return [];
    throw new EnvironmentError(`${folder} lässt sich nicht lesen (${code}).`, 'Die Zugriffsrechte prüfen.');
  }
}

export function archiveRoot(file: string): string {
  return join(dirname(file), 'archiv');
}

function readShelf(folder: string, owner: string): Shelf {
  const names = namesIn(folder).filter((name) => !name.startsWith('.'));
  const states: State[] = [];
  const broken: Shelf['broken'][number][] = [];
  for (const path of names.map((name) => join(folder, name))) {
    if (![MANIFEST, SUMS, INPUT_FOLDER].some((name) => existsSync(join(path, name)))) continue;
    const state = orInputError(() => openState(path));
    if (state instanceof InputError) broken.push({ folder: path, problems: state.problems });
    else states.push(state);
  }
  states.sort((a, b) => a.manifest.folge - b.manifest.folge);
  return { folder, owner, states, broken, taken: new Set(names.map((name) => name.toLowerCase())) };
}

/** The name as the folder spells it, where the file system lets it be typed in another case. */
function trueName(file: string): string {
  const [typed, names] = [basename(file), namesIn(dirname(file))];
  if (names.includes(typed) || !existsSync(file)) return typed;
  return names.find((name) => name.toLowerCase() === typed.toLowerCase()) ?? typed;
}

/** `archiv/` belongs to the first project that is archived in a folder; each further one gets `archiv/<its file>/`. */
export function shelfOf(file: string): Shelf {
  const [root, owner] = [archiveRoot(file), trueName(file)];
  if (!existsSync(join(root, owner))) {
    const shared = readShelf(root, owner);
    const owners =
      shared.states.length > 0
        ? shared.states.map(({ manifest }) => manifest.projekt)
        : shared.broken.flatMap(({ folder }) => namesIn(join(folder, INPUT_FOLDER)));
    if (owners.length === 0 || owners.includes(owner)) return shared;
  }
  return readShelf(join(root, owner), owner);
}

/** A shelf on which the order of the states is certain. */
export function soundShelf(file: string): Shelf {
  const shelf = shelfOf(file);
  if (shelf.broken.length > 0) throw new InputError(shelf.broken.flatMap(({ problems }) => problems));
  return shelf;
}

export function nothingArchived(file: string): InputError {
  const remedy = 'Den eingereichten Stand mit „statik archive“ festhalten.';
  return badFile(file, 'Zu diesem Projekt ist kein Stand archiviert.', remedy);
}

/** The state with that index, or the latest. */
export function findState(file: string, index?: string): State {
  const { states, broken } = index === undefined ? soundShelf(file) : shelfOf(file);
  const named = (name: string): boolean => index === undefined || name.toLowerCase() === index.toLowerCase();
  const state = states.findLast(({ manifest }) => named(manifest.index));
  if (state) return state;
  const unusable = broken.find(({ folder }) => named(basename(folder)));
  if (unusable) throw new InputError(unusable.problems);
  if (states.length === 0) throw nothingArchived(file);
  const remedy = `Archiviert sind: ${states.map(({ manifest }) => manifest.index).join(', ')}.`;
  throw badFile(file, `Einen Stand mit dem Index „${index}“ gibt es nicht.`, remedy);
}
