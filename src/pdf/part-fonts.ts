/** The fonts of a printed part. */

import { createHash } from 'node:crypto';
import { inflateSync } from 'node:zlib';
import { PDFArray, type PDFContext, PDFDict, PDFName, type PDFPageLeaf, PDFRawStream } from '@cantoo/pdf-lib';
import { EnvironmentError } from '../calc/errors.js';
import { unique } from '../calc/lists.js';

const BUNDLED = /^STIXTwo(Text|Math)\b/;
const SUBSET_TAG = /^[A-Z]{6}\+/;
/** Glyph 0 in a string of two-byte glyph numbers: the empty box, which PDF/A forbids. */
const MISSING_GLYPH = /<(?:[0-9A-F]{4})*?0000(?:[0-9A-F]{4})*> Tj/;
const REMEDY = 'Sonderzeichen wie Emoji oder fremde Schriftzeichen in Titeln und Texten ersetzen.';

const key = PDFName.of;

function objectsOf(context: PDFContext): unknown[] {
  return context.enumerateIndirectObjects().map(([, object]) => object);
}

/** The fonts that hold glyphs, which a composite font leaves to its descendant. */
function glyphFonts(context: PDFContext): PDFDict[] {
  return objectsOf(context)
    .filter((object) => object instanceof PDFDict)
    .filter((dict) => dict.get(key('Type')) === key('Font') && !dict.has(key('DescendantFonts')));
}

function nameOf(font: PDFDict): string {
  const name = font.lookupMaybe(key('FontDescriptor'), PDFDict)?.lookupMaybe(key('FontName'), PDFName);
  return name?.decodeText().replace(SUBSET_TAG, '') ?? 'ohne Namen';
}

function drawings(context: PDFContext, pages: readonly PDFPageLeaf[]): PDFRawStream[] {
  const forms = objectsOf(context).filter(
    (object) => object instanceof PDFRawStream && object.dict.get(key('Subtype')) === key('Form'),
  );
  return [...pages.map((page) => page.Contents()), ...forms].filter((object) => object instanceof PDFRawStream);
}

function drawsMissingGlyph({ dict, contents }: PDFRawStream): boolean {
  const operators = dict.has(key('Filter')) ? inflateSync(contents) : Buffer.from(contents);
  return MISSING_GLYPH.test(operators.toString('latin1'));
}

/** Refuses a part in which the browser fell back on a system font, or found no glyph at all. */
export function checkFonts(context: PDFContext, pages: readonly PDFPageLeaf[], label: string): void {
  const foreign = unique(glyphFonts(context).map(nameOf)).filter((name) => !BUNDLED.test(name));
  if (foreign.length > 0)
    throw new EnvironmentError(
      `Im Teil „${label}“ hat der Browser eine nicht mitgelieferte Schrift verwendet: ${foreign.join(', ')}.`,
      REMEDY,
    );
  if (drawings(context, pages).some(drawsMissingGlyph))
    throw new EnvironmentError(`Der Teil „${label}“ enthält ein Zeichen, das keine mitgelieferte Schrift hat.`, REMEDY);
}

/**
 * Chromium tags the subsets of every part AAAAAA, BAAAAA …, but in one file different subsets must differ in name,
 * or programs that process it lose glyphs. This names each subset after its content.
 */
export function tagSubsets(context: PDFContext): void {
  for (const font of objectsOf(context).filter((object) => object instanceof PDFDict)) {
    const descendant = font.lookupMaybe(key('DescendantFonts'), PDFArray)?.lookup(0, PDFDict);
    const descriptor = descendant?.lookup(key('FontDescriptor'), PDFDict);
    const program = descriptor?.lookup(key('FontFile2'));
    if (!descendant || !descriptor || !(program instanceof PDFRawStream)) continue;
    const digest = createHash('sha256').update(program.contents).digest();
    const tag = String.fromCharCode(...digest.subarray(0, 6).map((byte) => 65 + (byte % 26)));
    const name = key(`${tag}+${nameOf(descendant)}`);
    font.set(key('BaseFont'), name);
    descendant.set(key('BaseFont'), name);
    descriptor.set(key('FontName'), name);
  }
}
