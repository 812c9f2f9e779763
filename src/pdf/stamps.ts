/** What varies between issues of a report and is therefore written after joining: date, index and sheet number. */

import { readFile } from 'node:fs/promises';
import fontkit from '@cantoo/fontkit';
import { PDFDict, type PDFDocument, type PDFFont, PDFName, type PDFPageLeaf, type PDFRef } from '@cantoo/pdf-lib';
import { textFont } from '../report/fonts.js';
import type { PrintJob } from '../report/print-job.js';
import { STAMPS } from './frame.js';
import type { JoinedPart } from './navigation.js';

const FONT = PDFName.of('Stamp');

/** The operators that write a text on a page of the given height. */
type Stamp = (pageHeight: number) => string;

/** Flush right, and smaller if it would not fit. */
function stamp(font: PDFFont, text: string, place: { baseline: number; size: number }): Stamp {
  const width = font.widthOfTextAtSize(text, 1);
  const size = Math.min(place.size, STAMPS.width / width);
  const [glyphs, left] = [font.encodeText(text), STAMPS.right - width * size];
  return (height) =>
    `BT ${FONT} ${size.toFixed(2)} Tf ${left.toFixed(2)} ${(height - place.baseline).toFixed(2)} Td ${glyphs} Tj ET`;
}

/** The page's own drawing leaves the coordinates changed, so it is enclosed between `save` and a restore. */
function overprint(page: PDFPageLeaf, stamps: readonly Stamp[], font: PDFFont, save: PDFRef): void {
  const { context } = page;
  const { height } = page.MediaBox().asRectangle();
  const overlay = context.stream(['\nQ', ...stamps.map((operators) => operators(height))].join('\n'));
  const contents = PDFName.of('Contents');
  page.set(contents, context.obj([save, page.get(contents), context.register(overlay)]));
  const resources = page.lookup(PDFName.Resources, PDFDict);
  const fonts = resources.lookupMaybe(PDFName.Font, PDFDict) ?? context.obj({});
  fonts.set(FONT, font.ref);
  resources.set(PDFName.Font, fonts);
}

export async function addStamps(document: PDFDocument, job: PrintJob, parts: readonly JoinedPart[]): Promise<void> {
  document.registerFontkit(fontkit);
  const font = await document.embedFont(await readFile(textFont('latin').woff), {
    subset: true,
    customName: 'STAMPS+STIXTwoText-Regular',
  });
  const head = [
    ...(job.date ? [stamp(font, job.date.split('-').reverse().join('.'), STAMPS.date)] : []),
    ...(job.index ? [stamp(font, `Index ${job.index}`, STAMPS.index)] : []),
  ];
  const save = document.context.register(document.context.stream('q\n'));
  const sheets = parts.flatMap(({ part, sheets }) => sheets.map(({ page }) => ({ page, headless: part.headless })));
  for (const [index, { page, headless }] of sheets.entries()) {
    const foot = stamp(font, `Blatt ${index + 1} von ${sheets.length}`, STAMPS.sheet);
    overprint(page, headless ? [foot] : [...head, foot], font, save);
  }
}
