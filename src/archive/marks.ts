import { CHANGE_MARK } from '../report/markdown.js';
import { align } from './align.js';
import { sha256 } from './manifest.js';

/** A position as it was printed. */
export interface Printed {
  readonly markdown: string;
  /** The SHA-256 sum of a picture that the Markdown names. */
  pictureSum(path: string): string | undefined;
}

/** Blank lines, class marks and the rules of tables. */
const INVISIBLE = /^(?:[>\s]*|<!-- \.[a-z-]+ -->|[|:-]+)$/;
/** What makes a line a heading, a quotation, an item or a row, and must stay in front. */
const OPENING = /^(?:#+ |\| ?|(?:> ?)*(?:\s*(?:[-*]|\d+\.) )?)/;

export function printedNow(markdown: string, figures: ReadonlyMap<string, string>): Printed {
  return { markdown, pictureSum: (path) => sha256(figures.get(path) ?? '') };
}

/** What each visible line shows, under its heading: the same line at another place of the member is another value. */
function visibleLines({ markdown, pictureSum }: Printed): { at: number; shows: string }[] {
  let heading = '';
  return markdown.split('\n').flatMap((line, at) => {
    if (INVISIBLE.test(line)) return [];
    const shows = line
      .replace(/<a id="[\w-]+"><\/a>|\\$/g, '')
      .replace(/^(!\[.*\])\((.*)\)$/, (_, text: string, path: string) => `${text}${pictureSum(path)}`);
    if (line.startsWith('###')) heading = shows;
    return [{ at, shows: `${heading}\n${shows}` }];
  });
}

/** The Markdown of `after` with a mark on each line, row and picture that `before` did not print. */
export function markChanges(before: Printed, after: Printed): string {
  const [old, now] = [visibleLines(before), visibleLines(after)];
  const texts = (lines: typeof old): string[] => lines.map(({ shows }) => shows);
  const kept = new Set(align(texts(old), texts(now)).map(([, index]) => index));
  const changed = new Set(now.flatMap(({ at }, index) => (kept.has(index) ? [] : [at])));
  return after.markdown
    .split('\n')
    .map((line, at) => (changed.has(at) ? line.replace(OPENING, `$&${CHANGE_MARK}`) : line))
    .join('\n');
}
