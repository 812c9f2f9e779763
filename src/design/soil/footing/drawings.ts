import { significant } from '../../../calc/digits.js';
import { at, maxBy } from '../../../calc/lists.js';
import { scratch } from '../../../calc/sheet.js';
import { barsText } from '../../../codes/en1992/bars.js';
import type { NodeForces } from '../../../effects/node.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import { type Layer, proveAnchorage } from './layer.js';
import type { Footing } from './model.js';
import { slopeOf, writePressure } from './pressure.js';
import type { Perimeter } from './punching.js';

function box(left: number, bottom: number, right: number, top: number): Point[] {
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

function stations({ sides }: Footing, axis: number): [number, number, number, number] {
  const { b, c, offset } = at(sides, axis);
  const centre = offset?.value ?? 0;
  return [-b.value / 2, centre - c.value / 2, centre + c.value / 2, b.value / 2];
}

function chain(side: 'above' | 'below' | 'left' | 'right', all: readonly number[], clear?: number): Drawn {
  return {
    kind: 'chain',
    side,
    clear,
    stations: all.filter((x, index) => index === 0 || x - at(all, index - 1) > 1e-6),
  };
}

function outline(footing: Footing, axis: number): Drawn[] {
  const [left, from, to, right] = stations(footing, axis);
  const h = footing.h.value;
  const fill = footing.input.ueberschuettung?.value ?? 0;
  const ground = (one: number, other: number): Drawn => ({
    kind: 'line',
    pen: 'dashed',
    points: [
      [one, h + fill],
      [other, h + fill],
    ],
  });
  return [
    { kind: 'area', points: box(left, 0, right, h), fill: 'light', pen: 'medium' },
    { kind: 'area', points: box(from, h, to, h + Math.max(0.6 * h, fill + 0.1)), pen: 'thin' },
    ...(fill ? [ground(left, from), ground(to, right)] : []),
    chain('right', [0, h, h + fill]),
  ];
}

function barItems(layer: Layer, axis: number): Drawn[] {
  const { task, d, c_v, bars } = layer;
  const [h, up] = [task.footing.h.value, task.face === 'bottom' ? 1 : -1];
  // True to scale, the top bars of a deep footing would merge with its outline.
  const y = up > 0 ? h - d.value : d.value - 0.08 * h;
  const end = at(task.footing.sides, axis).b.value / 2 - c_v.value;
  if (task.axis !== axis) {
    const count = Math.max(1, Math.ceil((2 * end) / layer.spacing.value - 1e-6));
    return Array.from({ length: count + 1 }, (_, index) => ({
      kind: 'circle',
      at: [(end - 0.02) * ((2 * index) / count - 1), y],
      radius: bars.diameter / 2,
      fill: 'dark',
    }));
  }
  const leg = { gerade: 0, haken: 8 * bars.diameter, aufgebogen: d.value - c_v.value }[
    proveAnchorage(scratch(), layer)
  ];
  const points: Point[] = [
    [-end, y + up * leg],
    [-end, y],
    [end, y],
    [end, y + up * leg],
  ];
  return [
    { kind: 'line', points, pen: 'bold' },
    { kind: 'text', at: [0, y + up * 0.22 * h], text: `${up > 0 ? '' : 'oben '}${barsText([bars])}` },
  ];
}

export function sectionDrawing(footing: Footing, axis: number, layers: readonly Layer[]): DrawingFigure {
  const all = stations(footing, axis);
  return {
    kind: 'drawing',
    height: layers.some(({ task }) => task.face === 'top') ? 45 : 32,
    items: [
      ...outline(footing, axis),
      ...layers.flatMap((layer) => barItems(layer, axis)),
      chain('above', all),
      chain('below', [all[0], all[3]]),
    ],
    caption: [footing.strip ? 'Querschnitt' : `Schnitt in ${axis ? 'y' : 'x'}-Richtung`],
  };
}

/** The design pressure with the highest edge value. */
export function pressureDrawing(footing: Footing, sets: readonly NodeForces[]): DrawingFigure {
  const slopes = sets.flatMap((set) =>
    footing.sides.map((_, axis) => ({
      axis,
      ...slopeOf(scratch(), footing, writePressure(scratch(), footing, set), axis, false),
    })),
  );
  const { axis, high, low, contact, sign } = maxBy(slopes, (slope) => slope.high.value);
  const edge = (sign * at(footing.sides, axis).b.value) / 2;
  const [far, depth] = [edge - sign * contact.value, 0.7 * footing.h.value];
  const corners: [Point, Point] = [
    [edge, -depth],
    [far, (-depth * low.value) / high.value],
  ];
  const label = (point: Point, value: number): Drawn => ({ kind: 'mark', at: point, text: significant(value / 1000) });
  return {
    kind: 'drawing',
    height: 36,
    items: [
      ...outline(footing, axis),
      { kind: 'area', points: [[far, 0], [edge, 0], ...corners], pen: 'thin' },
      label(corners[0], high.value),
      label(corners[1], low.value),
    ],
    caption: [
      `Größter Bemessungssohldruck in kN/m²${footing.strip ? '' : `, ${axis ? 'y' : 'x'}-Richtung, über die Breite gemittelt`}`,
    ],
  };
}

/** Around a wall, only the parts at its corners count. */
function perimeterItems(footing: Footing, { area, a }: Perimeter): Drawn[] {
  const [x, y] = [stations(footing, 0)[2], stations(footing, 1)[2]];
  const label: Drawn = { kind: 'mark', at: [x + a, footing.round ? 0 : y], text: 'Rundschnitt' };
  if (footing.round) return [{ kind: 'circle', at: [0, 0], radius: x + a, pen: 'dashed' }, label];
  const arc = Array.from({ length: 13 }, (_, index): Point => {
    const angle = (index * Math.PI) / 24;
    return [x + a * Math.cos(angle), y + a * Math.sin(angle)];
  });
  const quarter: Point[] = [[x + a, y - area.sides[1].value / 2], ...arc, [x - area.sides[0].value / 2, y + a]];
  const mirrored = box(-1, -1, 1, 1).map(
    ([across, along]): Drawn => ({
      kind: 'line',
      pen: 'dashed',
      points: quarter.map(([u, v]) => [across * u, along * v]),
    }),
  );
  return [...mirrored, label];
}

export function planDrawing(footing: Footing, perimeter?: Perimeter): DrawingFigure {
  const [x, y] = [stations(footing, 0), stations(footing, 1)];
  const column: Drawn = footing.round
    ? { kind: 'circle', at: [0, 0], radius: x[2], fill: 'dark' }
    : { kind: 'area', points: box(x[1], y[1], x[2], y[2]), fill: 'dark' };
  return {
    kind: 'drawing',
    height: 50,
    items: [
      { kind: 'area', points: box(x[0], y[0], x[3], y[3]), fill: 'light', pen: 'medium' },
      column,
      ...(perimeter ? perimeterItems(footing, perimeter) : []),
      chain('above', x),
      chain('left', y),
      chain('below', [x[0], x[3]]),
      chain('right', [y[0], y[3]]),
    ],
    caption: [
      perimeter
        ? `Maßgebender Rundschnitt im Abstand ${significant(perimeter.a)} m`
        : 'Grundriss; x nach rechts, y nach oben',
    ],
  };
}
