import { Refusal } from '../../../calc/errors.js';
import { expr, type Operand } from '../../../calc/expression.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import type { Clause } from '../../../calc/sheet.js';
import { LEAST_FLEXIBILITY } from '../../../codes/annex/columns.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { imperfection, leastEccentricity, restrainedLengthFactor } from '../../../codes/en1992/columns.js';
import type { Calculation } from '../../../loads/calculation.js';
import { type Place, WHOLE } from '../../../record/place.js';
import type { CompressionInput, Support } from './schema.js';

export type Shape = 'rectangle' | 'circle' | 'wall';
export type Axis = 'x' | 'y';

/** One plane of bending, as a type describes it. */
export interface Plane {
  readonly axis: Axis;
  /** The section's size in this plane, and across it. */
  readonly depth: Quantity;
  readonly width: Quantity;
  readonly support: Support;
  readonly beta: Quantity | undefined;
  /** Takes the place of the factor that follows from the support. */
  readonly factor?: { readonly formula: Operand; readonly clause: Clause } | undefined;
}

export interface Direction extends Plane {
  readonly place: Place;
  readonly l_0: Quantity;
  readonly lambda: Quantity;
  readonly e_i: Quantity;
  /** Absent for plain concrete. */
  readonly e_min: Quantity | undefined;
}

export interface Member {
  readonly shape: Shape;
  readonly input: CompressionInput;
  readonly l: Quantity;
  readonly A_c: Quantity;
  readonly directions: readonly Direction[];
}

const SUPPORT_NAMES: Readonly<Record<Support, string>> = {
  gelenkig: 'Kopf und Fuß gehalten',
  eingespannt: 'Fuß eingespannt, Kopf gehalten',
  kragend: 'Fuß eingespannt, Kopf frei',
};
const LEAST_FACTORS: Readonly<Record<Support, number>> = { gelenkig: 0.5, eingespannt: 0.7, kragend: 2 };
/** Beyond any building column; it keeps the approximate method from answering for a mistyped size. */
const MOST_SLENDERNESS = 200;

function readDirection(out: Calculation, input: CompressionInput, shape: Shape, plane: Plane): Direction {
  const { axis, depth, support, beta, factor } = plane;
  if (beta && beta.value < LEAST_FACTORS[support]) {
    throw new Refusal(
      `Der Knicklängenbeiwert ${beta} ist für die Lagerung „${support}“ zu klein.`,
      `Mindestens ${quantity('beta', LEAST_FACTORS[support])} angeben.`,
      ['beta'],
    );
  }
  if (beta && support === 'gelenkig' && beta.value < 1) {
    out.warn(
      'Der vorgegebene Knicklängenbeiwert unter 1 setzt eingespannte Enden voraus; ihre Momente sind als Last anzugeben.',
      ['beta'],
    );
  }
  const place = shape === 'wall' ? WHOLE : { id: axis, name: `Richtung ${axis}` };
  const sheet = out.open('schlankheit', place).under('knicklaenge', factor?.clause ?? EC2('5.8.3.2'));
  const k = input.k_1 ?? quantity('k_1', LEAST_FLEXIBILITY);
  const own = factor?.formula ?? (support === 'gelenkig' ? 1 : restrainedLengthFactor(k, support === 'kragend'));
  const l_0 = sheet.let('l_0', 'm', expr`${beta ? sheet.state(beta) : sheet.let('beta', '', own)} * ${input.hoehe}`);
  const round = shape === 'circle' && !input.unbewehrt;
  const i = sheet.let('i', 'cm', round ? expr`${depth} / 4` : expr`${depth} / sqrt(12)`);
  const lambda = sheet.let('lambda', '', expr`${l_0} / ${i}`);
  if (lambda.value > MOST_SLENDERNESS) {
    throw new Refusal(
      `Die Schlankheit ${lambda} liegt über ${MOST_SLENDERNESS}; das wird nicht bemessen.`,
      'Den Querschnitt vergrößern oder die Knicklänge verkürzen.',
      ['hoehe'],
    );
  }
  const e_i = input.unbewehrt
    ? sheet.under('imperfektion', EC2('5.2 (9); 12.6.5.2')).let('e_i', 'cm', expr`${l_0} / 400`)
    : imperfection(sheet, input.hoehe, l_0);
  sheet.publish(l_0, lambda, e_i);
  sheet.facts.halterung = `${SUPPORT_NAMES[support]}${beta ? '; Beiwert vorgegeben' : ''}`;
  return { ...plane, place, l_0, lambda, e_i, e_min: input.unbewehrt ? undefined : leastEccentricity(sheet, depth) };
}

export function readMember(
  out: Calculation,
  input: CompressionInput,
  shape: Shape,
  A_c: Quantity,
  planes: readonly Plane[],
): Member {
  if (planes.some(({ support }) => support === 'kragend')) {
    if (input.unbewehrt) {
      throw new Refusal(
        'Unbewehrte Druckglieder werden nur mit gehaltenem Kopf nachgewiesen (EC2, 12.6.5.2).',
        'Das Bauteil bewehren.',
        ['unbewehrt'],
      );
    }
    if (input.feuerwiderstand) {
      throw new Refusal(
        'Die Tabellenverfahren für den Brandfall gelten nur mit gehaltenem Kopf (EC2-1-2, 5.3.1).',
        '„feuerwiderstand“ für diese Position streichen, auch in den Vorgaben, und den Brandfall gesondert nachweisen.',
        ['feuerwiderstand'],
      );
    }
  }
  if (input.k_1 && planes.every(({ support, beta }) => beta || support === 'gelenkig')) {
    throw new Refusal('„k_1“ gilt nur für einen eingespannten Fuß ohne vorgegebenes „beta“.', '„k_1“ streichen.', [
      'k_1',
    ]);
  }
  return {
    shape,
    input,
    l: input.hoehe,
    A_c,
    directions: planes.map((plane) => readDirection(out, input, shape, plane)),
  };
}
