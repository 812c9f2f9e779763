import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { useCompiled } from './test/support/compiled.js';

const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);
const printing = files.filter((file) => file.endsWith('.browser.test.ts'));

// The workers keep every processor busy, so whatever V8 does in the background is taken from them.
const HEAP = [
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  '--initial-old-space-size=512',
  '--single-threaded-gc',
];
const LESS_OPTIMISING = ['--interrupt-budget=700000', '--no-turbo-inlining', '--no-flush-bytecode'];

const common = {
  env: { STATIK_CACHE: resolve('node_modules/.cache/statik-tests') },
  testTimeout: 180_000,
  hookTimeout: 240_000,
  setupFiles: ['test/support/seed.ts'],
  execArgv: [...HEAP, ...(process.versions.node.startsWith('20.') ? LESS_OPTIMISING : [])],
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
    server: { deps: { external: [/\/\.compiled\//] } },
  },
});

export default defineConfig({
  test: {
    // The source is compiled once, so a run that went on watching would test old code.
    watch: false,
    globalSetup: ['test/support/run.js'],
    // By default one processor stays idle, which on two is half the machine.
    maxWorkers: Math.max(2, Math.min(6, availableParallelism() - 1)),
    projects: [sharing('plain', ['test/**/*.test.ts'], printing), sharing('browser', printing, [])],
  },
});
