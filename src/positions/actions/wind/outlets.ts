import { at, unique } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { fixedLoad, type Outlet, type Passed } from '../../../loads/outlets.js';
import type { Place } from '../../../record/protocol.js';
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

export function cornersOf(cases: readonly WindCase[]): Map<string, Passed[]> {
  return new Map(
    WALLS.map(([id, onto]) => [
      `wand_${id}`,
      cases.map((each) => fixedLoad(each.action, onWall(each, onto, ['A']).value)),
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

export function outletsOf(cases: readonly WindCase[], sides: readonly Place[]): { faces: Outlet[]; zones: Outlet[] } {
  const outlet = (place: Place, pressure: (each: WindCase) => Quantity | undefined): Outlet => ({
    ...place,
    unit: 'kN/m²',
    optional: true,
    vertical: cases.flatMap((each) => {
      const w = pressure(each);
      return w ? [fixedLoad(each.action, w.value)] : [];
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
