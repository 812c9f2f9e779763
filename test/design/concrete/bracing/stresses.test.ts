import fc from 'fast-check';
import { test } from 'vitest';
import { wallStresses } from '../../../../src/design/concrete/bracing/stresses.js';
import { m } from '../../../support/concrete-rules.js';
import { enumerated } from '../../../support/enumeration.js';
import { mixedLoads } from '../../../support/mixed-actions.js';
import { near } from '../../../support/rules.js';

test('the greatest tension at a foot is that of all combinations', () => {
  // 3 m by 20 cm: A = 0,6 m², W = 0,3 m³
  const tension = ({ F, M_x }) => -F / 0.6 + Math.abs(M_x) / 0.3;
  fc.assert(
    fc.property(mixedLoads(['F', 'M_x']), (loads) => {
      const foot = loads.map((load) => ({ ...load, values: { ...load.values, B: 0 } }));
      const { greatest, cases } = wallStresses('W', { l: m(3), t: m(0.2) }, foot);
      near(greatest, Math.max(...enumerated(['F', 'M_x'], loads, 'GZT').map(tension)), 1e-9);
      near(Math.max(...cases.map(({ stress }) => stress)), greatest, 1e-9);
    }),
    { numRuns: 40 },
  );
});
