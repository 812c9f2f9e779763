import { fixed } from '../../../calc/digits.js';
import { at, maxBy, sum } from '../../../calc/lists.js';
import { cornersOf } from '../../../design/concrete/bracing/edges.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import type { Protocol } from '../../../record/protocol.js';
import { area, arrow, box, chain, circle, drawing, label, line, mark, pull } from '../../../record/shapes.js';
import type { Building } from '../../../systems/bracing/building.js';
import { cutOf, type Divided, largestMoment } from '../../../systems/bracing/division.js';
import type { System } from '../../../systems/bracing/system.js';

/** Forces that would print as 0,0 kN get no arrow. */
const VISIBLE = 50;

function kilonewtons(value: number): string {
  return `${fixed(Math.abs(value) / 1000, 1)} kN`;
}

function wallForces({ walls }: System, loadCase: Divided): Drawn[] {
  return walls.map((wall): Drawn => {
    const [{ x, y }, { name }] = [cutOf(loadCase, wall).V, wall.input];
    const [size, segment] = [Math.hypot(x, y), wall.core ? undefined : wall.segments[0]];
    if (size < VISIBLE) return label(wall.at, name);
    const start = segment ? maxBy([segment.from, segment.to], (end) => end[0] * x + end[1] * y) : wall.at;
    const text = `${name}: ${kilonewtons(size)}`;
    return pull(start, [x, y], text);
  });
}

/** The resultant of a case, on its line of action where that enters the plan. */
function resultant({ corner, size, middle }: Building, { centre }: System, { storeys }: Divided): Drawn[] {
  const { x, y, T } = at(storeys, 0);
  const force = Math.hypot(x, y);
  if (force < VISIBLE) return [];
  const on: Point = [centre[0] + (T * y) / force ** 2, centre[1] - (T * x) / force ** 2];
  const [axis, part] = Math.abs(x) >= Math.abs(y) ? ([0, x] as const) : ([1, y] as const);
  const back = (corner[axis] + (part > 0 ? 0 : size[axis]) - on[axis]) / part;
  const place: Point = [on[0] + back * x, on[1] + back * y];
  if (Math.hypot(place[0] - middle[0], place[1] - middle[1]) > Math.hypot(...size)) return [];
  return [arrow(place, [x, y], `H = ${kilonewtons(force)}`, 10)];
}

/** With a case, its wall forces in the lowest storey; without, the dimensions. */
function plan(building: Building, system: System, loadCase?: Divided): DrawingFigure {
  const { corner, size, loadCentre, input } = building;
  const shapes = system.walls.flatMap((wall): Drawn[] =>
    wall.segments.length === 0
      ? [circle('light', undefined, wall.at, Math.max(...size) / 70)]
      : wall.segments.map((segment) => area('dark', undefined, ...cornersOf(segment, wall.core ? 0.5 : 0))),
  );
  const stations = (axis: 0 | 1): number[] => [
    ...[corner[axis], corner[axis] + size[axis]],
    ...system.walls.filter(({ core }) => !core).map((wall) => wall.at[axis]),
  ];
  const dimensions: Drawn[] = [
    ...system.walls.map((wall) => label(wall.core?.centroid ?? wall.at, wall.input.name)),
    chain('below', stations(0), 3),
    chain('right', stations(1), 6),
  ];
  const caption = [
    loadCase
      ? `Lastfall ${loadCase.name}: Kräfte auf die Wände im ${at(input.geschosse, 0).name}`
      : 'M Schubmittelpunkt, L Lastmittelpunkt; x nach rechts, y nach oben',
  ];
  return drawing({ height: 65, caption }, [
    area(undefined, undefined, ...box(...corner, corner[0] + size[0], corner[1] + size[1])),
    ...shapes,
    ...(input.stuetzen ?? []).map(({ x, y }) => circle(undefined, undefined, [x.value, y.value], 0.15)),
    mark(system.centre, 'M'),
    mark(loadCentre, 'L', 'hollow'),
    ...(loadCase ? [...wallForces(system, loadCase), ...resultant(building, system, loadCase)] : dimensions),
  ]);
}

/** The building seen across an axis, with the floor forces of the given cases along it. */
function elevation(building: Building, { walls }: System, axis: 'x' | 'y', cases: readonly Divided[]): DrawingFigure {
  const [{ corner, size, heights, H, input }, index] = [building, axis === 'x' ? 0 : 1] as const;
  const [left, right] = [corner[index], corner[index] + size[index]];
  const levels = heights.map((_, level) => sum(heights.slice(0, level + 1)));
  const shapes = walls.flatMap(({ segments, direction }) => {
    if (segments.length === 0 || direction?.[index] === 0) return [];
    const reach = segments.flatMap((segment) => cornersOf(segment)).map((point) => point[index]);
    return area('light', undefined, ...box(Math.min(...reach), 0, Math.max(...reach), H.value));
  });
  const floors = levels.flatMap((z, level): Drawn[] => [
    line('medium', [left, z], [right, z]),
    arrow([left, z], [1, 0], cases.map((each) => fixed(at(each.floors, level)[axis] / 1000, 1)).join(' | '), 12),
    label([left + size[index] / 2, z - at(heights, level) / 2], at(input.geschosse, level).name),
  ]);
  const outline = area(undefined, undefined, ...box(left, 0, right, H.value));
  const ground = line('bold', [left - 0.5, 0], [right + 0.5, 0]);
  const items = [...shapes, outline, ground, ...floors, chain('right', [0, ...levels])];
  const caption = [`Geschosskräfte in ${axis}-Richtung in kN: ${cases.map(({ name }) => name).join(' | ')}`];
  return drawing({ height: Math.min(150, Math.max(40, 7 * heights.length)), caption }, items);
}

export function addFigures({ figures }: Protocol, building: Building, system: System, cases: readonly Divided[]): void {
  const drawn = (axis: 'x' | 'y', { table, name, floors }: Divided): boolean =>
    table === 'given' ? floors.some((floor) => floor[axis] !== 0) : table === axis && !name.includes('/e');
  const largest = (table: Divided['table']): DrawingFigure[] => {
    const own = cases.filter((each) => each.table === table);
    const demand = (each: Divided): number => largestMoment([each], system.walls);
    return own.length > 0 ? [plan(building, system, maxBy(own, demand))] : [];
  };
  const side = (axis: 'x' | 'y') =>
    elevation(building, system, axis, cases.filter((each) => drawn(axis, each)).slice(0, 3));
  figures.grundriss = () => plan(building, system);
  figures.ansicht = () => [side('x'), side('y')];
  figures.wandkraefte = () => (['x', 'y', 'given'] as const).flatMap(largest);
}
