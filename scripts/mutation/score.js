// Tries the mutants of the given files, and prints the survivors and the score.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { coverage } from './coverage.js';
import { mutantsOf } from './mutants.js';
import { survivors } from './trial.js';

const LAYERS = ['codes', 'effects'];
const REQUIRED = 90;

function filesIn(paths, ending) {
  const all = paths.flatMap((path) =>
    statSync(path).isDirectory() ? readdirSync(path, { recursive: true }).map((name) => join(path, name)) : [path],
  );
  return [...new Set(all.filter((file) => file.endsWith(ending)).map((file) => resolve(file)))].sort();
}

function layersIn(folder) {
  return LAYERS.map((layer) => join(folder, layer)).filter((path) => existsSync(path));
}

function describeSurvivor(source, { file, start, end, text, reached }) {
  const lines = source.slice(0, start).split('\n');
  const before = lines.at(-1).trimStart().slice(-40);
  const after = source.slice(end).split('\n', 1)[0].slice(0, 30);
  const change = `«${source.slice(start, end).replace(/\s+/g, ' ')} → ${text}»`;
  return `${relative('.', file)}:${lines.length}  ${before}${change}${after}${reached ? '' : '  (not reached)'}`;
}

function printScore(name, results) {
  const all = results.reduce((sum, { mutants }) => sum + mutants, 0);
  const killed = results.reduce((sum, result) => sum + result.killed, 0);
  const percent = Math.floor((1000 * killed) / all) / 10;
  console.log(`${name.padEnd(28)}${`${killed} of ${all}`.padStart(14)} killed ${percent.toFixed(1).padStart(6)} %`);
  return percent;
}

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const paths = process.argv.length > 2 ? process.argv.slice(2) : layersIn('src');
for (const path of paths) if (!existsSync(path)) refuse(`${path} does not exist.`);
const targets = filesIn(paths, '.ts')
  .map((file) => {
    const source = readFileSync(file, 'utf8');
    return { file, source, mutants: mutantsOf(file, source) };
  })
  .filter(({ mutants }) => mutants.length > 0);
if (targets.length === 0) refuse(`There is nothing to mutate in ${paths.join(', ')}.`);

const reaching = await coverage(targets, filesIn(layersIn('test'), '.test.ts')).catch((error) =>
  refuse(`${error.message}\n${error.cause?.stack ?? ''}`),
);
const results = [];
for (const target of targets) {
  const alive = await survivors(target, reaching);
  for (const mutant of alive.sort((a, b) => a.start - b.start)) console.log(describeSurvivor(target.source, mutant));
  const mutants = target.mutants.length;
  results.push({ folder: relative('.', dirname(target.file)), mutants, killed: mutants - alive.length });
}

console.log();
for (const name of new Set(results.map(({ folder }) => folder))) {
  printScore(
    name,
    results.filter(({ folder }) => folder === name),
  );
}
if (printScore('in all', results) < REQUIRED) process.exitCode = 1;
