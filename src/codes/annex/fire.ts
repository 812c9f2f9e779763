/** The tables of DIN EN 1992-1-2, in mm. */

export const FIRE_CLASSES = ['R30', 'R60', 'R90', 'R120'] as const;
export type FireClass = (typeof FIRE_CLASSES)[number];

/** Least widths `b`, each with its axis distance `a`. Up to the width `corner`, corner bars in one row need 10 mm more. */
interface BeamRow {
  readonly b: readonly number[];
  readonly a: readonly number[];
  readonly corner: number;
}

/** Table 5.5. */
export const SIMPLE_BEAMS: Readonly<Record<FireClass, BeamRow>> = {
  R30: { b: [80, 120, 160, 200], a: [25, 20, 15, 15], corner: 160 },
  R60: { b: [120, 160, 200, 300], a: [40, 35, 30, 25], corner: 200 },
  R90: { b: [150, 200, 300, 400], a: [55, 45, 40, 35], corner: 300 },
  R120: { b: [200, 240, 300, 500], a: [65, 60, 55, 50], corner: 300 },
};

/** Table 5.6. */
export const CONTINUOUS_BEAMS: Readonly<Record<FireClass, BeamRow>> = {
  R30: { b: [80, 160], a: [15, 12], corner: 160 },
  R60: { b: [120, 200], a: [25, 12], corner: 200 },
  R90: { b: [150, 250], a: [35, 25], corner: 250 },
  R120: { b: [200, 300, 450, 500], a: [45, 35, 35, 30], corner: 300 },
};

/** Table 5.8, spanning one way. */
export const SLABS: Readonly<Record<FireClass, { readonly h: number; readonly a: number }>> = {
  R30: { h: 60, a: 10 },
  R60: { h: 80, a: 20 },
  R90: { h: 100, a: 30 },
  R120: { h: 120, a: 40 },
};
