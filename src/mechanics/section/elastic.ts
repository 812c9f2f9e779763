import { findRoot } from '../roots.js';

/** A linear-elastic section whose concrete takes no tension. Depths count from the compressed face. */
export interface ElasticSection {
  readonly height: number;
  /** Where the axial force acts. */
  readonly centroid: number;
  readonly web: number;
  /** At the compressed face. */
  readonly flange: { readonly width: number; readonly height: number } | undefined;
  /** Areas as concrete, that is times the ratio of the moduli. */
  readonly steel: readonly { readonly depth: number; readonly area: number }[];
}

/** The first or second moment of what is not cracked, about the neutral axis at depth `x`. */
function moment({ web, flange, steel }: ElasticSection, x: number, power: 1 | 2): number {
  const wings = flange ? (flange.width - web) * (x ** (power + 1) - Math.max(0, x - flange.height) ** (power + 1)) : 0;
  return steel.reduce(
    (all, { depth, area }) => all + area * (x - depth) ** power,
    (web * x ** (power + 1) + wings) / (power + 1),
  );
}

/** The depth of the neutral axis under M and N (tension positive): 0 if all is stretched, the height if nothing is. */
export function crackedAxis(section: ElasticSection, M: number, N: number): number {
  const bending = findRoot((x) => moment(section, x, 1), 0, section.height);
  if (N === 0) return bending;
  const gap = (x: number): number =>
    N * moment(section, x, 2) + (M + N * (section.centroid - x)) * moment(section, x, 1);
  if (N > 0) return gap(0) >= 0 ? 0 : findRoot(gap, 0, bending);
  return gap(section.height) <= 0 ? section.height : findRoot(gap, bending, section.height);
}

/** The curvature times the concrete's modulus; undefined where no part of the section is stretched. */
export function crackedCurvature(section: ElasticSection, M: number, N: number): number | undefined {
  const x = crackedAxis(section, M, N);
  if (x >= section.height) return undefined;
  if (x > 0) return (M + N * (section.centroid - x)) / moment(section, x, 2);
  const area = section.steel.reduce((all, bar) => all + bar.area, 0);
  const axis = -moment(section, 0, 1) / area;
  const inertia = moment(section, 0, 2) - area * axis ** 2;
  return inertia > 1e-9 * area * axis ** 2 ? (M + N * (section.centroid - axis)) / inertia : 0;
}
