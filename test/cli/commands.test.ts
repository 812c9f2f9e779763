import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, statik, statikHere } from '../support/cli.js';
import { projectText } from '../support/project.js';

const WEAK = projectText(
  'typ: stahlbetonplatte, felder: [6 m], h: 20 cm, beton: C25/30, exposition: XC1, bewehrung: R188, lasten: []',
);

test('a failed check gives status 1, and the report is written all the same', () => {
  const folder = folderWith({ 'a.yaml': WEAK });
  expect(statik(folder, ['check', 'a.yaml'])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Biegung, Feld 1 .* NICHT ERFÜLLT/),
  });
  expect(statik(folder, ['build', 'a.yaml', '--format', 'md', '--out', 'x']).status).toBe(1);
  expect(readFileSync(join(folder, 'x', 'statik.md'), 'utf8')).toMatch(/Nachweis nicht erfüllt.*Mehr Zugbewehrung/s);
});

test('bad input gives status 2 and leaves the earlier output alone', async () => {
  const folder = folderWith({ 'a.yaml': WEAK });
  await statikHere(folder, ['build', 'a.yaml', '--format', 'html']);
  const before = readFileSync(join(folder, 'output/a/statik.html'));
  writeFileSync(join(folder, 'a.yaml'), WEAK.replace('20 cm', '20'));
  const run = await statikHere(folder, ['build', 'a.yaml', '--format', 'html']);
  expect(run).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(/^a\.yaml:\d+:\d+: Fehler/) });
  expect(readFileSync(join(folder, 'output/a/statik.html')).equals(before)).toBe(true);
});

test.each([
  [['rechne'], 2, /Den Befehl „rechne“ gibt es nicht/],
  [['check'], 2, /„Projekt“ fehlt/],
  [['check', 'fehlt'], 2, /gibt es nicht/],
  [['build', 'a.yaml', '--format', 'docx'], 2, /md, html, pdf/],
  [['build', 'a.yaml', '--browser', 'kein-browser'], 3, /kein-browser/],
  [['build', 'a.yaml', '--format', 'md', '--out', 'a.yaml/x'], 3, /lässt sich nicht schreiben/],
])('%j ends with status %d in German', async (args, status, message) => {
  const run = await statikHere(folderWith({ 'a.yaml': WEAK }), args);
  expect(run).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(run.stderr).not.toMatch(/^\s+at |error:/m);
});
