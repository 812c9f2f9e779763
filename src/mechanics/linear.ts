/** Apart and small, so that it is optimised early. */
export function lessProducts(value: number, one: Float64Array, other: Float64Array, from: number, to: number): number {
  let rest = value;
  for (let k = from; k < to; k += 1) rest -= (one[k] as number) * (other[k] as number);
  return rest;
}

/** Factorises a symmetric positive definite matrix (Cholesky) and returns the solver for any right-hand side. */
export function factorise(matrix: readonly Float64Array[]): (load: ArrayLike<number>) => Float64Array {
  const size = matrix.length;
  const lower = matrix.map((row) => row.slice());
  const first = matrix.map((row) => row.findIndex((value) => value !== 0)).map((index) => Math.max(0, index));
  const row = (index: number): Float64Array => lower[index] as Float64Array;
  for (let i = 0; i < size; i += 1) {
    const own = row(i);
    const start = first[i] as number;
    for (let j = start; j <= i; j += 1) {
      const other = row(j);
      const rest = lessProducts(own[j] as number, own, other, start, j);
      if (j === i && !(rest > 1e-12 * (own[i] as number))) throw new SingularMatrix();
      own[j] = j === i ? Math.sqrt(rest) : rest / (other[j] as number);
    }
  }
  return (load) => {
    const x = Float64Array.from(load);
    for (let i = 0; i < size; i += 1) {
      const own = row(i);
      x[i] = lessProducts(x[i] as number, own, x, first[i] as number, i) / (own[i] as number);
    }
    for (let i = size - 1; i >= 0; i -= 1) {
      const own = row(i);
      const value = (x[i] as number) / (own[i] as number);
      x[i] = value;
      for (let k = first[i] as number; k < i; k += 1) x[k] = (x[k] as number) - (own[k] as number) * value;
    }
    return x;
  };
}

/** The stiffnesses lie too many orders of magnitude apart for a result that can be trusted. */
export class SingularMatrix extends Error {}

export function zeros(size: number): Float64Array[] {
  return Array.from({ length: size }, () => new Float64Array(size));
}

export function addTo(target: Float64Array, index: number, value: number): void {
  target[index] = (target[index] as number) + value;
}
