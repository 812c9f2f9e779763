import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { calculate, load } from '../../src/index.js';
import { openPrinter } from '../../src/pdf/index.js';
import { Report } from '../../src/report/report.js';
import { readPdf } from '../support/pdf.js';
import { calculated } from '../support/project.js';

const TITLE = '<b>A & B</b> $x$ | {{y}} 2*3*4';
const squeezed = (text) => text.replace(/\s/g, '');

let printer;
const print = async (project) => readPdf(await printer.print(new Report(project).printJob()));
beforeAll(async () => {
  printer = await openPrinter();
});
afterAll(() => printer?.close());

// The small labels of drawings may stand upright, so only their start is known.
function expectInsideMargins(pdf) {
  const outside = pdf.pages.flatMap(({ label, items }) =>
    items
      .filter(({ left, right, size }) => !(left > 24.5 && (size < 8.5 ? left : right) < 195.5))
      .map(({ text }) => `${label}: ${text}`),
  );
  expect(outside).toEqual([]);
}

describe('the example', () => {
  let pdf;
  beforeAll(async () => {
    pdf = await print(calculate(load('projects/beispiel')));
  });

  test('has true pages in its contents', () => {
    const rows = [...pdf.pages[1].text.split('Seite Blatt ')[1].matchAll(/(\S.*?) (\S+-\d+) (\d+)/g)];
    expect(rows.length).toBe(9);
    for (const [, title, label, sheet] of rows) {
      const page = pdf.pages[sheet - 1];
      expect(page.label).toBe(label);
      expect(
        squeezed(
          page.items
            .filter(({ size }) => size > 13)
            .map(({ text }) => text)
            .join(''),
        ),
      ).toContain(squeezed(title));
      expect(page.text).toContain(`Blatt ${sheet} von ${pdf.pages.length}`);
    }
    expect(pdf.pages[0].text).toContain(`${pdf.pages.length} Blatt`);
  });

  test('keeps to the bundled fonts', () => {
    expect(pdf.fonts.filter((name) => !/STIXTwo/.test(name))).toEqual([]);
  });
});

test.each(readdirSync('projects'))('no character of a formula is lost in the PDF of projects/%s', async (name) => {
  const report = new Report(calculate(load(`projects/${name}`)));
  const pdf = await readPdf(await printer.print(report.printJob()));
  expectInsideMargins(pdf);
  for (const chapter of report.chapters) {
    const printed = squeezed(
      pdf.pages.flatMap(({ label, text }) => (label.startsWith(`${chapter.label}-`) ? text : [])).join(''),
    ).normalize('NFKC');
    let read = 0;
    for (const [, number] of chapter.html().matchAll(/<mn>([^<]+)<\/mn>/g)) {
      const wanted = squeezed(number).normalize('NFKC');
      const found = printed.indexOf(wanted, read);
      expect(found, `${chapter.label}: ${number}`).toBeGreaterThanOrEqual(0);
      read = found + wanted.length;
    }
  }
});

describe('a demanding project', () => {
  let pdf;
  const pagesOf = (pos) => pdf.pages.filter(({ label }) => label.startsWith(`${pos}-`));
  beforeAll(async () => {
    const names = [1, 2, 3, 4, 5, 6, 7].map((n) => `Lager${n}`);
    const actions = `\n  G: {art: ständig}${names.map((name) => `\n  ${name}: {art: nutzlast, kategorie: C, unabhaengig: ja}`).join('')}`;
    const rows = Array.from({ length: 120 }, (_, n) => `{einwirkung: G, titel: Zeile${n}Ende, F: 1 kN, x: ${n} cm}`);
    const eight = ['G', ...names].map((name, n) => `{einwirkung: ${name}, q: ${123 + n}.45 kN/m}`);
    const positions = [
      `pos: T1, typ: traeger, felder: [5 m], lasten: [${rows}]`,
      `pos: T2, typ: traeger, felder: [5 m, 5 m], lasten: [${eight}]`,
      `pos: D1, titel: "${TITLE}", typ: stahlbetonplatte, felder: [7 m], h: 20 cm, beton: C25/30, exposition: XC1, bewehrung: R188, lasten: []`,
      `pos: T3, titel: Łódź 中, bemerkung: ${'Überlang'.repeat(40)}, typ: traeger, felder: [5 m], lasten: []`,
    ];
    pdf = await print(calculated(positions, actions, `titel: "${TITLE}"`));
  });

  test('a table of 120 rows has each row once and its head on each page', () => {
    const pages = pagesOf('T1').filter(({ text }) => /Zeile\d+Ende/.test(text));
    expect(pages.length).toBeGreaterThan(1);
    for (const { text } of pages) expect(text).toContain('charakteristischer Wert');
    expect(pages.flatMap(({ text }) => [...text.matchAll(/Zeile(\d+)Ende/g)].map(([, n]) => Number(n)))).toEqual([
      ...Array(120).keys(),
    ]);
  });

  test('a combination of eight actions wraps inside the margin, and does not shrink the page', () => {
    expectInsideMargins(pdf);
    // −(1,35 · 123,45 + 1,5 · 130,45 + 1,05 · 761,70) · 5²/8
    const page = pagesOf('T2').find(({ text }) => /−3632 kNm/.test(text.replaceAll('\u00a0', ' ')));
    const lines = new Set(
      page.items
        .filter(({ text }) => /−(385,8|407,7|404,5)/.test(text) && /kNm/.test(text))
        .map(({ baseline }) => Math.round(baseline)),
    );
    expect(lines.size).toBeGreaterThan(1);
    const headings = ['T2', 'T3'].map((pos) => pagesOf(pos)[0].items.find(({ text }) => text === 'System').size);
    expect(headings[0]).toBeCloseTo(headings[1], 2);
  });

  test('a failed check shows on the title sheet and in the overview', () => {
    expect(pdf.pages[0].text).toMatch(/Nachweis nicht erfüllt[\s\S]*Pos\. D1: Biegung/);
    expect(pagesOf('Vor').some(({ text }) => text.includes('nicht erfüllt'))).toBe(true);
  });

  test('a title prints as typed on the title sheet, in contents, head, heading and bookmark', () => {
    expect(squeezed(pdf.pages[0].text)).toContain(squeezed(TITLE));
    expect(squeezed(pdf.pages[1].text)).toContain(squeezed(TITLE));
    expect(squeezed(pagesOf('D1')[0].text).split(squeezed(TITLE)).length - 1).toBe(3);
    expect(JSON.stringify(pdf.outline)).toContain(TITLE);
    expect(pagesOf('T3')[0].text).toContain('[U+4E2D]');
  });
});
