import { expr, magnitude, type Operand } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import type { Face } from '../../../codes/en1992/profile.js';
import type { NodeForces } from '../../../effects/node.js';
import { STRIP } from '../../../input/measures.js';
import type { Place } from '../../../record/place.js';
import { type Footing, overhang } from './model.js';
import { pressureOn, slopeOf, writePressure } from './pressure.js';

export const b_0 = STRIP.named('b_0');

/** The overhangs of one direction, seen from one face. */
export interface Cantilever {
  readonly footing: Footing;
  readonly place: Place;
  readonly axis: number;
  readonly face: Face;
  /** Under a wall the strip along the edge that is pressed most is designed, not the mean one. */
  readonly peaked: boolean;
}

/** A set of loads on the overhang at the side `sign`. */
export interface Loading {
  readonly set: NodeForces;
  readonly sign: number;
}

export function placeOf({ strip }: Footing, axis: number, face: Face): Place {
  const word = face === 'top' ? 'oben' : 'unten';
  const name = axis ? 'y' : 'x';
  return strip ? { id: word, name: word } : { id: `${word}_${name}`, name: `${word}, ${name}-Richtung` };
}

/** A round column bends the footing as the square of its area does. */
export function clearOverhang(sheet: Sheet, footing: Footing, axis: number, sign: number): Quantity {
  const side = at(footing.sides, axis);
  return sheet.let('a', 'm', footing.round ? expr`(${side.b} - sqrt(pi) / 2 * ${side.c}) / 2` : overhang(side, sign));
}

/** The sets with the overhang that each of them loads most; with an offset wall, both overhangs. */
export function loadingsOf({ footing, axis, face }: Cantilever, sets: readonly NodeForces[]): Loading[] {
  return sets.flatMap((set) => {
    const pressure = writePressure(scratch(), footing, set);
    const { low, sign } = slopeOf(scratch(), footing, pressure, axis, false);
    if (face === 'top') {
      const lifted = low.value < pressure.g.value * (1 - 1e-9);
      return lifted ? [1, -1].map((each) => ({ set, sign: each })) : [];
    }
    return (at(footing.sides, axis).offset?.value ? [1, -1] : [sign]).map((each) => ({ set, sign: each }));
  });
}

export function worst<Item>(items: readonly Item[], write: (sheet: Sheet, item: Item) => Quantity): Item {
  return maxBy(items, (item) => write(scratch(), item).value);
}

/** A lifted overhang carries its weight and whatever pulls it down, without any help from the soil. */
function load(sheet: Sheet, item: Cantilever, { set, sign }: Loading, id: string, reach: (a: Quantity) => Quantity) {
  const { footing, axis, face, peaked } = item;
  const pressure = writePressure(sheet, footing, set, id);
  sheet.under(`${id}_kragarm`);
  const length = reach(clearOverhang(sheet, footing, axis, sign));
  const weight = { force: expr`${pressure.g} * ${length}`, moment: expr`${pressure.g} * ${length}^2 / 2` };
  if (face === 'top') return weight;
  const slope = slopeOf(sheet, footing, pressure, axis, peaked);
  const soil = pressureOn(sheet, slope, at(footing.sides, axis), sign, length);
  return { force: expr`${soil.force} - ${weight.force}`, moment: expr`${soil.moment} - ${weight.moment}` };
}

function onStrip(value: Operand): Operand {
  return magnitude(value) < 0 ? expr`max(${value}, 0) * ${b_0}` : expr`${value} * ${b_0}`;
}

export function writeMoment(sheet: Sheet, item: Cantilever, loading: Loading, id = 'kombination'): Quantity {
  const { c } = at(item.footing.sides, item.axis);
  const reach = (a: Quantity): Quantity => (item.footing.monolithic ? a : sheet.let('l_K', 'm', expr`${a} + ${c} / 4`));
  const symbol = loading.set.situation === 'perm' ? 'M_K,perm' : 'M_K';
  return sheet.let(symbol, 'kNm', onStrip(load(sheet, item, loading, id, reach).moment));
}

/** At the distance d from the face. */
export function writeShear(sheet: Sheet, item: Cantilever, loading: Loading, d: Quantity): Quantity {
  const reach = (a: Quantity): Quantity => sheet.let('l_V', 'm', expr`max(${a} - ${d}, 0)`);
  return sheet.let('V_K', 'kN', onStrip(load(sheet, item, loading, 'kombination', reach).force));
}

/** The largest net pressure on the overhang, and its length. */
export function writeEdge(sheet: Sheet, item: Cantilever, { set, sign }: Loading): { net: Quantity; a: Quantity } {
  const { footing, axis, face, peaked } = item;
  const pressure = writePressure(sheet, footing, set);
  sheet.under('kombination_kragarm');
  const a = clearOverhang(sheet, footing, axis, sign);
  if (face === 'top') return { net: pressure.g, a };
  const { high } = slopeOf(sheet, footing, pressure, axis, peaked);
  return { net: sheet.let('sigma_n', 'kN/m²', expr`max(${high} - ${pressure.g}, 0)`), a };
}
