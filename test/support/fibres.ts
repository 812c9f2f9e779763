/** An independent section model in mm and N: thin fibres, bisection, no formula of the product. */

export function bisect(f, low, high) {
  let [a, b, f_a] = [low, high, f(low)];
  for (let round = 0; round < 60; round += 1) {
    const middle = (a + b) / 2;
    const value = f(middle);
    if (value * f_a > 0) [a, f_a] = [middle, value];
    else b = middle;
  }
  return a;
}

const FIBRES = 1000;

/** The sum over all fibres of their areas times `f` of their depth, and the moment of that about the top. */
function integrate({ width, h }, f) {
  let [sum, moment] = [0, 0];
  for (let index = 0; index < FIBRES; index += 1) {
    const y = ((index + 0.5) * h) / FIBRES;
    const part = ((width(y) * h) / FIBRES) * f(y);
    sum += part;
    moment += part * y;
  }
  return { sum, moment };
}

export function centroid(section) {
  const { sum, moment } = integrate(section, () => 1);
  return moment / sum;
}

/** N (tension positive) and M about the gross centroid for a strain by depth, with the given material laws. */
export function resultants(section, strain, concrete, steel) {
  let { sum, moment } = integrate(section, (y) => concrete(strain(y)));
  for (const { y, area } of section.bars) {
    const force = area * steel(strain(y));
    sum += force;
    moment += force * y;
  }
  return { N: sum, M: moment - sum * centroid(section) };
}

/** The ultimate moment under N: parabola-rectangle, B500 with its rising branch. The first bar is the deepest. */
export function ultimateMoment(section, f_ck, N) {
  const d = section.bars[0].y;
  const concrete = (e) => (e >= 0 ? 0 : (-0.85 * f_ck * (1 - (1 - Math.min(1, -e / 0.002)) ** 2)) / 1.5);
  const yieldStrain = 500 / 1.15 / 2e5;
  const steel = (e) =>
    Math.sign(e) *
    Math.min(Math.abs(e) * 2e5, (500 + (25 * (Math.abs(e) - yieldStrain)) / (0.025 - yieldStrain)) / 1.15);
  const at = (x) =>
    resultants(section, (y) => (y - x) * Math.min(0.0035 / x, x < d ? 0.025 / (d - x) : 1), concrete, steel);
  return at(bisect((x) => at(x).N - N, 1e-6, section.h)).M;
}
