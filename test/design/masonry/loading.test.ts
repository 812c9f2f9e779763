import fc from 'fast-check';
import { test } from 'vitest';
import { product } from '../../../src/calc/lists.js';
import { searchAmong, worstUplift } from '../../../src/design/masonry/loading.js';
import { merged } from '../../../src/loads/load.js';
import { enumerated } from '../../support/enumeration.js';
import { mixedLoads } from '../../support/mixed-actions.js';
import { near } from '../../support/rules.js';

const least = (loads) => Math.min(...enumerated(['F'], merged(loads), 'GZT').map(({ F }) => F));

test('the bearings that lift most are those that trying every choice finds', () => {
  fc.assert(
    fc.property(fc.array(mixedLoads(['F']), { maxLength: 4 }), mixedLoads(['F']), (spreads, others) => {
      const choices = product(spreads.filter((loads) => least(loads) < 0).map((loads) => [[], loads]));
      const worst = Math.min(...choices.map((chosen) => least([...others, ...chosen.flat()])));
      const search = searchAmong([...others, ...spreads.flat()]);
      near(least([...others, ...worstUplift(search, spreads, others)]), worst, 1e-9);
      near(search(others, -1), least(others), 1e-9);
      near(search(others, 1), Math.max(...enumerated(['F'], others, 'GZT').map(({ F }) => F)), 1e-9);
    }),
    { numRuns: 25 },
  );
});
