import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { calculate, parseProject } from '../../src/index.js';
import { openPrinter } from '../../src/pdf/index.js';
import { Report } from '../../src/report/report.js';
import { folderWith, statik } from '../support/cli.js';
import { projectText } from '../support/project.js';

const beams = (load, particulars = 'titel: Test, datum: 1.2.2027') =>
  projectText(
    [1, load, 3].map((q) => `typ: traeger, felder: [4 m], lasten: [{einwirkung: G, q: ${q} kN/m}]`),
    undefined,
    particulars,
  );

test('the PDF is the same without the cache, with it, and with a damaged one', () => {
  const folder = folderWith({ 'a.yaml': beams(2) });
  const cache = join(folder, 'cache');
  const build = (...flags) => {
    expect(statik(folder, ['build', 'a.yaml', ...flags], { STATIK_CACHE: cache }).status).toBe(0);
    return Buffer.concat(['pdf', 'html'].map((ending) => readFileSync(join(folder, `output/a/statik.${ending}`))));
  };
  build();
  writeFileSync(join(folder, 'a.yaml'), beams(5));
  const [partly, plain] = [build(), build('--no-cache')];
  expect(partly.equals(plain)).toBe(true);
  for (const [index, name] of readdirSync(cache).entries()) {
    const file = join(cache, name);
    if (index % 2) truncateSync(file, 40);
    else writeFileSync(file, readFileSync(file).fill(7, 100, 110));
  }
  expect(build().equals(plain)).toBe(true);
});

test('only what shapes a page has it printed again', async () => {
  const entries = new Map();
  const printer = await openPrinter({
    store: { get: (key) => entries.get(key.join()), put: (key, value) => entries.set(key.join(), value) },
  });
  const printed = async (text, restyle = '') => {
    const [before, job] = [new Set(entries.keys()), new Report(calculate(parseProject(text))).printJob()];
    await printer.print({ ...job, css: job.css + restyle });
    return [...entries.keys()]
      .filter((key) => !before.has(key))
      .flatMap((key) => /<h2 id="pos-(\w+)"/.exec(key)?.[1] ?? [])
      .sort();
  };
  try {
    expect(await printed(beams(2))).toEqual(['p1', 'p2', 'p3']);
    expect(await printed(beams(5))).toEqual(['p2']);
    expect(await printed(beams(5, 'titel: Test, datum: 3.4.2027, index: B'))).toEqual([]);
    expect(await printed(beams(5, 'titel: Anders'))).toEqual(['p1', 'p2', 'p3']);
    expect(await printed(beams(5), 'h2 { color: #333 }')).toEqual(['p1', 'p2', 'p3']);
  } finally {
    await printer.close();
  }
});
