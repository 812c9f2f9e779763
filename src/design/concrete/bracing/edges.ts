import { expr, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { sectorialCoordinates } from '../../../mechanics/section/sectorial.js';
import type { CoreSection, WallSegment } from '../../../mechanics/section/thin-walled.js';
import type { Point } from '../../../record/figures.js';

/** In metres. A plane wall of one section has `l` and `t`; that of a stepped or pierced one need not govern. */
export interface WallSection extends Readonly<Record<'I_x' | 'I_y' | 'I_xy' | 'I_omega', number>> {
  readonly segments: readonly WallSegment[];
  readonly core?: CoreSection;
  readonly l?: Quantity;
  readonly t?: Quantity;
}

/** N is positive in tension, M acts in the plane of a plane wall, and B is the bimoment. */
export type EdgeForce = 'N' | 'M' | 'M_x' | 'M_y' | 'B';

/** The formula for the normal stress at one edge of a foot; `force` supplies, and may print, each force it needs. */
export type Edge = (sheet: Sheet, force: (key: EdgeForce) => Quantity) => Operand;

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
function coreEdges(sheet: Sheet, wall: WallSection, core: CoreSection): Edge[] {
  const A = sheet.state(fromBase('A', core.A, 'm²'));
  const inertia = (key: 'I_x' | 'I_y' | 'I_xy'): Quantity => sheet.state(fromBase(key, wall[key], 'm⁴'));
  const [I_x, I_y, I_xy] = [inertia('I_x'), inertia('I_y'), inertia('I_xy')];
  const I_omega = core.closed || wall.I_omega === 0 ? undefined : sheet.state(fromBase('I_omega', wall.I_omega, 'm⁶'));
  const omegas = I_omega && sectorialCoordinates(wall.segments, core.shearCentre);
  const [determinant, [x_S, y_S]] = [expr`${I_x} * ${I_y} - ${I_xy} ^ 2`, core.centroid];
  const corners = wall.segments.flatMap((segment) => cornersOf(segment, 0.5));
  return corners.map(([x, y], index) => (own, force) => {
    const [N, M_x, M_y] = [force('N'), force('M_x'), force('M_y')];
    const k_x = own.let('k_x', 'MN/m³', expr`(${M_x} * ${I_x} - ${M_y} * ${I_xy}) / ${determinant}`);
    const k_y = own.let('k_y', 'MN/m³', expr`(${M_y} * ${I_y} - ${M_x} * ${I_xy}) / ${determinant}`);
    const [x_R, y_R] = [fromBase('x_R', x - x_S, 'm'), fromBase('y_R', y - y_S, 'm')];
    const bending = expr`${N} / ${A} - ${k_x} * ${x_R} - ${k_y} * ${y_R}`;
    if (!omegas) return bending;
    // Each end of a segment has two corners.
    const omega = fromBase('omega_R', at(omegas.flat(), index >> 1), 'm²');
    return expr`${bending} - ${force('B')} * ${omega} / ${I_omega}`;
  });
}

/** None where the section is not known. */
export function edgesOf(sheet: Sheet, wall: WallSection): Edge[] {
  sheet.under('querschnitt');
  if (wall.core) return coreEdges(sheet, wall, wall.core);
  return wall.l && wall.t ? planeEdges(sheet, wall.l, wall.t) : [];
}
