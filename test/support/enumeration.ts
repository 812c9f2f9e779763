import { product } from '../../src/calc/lists.js';
import { combinations, factorOf } from '../../src/codes/en1990/combinations.js';
import { combined } from '../../src/effects/acting.js';

/** Every combination of load cases, written out: what the search must agree with. One load per part of an action. */
export function enumerated(keys, loads, situation) {
  return combinations([...new Set(loads.map(({ action }) => action))], situation).flatMap((combination) => {
    const options = loads.map((load) => {
      const { loading, relieving } = combination.get(load.action);
      const both = factorOf(loading) === factorOf(relieving) ? [loading] : [loading, relieving];
      return both.map((factors) => ({ load, factors }));
    });
    const acts = ({ factors }) => factorOf(factors) !== 0;
    return product(options).map((shares) => combined(keys, situation, shares.filter(acts)));
  });
}
