// Bundles the source into dist/, which starts faster than its many modules, and writes the library's types
// unless it is given --no-types.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { buildSync } from 'esbuild';

// Loading these from their many files would be a third of a short run.
const BUNDLED = ['commander', 'fastest-levenshtein', 'yaml', 'zod'];
const { dependencies, optionalDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function licenceOf(name) {
  const file = readdirSync(`node_modules/${name}`).find((each) => each.startsWith('LICENSE'));
  return readFileSync(`node_modules/${name}/${file}`, 'utf8');
}

const { outputFiles } = buildSync({
  write: false,
  // The last two are for the benchmark, which prints with the same browser.
  entryPoints: ['src/index.ts', 'src/cli/main.ts', 'src/pdf/browser.ts', 'src/pdf/find-browser.ts'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  // Commander is CommonJS and requires modules of Node's.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Less to parse at each start. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  platform: 'node',
  format: 'esm',
  target: 'node20',
});
rmSync('dist', { recursive: true, force: true });
for (const { path, contents } of outputFiles) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, contents);
}
writeFileSync('dist/LICENSES.txt', BUNDLED.map((name) => `${name}\n\n${licenceOf(name)}`).join('\n\n'));
if (!process.argv.includes('--no-types')) {
  const types = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly', '--noCheck'], {
    stdio: 'inherit',
  });
  process.exitCode = types.status ?? 1;
}
