import { at } from '../../calc/lists.js';
import { derivative, type Polynomial, valueAt } from '../polynomial.js';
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

/** A stretch of a line of moments. Its polynomial counts x from `from`. */
export interface MomentPiece {
  readonly from: number;
  readonly to: number;
  readonly M: Polynomial;
}

/** The loads are read from the line of shear: its slope, and its jumps, those at free ends included. */
export function loadsBehind(pieces: readonly MomentPiece[], height: number): TwistingLoads {
  const origin = at(pieces, 0).from;
  const local = pieces.map(({ from, to, M }) => {
    const V = derivative(M);
    return { from: from - origin, to: to - origin, M, V, slope: derivative(V) };
  });
  const read = (field: 'M' | 'slope', x: number): number => {
    const piece = local.find(({ to }) => to >= x) ?? at(local, -1);
    return valueAt(piece[field], x - piece.from);
  };
  const forces = local.flatMap(({ from, to, V }) => [
    { x: from, value: -valueAt(V, 0) },
    { x: to, value: valueAt(V, to - from) },
  ]);
  const breaks = local.slice(1).map(({ from }) => from);
  return { height, breaks, forces, moment: (x) => read('M', x), line: (x) => -read('slope', x) };
}

const GAUSS = [
  { place: 0.069431844202974, weight: 0.173927422568727 },
  { place: 0.330009478207572, weight: 0.326072577431273 },
  { place: 0.669990521792428, weight: 0.326072577431273 },
  { place: 0.930568155797026, weight: 0.173927422568727 },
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

/** Eliminates in place, leaving out the rows that are held. */
function positiveDefinite(matrix: number[], held: readonly boolean[]): boolean {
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
  const empty = (): number[] => Array(BAND * held.length).fill(0);
  const [elastic, linear, square, work] = [empty(), empty(), empty(), empty()];
  // About a held line the lateral deflection is heldAt · φ, and the moment enters linearly.
  const warping = bar.EIw + bar.EIz * (bar.heldAt ?? 0) ** 2;
  /** Adds the energy of a length `dx` at `x`, and of a force there. */
  const add = (element: number, x: number, dx: number, force: number): void => {
    const [from, to] = [at(nodes, element), at(nodes, element + 1)];
    const [twist, slope, curvature] = cubics((x - from) / (to - from), to - from);
    const M = dx === 0 ? 0 : loads.moment(x);
    const [coupling, softening] = bar.heldAt === undefined ? [0, (M * M * dx) / bar.EIz] : [bar.heldAt * M * dx, 0];
    for (let i = 0; i < 4; i += 1) {
      const [t, s, c] = [twist[i] as number, slope[i] as number, curvature[i] as number];
      for (let j = i, index = BAND * (2 * element + i); j < 4; j += 1, index += 1) {
        const [u, v] = [twist[j] as number, curvature[j] as number];
        (elastic[index] as number) += (warping * c * v + bar.GIt * s * (slope[j] as number)) * dx;
        (linear[index] as number) += force * loads.height * t * u + coupling * (t * v + u * c);
        (square[index] as number) += softening * t * u;
      }
    }
  };
  for (let element = 0; element < nodes.length - 1; element += 1) {
    const [from, to] = [at(nodes, element), at(nodes, element + 1)];
    const cuts = [from, ...loads.breaks.filter((x) => x > from && x < to), to];
    for (let cut = 1; cut < cuts.length; cut += 1) {
      const [start, width] = [at(cuts, cut - 1), at(cuts, cut) - at(cuts, cut - 1)];
      for (const { place, weight } of GAUSS) {
        const [x, dx] = [start + place * width, weight * width];
        add(element, x, dx, loads.line(x) * dx);
      }
    }
  }
  const starts = nodes.slice(1, -1);
  for (const { x, value } of loads.forces) add(starts.findLastIndex((node) => node <= x) + 1, x, 0, value);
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
