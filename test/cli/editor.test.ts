import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parseDocument } from 'yaml';
import { commentedSample } from '../../src/cli/neu.js';
import { calculate, parseProject, resultOf } from '../../src/index.js';
import { TYPES } from '../../src/positions/registry.js';
import { editorSchema } from '../../src/project/editor-schema.js';
import { folderWith, statikHere } from '../support/cli.js';
import { projectText } from '../support/project.js';
import { SAMPLES, sampleProject, starterWith } from '../support/samples.js';

// Optimising the validator would take longer than all the validating.
const validate = new Ajv({ strictTypes: false, inlineRefs: false, code: { optimize: false } }).compile(editorSchema());

/** What an editor that reads plain YAML would mark. */
function marks(text) {
  const document = parseDocument(text);
  const errors = document.errors.map(({ message }) => message);
  return validate(document.toJS())
    ? errors
    : [...errors, ...validate.errors.map((e) => `${e.instancePath} ${e.message}`)];
}

describe('the JSON Schema', () => {
  const files = [
    'templates/muster.yaml',
    ...readdirSync('projects').map((name) => `projects/${name}/projekt.yaml`),
    ...readdirSync('test/cases').flatMap((name) => (name.endsWith('.yaml') ? `test/cases/${name}` : [])),
  ];

  test.each(files)('takes %s', (file) => expect(marks(readFileSync(file, 'utf8'))).toEqual([]));
  test.each(SAMPLES)('takes the sample of %s', (type) => expect(marks(sampleProject(type).text)).toEqual([]));

  test('takes a word in another spelling', () => {
    expect(marks(projectText('typ: Träger, felder: [4,50 m], lager: {A: Eingespannt}, lasten: []'))).toEqual([]);
  });

  test.each([
    'typ: dach',
    'typ: traeger, feldr: [4 m]',
    'typ: traeger, felder: 4 m',
    'typ: traeger, felder: [lang]',
    'typ: traeger, lager: {A: fest}',
    'typ: traeger, lasten: [{einwirkung: G, p: 5 kN/m}]',
    'titel: ohne Typ',
  ])('marks {%s}', (position) => expect(marks(projectText(position))).not.toEqual([]));
});

test.each(TYPES)('the commented position of $name can be pasted, and gives what its sample gives', (type) => {
  const result = ({ text, file }) => resultOf(calculate(parseProject(text, file)));
  const commented = commentedSample(type);
  expect(result(starterWith(commented))).toEqual(result(sampleProject(type.name)));
  for (const key of Object.keys(type.fields())) expect(commented).toMatch(new RegExp(`^ +(# )?${key}:`, 'm'));
});

test('init wires the project to the schema that `schema` writes; `neu` names the nearest type', async () => {
  const folder = folderWith();
  expect((await statikHere(folder, ['init', 'Haus Süd'])).status).toBe(0);
  const [, wired] = /\$schema=(.*)/.exec(readFileSync(join(folder, 'Haus Süd/projekt.yaml'), 'utf8'));
  expect(readFileSync(join(folder, 'Haus Süd', wired), 'utf8')).toBe((await statikHere(folder, ['schema'])).stdout);
  expect((await statikHere(folder, ['schema', '--out', 'Haus Süd/projekt.yaml'])).status).toBe(2);
  expect((await statikHere(folder, ['schema', '--out', 'a/b.json'])).status).toBe(0);
  expect(existsSync(join(folder, 'a/b.json'))).toBe(true);
  expect((await statikHere(folder, ['neu', 'Träger'])).stdout).toMatch(/typ: traeger/);
  expect(await statikHere(folder, ['neu', 'traegr'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/„traeger“/),
  });
});

test('without a browser, Markdown and HTML are written and the message says what to install', async () => {
  const folder = folderWith({ 'a.yaml': readFileSync('templates/muster.yaml'), 'aus/statik.pdf': 'alt' });
  const { status, stderr } = await statikHere(folder, ['build', 'a.yaml', '--out', 'aus', '--browser', 'keiner']);
  expect(status).toBe(3);
  expect(stderr).toMatch(/statik\.pdf stammt von einem früheren Lauf[\s\S]*Chromium installieren/);
  expect(readFileSync(join(folder, 'aus/statik.pdf'), 'utf8')).toBe('alt');
  expect(['md', 'html'].every((kind) => existsSync(join(folder, `aus/statik.${kind}`)))).toBe(true);
});
