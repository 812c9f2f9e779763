import { expr } from '../../calc/expression.js';
import { at, maxBy, sum } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import { type Sheet, scratch } from '../../calc/sheet.js';
import { warpingTorques } from '../../mechanics/beam/mixed-torsion.js';
import type { Protocol } from '../../record/protocol.js';
import type { Building, Stiffness } from './building.js';
import type { FloorForce, FloorLoads } from './loads.js';
import type { System } from './system.js';
import type { Wall } from './walls.js';

/** Forces along x and y, the torque about the shear centre, and the part of that which warping carries. */
export type Shear = Readonly<Record<'x' | 'y' | 'T' | 'warping', number>>;

/** In a storey: the shear, and its moment at the storey's foot. That of the warping torque is the bimoment. */
type Cut = Readonly<Record<'V' | 'M', Shear>>;

export interface Divided extends FloorLoads {
  /** The load on each floor, and the sum of those above each storey. */
  readonly floors: readonly Shear[];
  readonly storeys: readonly Shear[];
  readonly cuts: ReadonlyMap<Wall, readonly Cut[]>;
}

/** Less than this many newtons is the noise of binary arithmetic. */
const NOISE = 1e-7;

function shear(of: (key: keyof Shear) => number): Shear {
  const clean = (key: keyof Shear): number => (Math.abs(of(key)) < NOISE ? 0 : of(key));
  return { x: clean('x'), y: clean('y'), T: clean('T'), warping: clean('warping') };
}

export function cutOf({ cuts }: Divided, wall: Wall, level = 0): Cut {
  return at(cuts.get(wall) as readonly Cut[], level);
}

export function inPlane([c, s]: readonly [number, number], { x, y }: Shear): number {
  return c * x + s * y;
}

function resultant(forces: readonly FloorForce[], level: number, { centre: [x_M, y_M] }: System): Shear {
  const parts = forces
    .filter((each) => each.level === level)
    .map(({ force: [x, y], at: place }) => ({ x, y, T: y * (place[0] - x_M) - x * (place[1] - y_M), warping: 0 }));
  return shear((key) => sum(parts.map((part) => part[key])));
}

/** What a wall takes of the shear of its storey and of the warping torque about the shear centre. */
function shareOf(sheet: Sheet, system: System, wall: Wall, storey: Shear): Record<'x' | 'y', Quantity> {
  const { I_x, I_y, I_xy, D, x_M, y_M, I_omega } = system;
  const [V_x, V_y] = [fromBase('V_x', storey.x, 'kN'), fromBase('V_y', storey.y, 'kN')];
  const T = fromBase(system.mixed ? 'T_omega' : 'T', storey.warping, 'kNm');
  const own = (symbol: string, value: number, unit = 'm⁴') => fromBase(`${symbol}:${wall.input.name}`, value, unit);
  const skew = I_xy.value !== 0;
  const along = skew ? expr`(${V_x} * ${I_x} - ${V_y} * ${I_xy}) / ${D} ^ 2` : expr`${V_x} / ${I_y}`;
  const across = skew ? expr`(${V_y} * ${I_y} - ${V_x} * ${I_xy}) / ${D} ^ 2` : expr`${V_y} / ${I_x}`;
  const [x, y, twists] = [own('x', wall.at[0], 'm'), own('y', wall.at[1], 'm'), I_omega.value > 0];
  const u = sheet.let('u_x', 'kN/m⁴', twists ? expr`${along} - ${T} * (${y} - ${y_M}) / ${I_omega}` : along);
  const v = sheet.let('u_y', 'kN/m⁴', twists ? expr`${across} + ${T} * (${x} - ${x_M}) / ${I_omega}` : across);
  const force = (axis: string, key: 'I_x' | 'I_y', main: Quantity, other: Quantity): Quantity => {
    const direct = expr`${own(key, wall[key])} * ${main}`;
    const formula = wall.I_xy === 0 ? direct : expr`${direct} + ${own('I_xy', wall.I_xy)} * ${other}`;
    return sheet.let(`V_${axis}:${wall.input.name}`, 'kN', formula);
  };
  return { x: force('x', 'I_y', u, v), y: force('y', 'I_x', v, u) };
}

