/** Section values of doubly symmetric shapes with rounded corners. y is the axis across the depth h. */

type Numbers<Key extends string> = Readonly<Record<Key, number>>;

export type SteelShape =
  | ({ readonly kind: 'I' } & Numbers<'h' | 'b' | 'tw' | 'tf' | 'r'>)
  | ({ readonly kind: 'box' } & Numbers<'h' | 'b' | 't' | 'outer' | 'inner'>)
  | ({ readonly kind: 'tube' } & Numbers<'h' | 'b' | 't'>);

export type ShapeValues = Numbers<'A' | 'Iy' | 'Iz' | 'Wply' | 'Wplz' | 'It' | 'Iw'>;

/** Area, second moment, and first moment of the distance without its sign, about an axis of symmetry. */
type Moments = readonly [A: number, I: number, S: number];

function rectangle(width: number, depth: number): Moments {
  return [width * depth, (width * depth ** 3) / 12, (width * depth ** 2) / 4];
}

function plus(a: Moments, b: Moments, sign = 1): Moments {
  return [a[0] + sign * b[0], a[1] + sign * b[1], a[2] + sign * b[2]];
}

/** Four spandrels of radius r. Their corners lie `at` from the axis, and they reach away from it (1) or towards it (−1). */
function spandrels(r: number, at: number, sense: 1 | -1): Moments {
  const area = (1 - Math.PI / 4) * r ** 2;
  const first = sense * (5 / 6 - Math.PI / 4) * r ** 3;
  const second = (1 - (5 * Math.PI) / 16) * r ** 4;
  return [4 * area, 4 * (second + 2 * at * first + at ** 2 * area), 4 * (at * area + first)];
}

const rounded = (width: number, depth: number, r: number): Moments =>
  plus(rectangle(width, depth), spandrels(r, depth / 2, -1), -1);

function values([A, Iy, Wply]: Moments, [, Iz, Wplz]: Moments, It: number, Iw = 0): ShapeValues {
  return { A, Iy, Iz, Wply, Wplz, It, Iw };
}

/** The torsion constants follow the formulas behind the makers' tables, and DIN EN 10210-2 for hollow sections. */
export function shapeValues(shape: SteelShape): ShapeValues {
  const { h, b } = shape;
  if (shape.kind === 'I') {
    const { tw, tf, r } = shape;
    const web = h - 2 * tf;
    const circle = ((r + tw / 2) ** 2 + (r + tf) ** 2 - r ** 2) / (2 * r + tf);
    const junctions = 2 * (tw / tf) * (0.145 + (0.1 * r) / tf) * circle ** 4;
    return values(
      plus(plus(rectangle(b, h), rectangle(b - tw, web), -1), spandrels(r, web / 2, -1)),
      plus(plus(rectangle(2 * tf, b), rectangle(web, tw)), spandrels(r, tw / 2, 1)),
      (2 / 3) * (b - 0.63 * tf) * tf ** 3 + (web * tw ** 3) / 3 + junctions,
      (tf * b ** 3 * (h - tf) ** 2) / 24,
    );
  }
  const { t } = shape;
  if (shape.kind === 'tube') {
    const disc = (d: number): Moments => [(Math.PI * d ** 2) / 4, (Math.PI * d ** 4) / 64, d ** 3 / 6];
    const ring = plus(disc(h), disc(h - 2 * t), -1);
    return values(ring, ring, 2 * ring[1]);
  }
  const { outer, inner } = shape;
  const hollow = (width: number, depth: number): Moments =>
    plus(rounded(width, depth, outer), rounded(width - 2 * t, depth - 2 * t, inner), -1);
  const middle = (outer + inner) / 2;
  const perimeter = 2 * (b + h - 2 * t) - 2 * middle * (4 - Math.PI);
  const enclosed = (b - t) * (h - t) - middle ** 2 * (4 - Math.PI);
  return values(hollow(b, h), hollow(h, b), (t ** 3 * perimeter) / 3 + (4 * enclosed ** 2 * t) / perimeter);
}
