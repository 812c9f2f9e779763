import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { degrees, PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { describe, expect, test } from 'vitest';
import { archive, build, calculate, load, render, verify } from '../../src/index.js';
import { folderWith } from '../support/cli.js';
import { readPdf } from '../support/pdf.js';

const PNG = readFileSync('docs/seite.png');
const BEAM = (pos) => `{pos: ${pos}, typ: traeger, felder: [4 m], lasten: []}`;
const project = (positions, more = '') =>
  `format: 1\nprojekt: {titel: Test${more}}\npositionen:\n${positions.map((line) => `  - ${line}\n`).join('')}`;
const rendered = (files, path = '') => render(calculate(load(join(folderWith(files), path))));
const textPosition = (text, more = {}) =>
  rendered({ 'projekt.yaml': project(['{pos: T, typ: text, datei: t.md}']), 't.md': text, ...more });

async function printed(folder) {
  const warnings = [];
  const { files } = await build(folder, {
    out: join(folder, 'out'),
    formats: ['pdf'],
    onWarning: ({ cause }) => warnings.push(cause),
  });
  return { warnings, ...(await readPdf(readFileSync(files[0]))) };
}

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

describe('an annex', () => {
  async function foreign(withText) {
    const document = await PDFDocument.create();
    const font = withText && (await document.embedFont(StandardFonts.Helvetica));
    for (const number of [1, 2, 3]) {
      const page = document.addPage(number === 2 ? [1190, 842] : [595, 842]);
      if (number === 3) page.setRotation(degrees(180));
      page.drawRectangle({ x: 10, y: 10, width: 100, height: 100 });
      if (font) page.drawText(`Fremdseite${number}`, { x: 20, y: 800, font });
    }
    return document.save();
  }
  const withAnnex = (pdf, more = '') =>
    folderWith({
      'projekt.yaml': project([`{pos: A1, titel: Plan, typ: anlage, datei: a.pdf${more}}`, BEAM('T')]),
      'a.pdf': pdf,
    });

  test('gets our head, contents and bookmark, and keeps PDF/A where it can', async () => {
    const pdf = await printed(withAnnex(await foreign(false)));
    expect(
      pdf.pages.filter(({ label }) => label.startsWith('A1-')).map(({ text }) => /Seite A1-\d/.exec(text)[0]),
    ).toHaveLength(4);
    expect(pdf.pages[1].text).toContain(`T-1 ${pdf.pages.findIndex(({ label }) => label === 'T-1') + 1}`);
    expect(pdf.outline.map(({ title }) => title)).toContain('Pos. A1 – Plan');
    expect([pdf.xmp['pdfaid:part'], pdf.warnings]).toEqual(['2', []]);
  });

  test('whose fonts are not embedded is named, and PDF/A is not claimed', async () => {
    const pdf = await printed(withAnnex(await foreign(true), ', seiten: "3, 1-2"'));
    const placed = pdf.pages.flatMap(({ items }) => items.filter(({ text }) => text.startsWith('Fremdseite')));
    expect(placed.map(({ text }) => text)).toEqual(['Fremdseite3', 'Fremdseite1', 'Fremdseite2']);
    expect(placed.map(({ left, baseline }) => [left > 110, baseline > 150])).toEqual([
      [true, true],
      [false, false],
      [false, true],
    ]);
    expect(pdf.xmp['pdfaid:part']).toBeUndefined();
    expect(pdf.warnings.join()).toMatch(/nicht eingebettete Schriften/);
    expect(pdf.pages.find(({ label }) => label === 'A1-1').text).toContain('kein PDF/A');
  });

  test('that lacks a page or is no PDF is refused', async () => {
    await expect(printed(withAnnex(await foreign(false), ', seiten: 4'))).rejects.toThrow(
      /projekt\.yaml:4.*keine Seite 4/,
    );
    await expect(printed(withAnnex('%PDF-1.7 kaputt'))).rejects.toThrow(/beschädigt/);
    expect(() => load(withAnnex('Text'))).toThrow(/keine PDF-Datei/);
  });
});

describe('chapters and included files', () => {
  const files = {
    'projekt.yaml': project([
      `{kapitel: Dach, positionen: [${BEAM('1')}, ${BEAM('2')}]}`,
      '{kapitel: Keller, einbinden: teile/k.yaml}',
      BEAM('4'),
    ]),
    'teile/k.yaml': `- ${BEAM('3')}\n`,
  };

  test('group the contents and the bookmarks', async () => {
    const { outline, pages } = await printed(folderWith(files));
    const tree = outline.filter(({ title }) => /Dach|Keller|Pos/.test(title) && title !== 'Positionsübersicht');
    expect(
      tree.map(({ title, children }) => [title, children.filter((child) => child.title.startsWith('Pos')).length]),
    ).toEqual([
      ['Dach', 2],
      ['Keller', 1],
      ['Pos. 4 – Träger', 0],
    ]);
    expect(pages[1].text).toMatch(/Dach 1-1.*Pos\. 2.*Keller 3-1/);
  });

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
    const { folder: state } = await archive(join(folder, 'haus'));
    rmSync(join(folder, 'buero'), { recursive: true });
    expect(JSON.stringify(await verify(join(folder, 'haus')))).not.toMatch(/lässt sich nicht/);
    expect(render(calculate(load(join(state, 'eingabe')))).html).toContain('Eigener Schluss');
  });
});
