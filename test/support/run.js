// What a run of the tests needs once: the compiled source, and a folder for all that tests write.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMPILED, compile } from './compiled.js';

export default async function setup() {
  await compile();
  const folder = mkdtempSync(join(tmpdir(), 'statik-test-'));
  process.env.STATIK_TEST_FOLDER = folder;
  return () => {
    for (const each of [folder, COMPILED]) rmSync(each, { recursive: true, force: true });
  };
}
