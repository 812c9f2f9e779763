import { expr, type Operand, total } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import {
  checkPerimeter,
  criticalDistance,
  effectiveSides,
  footingStrength,
  type LoadedArea,
  type Punch,
} from '../../../codes/en1992/footing-punching.js';
import type { NodeForces } from '../../../effects/node.js';
import { b_0, worst } from './cantilever.js';
import type { Layer } from './layer.js';
import { type Footing, overhang, sumOf, writeSum } from './model.js';
import { cornerPressure, type Pressure, writePressure } from './pressure.js';

type PunchLoad = Pick<Punch, 'V_Ed' | 'moments' | 'relief'>;

/** The perimeter that governs, for the drawing. */
export interface Perimeter {
  readonly area: LoadedArea;
  readonly a: number;
}

export function loadedArea({ sides, round }: Footing): LoadedArea {
  return { sides: [at(sides, 0).c, at(sides, 1).c], round };
}

export function overhangs({ sides }: Footing): number[] {
  return sides.map(({ b, c }) => (b.value - c.value) / 2);
}

/** Where a gap opens, the pressure at the centre is less than the mean, and no more than the mean within a perimeter. */
function centrePressure(sheet: Sheet, { sides }: Footing, { mean, leaning }: Pressure): Operand {
  const ratios = sides.flatMap(({ b }, axis) =>
    at(leaning, axis).e.value ? [expr`${at(leaning, axis).e} / ${b}`] : [],
  );
  if (ratios.reduce((all, { value }) => all + value, 0) <= 1 / 6) return mean;
  const k = sheet.let('k_e', '', total(ratios));
  if (sheet.compare(k, '≥', expr`1 / 3`)) return sheet.state(fromBase('sigma_0', 0, 'kN/m²'));
  return sheet.let('sigma_0', 'kN/m²', expr`${mean} * 8 * (1 - 3 * ${k}) / (9 * (1 - 2 * ${k})^2)`);
}

/** `ends` is what counts of a wall. Its two ends together act as a column, on a footing under the peak pressure. */
export function punchLoad(sheet: Sheet, footing: Footing, set: NodeForces, ends: LoadedArea | undefined): PunchLoad {
  const pressure = writePressure(sheet, footing, set);
  sheet.under('stanzlast');
  if (ends) {
    const relief = sheet.let('sigma_n', 'kN/m²', expr`${cornerPressure(footing, pressure)} - ${pressure.g}`);
    const [x, y] = footing.sides.map(({ b, c }, axis) => expr`${b} - ${c} + ${at(ends.sides, axis)}`);
    return { relief, moments: [], V_Ed: sheet.let('F_Ed', 'kN', expr`${relief} * ${x ?? 0} * ${y ?? 0}`) };
  }
  const V_Ed = writeSum(sheet, set, ['F', 'Ed'], 'kN', ({ values }) => values.F);
  const moments = footing.sides.map(({ axis }) => {
    const effect: Parameters<typeof sumOf>[1] = ({ values }) => values[`M_${axis}`];
    return sumOf(set, effect) === 0 ? undefined : writeSum(sheet, set, [`M_St,${axis}`, 'Ed'], 'kNm', effect);
  });
  const relief = sheet.let('sigma_n', 'kN/m²', expr`${centrePressure(sheet, footing, pressure)} - ${pressure.g}`);
  return { V_Ed, moments, relief };
}

/** The largest force that punches, less the pressure under the column itself. */
export function largestPunch(
  sheet: Sheet,
  footing: Footing,
  sets: readonly NodeForces[],
  wallDepth?: Quantity,
): Quantity {
  const whole = loadedArea(footing);
  const ends = wallDepth && effectiveSides(sheet, whole.sides, wallDepth);
  const [x, y] = (ends ?? whole).sides;
  const area = footing.round ? expr`pi * ${x}^2 / 4` : expr`${x} * ${y}`;
  const write = (on: Sheet, set: NodeForces): Quantity => {
    const { V_Ed, relief } = punchLoad(on, footing, set, ends);
    return on.let('F_Ed,0', 'kN', expr`${V_Ed} - ${relief} * ${area}`);
  };
  return write(sheet, worst(sets, write));
}

/** A set cannot govern if another has at least its force and moments, and no more relief. */
function contenders<Item extends { load: PunchLoad }>(items: readonly Item[], inner: number, outer: number): Item[] {
  const measured = items.map((item) => {
    const { V_Ed, relief, moments } = item.load;
    const net = [inner, outer].map((area) => V_Ed.value - relief.value * area);
    return { item, sizes: [...net, ...moments.map((M) => Math.abs(M?.value ?? 0))] };
  });
  const kept: typeof measured = [];
  for (const next of measured.sort((a, b) => at(b.sizes, 0) - at(a.sizes, 0)))
    if (!kept.some(({ sizes }) => sizes.every((size, index) => size >= at(next.sizes, index)))) kept.push(next);
  return kept.map(({ item }) => item);
}

export function provePunching(sheet: Sheet, [x, y]: readonly [Layer, Layer], sets: readonly NodeForces[]): Perimeter {
  const { footing, materials, peaked } = x.task;
  sheet.under('widerstand', EC2('6.4.4'));
  const [d_x, d_y] = [x.d.named('d_x'), y.d.named('d_y')];
  const d = sheet.let('d', 'cm', expr`(${d_x} + ${d_y}) / 2`);
  const mean = expr`sqrt(${x.A_s.named('A_s,x')} / (${b_0} * ${d_x}) * (${y.A_s.named('A_s,y')} / (${b_0} * ${d_y})))`;
  const v_c = footingStrength(sheet, materials.concrete, materials.steel, d, mean);
  const [a_x = 0, a_y = 0] = footing.sides.map((side) => overhang(side, 1));
  const reach: Quantity = sheet.let('a_max', 'm', expr`min(2 * ${d}, ${a_x}, ${a_y})`);
  const whole = loadedArea(footing);
  const ends = peaked ? effectiveSides(sheet, whole.sides, d) : undefined;
  const area = ends ?? whole;
  const loads = sets.map((set) => ({ set, load: punchLoad(scratch(), footing, set, ends) }));
  const largest = area.sides.reduce((all, { value }) => all * (value + 2 * reach.value), 1);
  const trials = contenders(loads, 0, largest).map(({ set, load }) => ({
    set,
    ...criticalDistance({ ...load, area, d, v_c }, reach.value),
  }));
  const { set, a } = maxBy(trials, ({ eta }) => eta);
  checkPerimeter(sheet, { ...punchLoad(sheet, footing, set, ends), area, d, v_c }, a);
  sheet.facts.wand = peaked;
  return { area, a: a.value };
}
