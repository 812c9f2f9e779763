import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { degrees, PDFDocument, StandardFonts } from '@cantoo/pdf-lib';
import { describe, expect, test } from 'vitest';
import { build, load } from '../../src/index.js';
import { folderWith } from '../support/cli.js';
import { readPdf } from '../support/pdf.js';
import { BEAM, CHAPTERS, project } from './support.js';

async function printed(folder) {
  const warnings = [];
  const { files } = await build(folder, {
    out: join(folder, 'out'),
    formats: ['pdf'],
    onWarning: ({ cause }) => warnings.push(cause),
  });
  return { warnings, ...(await readPdf(readFileSync(files[0]))) };
}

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

test('chapters group the contents and the bookmarks', async () => {
  const { outline, pages } = await printed(folderWith(CHAPTERS));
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
