import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { calculate, load, render, verify } from '../../src/index.js';
import { freeze } from '../archive/support.js';
import { folderWith } from '../support/cli.js';
import { BEAM, CHAPTERS, project } from './support.js';

const PNG = readFileSync('docs/seite.png');
const rendered = (files, path = '') => render(calculate(load(join(folderWith(files), path))));
const textPosition = (text, more = {}) =>
  rendered({ 'projekt.yaml': project(['{pos: T, typ: text, datei: t.md}']), 't.md': text, ...more });

describe('a text', () => {
  test('has formulas, tables and pictures, and its headings stay below ours', () => {
    const { html, markdown } = textPosition(
      '# Titel\n\nEs gilt $|a|^2$ für 5 $ und 6 $.\n\n$$\\frac{a}{b}$$\n\n| x | $|y|$ |\n|--|--|\n| 1 | 2 |\n\n![Plan](bilder\\p.png)',
      { 'bilder/p.png': PNG },
    );
    expect(markdown).toContain('### Titel');
    const own = html.slice(html.indexOf('id="pos-t"'), html.indexOf('class="schluss"'));
    expect(
      [/<mfrac>/g, /<th>/g, /<math>/g, /data:image\/png/g, /für 5 \$ und 6 \$/g].map(
        (pattern) => own.match(pattern)?.length,
      ),
    ).toEqual([1, 2, 3, 1, 1]);
  });

  test('cannot bring in HTML, or swallow the rest of the report', () => {
    const { html, markdown } = textPosition(
      '<script>x</script> <a id="pos-x"></a> [a](javascript:x) ![b][c]\n\n[c]: x.png\n\n```\noffen',
    );
    expect(html).not.toMatch(/<script|id="pos-x"|href="javascript|<img/);
    expect(markdown).not.toMatch(/(?<!\\)<script|```/);
  });

  test.each([
    ['a\n\n$\\frac{a$', /Zeile 3 des Textes/],
    ['![](../fremd.png)', /außerhalb des Projektordners/],
    ['![](C:\\Bilder\\a.png)', /außerhalb des Projektordners/],
    ['![](fehlt.png)', /gibt es nicht/],
    ['![](t.md)', /kein lesbares Bild/],
  ])('refuses %j', (text, message) => {
    expect(() => textPosition(text)).toThrow(message);
  });

  test.runIf(process.platform !== 'win32')('refuses a link that leads out of the folder', () => {
    const folder = folderWith({ 'p/projekt.yaml': project(['{pos: T, typ: text, datei: t.md}']), 'fremd.md': 'x' });
    symlinkSync(join(folder, 'fremd.md'), join(folder, 'p/t.md'));
    expect(() => load(join(folder, 'p'))).toThrow(/außerhalb/);
  });
});

describe('chapters and included files', () => {
  const files = CHAPTERS;

  test.each([
    [`- ${BEAM('3').replace('4 m', '4')}`, /k\.yaml:1:\d+: Fehler: Bei „4“/],
    [`positionen:\n  - ${BEAM('1')}`, /„1“ steht schon in .*projekt\.yaml, Zeile 4/],
    ['- einbinden: teile/k.yaml', /zum zweiten Mal eingebunden/],
    ['- einbinden: ../x.yaml', /außerhalb/],
  ])('a mistake in an included file: %j', (text, message) => {
    expect(() => rendered({ ...files, 'teile/k.yaml': text })).toThrow(message);
  });
});

describe("an office's folder", () => {
  const files = {
    'haus/projekt.yaml': project([BEAM('1')], ', buero: ../buero'),
    'buero/buero.yaml': 'aufsteller: Büro Platzhalter',
    'buero/logo.png': PNG,
    'buero/buero.css': 'h1 { color: #123456 }',
    'buero/rahmen/unterschrift.hbs': 'Eigener Schluss für {{projekt.titel}}',
  };

  test('gives letterhead, logo, style and templates, file by file', () => {
    const { html } = rendered(files, 'haus');
    for (const text of [
      'Büro Platzhalter',
      'data:image/png',
      '#123456',
      'Eigener Schluss für Test',
      'Positionsübersicht',
    ])
      expect(html).toContain(text);
  });

  test('a faulty template is named with its line', () => {
    expect(() => rendered({ ...files, 'buero/rahmen/unterschrift.hbs': 'a\n{{gibtEsNicht}}' }, 'haus')).toThrow(
      /unterschrift\.hbs:2:1: Fehler: Die Vorlage druckt/,
    );
  });

  test('is archived with the project, which then needs it no longer', async () => {
    const folder = folderWith(files);
    const { folder: state } = await freeze(join(folder, 'haus'));
    rmSync(join(folder, 'buero'), { recursive: true });
    expect(JSON.stringify(await verify(join(folder, 'haus')))).not.toMatch(/lässt sich nicht/);
    expect(render(calculate(load(join(state, 'eingabe')))).html).toContain('Eigener Schluss');
  });
});
