import {
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { EnvironmentError } from '../calc/errors.js';
import { unique } from '../calc/lists.js';

export type Files = ReadonlyMap<string, string | Uint8Array>;

/** A failure of the file system in the user's words. */
export function fileError(error: unknown, path: string): unknown {
  const { code } = error as NodeJS.ErrnoException;
  if (!code) return error;
  const full = `Der Datenträger ist voll; ${path} wurde nicht geschrieben.`;
  const locked = `${path} ist gesperrt oder in einem anderen Programm geöffnet.`;
  if (code === 'ENOSPC' || code === 'EDQUOT')
    return new EnvironmentError(full, 'Platz schaffen und den Befehl wiederholen.');
  if (code === 'EBUSY' || code === 'EPERM')
    return new EnvironmentError(locked, 'Die Datei dort schließen und den Befehl wiederholen.');
  return new EnvironmentError(`${path} lässt sich nicht schreiben (${code}).`, 'Pfad und Zugriffsrechte prüfen.');
}

function keepCopy(file: string, copy: string): void {
  try {
    linkSync(file, copy);
  } catch {
    copyFileSync(file, copy);
  }
}

/** What a killed run left behind. A run that is under way is younger. */
function sweepStages(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => /^\.statik-\w{6}$/.test(each))) {
    const changed = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - changed > 600_000) rmSync(join(folder, name), { recursive: true, force: true });
  }
}

/**
 * Replaces files and folders in `folder`, all or none. Everything is written beside them first; what was there is
 * kept and comes back if anything fails. It runs without a pause, so Ctrl-C is only heard before or after.
 */
export function replaceAll(folder: string, files: Files): void {
  const undo: (() => void)[] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    undo.unshift(() => renameSync(to, from));
  };
  let [stage, current] = ['', folder];
  try {
    mkdirSync(folder, { recursive: true });
    sweepStages(folder);
    stage = mkdtempSync(join(folder, '.statik-'));
    const paths = [...files.keys()];
    for (const parent of unique(paths.map(dirname))) mkdirSync(join(stage, 'new', parent), { recursive: true });
    for (const [path, content] of files) writeFileSync(join(stage, 'new', path), content);
    for (const name of unique(paths.map((path) => path.split('/')[0] as string))) {
      current = join(folder, name);
      if (existsSync(current) && statSync(current).isDirectory() === files.has(name))
        throw new EnvironmentError(`${current} ist im Weg.`, 'Den Eintrag umbenennen oder ein anderes Ziel wählen.');
      const [fresh, target, old] = [join(stage, 'new', name), current, join(stage, name)];
      if (existsSync(target) && files.has(name)) {
        // A file is replaced in one step, so that it is never missing, even if the process is killed.
        keepCopy(target, old);
        renameSync(fresh, target);
        undo.unshift(() => renameSync(old, target));
        continue;
      }
      if (existsSync(target)) move(target, old);
      move(fresh, target);
    }
  } catch (error) {
    // Should a step back fail too, the stage is left in place: it still holds the earlier files.
    for (const step of undo) step();
    if (stage) rmSync(stage, { recursive: true, force: true });
    throw fileError(error, current);
  }
  rmSync(stage, { recursive: true, force: true });
}
