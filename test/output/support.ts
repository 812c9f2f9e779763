import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const OLD = { 'statik.md': 'alt', 'bilder/alt.svg': 'alt', 'statik.pdf': 'alt' };

export function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map(({ parentPath, name }) => join(parentPath, name));
  return Object.fromEntries(
    paths.map((path) => [path.slice(folder.length + 1).replaceAll('\\', '/'), readFileSync(path, 'utf8')]),
  );
}
