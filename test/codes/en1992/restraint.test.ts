import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { bentFlange, bentWeb, crackingStrength, restraintSteel, tiePart } from '../../../src/codes/en1992/restraint.js';
import { cm, concrete, kN, MPa, m, mm, rectangle, tee } from '../../support/concrete-rules.js';
import { near, refused, worked } from '../../support/rules.js';

describe('7.3.2 (2): the tensile strength', () => {
  const strength = (name, early, own?) => (sheet) =>
    crackingStrength(sheet, concrete(name), early, own && quantity('f_ct,eff', own, 'N/mm²'), ['zwang']);

  test.each([
    ['at least 3,0', 'C30/37', false, undefined, 3],
    ['f_ctm', 'C35/45', false, undefined, 3.2],
    ['early restraint alone lowers nothing', 'C30/37', true, undefined, 3],
    ['an early value of the user', 'C30/37', true, 1.9, 1.9],
    ['a late value at the limit', 'C30/37', false, 3, 3],
    ['a higher late value', 'C30/37', false, 3.5, 3.5],
  ])('%s', (_, name, early, own, f_ct) => {
    const rule = worked(strength(name, early, own));
    rule.shows({ 'f_ct,eff': f_ct });
    expect(rule.clauses).toEqual({ zugfestigkeit: '7.3.2 (2)' });
  });

  test.each([
    ['C30/37', 2.95],
    ['C35/45', 3.1],
  ])('%s with a late value of %f is refused', (name, own) => {
    expect(refused(strength(name, false, own))).toMatchObject({
      message: expect.stringContaining('nur für frühen Zwang'),
      remedy: expect.stringContaining('„ursache: hydratation“'),
      path: ['zwang'],
    });
  });
});

describe('Eq. (7.2): a web in bending, f_ct = 3 N/mm²', () => {
  const web = (profile, N?) => (sheet) => bentWeb(sheet, profile, { f_ct: MPa(3), N: kN(N) });

  test('a rectangle without a force has k_c = 0,4 and half its depth in tension', () => {
    const rule = worked(web(rectangle(30, 50)));
    rule.shows({ k_c: 0.4, h_cr: 25, sigma_c: undefined });
    expect(rule.result.tie).toBe(false);
    expect(rule.clauses).toEqual({ verteilung: 'Gl. (7.2)' });
  });

  test.each([
    // σ_c is the mean stress of the web when its edge is at 3; k_c = 0,4 (1 − σ_c/(k_1 (h/h*) · 3))
    ['a force of nothing', rectangle(30, 50), 0, 25, 0, 1.5, 0.4],
    ['compression', rectangle(30, 50), -450, 12.5, 3, 1.5, 0.13333],
    ['much compression', rectangle(30, 50), -900, 8.3333, 6, 1.5, 0],
    ['tension', rectangle(30, 50), 150, 37.5, -1, 2 / 3, 0.6],
    ['tension throughout', rectangle(30, 50), 300, 75, -2, 2 / 3, 0.8],
    ['tension that nearly cracks it', rectangle(30, 50), 447, 3750, -2.98, 2 / 3, 0.996],
    ['h = 2 h*, compression', rectangle(30, 200), -1800, 50, 3, 1.5, 0.26667],
    ['h = 2 h*, tension', rectangle(30, 200), 600, 150, -1, 1 / 3, 0.6],
    // The centroid of the T lies 20 cm below its top.
    ['a T in the span', tee(30, 60, 120, 20), undefined, 40, -0.75, 2 / 3, 0.55],
    ['a T over a support', tee(30, 60, 120, 20, 'top'), undefined, 20, 1.5, 1.5, 0.26667],
  ])('%s', (_, profile, N, h_t, sigma_c, k_1, k_c) => {
    const rule = worked(web(profile, N));
    const h = profile.h.amount;
    rule.shows({ h_t, sigma_c, 'h*': Math.min(h, 100), k_1, k_c, h_cr: Math.min(h_t, h) });
    expect(rule.result).toMatchObject({ b: profile.b, h: profile.h, k_c: { symbol: 'k_c' }, tie: false });
  });

  test.each([750, 751])('%i kN crack 2500 cm² alone, and are refused', (N) => {
    expect(refused(web(rectangle(50, 50), N))).toMatchObject({
      message: expect.stringContaining('Zugkraft allein'),
      remedy: expect.stringContaining('„art: zentrisch“'),
      path: ['N'],
    });
  });
});

test.each([
  // The mean stress of a flange of 20 cm is 1 − 10/depth of that at its face.
  [50, 0.72],
  [25, 0.54],
  [20, 0.5],
])('Eq. (7.3): with the neutral axis at %i cm, k_c = %f', (depth, k_c) => {
  const rule = worked((sheet) => bentFlange(sheet, cm(100), cm(20), cm(depth)));
  rule.shows({ k_c });
  expect(rule.result).toMatchObject({ b: { amount: 100 }, h_cr: { amount: 20 }, k_c: { symbol: 'k_c' }, tie: true });
  expect(rule.clauses).toEqual({ verteilung: 'Gl. (7.3)' });
});

