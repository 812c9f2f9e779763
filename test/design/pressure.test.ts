import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timberOf } from '../../src/codes/en1995/materials.js';
import { governingPressure } from '../../src/design/pressure.js';
import { pressedTimber } from '../../src/design/timber/pressure.js';
import { enumerated } from '../support/enumeration.js';
import { mixedLoads } from '../support/mixed-actions.js';
import { near } from '../support/rules.js';

const K_MOD = { G: 0.6, E: 0.7, Q: 0.8, S: 0.9, A: 0.9, W1: 1, W2: 1 };
const demand = ({ F, shares }) =>
  F / Math.max(0.6, ...shares.filter(({ load }) => load.values.F !== 0).map(({ load }) => K_MOD[load.action.name]));

test('in timber the search finds the combination that enumeration finds', () => {
  const material = pressedTimber(timberOf('C24', 1), 'längs');
  fc.assert(
    fc.property(mixedLoads(['F'], -30), (loads) => {
      const worst = Math.max(...enumerated(['F'], loads, 'GZT').map(demand));
      if (worst > 0) near(demand(governingPressure(loads, material)), worst, 1e-9);
      else expect(() => governingPressure(loads, material)).toThrow('keinen Druck');
    }),
    { numRuns: 60 },
  );
});
