import { Refusal } from '../calc/errors.js';
import { Expression, type Operand } from '../calc/expression.js';
import type { Quantity } from '../calc/quantity.js';
import { FUNCTIONS, parse } from '../calc/syntax.js';
import { parseQuantity, readUnit } from './quantities.js';
import { suggest } from './words.js';

/** A user's formula is translated token by token and parsed by the expression core. It is never run as code. */

export const LONGEST_FORMULA = 400;
export const NAME = /\p{L}[\p{L}\d]*(?:_[\p{L}\d]+(?:[,_][\p{L}\d]+)*)?/u;

const NUMBER = /(\d+(?:[.,]\d+)*)(?:\s*([%‰°]|[A-Za-z]+[²³⁴⁵⁶2-6]?(?:\/[A-Za-z]+[²³⁴⁵⁶2-6]?)?(?![\p{L}\d_(])))?/u;
const TOKEN = new RegExp(`\\s*(?:${NUMBER.source}|(${NAME.source})|(\\S))`, 'uy');
const SIGNS: Readonly<Record<string, string>> = {
  '·': '*',
  '×': '*',
  '−': '-',
  '–': '-',
  ';': ',',
  '²': '^2',
  '³': '^3',
  '⁴': '^4',
  '√': 'sqrt',
};
const WORDS: Readonly<Record<string, string>> = { wurzel: 'sqrt', pi: 'pi', π: 'pi' };

/** The quantities that a formula may name. */
type Known = ReadonlyMap<string, Quantity>;

/** A number with its unit, as typed. */
export function readLiteral(digits: string, unitText: string, symbol: string): Quantity {
  const unit = readUnit(unitText);
  if (!unit)
    throw new Refusal(
      `Die Einheit „${unitText}“ ist unbekannt.`,
      'Zwischen Zahl und Größe gehört ein *; Einheiten etwa kN, kN/m², cm⁴.',
    );
  return parseQuantity(`${digits} ${unitText}`, symbol, { unit: unit.name, min: -1e15, max: 1e15, example: 1.5 });
}

function literalSource(digits: string, unitText: string, known: Known, raised: boolean): string {
  const [, divisor] = unitText.split('/');
  if (divisor && known.has(divisor))
    throw new Refusal(
      `In „${digits} ${unitText}“ kann „${divisor}“ eine Einheit oder die Größe sein.`,
      'Die Größe umbenennen oder Leerzeichen um den Bruchstrich setzen.',
    );
  if (raised && unitText)
    throw new Refusal(
      `Nach „${digits} ${unitText}“ ist unklar, was potenziert wird.`,
      'Die Einheit mit ² schreiben oder Klammern setzen.',
    );
  const { amount, unit } = readLiteral(digits, unitText, '');
  return `${amount.toFixed(12)}${unit.name && ` [${unit.name}]`}`;
}

export function readFormula(text: string, known: Known): Operand {
  const operands: Quantity[] = [];
  const pieces: string[] = [];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [, digits, unitText = '', name, sign = ''] = match;
    const value = name === undefined ? undefined : known.get(name);
    if (digits) pieces.push(literalSource(digits, unitText, known, /^\s*\^/.test(text.slice(TOKEN.lastIndex))));
    else if (value) pieces.push(`#${operands.push(value) - 1}`);
    else if (name && (Object.hasOwn(WORDS, name) || Object.hasOwn(FUNCTIONS, name))) pieces.push(WORDS[name] ?? name);
    else if (name)
      throw new Refusal(
        `Die Größe „${name}“ ist hier noch nicht festgelegt.`,
        known.size > 0 ? suggest(name, [...known.keys()]) : 'Sie in einer früheren Zeile festlegen.',
      );
    else if (sign in SIGNS || '+-*/^()'.includes(sign)) pieces.push(SIGNS[sign] ?? sign);
    else
      throw new Refusal(
        `Das Zeichen „${sign}“ gehört nicht in eine Formel.`,
        'Möglich sind + - * / ^ und Klammern; Argumente trennt ein Semikolon.',
      );
  }
  try {
    return new Expression(parse(pieces.join(' ')), operands);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Refusal(
      `„${text.trim()}“ ist keine vollständige Formel.`,
      'Klammern, Rechenzeichen und die Zahl der Argumente prüfen, etwa q * l^2 / 8 oder min(a; b).',
    );
  }
}
