import type { MemberSketch, Point } from '../../record/figures.js';
import type { Canvas } from './canvas.js';
import { arc } from './geometry.js';
import type { MemberAxis } from './member-axis.js';

/** From a symbol's own coordinates, whose origin is the node, to paper. */
type Frame = (x: number, y: number) => Point;

/** Hatched ground under the level `y`. */
function drawGround(canvas: Canvas, to: Frame, y: number, half = 2.1): void {
  canvas.line('thin', to(-half, y), to(half, y));
  for (let x = half; x > 0.8 - half; x -= 0.84) canvas.line('hair', to(x, y), to(x - 0.84, y + 0.9));
}

function drawPin(canvas: Canvas, to: Frame, sliding: boolean): void {
  canvas.polygon('white', [to(0, 0.3), to(1.5, 2.7), to(-1.5, 2.7)]);
  drawGround(canvas, to, sliding ? 3.3 : 2.7);
}

function drawSpring(canvas: Canvas, to: Frame): void {
  const coils = [1.2, 1.8, 2.4, 3, 3.6].map((y, index) => to(index % 2 ? -1 : 1, y));
  canvas.line('thin', to(0, 0), to(0, 0.9), ...coils, to(0, 3.9), to(0, 4.5));
  drawGround(canvas, to, 4.5);
}

/** A spiral round the node that ends at a small wall on the side of negative x. */
function drawRotationalSpring(canvas: Canvas, to: Frame): void {
  const spiral = arc([0, 0], 3 * Math.PI, -Math.PI / 2, 0.5, 2.3);
  canvas.line('thin', ...spiral.map(([x, y]) => to(x, y)), to(-3, -2.3));
  drawGround(canvas, (x, y) => to(-y, x - 2.3), 3, 1.1);
}

/** A wall on the side of negative x. */
function drawEndClamp(canvas: Canvas, to: Frame): void {
  canvas.line('bold', to(0, -2.5), to(0, 2.5));
  for (let y = -2.5; y < 2; y += 0.84) canvas.line('hair', to(0, y), to(-1.3, y + 1.3));
}

/** Jaws above and below a member that runs on. */
function drawInnerClamp(canvas: Canvas, to: Frame): void {
  canvas.line('bold', to(0, -1.7), to(0, 1.7));
  drawGround(canvas, to, 1.7);
  drawGround(canvas, (x, y) => to(-x, -y), 1.7);
}

/** The symbols of a member that lies at y = 0. */
export function drawSupports(canvas: Canvas, member: MemberSketch, axis: MemberAxis): void {
  const { supports } = member;
  // One support is drawn as holding the member lengthwise; the other pinned ones slide.
  const anchor = supports.find(({ kind }) => kind === 'fixed') ?? supports.find(({ kind }) => kind === 'pinned');
  for (const support of supports) {
    const size = axis.symbolSize(support.x);
    const node = axis.toPaper(support.x);
    const [atLeft, atRight] = [node - axis.left < 0.01, axis.right - node < 0.01];
    const upright: Frame = (x, y) => [node + x * size, y * size];
    const outward: Frame = (x, y) => upright(atRight ? -x : x, y);
    if (support.kind === 'pinned') drawPin(canvas, upright, support !== anchor);
    else if (support.kind === 'spring') drawSpring(canvas, upright);
    else if (atLeft || atRight) drawEndClamp(canvas, outward);
    else drawInnerClamp(canvas, upright);
    if (support.rotationalSpring && support.kind !== 'fixed') drawRotationalSpring(canvas, outward);
  }
  for (const hinge of member.hinges) canvas.circle('white', [axis.toPaper(hinge), 0], 0.8 * axis.symbolSize(hinge));
}
