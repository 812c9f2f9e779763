/** Values of DIN EN 1990/NA. */

export type Psi = readonly [psi0: number, psi1: number, psi2: number];

/** Table NA.A.1.1, imposed loads by category. */
export const PSI_IMPOSED = {
  A: [0.7, 0.5, 0.3],
  B: [0.7, 0.5, 0.3],
  C: [0.7, 0.7, 0.6],
  D: [0.7, 0.7, 0.6],
  E: [1, 0.9, 0.8],
  F: [0.7, 0.7, 0.6],
  G: [0.7, 0.5, 0.3],
  H: [0, 0, 0],
} as const satisfies Record<string, Psi>;

/** Table NA.A.1.1, the other variable actions. */
export const PSI = {
  schnee: [0.5, 0.2, 0],
  wind: [0.6, 0.2, 0],
  temperatur: [0.6, 0.5, 0],
  setzung: [1, 1, 1],
  sonstige: [0.8, 0.7, 0.5],
} as const satisfies Record<string, Psi>;

export const PSI_SNOW_ABOVE_1000_M: Psi = [0.7, 0.5, 0.2];

/** Tables NA.A.1.2 (A) and (B): permanent actions where they relieve and where they load. */
export const GAMMA_G = { GZT: [1, 1.35], EQU: [0.9, 1.1], anchorage: [1.15, 1.35] } as const;

export const GAMMA_Q = 1.5;
