import { maxBy } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { crackedStresses, type Stresses, stressLimits, uncrackedStresses } from '../../../codes/en1992/stresses.js';
import { proveGoverning } from '../../../effects/search.js';
import type { Open, Protocol } from '../../../record/protocol.js';
import type { Reinforced } from '../zone.js';
import { presumesCrack } from './cracks.js';
import { hasCracked, type ServiceCase, serviceCases, writeLoads } from './service.js';

const limitsOf = ({ section }: ServiceCase) => stressLimits(section.concrete, section.setting.input.exposition);

function stressesOf(sheet: Sheet, item: ServiceCase, cracked: boolean): Stresses {
  const { section } = item;
  const { M, N } = writeLoads(sheet, item);
  const { alpha_e } = section.setting;
  sheet.under('querschnitt');
  return cracked ? crackedStresses(sheet, section, alpha_e, M, N) : uncrackedStresses(section, alpha_e, M, N);
}

function lastingStress(sheet: Sheet, item: ServiceCase, cracked: boolean): Quantity {
  const { concrete } = stressesOf(sheet, item, cracked);
  return sheet.under('beton', EC2('7.2 (3)')).let('sigma_c,perm', 'N/mm²', concrete);
}

function proveLasting(sheet: Sheet, item: ServiceCase, cracked: boolean): void {
  const stress = lastingStress(sheet, item, cracked);
  sheet.check('betonspannung_perm', stress, '≤', limitsOf(item).perm);
  sheet.publish(stress);
}

function proveRare(sheet: Sheet, item: ServiceCase, cracked: boolean): void {
  const limits = limitsOf(item);
  const stresses = stressesOf(sheet, item, cracked);
  const steel = sheet.under('stahl', EC2('7.2 (5)')).let('sigma_s,rare', 'N/mm²', stresses.steel);
  sheet.check('stahlspannung', steel, '≤', limits.steel);
  const edge = sheet.under('beton', EC2('7.2 (2)')).let('sigma_c,rare', 'N/mm²', stresses.concrete);
  if (limits.rare) sheet.check('betonspannung_rare', edge, '≤', limits.rare);
  sheet.facts.begrenzt = Boolean(limits.rare);
  sheet.publish(steel, edge);
}

export function proveStresses(open: Open, section: Reinforced): void {
  const { zone } = section;
  if (zone.states('rare').length === 0) return;
  const state = open('zustand', zone.place);
  const loadCracks = hasCracked(state, section);
  const cracked = loadCracks || presumesCrack(section);
  Object.assign(state.facts, { gerissen: cracked, unterstellt: cracked && !loadCracks });
  const [rare, lasting] = [serviceCases(section, 'rare'), serviceCases(section, 'perm')];
  proveGoverning(open, 'spannung_rare', zone.place, rare, (sheet, item) => proveRare(sheet, item, cracked));
  proveGoverning(open, 'spannung_perm', zone.place, lasting, (sheet, item) => proveLasting(sheet, item, cracked));
}

/** 7.1 (NA.3) lets an ordinary building go without these checks. Creep is no longer linear above 0,45 f_ck, though. */
export function watchStresses(out: Protocol, sections: readonly Reinforced[]): void {
  const stresses = sections.flatMap((section) => {
    const cases = serviceCases(section, 'perm');
    if (cases.length === 0) return [];
    const cracked = hasCracked(scratch(), section);
    const item = maxBy(cases, (each) => lastingStress(scratch(), each, cracked).value);
    return [{ item, cracked, stress: out.publish(lastingStress(scratch(), item, cracked), section.zone.place.id) }];
  });
  if (stresses.length === 0) return;
  const { item, cracked } = maxBy(stresses, (each) => each.stress.value);
  const { section } = item;
  const sheet = out.open('spannung_entfaellt', section.zone.place);
  const stress = lastingStress(sheet, item, cracked);
  if (sheet.compare(stress, '≤', limitsOf(item).perm)) return;
  const place = section.zone.place.name;
  out.warn(
    `Die quasi-ständige Betondruckspannung${place && ` (${place})`} liegt mit ${stress} über 0,45·fck; dort ist mit überproportionalem Kriechen zu rechnen.`,
  );
}
