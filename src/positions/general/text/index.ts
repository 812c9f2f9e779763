import { mapAll, Refusal, refusalsIn } from '../../../calc/errors.js';
import { unique } from '../../../calc/lists.js';
import { text as line, optional, prose } from '../../../input/fields.js';
import { textOf } from '../../../input/file.js';
import { type Piece, readMarkdown } from '../../../input/markdown.js';
import { LARGEST_PICTURE, type Picture, readPicture } from '../../../input/picture.js';
import { defineType } from '../../type.js';

interface Loaded {
  readonly inhalt: string;
  readonly bilder: ReadonlyMap<string, Picture>;
}

const LARGEST_TEXT = 2 ** 20;

function piecesOf(content: string, key: string): Piece[] {
  try {
    return readMarkdown(content);
  } catch (error) {
    const [{ message, remedy }] = refusalsIn(error) as [Refusal];
    throw new Refusal(message, remedy, [key]);
  }
}

export const text = defineType({
  name: 'text',
  title: 'Erläuterung',
  ownSymbols: true,
  fields: () => ({
    text: optional(prose('Ein Absatz mit der Formel $a^2$.'), 'Markdown mit Formeln, Tabellen und Bildern.'),
    datei: optional(line('texte/baugrund.md'), 'Markdown-Datei im Projektordner; anstelle von „text“.'),
  }),
  load(input, read): Loaded {
    if (Boolean(input.text) === Boolean(input.datei))
      throw new Refusal('Die Position braucht entweder „text“ oder „datei“.', 'Eines von beiden angeben.');
    const key = input.datei ? 'datei' : 'text';
    const inhalt = input.text ?? textOf(read(input.datei as string, LARGEST_TEXT, [key]));
    const names = unique(piecesOf(inhalt, key).flatMap((piece) => (piece.kind === 'picture' ? piece.file : [])));
    const picture = (name: string) => [name, readPicture(name, read(name, LARGEST_PICTURE, [key]), [key])] as const;
    return { inhalt, bilder: new Map(mapAll(names, picture)) };
  },
  calculate(input, out) {
    const { inhalt, bilder } = input as typeof input & Loaded;
    const names = [...bilder.keys()];
    for (const [index, picture] of [...bilder.values()].entries())
      out.figures[`bild${index + 1}`] = () => ({ kind: 'picture', picture });
    out.view.inhalt = readMarkdown(inhalt).map((piece) =>
      piece.kind === 'picture' ? { ...piece, file: `bild${names.indexOf(piece.file) + 1}` } : piece,
    );
  },
});
