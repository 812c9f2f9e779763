import { Refusal } from '../../calc/errors.js';
import { type ShapeValues, type SteelShape, shapeValues } from '../../mechanics/section/steel-shapes.js';
import { HOLLOW, ROLLED } from './dimensions.js';

export type RolledSeries = keyof typeof ROLLED;
export type HollowSeries = keyof typeof HOLLOW;
export type Series = RolledSeries | HollowSeries;

/** In metres. */
export interface Section extends ShapeValues {
  readonly name: string;
  readonly series: Series;
  readonly shape: SteelShape;
  /** A cold-formed hollow section. */
  readonly cold: boolean;
}

export const ROLLED_SERIES = Object.keys(ROLLED) as RolledSeries[];
export const isRolled = (series: Series): series is RolledSeries => series in ROLLED;

export function rolledSections(series: RolledSeries): Section[] {
  return ROLLED[series].map(([size, h, b, tw, tf, r]) => {
    const shape = { kind: 'I', h: h / 1e3, b: b / 1e3, tw: tw / 1e3, tf: tf / 1e3, r: r / 1e3 } as const;
    return { name: `${series} ${size}`, series, shape, cold: false, ...shapeValues(shape) };
  });
}

/** Dimensions in mm. The corners are those for calculation of DIN EN 10210-2 (hot) and DIN EN 10219-2 (cold). */
export function hollowSection(series: HollowSeries, h: number, b: number, t: number, cold: boolean): Section {
  const [short, long] = [Math.min(h, b), Math.max(h, b)];
  if (t < 2 || t > 40 || long > 1300 || short < (series === 'RO' ? 5 : 8) * t || long / short > 3)
    throw new Refusal(
      'Diese Maße liegen außerhalb der vorgesehenen Hohlprofile.',
      'Vorgesehen sind Wände von 2 bis 40 mm, Außenmaße von 8 t (Rohre 5 t) bis 1300 mm und Seiten bis 3 : 1.',
    );
  const outer = t * (cold ? (t <= 6 ? 2 : t <= 10 ? 2.5 : 3) : 1.5);
  const size = { h: h / 1e3, b: b / 1e3, t: t / 1e3 };
  const shape: SteelShape =
    series === 'RO'
      ? { kind: 'tube', ...size }
      : { kind: 'box', ...size, outer: outer / 1e3, inner: (cold ? outer - t : t) / 1e3 };
  const name = `${series} ${(series === 'RRO' ? [h, b, t] : [h, t]).join('x').replaceAll('.', ',')}`;
  return { name, series, shape, cold, ...shapeValues(shape) };
}

/** Lightest first. */
export function assortment(among: readonly Series[], cold: boolean): Section[] {
  const all = among.flatMap((series) =>
    isRolled(series)
      ? rolledSections(series)
      : HOLLOW[series].flatMap(({ h, b, walls }) => walls.map((t) => hollowSection(series, h, b, t, cold))),
  );
  return all.sort((one, other) => one.A - other.A);
}
