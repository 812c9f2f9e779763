import { scratch } from '../../src/calc/sheet.js';
import { hollowSection, isRolled, rolledSections } from '../../src/codes/en1993/sections.js';
import { steelOf } from '../../src/codes/en1993/steel.js';

/** By a name such as `HEB 200`, `RRO 200x100x8` or `RO 114.3x5`. Hollow sections are hot-finished unless `cold`. */
export function section(name, cold = false) {
  const [series, size] = name.split(' ');
  if (isRolled(series)) return rolledSections(series).find((one) => one.name === name);
  const sizes = size.split('x').map(Number);
  return hollowSection(series, sizes[0], sizes.at(-2), sizes.at(-1), cold);
}

/** A section with other dimensions, in mm, for rules that read nothing else. Its section values stay. */
export function resized(name, dimensions: Record<string, number>) {
  const { shape, ...rest } = section(name);
  const inMetres = Object.entries(dimensions).map(([key, mm]) => [key, mm / 1000]);
  return { ...rest, shape: { ...shape, ...Object.fromEntries(inMetres) } };
}

/** From a name or a section. */
export const steel = (given, grade = 'S235') =>
  steelOf(scratch(), typeof given === 'string' ? section(given) : given, grade);
