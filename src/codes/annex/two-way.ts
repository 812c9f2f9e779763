import type { FireClass } from './fire.js';

/** DIN EN 1992-1-2 table 5.8: axis distances in mm of a slab on four edges, for side ratios up to 1,5 and up to 2. */
export const TWO_WAY_AXES: Readonly<Record<FireClass, readonly [compact: number, oblong: number]>> = {
  R30: [10, 10],
  R60: [10, 15],
  R90: [15, 20],
  R120: [20, 25],
};

/** DIN EN 1992-1-1/NA, 9.3.1.3: the side of the corner mesh over the shorter span. */
export const CORNER_SHARE = 0.3;

/** DIN EN 1992-1-1, 9.3.1.2 (2): how far the top steel of a pinned edge reaches, over the span. */
export const RIM_SHARE = 0.2;

/** DIN EN 1992-1-2/NA, 5.7.3: how much further top steel reaches in a continuous slab, over the span. */
export const FIRE_EXTENSION = 0.15;
