import { describe, expect, test } from 'vitest';
import { counted, spaced } from '../../../src/codes/en1992/bars.js';
import {
  crackLimit,
  crackWidth,
  equivalentDiameter,
  isDry,
  limitingDiameter,
  limitingSpacing,
  reachOfBars,
} from '../../../src/codes/en1992/cracks.js';
import { cm, cm2, MPa, mm, pure } from '../../support/concrete-rules.js';
import { near, refused, worked } from '../../support/rules.js';

describe('table 7.1DE', () => {
  test.each([
    [['X0'], true, 0.4],
    [['XC1'], true, 0.4],
    [['X0', 'XC1'], true, 0.4],
    [['XC2'], false, 0.3],
    [['XC1', 'XC3'], false, 0.3],
    [['XD3'], false, 0.3],
  ])('%j is dry: %s, and allows %f mm', (classes, dry, w_max) => {
    expect(isDry(classes)).toBe(dry);
    expect(crackLimit(classes, undefined).symbol).toBe('w_max');
    near(crackLimit(classes, undefined).value, w_max / 1000);
  });

  test.each([
    [['XC3'], 0.2],
    [['XC3'], 0.3],
    [undefined, 0.5],
  ])('under %j the user may ask for %f mm', (classes, own) => {
    near(crackLimit(classes, mm(own)).amount, own);
  });

  test('there is no limit without an exposure or a wish', () => {
    expect(crackLimit(undefined, undefined)).toBeUndefined();
  });

  test('a wider crack than the exposure allows is refused', () => {
    expect(refused(() => crackLimit(['XC3'], mm(0.31)))).toMatchObject({
      message: expect.stringMatching(/höchstens 0,3/),
      remedy: expect.stringContaining('„w_max“ verringern'),
      path: ['w_max'],
    });
  });
});

describe('Eq. (7.12): Σ n Ø²/Σ n Ø', () => {
  test.each([
    ['(2 · 400 + 3 · 144)/(40 + 36)', [counted(2, 20), counted(3, 12)], 16.211],
    ['spaced bars: (10 · 100 + 5 · 256)/(100 + 80)', [spaced(10, 10), spaced(16, 20)], 12.667],
    ['a bundle of four Ø10 is one Ø20: (400 + 200)/(20 + 20)', [counted(1, 10, 4), counted(2, 10)], 15],
  ])('%s', (_, bars, diameter) => {
    worked((sheet) => equivalentDiameter(sheet, bars)).shows({ Ø_eq: diameter });
  });

  test('the sets are numbered from 1', () => {
    const rule = worked((sheet) => equivalentDiameter(sheet, [counted(2, 20), counted(3, 12)]));
    expect(rule.operands('Ø_eq')).toEqual({ 'n:1': 2, 'Ø:1': 20, 'n:2': 3, 'Ø:2': 12 });
  });

  test('bars of one size need no formula', () => {
    const rule = worked((sheet) => equivalentDiameter(sheet, [counted(2, 20), counted(3, 20)]));
    expect(rule.symbols).toEqual([]);
    expect(rule.result).toMatchObject({ symbol: 'Ø', amount: 20 });
  });
});

test.each([
  // Ø* = 3,48 · 10⁶ w/σ², times the larger of σ A_s/(4 · 50 · 300 · 2,9) and f_ct/2,9
  ['the table as it stands', 0.3, 240, 5, 2.9, 18.125, 18.125],
  ['a weaker concrete', 0.4, 200, 5, 2.2, 34.8, 26.4],
  ['much steel: 240 · 1450/174 000 = 2', 0.3, 240, 14.5, 2.9, 18.125, 36.25],
  ['just within the table', 0.2, 165, 5, 2.9, 25.565, 25.565],
  ['below the table, its first row', 0.2, 155, 5, 2.9, 27.188, 27.188],
  ['the stress itself still enters the factor: 100 · 3480/174 000 = 2', 0.2, 100, 34.8, 2.9, 27.188, 54.375],
])('table 7.2DE and Eq. (7.7.1DE): %s', (_, w, sigma, A_s, f_ct, table, limit) => {
  const given = { w_max: mm(w), sigma_s: MPa(sigma), A_s: cm2(A_s), d_1: mm(50), width: mm(300), f_ct: MPa(f_ct) };
  const rule = worked((sheet) => limitingDiameter(sheet, given));
  rule.shows({ 'Ø*_s': table, 'Ø_s,lim': limit });
  near(rule.operands('Ø_s,lim')['f_ct,0'], 2.9);
});

describe('table 7.3N', () => {
  const spacing = (w, sigma) => worked((sheet) => limitingSpacing(sheet, mm(w), MPa(sigma)));

  test.each([
    [0.4, 100, 300],
    [0.4, 180, 300],
    [0.4, 220, 275],
    [0.4, 360, 100],
    [0.3, 100, 300],
    [0.3, 160, 300],
    [0.3, 170, 287.5],
    [0.3, 240, 200],
    [0.3, 350, 62.5],
    [0.3, 360, 50],
    [0.39, 240, 200],
    [0.29, 240, 100],
    [0.2, 280, 50],
  ])('w = %f mm at %i N/mm² allows %f mm', (w, sigma, s_lim) => {
    spacing(w, sigma).shows({ s_lim });
  });

  test.each([
    [0.4, 361],
    [0.2, 281],
    [0.19, 200],
    [0.19, 100],
  ])('w = %f mm at %i N/mm² lies beyond it', (w, sigma) => {
    expect(spacing(w, sigma).result).toBeUndefined();
  });
});

test.each([
  // In bending 2,5 d_1 up to h/d_1 = 10, then 0,05 h + 2 d_1, and 5 d_1 from 60; in tension 0,1 h + 2 d_1 from 5 to 30
  [45, false, 12.5],
  [55, false, 12.75],
  [290, false, 24.5],
  [310, false, 25],
  [24, true, 12.5],
  [26, true, 12.6],
  [145, true, 24.5],
  [155, true, 25],
])('figure 7.1DE with d_1 = 5 cm: h = %i cm, tension %s, gives %f cm', (h, tension, reach) => {
  worked((sheet) => sheet.let('reach', 'cm', reachOfBars(cm(h), cm(5), tension))).shows({ reach });
});

test.each([
  // Ø = 18 mm, f_ct = 3, α_e = 6: s = 18/(3,6 ρ) ≤ σ · 18/10,8; Δε = (σ − 1,2 (1/ρ + 6))/200 ≥ 0,6 σ/200
  ['a stabilised pattern', 300, 0.02, 250, 1.164],
  ['a single crack', 240, 0.01, 400, 0.72],
])('Eq. (7.8), (7.9) and (7.11): %s', (_, sigma, rho, s, strain) => {
  const given = { sigma_s: MPa(sigma), diameter: mm(18), rho: pure(rho), alpha_e: pure(6), f_ct: MPa(3) };
  const rule = worked((sheet) => crackWidth(sheet, given));
  rule.shows({ 's_r,max': s, 'Delta eps': strain, w_k: (s * strain) / 1000 });
  near(rule.result.amount, (s * strain) / 1000);
  expect(Object.keys(rule.published)).toEqual(['s_r,max', 'w_k']);
});
