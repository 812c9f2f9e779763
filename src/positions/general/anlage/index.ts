import { Refusal } from '../../../calc/errors.js';
import { oneOrMore, optional, required, scalar, text } from '../../../input/fields.js';
import { defineType } from '../../type.js';

const LARGEST_ANNEX = 30 * 2 ** 20;
const MOST_ANNEX_PAGES = 500;

/** `1, 3-5` */
function readPages(typed: string): number[] {
  const pages = typed.split(/[,;]/).flatMap((part) => {
    const [, from, to = from] = /^\s*([1-9]\d{0,3})\s*(?:[-–]\s*([1-9]\d{0,3}))?\s*$/.exec(part) ?? [];
    if (!from || Number(to) < Number(from))
      throw new Refusal(`„${typed}“ ist keine Seitenangabe.`, 'Zum Beispiel: 1, 3-5');
    const length = Math.min(Number(to) - Number(from) + 1, MOST_ANNEX_PAGES + 1);
    return Array.from({ length }, (_, index) => Number(from) + index);
  });
  if (pages.length > MOST_ANNEX_PAGES)
    throw new Refusal(`Eine Anlage hat höchstens ${MOST_ANNEX_PAGES} Seiten.`, 'Weniger Seiten wählen.');
  return pages;
}

export const anlage = defineType({
  name: 'anlage',
  title: 'Anlage',
  fields: () => ({
    datei: required(text('anlagen/positionsplan.pdf'), 'PDF-Datei im Projektordner.'),
    seiten: optional(
      oneOrMore(scalar({ example: '1-3' }, readPages), 50).transform((lists) => lists.flat()),
      'Seiten, die übernommen werden; ohne Angabe alle.',
    ),
  }),
  load({ datei }, read) {
    const pdf = read(datei, LARGEST_ANNEX, ['datei']);
    if (!Buffer.from(pdf.subarray(0, 1024)).includes('%PDF-'))
      throw new Refusal(`„${datei}“ ist keine PDF-Datei.`, 'Die Anlage als PDF speichern.', ['datei']);
    return { pdf };
  },
  calculate(input, out) {
    out.annex = { pdf: (input as typeof input & { pdf: Uint8Array }).pdf, pages: input.seiten };
    Object.assign(out.view, { datei: input.datei, seiten: input.seiten });
  },
});
