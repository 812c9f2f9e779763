import { unlessFailing } from '../calc/errors.js';
/** What in the pages of somebody else's PDF would break PDF/A-2b. This is a screening, not a validation. */

import {
  decodePDFRawStream,
  PDFArray,
  PDFBool,
  PDFDict,
  PDFName,
  type PDFObject,
  type PDFPageLeaf,
  PDFRawStream,
  PDFRef,
} from '@cantoo/pdf-lib';

const key = PDFName.of;
const CMYK = 'CMYK-Farben ohne Farbprofil';
const NAMES: Readonly<Record<string, string>> = {
  '/DeviceCMYK': CMYK,
  '/LZWDecode': 'LZW-Kompression',
  '/JPXDecode': 'JPEG-2000-Bilder',
  '/PS': 'PostScript',
  '/OCG': 'Ebenen',
  '/OCMD': 'Ebenen',
};

function paintsInCmyk(stream: PDFRawStream): boolean {
  const operators = unlessFailing(() => Buffer.from(decodePDFRawStream(stream).decode()).toString('latin1'));
  if (operators === undefined) return true;
  return /(?:[\d.]{1,12}\s){4}[kK](?=\s|$)|\/DeviceCMYK|\/CMYK/.test(operators.replace(/\s+/g, ' '));
}

function faultsOf(dict: PDFDict): string[] {
  const subtype = String(dict.get(key('Subtype')));
  const descriptor = dict.lookupMaybe(key('FontDescriptor'), PDFDict);
  const needsFile = /^\/(Type1|MMType1|TrueType|CIDFontType[02])$/.test(subtype);
  return [
    needsFile &&
      !['FontFile', 'FontFile2', 'FontFile3'].some((name) => descriptor?.has(key(name))) &&
      'nicht eingebettete Schriften',
    (dict.has(key('TR')) || dict.has(key('HTP'))) && 'Transferfunktionen',
    (dict.get(key('Interpolate')) === PDFBool.True ||
      ['Alternates', 'OPI', 'Ref'].some((name) => dict.has(key(name)))) &&
      'unzulässige Bildangaben',
  ].filter((fault) => fault !== false);
}

export function archivalFaults(pages: readonly PDFPageLeaf[]): string[] {
  const faults = new Set<string>();
  const seen = new Set<PDFObject | undefined>();
  for (const page of pages) {
    const contents = page.Contents();
    const streams =
      contents instanceof PDFArray ? contents.asArray().map((each) => page.context.lookup(each)) : [contents];
    if (streams.some((stream) => stream instanceof PDFRawStream && paintsInCmyk(stream))) faults.add(CMYK);
    seen.add(page.Resources());
  }
  for (const object of seen) {
    const name = object instanceof PDFName ? NAMES[String(object)] : undefined;
    if (name) faults.add(name);
    if (object instanceof PDFRef) seen.add(pages[0]?.context.lookup(object));
    else if (object instanceof PDFArray) for (const item of object.asArray()) seen.add(item);
    else if (object instanceof PDFRawStream) {
      seen.add(object.dict);
      if (String(object.dict.get(key('Subtype'))) === '/Form' && paintsInCmyk(object)) faults.add(CMYK);
    } else if (object instanceof PDFDict) {
      for (const fault of faultsOf(object)) faults.add(fault);
      for (const [entry, value] of object.entries()) if (entry !== key('Parent')) seen.add(value);
    }
  }
  return [...faults];
}
