import { expr } from '../../calc/expression.js';
import { sum } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import { type Sheet, scratch } from '../../calc/sheet.js';
import { EC2 } from '../../codes/annex/editions.js';
import { areaOf, type Bars, matData } from '../../codes/en1992/bars.js';
import { type BendingDesign, type BendingSection, designForBending, staysSingly } from '../../codes/en1992/bending.js';
import { equivalentDiameter, limitingDiameter } from '../../codes/en1992/cracks.js';
import { crosswiseSteel, leastSteel } from '../../codes/en1992/detailing.js';
import { shearWithoutLinks } from '../../codes/en1992/shear.js';
/**
 * What is proved and chosen alike wherever bars lie in concrete: in a beam, a slab, a stair, a wall or a footing.
 * It needs a section and its forces, and nothing of the member.
 */
export interface Strip extends BendingSection {
  /** Of the bars in tension. */
  readonly A_s: Quantity;
  /** At the other face. A strip without it gets no compression steel, and fails where it would need some. */
  readonly A_s2?: Quantity;
}

const UNUSED = 1e-9;

/** `M` is a magnitude. Gives nothing if the concrete is too weak for any steel. */
export function proveMoment(sheet: Sheet, strip: Strip, M: Quantity, N?: Quantity): BendingDesign | undefined {
  if (!strip.A_s2 && !staysSingly(sheet, strip, M)) return undefined;
  const { A_s1, A_s2, xi } = designForBending(sheet, strip, M, N);
  sheet.under('nachweis', EC2('6.1')).check('biegung', A_s1, '≤', strip.A_s);
  if (!strip.A_s2 || !A_s2 || A_s2.value <= UNUSED) return { A_s1, xi };
  sheet.check(xi ? 'druckbewehrung' : 'gegenbewehrung', A_s2, '≤', strip.A_s2);
  return { A_s1, A_s2, xi };
}

/** Gives the resistance. */
export function proveWithoutLinks(
  sheet: Sheet,
  { profile, d, concrete, A_s }: Strip,
  V: Quantity,
  sigma_cp?: Quantity,
): Quantity {
  const V_Rd_c = shearWithoutLinks(sheet, { b: profile.b, d, concrete, sigma_cp }, A_s);
  sheet.check('querkraft', V, '≤', V_Rd_c);
  return V_Rd_c;
}

export function proveLeastSteel(sheet: Sheet, { profile, d, concrete, A_s }: Strip, tension?: Quantity): Quantity {
  const least = leastSteel(sheet, profile, d, concrete, tension);
  sheet.rule('mindestbewehrung', least, '≤', A_s);
  return least;
}

/** The diameter of the bars, and the `largest` that keeps the cracks within `w_max` in a tension zone of that `width`. */
export function limitOfBars(
  sheet: Sheet,
  { profile, d, concrete, A_s }: Strip,
  bars: Bars,
  sigma_s: Quantity,
  w_max: Quantity,
) {
  const width = (profile.face === 'top' && profile.flange?.b) || profile.b;
  const d_1 = sheet.let('d_1', 'cm', expr`${profile.h} - ${d}`);
  const diameter = equivalentDiameter(sheet, bars);
  const largest = limitingDiameter(sheet, { w_max, sigma_s, A_s, d_1, width, f_ct: concrete.f_ctm });
  return { width, d_1, diameter, largest };
}

/** Of the bars `offered`, those that are enough across the main ones. None are needed if the wires of mats are. */
export function crosswiseAmong(offered: readonly Bars[], main: Bars): Bars[] | undefined {
  const wires = sum(main.map((set) => (matData(set)?.across.area ?? 0) * 1e-4));
  const missing = crosswiseSteel(scratch(), fromBase('A_s', areaOf(main, 1), 'cm²')).value - wires;
  if (missing <= 0) return undefined;
  const enough = offered.filter((bars) => areaOf(bars, 1) >= missing);
  return enough.length > 0 ? enough : offered.slice(-1);
}
