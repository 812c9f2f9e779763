import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claimName, exclusively } from '../../src/archive/claims.js';
import { diff } from '../../src/archive/diff.js';
import { successor } from '../../src/archive/history.js';
import { sha256 } from '../../src/archive/manifest.js';
import { verify } from '../../src/archive/verify.js';
import { Builder } from '../../src/build/build.js';
import { calculate, load } from '../../src/index.js';
import { folderWith } from '../support/cli.js';
import { archivedProject, edit, freeze, manifestOf, PROJECT, paperPrinter } from './support.js';

const listing = (folder) => readdirSync(join(folder, 'archiv')).sort();
const reportOf = (folder) => new Builder({ cache: false }).report(calculate(load(folder)));

test('a state holds the bytes of the input, and sums of everything', async () => {
  const bytes = Buffer.from(PROJECT.replaceAll('\n', '\r\n'), 'latin1');
  const state = join(await archivedProject(bytes), 'archiv', '0');
  expect(readFileSync(join(state, 'eingabe/projekt.yaml'))).toEqual(bytes);
  expect(manifestOf(state)).toMatchObject({
    format: 1,
    grund: 'Erstfassung',
    datum: '2026-03-01',
    browser: 'Paper/1',
    normen: expect.arrayContaining([expect.objectContaining({ ausgabe: 'DIN EN 1990:2010-12' })]),
    positionen: [{ pos: 'D1', seiten: 2 }, { pos: 'T1' }],
  });
  const sums = readFileSync(join(state, 'SHA256SUMS'), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('  '));
  for (const [sum, path] of sums) expect(sha256(readFileSync(join(state, path))), path).toBe(sum);
  expect(sums.map(([, path]) => path)).toEqual(expect.arrayContaining(['manifest.json', 'statik.pdf', 'LIESMICH.txt']));
});

test('indices follow a natural sequence', () => {
  const next = { 0: 'A', A: 'B', Z: 'AA', az: 'ba', 1: '2', R09: 'R10', '1.9': '1.10', 'A-': 'A', ZZZZZZZZ: 'A' };
  for (const [index, expected] of Object.entries(next)) expect(successor(index)).toBe(expected);
});

test('the index of the project is used while it is free, and is the one printed', async () => {
  const folder = await archivedProject(PROJECT.replace('titel: Haus', 'titel: Haus, index: C'));
  expect(await freeze(folder)).toMatchObject({ outcome: 'unchanged', index: 'C' });
  edit(folder, 'index: C', 'index: c');
  const printer = paperPrinter();
  expect(await freeze(folder, { printer })).toMatchObject({ outcome: 'archived', index: 'D' });
  expect(printer.jobs[0].index).toBe('D');
});

test('failed checks are archived only by force', async () => {
  const folder = folderWith({ 'projekt.yaml': PROJECT.replace('h: 22 cm', 'h: 10 cm') });
  expect((await freeze(folder)).outcome).toBe('refused');
  expect(existsSync(join(folder, 'archiv'))).toBe(false);
  await freeze(folder, { force: true });
  expect(manifestOf(join(folder, 'archiv/0')).erfuellt).toBe(false);
});

test('projects in one folder keep their states apart, also when archived at once', async () => {
  const folder = folderWith({ 'a.yaml': PROJECT, 'b.yaml': PROJECT.replace('5 kN/m}', '6 kN/m}') });
  const files = ['a.yaml', 'b.yaml'].map((name) => join(folder, name));
  const results = await Promise.all(files.map((file) => freeze(file)));
  expect(results.map(({ index }) => index)).toEqual(['0', '0']);
  expect(listing(folder)).toEqual(['0', expect.stringMatching(/^[ab]\.yaml$/)]);
  for (const file of files) expect(diff(file).geaendert).toBe(false);
});

test('two runs at once make one state', async () => {
  const folder = folderWith({ 'projekt.yaml': PROJECT });
  const results = await Promise.all([freeze(folder), freeze(folder)]);
  expect(results.map(({ outcome }) => outcome).sort()).toEqual(['archived', 'unchanged']);
  expect(listing(folder)).toEqual(['0']);
});

test('a save during printing does not get into the state', async () => {
  const folder = folderWith({ 'projekt.yaml': PROJECT });
  await freeze(folder, { printer: paperPrinter(() => edit(folder, 'h: 22', 'h: 24')) });
  expect(readFileSync(join(folder, 'archiv/0/eingabe/projekt.yaml'), 'utf8')).toBe(PROJECT);
  expect(verify(folder)).toEqual([{ index: '0', damage: [], deviations: [], refusals: [] }]);
});

test('what a killed run left is removed, the stage of a running one is not', async () => {
  const dead = spawnSync(process.execPath, ['-e', '']).pid;
  const live = claimName('entwurf');
  const left = [claimName('entwurf', dead), claimName('sperre', dead), live];
  const folder = folderWith({
    'projekt.yaml': PROJECT,
    ...Object.fromEntries(left.map((name) => [`archiv/${name}/manifest.json`, '{'])),
  });
  await freeze(folder);
  expect(listing(folder)).toEqual([live, '0']);
});

test('the lock of another machine holds until it is old', async () => {
  const root = folderWith();
  const lock = join(root, '.sperre-00000000-1-ab');
  mkdirSync(lock);
  await expect(exclusively(root, () => 1, 50)).rejects.toThrow('gesperrt');
  utimesSync(lock, 0, 0);
  expect(await exclusively(root, () => 1)).toBe(1);
  expect(readdirSync(root)).toEqual([]);
});

test('no archive is begun inside an archived state', async () => {
  await expect(freeze(join(await archivedProject(), 'archiv/0/eingabe'))).rejects.toThrow('archivierten Stand');
});

test('the full report carries the revisions, and an archived index only while it is that state', async () => {
  expect(reportOf(folderWith({ 'projekt.yaml': PROJECT })).markdown()).not.toContain('Änderungsverzeichnis');
  const folder = await archivedProject();
  expect(reportOf(folder).printJob().index).toBe('0');
  edit(folder, 'h: 22', 'h: 24');
  expect(reportOf(folder).printJob().index).toBe('A');
  expect(reportOf(folder).markdown()).toContain('| A | 01.03.2026 | Arbeitsstand');
  await freeze(folder, { reason: 'Decke | dicker' });
  const markdown = reportOf(folder).markdown();
  expect(markdown).toContain('| 0 | 01.03.2026 | Erstfassung |\n| A | 01.03.2026 | Decke \\| dicker |');
  expect(markdown).toBe(readFileSync(join(folder, 'archiv/A/statik.md'), 'utf8'));
});

test.each(['manifest.json', 'ergebnis.json'])('a damaged %s stops archiving, but no build', async (name) => {
  const folder = await archivedProject();
  writeFileSync(join(folder, 'archiv/0', name), '{');
  expect(reportOf(folder).markdown()).toContain('nicht lesbar');
  await expect(freeze(folder)).rejects.toThrow(name);
});