function wallShear(system: System, wall: Wall, storey: Shear): Shear {
  const { x, y } = shareOf(scratch(), system, wall, storey);
  const warping = system.I_omega.value > 0 ? (storey.warping * wall.I_omega) / system.I_omega.value : 0;
  const twist = system.mixed ? ((storey.T - storey.warping) * wall.I_T) / system.I_T.value : 0;
  const parts = { x: x.value, y: y.value, T: warping + twist, warping };
  return shear((key) => parts[key]);
}

export function divide(cases: readonly FloorLoads[], system: System, building: Building & Stiffness): Divided[] {
  const { heights, E_cd, G_cd } = building;
  const split = system.mixed
    ? warpingTorques(heights, E_cd.value * system.I_omega.value, G_cd.value * system.I_T.value)
    : (torques: readonly number[]) => torques;
  return cases.map((loadCase) => {
    const floors = heights.map((_, level) => resultant(loadCase.forces, level, system));
    const totals = heights.map((_, level) => shear((key) => sum(floors.slice(level).map((floor) => floor[key]))));
    const warping = split(totals.map(({ T }) => T));
    const storeys = totals.map((all, level) => ({ ...all, warping: at(warping, level) }));
    const cuts = system.walls.map((wall): [Wall, Cut[]] => {
      const shears = storeys.map((storey) => wallShear(system, wall, storey));
      const moment = (level: number): Shear =>
        shear((key) => sum(shears.map((V, own) => (own < level ? 0 : V[key] * at(heights, own)))));
      return [wall, shears.map((V, level) => ({ V, M: moment(level) }))];
    });
    return { ...loadCase, floors, storeys, cuts: new Map(cuts) };
  });
}

/** The size of the largest moment that one of the cases brings to the foot of one of the walls. */
export function largestMoment(cases: readonly Divided[], walls: readonly Wall[]): number {
  const moments = cases.flatMap((each) => walls.map((wall) => cutOf(each, wall).M));
  return Math.max(...moments.map(({ x, y }) => Math.hypot(x, y)));
}

/** Prints how one wall comes by its forces in the lowest storey, in the case with its largest moment. */
export function writeDivision(out: Protocol, system: System, { input }: Building, wall: Wall, cases: Divided[]): void {
  const loadCase = maxBy(cases, (each) => largestMoment([each], [wall]));
  const sheet = out.open('aufteilung').under('geschoss');
  Object.assign(sheet.facts, { wand: wall.input.name, lastfall: loadCase.name, geschoss: at(input.geschosse, 0).name });
  const [lowest, upper, { direction }] = [at(loadCase.storeys, 0), loadCase.cuts.get(wall)?.[1], wall];
  sheet.state(fromBase('V_x', lowest.x, 'kN'));
  sheet.state(fromBase('V_y', lowest.y, 'kN'));
  sheet.state(fromBase('T', lowest.T, 'kNm'));
  if (system.mixed) sheet.state(fromBase('T_omega', lowest.warping, 'kNm'));
  const V = shareOf(sheet.under('anteil'), system, wall, lowest);
  const moment = (symbol: string, force: Quantity, above: (M: Shear) => number): void => {
    const own = expr`${force} * ${at(input.geschosse, 0).hoehe}`;
    sheet.let(symbol, 'kNm', upper ? expr`${fromBase('M_o', above(upper.M), 'kNm')} + ${own}` : own);
  };
  sheet.under('fuss');
  if (direction) {
    const alpha = fromBase('alpha', Math.atan2(direction[1], direction[0]), '°');
    const square = direction[0] === 1 ? V.x : direction[1] === 1 ? V.y : undefined;
    const force = square ?? sheet.let('V', 'kN', expr`${V.x} * cos(${alpha}) + ${V.y} * sin(${alpha})`);
    moment('M', force, (M) => inPlane(direction, M));
  } else for (const axis of ['x', 'y'] as const) moment(`M_${axis}`, V[axis], (M) => M[axis]);
}
