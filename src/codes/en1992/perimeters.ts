import { Refusal } from '../../calc/errors.js';
import { expr, magnitude, type Operand } from '../../calc/expression.js';
import { maxBy } from '../../calc/lists.js';
import type { Quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC2 } from '../annex/editions.js';
import type { ColumnSite } from '../annex/punching.js';
import { countedSides } from './punching.js';

/** A round column has its diameter for both sides. */
export interface Column {
  readonly site: ColumnSite;
  readonly round: boolean;
  readonly c_x: Quantity;
  readonly c_y: Quantity;
  /** How far the slab stands out towards a free edge. */
  readonly a_x?: Quantity | undefined;
  readonly a_y?: Quantity | undefined;
}

/** A way round the column: closed, or running out to the free edges that lie towards −x and −y. */
export interface Route {
  readonly toX: boolean;
  readonly toY: boolean;
  length(r: Operand): Operand;
}

export interface Perimeters {
  readonly u_0: Quantity;
  readonly routes: readonly Route[];
  /** Of a large column: the lengths of its sides along x and y that count. */
  readonly counted?: readonly [x: number, y: number];
}

/** Figures 6.13 and 6.15. */
function routesOf({ site, round, c_x, c_y, a_x, a_y }: Column, u_0: Quantity): Route[] {
  const leg = (side: Quantity, overhang: Quantity | undefined): Operand => {
    const own = round ? expr`${side} / 2` : side;
    return overhang ? expr`${own} + ${overhang}` : own;
  };
  const [x, y] = [leg(c_x, a_x), leg(c_y, a_y)];
  const arc = (r: Operand): Operand => (round ? expr`pi * (${c_x} / 2 + ${r})` : expr`pi * ${r}`);
  const open = (along: Quantity, across: Operand) => (r: Operand) =>
    round ? expr`2 * ${across} + ${arc(r)}` : expr`${along} + 2 * ${across} + ${arc(r)}`;
  const closed: Route = { toX: false, toY: false, length: (r) => expr`${u_0} + 2 * pi * ${r}` };
  const edge: Route = { toX: false, toY: true, length: open(c_x, y) };
  const corner: Route = { toX: true, toY: true, length: (r) => expr`${x} + ${y} + ${arc(r)} / 2` };
  if (site === 'innen') return [closed];
  return site === 'rand' ? [edge, closed] : [corner, edge, { toX: true, toY: false, length: open(c_y, x) }, closed];
}

export function perimetersOf(sheet: Sheet, column: Column, d: Quantity): Perimeters {
  const { site, round, c_x, c_y } = column;
  sheet.under('umfang', EC2('6.4.1 (2)'));
  const u_0 = sheet.let('u_0', 'm', round ? expr`pi * ${c_x}` : expr`2 * (${c_x} + ${c_y})`);
  const [a, b] = c_x.value >= c_y.value ? [c_x, c_y] : [c_y, c_x];
  const small = sheet.compare(u_0, '≤', expr`12 * ${d}`);
  if (small && atMost(a.value, 2 * b.value)) return { u_0, routes: routesOf(column, u_0) };
  if (round || site !== 'innen')
    throw new Refusal(
      'Ein Stützenumfang über 12 d oder ein Seitenverhältnis über 2 wird nur bei rechteckigen Innenstützen nachgewiesen.',
      'Eine kleinere Lasteinleitungsfläche ansetzen oder gesondert nachweisen.',
      [round ? 'durchmesser' : 'c_x'],
    );
  const [a_1, b_1] = countedSides(sheet.under('teilumfang', EC2('Bild NA.6.12.1')), a, b, d);
  return {
    u_0,
    routes: [{ toX: false, toY: false, length: (r) => expr`2 * (${a_1} + ${b_1}) + 2 * pi * ${r}` }],
    counted: a === c_x ? [a_1.value, b_1.value] : [b_1.value, a_1.value],
  };
}

export function shortestRoute({ routes }: Perimeters, r: number): Route {
  return maxBy(routes, (route) => -magnitude(route.length(r)));
}

/** The length of the shortest perimeter at distance `r` from the column. */
export function perimeterAt(perimeters: Perimeters, r: Operand): Operand {
  return shortestRoute(perimeters, magnitude(r)).length(r);
}

/** 6.4.2 (1). */
export function basicPerimeter(sheet: Sheet, perimeters: Perimeters, d: Quantity): Quantity {
  return sheet.under('rundschnitt', EC2('6.4.2')).let('u_1', 'm', perimeterAt(perimeters, expr`2 * ${d}`));
}

/** The distance from which on every perimeter is at least `u` long. */
export function distanceFor({ routes }: Perimeters, u: number): number {
  const distances = routes.map(
    ({ length }) => (u - magnitude(length(0))) / (magnitude(length(1)) - magnitude(length(0))),
  );
  return Math.max(...distances);
}
