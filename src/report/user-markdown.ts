import type { Piece } from '../input/markdown.js';
import { escapeMarkdown, inlineMath, printable } from './text.js';

function printableLines(text: string): string {
  return text.split('\n').map(printable).join('\n');
}

/** HTML stays text, also on GitHub, and headings keep below those of the report. */
function prose(text: string, startsLine: boolean): string {
  return printableLines(text)
    .replace(/\\.|[<$`]|!(?=\[)/gs, (found) => (found.length > 1 ? found : `\\${found}`))
    .replace(/^([ >]*)(#{1,6})(?= |$)/gm, (all, before: string, marks: string, index: number) =>
      index > 0 || startsLine ? `${before}${'#'.repeat(Math.min(6, marks.length + 2))}` : all,
    )
    .replace(/^(\S.*)\n {0,3}(=+|-+) *$/gm, (all, title: string) => (/^[|#\-*>]/.test(title) ? all : `### ${title}`))
    .replace(/^ {0,3}-{3,} *$/gm, '***');
}

/** A fenced block is closed whatever the user did, and indented so that nothing in it looks like the report's own. */
function fenced(text: string): string {
  const lines = printableLines(text).split('\n').slice(1);
  return `\n\n${lines
    .filter((line) => !/^ {0,3}(```|~~~)/.test(line))
    .map((line) => `    ${line}`)
    .join('\n')}\n\n`;
}

/** A user's Markdown as part of the report's. `picture` gives the Markdown of a figure. */
export function userMarkdown(pieces: readonly Piece[], picture: (name: string, text: string) => string): string {
  return pieces
    .map((piece, index) => {
      switch (piece.kind) {
        case 'prose':
          return prose(piece.text, index === 0);
        case 'code':
          return piece.text.includes('\n') ? fenced(piece.text) : printable(piece.text);
        case 'picture':
          return `${picture(piece.file, escapeMarkdown(piece.text))}${piece.text && `<!-- .bildtext -->\n${escapeMarkdown(piece.text)}\n\n`}`;
        default: {
          const tex = printable(piece.text).replace(/\\?\|/g, (bar) => (bar === '|' ? '\\vert ' : '\\Vert '));
          return piece.display ? `\n\n<!-- .formel -->\n${inlineMath(`\\displaystyle ${tex}`)}\n\n` : inlineMath(tex);
        }
      }
    })
    .join('');
}
