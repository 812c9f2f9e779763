import { at } from '../../calc/lists.js';
import { distinctPlaces, samePlace } from './model.js';

/**
 * Lateral-torsional buckling of a doubly symmetric bar, by finite elements for its twist φ. The bar is stable while
 *
 *   ∫ (EI_w φ″² + GI_t φ′² − α² M² φ²/EI_z − α q z φ²) dx − α Σ F z φ²
 *
 * is positive. Nothing restrains lateral bending or warping at the ends, so a span that is cut out of a continuous
 * beam, a cantilever too, gives a lower bound for that beam.
 */
export interface TwistingBar {
  readonly length: number;
  readonly EIz: number;
  readonly GIt: number;
  readonly EIw: number;
  /** Where the twist is held. An end that is not among them is free. */
  readonly forks: readonly number[];
  /** The height above the shear centre of a line along which the bar cannot move sideways. */
  readonly heldAt?: number | undefined;
}

export interface TwistingLoads {
  /** Where the moment or the line load jumps or kinks. */
  readonly breaks: readonly number[];
  /** Sagging is positive. */
  moment(x: number): number;
  /** Downwards. */
  line(x: number): number;
  readonly forces: readonly { readonly x: number; readonly value: number }[];
  /** Of all loads above the shear centre. */
  readonly height: number;
}

const GAUSS = [
  [0.069431844202974, 0.173927422568727],
  [0.330009478207572, 0.326072577431273],
  [0.669990521792428, 0.326072577431273],
  [0.930568155797026, 0.173927422568727],
] as const;
/** Entry (i, i + k) of a symmetric matrix lies at BAND · i + k. */
const BAND = 4;

/** Hermite's cubics with their first and second derivatives. */
function cubics(s: number, l: number): [number[], number[], number[]] {
  const [s2, s3] = [s * s, s * s * s];
  return [
    [1 - 3 * s2 + 2 * s3, l * (s - 2 * s2 + s3), 3 * s2 - 2 * s3, l * (s3 - s2)],
    [(6 * (s2 - s)) / l, 1 - 4 * s + 3 * s2, (6 * (s - s2)) / l, 3 * s2 - 2 * s],
    [(12 * s - 6) / (l * l), (6 * s - 4) / l, (6 - 12 * s) / (l * l), (6 * s - 2) / l],
  ];
}

/** Adds the symmetric part of factor · a bᵀ. */
function add(matrix: Float64Array, element: number, factor: number, a: number[], b: number[]): void {
  if (factor === 0) return;
  for (let i = 0; i < 4; i += 1) {
    for (let j = i; j < 4; j += 1) {
      const index = BAND * (2 * element + i) + j - i;
      const both = (a[i] as number) * (b[j] as number) + (a[j] as number) * (b[i] as number);
      matrix[index] = (matrix[index] as number) + (factor * both) / 2;
    }
  }
}

/** Eliminates in place, leaving out the rows that are held. */
function positiveDefinite(matrix: Float64Array, held: readonly boolean[]): boolean {
  for (let row = 0; row < held.length; row += 1) {
    if (held[row]) continue;
    const pivot = matrix[BAND * row] as number;
    if (!(pivot > 0)) return false;
    for (let i = 1; i < BAND && row + i < held.length; i += 1) {
      const factor = (matrix[BAND * row + i] as number) / pivot;
      for (let j = i; j < BAND; j += 1) {
        const index = BAND * (row + i) + j - i;
        matrix[index] = (matrix[index] as number) - factor * (matrix[BAND * row + j] as number);
      }
    }
  }
  return true;
}

function meshOf({ length, forks }: TwistingBar): number[] {
  const ends = distinctPlaces([0, ...forks, length]);
  const count = ends.length > 2 ? 6 : 12;
  const inner = ends.slice(1).flatMap((to, index) => {
    const from = at(ends, index);
    return Array.from({ length: count }, (_, step) => from + ((to - from) * step) / count);
  });
  return [...inner, length];
}

/** The least factor on the loads at which the bar buckles; `limit` if it is still stable there. */
export function criticalFactor(bar: TwistingBar, loads: TwistingLoads, limit: number): number {
  const nodes = meshOf(bar);
  const held = nodes.flatMap((x) => [bar.forks.some((fork) => samePlace(fork, x)), false]);
  const empty = (): Float64Array => new Float64Array(BAND * held.length);
  const [elastic, linear, square, work] = [empty(), empty(), empty(), empty()];
  // About a held line the lateral deflection is heldAt · φ, and the moment enters linearly.
  const warping = bar.EIw + bar.EIz * (bar.heldAt ?? 0) ** 2;
  for (let element = 0; element < nodes.length - 1; element += 1) {
    const [from, to] = [at(nodes, element), at(nodes, element + 1)];
    const cuts = [from, ...loads.breaks.filter((x) => x > from && x < to), to];
    for (let cut = 1; cut < cuts.length; cut += 1) {
      const [start, width] = [at(cuts, cut - 1), at(cuts, cut) - at(cuts, cut - 1)];
      for (const [place, weight] of GAUSS) {
        const [x, dx] = [start + place * width, weight * width];
        const [twist, slope, curvature] = cubics((x - from) / (to - from), to - from);
        const M = loads.moment(x);
        add(elastic, element, warping * dx, curvature, curvature);
        add(elastic, element, bar.GIt * dx, slope, slope);
        add(linear, element, loads.line(x) * loads.height * dx, twist, twist);
        if (bar.heldAt === undefined) add(square, element, (M * M * dx) / bar.EIz, twist, twist);
        else add(linear, element, 2 * bar.heldAt * M * dx, twist, curvature);
      }
    }
  }
  for (const { x, value } of loads.forces) {
    const element = nodes.findLastIndex((node, index) => index === 0 || (node <= x && index < nodes.length - 1));
    const [from, to] = [at(nodes, element), at(nodes, element + 1)];
    const [twist] = cubics((x - from) / (to - from), to - from);
    add(linear, element, value * loads.height, twist, twist);
  }
  const stable = (alpha: number): boolean => {
    for (let index = 0; index < work.length; index += 1)
      work[index] =
        (elastic[index] as number) - alpha * ((linear[index] as number) + alpha * (square[index] as number));
    return positiveDefinite(work, held);
  };
  if (stable(limit)) return limit;
  // The energy is concave in α, so the stable factors form one interval.
  let [low, high] = [limit * 1e-9, limit];
  while (high > low * (1 + 1e-5)) {
    const middle = Math.sqrt(low * high);
    if (stable(middle)) low = middle;
    else high = middle;
  }
  return low;
}
