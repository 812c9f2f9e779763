// npm run mutation -- [source files or folders]
//
// Puts one slip after another into the source and reports those that the tests let through. Stryker is not used because
// it changes neither numbers nor the formulas in expr`…`, and these are what a rule consists of.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'statik-mutation-'));
const journal = join(folder, 'journal');
writeFileSync(journal, '');

// A mutant that fills the memory ends its process. The journal then counts it as killed, and a new process goes on.
const words = ['--max-old-space-size=1500', join(import.meta.dirname, 'score.js'), ...process.argv.slice(2)];
for (let before = -1; statSync(journal).size > before; ) {
  before = statSync(journal).size;
  const run = spawnSync(process.execPath, words, { encoding: 'utf8', env: { ...process.env, JOURNAL: journal } });
  const crashed = run.status === null || run.status > 2;
  process.exitCode = crashed ? 2 : run.status;
  if (crashed && statSync(journal).size > before) continue;
  process.stdout.write(run.stdout);
  process.stderr.write(run.stderr);
  break;
}
rmSync(folder, { recursive: true });
