import { expr, total } from '../../calc/expression.js';
import { maxBy } from '../../calc/lists.js';
import { Quantity } from '../../calc/quantity.js';
import { type Sheet, scratch } from '../../calc/sheet.js';
import { EC2 } from '../annex/editions.js';

export type Face = 'bottom' | 'top';

export interface Flange {
  readonly b: Quantity;
  readonly h: Quantity;
  /** The effective width of its wider side. */
  readonly side: Quantity;
}

/** The concrete of a rectangle, or of a T with its flange at the top. */
export interface Outline {
  readonly b: Quantity;
  readonly h: Quantity;
  readonly flange?: Flange | undefined;
}

/** An outline with its gross values, seen from the face that is in tension. */
export interface Profile extends Outline {
  readonly face: Face;
  readonly A_c: Quantity;
  /** From the centroid to the face in tension. */
  readonly z_t: Quantity;
  /** Of the face in tension. */
  readonly W_c: Quantity;
}

/** A profile with the depths of its steel. */
export interface LayeredProfile {
  readonly profile: Profile;
  readonly d: Quantity;
  /** From the compressed face to the steel there. */
  readonly d_2: Quantity;
}

export function profileOf(sheet: Sheet, outline: Outline, face: Face): Profile {
  const { b, h, flange } = outline;
  sheet.under('querschnittswerte');
  if (!flange) {
    const A_c = sheet.let('A_c', 'cm²', expr`${b} * ${h}`);
    const W_c = sheet.let('W_c', 'cm³', expr`${b} * ${h}^2 / 6`);
    return { b, h, face, A_c, W_c, z_t: new Quantity('z_t', h.value / 2, h.unit) };
  }
  const wings = expr`${flange.b} - ${b}`;
  const A_c = sheet.let('A_c', 'cm²', expr`${b} * ${h} + ${wings} * ${flange.h}`);
  const z_o = sheet.let('z_o', 'cm', expr`(${b} * ${h}^2 + ${wings} * ${flange.h}^2) / (2 * ${A_c})`);
  const I_c = sheet.let('I_c', 'cm⁴', expr`${b} * ${h}^3 / 3 + ${wings} * ${flange.h}^3 / 3 - ${A_c} * ${z_o}^2`);
  const z_t = sheet.let('z_t', 'cm', face === 'top' ? z_o : expr`${h} - ${z_o}`);
  return { b, h, flange, face, A_c, z_t, W_c: sheet.let('W_c', 'cm³', expr`${I_c} / ${z_t}`) };
}

export function otherFace(face: Face): Face {
  return face === 'top' ? 'bottom' : 'top';
}

export function upsideDown(profile: Profile): Profile {
  return profileOf(scratch(), profile, otherFace(profile.face));
}

/** The flange, if it lies on the compressed side. */
export function compressedFlange(profile: Profile): Flange | undefined {
  return profile.face === 'bottom' ? profile.flange : undefined;
}

/** 5.3.2.1: `sides` are the slab widths beside the web, `l_0` the distance between the points of zero moment. */
export function effectiveWidth(
  sheet: Sheet,
  b_w: Quantity,
  sides: readonly Quantity[],
  l_0: Quantity,
): Omit<Flange, 'h'> {
  sheet.under('plattenbreite', EC2('5.3.2.1 (3)'));
  const parts = sides.map((side, index) =>
    sheet.let(`b_eff:${index + 1}`, 'm', expr`min(0.2 * ${side} + 0.1 * ${l_0}, 0.2 * ${l_0}, ${side})`),
  );
  return { b: sheet.let('b_eff', 'm', total([...parts, b_w])), side: maxBy(parts, ({ value }) => value) };
}
