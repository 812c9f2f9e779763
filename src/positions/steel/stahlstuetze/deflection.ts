import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { EC3 } from '../../../codes/annex/editions.js';
import { type Axis, E, type Steel } from '../../../codes/en1993/steel.js';
import { divisorOf } from '../../../design/steel/schema.js';
import type { NodeForces } from '../../../effects/node.js';
import { absolute, beginCombination } from '../../../effects/sums.js';
import type { Open } from '../../../record/protocol.js';
import { type Bending, DIRECTIONS, type Statics, writeEffect } from './loading.js';
import { isCantilever } from './schema.js';

/** At the head of a cantilever; else the greatest along the height. */
export function proveDeflection(
  open: Open,
  statics: Statics,
  steel: Steel,
  sets: readonly NodeForces[],
  axis: Axis,
): void {
  const { l, input } = statics;
  const fixed = isCantilever(input);
  const twice = ({ M, V, q }: Bending, s: number): number => (M * s ** 2) / 2 + (V * s ** 3) / 6 + (q * s ** 4) / 24;
  const sway = (line: Bending, s: number): number =>
    (fixed
      ? (line.M * l ** 2) / 2 + (line.V * l ** 3) / 3 + (line.q * l ** 4) / 8
      : twice(line, s) - (twice(line, l) * s) / l) /
    (E.value * steel.I[axis].value);
  const places = fixed ? [0] : Array.from({ length: 49 }, (_, index) => (l * (index + 1)) / 50);
  const peaks = sets.map((set) => {
    const line = statics.ofSet(set, axis);
    const s = maxBy(places, (place) => Math.abs(sway(line, place)));
    return { set, s, f: Math.abs(sway(line, s)) };
  });
  const { set, s, f } = maxBy(peaks, (peak) => peak.f);
  if (f < 1e-9) return;
  const sheet = open('durchbiegung', { id: DIRECTIONS[axis], name: `Richtung ${DIRECTIONS[axis]}` });
  beginCombination(sheet, set);
  const sum = writeEffect(sheet, set, 'f_', 'mm', (load) => sway(statics.of(load, axis), s));
  sheet.under('durchbiegung', EC3('7.2.2'));
  const limit = sheet.let('f_zul', 'mm', expr`${fixed ? expr`2 * ${input.hoehe}` : input.hoehe} / ${divisorOf(input)}`);
  sheet.check('durchbiegung', absolute(sum), '≤', limit);
  sheet.publish(sum.named('f'), limit);
}
