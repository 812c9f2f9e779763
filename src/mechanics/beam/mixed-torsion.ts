import { at } from '../../calc/lists.js';
import { addTo, factorise, zeros } from '../linear.js';

/**
 * A cantilever that resists twist by warping and by Saint-Venant torsion, the two tied together at each floor.
 * Gives the function from the torque in each storey (bottom up) to the part of it that warping carries.
 */
export function warpingTorques(
  heights: readonly number[],
  warping: number,
  torsion: number,
): (torques: readonly number[]) => number[] {
  if (warping === 0) return (torques) => torques.map(() => 0);
  const matrix = zeros(heights.length);
  let below = 0;
  for (const [low, h] of heights.entries()) {
    addTo(at(matrix, low), low, h + (torsion / warping) * h * h * (below + h / 3));
    for (let high = low + 1; high < heights.length; high += 1) {
      const coupling = (torsion / warping) * h * at(heights, high) * (below + h / 2);
      addTo(at(matrix, low), high, coupling);
      addTo(at(matrix, high), low, coupling);
    }
    below += h;
  }
  const solve = factorise(matrix);
  return (torques) => [...solve(Float64Array.from(torques, (torque, level) => torque * at(heights, level)))];
}
