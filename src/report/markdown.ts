import markdownIt, { type StateBlock, type StateCore, type Token } from 'markdown-it';
import { toMathml } from './mathml.js';
import { escapeHtml } from './text.js';

/**
 * The report's Markdown as HTML. Raw HTML is off. Beyond GitHub's tables and its inline formulas, four marks are
 * understood that GitHub hides: an anchor, a comment that gives the next block a class, a utilisation bar, and
 * the mark of a changed line.
 */

export const CHANGE_MARK = '<!-- geändert -->';

/** The HTML for a picture that the Markdown names. */
export type Pictures = (path: string) => string | undefined;

/** Makes the parser understand a mark within a line. `html` is given what the sticky pattern captures. */
function addInlineMark(type: string, pattern: RegExp, html: (content: string) => string): void {
  parser.inline.ruler.before('escape', type, (state, silent) => {
    pattern.lastIndex = state.pos;
    const match = pattern.exec(state.src);
    if (!match || state.pos + match[0].length > state.posMax) return false;
    if (!silent) Object.assign(state.push('html_inline', '', 0), { content: html(match[1] ?? ''), info: type });
    state.pos += match[0].length;
    return true;
  });
}

function classMark(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const text = state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  const name = /^<!-- \.([a-z-]+) -->$/.exec(text)?.[1];
  if (!name) return false;
  if (!silent) {
    Object.assign(state.push('class_mark', '', 0), { info: name, hidden: true });
    state.line = line + 1;
  }
  return true;
}

function raw(state: StateCore, content: string): Token {
  return Object.assign(new state.Token('html_inline', '', 0), { content });
}

function lineClass(line: readonly Token[]): string {
  const first = line.find(({ type, content, info }) => info !== 'change' && (type !== 'text' || content !== ''));
  if (first?.info !== 'math') return 'label';
  if (!line.some(({ type }) => type === 'strong_open')) return 'step';
  return line.some(({ type }) => type === 'em_open') ? 'check failed' : 'check';
}

/** Each line of a worked block becomes a box: its label, a step, or a check with its verdict. */
function boxLines(state: StateCore, inline: Token): void {
  const lines: Token[][] = [[]];
  for (const token of inline.children ?? []) {
    if (token.type === 'hardbreak') lines.push([]);
    else lines.at(-1)?.push(token);
  }
  inline.children = lines.flatMap((line) => [
    raw(state, `<span class="${lineClass(line)}">`),
    ...line,
    raw(state, '</span>'),
  ]);
}

function applyMarks(state: StateCore): void {
  for (const [index, token] of state.tokens.entries()) {
    const [next, inline] = [state.tokens[index + 1], state.tokens[index + 2]];
    if (token.type === 'class_mark') next?.attrJoin('class', token.info);
    if (token.type === 'class_mark' && token.info === 'rechnung' && inline) boxLines(state, inline);
    const anchor = token.type === 'heading_open' ? next?.children?.find(({ info }) => info === 'anchor') : undefined;
    if (anchor) {
      token.attrSet('id', anchor.content);
      anchor.content = '';
    }
  }
}

const parser = markdownIt({ html: false });
parser.block.ruler.before('table', 'class_mark', classMark, { alt: ['paragraph'] });
addInlineMark('math', /\$`([^`]+)`\$/y, (tex) => `<span class="math">${toMathml(tex)}</span>`);
addInlineMark('anchor', /<a id="([\w-]+)"><\/a>/y, (id) => id);
addInlineMark('bar', /<!-- (\d+) % -->[█░]+/y, (n) => `<span class="bar"><span style="width:${n}%"></span></span>`);
addInlineMark('change', new RegExp(CHANGE_MARK, 'y'), () => '<span class="changed"></span>');
parser.core.ruler.push('marks', applyMarks);
parser.renderer.rules.image = (tokens, index, _options, env) => {
  const token = tokens[index] as Token;
  const picture = (env as { pictures: Pictures }).pictures(String(token.attrGet('src')));
  return `<span class="figure" role="img" aria-label="${escapeHtml(token.content)}">${picture ?? escapeHtml(token.content)}</span>`;
};

export function markdownToHtml(markdown: string, pictures: Pictures): string {
  return parser.render(markdown, { pictures });
}
