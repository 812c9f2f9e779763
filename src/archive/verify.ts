import { basename, join } from 'node:path';
import { filesBelow } from '../input/file.js';
import { InputError, orInputError, type Problem } from '../input/problem.js';
import { calculate } from '../project/calculate.js';
import { load, projectFile } from '../project/load.js';
import { resultOf } from '../project/result.js';
import { damaged, MANIFEST, SUMS, sumsText } from './manifest.js';
import { differs, type ResultChanges, resultChanges } from './result-changes.js';
import { nothingArchived, shelfOf } from './shelf.js';
import { archivedResult } from './snapshot.js';
import { intactProject, readArchived, readIntact, type State } from './state.js';

export interface Verified {
  readonly index: string;
  /** Empty where every file is intact. */
  readonly damage: readonly Problem[];
  /** Positions for which today's program gets other results. */
  readonly deviations: readonly (ResultChanges & { readonly pos: string })[];
  /** Why the state could not be calculated again. */
  readonly refusals: readonly Problem[];
}

/** What file managers leave in any folder that was looked at. */
const LITTER = new Set(['.DS_Store', 'Thumbs.db', 'desktop.ini']);

function problemsIn(outcome: unknown): readonly Problem[] {
  return outcome instanceof InputError ? outcome.problems : [];
}

function fileDamage(state: State): Problem[] {
  const { folder, manifest, manifestSum } = state;
  const listed = Object.keys(manifest.dateien);
  const known = new Set([...listed, MANIFEST, SUMS].map((path) => path.normalize()));
  const extra = filesBelow(folder).filter((path) => !known.has(path.normalize()) && !LITTER.has(basename(path)));
  const sums = join(folder, SUMS);
  const sumsAgree = readArchived(sums).toString() === sumsText(manifest.dateien, manifestSum);
  return [
    ...listed.flatMap((path) => problemsIn(orInputError(() => readIntact(state, path)))),
    ...(sumsAgree ? [] : damaged(sums, 'Die Prüfsummen stimmen nicht mit dem Manifest überein.').problems),
    ...extra.map((path) => ({
      file: join(folder, path),
      cause: 'Die Datei gehört nicht zum archivierten Stand.',
      remedy: 'Die Datei außerhalb des Standes ablegen.',
    })),
  ];
}

/** A manifest names its own folder and the manifest before it, so a state cannot be swapped or removed unnoticed. */
function chainDamage({ folder, manifest }: State, states: readonly State[], broken: readonly string[]): Problem[] {
  const { index, vorgaenger } = manifest;
  const errors = basename(folder) === index ? [] : [damaged(folder, `Der Ordner enthält den Stand ${index}.`)];
  if (vorgaenger && !broken.includes(vorgaenger.index)) {
    const previous = states.find((state) => state.manifest.index === vorgaenger.index);
    const place = join(folder, '..', vorgaenger.index);
    if (!previous) errors.push(damaged(place, `Der Stand ${vorgaenger.index}, auf den ${index} folgt, fehlt.`));
    else if (previous.manifestSum !== vorgaenger.manifest)
      errors.push(damaged(join(place, MANIFEST), `Das Manifest ist nicht das, auf das der Stand ${index} folgte.`));
  }
  return errors.flatMap(({ problems }) => problems);
}

function deviationsOf(state: State): Verified['deviations'] {
  const today = new Map(resultOf(calculate(load(intactProject(state)))).positionen.map((each) => [each.pos, each]));
  return archivedResult(state)
    .positionen.map((then) => ({ pos: then.pos, ...resultChanges(then, today.get(then.pos)) }))
    .filter(differs);
}

/** Checks every file of every state, and calculates each again. The project itself need not be readable. */
export function verify(path: string): Verified[] {
  const file = projectFile(path);
  const { states, broken } = shelfOf(file);
  if (states.length + broken.length === 0) throw nothingArchived(file);
  const unusable = broken.map(({ folder, problems }) => ({
    index: basename(folder),
    damage: problems,
    deviations: [],
    refusals: [],
  }));
  const names = unusable.map(({ index }) => index);
  const checked = states.map((state) => {
    const damage = [...fileDamage(state), ...chainDamage(state, states, names)];
    const found = orInputError(() => deviationsOf(state));
    const refusals = problemsIn(found).filter((problem) => !damage.some((known) => known.file === problem.file));
    return { index: state.manifest.index, damage, deviations: found instanceof InputError ? [] : found, refusals };
  });
  return [...checked, ...unusable];
}
