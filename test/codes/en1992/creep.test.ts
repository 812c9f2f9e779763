import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { creepCoefficient, shrinkageStrain } from '../../../src/codes/en1992/creep.js';
import { MPa, mm } from '../../support/concrete-rules.js';
import { worked } from '../../support/rules.js';

const days = (amount) => quantity('given', amount, 'd');
const ageing = (f_cm, h_0, RH, cement, t) => ({
  f_cm: MPa(f_cm),
  h_0: mm(h_0),
  RH: quantity('RH', RH, '%'),
  cement,
  t: days(t),
});

describe('annex B.1: creep', () => {
  test.each([
    // Eq. (B.1) to (B.9), worked separately, at the age of 365 days
    ['f_cm ≤ 35', 33, 200, 50, 'N', 28, [1.855, undefined, 2.6498, 550.03, 1.9821]],
    ['f_cm = 35', 35, 200, 50, 'N', 28, [1.855, undefined, 2.573, 550.03, 1.9246]],
    ['f_cm > 35 brings in α_1 to α_3', 38, 200, 50, 'N', 28, [1.7777, undefined, 2.3664, 539.96, 1.7762]],
    ['damp air', 58, 200, 80, 'N', 28, [1.121, undefined, 1.2079, 638.09, 0.87819]],
    ['β_H ≤ 1500', 33, 900, 50, 'N', 28, [1.5179, undefined, 2.1682, 1500, 1.3037]],
    ['β_H ≤ 1500 α_3', 58, 900, 50, 'N', 28, [1.2326, undefined, 1.3281, 1165.2, 0.84822]],
    ['rapid cement counts as older', 33, 200, 50, 'R', 7, [1.855, 12.109, 3.1057, 550.03, 2.3491]],
    ['slow cement counts as younger', 33, 200, 50, 'S', 7, [1.855, 4.0465, 3.8135, 550.03, 2.8844]],
    ['but as half a day at least', 33, 200, 50, 'S', 1, [1.855, 0.5, 5.5895, 550.03, 4.2405]],
  ])('%s', (_, f_cm, h_0, RH, cement, t_0, [phi_RH, age, phi_0, beta_H, phi]) => {
    const rule = worked((sheet) => creepCoefficient(sheet, ageing(f_cm, h_0, RH, cement, 365), days(t_0)));
    rule.shows({ phi_RH, 't_0,eff': age, phi_0, beta_H, phi }, 1e-4);
    expect(rule.clauses).toEqual({ kriechen: 'Anhang B.1' });
  });

  test('the example in the tests of structuralcodes: C30/37 loaded at 7 days, after 50 years', () => {
    worked((sheet) => creepCoefficient(sheet, ageing(38, 136.5, 55, 'N', 18_263), days(7))).shows({ phi: 3.083 });
  });
});

describe('3.1.4 (6) and annex B.2: shrinkage', () => {
  test.each([
    // Eq. (B.11), (3.10), (3.12) and (3.8), worked separately for h_0 = 200 mm and drying from 7 days
    ['S', 38, 50, 365, [0.38688, 0.75986, 0.048905, 0.29879]],
    ['N', 38, 50, 365, [0.48224, 0.75986, 0.048905, 0.36038]],
    ['R', 38, 50, 365, [0.66789, 0.75986, 0.048905, 0.48029]],
    ['N', 28, 80, 28, [0.30324, 0.15656, 0.016324, 0.056677]],
  ])('cement %s, f_cm = %i, RH = %i, at %i days', (cement, f_cm, RH, t, [basic, beta_ds, eps_ca, eps_cs]) => {
    const rule = worked((sheet) => shrinkageStrain(sheet, ageing(f_cm, 200, RH, cement, t), days(7)));
    rule.shows({ 'eps_cd,0': basic, beta_ds, eps_ca, eps_cs }, 1e-4);
    expect(rule.clauses).toEqual({ schwinden: '3.1.4 (6); Anhang B.2' });
  });

  test.each([
    [60, 1],
    [100, 1],
    [120, 0.97],
    [200, 0.85],
    [280, 0.77],
    [300, 0.75],
    [400, 0.725],
    [500, 0.7],
    [900, 0.7],
  ])('table 3.3: h_0 = %i mm gives k_h = %f', (h_0, k_h) => {
    worked((sheet) => shrinkageStrain(sheet, ageing(38, h_0, 50, 'N', 365), days(7))).shows({ k_h });
  });

  test('the example in the tests of structuralcodes: C30/37 drying from 28 days, after 50 years', () => {
    worked((sheet) => shrinkageStrain(sheet, ageing(38, 136.8, 55, 'N', 18_263), days(28))).shows({ eps_cs: 0.4826 });
  });
});
