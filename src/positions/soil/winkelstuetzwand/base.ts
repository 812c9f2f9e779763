import { significant } from '../../../calc/digits.js';
import { expr } from '../../../calc/expression.js';
import { at, maxBy, remembered } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { BS_P } from '../../../codes/annex/soil.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import { liesWithin } from '../../../codes/en1997/stability.js';
import { combined, type Forces, SECTION_KEYS, type SectionKey, type Share } from '../../../effects/acting.js';
import type { Calculation } from '../../../loads/calculation.js';
import { contactOf, cutForces, type Part } from './cantilever.js';
import { combineWallLoads, type WallForces, wallLoads } from './loads.js';
import { isPermanentOnly } from './stability.js';
import type { Wall } from './wall.js';

const CUTS = 20;
export const PART_NAMES: Readonly<Record<Part, string>> = { sporn: 'Sporn', ferse: 'Ferse' };

interface Cut {
  readonly set: WallForces;
  readonly part: Part;
  readonly length: number;
  readonly M: number;
  readonly V: number;
}

export interface Base {
  /** The forces that make `score` greatest, over the cuts of the parts. Their working is noted for the report. */
  worst(situation: Situation, parts: readonly Part[], score: (forces: Forces) => number): Forces | undefined;
}

function setText({ shares, toeCovered }: WallForces): string {
  const terms = shares.map(
    ({ load, factors }) =>
      `${factors.map((factor) => `${significant(factor)}·`).join('')}${load.action.name}${load.part && ` (${load.part})`}`,
  );
  return `${terms.join(' + ')}${toeCovered ? ', Boden über dem Sporn' : ''}`;
}

/** Lists a cut once, and works the first of each part in full. Gives its number. */
function cutLister(out: Calculation, wall: Wall): (cut: Cut) => number {
  const rows: { teil: string }[] = [];
  const numbers = new Map<string, number>();
  out.view.sohlschnitte = rows;
  return ({ set, part, length, M, V }) =>
    remembered(numbers, `${setText(set)} ${part} ${length}`, () => {
      const [nr, teil, text] = [rows.length + 1, PART_NAMES[part], setText(set)];
      if (rows.every((row) => row.teil !== teil)) {
        const sheet = out.open('sohlschnitt', { id: part, name: teil }).under('schnitt');
        cutForces(sheet, wall, set, part, length);
        Object.assign(sheet.facts, { nr });
      }
      const contact = contactOf(wall.b.value, set);
      const values = {
        R: fromBase('R', set.F, 'kN/m'),
        e: fromBase('e', set.M_x / set.F, 'm'),
        vorn: fromBase('sigma', contact.at(0), 'kN/m²'),
        hinten: fromBase('sigma', contact.at(wall.b.value), 'kN/m²'),
        l: fromBase('l', length, 'm'),
        M: fromBase('M', M, 'kNm/m'),
        V: fromBase('V', V, 'kN/m'),
      };
      return rows.push(Object.assign({ nr, teil, text }, values));
    });
}

/**
 * Toe and heel under the increased pressure. The soil's reaction is not linear in the loads, so it is found for
 * characteristic ones, and what the variable loads add is factored on its own. Nothing where the wall would topple.
 */
export function baseForces(out: Calculation, wall: Wall): Base | undefined {
  const loads = wallLoads(scratch(), wall, wall.K_h);
  const rare = combineWallLoads(loads, 'rare');
  const e = fromBase('e', Math.max(...rare.map(({ F, M_x }) => Math.abs(M_x / F))), 'm');
  if (!liesWithin([{ b: wall.b, e }])) {
    out.open('sohle_kippt').under('ausmitte').check('sohlplatte', e, '≤', expr`${wall.b} / 3`);
    return undefined;
  }
  const list = cutLister(out, wall);
  const known = new Map<WallForces, Cut[]>();
  const cutsOf = (set: WallForces): Cut[] =>
    remembered(known, set, () =>
      (['sporn', 'ferse'] as const).flatMap((part) =>
        Array.from({ length: wall.input[part].value > 0 ? CUTS : 0 }, (_, index) => {
          const length = wall.input[part].value * (1 - index / CUTS);
          return { set, part, length, ...cutForces(scratch(), wall, set, part, length) };
        }),
      ),
    );
  const share = (name: string, factors: number[], { M, V }: { M: number; V: number }): Share<SectionKey> => ({
    load: { action: { ...wall.ownWeight, name }, part: '', values: { M, V, N: 0 } },
    factors,
  });
  type Option = { part: Part; forces(label: (cut: Cut) => string): Forces };
  const ultimate = (set: WallForces): Option[] => {
    const dead = cutsOf(rare.find((each) => isPermanentOnly(each) && each.toeCovered === set.toeCovered) as WallForces);
    return cutsOf(set).flatMap((cut, index) =>
      [BS_P.GEO.gamma_G, 1].map((gamma_G) => ({
        part: cut.part,
        forces(label) {
          const own = at(dead, index);
          const shares = [share(label(own), [gamma_G], own)];
          const added = { M: cut.M - own.M, V: cut.V - own.V };
          if (own !== cut) shares.push(share(`(${label(cut)} − ${label(own)})`, [BS_P.GEO.gamma_Q], added));
          return combined(SECTION_KEYS, 'GZT', shares);
        },
      })),
    );
  };
  const service = (set: WallForces): Option[] =>
    cutsOf(set).map((cut) => ({
      part: cut.part,
      forces: (label) => combined(SECTION_KEYS, set.situation, [share(label(cut), [], cut)]),
    }));
  const options = new Map<Situation, (Option & { plain: Forces })[]>();
  return {
    worst(situation, parts, score) {
      const all = remembered(options, situation, () =>
        (situation === 'GZT'
          ? rare.flatMap(ultimate)
          : (situation === 'rare' ? rare : combineWallLoads(loads, situation)).flatMap(service)
        ).map((option) => ({ ...option, plain: option.forces(() => '') })),
      ).filter(({ part, plain }) => parts.includes(part) && score(plain) > 0);
      return all.length > 0 ? maxBy(all, ({ plain }) => score(plain)).forces((cut) => `Z${list(cut)}`) : undefined;
    },
  };
}
