// Tries the mutants of one file against the tests that reach them.
import { appendFileSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { transpile } from './modules.js';
import { mutated } from './mutants.js';
import { fails, modules, testsIn } from './suite.js';

/** A mutant that takes four times as long as the sound code, and half a second more, is taken to loop for ever. */
const budget = (time) => 500 + 4 * time;

/** What earlier processes found. A mutant is entered before it is tried, and once more if it survives. */
const journal = new Set(readFileSync(process.env.JOURNAL, 'utf8').split('\n'));
const note = (entry) => appendFileSync(process.env.JOURNAL, `${entry}\n`);

function mirrors(testFile, file) {
  return relative('test', testFile).replace(/\.test\.ts$/, '.ts') === relative('src', file);
}

function kills({ file, loading, byTest, time }, id) {
  const job = () => {
    for (const [index, { run }] of testsIn(file).entries()) if (loading.has(id) || byTest[index].has(id)) run();
  };
  return fails(job, budget(time));
}

/** The mutants that no test kills; `reached` is false on those that none runs. */
export async function survivors({ file, source, mutants }, reaching) {
  const likeliestFirst = reaching.toSorted((a, b) => mirrors(b.file, file) - mirrors(a.file, file) || a.time - b.time);
  const trials = await Promise.all(
    mutants.map(async (mutant) => {
      const { id } = mutant.site;
      const suites = likeliestFirst.filter(({ loading, byTest }) => [loading, ...byTest].some((set) => set.has(id)));
      return { mutant, suites, code: suites.length > 0 && (await transpile(file, mutated(source, mutant))) };
    }),
  );
  const alive = trials.filter(({ mutant, suites, code }) => {
    const name = JSON.stringify([file, mutant.start, mutant.end, mutant.text]);
    if (journal.has(name)) return journal.has(`${name} survives`);
    note(name);
    if (code) modules.replace(file, code);
    const survives = !suites.some((suite) => kills(suite, mutant.site.id));
    if (survives) note(`${name} survives`);
    return survives;
  });
  modules.restore(file);
  // The store of parsed formulas would keep those of every mutant.
  modules.forgetAll();
  return alive.map(({ mutant, suites }) => ({ ...mutant, reached: suites.length > 0 }));
}
