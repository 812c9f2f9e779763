import { Refusal } from '../../../calc/errors.js';
import type { Bars } from '../../../codes/en1992/bars.js';
import { givenBars } from '../../../design/concrete/given.js';
import type { Setting } from '../../../design/concrete/setting.js';
import { DIRECTIONS } from '../../../mechanics/plate/results.js';
import type { Zones } from './zones.js';

/** The reinforcement that the user gave, by the place of a mesh or of a strip. */
export function readGiven(setting: Setting, { panels, supports }: Zones): Map<string, Bars> {
  const meshes = panels.flatMap(({ field, twist }) => (twist ? [field, twist] : [field]));
  const singles = [...supports.values(), ...panels.flatMap(({ rim }) => rim ?? [])];
  const places = [...meshes.flatMap((mesh) => [mesh, mesh.strips.x, mesh.strips.y]), ...singles];
  const given = givenBars(setting, 'bewehrung', {
    all: places.map(({ place }) => place.id),
    main: panels.map(({ field }) => field.place.id),
  });
  for (const { place, strips } of meshes) {
    const whole = given.get(place.id);
    const parts = DIRECTIONS.flatMap((direction) => given.get(strips[direction].place.id) ?? []);
    if (whole && parts.length > 0)
      throw new Refusal(`Die Bewehrung für „${place.id}“ ist zweimal angegeben.`, 'Eine der Angaben streichen.', [
        'bewehrung',
      ]);
    const oneQMat = whole?.length === 1 && whole[0]?.mat?.startsWith('Q');
    if (!oneQMat && (whole ?? parts).some(({ mat }) => mat)) {
      throw new Refusal(
        `Für „${place.id}“ ist eine einzelne Q-Matte für beide Richtungen möglich, sonst nur Stabstahl.`,
        `Zum Beispiel: ${place.id}: Q335 oder ${place.id}.x: Ø10/15`,
        ['bewehrung'],
      );
    }
  }
  return given;
}
