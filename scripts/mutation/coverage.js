// Runs the unmutated tests, which must pass, and notes which of them reach each site.
import { relative } from 'node:path';
import { transpile } from './modules.js';
import { probed } from './mutants.js';
import { clock, modules, testsIn } from './suite.js';

function passing(file, title, job) {
  try {
    return job();
  } catch (cause) {
    throw new Error(`${relative('.', file)} fails without any mutant: ${title}`, { cause });
  }
}

/**
 * Per test file that reaches a site: the time it takes, the sites reached while it loads, and those reached by each
 * test. What is reached while loading, such as a table, can change any test of the file.
 */
export async function coverage(targets, testFiles) {
  for (const { file, source, mutants } of targets) {
    modules.replace(file, await transpile(file, `globalThis.reached('');${probed(source, mutants)}`));
  }
  let sites;
  globalThis.reached = (id) => sites.add(id);
  const reaching = testFiles.flatMap((file) => {
    for (const target of targets) modules.forget(target.file);
    const started = clock();
    const loading = new Set();
    sites = loading;
    const tests = passing(file, 'loading it', () => testsIn(file));
    if (loading.size === 0) return [];
    // Last first: a test that needs an earlier one would fail when it runs alone, and kill without merit.
    const byTest = tests.toReversed().map(({ title, run }) => {
      sites = new Set();
      passing(file, title, run);
      return sites;
    });
    return [{ file, loading, byTest: byTest.reverse(), time: clock() - started }];
  });
  for (const { file } of targets) modules.restore(file);
  return reaching;
}
