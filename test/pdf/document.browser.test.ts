import { PDFArray, PDFDict, PDFDocument, PDFName, PDFRawStream } from '@cantoo/pdf-lib';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { at } from '../../src/calc/lists.js';
import { openPrinter, type Printer } from '../../src/pdf/index.js';
import type { Pagination } from '../../src/report/print-job.js';
import { type Page, type Pdf, readPdf, type TextItem } from '../support/pdf.js';
import { CSS, job, part, position } from './jobs.js';

/** Grows by a page once it learns the true number of sheets, which moves everything after it. */
function contents({ pages, sheets }: Pagination): string {
  const entry = (id: string): string => `<p><a href="#${id}">${pages.get(id)?.label} auf ${pages.get(id)?.sheet}</a>`;
  return `<section>${['D1-n', 'D2'].map(entry).join('')}</section>${sheets > 6 ? '<section>Rest</section>' : ''}`;
}

const LINKS = `<section><a href="#note">a</a> <a href="#D1">b</a> <a href="#nowhere">c</a>
  <a href="https://example.org/x">d</a> <a href="javascript:print()">e</a> <a href="file:///x">f</a></section>
  <section id="note">Anmerkung</section>`;

const REPORT = job(
  [
    part('T', ({ sheets }) => `${sheets} Blätter`, { headless: true, paginated: true }),
    part('I', contents, { paginated: true }),
    position('D1'),
    position('D2'),
    part('Ü', LINKS),
  ],
  { number: '24-017', author: 'Müller & <Söhne>', date: '2026-03-01', index: 'b' },
);

let printer: Printer;
let bytes: Uint8Array;
let pdf: Pdf;
const progress: string[] = [];

beforeAll(async () => {
  printer = await openPrinter();
  bytes = await printer.print(REPORT, (done, total) => progress.push(`${done}/${total}`));
  pdf = await readPdf(bytes);
});
afterAll(() => printer.close());

const head = (page: Page): TextItem[] => page.items.filter((item) => item.baseline < 31);

function find(page: Page, start: string): TextItem {
  const item = page.items.find(({ text }) => text.startsWith(start));
  if (!item) throw new Error(`no "${start}" in: ${page.text}`);
  return item;
}

describe('the frame', () => {
  it('is A4 and names author, project, part, date, index, page and sheet', () => {
    const page = at(pdf.pages, 4);
    expect([Math.round(page.width), Math.round(page.height)]).toEqual([210, 297]);
    for (const text of ['Müller & <Söhne>', 'Projekt 24-017 · Wohnhaus Müller', 'Pos. D1', 'Seite D1-2']) {
      expect(page.text).toContain(text);
    }
    expect(find(page, 'Nachweise').left).toBeCloseTo(25, 0);
    expect(page.text).toContain('01.03.2026 Index b Blatt 5 von 9');
  });

  it('has its stamps in line with the margin boxes', () => {
    const page = at(pdf.pages, 4);
    for (const [stamp, box] of Object.entries({ '01.03': 'Müller', Index: 'Projekt', Blatt: 'statikwerk' })) {
      expect(find(page, stamp).baseline).toBeCloseTo(find(page, box).baseline, 1);
      expect(find(page, stamp).right).toBeCloseTo(find(page, 'Seite').right, 0);
    }
  });

  it('gives the title sheet a foot only', () => {
    expect(at(pdf.pages, 0).text).toMatch(/statikwerk 1\.2\.3.*Blatt 1 von 9/);
    expect(head(at(pdf.pages, 0))).toEqual([]);
  });

  it('keeps the words of users as text', async () => {
    const title = '1 "a" \\41 </style><b>\n"; } x\u0000y';
    const { pages, info, xmp } = await readPdf(
      await printer.print(job([part('A', '', { caption: title })], { title })),
    );
    const plain = '1 "a" \\41 </style><b> "; } x y';
    expect(at(pages, 0).text.split(plain)).toHaveLength(3);
    expect([info.Title, xmp['dc:title']]).toEqual([plain, plain]);
  });

  it('cuts long texts, but never the page number', async () => {
    const [long, label] = ['W'.repeat(300), 'Decke-über-Erdgeschoss-Achse-12'];
    const parts = [part(label, '', { caption: long })];
    const page = at((await readPdf(await printer.print(job(parts, { title: long, author: long })))).pages, 0);
    expect(page.text.match(/W…/g)).toHaveLength(3);
    expect(page.text).toContain(`Seite ${label}-1`);
    for (const item of head(page)) {
      const [left, right] = /^[W…]/.test(item.text) ? [24.8, 157] : [157, 195.2];
      expect(item.left).toBeGreaterThan(left);
      expect(item.right).toBeLessThan(right);
    }
  });
});

