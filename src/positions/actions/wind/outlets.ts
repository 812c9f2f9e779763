import { at, unique } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { evenLoad, unitPlace } from '../../../loads/load.js';
import type { Handover } from '../../../loads/outlets.js';
import type { WindField } from '../../../loads/wind.js';
import type { Place } from '../../../record/place.js';
import { pressureOn, type WindCase } from './cases.js';

/** Each wall with the direction that blows onto it. */
const WALLS = [
  ['links', '+x'],
  ['rechts', '-x'],
  ['vorn', '+y'],
  ['hinten', '-y'],
] as const;

function onWall({ direction, walls }: WindCase, onto: string, alongside = ['B', 'A']): Quantity {
  if (direction === onto) return pressureOn(walls, 'D');
  return direction[1] === onto[1] ? pressureOn(walls, 'E') : pressureOn(walls, ...alongside);
}

export function cornersOf(cases: readonly WindCase[]): WindField['corners'] {
  return new Map(
    WALLS.map(([id, onto]) => [
      `wand_${id}`,
      cases.map((each) => ({ action: each.action, w: onWall(each, onto, ['A']).value })),
    ]),
  );
}

/** The main zone is H; it is I on a leeward slope, and on a flat roof where I has pressure. */
function onRoof({ direction, roof }: WindCase, side: string): Quantity {
  if (roof.loads.some(({ zone }) => zone === 'J'))
    return (side === 'links') === (direction === '+x') ? pressureOn(roof, 'H', 'G') : pressureOn(roof, 'I', 'J');
  return roof.loads.find(({ zone, sense }) => zone === 'I' && sense === 'pressure')?.w ?? pressureOn(roof, 'H', 'G');
}

/** Of the two corners F of a monopitch roof the one with more suction. */
function onZone({ walls, roof }: WindCase, letter: string): Quantity | undefined {
  const loads = [...walls.loads, ...roof.loads].filter(({ zone }) => zone.startsWith(letter));
  return loads.map(({ w }) => w).sort((one, other) => one.value - other.value)[0];
}

export function handoversOf(
  cases: readonly WindCase[],
  sides: readonly Place[],
): { faces: Handover[]; zones: Handover[] } {
  const outlet = (place: Place, pressure: (each: WindCase) => Quantity | undefined): Handover => ({
    ...place,
    where: unitPlace('kN/m²'),
    optional: true,
    loads: cases.flatMap((each) => {
      const w = pressure(each);
      return w ? [evenLoad({ action: each.action, part: '' }, unitPlace('kN/m²'), { F: w.value })] : [];
    }),
  });
  const letters = unique(
    cases.flatMap(({ walls, roof }) => [...walls.loads, ...roof.loads].map(({ zone }) => at(zone, 0))),
  );
  return {
    faces: [
      ...sides.map((side) => outlet(side, (each) => onRoof(each, side.id))),
      ...WALLS.map(([id, onto]) => outlet({ id: `wand_${id}`, name: `Wand ${id}` }, (each) => onWall(each, onto))),
    ],
    zones: letters.sort().map((id) => outlet({ id, name: `Bereich ${id}` }, (each) => onZone(each, id))),
  };
}
