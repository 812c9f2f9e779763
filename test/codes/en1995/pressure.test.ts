import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { timberOf, timberPressure } from '../../../src/codes/en1995/materials.js';
import { worked } from '../../support/rules.js';

const [G, S] = [
  { kind: 'ständig', psi: [1, 1, 1] },
  { kind: 'schnee', psi: [0.5, 0.2, 0] },
];

// C24: 21 N/mm² along the grain and 2,5 across it; γ_M = 1,3.
test.each([
  [[], false, undefined, 'ständig', 0.6, 9.692],
  [[G, S], false, undefined, 'kurz', 0.9, 14.538],
  [[G], true, undefined, 'ständig', 0.6, 1.1538],
  [[G], true, 1.5, 'ständig', 0.6, 1.7308],
  [[G], false, 1.5, 'ständig', 0.6, 9.692],
])('case %#', (acting, across, k_c90, kled, k_mod, f_d) => {
  const rule = worked((sheet) =>
    timberPressure(sheet, timberOf('C24', 1), acting, across, k_c90 && quantity('k', k_c90)),
  );
  rule.shows({ f_d });
  expect([rule.facts.kled, rule.published.k_mod]).toEqual([kled, k_mod]);
});
