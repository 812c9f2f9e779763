// Runs Vitest files without Vitest's workers: its own `expect`, and `describe`, `test` and `it` with `each` and `for`.
import { resolve } from 'node:path';
import { createContext, Script } from 'node:vm';
import { expect } from 'vitest';
import { Modules, requirePackage } from './modules.js';

let collected = [];

function withTables(declare) {
  const plain = (title, ...rest) =>
    declare(
      title,
      rest.find((argument) => typeof argument === 'function'),
    );
  const table =
    (spread) =>
    (rows) =>
    (title, ...rest) => {
      const body = rest.find((argument) => typeof argument === 'function');
      const lists = spread && rows.every(Array.isArray);
      for (const [index, row] of rows.entries()) {
        declare(`${title} (row ${index + 1})`, () => (lists ? body(...row) : body(row)));
      }
    };
  return Object.assign(plain, { each: table(true), for: table(false) });
}

const describe = withTables((_, body) => body());
const test = withTables((title, body) => {
  const run = () => {
    if (body() instanceof Promise) throw new TypeError('mutation tests must be synchronous');
  };
  collected.push({ title, run });
});

export const modules = new Modules({ vitest: { describe, expect, it: test, test } });

modules.load(resolve('test/support/seed.ts'));
const fc = requirePackage('fast-check');
// Any counterexample kills; shrinking it would only cost time.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true });

export function testsIn(file) {
  collected = [];
  modules.forget(file);
  modules.load(file);
  return collected;
}

/** Milliseconds of processor time, which a busy machine does not stretch. */
export function clock() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const context = createContext({});
const call = new Script('job()');

/** Whether the job throws, or is still running after `budget` milliseconds of processor time. */
export function fails(job, budget) {
  context.job = job;
  for (let timeout = Math.ceil(1.5 * budget); ; timeout *= 2) {
    const started = clock();
    try {
      call.runInContext(context, { timeout });
      return false;
    } catch (error) {
      if (error?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') return true;
      // An interrupted module is left half loaded.
      modules.forgetAll();
      if (clock() - started >= budget) return true;
    }
  }
}
