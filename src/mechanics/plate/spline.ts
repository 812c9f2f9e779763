import { at, sum } from '../../calc/lists.js';
import { zeros } from '../linear.js';

export const DEGREE = 5;

/** Gauss-Legendre with six points, exact for the product of two quintics: abscissa and weight, each also mirrored. */
const GAUSS = [
  [0.2386191860831969, 0.467913934572691],
  [0.6612093864662645, 0.3607615730481386],
  [0.932469514203152, 0.1713244923791704],
] as const;

/** The splines that are not zero at a place: the index of the first, and their derivatives of order 0 to 3. */
export interface Station {
  readonly x: number;
  readonly first: number;
  readonly derivatives: readonly number[][];
}

function addProducts(matrix: Float64Array[], first: number, weight: number, left: number[], right: number[]): void {
  for (let i = 0; i <= DEGREE; i += 1) {
    const row = matrix[first + i] as Float64Array;
    const factor = weight * (left[i] as number);
    for (let k = 0; k <= DEGREE; k += 1) row[first + k] = (row[first + k] as number) + factor * (right[k] as number);
  }
}

/** Quintic B-splines on a length, with spans that shrink towards both ends. They add up to one everywhere. */
export class Splines {
  readonly count: number;
  private readonly knots: number[];

  constructor(
    readonly length: number,
    private readonly spans: number,
  ) {
    this.count = spans + DEGREE;
    this.knots = Array.from({ length: this.count + DEGREE + 1 }, (_, index) => {
      const share = Math.min(1, Math.max(0, (index - DEGREE) / spans));
      return (length * (1 - Math.cos(Math.PI * share))) / 2;
    });
  }

  /** The integral of one spline. */
  width(index: number): number {
    return (at(this.knots, index + DEGREE + 1) - at(this.knots, index)) / (DEGREE + 1);
  }

  /** Greville's abscissa: forces on the splines, placed there, have the moment of the load that they stand for. */
  centre(index: number): number {
    return sum(this.knots.slice(index + 1, index + DEGREE + 1)) / DEGREE;
  }

  /** Both ends, and `each` places in every span. */
  stations(each: number): Station[] {
    return Array.from({ length: this.spans * each + 1 }, (_, index) => {
      const span = Math.min(this.spans - 1, Math.floor(index / each));
      return this.station(span, index / each - span);
    });
  }

  /** The integrals of products of derivatives, of the orders (0, 0), (1, 1), (2, 2) and (2, 0). */
  products(): Record<'values' | 'slopes' | 'bends' | 'mixed', Float64Array[]> {
    const [values, slopes, bends, mixed] = [zeros(this.count), zeros(this.count), zeros(this.count), zeros(this.count)];
    const points = GAUSS.flatMap(([t, weight]) => [-t, t].map((side) => [(1 + side) / 2, weight / 2] as const));
    for (let span = 0; span < this.spans; span += 1) {
      const size = at(this.knots, span + DEGREE + 1) - at(this.knots, span + DEGREE);
      for (const [share, weight] of points) {
        const { derivatives } = this.station(span, share);
        addProducts(values, span, weight * size, at(derivatives, 0), at(derivatives, 0));
        addProducts(slopes, span, weight * size, at(derivatives, 1), at(derivatives, 1));
        addProducts(bends, span, weight * size, at(derivatives, 2), at(derivatives, 2));
        addProducts(mixed, span, weight * size, at(derivatives, 2), at(derivatives, 0));
      }
    }
    return { values, slopes, bends, mixed };
  }

  /** Cox and de Boor; for a derivative the last steps differentiate instead of blending. */
  private station(span: number, share: number): Station {
    const { knots } = this;
    const last = span + DEGREE;
    const x = at(knots, last) + share * (at(knots, last + 1) - at(knots, last));
    const derivatives = [0, 1, 2, 3].map((order) => {
      const row = [1, 0, 0, 0, 0, 0];
      for (let degree = 1; degree <= DEGREE; degree += 1) {
        const blending = degree <= DEGREE - order;
        let carried = 0;
        for (let i = 0; i < degree; i += 1) {
          const from = knots[last - degree + 1 + i] as number;
          const to = knots[last + 1 + i] as number;
          const part = (row[i] as number) / (to - from);
          row[i] = carried + part * (blending ? to - x : -degree);
          carried = part * (blending ? x - from : degree);
        }
        row[degree] = carried;
      }
      return row;
    });
    return { x, first: span, derivatives };
  }
}
