/** Structural steel: values of DIN EN 1993-1-1 and its German annex. Strengths in N/mm², thicknesses in mm. */

export interface SteelStrength {
  /** The greatest thickness for which the row holds. */
  readonly upTo: number;
  readonly fy: number;
  readonly fu: number;
}

/** DIN EN 1993-1-1, table 3.1, steels to EN 10025-2. */
const STEEL_GRADES = {
  S235: [
    { upTo: 40, fy: 235, fu: 360 },
    { upTo: 80, fy: 215, fu: 360 },
  ],
  S275: [
    { upTo: 40, fy: 275, fu: 430 },
    { upTo: 80, fy: 255, fu: 410 },
  ],
  S355: [
    { upTo: 40, fy: 355, fu: 490 },
    { upTo: 80, fy: 335, fu: 470 },
  ],
} as const satisfies Record<string, readonly SteelStrength[]>;

export type SteelGrade = keyof typeof STEEL_GRADES;
export const STEEL_GRADE_NAMES = Object.keys(STEEL_GRADES) as SteelGrade[];

/** The row of table 3.1 for a thickness in mm; none beyond the table. */
export const steelStrength = (grade: SteelGrade, thickness: number): SteelStrength | undefined =>
  STEEL_GRADES[grade].find((row) => thickness <= row.upTo);

/** NDP to 6.1(1): resistance of sections, of members to instability, and of sections to fracture. */
export const GAMMA_M0 = 1.0;
export const GAMMA_M1 = 1.1;
export const GAMMA_M2 = 1.25;

/** 3.2.6, in N/mm². */
export const STEEL_MODULI = { E: 210_000, G: 81_000 } as const;

/** DIN EN 1991-1-1, table A.4, in kN/m³. */
export const STEEL_WEIGHT = 78.5;

/** Tables 6.1 and 6.3. */
export const IMPERFECTIONS = { a: 0.21, b: 0.34, c: 0.49, d: 0.76 } as const;

/** NDP to 6.3.2.3(1). */
export const LATERAL_TORSIONAL = { plateau: 0.4, beta: 0.75 } as const;

/** DIN EN 1993-1-5, NDP to 5.1(2), for buildings. */
export const SHEAR_ETA = 1.2;
