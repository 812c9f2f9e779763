import { expr } from '../../../calc/expression.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { creepCoefficient, shrinkageStrain } from '../../../codes/en1992/creep.js';
import type { Duration } from '../../../codes/en1992/curvature.js';
import { E_s } from '../../../codes/en1992/materials.js';
import { profileOf } from '../../../codes/en1992/profile.js';
import { absolute } from '../../../effects/sums.js';
import type { MemberModel } from './model.js';

/** Creep and shrinkage after fifty years, as given or by annex B. A member dries on all sides. */
function creepAndShrinkage(sheet: Sheet, { input, setting, outline }: MemberModel): [phi: Quantity, eps_cs: Quantity] {
  const given = [input.phi, input.eps_cs && absolute(input.eps_cs).named('eps_cs')] as const;
  if (given[0] || given[1]) for (const value of given) if (value) sheet.under('vorgabe').state(value);
  if (given[0] && given[1]) return [given[0], given[1]];
  const { b, h, flange } = outline;
  const { A_c } = profileOf(scratch(), outline, 'bottom');
  const cement = input.zement ?? 'N';
  sheet.facts.zement = cement;
  sheet.under('umgebung', EC2('3.1.4'));
  const RH = sheet.state(input.luftfeuchte ?? quantity('RH', 50, '%'));
  const t_0 = sheet.state(input.belastungsalter ?? quantity('t_0', 28, 'd'));
  const t_s = sheet.state(input.trocknungsbeginn ?? quantity('t_s', 7, 'd'));
  const t = sheet.state(quantity('t', 18_263, 'd'));
  const f_cm = sheet.let('f_cm', 'N/mm²', expr`${setting.concrete.f_ck} + 8 [N/mm²]`);
  const h_0 = sheet.let(
    'h_0',
    'mm',
    setting.slab ? h : expr`${A_c} / (${flange?.b ?? b} + ${flange ? expr`${h} - ${flange.h}` : h})`,
  );
  const ageing = { f_cm, h_0, RH, cement, t };
  return [given[0] ?? creepCoefficient(sheet, ageing, t_0), given[1] ?? shrinkageStrain(sheet, ageing, t_s)];
}

export function longTerm(sheet: Sheet, model: MemberModel): Duration {
  const [phi, eps_cs] = creepAndShrinkage(sheet, model);
  sheet.under('modul', EC2('Gl. (7.20)'));
  const E = sheet.let('E_c,eff', 'N/mm²', expr`${model.setting.concrete.E_cm} / (1 + ${phi})`);
  sheet.publish(phi, quantity('eps_cs', -eps_cs.to('‰').amount, '‰'), E);
  return { E, eps_cs, beta: 0.5, alpha_e: sheet.let('alpha_e,eff', '', expr`${E_s} / ${E}`) };
}

export function shortTerm({ setting }: MemberModel): Duration {
  return { E: setting.concrete.E_cm, alpha_e: setting.alpha_e, eps_cs: quantity('eps_cs', 0, '‰'), beta: 1 };
}
