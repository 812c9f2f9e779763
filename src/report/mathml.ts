import katex from 'katex';
import { remembered } from '../calc/lists.js';
import { visibleLength } from './symbols.js';

/** Visible characters up to which a stretch between two relations is kept in one piece. */
const SHORT = 40;
const RELATIONS = / (?=(?:=|<|>|\\le|\\ge|\\quad) )/g;
const OPERATORS = / (?=[-+] )|(?<=;\\ )/g;
const FACTORS = / (?=\\cdot )/g;

/** Cuts where `pattern` matches outside all braces and stretched brackets, and outside plain ones unless allowed. */
function cut(tex: string, pattern: RegExp, inBrackets: boolean): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const { index, 0: gap } of tex.matchAll(pattern)) {
    const piece = tex.slice(start, index);
    const count = (token: RegExp): number => piece.match(token)?.length ?? 0;
    if (count(/(?<!\\)\{|\\left\b|\\begin/g) !== count(/(?<!\\)\}|\\right\b|\\end/g)) continue;
    if (!inBrackets && count(/\(/g) !== count(/\)/g)) continue;
    pieces.push(piece);
    start = index + gap.length;
  }
  return [...pieces, tex.slice(start)];
}

function refine(pieces: readonly string[], pattern: RegExp, longest: number, inBrackets = false): string[] {
  return pieces.flatMap((piece) =>
    piece.length > longest && visibleLength(piece) > longest ? cut(piece, pattern, inBrackets) : [piece],
  );
}

/** Browsers space a sign and a bar like operators, and lay out fewer elements faster. */
function tighten(mathml: string): string {
  return mathml
    .replace(/<\/mn><mtext>([^<]*)<\/mtext>/g, '$1</mn>')
    .replace(
      /(<mo[^>]*>[(=<>≤≥;]<\/mo>|&[lg]t;<\/mo>|;<\/mo><mtext>.<\/mtext>|<mrow>(?!<\/))<mo>−<\/mo>(<mn>)?/g,
      (_, before, number) => (number ? `${before}<mn>−` : `${before}<mo form="prefix">−</mo>`),
    )
    .replaceAll('<mo stretchy="false">∣</mo>', '<mtext>|</mtext>');
}

const rendered = new Map<string, string>();

function render(tex: string): string {
  if (rendered.size > 50_000) rendered.clear();
  return remembered(rendered, tex, () => {
    const full = katex.renderToString(tex, { output: 'mathml', strict: 'ignore' });
    return `<math>${tighten(full.slice(full.indexOf('<semantics>') + '<semantics>'.length, full.indexOf('<annotation')))}</math>`;
  });
}

/** A formula as MathML. Browsers do not break it across lines, so it comes in pieces between which they can. */
export function toMathml(tex: string): string {
  // These act on all that follows them, so what they stand in stays whole.
  if (/\\(displaystyle|color|over|atop|choose|bf|rm|it)\b/.test(tex)) return render(tex);
  const terms = refine(refine([tex], RELATIONS, SHORT / 2), OPERATORS, SHORT);
  const pieces = refine(refine(terms, OPERATORS, 2 * SHORT, true), FACTORS, 2 * SHORT, true);
  // An empty group in front keeps the spacing of an operator that begins a piece.
  return pieces
    .map((piece, index) => render(index > 0 && /^([-+=<>]|\\(le|ge|cdot)) /.test(piece) ? `{}${piece}` : piece))
    .join('<wbr>');
}
