import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { upsideDown } from '../../../codes/en1992/profile.js';
import { edgeStress, elasticSection } from '../../../codes/en1992/stresses.js';
import type { Forces } from '../../../effects/acting.js';
import { absolute, writeForces } from '../../../effects/sums.js';
import { crackedAxis } from '../../../mechanics/section/elastic.js';
import type { Reinforced } from '../zone.js';

/** Service forces on a section, seen from the face whose steel is looked at. */
export interface ServiceCase {
  readonly section: Reinforced;
  readonly forces: Forces;
}

export interface Loads {
  /** Positive where it stretches the steel that is looked at. */
  readonly M: Quantity;
  readonly N: Quantity | undefined;
}

export function writeLoads(sheet: Sheet, { section, forces }: ServiceCase, id?: string): Loads {
  const { main, N } = writeForces(sheet, forces, 'M', id);
  if (section.profile.face === 'bottom' || main.value === 0) return { M: main, N };
  return { M: main.value < 0 ? absolute(main) : sheet.let('M', 'kNm', expr`-${main}`), N };
}

/** The cases of a situation. Where the whole section is stretched, the steel of the other face is a case of its own. */
export function serviceCases(section: Reinforced, situation: 'rare' | 'perm'): ServiceCase[] {
  const { zone, profile, opposite, d, d_2, A_s, A_s2, setting } = section;
  return zone.states(situation).flatMap((forces) => {
    const stretched =
      opposite &&
      forces.N > 0 &&
      crackedAxis(elasticSection(section, setting.alpha_e.value), Math.abs(forces.M), forces.N) === 0;
    if (!stretched) return [{ section, forces }];
    const turned: Reinforced = {
      ...section,
      profile: upsideDown(profile),
      tension: opposite,
      d: fromBase('d', profile.h.value - d_2.value, 'cm'),
      d_2: fromBase('d_2', profile.h.value - d.value, 'cm'),
      A_s: A_s2,
      A_s2: A_s,
    };
    return [section, turned].map((each) => ({ section: each, forces }));
  });
}

/** 7.1 (2): the rare combination decides whether the section has cracked, and it then stays cracked under any load. */
export function hasCracked(sheet: Sheet, section: Reinforced): boolean {
  const stress = (on: Sheet, forces: Forces): Quantity => {
    const { M, N } = writeLoads(on, { section, forces }, 'selten');
    return on.under('zustand', EC2('7.1 (2)')).let('sigma_ct', 'N/mm²', edgeStress(section.profile, M, N));
  };
  const worst = maxBy(section.zone.states('rare'), (forces) => stress(scratch(), forces).value);
  const cracked = !sheet.compare(stress(sheet, worst), '≤', section.concrete.f_ctk);
  sheet.facts.gerissen = cracked;
  return cracked;
}
