import fc from 'fast-check';
import { nodeLoad } from '../../src/loads/node.js';

const action = (name, kind, psi, more = {}) => ({ name, kind, psi, spanwise: false, ...more });

/** One of each duration, two that exclude each other, and an accident. */
const ACTIONS = [
  action('G', 'ständig', [1, 1, 1]),
  action('E', 'nutzlast', [1, 0.9, 0.8], { category: 'E', independent: true }),
  action('Q', 'nutzlast', [0.7, 0.5, 0.3], { category: 'B' }),
  action('S', 'schnee', [0.5, 0.2, 0]),
  action('W1', 'wind', [0.6, 0.2, 0], { group: 'W' }),
  action('W2', 'wind', [0.6, 0.2, 0], { group: 'W' }),
  action('A', 'schnee', [0.5, 0.2, 0], { accidental: true }),
];

/** Loads of some of these actions, each component between `min` and `max` kilonewtons. */
export function mixedLoads(keys, min = -100, max = 100) {
  const values = fc.record(
    Object.fromEntries(keys.map((key) => [key, fc.integer({ min, max }).map((kN) => 1000 * kN)])),
  );
  return fc
    .subarray(ACTIONS, { minLength: 1 })
    .chain((own) => fc.tuple(...own.map((each) => values.map((given) => nodeLoad(each, given)))));
}
