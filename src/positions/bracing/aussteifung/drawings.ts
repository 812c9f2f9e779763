import { fixed } from '../../../calc/digits.js';
import { at, maxBy, sum } from '../../../calc/lists.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import type { Building } from './building.js';
import { cutsOf, type Divided } from './division.js';
import { cornersOf } from './edges.js';
import type { System } from './system.js';

/** Forces that would print as 0,0 kN get no arrow. */
const VISIBLE = 50;

function kilonewtons(value: number): string {
  return `${fixed(Math.abs(value) / 1000, 1)} kN`;
}

function rectangle([x, y]: Point, [width, height]: Point): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

function wallForces({ walls }: System, loadCase: Divided): Drawn[] {
  return walls.map((wall): Drawn => {
    const [{ x, y }, { name }] = [at(cutsOf(loadCase, wall), 0).V, wall.input];
    const [size, segment] = [Math.hypot(x, y), wall.core ? undefined : wall.segments[0]];
    if (size < VISIBLE) return { kind: 'text', at: wall.at, text: name };
    const start = segment ? maxBy([segment.from, segment.to], (end) => end[0] * x + end[1] * y) : wall.at;
    return {
      kind: 'arrow',
      at: start,
      direction: [x, y],
      pulling: true,
      length: 6,
      text: `${name}: ${kilonewtons(size)}`,
    };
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
  return [{ kind: 'arrow', at: place, direction: [x, y], length: 10, text: `H = ${kilonewtons(force)}` }];
}

/** With a case, its wall forces in the lowest storey; without, the dimensions. */
export function plan(building: Building, system: System, loadCase?: Divided): DrawingFigure {
  const { corner, size, loadCentre, input } = building;
  const shapes = system.walls.flatMap((wall): Drawn[] =>
    wall.segments.length === 0
      ? [{ kind: 'circle', at: wall.at, radius: Math.max(...size) / 70, fill: 'light' }]
      : wall.segments.map((segment) => ({
          kind: 'area',
          points: cornersOf(segment, wall.core ? 0.5 : 0),
          fill: 'dark',
        })),
  );
  const stations = (axis: 0 | 1): number[] => [
    ...[corner[axis], corner[axis] + size[axis]],
    ...system.walls.filter(({ core }) => !core).map((wall) => wall.at[axis]),
  ];
  const dimensions: Drawn[] = [
    ...system.walls.map((wall): Drawn => ({ kind: 'text', at: wall.core?.centroid ?? wall.at, text: wall.input.name })),
    { kind: 'chain', side: 'below', stations: stations(0), clear: 3 },
    { kind: 'chain', side: 'right', stations: stations(1), clear: 6 },
  ];
  return {
    kind: 'drawing',
    height: 65,
    items: [
      { kind: 'area', points: rectangle(corner, size) },
      ...shapes,
      ...(input.stuetzen ?? []).map(({ x, y }): Drawn => ({ kind: 'circle', at: [x.value, y.value], radius: 0.15 })),
      { kind: 'mark', at: system.centre, text: 'M' },
      { kind: 'mark', at: loadCentre, hollow: true, text: 'L' },
      ...(loadCase ? [...wallForces(system, loadCase), ...resultant(building, system, loadCase)] : dimensions),
    ],
    caption: [
      loadCase
        ? `Lastfall ${loadCase.name}: Kräfte auf die Wände im ${at(input.geschosse, 0).name}`
        : 'M Schubmittelpunkt, L Lastmittelpunkt; x nach rechts, y nach oben',
    ],
  };
}

/** The building seen across an axis, with the floor forces of the given cases along it. */
export function elevation(
  { corner, size, heights, H, input }: Building,
  { walls }: System,
  axis: 'x' | 'y',
  cases: readonly Divided[],
): DrawingFigure {
  const index = axis === 'x' ? 0 : 1;
  const [left, width] = [corner[index], size[index]];
  const levels = heights.map((_, level) => sum(heights.slice(0, level + 1)));
  const shapes = walls.flatMap(({ segments, direction }): Drawn[] => {
    if (segments.length === 0 || direction?.[index] === 0) return [];
    const reach = segments.flatMap((segment) => cornersOf(segment)).map((point) => point[index]);
    return [
      {
        kind: 'area',
        points: rectangle([Math.min(...reach), 0], [Math.max(...reach) - Math.min(...reach), H.value]),
        fill: 'light',
      },
    ];
  });
  const floors = levels.flatMap((z, level): Drawn[] => {
    const forces = cases.map(({ floors: loads }) => fixed(at(loads, level)[axis] / 1000, 1));
    return [
      {
        kind: 'line',
        points: [
          [left, z],
          [left + width, z],
        ],
        pen: 'medium',
      },
      { kind: 'arrow', at: [left, z], direction: [1, 0], length: 12, text: forces.join(' | ') },
      { kind: 'text', at: [left + width / 2, z - at(heights, level) / 2], text: at(input.geschosse, level).name },
    ];
  });
  return {
    kind: 'drawing',
    height: Math.min(150, Math.max(40, 7 * heights.length)),
    items: [
      ...shapes,
      { kind: 'area', points: rectangle([left, 0], [width, H.value]) },
      {
        kind: 'line',
        points: [
          [left - 0.5, 0],
          [left + width + 0.5, 0],
        ],
        pen: 'bold',
      },
      ...floors,
      { kind: 'chain', side: 'right', stations: [0, ...levels] },
    ],
    caption: [`Geschosskräfte in ${axis}-Richtung in kN: ${cases.map(({ name }) => name).join(' | ')}`],
  };
}
