import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { build, calculate, load, nachtrag, render, verify } from '../../src/index.js';
import { BUILT_IN_FILES, builtInText } from '../../src/report/template-files.js';
import { WatchSession } from '../../src/watch/session.js';
import { edit, freeze, paperPrinter } from '../archive/support.js';
import { folderWith, statik } from '../support/cli.js';
import { projectText } from '../support/project.js';

const BEAMS = [5, 7].map((q) => `typ: traeger, felder: [4 m], lasten: [{einwirkung: G, q: ${q} kN/m}]`);
const OURS = builtInText('typen/traeger.hbs');
const NEXT_LINE = OURS.split('\n').length;
/** It fails at its very end, when every line, heading and figure has been asked for. */
const STALE = `Eigener Anfang\n${OURS}{{entfallen}}`;

function projectWith(templates, positions = BEAMS) {
  return folderWith({
    'projekt.yaml': projectText(positions, undefined, 'titel: Test, datum: 1.2.2027, buero: buero'),
    'buero/buero.css': '',
    ...Object.fromEntries(Object.entries(templates).map(([name, text]) => [`buero/${name}.hbs`, text])),
  });
}

function rendered(templates, positions?) {
  const folder = projectWith(templates, positions);
  const { warnings, ...report } = render(calculate(load(folder)));
  const named = ({ file }) => relative(join(folder, 'buero'), file).replaceAll('\\', '/');
  return { report, warnings: warnings.map((each) => ({ ...each, file: named(each) })) };
}

const plain = rendered({}).report;

test.each([
  [['typen/traeger'], 'typen/traeger'],
  [['general/typen/traeger'], 'general/typen/traeger'],
  [['general/typen/traeger', 'typen/traeger'], 'general/typen/traeger'],
  [['alt/typen/traeger', 'typen/traeger'], 'typen/traeger'],
])('of the copies %j, %s is used and any other is named', (paths, used) => {
  const { report, warnings } = rendered(Object.fromEntries(paths.map((path) => [path, `Aus ${path}.\n\n${OURS}`])));
  expect(report.markdown.match(/^Aus \S+$/gm)).toEqual([`Aus ${used}.`, `Aus ${used}.`]);
  expect(warnings.map(({ file }) => file)).toEqual(paths.flatMap((path) => (path === used ? [] : `${path}.hbs`)));
});

test('unchanged copies of all templates print what ours print', () => {
  const names = [...BUILT_IN_FILES.keys()].filter((name) => name.endsWith('.hbs'));
  const copies = Object.fromEntries(names.map((name) => [name.slice(0, -4), builtInText(name)]));
  const positions = ['typ: stahlbetonplatte, felder: [4 m], h: 20 cm, beton: C25/30, exposition: XC1, lasten: []'];
  expect(rendered(copies, positions)).toEqual(rendered({}, positions));
});

