import { at, unique } from '../../calc/lists.js';
import type { Quantity } from '../../calc/quantity.js';
import type { Place } from '../../record/place.js';
import type { Calculation } from '../calculation.js';
import type { Facts } from '../facts.js';
import { evenLoad, unitPlace } from '../load.js';
import type { Outlet } from '../outlets.js';
import type { WindCase } from './cases.js';
import type { WindField } from './field.js';
import { loadOn, type Surface } from './surfaces.js';

/** Each wall with the direction that blows onto it. */
const WALLS = Object.entries({ links: '+x', rechts: '-x', vorn: '+y', hinten: '-y' });

function onWall({ direction, walls }: WindCase, onto: string, alongside = ['B', 'A']): Quantity {
  if (direction === onto) return loadOn(walls, 'D').w;
  return direction[1] === onto[1] ? loadOn(walls, 'E').w : loadOn(walls, ...alongside).w;
}

export function cornersOf(cases: readonly WindCase[]): WindField['corners'] {
  const pressures = (onto: string) =>
    cases.map((each) => ({ action: each.action, w: onWall(each, onto, ['A']).value }));
  return new Map(WALLS.map(([id, onto]) => [`wand_${id}`, pressures(onto)]));
}

/** The main zone is H; it is I on a leeward slope, and on a flat roof where I has pressure. */
function onRoof({ direction, roof }: WindCase, side: string): Quantity {
  if (roof.loads.some(({ zone }) => zone === 'J'))
    return (side === 'links') === (direction === '+x') ? loadOn(roof, 'H', 'G').w : loadOn(roof, 'I', 'J').w;
  return roof.loads.find(({ zone, sense }) => zone === 'I' && sense === 'pressure')?.w ?? loadOn(roof, 'H', 'G').w;
}

/** Of the two corners F of a monopitch roof the one with more suction. */
function onZone({ loads }: Surface, letter: string): Quantity | undefined {
  const own = loads.filter(({ zone }) => zone.startsWith(letter));
  return own.map(({ w }) => w).sort((one, other) => one.value - other.value)[0];
}

/** Passes on the pressure on each side of the roof, each wall and each zone. Gives the outlets of the first two. */
export function passSurfaces(out: Calculation, cases: readonly WindCase[], sides: readonly Place[], pitch: number) {
  const where = unitPlace('kN/m²');
  const pass = (place: Place, roof: boolean, pressure: (each: WindCase) => Quantity | undefined): Outlet[] => {
    const loads = cases.flatMap((each) => {
      const w = pressure(each);
      return w ? [evenLoad({ action: each.action, part: '' }, where, { F: w.value })] : [];
    });
    const facts: Facts = roof ? { normalTo: 'roof', pitch } : { normalTo: 'wall' };
    return out.pass({ ...place, where, loads, facts, optional: true });
  };
  const faces = [
    ...sides.flatMap((side) => pass(side, true, (each) => onRoof(each, side.id))),
    ...WALLS.flatMap(([id, onto]) =>
      pass({ id: `wand_${id}`, name: `Wand ${id}` }, false, (each) => onWall(each, onto)),
    ),
  ];
  for (const surface of ['walls', 'roof'] as const)
    for (const id of unique(cases.flatMap((each) => each[surface].loads.map(({ zone }) => at(zone, 0)))).sort())
      pass({ id, name: `Bereich ${id}` }, surface === 'roof', (each) => onZone(each[surface], id));
  return faces;
}