// For w = 0,3 mm, σ_s = √(1 044 000/Ø*): 300 N/mm² at Ø* = 11,6 mm.
describe('Eq. (7.1): the least steel at one face', () => {
  const tie = (h, b = 1) => tiePart(m(b), m(h));
  function steel(part, { diameter = 11.6, d_1 = 5, strip = true, f_ct = 2.9, inner = false, slow = false } = {}) {
    const restraint = { inner, slow, f_ct: MPa(f_ct), w_max: mm(0.3) };
    return worked((sheet) => restraintSteel(sheet, restraint, part, { diameter: mm(diameter), d_1: cm(d_1), strip }));
  }

  test.each([
    [1, 0.2, true, 0.8],
    [1, 0.3, true, 0.8],
    [1, 0.31, true, 0.7944],
    [1, 0.79, true, 0.5256],
    [1, 0.8, true, 0.52],
    [1, 0.81, true, 0.52],
    // The smaller side counts, unless the width is that of a strip.
    [0.4, 1, false, 0.744],
    [1, 0.4, false, 0.744],
    [0.4, 1, true, 0.52],
  ])('b = %f, h = %f m, a strip %s: k = %f under inner restraint, 1 under outer', (b, h, strip, k) => {
    steel(tie(h, b), { inner: true, strip }).shows({ k });
    steel(tie(h, b), { strip }).shows({ k: 1 });
  });

  const bent = (k_c, h_cr) => ({ b: cm(30), h: cm(100), k_c, h_cr: cm(h_cr), tie: false });

  test.each([
    // f_Ø = k_c k h_cr/(8 d_1) in tension and /(4 d_1) in bending, at least 1; Ø* = Ø · 2,9/(f_ct f_Ø); A_s = k_c k f_ct A_ct/σ_s
    ['a thin tie', tie(0.2), {}, [1000, 1, 11.6, 300, 9.6667]],
    ['just too thin for the edge zone to help', tie(0.24), {}, [1200, 1, 11.6, 300, 11.6]],
    ['inner restraint, k = 0,8', tie(0.3), { inner: true }, [1500, 1, 11.6, 300, 11.6]],
    ['slow hardening saves 15 %', tie(0.2), { slow: true }, [1000, 1, 11.6, 300, 8.2167]],
    ['half the strength', tie(0.2), { f_ct: 1.45 }, [1000, 1, 23.2, 212.13, 6.8354]],
    ['just below f_yk', tie(0.2), { diameter: 4.35 }, [1000, 1, 4.35, 489.9, 5.9196]],
    ['no more than f_yk', tie(0.24), { diameter: 2.9 }, [1200, 1, 2.9, 500, 6.96]],
    ['bending', bent(0.4, 50), { diameter: 14.5, d_1: 4 }, [1500, 1.25, 11.6, 300, 5.8]],
    ['a web is never a thick member', bent(1, 100), { diameter: 58 }, [3000, 5, 11.6, 300, 29]],
    ['nor is a flange in bending', { ...tie(1), k_c: 0.9 }, { diameter: 26.1 }, [5000, 2.25, 11.6, 300, 43.5]],
  ])('%s', (_, part, given, [A_ct, f_Ø, table, sigma_s, A_s]) => {
    const rule = steel(part, given);
    rule.shows({ A_ct, f_Ø, 'Ø*_s': table, sigma_s, 'A_s,min': A_s });
    near(rule.facts.sigma_s.amount, sigma_s);
    expect(rule.clauses).toEqual({ mindestbewehrung: 'Gl. (7.1); 7.3.3 (2)' });
  });

  test.each([
    // h_c,ef = 0,1 h + 10 cm; 2,9 · 100 h_c,ef/300, at least k · 2,9 A_ct/500, and no more than Eq. (7.1)
    ['the edge zone governs, k = 0,66', 0.55, { inner: true }, [17.545, 15.5, 14.983, 14.983]],
    ['k = 0,52 and f_Ø = 1,3', 1, { inner: true }, [22.043, 20, 19.333, 19.333]],
    ['the steel must not yield, f_Ø = 2,5', 1, {}, [30.569, 20, 29, 29]],
    ['slow hardening', 1, { slow: true }, [30.569, 20, 29, 24.65]],
  ])('7.3.2 (NA.5), a thick member: %s', (_, h, given, [general, h_eff, thick, A_s]) => {
    const rule = steel(tie(h), given);
    rule.shows({
      'A_s,min,1': general,
      'h_c,ef': h_eff,
      'Ø*_s,2': 11.6,
      'sigma_s,2': 300,
      'A_s,min,2': thick,
      'A_s,min': A_s,
    });
    expect(rule.clauses.dick).toBe('7.3.2 (NA.5)');
  });

  test('half the width of a thick member needs half the steel', () => {
    steel(tie(0.55, 0.5), { inner: true }).shows({ 'A_s,min,1': 17.545 / 2, 'A_s,min': 14.983 / 2 });
  });
});
