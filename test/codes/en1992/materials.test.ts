import { describe, expect, test } from 'vitest';
import { concreteOf, concretePressure, steelOf, steelStress } from '../../../src/codes/en1992/materials.js';
import { B500, MPa, permille } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

describe('concrete', () => {
  test.each([
    // Table 3.1; f_ctk;0,05 = 0,7 f_ctm; f_cd = 0,85 f_ck/1,5
    ['C12/15', 12, 1.6, 1.12, 27_000, 6.8],
    ['C25/30', 25, 2.6, 1.82, 31_000, 14.167],
    ['C50/60', 50, 4.1, 2.87, 37_000, 28.333],
  ])('%s', (name, f_ck, f_ctm, f_ctk, E_cm, f_cd) => {
    const rule = worked((sheet) => concreteOf(sheet, name));
    rule.shows({ f_ck, f_ctm, 'f_ctk;0,05': f_ctk, E_cm, f_cd });
    expect(rule.result.name).toBe(name);
    for (const [key, amount] of Object.entries({ f_ck, f_ctm, f_ctk, E_cm, f_cd }))
      near(rule.result[key].amount, amount);
    expect(rule.operands('f_cd')).toEqual({ alpha_cc: 0.85, f_ck, gamma_c: 1.5 });
    expect(rule.clauses).toEqual({ beton: 'Tab. 3.1; 3.1.6' });
  });

  test('an own f_ctm and E_cm replace the table, and f_ctk;0,05 follows', () => {
    const { result } = worked((sheet) => concreteOf(sheet, 'C25/30', { f_ctm: MPa(2), E_cm: MPa(26_700) }));
    expect([result.f_ctm.amount, result.E_cm.amount]).toEqual([2, 26_700]);
    near(result.f_ctk.amount, 1.4);
  });
});

describe('B500', () => {
  test('f_yd = 500/1,15, f_td = 525/1,15, ε_yd = f_yd/200 000', () => {
    const rule = worked((sheet) => steelOf(sheet));
    rule.shows({ f_yd: 434.78, f_td: 456.52, eps_yd: 2.1739 }, 1e-4);
    expect(rule.operands('f_yd')).toEqual({ f_yk: 500, gamma_s: 1.15 });
    expect(rule.operands('f_td')).toEqual({ 'f_tk,cal': 525, gamma_s: 1.15 });
    expect(rule.operands('eps_yd').E_s).toBe(200_000);
    expect(rule.clauses).toEqual({ betonstahl: '3.2.7' });
  });

  test('the horizontal line has no f_td', () => {
    worked((sheet) => steelOf(sheet, false)).shows({ f_yd: 434.78, f_td: undefined });
  });

  test.each([
    // Elastic: 200 ε. Rising: 434,78 + 21,74 (ε − 2,174)/22,826.
    [1, true, 200],
    [2.17, true, 434],
    [2.2, true, 434.81],
    [10, true, 442.24],
    [24.9, true, 456.43],
    [25, true, 456.52],
    [40, true, 456.52],
    [2.17, false, 434],
    [2.2, false, 434.78],
    [25, false, 434.78],
  ])('figure 3.8: at %f ‰, rising %s, the stress is %f N/mm²', (strain, rising, sigma) => {
    worked((sheet) => steelStress(sheet, 'sigma', steelOf(sheet, rising), permille(strain))).shows({ sigma }, 2e-5);
  });

  test('the rising line ends at ε_ud = 25 ‰', () => {
    expect(worked((sheet) => steelStress(sheet, 'sigma', B500, permille(10))).operands('sigma').eps_ud).toBe(25);
  });
});

// 0,85 f_ck/1,5; plain 0,70 f_ck/1,5 with at most 35 N/mm².
test.each([
  ['C30/37', true, 17, '3.1.6'],
  ['C45/55', true, 25.5, '3.1.6'],
  ['C30/37', false, 14, '12.3.1'],
  ['C35/45', false, 16.333, '12.3.1'],
  ['C45/55', false, 16.333, '12.3.1'],
])('%s, reinforced %s', (name, reinforced, f_d, festigkeit) => {
  const rule = worked((sheet) => concretePressure(sheet, name, reinforced));
  rule.shows({ f_d });
  expect(rule.clauses).toEqual({ festigkeit });
});
