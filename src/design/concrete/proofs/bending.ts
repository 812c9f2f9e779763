import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { type BendingDesign, designForBending } from '../../../codes/en1992/bending.js';
import { leastKeptShare, leastSteel, mostSteel } from '../../../codes/en1992/detailing.js';
import type { Forces } from '../../../effects/acting.js';
import { governingCases } from '../../../effects/search.js';
import { absolute, writeForces } from '../../../effects/sums.js';
import type { Open } from '../../../record/protocol.js';
import type { Reinforced } from '../zone.js';

const UNUSED = 1e-9;

function design(sheet: Sheet, section: Reinforced, forces: Forces): BendingDesign {
  const { main, N } = writeForces(sheet, forces, 'M');
  Object.assign(sheet.facts, { revidiert: Boolean(forces.revised), M: main, b_eff: section.profile.flange?.b });
  return designForBending(sheet, section, absolute(main), N);
}

const requirements = new WeakMap<Reinforced, Required<Omit<BendingDesign, 'xi'>>>();

/** The most steel that any combination needs at each face. */
export function requiredSteel(section: Reinforced): { A_s1: Quantity; A_s2: Quantity } {
  let known = requirements.get(section);
  if (!known) {
    const designs = section.zone.states('GZT').map((forces) => design(scratch(), section, forces));
    const most = (symbol: string, face: 'A_s1' | 'A_s2'): Quantity =>
      fromBase(symbol, Math.max(0, ...designs.map((found) => found[face]?.value ?? 0)), 'cm²');
    known = { A_s1: most('A_s,req', 'A_s1'), A_s2: most('A_s2,req', 'A_s2') };
    requirements.set(section, known);
  }
  return known;
}

function proveSteel(sheet: Sheet, section: Reinforced, forces: Forces): void {
  const { A_s1, A_s2, xi } = design(sheet, section, forces);
  sheet.under('nachweis', EC2('6.1'));
  sheet.check('biegung', A_s1, '≤', section.A_s);
  sheet.publish(A_s1, ...(xi ? [xi] : []));
  if (A_s2 && A_s2.value > UNUSED) {
    sheet.check(xi ? 'druckbewehrung' : 'gegenbewehrung', A_s2, '≤', section.A_s2);
    sheet.publish(A_s2);
  }
  const { zone, bars, setting } = section;
  if (!zone.delta || !xi) return;
  const ductile = setting.input.betonstahl !== 'B500A' && bars.tension.every(({ mat }) => !mat);
  sheet.rule('umlagerung', leastKeptShare(sheet, xi, ductile), '≤', zone.delta);
}

export function proveBending(open: Open, section: Reinforced): void {
  const { zone, profile, d, concrete, A_s, A_s2 } = section;
  const states = zone.states('GZT');
  if (states.length === 0) return;
  for (const forces of governingCases(states, (sheet, item) => proveSteel(sheet, section, item))) {
    proveSteel(open('biegung', zone.place), section, forces);
  }
  const sheet = open('grenzbewehrung', zone.place);
  const { N } = maxBy(states, (forces) => forces.N);
  const A_min = leastSteel(sheet, profile, d, concrete, N > 0 ? fromBase('N_Ed', N, 'kN') : undefined);
  sheet.rule('mindestbewehrung', A_min, '≤', A_s);
  const A_max = mostSteel(sheet, profile.A_c);
  sheet.rule(
    'hoechstbewehrung',
    section.opposite ? sheet.let('A_s,tot', 'cm²', expr`${A_s} + ${A_s2}`) : A_s,
    '≤',
    A_max,
  );
  sheet.publish(A_min, A_max);
}
