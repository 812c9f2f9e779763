import { groupBy, maxBy } from '../../../calc/lists.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import { type Face, type Outline, otherFace, profileOf } from '../../../codes/en1992/profile.js';
import type { Zone } from '../../../design/concrete/zone.js';
import { combined, type Forces, SECTION_KEYS } from '../../../effects/acting.js';
import type { Calculation } from '../../../loads/calculation.js';
import { corners } from '../../../mechanics/hull.js';
import { WHOLE } from '../../../record/place.js';

export const FACE_NAMES: Readonly<Record<Face, string>> = { bottom: 'unten', top: 'oben' };

/** Without an axial force only the largest value matters; with one, every corner of the hull can. */
function candidates(all: readonly Forces[], component: 'M' | 'V'): Forces[] {
  if (all.length === 0 || all.some(({ N }) => N !== 0))
    return corners(all, (forces) => [Math.abs(forces[component]), forces.N]);
  return [maxBy(all, (forces) => Math.abs(forces[component]))];
}

/** A zone for each face that a moment can stretch, or for `both`. That of the largest moment comes first and has no name. */
export function sectionZones(
  out: Calculation,
  outline: Outline,
  forcesIn: (situation: Situation) => Forces[],
  both: boolean,
): Zone[] {
  const ultimate = forcesIn('GZT');
  const main: Face = maxBy(ultimate, ({ M }) => Math.abs(M)).M < 0 ? 'top' : 'bottom';
  const faceOf = ({ M }: Forces): Face => (M === 0 ? main : M > 0 ? 'bottom' : 'top');
  const byFace = groupBy(ultimate, faceOf);
  if (both && byFace.size === 1) byFace.set(otherFace(main), [combined(SECTION_KEYS, 'GZT', [])]);
  const sheared = ultimate.some(({ V }) => V !== 0);
  return [...byFace]
    .sort(([face]) => (face === main ? -1 : 1))
    .map(([face, own]) => {
      const place = face === main ? WHOLE : { id: FACE_NAMES[face], name: `Zug ${FACE_NAMES[face]}` };
      const known = new Map<Situation, Forces[]>([['GZT', candidates(own, 'M')]]);
      return {
        place,
        profile: profileOf(out.open('querschnitt', place), outline, face),
        states(situation) {
          const states =
            known.get(situation) ??
            candidates(
              forcesIn(situation).filter((forces) => faceOf(forces) === face),
              'M',
            );
          known.set(situation, states);
          return states;
        },
        shear: sheared ? candidates(own, 'V').map((forces) => ({ site: WHOLE, bay: WHOLE, forces })) : [],
      };
    });
}