describe('a copy that cannot be filled', () => {
  test('leaves no trace in the report, and is named once', () => {
    expect(rendered({ 'typen/traeger': STALE })).toEqual({
      report: plain,
      warnings: [
        {
          file: 'typen/traeger.hbs',
          line: NEXT_LINE + 1,
          column: 1,
          cause:
            'Die Vorlage druckt einen Wert, den es hier nicht gibt. Gedruckt wird stattdessen mit der mitgelieferten Vorlage „typen/traeger“.',
          remedy:
            'Die eigene Fassung mit „templates/general/typen/traeger.hbs“ des Programms abgleichen oder entfernen.',
        },
      ],
    });
  });

  test.each([
    ['{{#if alt.wert}}x{{/if}}', /greift auf einen Wert zu/],
    ['{{#if alt}}x{{else}}{{wert alt}}{{/if}}', /greift auf einen Wert zu/],
    ['{{alt 1}}', /den Namen „alt“/],
    ['{{#alt}}x{{/alt}}', /den Namen „alt“/],
    ['{{> teile/alt}}', /ruft „teile\/alt“ auf, doch keine Vorlage heißt so/],
    ['{{> traeger/handregeln}}', /ruft „traeger\/handregeln“ auf, wo deren Werte fehlen/],
    ['{{#if pos}}x{{/each}}', /Block „if“ endet/],
    ['{{pos}', /lässt sich nicht lesen/],
    ['$`\\frac{a`$', /Formel „\\frac\{a“/],
  ])('because of %s is named with line and cause', (fault, cause) => {
    const { report, warnings } = rendered({ 'typen/traeger': `{{pos}}\n{{> teile/system}}\n${fault}\n{{pos}}` });
    expect(warnings).toMatchObject([{ file: 'typen/traeger.hbs', line: 3, cause: expect.stringMatching(cause) }]);
    expect(report.markdown).toBe(plain.markdown);
  });

  test('because it calls itself does not stop the report', () => {
    const { report, warnings } = rendered({ 'typen/traeger': '{{> typen/traeger}}' });
    expect(warnings[0].cause).toMatch(/ohne Ende/);
    expect(report.markdown).toBe(plain.markdown);
  });

  test('gives way only in the positions where it fails', () => {
    const { report, warnings } = rendered({
      'typen/traeger': '{{#if (gleich pos "P1")}}{{alt}}{{/if}}Eigenes {{pos}}',
    });
    expect(report.markdown.match(/Eigenes \w+/g)).toEqual(['Eigenes P2']);
    expect(warnings).toHaveLength(1);
  });

  test("gives way alone: the office's other copies stay", () => {
    const { report, warnings } = rendered({ 'typen/traeger': `Eigenes\n${OURS}`, 'teile/system': '\n{{alt}}' });
    expect(report.markdown.replaceAll('Eigenes\n\n', '')).toBe(plain.markdown);
    expect(report.markdown).toContain('Eigenes');
    expect(warnings).toMatchObject([{ file: 'teile/system.hbs', line: 2 }]);
  });

  test('because of a part that only the office has gives way, and that part is named', () => {
    const { report, warnings } = rendered({ 'typen/traeger': '{{> eigen/kopf}}', 'eigen/kopf': '\n\n{{alt}}' });
    expect(report.markdown).toBe(plain.markdown);
    expect(warnings).toMatchObject([
      { file: 'eigen/kopf.hbs', line: 3, cause: expect.stringContaining('„typen/traeger“') },
    ]);
  });

  test('is an error in the frame', () => {
    expect(() => rendered({ 'rahmen/position': '\n{{alt}}' })).toThrow(/position\.hbs:2:1: Fehler: Die Vorlage druckt/);
  });

  test('does not stop a build, with or without the cache', async () => {
    const folder = projectWith({ 'typen/traeger': STALE });
    for (const cache of [false, true, true]) {
      const { files, warnings } = await build(folder, { out: join(folder, 'out'), formats: ['html'], cache });
      expect(readFileSync(files[0], 'utf8')).toBe(plain.html);
      expect(warnings).toHaveLength(1);
    }
    expect(statik(folder, ['build', '.', '--format', 'md'])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/traeger\.hbs:\d+:1: Warnung: Die Vorlage druckt/),
    });
  });

  test('stops neither the archive nor a Nachtrag nor the printing of an archived state', async () => {
    const folder = projectWith({ 'general/typen/traeger': STALE });
    const warned = { warnings: [{ file: expect.stringContaining('traeger.hbs'), line: NEXT_LINE + 1 }] };
    expect(await freeze(folder)).toMatchObject({ outcome: 'archived', ...warned });
    edit(folder, '7 kN', '8 kN');
    expect(await nachtrag(folder, { printer: paperPrinter(), out: join(folder, 'out') })).toMatchObject(warned);
    rmSync(join(folder, 'buero'), { recursive: true });
    expect(verify(folder)).toEqual([{ index: '0', damage: [], deviations: [], refusals: [] }]);
    expect(render(calculate(load(join(folder, 'archiv/0/eingabe'))))).toMatchObject({ ...warned, html: plain.html });
  });

  test('is named by the preview at each save, until it is mended', async () => {
    const folder = projectWith({ 'typen/traeger': STALE });
    const heard = [];
    const session = new WatchSession(
      folder,
      { out: join(folder, 'out'), formats: ['md'], onWarning: () => heard.push('warning') },
      { calculated: () => undefined, written: () => heard.push('written'), failed: (error) => heard.push(error) },
    );
    const hears = (...events) => vi.waitFor(() => expect(heard).toEqual(events), 30_000).then(() => heard.splice(0));
    try {
      await session.start(0);
      await hears('warning', 'written');
      edit(folder, 'titel: Test', 'titel: Anders');
      await hears('warning', 'written');
      writeFileSync(join(folder, 'buero/typen/traeger.hbs'), 'Berichtigt');
      await hears('written');
    } finally {
      await session.close();
    }
    expect(readFileSync(join(folder, 'out/statik.md'), 'utf8')).toContain('Berichtigt');
  });
});

describe('a template without effect', () => {
  test.each([
    ['typen/traegr', 'Ist „typen/traeger.hbs“ gemeint?'],
    ['Typen/Traeger', 'Ist „typen/traeger.hbs“ gemeint?'],
    ['sparren', 'Ist „typen/sparren.hbs“ gemeint?'],
    ['templates/typen/sparren', 'Ist „typen/sparren.hbs“ gemeint?'],
    ['eigen/kopf', expect.stringContaining('entfernen')],
  ])('%s is named, with what may be meant', (name, remedy) => {
    const cause = expect.stringContaining('ohne Wirkung');
    expect(rendered({ [name]: 'Eigenes' })).toEqual({
      report: plain,
      warnings: [{ file: `${name}.hbs`, cause, remedy }],
    });
  });

  test('is not one that a copy calls, directly or not, nor the copy for a type that the project lacks', () => {
    const parts = { 'eigen/a': '{{~> "eigen/b"}}', 'eigen/b': 'Eigenes', 'typen/sparren': '{{alt}}' };
    const { report, warnings } = rendered({ ...parts, 'typen/traeger': '{{> eigen/a}}' });
    expect([report.markdown.includes('Eigenes'), warnings]).toEqual([true, []]);
    expect(rendered(parts).warnings.map(({ file }) => file)).toEqual(['eigen/a.hbs', 'eigen/b.hbs']);
  });
});
