import { fixed } from '../../../calc/digits.js';
import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { sum } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Point } from '../../../record/figures.js';
import type { Building } from './building.js';
import type { Wall } from './walls.js';

/** All walls under a rigid floor. */
export interface System extends Record<'I_x' | 'I_y' | 'I_xy' | 'D' | 'x_M' | 'y_M' | 'I_omega' | 'I_T', Quantity> {
  readonly walls: readonly Wall[];
  readonly centre: Point;
  /** Saint-Venant torsion is too stiff to be left out of the division. */
  readonly mixed: boolean;
}

/** Walls within a thousandth of a radian are parallel; lines within a thousandth of the plan's size meet. */
const DEGENERATE = 1e-6;

/** A wall's terms in the sums for the shear centre and the warping constant. */
export function termsOf({ I_x, I_y, I_xy, I_omega, at: [x, y] }: Wall, centre: Point = [0, 0]) {
  const [dx, dy] = [x - centre[0], y - centre[1]];
  return {
    R_x: I_x * x - I_xy * y,
    R_y: I_y * y - I_xy * x,
    I_omega: I_omega + I_x * dx * dx + I_y * dy * dy - 2 * I_xy * dx * dy,
  };
}

function refuseSliding(I_x: number, I_y: number, I_xy: number): void {
  if (I_x * I_y - I_xy ** 2 > DEGENERATE * (I_x + I_y) ** 2) return;
  const free = Math.round((Math.atan2(2 * I_xy, I_y - I_x) * 90) / Math.PI + 90) % 180;
  const way = free === 0 ? 'in x-Richtung' : free === 90 ? 'in y-Richtung' : `unter ${free}° zur x-Achse`;
  throw new Refusal(
    `Die Aussteifung ist labil: Die Decken können sich ${way} verschieben.`,
    'Eine Wand in dieser Richtung anordnen.',
    ['waende'],
  );
}

export function systemOf(out: Calculation, walls: readonly Wall[], { H, E_cd, G_cd, size }: Building): System {
  const sheet = out.open('system').under('summen');
  const added = (symbol: string, unit: string, of: (wall: Wall) => number): Quantity => {
    const terms = walls.map(of);
    return sheet.state(
      fromBase(symbol, Math.abs(sum(terms)) < 1e-12 * sum(terms.map(Math.abs)) ? 0 : sum(terms), unit),
    );
  };
  const [I_x, I_y, I_xy, I_T] = (['I_x', 'I_y', 'I_xy', 'I_T'] as const).map((key) =>
    added(key, 'm⁴', (wall) => wall[key]),
  ) as [Quantity, Quantity, Quantity, Quantity];
  refuseSliding(I_x.value, I_y.value, I_xy.value);
  const R_x = added('R_x', 'm⁵', (wall) => termsOf(wall).R_x);
  const R_y = added('R_y', 'm⁵', (wall) => termsOf(wall).R_y);
  sheet.under('schubmittelpunkt');
  const skew = I_xy.value !== 0;
  const D = skew
    ? sheet.let('D', 'm⁴', expr`sqrt(${I_x} * ${I_y} - ${I_xy} ^ 2)`)
    : fromBase('D', Math.sqrt(I_x.value * I_y.value), 'm⁴');
  const x_M = sheet.let(
    'x_M',
    'm',
    skew ? expr`(${R_x} * ${I_y} + ${R_y} * ${I_xy}) / ${D} ^ 2` : expr`${R_x} / ${I_x}`,
  );
  const y_M = sheet.let(
    'y_M',
    'm',
    skew ? expr`(${R_x} * ${I_xy} + ${R_y} * ${I_x}) / ${D} ^ 2` : expr`${R_y} / ${I_y}`,
  );
  const centre: Point = [x_M.value, y_M.value];

  const warping = sum(walls.map((wall) => termsOf(wall, centre).I_omega));
  const none = warping <= DEGENERATE * Math.min(I_x.value, I_y.value) * Math.hypot(...size) ** 2;
  const closed = walls.some((wall) => wall.closed);
  if (none && !closed) {
    throw new Refusal(
      `Die Aussteifung ist labil: Die Decken können sich um den Punkt x = ${fixed(centre[0], 2)} m, y = ${fixed(centre[1], 2)} m drehen.`,
      'Eine Wand anordnen, deren Ebene nicht durch diesen Punkt geht, oder einen geschlossenen Kern.',
      ['waende'],
    );
  }
  const I_omega = sheet.under('woelbwiderstand').state(fromBase('I_omega', none ? 0 : warping, 'm⁶'));
  const mixed =
    none ||
    !sheet
      .under('torsionsart')
      .compare(sheet.let('kappa', '', expr`${H} * sqrt(${G_cd} * ${I_T} / (${E_cd} * ${I_omega}))`), '≤', 0.5);
  if (mixed)
    out.warn(
      'Die Aufteilung rechnet mit der Torsionssteifigkeit des ungerissenen Betons. Die Wände und Kerne sind für ihre Torsionsmomente zu bemessen.',
    );
  sheet.publish(I_x, I_y, I_xy, I_T, x_M, y_M, I_omega);
  return { walls, centre, mixed, I_x, I_y, I_xy, D, x_M, y_M, I_omega, I_T };
}

/** The shear that a wall takes from the shear of its storey and the warping torque about the shear centre. */
export function shareOf(
  sheet: Sheet,
  system: System,
  wall: Wall,
  V_x: Quantity,
  V_y: Quantity,
  T: Quantity,
): [Quantity, Quantity] {
  const { I_x, I_y, I_xy, D, x_M, y_M, I_omega } = system;
  const own = (symbol: string, value: number, unit: string): Quantity =>
    fromBase(`${symbol}:${wall.input.name}`, value, unit);
  const skew = I_xy.value !== 0;
  const along = skew ? expr`(${V_x} * ${I_x} - ${V_y} * ${I_xy}) / ${D} ^ 2` : expr`${V_x} / ${I_y}`;
  const across = skew ? expr`(${V_y} * ${I_y} - ${V_x} * ${I_xy}) / ${D} ^ 2` : expr`${V_y} / ${I_x}`;
  const [x, y, twists] = [own('x', wall.at[0], 'm'), own('y', wall.at[1], 'm'), I_omega.value > 0];
  const u = sheet.let('u_x', 'kN/m⁴', twists ? expr`${along} - ${T} * (${y} - ${y_M}) / ${I_omega}` : along);
  const v = sheet.let('u_y', 'kN/m⁴', twists ? expr`${across} + ${T} * (${x} - ${x_M}) / ${I_omega}` : across);
  const [own_x, own_y, own_xy] = [own('I_x', wall.I_x, 'm⁴'), own('I_y', wall.I_y, 'm⁴'), own('I_xy', wall.I_xy, 'm⁴')];
  const coupled = wall.I_xy !== 0;
  return [
    sheet.let(
      `V_x:${wall.input.name}`,
      'kN',
      coupled ? expr`${own_y} * ${u} + ${own_xy} * ${v}` : expr`${own_y} * ${u}`,
    ),
    sheet.let(
      `V_y:${wall.input.name}`,
      'kN',
      coupled ? expr`${own_x} * ${v} + ${own_xy} * ${u}` : expr`${own_x} * ${v}`,
    ),
  ];
}
