import { spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { BIN, folderWith, statik } from '../support/cli.js';
import { readPdf } from '../support/pdf.js';
import { edit, freeze, PROJECT } from './support.js';

test('from the first state to the Nachtrag', async () => {
  const folder = folderWith({ 'projekt.yaml': PROJECT });
  const run = (...args) => statik(folder, [...args, '.']);
  const pagesOf = async (path) => (await readPdf(readFileSync(join(folder, path)))).pages;
  expect(run('diff')).toMatchObject({ status: 2, stderr: expect.stringContaining('kein Stand archiviert') });
  expect(run('archive').status).toBe(0);
  expect(run('archive')).toMatchObject({ status: 0, stderr: expect.stringContaining('Keine Änderung') });
  const first = await pagesOf('archiv/0/statik.pdf');
  const count = (pages, pos) => pages.filter(({ label }) => label.startsWith(`${pos}-`)).length;
  expect(first[2].text).toContain('Index 0');

  edit(folder, '2,00 kN', '2,10 kN');
  edit(folder, 'T1', 'T2');
  expect(run('diff').stdout).toMatch(/lasten\[2\]\.q +2,00 kN\/m² → 2,10 kN\/m²/);
  expect(JSON.parse(run('diff', '--json', '--gegen', '0').stdout)).toMatchObject({ gegen: '0', geaendert: true });
  expect(run('diff', '--gegen', 'X')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Archiviert sind: 0'),
  });
  expect(run('nachtrag', '--out', 'out', '--grund', 'Neue Nutzung').status).toBe(0);
  const pages = await pagesOf('out/nachtrag-1.pdf');
  expect(pages[0].text).toContain('1. Nachtrag');
  for (const { text } of pages.slice(1)) expect(text).toContain('Index A');
  expect(count(pages, 'D1')).toBe(count(first, 'D1'));
  expect(pages[1].text).toContain(`D1-1 bis D1-${count(pages, 'D1')} – –`);
  expect(pages[1].text).toMatch(new RegExp(`– (T2-1 bis )?T2-${count(pages, 'T2')} –`));
  expect(pages[1].text).toMatch(new RegExp(`– – (T1-1 bis )?T1-${count(first, 'T1')}`));
  expect(count(pages, 'T1')).toBe(0);

  edit(folder, 'h: 22', 'h: 10');
  expect(run('archive')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') });
  expect(run('verify').status).toBe(0);
  appendFileSync(join(folder, 'archiv/0/statik.pdf'), 'x');
  expect(run('verify')).toMatchObject({ status: 1, stderr: expect.stringContaining('statik.pdf') });
});

test('a run that is killed at the last moment leaves no state, and hinders no other', async () => {
  const folder = folderWith({
    'projekt.yaml': PROJECT,
    'die.mjs': `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const rename = fs.renameSync;
      fs.renameSync = (from, to) => (from.includes('.entwurf') ? process.kill(process.pid, 'SIGKILL') : rename(from, to));
      syncBuiltinESMExports();`,
  });
  spawnSync(process.execPath, ['--import', pathToFileURL(join(folder, 'die.mjs')).href, BIN, 'archive', folder]);
  const names = () => readdirSync(join(folder, 'archiv')).map((name) => name.split('-')[0]);
  expect(names().sort()).toEqual(['.entwurf', '.sperre']);
  expect((await freeze(folder)).index).toBe('0');
  expect(names()).toEqual(['0']);
});
