import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { plainDepth } from '../../../codes/en1992/footings.js';
import type { NodeForces } from '../../../effects/node.js';
import { beginCombination } from '../../../effects/sums.js';
import type { Open } from '../../../record/protocol.js';
import { clearOverhang, worst } from './cantilever.js';
import type { Materials } from './layer.js';
import { type Footing, sumOf, tipping, vertical, writeSum } from './model.js';
import { cornerPressure, isBalanced, writePressure } from './pressure.js';
import type { Perimeter } from './punching.js';
import { chooseReinforcement, proveReinforcement, type Reinforcement, type Sets } from './reinforcement.js';

export interface Body {
  readonly reinforcement?: Reinforcement;
  readonly perimeter?: Perimeter | undefined;
}

function provePlain(sheet: Sheet, footing: Footing, { concrete }: Materials, sets: readonly NodeForces[]): void {
  const peak = (on: Sheet, set: NodeForces) => {
    const pressure = writePressure(on, footing, set);
    return on.under('randspannung').let('sigma_gd', 'kN/m²', cornerPressure(footing, pressure));
  };
  const pressure = peak(sheet, worst(sets, peak));
  const edges = footing.sides.flatMap((_, axis) => [1, -1].map((sign) => [axis, sign] as const));
  const edge = maxBy(edges, ([axis, sign]) => clearOverhang(scratch(), footing, axis, sign).value);
  const least = plainDepth(sheet, concrete, clearOverhang(sheet, footing, ...edge), pressure);
  sheet.check('unbewehrt', least, '≤', footing.h);
  sheet.publish(pressure, least);
}

/** A check that fails: no pressure under the base balances this set. */
function proveImbalance(sheet: Sheet, footing: Footing, set: NodeForces): void {
  const side = maxBy(footing.sides, (each) => Math.abs(sumOf(set, tipping(footing, each))) / each.b.value);
  beginCombination(sheet, set);
  const V = writeSum(sheet, set, ['V', 'Ed'], footing.force, vertical(footing));
  const M = writeSum(sheet, set, [`M${side.suffix}`, 'Ed'], footing.moment, tipping(footing, side));
  const tips = sheet.under('gleichgewicht').let('M_dst', footing.moment, expr`abs(${M})`);
  sheet.check('gleichgewicht', tips, '≤', expr`0.499 * ${V} * ${side.b}`);
}

/** The proofs of the concrete, with the bars that are left open chosen. */
export function proveBody(open: Open, footing: Footing, materials: Materials, sets: Sets): Body {
  const tipped = [...sets.design, ...sets.lasting].find((set) => !isBalanced(footing, set));
  if (tipped) proveImbalance(open('gleichgewicht'), footing, tipped);
  else if (footing.input.unbewehrt) provePlain(open('unbewehrt'), footing, materials, sets.design);
  else {
    const reinforcement = chooseReinforcement(footing, materials, sets);
    return { reinforcement, perimeter: proveReinforcement(open, reinforcement, sets) };
  }
  return {};
}
