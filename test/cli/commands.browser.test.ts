import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, statik } from '../support/cli.js';

test('init, check and build lead to a report', () => {
  const folder = folderWith();
  expect(statik(folder, ['init', 'haus']).status).toBe(0);
  expect(statik(folder, ['init', 'haus'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/schon ein Projekt/),
  });
  expect(statik(folder, ['check', 'haus'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/D1 .* erfüllt/),
  });
  expect(statik(folder, ['build', 'haus']).status).toBe(0);
  const out = join(folder, 'output', 'haus');
  expect(readdirSync(out).sort()).toEqual([
    'ergebnis.json',
    'statik-abbildungen',
    'statik.html',
    'statik.md',
    'statik.pdf',
  ]);
  expect(readFileSync(join(out, 'ergebnis.json'), 'utf8')).toBe(statik(folder, ['check', 'haus', '--json']).stdout);
  const pictures = [...readFileSync(join(out, 'statik.md'), 'utf8').matchAll(/!\[.*\]\((.*)\)/g)].map(
    ([, path]) => path,
  );
  expect(pictures.length).toBeGreaterThan(3);
  expect(pictures.filter((path) => !existsSync(join(out, path)))).toEqual([]);
});
