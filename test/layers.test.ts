import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** A layer imports only from those before it. Layers in one row know nothing of each other. */
const LAYERS = [
  ['calc'],
  ['mechanics'],
  ['codes'],
  ['input'],
  ['record'],
  ['loads'],
  ['effects'],
  ['systems', 'design'],
  ['positions'],
  ['project'],
  ['report'],
  ['pdf'],
  ['output'],
  ['archive'],
  ['build'],
  ['watch'],
  ['cli', 'index.ts'],
];

const files = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll('\\', '/'));
const texts = new Map(files.map((file) => [file, readFileSync(`src/${file}`, 'utf8')]));
const importsOf = (file) =>
  [...texts.get(file).matchAll(/(?:from |import\()'(\.[^']*)\.js'/g)].map(([, path]) =>
    posix.join(posix.dirname(file), `${path}.ts`),
  );
const imports = files.flatMap((from) => importsOf(from).map((to) => ({ from, to })));
const breaches = (forbidden) =>
  imports.filter(({ from, to }) => forbidden(from, to)).map(({ from, to }) => `${from} → ${to}`);
const layerOf = (file) => file.split('/')[0];
const rankOf = (file) => LAYERS.findIndex((row) => row.includes(layerOf(file)));
const typeOf = (file) => /^positions\/\w+\/(\w+)\//.exec(file)?.[1];

test('imports point at earlier layers', () => {
  expect(files.filter((file) => rankOf(file) < 0)).toEqual([]);
  expect(breaches((from, to) => layerOf(from) !== layerOf(to) && rankOf(to) >= rankOf(from))).toEqual([]);
});

test('only the registry imports a type', () => {
  expect(breaches((from, to) => typeOf(to) && typeOf(to) !== typeOf(from) && from !== 'positions/registry.ts')).toEqual(
    [],
  );
});

test('a design reaches no other position', () => {
  const links = /^loads\/(calculation|context|read|transfer|outlets)\.ts/;
  expect(breaches((from, to) => layerOf(from) === 'design' && links.test(to))).toEqual([]);
});

test('a system knows no material', () => {
  const material = /^codes\/(en199[2-7]\/|annex\/(concrete|steel|timber|masonry|soil))/;
  expect(breaches((from, to) => layerOf(from) === 'systems' && material.test(to))).toEqual([]);
});

test('a type cites no rule of a material or the soil', () => {
  expect(
    files.filter((file) => layerOf(file) === 'positions' && /\b(EC[2-7]|DIN_?1054)\w*\(/.test(texts.get(file))),
  ).toEqual([]);
});

test('nothing of unknown type passes from loads to types', () => {
  const inner = files.filter((file) => rankOf(file) >= rankOf('loads') && rankOf(file) <= rankOf('positions'));
  expect(inner.filter((file) => /(: |<|, |as |=> )unknown\b(?!\()/.test(texts.get(file)))).toEqual([]);
});

test('no file imports itself, however indirectly', () => {
  const [done, cycles] = [new Set(), []];
  const visit = (file, chain) => {
    if (chain.includes(file)) cycles.push([...chain.slice(chain.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...chain, file]);
      done.add(file);
    }
  };
  for (const file of files) visit(file, []);
  expect(cycles).toEqual([]);
});

test('the types are at most a quarter of the source', () => {
  const lines = (among) => among.reduce((all, file) => all + texts.get(file).split('\n').length, 0);
  expect(lines(files.filter((file) => layerOf(file) === 'positions')) / lines(files)).toBeLessThanOrEqual(0.25);
});
