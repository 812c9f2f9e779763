import { parseDocument } from 'htmlparser2';

/**
 * A pocket calculator for the printed page. It reads the MathML of the report's HTML as a reader would, with its own
 * parser and its own table of units, and shares no code with the product.
 */

const BASE = {
  m: [1, 1, 0],
  dm: [0.1, 1, 0],
  cm: [0.01, 1, 0],
  mm: [0.001, 1, 0],
  N: [1, 0, 1],
  kN: [1e3, 0, 1],
  MN: [1e6, 0, 1],
  kPa: [1e3, -2, 1],
  MPa: [1e6, -2, 1],
  GPa: [1e9, -2, 1],
  '%': [0.01, 0, 0],
  '‰': [0.001, 0, 0],
  '°': [Math.PI / 180, 0, 0],
  rad: [1, 0, 0],
  d: [1, 0, 0],
  a: [365.25, 0, 0],
  kg: [1, -1, 1],
  s: [1, 0, 0],
  Hz: [1, 0, 0],
};
const FUNCTIONS = {
  min: Math.min,
  max: Math.max,
  exp: Math.exp,
  ln: Math.log,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  arctan: Math.atan,
};

const times = (a, b, sign = 1) => [a[0] * b[0] ** sign, a[1] + sign * b[1], a[2] + sign * b[2]];
const power = (a, n) => [a[0] ** n, a[1] * n, a[2] * n];
const alike = (a, b) => a[0] === 0 || b[0] === 0 || Math.abs(a[1] - b[1]) + Math.abs(a[2] - b[2]) < 1e-6;

function unitValue(name) {
  return name.split('/').reduce(
    (all, term, index) => {
      const [, force, rest, exponent] = /^([kM]?N(?=[dcm]?m))?(.*?)([²³⁴⁵⁶])?$/.exec(term);
      if (rest && !BASE[rest]) throw new Error(`unknown unit ${name}`);
      const length = power(BASE[rest] ?? [1, 0, 0], exponent ? '²³⁴⁵⁶'.indexOf(exponent) + 2 : 1);
      return times(all, force ? times(BASE[force], length) : length, index === 0 ? 1 : -1);
    },
    [1, 0, 0],
  );
}

/** MathML as linear text: what is stacked or raised gets brackets, a unit gets square ones, a symbol is `?`. */
function linear(node) {
  if (node.type === 'text') return node.data;
  const parts = node.children.map(linear);
  const text = parts.join('');
  switch (node.name) {
    case 'mfrac':
      return `((${parts[0]})/(${parts[1]}))`;
    case 'msup':
      return `${parts[0]}^(${parts[1]})`;
    case 'msqrt':
      return `((${text})^(0,5))`;
    case 'msub':
    case 'msubsup':
      return '?';
    case 'mspace':
      return '¶';
    case 'mi':
      return text === '%' ? '[%]' : text in FUNCTIONS || 'π/∞'.includes(text) ? text : '?';
    case 'mn':
      return text.replace(/\u00a0(.+)|(°)/, '[$1$2]');
    case 'mtext':
      return text.trim() === '' || text === '|' ? text : /^[\u00a0°]/.test(text) ? `[${text.trim()}]` : '?';
    default:
      return text;
  }
}

