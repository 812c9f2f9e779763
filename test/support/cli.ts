import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { vi } from 'vitest';
import { main } from '../../src/cli/main.js';

export const BIN = resolve('bin/statik.js');

/** A folder with the given files that is removed after the tests. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(process.env.STATIK_TEST_FOLDER, 'f'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs the built command line. */
export function statik(cwd, args, env = {}) {
  return spawnSync(process.execPath, [BIN, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
}

/** Runs the command line in this process, which spares the start of another. For what needs no process of its own. */
export async function statikHere(cwd, args) {
  const said = { stdout: '', stderr: '' };
  const spies = ['stdout', 'stderr'].map((stream) =>
    vi.spyOn(process[stream], 'write').mockImplementation((text) => {
      said[stream] += text;
      return true;
    }),
  );
  // Signals and a closed pipe stay the test runner's business.
  spies.push(...[process, process.stdout].map((emitter) => vi.spyOn(emitter, 'on').mockReturnThis()));
  const before = process.cwd();
  process.chdir(cwd);
  try {
    const status = await main(args);
    return { status, ...said };
  } finally {
    process.chdir(before);
    for (const spy of spies) spy.mockRestore();
  }
}
