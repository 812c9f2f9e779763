import { expr } from '../../calc/expression.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { EC3 } from '../../codes/annex/editions.js';
import { E, G, type Steel } from '../../codes/en1993/steel.js';
import { criticalFactor, type TwistingBar, type TwistingLoads } from '../../mechanics/beam/lateral-buckling.js';

/** The search ends at this multiple of the plastic moment, where the slenderness is 0.1. */
const FARTHEST = 100;

export interface Eigenvalue {
  readonly alpha: number;
  /** The bar is still stable at `alpha`. */
  readonly beyond: boolean;
}

/** `M` is the largest moment of the loads. */
export function eigenvalue(
  steel: Steel,
  bar: Pick<TwistingBar, 'length' | 'forks' | 'heldAt'>,
  loads: TwistingLoads,
  M: number,
): Eigenvalue {
  const { Iz, It, Iw, Wply } = steel.section;
  const limit = (FARTHEST * Wply * steel.f_y.value) / M;
  const alpha = criticalFactor({ ...bar, EIz: E.value * Iz, GIt: G.value * It, EIw: E.value * Iw }, loads, limit);
  return { alpha, beyond: alpha === limit };
}

export function criticalMoment(sheet: Sheet, { alpha, beyond }: Eigenvalue, M: Quantity, z_g: Quantity): Quantity {
  sheet.under('verzweigung', EC3('6.3.2.2 (2)'));
  sheet.facts.mindestens = beyond;
  sheet.state(z_g);
  return sheet.let('M_cr', 'kNm', expr`${sheet.state(quantity('alpha_cr', alpha))} * ${M}`);
}
