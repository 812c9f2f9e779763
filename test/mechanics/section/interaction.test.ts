import fc from 'fast-check';
import { expect, test } from 'vitest';
import { strutForces } from '../../../src/mechanics/beam/strut.js';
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

test('an upright bar has the closed forms of beam theory', () => {
  const none = { H: 0, M: 0, q_head: 0, q_foot: 0 };
  const peak = ({ M, stations }) => Math.max(...stations.map((z) => Math.abs(M(z))));
  near(peak(strutForces('pinned', 3, { ...none, q_head: 2, q_foot: 2 })), 18 / 8);
  near(peak(strutForces('pinned', 3, { ...none, q_foot: 2 })), 18 / (9 * Math.sqrt(3)));
  near(strutForces('pinned', 3, { ...none, q_foot: 2 }).V(3), 2);
  near(strutForces('propped', 3, { ...none, q_head: 2, q_foot: 2 }).M(3), 18 / 8);
  near(strutForces('propped', 3, { ...none, q_foot: 2 }).M(3), 18 / 15);
  near(strutForces('propped', 3, { ...none, M: 4 }).M(3), -2);
  near(strutForces('cantilever', 3, { H: 1, M: 4, q_head: 0, q_foot: 2 }).M(3), 3 + 4 + 3);
  expect(peak(strutForces('pinned', 3, { ...none, H: 5 }))).toBe(0);
});
