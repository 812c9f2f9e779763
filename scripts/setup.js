// Makes a fresh clone ready: installs the dependencies if they are missing or outdated, and builds.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installed = changed('node_modules/.package-lock.json') >= changed('package-lock.json') - 60_000;
// Installing runs the build, as the package's `prepare` script.
const run = installed
  ? spawnSync(process.execPath, ['scripts/build.js', ...process.argv.slice(2)], { stdio: 'inherit' })
  : spawnSync('npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit', shell: true });
process.exitCode = run.status ?? 1;
