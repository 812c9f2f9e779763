import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Alternative } from '../../alternative.js';
import { LARGEST_DEPTH, LARGEST_SIDE } from './schema.js';

/** A greater depth, a larger plan, and both, in steps of 10 cm. `keys` name the sides of the plan. */
export function largerFooting<Input extends object>(input: Input, keys: readonly string[]): Alternative<Input>[][] {
  const typed = input as Record<string, Quantity | undefined>;
  const series = (names: readonly string[]): Alternative<Input>[] =>
    Array.from({ length: 20 }, (_, index) =>
      names.map((name) => {
        const step = name === 'h' ? 0.05 : 0.1;
        const value = (Math.floor((typed[name] as Quantity).value / step + 1e-6) + index + 1) * step;
        return fromBase(name, value, name === 'h' ? 'cm' : 'm');
      }),
    )
      .filter((sizes) => sizes.every(({ symbol, value }) => value <= (symbol === 'h' ? LARGEST_DEPTH : LARGEST_SIDE)))
      .map((sizes) => ({
        text: sizes.map((size) => `${size.symbol} = ${size}`).join(', '),
        input: { ...input, ...Object.fromEntries(sizes.map((size) => [size.symbol, size])) },
      }));
  const plan = keys.filter((key) => typed[key]);
  const depth = typed.h ? ['h'] : [];
  const both = plan.length > 0 && typed.h ? [...plan, 'h'] : [];
  return [depth, plan, both].filter(({ length }) => length > 0).map(series);
}
