import { realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep, win32 } from 'node:path';
import { type Path, Refusal, unlessFailing } from '../calc/errors.js';
import { readBytes } from './file.js';
import { InputError, orInputError } from './problem.js';

/** Reads a file that a position names. The path says where it does, for a refusal. */
export type ReadFile = (name: string, largest: number, path: Path) => Uint8Array;

function isInside(folder: string, file: string): boolean {
  const way = relative(folder, file);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

/** The project's folder. Nothing outside it is read, not through a link either. */
export class ProjectFolder {
  /** Those that were asked for, found or not. */
  readonly files = new Set<string>();

  constructor(readonly path: string) {}

  /** Names may be written with backslashes, and always count from the project's folder. */
  locate(name: string, path: Path): string {
    const file = join(this.path, name.replaceAll('\\', '/'));
    const named = !win32.isAbsolute(name) && isInside(resolve(this.path), resolve(file));
    // That the file is missing is said when it is read.
    const inside = named && (unlessFailing(() => isInside(realpathSync(this.path), realpathSync(file))) ?? true);
    if (!inside)
      throw new Refusal(
        `„${name}“ liegt außerhalb des Projektordners oder ist nicht von dort aus angegeben.`,
        'Die Datei in den Projektordner legen, etwa bilder/plan.png.',
        path,
      );
    this.files.add(file);
    return file;
  }

  readonly read: ReadFile = (name, largest, path) => {
    const bytes = orInputError(() => readBytes(this.locate(name, path), largest));
    if (!(bytes instanceof InputError)) return bytes;
    throw new Refusal(
      `„${name}“: ${bytes.problems[0]?.cause}`,
      'Den Pfad prüfen; er zählt vom Projektordner aus.',
      path,
    );
  };
}
