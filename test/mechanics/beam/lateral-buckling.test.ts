import { describe, it } from 'vitest';
import { criticalFactor } from '../../../src/mechanics/beam/lateral-buckling.js';
import { near } from '../../support/project.js';

const none = { breaks: [], line: () => 0, forces: [], height: 0 };
const factor = (bar, loads) =>
  criticalFactor({ length: 1, EIz: 1, GIt: 1, EIw: 0, forks: [0, 1], ...bar }, { ...none, ...loads }, 1e4);
const uniform = { moment: (x) => (x * (1 - x)) / 2, line: () => 1 };

describe('closed forms of Timoshenko and Gere, Theory of Elastic Stability, chapter 6', () => {
  it('uniform moment, with warping and with a fork in the middle', () => {
    near(factor({ EIw: 0.3 }, { moment: () => 1 }), Math.PI * Math.sqrt(1 + 0.3 * Math.PI ** 2), 1e-4);
    near(
      factor({ EIw: 0.3, forks: [0, 0.5, 1] }, { moment: () => 1 }),
      2 * Math.PI * Math.sqrt(1 + 1.2 * Math.PI ** 2),
      2e-4,
    );
  });
  it('narrow rectangle between forks', () => {
    near(factor({}, uniform), 28.3);
    near(factor({}, { moment: (x) => Math.min(x, 1 - x) / 2, breaks: [0.5] }), 16.94);
  });
  it('narrow cantilever', () => {
    near(factor({ forks: [0] }, { moment: (x) => x - 1 }), 4.013);
    near(factor({ forks: [1] }, { moment: (x) => (-x * x) / 2 }), 12.85);
  });
  it('cantilever with its tip load above the axis: 4.013 (1 − a) for small a', () => {
    near(
      factor({ forks: [0] }, { moment: (x) => x - 1, forces: [{ x: 1, value: 1 }], height: 0.03 }),
      4.013 * 0.97,
      3e-3,
    );
  });
  it('I-beam under a uniform load on the top flange, at the centroid and on the bottom flange, l² GI_t/EI_w = 4', () => {
    for (const [height, gamma] of [
      [0.5, 36.3],
      [0, 53.0],
      [-0.5, 77.1],
    ])
      near(factor({ EIw: 0.25 }, { ...uniform, height }), gamma, 0.01);
  });
});

it('about a held flange only the moment that compresses the other one buckles the bar', () => {
  const bar = { EIw: 0.04, heldAt: 0.2 };
  near(factor(bar, { moment: () => -1 }), (1 + 0.08 * Math.PI ** 2) / 0.4, 1e-4);
  near(factor(bar, { moment: () => 1 }), 1e4);
  near(factor(bar, { ...uniform, height: 0.2 }), 1e4);
});
