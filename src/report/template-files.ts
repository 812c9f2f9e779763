import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow, textOf } from '../input/file.js';
import type { Office } from '../project/office.js';
import { TEMPLATES } from './package.js';

const PATHS = filesBelow(TEMPLATES);

/** A file's name is its path without the trade: `timber/typen/sparren.hbs` is `typen/sparren.hbs`. */
export function nameOf(path: string): string {
  const [, trade, name = path] = /^([^/]+)\/([^/]+\/[^/]+)$/.exec(path) ?? [];
  return trade && PATHS.some((each) => each.startsWith(`${trade}/typen/`)) ? name : path;
}

/** The path within templates/ of each of its files, by name and in the order of the names. */
export const BUILT_IN_FILES: ReadonlyMap<string, string> = new Map(
  PATHS.map((path) => [nameOf(path), path] as const).sort(([a], [b]) => (a < b ? -1 : 1)),
);

export function builtInText(name: string): string {
  return textOf(readFileSync(join(TEMPLATES, BUILT_IN_FILES.get(name) ?? name)));
}

/** The path within its folder of each of an office's files, by name. Of two with one name, that under a trade counts. */
export function officePaths(office: Office | undefined): Map<string, string> {
  const shortestFirst = [...(office?.files.keys() ?? [])].sort((a, b) => a.length - b.length);
  return new Map(shortestFirst.map((path) => [nameOf(path), path]));
}
