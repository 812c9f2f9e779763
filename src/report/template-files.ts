import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { textOf } from '../input/file.js';
import type { Office } from '../project/office.js';
import { TEMPLATES } from './package.js';

let paths: readonly string[] | undefined;

function pathsUnder(folder: string): string[] {
  return readdirSync(join(TEMPLATES, folder), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? pathsUnder(`${folder}${entry.name}/`) : [folder + entry.name],
  );
}

function ourPaths(): readonly string[] {
  paths ??= pathsUnder('');
  return paths;
}

/** A file's name is its path without the trade: `timber/typen/sparren.hbs` is `typen/sparren.hbs`. */
export function nameOf(path: string): string {
  const [, trade, name = path] = /^([^/]+)\/([^/]+\/[^/]+)$/.exec(path) ?? [];
  return trade && ourPaths().some((each) => each.startsWith(`${trade}/typen/`)) ? name : path;
}

let files: ReadonlyMap<string, string> | undefined;

/** The path within templates/ of each of its files, by name and in the order of the names. */
export function builtInFiles(): ReadonlyMap<string, string> {
  files ??= new Map(
    ourPaths()
      .map((path) => [nameOf(path), path] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1)),
  );
  return files;
}

export function builtInText(name: string): string {
  return textOf(readFileSync(join(TEMPLATES, builtInFiles().get(name) ?? name)));
}

/** The path within its folder of each of an office's files, by name. Of two with one name, that under a trade counts. */
export function officePaths(office: Office | undefined): Map<string, string> {
  const shortestFirst = [...(office?.files.keys() ?? [])].sort((a, b) => a.length - b.length);
  return new Map(shortestFirst.map((path) => [nameOf(path), path]));
}
