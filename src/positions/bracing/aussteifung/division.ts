import { expr } from '../../../calc/expression.js';
import { at, maxBy, sum } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import type { Calculation } from '../../../loads/calculation.js';
import { warpingTorques } from '../../../mechanics/beam/mixed-torsion.js';
import type { Building } from './building.js';
import type { FloorForce, LoadCase } from './loads.js';
import { type System, shareOf } from './system.js';
import type { Wall } from './walls.js';

/** Forces along x and y, the torque about the shear centre, and the part of that which warping carries. */
export type Shear = Readonly<Record<'x' | 'y' | 'T' | 'warping', number>>;

/** In a storey: the shear, and its moment at the storey's foot. That of the warping torque is the bimoment. */
export interface Cut {
  readonly V: Shear;
  readonly M: Shear;
}

export interface Divided extends LoadCase {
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

export function cutsOf({ cuts }: Divided, wall: Wall): readonly Cut[] {
  return cuts.get(wall) as readonly Cut[];
}

export function inPlane([c, s]: readonly [number, number], { x, y }: Shear): number {
  return c * x + s * y;
}

function resultant(forces: readonly FloorForce[], { centre }: System): Shear {
  const parts = forces.map(({ force: [x, y], at: place }) => ({
    x,
    y,
    T: y * (place[0] - centre[0]) - x * (place[1] - centre[1]),
    warping: 0,
  }));
  return shear((key) => sum(parts.map((part) => part[key])));
}

function wallShear(sheet: Sheet, system: System, wall: Wall, { x, y, T, warping }: Shear): [Shear, Quantity, Quantity] {
  const torque = fromBase(system.mixed ? 'T_omega' : 'T', warping, 'kNm');
  const [V_x, V_y] = shareOf(sheet, system, wall, fromBase('V_x', x, 'kN'), fromBase('V_y', y, 'kN'), torque);
  const own = system.I_omega.value > 0 ? (warping * wall.I_omega) / system.I_omega.value : 0;
  const twist = system.mixed ? ((T - warping) * wall.I_T) / system.I_T.value : 0;
  const parts = { x: V_x.value, y: V_y.value, T: own + twist, warping: own };
  return [shear((key) => parts[key]), V_x, V_y];
}

export function divide(cases: readonly LoadCase[], system: System, { heights, E_cd, G_cd }: Building): Divided[] {
  const split = system.mixed
    ? warpingTorques(heights, E_cd.value * system.I_omega.value, G_cd.value * system.I_T.value)
    : (torques: readonly number[]) => torques;
  return cases.map((loadCase) => {
    const floors = heights.map((_, own) =>
      resultant(
        loadCase.forces.filter(({ level }) => level === own),
        system,
      ),
    );
    const totals = heights.map((_, level) => shear((key) => sum(floors.slice(level).map((floor) => floor[key]))));
    const warping = split(totals.map(({ T }) => T));
    const storeys = totals.map((all, level) => ({ ...all, warping: at(warping, level) }));
    const cuts = system.walls.map((wall): [Wall, Cut[]] => {
      const shears = storeys.map((storey) => wallShear(scratch(), system, wall, storey)[0]);
      const moment = (level: number): Shear =>
        shear((key) => sum(shears.map((V, own) => (own < level ? 0 : V[key] * at(heights, own)))));
      return [wall, shears.map((V, level) => ({ V, M: moment(level) }))];
    });
    return { ...loadCase, floors, storeys, cuts: new Map(cuts) };
  });
}

/** Of the printed cases, the one with the largest moment at the wall's foot. */
export function worstCase(cases: readonly Divided[], wall: Wall): { loadCase: Divided; moment: number } {
  const all = cases
    .filter(({ table }) => table)
    .map((loadCase) => {
      const { M } = at(cutsOf(loadCase, wall), 0);
      return { loadCase, moment: Math.hypot(M.x, M.y) };
    });
  return maxBy(all, ({ moment }) => moment);
}

/** Prints how one wall comes by its forces in the lowest storey. */
export function writeDivision(
  out: Calculation,
  system: System,
  { input }: Building,
  wall: Wall,
  loadCase: Divided,
): void {
  const sheet = out.open('aufteilung').under('geschoss');
  Object.assign(sheet.facts, { wand: wall.input.name, lastfall: loadCase.name, geschoss: at(input.geschosse, 0).name });
  const [lowest, cuts, { direction }] = [at(loadCase.storeys, 0), cutsOf(loadCase, wall), wall];
  sheet.state(fromBase('V_x', lowest.x, 'kN'));
  sheet.state(fromBase('V_y', lowest.y, 'kN'));
  sheet.state(fromBase('T', lowest.T, 'kNm'));
  if (system.mixed) sheet.state(fromBase('T_omega', lowest.warping, 'kNm'));
  const [, V_x, V_y] = wallShear(sheet.under('anteil'), system, wall, lowest);
  const moment = (symbol: string, V: Quantity, above: (M: Shear) => number): void => {
    const own = expr`${V} * ${at(input.geschosse, 0).hoehe}`;
    sheet.let(symbol, 'kNm', cuts[1] ? expr`${fromBase('M_o', above(cuts[1].M), 'kNm')} + ${own}` : own);
  };
  sheet.under('fuss');
  if (!direction) {
    moment('M_x', V_x, ({ x }) => x);
    moment('M_y', V_y, ({ y }) => y);
    return;
  }
  const alpha = fromBase('alpha', Math.atan2(direction[1], direction[0]), '°');
  const V =
    direction[0] === 1
      ? V_x
      : direction[1] === 1
        ? V_y
        : sheet.let('V', 'kN', expr`${V_x} * cos(${alpha}) + ${V_y} * sin(${alpha})`);
  moment('M', V, (M) => inPlane(direction, M));
}
