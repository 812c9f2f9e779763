import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { COMPILED, useCompiled } from './test/support/compiled.js';

const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);
const printing = files.filter((file) => file.endsWith('.browser.test.ts'));
const mocking = files.filter((file) => /^vi\.mock\(/m.test(readFileSync(file, 'utf8')));

const NODE_20 = process.versions.node.startsWith('20.');
const common = {
  env: { STATIK_CACHE: resolve('node_modules/.cache/statik-tests') },
  testTimeout: 180_000,
  hookTimeout: 240_000,
  setupFiles: ['test/support/seed.ts'],
  // As in bin/statik.js: room in the heap, and on Node 20 less eagerness to optimise.
  execArgv: [
    '--min-semi-space-size=64',
    '--max-semi-space-size=64',
    '--initial-old-space-size=512',
    ...(NODE_20 ? ['--interrupt-budget=700000'] : []),
  ],
};

/** The files share their worker's modules, loaded and optimised once. So no test may leave state in one. */
const sharing = (name, include, exclude) => ({
  plugins: [useCompiled],
  test: {
    ...common,
    name,
    include,
    exclude,
    isolate: false,
    server: { deps: { external: [new RegExp(`/\\${COMPILED}/`)] } },
  },
});

export default defineConfig({
  test: {
    globalSetup: ['test/support/run.js'],
    // By default one processor stays idle, which on two is half the machine.
    maxWorkers: Math.max(2, Math.min(6, availableParallelism() - 1)),
    projects: [
      sharing('plain', ['test/**/*.test.ts'], [...printing, ...mocking]),
      sharing('browser', printing, mocking),
      // Only Vite can replace a module.
      { test: { ...common, name: 'mocking', include: mocking } },
    ],
  },
});
