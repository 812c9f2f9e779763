/** First-order forces of an upright bar in one plane. z runs down from the head; moments tip as positive forces do. */

export type Restraint = 'pinned' | 'propped' | 'cantilever';

export interface StrutLoads {
  /** At the head. */
  readonly H: number;
  readonly M: number;
  /** Across the bar, linear from head to foot. */
  readonly q_head: number;
  readonly q_foot: number;
}

export interface StrutForces {
  M(z: number): number;
  V(z: number): number;
  /** The places at which moment or shear can be extreme. */
  readonly stations: readonly number[];
}

/** A held head takes its own horizontal force. */
export function strutForces(restraint: Restraint, l: number, { H, M, q_head, q_foot }: StrutLoads): StrutForces {
  const rise = (q_foot - q_head) / l;
  const V_0 = {
    cantilever: H,
    pinned: -(M / l + (q_head * l) / 2 + (rise * l * l) / 6),
    propped: -3 * (M / (2 * l) + (q_head * l) / 8 + (rise * l * l) / 30),
  }[restraint];
  const root = Math.sqrt(q_head ** 2 - 2 * rise * V_0);
  const linear = Math.abs(q_foot - q_head) <= 1e-9 * Math.abs(q_head);
  const inner = linear ? [-V_0 / q_head] : [(root - q_head) / rise, (-root - q_head) / rise, -q_head / rise];
  return {
    M: (z) => (restraint === 'pinned' && z === l ? 0 : M + V_0 * z + (q_head * z ** 2) / 2 + (rise * z ** 3) / 6),
    V: (z) => V_0 + q_head * z + (rise * z ** 2) / 2,
    stations: [l, 0, ...inner.filter((z) => z > 0 && z < l)],
  };
}
