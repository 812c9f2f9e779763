import { type Path, Refusal } from '../../calc/errors.js';
import type { Quantity } from '../../calc/quantity.js';
import type { Action } from '../../codes/en1990/actions.js';

/** The axis along which the wind blows. */
export type WindAxis = 'x' | 'y';

export type WindDirection = '+x' | '-x' | '+y' | '-y';

/** A zone on a roof side, in metres in plan from the eave. `w` acts normal to the surface, positive onto it. */
export interface RoofStrip {
  readonly zone: string;
  readonly from: number;
  readonly to: number;
  readonly w: Quantity;
}

/** What a wind position tells the members of its roof. */
export interface RoofWind {
  /** `dach`, or `links` and `rechts`. The eave of `dach` is at x = 0. */
  readonly sides: readonly string[];
  readonly pitch: Quantity | undefined;
  /** How far from a gable the edge zones reach: F and G with wind along the ridge, F with wind across it. */
  readonly edges: { readonly along: Quantity; readonly across: Quantity };
  /**
   * For each variant of the action, the strips from eave to ridge of a rafter `y` metres from the front gable.
   * Without `y`, those of all rafters outside the `edges`.
   */
  strips(side: string, y?: number): { action: Action; direction: WindDirection; strips: RoofStrip[] }[];
}

/** What a wind position tells about its building. Each quantity is printed in the wind position. */
export interface WindField {
  /** The directions are its variants `+x`, `-x`, `+y` and `-y`. */
  readonly action: Action;
  readonly size: { readonly h: Quantity; readonly l_x: Quantity; readonly l_y: Quantity };
  /** c_pe,10 of the windward and the leeward wall. */
  readonly walls: Readonly<Record<WindAxis, { readonly D: Quantity; readonly E: Quantity }>>;
  /** The gust pressure on the windward wall at a height in metres; at `h` it is that of the leeward wall too. */
  pressureAt(z: number, axis: WindAxis): Quantity;
  readonly roof: RoofWind;
  /** By the id of a wall's outlet: its pressures with the corner zone A in place of B. */
  readonly corners: ReadonlyMap<string, readonly { readonly action: Action; readonly w: number }[]>;
}

export function windOf({ wind }: { readonly wind?: WindField }, pos: string, path: Path): WindField {
  if (wind) return wind;
  throw new Refusal(`Pos. ${pos} ist nicht vom Typ „wind“.`, 'Eine Windposition nennen.', path);
}
