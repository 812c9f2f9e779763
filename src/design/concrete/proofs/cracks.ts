import { expr, magnitude, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Relation, type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import {
  crackWidth,
  effectiveDepth,
  isDry,
  isThinSlab,
  leverArmStress,
  limitingSpacing,
  stressAtLaps,
} from '../../../codes/en1992/cracks.js';
import { f_yk } from '../../../codes/en1992/materials.js';
import { crackedStresses } from '../../../codes/en1992/stresses.js';
import { proveGoverning } from '../../../effects/search.js';
import type { Open, Protocol } from '../../../record/protocol.js';
import { limitOfBars } from '../strip.js';
import type { Reinforced } from '../zone.js';
import { type Loads, type ServiceCase, serviceCases, writeLoads } from './service.js';

/** 7.3.3 (1): a thin slab indoors that no tension pulls at. */
function isExempt({ setting: { slab, input }, profile, zone }: Reinforced): boolean {
  const indoors = input.exposition && isDry(input.exposition) && !input.w_max && input.zwang?.art !== 'zentrisch';
  return Boolean(slab && indoors && isThinSlab(scratch(), profile.h) && zone.states('rare').every(({ N }) => N <= 0));
}

export function explainCrackExemption(out: Protocol, sections: readonly Reinforced[]): void {
  if (!sections.every(isExempt)) return;
  isThinSlab(out.open('riss_entfaellt'), at(sections, 0).profile.h);
  out.exempt = true;
}

function steelStress(
  sheet: Sheet,
  section: Reinforced,
  { M, N }: Loads,
): { sigma_s: Quantity; x: Quantity | undefined } {
  const { hebelarm, mattenstoss } = section.setting.input.rissbreite ?? {};
  sheet.under('stahlspannung');
  const { steel, x } = crackedStresses(sheet, section, section.setting.alpha_e, M, N);
  // A lever arm needs a compression zone and a tension zone.
  const stress = hebelarm === 'naeherung' && x && x.value < section.d.value ? leverArmStress(section, M, N) : steel;
  return {
    sigma_s: sheet.let('sigma_s,perm', 'N/mm²', mattenstoss ? stressAtLaps(stress, section.tension.bars) : stress),
    x,
  };
}

/** The limiting diameter, the limiting spacing and the calculated width; any one of them suffices. */
function proveWidth(sheet: Sheet, item: ServiceCase, w_max: Quantity): void {
  const { section } = item;
  const { profile, A_s, tension, concrete, setting } = section;
  const loads = writeLoads(sheet, item);
  const { sigma_s, x } = steelStress(sheet, section, loads);
  sheet.publish(sigma_s, w_max);
  if (sigma_s.value <= 0) {
    sheet.under('nachweis', EC2('7.3.4')).check('rissbreite', fromBase('w_k', 0, 'mm'), '≤', w_max);
    return;
  }
  sheet.under('grenzdurchmesser', EC2('7.3.3 (2)'));
  const { width, d_1, diameter, largest } = limitOfBars(sheet, section, tension.bars, sigma_s, w_max);
  // The table of spacings is for bars across the whole tension zone, in one row.
  const widest =
    width === profile.b && (setting.slab || tension.levels === 1) ? limitingSpacing(sheet, w_max, sigma_s) : undefined;
  sheet.publish(largest.named('phi_s,lim'), ...(widest ? [widest] : []));

  sheet.under('rissbreite', EC2('7.3.4'));
  const h_eff = effectiveDepth(sheet, profile, d_1, x, loads);
  const rho = sheet.let('rho_eff', '%', expr`${A_s} / (${width} * ${h_eff})`);
  const w_k = crackWidth(sheet, { sigma_s, diameter, rho, alpha_e: setting.alpha_e, f_ct: concrete.f_ctm });

  const ways: [Quantity, Relation, Operand][] = [
    [w_k, '≤', w_max],
    [diameter, '≤', largest],
  ];
  if (widest) ways.push([fromBase('s', tension.spacing, 'cm'), '≤', widest]);
  // Neither way holds once the bars yield.
  const taken =
    sigma_s.value > magnitude(f_yk)
      ? ([sigma_s, '≤', f_yk] as const)
      : (ways.find((way) => scratch().compare(...way)) ?? at(ways, 0));
  sheet.under('nachweis', EC2('7.3.3; 7.3.4'));
  for (const way of ways) if (way !== taken) sheet.compare(...way);
  sheet.check('rissbreite', taken[0], taken[1], taken[2]);
}

/** The crack width is proved in a crack, whether or not the loads alone would open one. */
export function presumesCrack(section: Reinforced): boolean {
  const { w_max, wants } = section.setting;
  return Boolean(w_max) && wants('rissbreite') && !isExempt(section);
}

export function proveCracks(open: Open, section: Reinforced): void {
  const { w_max } = section.setting;
  if (!w_max || isExempt(section)) return;
  const cases = serviceCases(section, 'perm');
  proveGoverning(open, 'rissbreite', section.zone.place, cases, (sheet, item) => proveWidth(sheet, item, w_max));
}
