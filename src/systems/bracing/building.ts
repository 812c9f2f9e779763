import { Refusal } from '../../calc/errors.js';
import { total } from '../../calc/expression.js';
import { at, sum } from '../../calc/lists.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import type { Point } from '../../record/figures.js';
import type { BracingInput, WallInput } from './schema.js';

/** What the statics need of the walls' material. */
export interface Stiffness extends Record<'E_cd' | 'G_cd', Quantity> {
  /** Prints the constant I that stands for a wall with openings, from its deflections. */
  pierced(sheet: Sheet, deflections: NonNullable<WallInput['verformung']>): Quantity;
}

export interface Building extends Record<'H' | 'F_V' | 'n_s', Quantity> {
  readonly input: BracingInput;
  readonly heights: readonly number[];
  /** The plan's lower left corner, its sides and its middle. */
  readonly corner: Point;
  readonly size: Point;
  readonly middle: Point;
  /** Of the vertical loads. */
  readonly loadCentre: Point;
}

export function refuseRepeatedNames(items: readonly { readonly name: string }[], key: string): void {
  const index = items.findIndex(({ name }, own) => items.findIndex((other) => other.name === name) < own);
  if (index < 0) return;
  const cause = `Der Name „${at(items, index).name}“ steht zum zweiten Mal.`;
  throw new Refusal(cause, 'Einen umbenennen.', [key, index, 'name']);
}

function extent(input: BracingInput, axis: 'x' | 'y'): [start: number, length: number] {
  const [from, to] = [at(input.grundriss[axis], 0).value, at(input.grundriss[axis], 1).value];
  if (to - from >= 1) return [from, to - from];
  throw new Refusal(
    'Der Grundriss muss mindestens 1 m messen.',
    'Erst die kleinere, dann die größere Koordinate angeben.',
    ['grundriss', axis],
  );
}

function columnCentre(columns: NonNullable<BracingInput['stuetzen']>, F_V: Quantity): Point {
  const all = sum(columns.map(({ F }) => F.value));
  if (Math.abs(all - F_V.value) > 0.01 * F_V.value)
    throw new Refusal(
      `Die Stützenlasten ergeben ${quantity('F', all / 1000, 'kN')}, die Geschosse ${F_V}.`,
      'Alle lotrechten Bauteile aufführen, auch die Wände; die Summen müssen auf 1 % übereinstimmen.',
      ['stuetzen'],
    );
  const mean = (axis: 'x' | 'y'): number => sum(columns.map((column) => column.F.value * column[axis].value)) / all;
  return [mean('x'), mean('y')];
}

export function buildingOf(sheet: Sheet, input: BracingInput): Building {
  const { geschosse, stuetzen } = input;
  refuseRepeatedNames(geschosse, 'geschosse');
  const [[x, l_x], [y, l_y]] = [extent(input, 'x'), extent(input, 'y')];
  sheet.under('gebaeude');
  const H = sheet.let('H', 'm', total(geschosse.map(({ name, hoehe }) => hoehe.named(`h:${name}`))));
  const F_V = sheet.let('F_V', 'kN', total(geschosse.map((storey) => storey.F_V.named(`F_V:${storey.name}`))));
  const n_s = sheet.state(quantity('n_s', geschosse.length));
  sheet.publish(H, F_V);
  const middle: Point = [x + l_x / 2, y + l_y / 2];
  const heights = geschosse.map(({ hoehe }) => hoehe.value);
  const loadCentre = stuetzen ? columnCentre(stuetzen, F_V) : middle;
  return { input, H, F_V, n_s, heights, corner: [x, y], size: [l_x, l_y], middle, loadCentre };
}
