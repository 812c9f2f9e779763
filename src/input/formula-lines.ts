import { Refusal } from '../calc/errors.js';
import { dimensionOf, magnitude, type Operand, treeOf } from '../calc/expression.js';
import type { Quantity } from '../calc/quantity.js';
import type { Sheet } from '../calc/sheet.js';
import { type Dimension, sameDimension, type Unit, unit } from '../calc/units.js';
import { NAME, readFormula, readLiteral } from './formula.js';
import { readUnit } from './quantities.js';

/** For a result whose unit is not given: the first of its dimension. */
const USUAL_UNITS = ['', 'm', 'm²', 'm³', 'm⁴', 'm⁶', 'kN', 'kNm', 'kNm²', 'kN/m', 'kN/m²', 'kN/m³', '1/m', 'd'];
/** Below these amounts the next unit reads better. */
const SMALLER: Readonly<Record<string, readonly [number, string]>> = {
  m: [0.1, 'mm'],
  'm²': [0.1, 'cm²'],
  'm³': [0.01, 'cm³'],
  'm⁴': [0.01, 'cm⁴'],
};

function dimensionText([length, force]: Dimension): string {
  const usual = USUAL_UNITS.find((name) => sameDimension(unit(name).dimension, [length, force, 0]));
  return usual === '' ? 'eine reine Zahl' : (usual ?? `kN^${force}·m^${length}`);
}

function measured(formula: Operand): Dimension {
  try {
    return dimensionOf(formula);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new Refusal(
      'Die Einheiten passen nicht zusammen: Die Formel addiert oder vergleicht Verschiedenes, oder ein Exponent oder Winkel hat eine Einheit.',
      'Jede Zahl mit ihrer Einheit schreiben. Für empirische Formeln durch die Einheit teilen: f_ck / 1 N/mm².',
    );
  }
}

function unitFor(formula: Operand, typed: string | undefined): Unit {
  const dimension = measured(formula);
  if (typed !== undefined) {
    const wanted = readUnit(typed);
    if (wanted && sameDimension(wanted.dimension, dimension)) return wanted;
    if (!wanted) throw new Refusal(`Die Einheit „${typed}“ ist unbekannt.`, 'Formel und Einheit prüfen.');
    throw new Refusal(`Die Formel ergibt ${dimensionText(dimension)}, nicht ${typed}.`, 'Formel und Einheit prüfen.');
  }
  const usual = USUAL_UNITS.find((name) => sameDimension(unit(name).dimension, dimension));
  if (usual === undefined)
    throw new Refusal(
      `Die Formel ergibt ${dimensionText(dimension)}, wofür es keine übliche Einheit gibt.`,
      'Die Formel prüfen oder „einheit“ angeben.',
    );
  const amount = Math.abs(magnitude(formula)) / unit(usual).factor;
  const [limit = 0, smaller = usual] = SMALLER[usual] ?? [];
  return unit(usual === 'kN/m²' && amount >= 1000 ? 'N/mm²' : amount > 0 && amount < limit ? smaller : usual);
}

export function requireName(name: string, known: ReadonlyMap<string, Quantity>): string {
  if (name.length > 30 || !new RegExp(`^${NAME.source}$`, 'u').test(name))
    throw new Refusal(
      `„${name}“ eignet sich nicht als Formelzeichen.`,
      'Buchstaben und Ziffern verwenden, den Index nach einem Unterstrich: sigma_c,d.',
    );
  const key = (symbol: string): string => symbol.replaceAll(',', '_');
  if ([...known.keys()].some((other) => key(other) === key(name)))
    throw new Refusal(`„${name}“ ist schon festgelegt.`, 'Einen anderen Namen wählen.');
  return name;
}

/** `name = formula` */
export function define(sheet: Sheet, line: string, unitName: string | undefined, known: Map<string, Quantity>): void {
  const [left = '', right, ...more] = line.split('=');
  if (right === undefined || more.length > 0 || /[<>≤≥]/.test(line))
    throw new Refusal(
      'Eine Formel hat genau ein Gleichheitszeichen.',
      'Zum Beispiel: M = q * l^2 / 8. Vergleiche stehen unter „nachweis“.',
    );
  const name = requireName(left.trim(), known);
  const [, digits, typedUnit = ''] =
    /^\s*([-−]?\d[\d.,]*)\s*([%‰°]|[A-Za-z]+[²³⁴⁵⁶2-6]?(?:\/[A-Za-z]+[²³⁴⁵⁶2-6]?)?)?\s*$/u.exec(right) ?? [];
  const formula = digits === undefined ? readFormula(right, known) : readLiteral(digits, typedUnit, name);
  const value =
    digits !== undefined && unitName === undefined
      ? sheet.state(formula as Quantity)
      : sheet.let(name, unitFor(formula, unitName).name, formula);
  known.set(name, value);
  sheet.publish(value);
}

/** `demand <= resistance`, or the other way round. */
export function prove(sheet: Sheet, line: string, known: ReadonlyMap<string, Quantity>): void {
  const [left = '', sign, right = '', ...more] = line.split(/(<=|>=|≤|≥)/);
  if (!sign || more.length > 0)
    throw new Refusal('Ein Nachweis vergleicht zwei Seiten mit <= oder >=.', 'Zum Beispiel: sigma_d <= f_d');
  const relation = sign === '<=' || sign === '≤' ? '≤' : '≥';
  const sides = [left, right].map((side) => readFormula(side, known)) as [Operand, Operand];
  const [one, other] = sides.map(measured) as [Dimension, Dimension];
  if (!sameDimension(one, other))
    throw new Refusal(
      `Links steht ${dimensionText(one)}, rechts ${dimensionText(other)}.`,
      'Beide Seiten brauchen dieselbe Art von Größe.',
    );
  const [demand, resistance] = relation === '≤' ? sides : [sides[1], sides[0]];
  if (magnitude(demand) < 0 && magnitude(resistance) > 0)
    throw new Refusal(
      'Die Beanspruchung ist negativ; so wäre jeder Nachweis erfüllt.',
      'Den Betrag einsetzen: abs(…).',
    );
  const named = (side: Operand, symbol: string, like?: Quantity): Quantity => {
    const tree = treeOf(side);
    return tree.kind === 'leaf' ? tree.leaf : sheet.let(symbol, like?.unit.name ?? unitFor(side, undefined).name, side);
  };
  const first = named(sides[0], relation === '≤' ? 'E_d' : 'R_d');
  sheet.check('nachweis', first, relation, named(sides[1], relation === '≤' ? 'R_d' : 'E_d', first));
}
