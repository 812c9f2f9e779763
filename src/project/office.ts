import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Refusal } from '../calc/errors.js';
import { unique } from '../calc/lists.js';
import { SourceDocument } from '../input/document.js';
import { group } from '../input/fields.js';
import { readBytes, textOf } from '../input/file.js';
import { LARGEST_PICTURE, type Picture, readPicture } from '../input/picture.js';
import type { Problem } from '../input/problem.js';
import { Reader } from '../input/reader.js';
import { type Particulars, particularsFields } from './schema.js';

/** An archived project has its office's files in this folder, which then stands in for the one it names. */
export const ARCHIVED_OFFICE = 'buero.archiviert';

const OWN_FILES =
  /^(buero\.ya?ml|logo\.(png|jpe?g|svg)|(buero|bericht|seite|bildschirm)\.css|([\w-]+\/)*[\w-]+\.hbs)$/i;

/** What an office shares among its projects. */
export interface Office {
  readonly folder: string;
  /** By their paths within the folder. Templates and stylesheets replace ours of the same name. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  readonly logo: Picture | undefined;
  readonly particulars: Pick<Particulars, 'aufsteller' | 'anschrift' | 'ort'>;
}

/** Templates lie at most two folders deep. Of the deepest folders, one that cannot be read is taken to be another's. */
function entriesOf(folder: string, depth = 0): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      if (!entry.isDirectory()) return [entry.name];
      if (depth === 2 || !/^[\w-]+$/.test(entry.name)) return [];
      return entriesOf(join(folder, entry.name), depth + 1).map((inner) => `${entry.name}/${inner}`);
    });
  } catch (error) {
    if (depth === 2) return [];
    throw error;
  }
}

export function readOffice(projectFolder: string, name: string, problems: Problem[]): Office {
  const frozen = join(projectFolder, ARCHIVED_OFFICE);
  const folder = existsSync(frozen) ? frozen : resolve(projectFolder, name.replaceAll('\\', '/'));
  let names: string[];
  try {
    names = entriesOf(folder)
      .filter((path) => OWN_FILES.test(path))
      .sort();
  } catch {
    throw new Refusal(
      `Der Ordner „${name}“ lässt sich nicht lesen.`,
      'Den Pfad prüfen; er zählt vom Projektordner aus.',
    );
  }
  const files = new Map(names.map((path) => [path, readBytes(join(folder, path), LARGEST_PICTURE)]));
  const [logo] = [...files]
    .filter(([path]) => /^logo\./i.test(path))
    .map(([path, bytes]) => readPicture(path, bytes, []));
  const [particulars = {}] = [...files]
    .filter(([path]) => /\.ya?ml$/i.test(path))
    .map(([path, bytes]) => {
      const { aufsteller, anschrift, ort } = particularsFields();
      const reader = new Reader(new SourceDocument(join(folder, path), textOf(bytes)), problems);
      return reader.read(group({ aufsteller, anschrift, ort }), reader.source.value, []);
    });
  return { folder, files, logo, particulars };
}

/** With their folders, in which a new file would show. */
export function officeFiles(office: Office | undefined): string[] {
  if (!office) return [];
  const files = [...office.files.keys()].map((path) => join(office.folder, path));
  return unique([office.folder, ...files.map((file) => dirname(file)), ...files]);
}
