import { join } from 'node:path';
import { expect, test } from 'vitest';
import { markChanges, printedNow } from '../../src/archive/marks.js';
import { nachtrag } from '../../src/archive/nachtrag.js';
import { sheetChanges } from '../../src/archive/nachtrag-job.js';
import { CHANGE_MARK, markdownToHtml } from '../../src/report/markdown.js';
import { archivedProject, edit, freeze, paperPrinter, reseal } from './support.js';

async function file(folder) {
  const printer = paperPrinter();
  const { written } = await nachtrag(folder, { printer, out: join(folder, 'out') });
  return { ...written, parts: new Map(printer.jobs[0]?.parts.map((part) => [part.label, part.html()])) };
}

const marks = (html) => html.split('class="changed"').length - 1;
const mark = (before, after, pictures = ['', '']) =>
  markChanges(...[before, after].map((text, at) => printedNow(text, new Map([['a.svg', pictures[at]]]))));

test('only lines and pictures that print differently are marked', () => {
  const text = '### A\n\n| x |\n|:--|\n| 1 |\n| 2 |\n\n![Bild](a.svg)\n\n> - a\n';
  expect(mark(text, text)).toBe(text);
  expect(mark(text, text.replace('| 1', '| 0 |\n| 1'))).toBe(text.replace('| 1', `| ${CHANGE_MARK}0 |\n| 1`));
  expect(mark(text, text, ['1', '2'])).toBe(text.replace('![', `${CHANGE_MARK}![`));
  expect(mark('### A\n1\n### B\n2', '### A\n2\n### B\n1').split(CHANGE_MARK)).toHaveLength(3);
});

test('marks change nothing else on the page', async () => {
  const text = '### <a id="a"></a>A\n\n> - **b**\n\n<!-- .rechnung -->\n**L** *N*\\\n$`a`$\\\n$`a`$ ***nein***\n';
  const html = markdownToHtml(mark('', text), () => '');
  expect(marks(html)).toBe(5);
  expect(html.replaceAll('<span class="changed"></span>', '')).toBe(markdownToHtml(text, () => ''));
});

test('pages are replaced, added or void', () => {
  expect(sheetChanges('D1', 3, 4)).toEqual({ ersetzt: 'D1-1 bis D1-3', neu: 'D1-4', ungueltig: '–' });
  expect(sheetChanges('D1', 3, 1)).toEqual({ ersetzt: 'D1-1', neu: '–', ungueltig: 'D1-2 bis D1-3' });
});

test('it is the same before and after the change is archived, and counts on', async () => {
  const folder = await archivedProject();
  expect((await file(folder)).file).toBeUndefined();
  edit(folder, '5 kN/m}', '6 kN/m}');
  const early = await file(folder);
  expect(early).toMatchObject({ number: 1, index: 'A', against: '0', archived: false });
  expect([...early.parts.keys()]).toEqual(['N1.Titel', 'N1', 'T1', 'N1.Schluss']);
  await freeze(folder, { reason: 'Schwerere Wand' });
  const late = await file(folder);
  expect(late).toMatchObject({ number: 1, index: 'A', against: '0', archived: true });
  expect(late.parts.get('T1')).toBe(early.parts.get('T1'));
  expect(late.parts.get('N1')).toContain('<p>Schwerere Wand</p>');
  edit(folder, 'Haus', 'Halle');
  const second = await file(folder);
  expect(second).toMatchObject({ number: 2, index: 'B', against: 'A' });
  expect(second.parts.get('N2')).toContain('keine Seiten ausgetauscht');
});

test('marks follow what the state printed, not a recalculation', async () => {
  const folder = await archivedProject();
  edit(folder, 'pos: D1', 'pos: D1\n    titel: Decke');
  expect(marks((await file(folder)).parts.get('D1'))).toBe(1);
  edit(folder, '14{,}17', '14{,}20', 'archiv/0/statik.md');
  await expect(file(folder)).rejects.toThrow('statik.md');
  reseal(join(folder, 'archiv/0'));
  expect(marks((await file(folder)).parts.get('D1'))).toBe(2);
});
