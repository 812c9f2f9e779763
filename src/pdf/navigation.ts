import type { ReadPart } from './part.js';
/** Links, bookmarks and page labels of the joined document. */

import {
  PDFArray,
  type PDFContext,
  PDFDict,
  type PDFDocument,
  PDFHexString,
  PDFName,
  type PDFPageLeaf,
  type PDFRef,
  PDFString,
} from '@cantoo/pdf-lib';
import { at } from '../calc/lists.js';
import { oneLine } from './frame.js';
import { LINK_PREFIX } from './tab.js';

export interface Sheet {
  /** The page in the printed part. */
  readonly source: PDFPageLeaf;
  /** Its copy in the joined document. */
  readonly page: PDFPageLeaf;
  readonly ref: PDFRef;
}

export interface JoinedPart extends ReadPart {
  readonly sheets: readonly Sheet[];
}

interface OutlineItem {
  readonly level: number;
  readonly dict: PDFDict;
  readonly ref: PDFRef;
  readonly children: OutlineItem[];
}

/** PDF/A demands that an annotation is printed and not hidden. */
const PRINT_FLAG = 4;
const OUTSIDE_LINK = /^(https?|mailto):/;

const key = PDFName.of;

function destination(context: PDFContext, joined: JoinedPart | undefined, id: string): PDFArray | undefined {
  const place = joined?.places.get(id);
  return joined && place && context.obj([at(joined.sheets, place.page).ref, 'XYZ', null, place.top, null]);
}

/** A link finds an id of its own part or a bookmark of any part. One that leads nowhere stays plain text. */
export function addLinks({ context }: PDFDocument, parts: readonly JoinedPart[]): void {
  const owners = new Map(parts.flatMap((joined) => joined.part.bookmarks.map(({ id }) => [id, joined] as const)));

  function relink(annotation: PDFDict, joined: JoinedPart): PDFDict | undefined {
    const uri = annotation.lookupMaybe(key('A'), PDFDict)?.lookupMaybe(key('URI'), PDFString, PDFHexString);
    const address = uri?.decodeText() ?? '';
    const Rect = annotation.lookup(key('Rect'), PDFArray).clone(context);
    const link = { Type: 'Annot', Subtype: 'Link', F: PRINT_FLAG, Border: [0, 0, 0], Rect };
    if (address.startsWith(LINK_PREFIX)) {
      const id = address.slice(LINK_PREFIX.length);
      const Dest = destination(context, joined, id) ?? destination(context, owners.get(id), id);
      return Dest && context.obj({ ...link, Dest });
    }
    return OUTSIDE_LINK.test(address) ? context.obj({ ...link, A: { S: 'URI', URI: uri } }) : undefined;
  }

  for (const joined of parts) {
    for (const { source, page } of joined.sheets) {
      const annotations = source.Annots()?.asArray() ?? [];
      const links = annotations.flatMap((ref) => relink(source.context.lookup(ref, PDFDict), joined) ?? []);
      if (links.length > 0) page.set(key('Annots'), context.obj(links.map((link) => context.register(link))));
    }
  }
}

/** Only the outermost level starts out visible, which a negative count of children expresses. */
function chain({ dict, ref, children, level }: OutlineItem): void {
  if (children.length === 0) return;
  dict.set(key('First'), at(children, 0).ref);
  dict.set(key('Last'), at(children, -1).ref);
  dict.set(key('Count'), dict.context.obj(level === 0 ? children.length : -children.length));
  for (const [index, child] of children.entries()) {
    child.dict.set(key('Parent'), ref);
    if (index > 0) child.dict.set(key('Prev'), at(children, index - 1).ref);
    if (index < children.length - 1) child.dict.set(key('Next'), at(children, index + 1).ref);
    chain(child);
  }
}

export function addOutline({ context, catalog }: PDFDocument, parts: readonly JoinedPart[]): void {
  if (parts.every(({ part }) => part.bookmarks.length === 0)) return;
  const item = (level: number, dict: PDFDict): OutlineItem => ({
    level,
    dict,
    ref: context.register(dict),
    children: [],
  });
  const root = item(0, context.obj({ Type: 'Outlines' }));
  const ancestors = [root];
  for (const joined of parts) {
    for (const { id, title, level } of joined.part.bookmarks) {
      const Title = PDFHexString.fromText(oneLine(title));
      const child = item(level, context.obj({ Title, Dest: destination(context, joined, id) }));
      while (at(ancestors, -1).level >= level) ancestors.pop();
      at(ancestors, -1).children.push(child);
      ancestors.push(child);
    }
  }
  chain(root);
  catalog.set(key('Outlines'), root.ref);
  catalog.set(key('PageMode'), key('UseOutlines'));
}

export function addPageLabels({ context, catalog }: PDFDocument, parts: readonly JoinedPart[]): void {
  let first = 0;
  const Nums = parts.flatMap(({ part, sheets }) => {
    const range = [first, { S: 'D', P: PDFHexString.fromText(`${oneLine(part.label)}-`) }];
    first += sheets.length;
    return range;
  });
  catalog.set(key('PageLabels'), context.obj({ Nums }));
}
