import { at, sum } from '../../calc/lists.js';
import { addTo, factorise, zeros } from '../linear.js';

/** Sections made of thin straight walls, open or with closed cells, in metres. */

export type Vector = readonly [x: number, y: number];

/** A wall by its centre line. */
export interface WallSegment {
  readonly from: Vector;
  readonly to: Vector;
  readonly t: number;
}

export interface CoreSection {
  readonly A: number;
  readonly centroid: Vector;
  /** ∫y² dA, ∫x² dA and ∫xy dA about the centroid. */
  readonly I_x: number;
  readonly I_y: number;
  readonly I_xy: number;
  readonly shearCentre: Vector;
  readonly I_omega: number;
  /** Bredt's for the cells, and l t³/3 of every wall. */
  readonly I_T: number;
  readonly closed: boolean;
}

interface Edge {
  readonly ends: readonly [number, number];
  readonly length: number;
  readonly t: number;
}

/** Ends closer than a millimetre meet. */
const TOUCH = 1e-3;

export function distance(a: Vector, b: Vector): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

export function cross(a: Vector, b: Vector, origin: Vector): number {
  return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0]);
}

export function liesOn(point: Vector, { from, to }: WallSegment, within = TOUCH): boolean {
  const length = distance(from, to);
  const reach = Math.max(distance(from, point), distance(to, point));
  return Math.abs(cross(to, point, from)) < within * length && reach < length + within;
}

/** Where the lines through two walls meet; not finite if they are parallel. */
export function meeting({ from, to }: WallSegment, other: WallSegment): Vector {
  const [a, b] = [cross(other.to, from, other.from), cross(other.to, to, other.from)];
  const share = a / (a - b);
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
}

function crossing(one: WallSegment, other: WallSegment): Vector[] {
  const parts = ({ from, to }: WallSegment, cut: WallSegment) =>
    cross(to, cut.from, from) * cross(to, cut.to, from) < 0;
  return parts(one, other) && parts(other, one) ? [meeting(one, other)] : [];
}

/** Cuts the walls wherever another one ends on them or crosses them. */
function network(segments: readonly WallSegment[]): { nodes: Vector[]; edges: Edge[] } {
  const points = segments.flatMap((one) => [one.from, one.to, ...segments.flatMap((other) => crossing(one, other))]);
  const nodes = points.filter((point, index) => points.findIndex((other) => distance(point, other) < TOUCH) === index);
  const edges = segments.flatMap((segment) => {
    const { from, t } = segment;
    const on = nodes.filter((node) => liesOn(node, segment)).sort((a, b) => distance(from, a) - distance(from, b));
    return on.slice(1).map((node, place): Edge => {
      const before = at(on, place);
      return { ends: [nodes.indexOf(before), nodes.indexOf(node)], length: distance(before, node), t };
    });
  });
  return { nodes, edges };
}

function isConnected(count: number, edges: readonly Edge[]): boolean {
  const reached = new Set([0]);
  for (const node of reached) for (const { ends } of edges) if (ends.includes(node)) reached.add(ends[0]).add(ends[1]);
  return reached.size === count;
}

/**
 * The warping of the nodes under a unit twist about `pole`: the one that leaves the least shear in the walls. In an
 * open section that is the sectorial coordinate and no shear is left; in cells what is left is Bredt's shear flow.
 */
function warping(nodes: readonly Vector[], edges: readonly Edge[], pole: Vector): { omega: number[]; cells: number } {
  const [matrix, load] = [zeros(nodes.length), new Float64Array(nodes.length)];
  const swept = ({ ends }: Edge): number => cross(at(nodes, ends[0]), at(nodes, ends[1]), pole);
  for (const edge of edges) {
    const [[a, b], weight] = [edge.ends, edge.t / edge.length];
    for (const row of edge.ends)
      for (const column of edge.ends) addTo(at(matrix, row), column, row === column ? weight : -weight);
    addTo(load, a, -weight * swept(edge));
    addTo(load, b, weight * swept(edge));
  }
  // Warping is only fixed up to a constant; this holds the first node at zero.
  addTo(at(matrix, 0), 0, 1);
  const omega = [...factorise(matrix)(load)];
  const slip = (edge: Edge): number => swept(edge) - at(omega, edge.ends[1]) + at(omega, edge.ends[0]);
  return { omega, cells: sum(edges.map((edge) => (edge.t / edge.length) * slip(edge) ** 2)) };
}

export function coreSection(segments: readonly WallSegment[]): CoreSection | 'disconnected' {
  const { nodes, edges } = network(segments);
  if (edges.length === 0 || !isConnected(nodes.length, edges)) return 'disconnected';
  /** ∫ f g dA of two quantities that are linear between the nodes. */
  const integral = (f: readonly number[], g: readonly number[]): number => {
    const along = ({ ends: [a, b], length, t }: Edge): number =>
      ((length * t) / 6) * (at(f, a) * (2 * at(g, a) + at(g, b)) + at(f, b) * (at(g, a) + 2 * at(g, b)));
    return sum(edges.map(along));
  };
  const one = nodes.map(() => 1);
  const A = integral(one, one);
  const mean = (values: readonly number[]): number => integral(values, one) / A;
  const centred = (values: readonly number[]): number[] => {
    const middle = mean(values);
    return values.map((value) => value - middle);
  };
  const [xs, ys] = [nodes.map(([x]) => x), nodes.map(([, y]) => y)];
  const [centroid, x, y] = [[mean(xs), mean(ys)] as const, centred(xs), centred(ys)];
  const [I_x, I_y, I_xy] = [integral(y, y), integral(x, x), integral(x, y)];

  const { omega, cells } = warping(nodes, edges, centroid);
  const [R_x, R_y, determinant] = [integral(omega, y), integral(omega, x), I_x * I_y - I_xy ** 2];
  // Walls in one line have no shear centre of their own along that line; it is put at their centroid.
  const flat = determinant < 1e-9 * (I_x + I_y) ** 2;
  const shearCentre: Vector = flat
    ? centroid
    : [centroid[0] + (R_x * I_y - R_y * I_xy) / determinant, centroid[1] + (R_x * I_xy - R_y * I_x) / determinant];
  const principal = centred(warping(nodes, edges, shearCentre).omega);
  const closed = edges.length >= nodes.length;
  const I_T = (closed ? cells : 0) + sum(edges.map(({ length, t }) => (length * t ** 3) / 3));
  return { A, centroid, I_x, I_y, I_xy, shearCentre, I_omega: integral(principal, principal), I_T, closed };
}