export function evaluateText(text) {
  const tokens =
    text
      .replace(/[\s\u2061]/g, '')
      .replaceAll('∣', '|')
      .match(/\d+(?:,\d+)?|\[[^\]]*\]|[a-z]+|./g) ?? [];
  const take = (token) => tokens[0] === token && tokens.shift();
  const close = (value, token) => {
    if (!take(token)) throw new Error(`${token} expected`);
    return value;
  };
  const add = (a, b, pick) => {
    if (!alike(a, b)) throw new Error('unlike dimensions');
    return [pick(a[0], b[0]), ...(a[0] === 0 ? b : a).slice(1)];
  };
  function primary() {
    if (take('(')) return close(sum(), ')');
    if (take('|')) return close(sum(), '|').map((part, index) => (index === 0 ? Math.abs(part) : part));
    if (take('π')) return [Math.PI, 0, 0];
    const token = tokens.shift();
    if (/^\d/.test(token)) return [Number(token.replace(',', '.')), 0, 0];
    if (!(token in FUNCTIONS && take('('))) throw new Error(`unexpected ${token}`);
    let value = sum();
    while (take(';')) value = add(value, sum(), FUNCTIONS[token]);
    return close([FUNCTIONS[token](value[0]), value[1], value[2]], ')');
  }
  function factor() {
    let value = primary();
    if (take('^')) value = power(value, primary()[0]);
    if (tokens[0]?.startsWith('[')) {
      value = times(value, unitValue(tokens.shift().slice(1, -1)));
      if (tokens[0] === '^') throw new Error('a power of a unit alone');
    }
    return value;
  }
  function product() {
    let value = factor();
    while (tokens[0] === '⋅' || tokens[0] === '/')
      value = tokens.shift() === '⋅' ? times(value, factor()) : times(value, factor(), -1);
    return value;
  }
  function sum() {
    let value = take('−') ? times(product(), [-1, 0, 0]) : product();
    while (tokens[0] === '+' || tokens[0] === '−') {
      const sign = tokens.shift() === '+' ? 1 : -1;
      value = add(value, product(), (a, b) => a + sign * b);
    }
    return value;
  }
  const value = sum();
  if (tokens.length > 0) throw new Error(`unexpected ${tokens[0]}`);
  return value;
}

/** Reports share most of their lines. */
const known = new Map();

function lineOf(mathml) {
  // A copy as the key, since a slice would keep its whole report alive.
  if (!known.has(mathml))
    known.set(structuredClone(mathml), structuredClone(linear(parseDocument(mathml)).split('¶')[0]));
  return known.get(mathml);
}

/** Every step and check of a report, as linear text. A line runs to the next one, or to the end of its block. */
export function printedLines(html) {
  return html
    .split(/<span class="(?=(?:step|check|label)[ "])/)
    .filter((line) => /^(step|check)/.test(line))
    .flatMap((line) => line.split('</p>', 1)[0].split('<span class="math">').slice(1))
    .map((math) => lineOf(math.split('</span>', 1)[0]));
}

function agree(worked, printed) {
  const [got, wanted] = [evaluateText(worked), evaluateText(printed)];
  const lastDigit =
    10 ** -(/,(\d+)/.exec(printed)?.[1].length ?? 0) * unitValue(/\[(.*)\]/.exec(printed)?.[1] ?? '')[0];
  // A result that is printed without decimals because it is exact gets no leeway from them.
  const leeway = /,/.test(printed) || wanted[0] === 0 ? Math.min(lastDigit, wanted[0] === 0 ? 1e-9 : lastDigit) : 0;
  return alike(got, wanted) && Math.abs(got[0] - wanted[0]) <= Math.max(0.01 * Math.abs(wanted[0]), leeway);
}

const RELATIONS = { '≤': (a, b) => a <= b, '≥': (a, b) => a >= b, '<': (a, b) => a < b, '>': (a, b) => a > b };

/** Redoes one line. Gives how many equations and relations it could redo, and throws if one is untrue. */
export function redo(line) {
  const parts = line.split(/([=≤≥<>])/);
  let done = 0;
  for (let index = 1; index < parts.length; index += 2) {
    const [left, sign, right] = parts.slice(index - 1, index + 2);
    if (left.includes('?') || right.includes('?')) continue;
    const holds = sign === '=' ? agree(left, right) : RELATIONS[sign](evaluateText(left)[0], evaluateText(right)[0]);
    if (!holds) throw new Error(`untrue: ${left} ${sign} ${right} (gives ${evaluateText(left)})`);
    done += 1;
  }
  // A formula with an operator must come with its numbers.
  if (done === 0 && /[+⋅^]/.test(parts[2] ?? '') && parts.length > 3) throw new Error('no numbers');
  return done;
}

/** The lines that do not come out, and how many equations and relations did. */
export function readBack(html) {
  let done = 0;
  const wrong = printedLines(html).flatMap((line) => {
    try {
      done += redo(line);
      return [];
    } catch (error) {
      return [`${line}: ${error.message}`];
    }
  });
  return { done, wrong };
}