describe('navigation', () => {
  it('labels the pages per part', () => {
    expect(pdf.pages.map((page) => page.label).join(' ')).toBe('T-1 I-1 I-2 D1-1 D1-2 D2-1 D2-2 Ü-1 Ü-2');
  });

  it('prints the paginated parts until their numbers are true', () => {
    expect(at(pdf.pages, 0).text).toContain('9 Blätter');
    expect(at(pdf.pages, 1).text).toContain('D1-2 auf 5 D2-1 auf 6');
    expect(progress).toEqual(['1/5', '2/5', '3/5', '4/5', '5/5']);
  });

  it('nests the bookmarks', () => {
    expect(pdf.outline).toEqual([
      { title: 'Decke D1', page: 4, children: [{ title: 'Nachweise für σ', page: 5, children: [] }] },
      { title: 'Decke D2', page: 6, children: [{ title: 'Nachweise für σ', page: 7, children: [] }] },
    ]);
  });

  it('links within and across parts and to the web, and nowhere else', () => {
    const targets = (index: number): unknown[] => at(pdf.pages, index).links.map((link) => link.page ?? link.url);
    expect(targets(1)).toEqual([5, 6]);
    expect(targets(7)).toEqual([9, 4, 'https://example.org/x']);
  });

  it('finds the page of a heading wherever the breaks fall', async () => {
    const bookmarks = Array.from({ length: 90 }, (_, n) => ({ id: `h${n}`, title: `Kapitel ${n}.`, level: 1 }));
    const html = bookmarks.map(({ id, title }, n) => `<h2 id="${id}">${title}</h2>${'<p>Text'.repeat(n % 7)}`).join('');
    const css = `${CSS} h2 { break-after: avoid }`;
    const { pages, outline } = await readPdf(await printer.print(job([part('A', html, { bookmarks })], { css })));
    expect(outline).toHaveLength(90);
    for (const { title, page } of outline) expect(at(pages, page - 1).text).toContain(title);
  });

  it('refuses a bookmark without an element, and numbers that never settle', async () => {
    const bookmarks = [{ id: 'lost', title: 'x', level: 1 }];
    await expect(printer.print(job([part('A', 'x', { bookmarks })]))).rejects.toThrow('"lost"');
    const restless = part('A', ({ sheets }) => '<section>x</section>'.repeat(3 - sheets), { paginated: true });
    await expect(printer.print(job([restless]))).rejects.toThrow('do not settle');
  });
});

describe('PDF/A-2b', () => {
  it('says the same in XMP and Info', () => {
    expect(pdf.info).toMatchObject({
      Title: 'Wohnhaus Müller',
      Author: 'Müller & <Söhne>',
      Producer: 'statikwerk 1.2.3',
      CreationDate: 'D:20260301120000Z',
      Language: 'de-DE',
      EncryptFilterName: null,
    });
    expect(pdf.xmp).toMatchObject({
      'pdfaid:part': '2',
      'pdfaid:conformance': 'B',
      'dc:title': 'Wohnhaus Müller',
      'dc:creator': ['Müller & <Söhne>'],
      'pdf:producer': 'statikwerk 1.2.3',
      'xmp:createdate': '2026-03-01T12:00:00Z',
    });
    expect(pdf.attachments).toEqual([]);
  });

  it('has a binary header, an output intent and printable annotations', async () => {
    expect(Buffer.from(bytes).toString('latin1', 0, 14)).toMatch(/^%PDF-1\.7\n%[\x80-\xff]{4}$/);
    const { catalog } = await PDFDocument.load(bytes);
    const intent = catalog.lookup(PDFName.of('OutputIntents'), PDFArray).lookup(0, PDFDict);
    expect(intent.get(PDFName.of('S'))).toBe(PDFName.of('GTS_PDFA1'));
    expect(intent.lookup(PDFName.of('DestOutputProfile'))).toBeInstanceOf(PDFRawStream);
    expect(new Set(pdf.pages.flatMap((page) => page.links.map((link) => link.flags)))).toEqual(new Set([4]));
  });

  it('embeds the bundled fonts only, each subset once and under its own name', async () => {
    const faces = ['Math-Regular', 'Text-Bold', 'Text-BoldItalic', 'Text-Regular'];
    expect(pdf.fonts).toEqual(faces.map((face) => `STIXTwo${face}`));
    const descriptors = (await PDFDocument.load(bytes)).context
      .enumerateIndirectObjects()
      .flatMap(([, object]) => (object instanceof PDFDict && object.has(PDFName.of('FontName')) ? [object] : []));
    for (const font of descriptors) expect(font.lookup(PDFName.of('FontFile2'))).toBeInstanceOf(PDFRawStream);
    const names = descriptors.map((font) => String(font.get(PDFName.of('FontName'))));
    expect(new Set(names).size).toBe(names.length);
    expect(names.filter((name) => name.includes('Math'))).toHaveLength(1);
  });

  it.each([
    ['a system font', '<p style="font-family: sans-serif">Text', /„A“.*nicht mitgelieferte Schrift/],
    ['a character without a glyph', 'a\u{10fffd}b', /„A“.*mitgelieferte Schrift/],
  ])('refuses %s', async (_, html, message) => {
    await expect(printer.print(job([part('A', html)]))).rejects.toThrow(message);
  });

  it('carries no date unless the project has one, and an ID that follows the content', async () => {
    const first = await readPdf(await printer.print(job([part('A', 'eins')])));
    const second = await readPdf(await printer.print(job([part('A', 'zwei')])));
    expect([...Object.keys(first.info), ...Object.keys(first.xmp)].filter((name) => /date/i.test(name))).toEqual([]);
    expect(first.id).not.toBe(second.id);
  });
});

describe('the bytes', () => {
  it('are the same on another day, after other jobs, and for jobs handed in at once', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-07-07') });
    try {
      const other = job([position('X'), part('Y', 'Łódź <b>ω</b>', { headless: true })]);
      const jobs = [other, REPORT, { ...other, css: `${CSS} h1 { font-size: 9pt }` }, REPORT];
      const results = await Promise.all(jobs.map((each) => printer.print(each)));
      for (const index of [1, 3]) expect(Buffer.compare(at(results, index), bytes)).toBe(0);
    } finally {
      vi.useRealTimers();
    }
  });
});
