import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DiskStore } from '../../src/build/cache.js';
import { calculate, parseProject } from '../../src/index.js';
import { folderWith } from '../support/cli.js';
import { projectText } from '../support/project.js';

const beams = (load, particulars = 'titel: Test, datum: 1.2.2027') =>
  projectText(
    [1, load, 3].map((q) => `typ: traeger, felder: [4 m], lasten: [{einwirkung: G, q: ${q} kN/m}]`),
    undefined,
    particulars,
  );

test('the cache stays within its size and drops what was used longest ago', () => {
  const folder = folderWith({ 'fremd.txt': 'bleibt' });
  const store = new DiskStore(folder, 10_000);
  for (let index = 0; index < 40; index += 1) {
    for (const name of readdirSync(folder))
      utimesSync(join(folder, name), new Date(), new Date(statSync(join(folder, name)).mtimeMs - 10_000));
    store.get(['0']);
    store.put([String(index)], new Uint8Array(700));
    expect(readdirSync(folder).reduce((size, name) => size + statSync(join(folder, name)).size, 0)).toBeLessThanOrEqual(
      10_010,
    );
  }
  expect(['0', '1', '39'].map((key) => store.get([key])?.length)).toEqual([700, undefined, 700]);
  expect(readdirSync(folder)).toContain('fremd.txt');
});

test('a cache that cannot be written is done without', () => {
  const store = new DiskStore(join(folderWith({ datei: '' }), 'datei', 'cache'));
  store.put(['a'], new Uint8Array(1));
  expect(store.get(['a'])).toBeUndefined();
});

test('a second calculation takes over only what has not changed', () => {
  const first = calculate(parseProject(beams(2)));
  const kept = (text) =>
    calculate(parseProject(text), first).positions.map(
      ({ calculation }, index) => calculation === first.positions[index].calculation,
    );
  expect(kept(beams(5))).toEqual([true, false, true]);
  expect(kept(beams(2).replace('G: {art: ständig}', 'G: {art: schnee}'))).toEqual([false, false, false]);
});
