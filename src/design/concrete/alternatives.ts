import { fromBase, type Quantity } from '../../calc/quantity.js';
import { CONCRETES, type ConcreteClass } from '../../codes/annex/concrete.js';
import type { Alternative } from '../alternative.js';

/** A greater depth, up to three times the given one, and a higher class of concrete. */
export function strongerConcrete<Input extends { h: Quantity; d?: Quantity; beton: ConcreteClass }>(
  input: Input,
): Alternative<Input>[][] {
  const { h, d, beton } = input;
  const step = h.value < 0.35 ? 0.01 : 0.05;
  const deeper = Array.from({ length: Math.ceil((2 * h.value) / step) }, (_, index) => {
    const height = fromBase('h', (Math.floor(h.value / step + 1e-6) + index + 1) * step, 'cm');
    const depth = d && fromBase('d', d.value + height.value - h.value, 'cm');
    return { text: `h = ${height}${depth ? ` mit d = ${depth}` : ''}`, input: { ...input, h: height, d: depth } };
  });
  const classes = Object.keys(CONCRETES) as ConcreteClass[];
  return [
    deeper,
    classes
      .slice(classes.indexOf(beton) + 1)
      .map((name) => ({ text: `Beton ${name}`, input: { ...input, beton: name } })),
  ];
}
