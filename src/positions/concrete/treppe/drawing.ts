import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { area, chain, drawing, label, line } from '../../../record/shapes.js';
import type { Stair } from './geometry.js';
import type { StairInput } from './schema.js';

/** The height of a line that runs `depth` below the top of the slab, and the places where it kinks. */
function parallel({ alpha, flight, lower, upper }: Stair, depth: number) {
  const shift = depth * Math.tan(alpha.value / 2);
  const [foot, head] = [flight.from + shift, flight.to + shift];
  const y = (x: number): number =>
    (Math.min(Math.max(x, lower ? foot : -Infinity), upper ? head : Infinity) - foot) * Math.tan(alpha.value) - depth;
  const between = (from: number, to: number): Point[] =>
    [from, ...[foot, head].filter((x) => x > from && x < to), to].map((x) => [x, y(x)]);
  return { y, head, between };
}

/** The bottom bars; at the upper kink they cross and run on under the top face. */
function bars(stair: Stair, h: number, l_bd: number | undefined): Drawn[] {
  const [bottom, top] = [parallel(stair, 0.82 * h), parallel(stair, 0.18 * h)];
  const l = stair.l.value;
  if (l_bd === undefined || bottom.head >= l) return [line('bold', ...bottom.between(0, l))];
  const [sin, cos] = [Math.sin(stair.alpha.value), Math.cos(stair.alpha.value)];
  const [x, y] = [bottom.head, bottom.y(bottom.head)];
  const straight = Math.min(l_bd, (0.64 * h) / sin);
  const rest = l_bd - straight;
  const rising = Math.min(straight, (l - x) / cos);
  const flight: Point[] = [...bottom.between(0, x), [x + rising * cos, y + rising * sin]];
  const landing: Point[] = [
    [l, y],
    [x - straight, y],
  ];
  if (rest > 0) {
    const end = Math.max(0, x - straight - rest * cos);
    flight.push([Math.min(l, x + straight * cos + rest), y + rising * sin]);
    landing.push([end, top.y(end)]);
  }
  return [line('bold', ...flight), line('bold', ...landing)];
}

function support(name: string, [x, y]: Point, size: number): Drawn[] {
  return [
    area(undefined, 'thin', [x, y], [x - 0.6 * size, y - size], [x + 0.6 * size, y - size]),
    label([x, y - 1.8 * size], name),
  ];
}

/** The longitudinal section between the lines of support. */
export function stairFigure(input: StairInput, stair: Stair, l_bd: number | undefined): DrawingFigure {
  const { steigungen: n, steigung: s, auftritt: a, h } = input;
  const { flight, lower, upper } = stair;
  const [l, H] = [stair.l.value, n * s.value];
  const soffit = parallel(stair, h.value);
  const steps = Array.from({ length: n }, (_, index): Point[] => [
    [flight.from + index * a.value, index * s.value],
    [flight.from + index * a.value, (index + 1) * s.value],
  ]).flat();
  return drawing({ height: 75, caption: [`${n} Steigungen ${s} / ${a}, α = ${stair.alpha}, h = ${h}`] }, [
    area('light', 'thin', [0, 0], ...steps, [l, H], ...soffit.between(0, l).reverse()),
    ...bars(stair, h.value, l_bd),
    ...support('A', [0, soffit.y(0)], l / 35),
    ...support('B', [l, soffit.y(l)], l / 35),
    chain('below', [0, ...(lower ? [flight.from] : []), ...(upper ? [flight.to] : []), l]),
    ...(lower || upper ? [chain('above', [0, l])] : []),
    chain('right', [0, H]),
  ]);
}
