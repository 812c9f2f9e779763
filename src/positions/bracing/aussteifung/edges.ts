import { expr, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { sectorialCoordinates } from '../../../mechanics/section/sectorial.js';
import type { CoreSection, WallSegment } from '../../../mechanics/section/thin-walled.js';
import type { Point } from '../../../record/figures.js';
import type { Effect } from './feet.js';
import type { Wall } from './walls.js';

/** The formula for the normal stress at one edge of a foot; `force` supplies, and may print, each force it needs. */
export type Edge = (sheet: Sheet, force: (key: keyof Effect) => Quantity) => Operand;

/** The corners of a wall, which is lengthened at both ends by `beyond` times its thickness. The first two lie at `from`. */
export function cornersOf({ from, to, t }: WallSegment, beyond = 0): Point[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const [c, s] = [(t * (to[0] - from[0])) / length, (t * (to[1] - from[1])) / length];
  const corner = ([x, y]: Point, out: number, side: number): Point => [x + out * c - side * s, y + out * s + side * c];
  return [corner(from, -beyond, 0.5), corner(from, -beyond, -0.5), corner(to, beyond, -0.5), corner(to, beyond, 0.5)];
}

function planeEdges(sheet: Sheet, l: Quantity, t: Quantity): Edge[] {
  const A = sheet.let('A', 'm²', expr`${l} * ${t}`);
  const W = sheet.let('W', 'm³', expr`${t} * ${l} ^ 2 / 6`);
  return [
    (_, force) => expr`${force('N')} / ${A} + ${force('M')} / ${W}`,
    (_, force) => expr`${force('N')} / ${A} - ${force('M')} / ${W}`,
  ];
}

/** Warping stresses count in an open core; in a closed one they may be neglected, EN 1992-1-1, 6.3.3 (1). */
function coreEdges(sheet: Sheet, wall: Wall, core: CoreSection): Edge[] {
  const A = sheet.state(fromBase('A', core.A, 'm²'));
  const [I_x, I_y, I_xy] = (['I_x', 'I_y', 'I_xy'] as const).map((key) =>
    sheet.state(fromBase(key, wall[key], 'm⁴')),
  ) as [Quantity, Quantity, Quantity];
  const I_omega = core.closed || wall.I_omega === 0 ? undefined : sheet.state(fromBase('I_omega', wall.I_omega, 'm⁶'));
  const omegas = I_omega && sectorialCoordinates(wall.segments, core.shearCentre);
  return wall.segments.flatMap((segment, index) =>
    cornersOf(segment, 0.5).map(
      (corner, place): Edge =>
        (own, force) => {
          const [N, M_x, M_y] = [force('N'), force('M_x'), force('M_y')];
          const [x, y] = [
            fromBase('x_R', corner[0] - core.centroid[0], 'm'),
            fromBase('y_R', corner[1] - core.centroid[1], 'm'),
          ];
          const determinant = expr`${I_x} * ${I_y} - ${I_xy} ^ 2`;
          const k_x = own.let('k_x', 'MN/m³', expr`(${M_x} * ${I_x} - ${M_y} * ${I_xy}) / ${determinant}`);
          const k_y = own.let('k_y', 'MN/m³', expr`(${M_y} * ${I_y} - ${M_x} * ${I_xy}) / ${determinant}`);
          const bending = expr`${N} / ${A} - ${k_x} * ${x} - ${k_y} * ${y}`;
          if (!omegas) return bending;
          const omega = fromBase('omega_R', at(at(omegas, index), place < 2 ? 0 : 1), 'm²');
          return expr`${bending} - ${force('B')} * ${omega} / ${I_omega}`;
        },
    ),
  );
}

/** None where the section is not known, or where the foot need not be the place that governs. */
export function edgesOf(sheet: Sheet, wall: Wall): Edge[] {
  const { l, t } = wall.input;
  sheet.under('querschnitt');
  if (wall.core) return coreEdges(sheet, wall, wall.core);
  return wall.kind === 'eben' && l && t ? planeEdges(sheet, l, t) : [];
}
