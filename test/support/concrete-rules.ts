import { quantity } from '../../src/calc/quantity.js';
import { scratch } from '../../src/calc/sheet.js';
import { concreteOf, steelOf } from '../../src/codes/en1992/materials.js';
import { profileOf } from '../../src/codes/en1992/profile.js';

/** Arguments for the rules of DIN EN 1992. An amount that is absent stays absent. */
const measured = (unit) => (amount) => (amount === undefined ? undefined : quantity('given', amount, unit));

export const pure = measured('');
export const m = measured('m');
export const cm = measured('cm');
export const mm = measured('mm');
export const cm2 = measured('cm²');
export const kN = measured('kN');
export const kNm = measured('kNm');
export const MPa = measured('N/mm²');
export const permille = measured('‰');

export const concrete = (name) => concreteOf(scratch(), name);

/** f_ck = 30, f_cd = 17, f_ctm = 2,9, f_ctk;0,05 = 2,03 N/mm². */
export const C30 = concrete('C30/37');

/** f_yd = 434,78 and f_td = 456,52 N/mm². */
export const B500 = steelOf(scratch());

/** In cm. */
export function rectangle(b, h, face = 'bottom') {
  return profileOf(scratch(), { b: cm(b), h: cm(h) }, face);
}

/** In cm, with the flange at the top. */
export function tee(b, h, b_eff, h_f, face = 'bottom') {
  const flange = { b: cm(b_eff), h: cm(h_f), side: cm((b_eff - b) / 2) };
  return profileOf(scratch(), { b: cm(b), h: cm(h), flange }, face);
}
