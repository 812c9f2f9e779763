import { Refusal } from '../../../calc/errors.js';
import { expr, type Operand, total } from '../../../calc/expression.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import type { Incline } from '../../../design/concrete/member/model.js';
import type { Protocol } from '../../../record/protocol.js';
import type { StairInput } from './schema.js';

export interface Stair extends Incline {
  /** The span in plan. */
  readonly l: Quantity;
  /** The length of the lower landing, if there is one. */
  readonly lower: Quantity | undefined;
}

function landing(input: StairInput, key: 'podest_unten' | 'podest_oben'): Quantity | undefined {
  const length = input[key];
  if (!length || length.value === 0) return undefined;
  if (length.value >= 0.05) return length;
  throw new Refusal(`Ein Podest von ${length} ist kürzer als 5 cm.`, `Die Länge prüfen oder „${key}“ streichen.`, [
    key,
  ]);
}

/** The slab slopes until it reaches the upper level, which is one tread behind the last riser. */
export function readStair(out: Protocol, input: StairInput): Stair {
  const { steigung: s, auftritt: a } = input;
  if (s.value > a.value + 1e-9)
    throw new Refusal(
      `Mit ${s} Steigung und ${a} Auftritt ist der Lauf steiler als 45°; das wird nicht bemessen.`,
      'Steigung und Auftritt prüfen.',
      ['steigung'],
    );
  const [lower, upper] = [landing(input, 'podest_unten'), landing(input, 'podest_oben')];
  const inRow = (middle: Operand): Operand => total([lower, middle, upper].filter((part) => part !== undefined));
  const n = quantity('n', input.steigungen);
  const sheet = out.open('geometrie').under('neigung');
  const slope = sheet.let('tan alpha', '', expr`${s} / ${a}`);
  const alpha = sheet.state(fromBase('alpha', Math.atan(slope.value), '°'));
  const H = sheet.let('H', 'm', expr`${n} * ${s}`);
  const l_L = sheet.let('l_L', 'm', expr`${n} * ${a}`);
  sheet.under('laengen');
  const l = sheet.let('l', 'm', inRow(l_L));
  const length = sheet.let('l_ax', 'm', inRow(expr`${l_L} / cos(${alpha})`));
  sheet.publish(alpha, H, l_L, l, length);
  const from = lower?.value ?? 0;
  return { alpha, length, l, l_L, lower, upper, flight: { from, to: from + l_L.value } };
}
