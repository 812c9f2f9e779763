import { createRequire } from 'node:module';
import { Refusal } from '../calc/errors.js';

/** A user's Markdown, divided into what the report treats differently. */
export type Piece =
  | { readonly kind: 'prose' | 'code'; readonly text: string }
  | { readonly kind: 'formula'; readonly text: string; readonly display: boolean }
  | { readonly kind: 'picture'; readonly text: string; readonly file: string };

const LONGEST_FORMULA = 2000;
const SPECIAL = new RegExp(
  [
    /^(?<fence> {0,3}(?:```|~~~).*\n[\s\S]*?(?:^ {0,3}(?:```|~~~)[`~]* *$|(?![\s\S])))/.source,
    /(?<escaped>\\[\s\S])/.source,
    /\$\$(?<display>[^$]+)\$\$/.source,
    /\$`(?<ticked>[^`]+)`\$/.source,
    /\$(?<inline>[^\s$](?:[^$\n]*[^\s$\\])?)\$(?!\d)/.source,
    /(?<code>`[^`\n]+`)/.source,
    /!\[(?<alt>[^\]\n]{0,300})\]\(\s*(?:<(?<angled>[^>\n]+)>|(?<file>[^)\n"]+?))(?:\s+"[^"\n]*")?\s*\)/.source,
  ].join('|'),
  'gm',
);

function checkedFormula(tex: string, line: number): string {
  const katex: typeof import('katex') = createRequire(import.meta.url)('katex');
  const flat = tex
    .replace(/(?<!\\)%.*/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  try {
    if (
      flat.length > LONGEST_FORMULA ||
      /`|\\(def|[gex]def|let|(re)?newcommand|href|url|includegraphics|html\w+)\b/.test(flat)
    )
      throw new RangeError();
    katex.renderToString(flat, { output: 'mathml', strict: 'ignore' });
    return flat;
  } catch {
    throw new Refusal(
      `In Zeile ${line} des Textes lässt sich die Formel „${flat.slice(0, 60)}“ nicht setzen.`,
      `LaTeX ohne eigene Befehle und bis ${LONGEST_FORMULA} Zeichen verwenden; ein Dollarzeichen im Text als \\$ schreiben.`,
    );
  }
}

export function readMarkdown(text: string): Piece[] {
  const pieces: Piece[] = [];
  let [start, line] = [0, 1];
  for (const { 0: all, index, groups = {} } of text.matchAll(SPECIAL)) {
    if (groups.escaped) continue;
    const before = text.slice(start, index);
    line += before.split('\n').length - 1;
    pieces.push({ kind: 'prose', text: before });
    const [tex, file] = [groups.display ?? groups.ticked ?? groups.inline, groups.angled ?? groups.file];
    if (tex) pieces.push({ kind: 'formula', text: checkedFormula(tex, line), display: Boolean(groups.display) });
    else if (file) pieces.push({ kind: 'picture', text: groups.alt ?? '', file: file.replaceAll('%20', ' ') });
    else pieces.push({ kind: 'code', text: all });
    line += all.split('\n').length - 1;
    start = index + all.length;
  }
  return [...pieces, { kind: 'prose', text: text.slice(start) }];
}
