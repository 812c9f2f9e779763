// Vite turns each use of an import into the call of a getter, which makes the calculation several times slower. So the
// source is compiled before a run, and the tests' imports of it are left to Node.
import { readdirSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const SOURCE = resolve('src');
/** A folder for each run, since several may go on at once. */
export const COMPILED = join('.compiled', String(process.pid));

const urlOf = (path) => JSON.stringify(pathToFileURL(path));

/** A module finds the package's files from where its source lies, and takes the build of `yaml` that is bundled. */
const asShipped = {
  name: 'as-shipped',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      loader: 'ts',
      contents: (await readFile(path, 'utf8'))
        .replaceAll('import.meta.url', urlOf(path))
        .replace("from 'yaml'", `from ${urlOf('node_modules/yaml/browser/index.js')}`),
    })),
};

export async function compile() {
  rmSync(COMPILED, { recursive: true, force: true });
  await build({
    entryPoints: readdirSync(SOURCE, { recursive: true }).flatMap((file) =>
      file.endsWith('.ts') ? join(SOURCE, file) : [],
    ),
    outdir: COMPILED,
    outbase: SOURCE,
    format: 'esm',
    target: 'node20',
    sourcemap: true,
    sourcesContent: false,
    plugins: [asShipped],
  });
}

/** The plugin for Vite that points imports of the source at its compiled form. */
export const useCompiled = {
  name: 'use-compiled',
  enforce: 'pre',
  resolveId(name, importer) {
    const path = importer && name.startsWith('.') ? resolve(dirname(importer), name) : '';
    if (path.startsWith(SOURCE + sep)) return resolve(COMPILED, relative(SOURCE, path)).replaceAll(sep, '/');
  },
};
