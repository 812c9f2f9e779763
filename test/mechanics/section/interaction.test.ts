import fc from 'fast-check';
import { test } from 'vitest';
import { ultimateState, ultimateUnder } from '../../../src/mechanics/section/interaction.js';
import { columnMoment } from '../../support/column-fibres.js';
import { near } from '../../support/project.js';

const LAWS = { f_c: 17, eps_c2: 0.002, eps_cu: 0.0035, f_y: 500 / 1.15, E_s: 2e5, eps_su: 0.025 };

test('rectangles and circles agree with the fibre model from tension to nearly centric compression', () => {
  const share = fc.integer({ min: 2, max: 97 });
  fc.assert(
    fc.property(
      fc.boolean(),
      fc.integer({ min: 200, max: 900 }),
      fc.integer({ min: 200, max: 2500 }),
      share,
      (round, h, area, percent) => {
        const layers = [h / 2 - 45, 0, 45 - h / 2].map((z) => ({ z, area }));
        const section = { depth: h, width: round ? undefined : 300, layers };
        const [low, high] = [0, 3].map((t) => ultimateState(section, LAWS, t).N);
        near(low, (-3 * area * 500) / 1.15);
        near(high, 17 * (round ? (Math.PI * h * h) / 4 : 300 * h) + 3 * area * 400);
        const N = low + ((high - low) * percent) / 100;
        const fibres = {
          h,
          width: (y) => (round ? 2 * Math.sqrt(y * (h - y)) : 300),
          bars: layers.map(({ z }) => ({ y: h / 2 - z, area })),
        };
        near(ultimateUnder(section, LAWS, N).M, columnMoment(fibres, 30, N), 2e-3);
      },
    ),
    { numRuns: 25, seed: 6 },
  );
});
