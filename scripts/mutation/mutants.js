// The slips that a source file could hold, each as one replacement in its text.
import { walk } from 'estree-walker';
import MagicString from 'magic-string';
import { parseAst } from 'rolldown/parseAst';

const swaps = (pairs) => new Map(Object.entries(pairs));

const OPERATORS = swaps({
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '%': ['*'],
  '**': ['*'],
  '+=': ['-='],
  '-=': ['+='],
  '*=': ['/='],
  '/=': ['*='],
  '<': ['<=', '>='],
  '<=': ['<', '>'],
  '>': ['>=', '<='],
  '>=': ['>', '<'],
  '===': ['!=='],
  '!==': ['==='],
  '&&': ['||'],
  '||': ['&&'],
});
const METHODS = swaps({ some: 'every', every: 'some', find: 'findLast', findLast: 'find' });
const FUNCTIONS = swaps({ min: 'max', max: 'min', sin: 'cos', cos: 'sin', tan: 'sin', floor: 'ceil', ceil: 'floor' });
const DROPPED = new Set(['abs', 'sqrt', 'cbrt', 'ln', 'log', 'exp']);
const FORMULA_OPERATORS = swaps({ '+': '-', '-': '+', '*': '/', '/': '*', '^': '*' });
const WORDS = swaps({ '≤': '≥', '≥': '≤', min: 'max', max: 'min' });
const BUCKLING_CURVES = swaps({ a0: 'a', a: 'b', b: 'c', c: 'd', d: 'c' });

/** A count or an index is off by one, a tolerance becomes coarse, and any other number grows by a tenth. */
function slipped(number) {
  if (Number.isInteger(number) && number < 10) return `${number + 1}`;
  return number <= 1e-6 ? '0.1' : `${Number((1.1 * number).toPrecision(3))}`;
}

function otherFunction(name) {
  return DROPPED.has(name) ? '' : FUNCTIONS.get(name);
}

function* inFormula({ quasis }, source) {
  for (const [piece, { start, value }] of quasis.entries()) {
    const offset = source.indexOf(value.raw, start);
    // A unit in brackets is one token, so that its slash is left alone.
    for (const { 0: token, index } of value.raw.matchAll(/\[[^\]]*\]|\d+(?:\.\d+)?|[a-z]+|[-+*/^]/g)) {
      const before = `${piece > 0 ? '#' : '('}${value.raw.slice(0, index)}`;
      let text = /^\d/.test(token) ? slipped(Number(token)) : (FORMULA_OPERATORS.get(token) ?? otherFunction(token));
      if (token === '-' && /[-+*/^(,]\s*$/.test(before)) text = '';
      if (text !== undefined) yield [offset + index, offset + index + token.length, text];
    }
  }
}

function inLiteral({ value }, parent) {
  if (typeof value === 'number') return slipped(value);
  if (typeof value === 'boolean') return `${!value}`;
  // As an argument, a single letter is a symbol.
  const word = WORDS.get(value) ?? (parent.arguments ? undefined : BUCKLING_CURVES.get(value));
  return word && `'${word}'`;
}

function inCall({ callee }) {
  if (callee.type !== 'MemberExpression' || callee.computed) return [];
  const { object, property } = callee;
  const text = object.name === 'Math' ? otherFunction(property.name) : METHODS.get(property.name);
  if (text === undefined) return [];
  return [[text ? property.start : callee.start, callee.end, text]];
}

/** The replacements within one expression, as [start, end, text]. */
function replacements(node, parent, source) {
  switch (node.type) {
    case 'Literal': {
      const text = inLiteral(node, parent);
      return text ? [[node.start, node.end, text]] : [];
    }
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression': {
      const start = source.indexOf(node.operator, node.left.end);
      return (OPERATORS.get(node.operator) ?? []).map((text) => [start, start + node.operator.length, text]);
    }
    case 'UnaryExpression':
      return ['-', '!'].includes(node.operator) ? [[node.start, node.start + 1, '']] : [];
    case 'CallExpression':
      return inCall(node);
    case 'TaggedTemplateExpression':
      return node.tag.name === 'expr' ? [...inFormula(node.quasi, source)] : [];
    default:
      return [];
  }
}

/** Types, keys, messages and assembled labels calculate nothing. */
function isInert(node, parent, key) {
  if (node.type.startsWith('TS')) return !node.type.endsWith('Expression');
  if (node.type === 'TemplateLiteral') return parent.type !== 'TaggedTemplateExpression';
  if (node.type === 'NewExpression') return /^Refusal$|Error$/.test(node.callee.name);
  return key === 'key' && !parent.computed;
}

/** Each mutant has the expression it lies in as its `site`. Outer sites come before inner ones. */
export function mutantsOf(file, source) {
  const mutants = [];
  walk(parseAst(source, { lang: 'ts' }), {
    enter(node, parent, key) {
      if (isInert(node, parent, key)) return this.skip();
      const found = replacements(node, parent, source);
      if (key === 'test' && ['IfStatement', 'ConditionalExpression'].includes(parent.type)) {
        found.push([node.start, node.end, 'true'], [node.start, node.end, 'false']);
      }
      const site = { id: `${file}:${node.start}:${node.end}`, start: node.start, end: node.end };
      mutants.push(...found.map(([start, end, text]) => ({ file, site, start, end, text })));
    },
  });
  return mutants;
}

export function mutated(source, { start, end, text }) {
  return source.slice(0, start) + text + source.slice(end);
}

/** The source with a call of `reached(id)` before each site. */
export function probed(source, mutants) {
  const text = new MagicString(source);
  for (const { id, start, end } of new Set(mutants.map(({ site }) => site))) {
    text.appendRight(start, `(globalThis.reached(${JSON.stringify(id)}), `).appendLeft(end, ')');
  }
  return text.toString();
}
