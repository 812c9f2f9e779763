import { at, product, unique } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Sense } from '../../../codes/en1991/coefficients.js';
import type { Patch } from '../../../codes/en1991/zones.js';
import type { Context } from '../../../loads/context.js';
import type { RoofStrip, WindDirection } from '../../../loads/wind.js';
import type { Surface, ZoneLoad } from './surfaces.js';

/** One direction with one choice between pressure and suction on each part of the roof. */
export interface WindCase {
  readonly action: Action;
  readonly direction: WindDirection;
  readonly walls: Surface;
  /** With one load per zone. */
  readonly roof: Surface;
}

const SENSES: readonly Sense[] = ['suction', 'pressure'];

/** Table 7.4a, note 1: F, G and H change sign together, and so do I and J. */
function choices(loads: readonly ZoneLoad[]): ZoneLoad[][] {
  const parts = [true, false].map((lee) => {
    const own = loads.filter(({ zone }) => 'IJ'.includes(zone) === lee);
    if (unique(own.map(({ zone }) => zone)).length === own.length) return [own];
    return SENSES.map((sense) => own.filter((load) => load.sense === sense));
  });
  return product(parts).map((chosen) => chosen.flat());
}

export function casesOf(
  context: Context,
  base: Action,
  direction: WindDirection,
  walls: Surface,
  roof: Surface,
): WindCase[] {
  return choices(roof.loads).map((loads, index) => ({
    action: context.variant(base, `${direction}${index > 0 ? index + 1 : ''}`, {
      title: `Wind in Richtung ${direction}${index > 0 ? `, ${index + 1}. Lastbild des Dachs` : ''}`,
    }),
    direction,
    walls,
    roof: { ...roof, loads },
  }));
}

/** The pressure on the first of the zones that the surface has. */
export function pressureOn({ loads }: Surface, ...zones: readonly string[]): Quantity {
  return at(
    zones.flatMap((zone) => loads.filter((load) => load.zone === zone)),
    0,
  ).w;
}

export function inPlan(
  { along, across }: Patch,
  direction: WindDirection,
  d: number,
): Record<'x' | 'y', Patch['along']> {
  const run: Patch['along'] = direction.startsWith('+') ? along : [d - along[1], d - along[0]];
  return direction.endsWith('x') ? { x: run, y: across } : { x: across, y: run };
}

/**
 * Where to cut for the rafters outside the edge zones. The two directions along the ridge mirror each other, so one
 * stands for the rafters in zone H and the other for those in zone I; neither zone is the worse in every respect.
 */
export function ordinaryPlace({ direction, roof }: WindCase, l_y: number): number {
  const zones = direction === '+y' ? ['H'] : direction === '-y' ? ['I', 'H'] : [];
  const [patch] = zones.flatMap((zone) => roof.patches.filter((each) => each.zone === zone));
  const [from, to] = patch ? inPlan(patch, direction, roof.extent.d).y : [0, l_y];
  return (from + to) / 2;
}

/** The zones along a cut at `y`, from the eave of a side upwards. On a border the zone with more load holds. */
export function stripsOf({ direction, roof }: WindCase, side: string, l_x: number, y: number): RoofStrip[] {
  const length = side === 'dach' ? l_x : l_x / 2;
  const cut = (where: number): RoofStrip[] =>
    roof.patches.flatMap((patch) => {
      const plan = inPlan(patch, direction, roof.extent.d);
      const [from, end] = side === 'rechts' ? [l_x - plan.x[1], l_x - plan.x[0]] : plan.x;
      const to = Math.min(end, length);
      const hit = plan.y[0] <= where && where < plan.y[1] && to - from > 1e-9;
      return hit ? [{ zone: patch.zone, from, to, w: pressureOn(roof, patch.zone) }] : [];
    });
  const weight = (strips: RoofStrip[]) =>
    strips.reduce((all, { from, to, w }) => all + (to - from) * (1 + Math.abs(w.value)), 0);
  const [before, after] = [cut(y - 1e-7), cut(y + 1e-7)];
  return (weight(before) > weight(after) ? before : after).sort((one, other) => one.from - other.from);
}
