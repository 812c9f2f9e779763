import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { BIN, folderWith } from '../support/cli.js';
import { contents, OLD } from './support.js';

describe.runIf(process.platform === 'linux')('a build that is stopped while it prints', () => {
  /** The processes that have this test's own temporary folder in their command line: its browser. */
  const browsers = (folder) =>
    fs.readdirSync('/proc').filter((pid) => {
      try {
        return (
          /^\d+$/.test(pid) && fs.readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes(`--user-data-dir=${folder}`)
        );
      } catch {
        return false;
      }
    });

  test.each([
    ['by Ctrl-C', (child) => child.kill('SIGINT'), 130, /Abgebrochen/],
    ['by a crash of its browser', (_, pids) => pids.map((pid) => process.kill(Number(pid), 'SIGKILL')), 3, /Browser/],
  ])('%s says so and leaves nothing behind', async (_, stop, status, message) => {
    const [out, temp] = [folderWith(OLD), folderWith()];
    const env = { ...process.env, TMPDIR: temp, STATIK_CACHE: join(temp, 'cache') };
    const child = spawn(process.execPath, [BIN, 'build', resolve('projects/gebrauchstauglichkeit'), '--out', out], {
      env,
    });
    let said = '';
    child.stderr.on('data', (data) => {
      said += data;
    });
    const ended = once(child, 'close');
    await vi.waitUntil(() => fs.existsSync(env.STATIK_CACHE) && browsers(temp).length > 0, {
      timeout: 60_000,
      interval: 10,
    });
    stop(child, browsers(temp).slice(0, 1));
    expect(await ended).toEqual([status, null]);
    expect(said).toMatch(message);
    expect(said).not.toMatch(/^\s+at /m);
    expect(contents(out)).toEqual(OLD);
    await vi.waitUntil(() => browsers(temp).length === 0, { timeout: 10_000 });
  });
});
