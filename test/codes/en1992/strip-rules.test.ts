import { expect, test } from 'vitest';
import { magnitude } from '../../../src/calc/expression.js';
import { quantity } from '../../../src/calc/quantity.js';
import { hasRoomForHooks, shiftRatio } from '../../../src/codes/en1992/anchorage.js';
import { matOf, spaced } from '../../../src/codes/en1992/bars.js';
import { staysSingly } from '../../../src/codes/en1992/bending.js';
import { coverBehind } from '../../../src/codes/en1992/cover.js';
import { effectiveDepth, isThinSlab, leverArmStress, stressAtLaps } from '../../../src/codes/en1992/cracks.js';
import { WIDEST_CROSSWISE } from '../../../src/codes/en1992/detailing.js';
import { countsAsContinuous } from '../../../src/codes/en1992/fire.js';
import { footingMesh } from '../../../src/codes/en1992/footing-punching.js';
import { leastFootingMoment, tieReach } from '../../../src/codes/en1992/footings.js';
import { linkResistance, requiredLinks } from '../../../src/codes/en1992/shear.js';
import { stressLimits } from '../../../src/codes/en1992/stresses.js';
import { B500, C30, cm, cm2, kN, kNm, MPa, m, mm, pure, rectangle } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

// b d² f_cd = 1 · 0,2² · 17 000 = 680 kNm, of which 0,296 are 201,28 kNm.
test.each([
  [201.2, true, []],
  [201.4, false, ['druckzone']],
])('a strip under %d kNm does without compression steel: %s', (M, stays, failed) => {
  const rule = worked((sheet) => staysSingly(sheet, { profile: rectangle(100, 25), d: cm(20), concrete: C30 }, kNm(M)));
  expect([rule.result, rule.failed, rule.clauses]).toEqual([stays, failed, stays ? {} : { druckzone: '5.4 (NA.5)' }]);
  rule.shows({ mu_Eds: stays ? undefined : M / 680 }, 1e-9);
});

test.each([
  [99, 100],
  [101, 101],
])('%d kNm under a column of 800 kN are at least an eighth of it', (M, M_Ed) => {
  const rule = worked((sheet) => leastFootingMoment(sheet, kNm(M), kN(800), m(1)));
  rule.shows({ M_Ed }, 1e-9);
  expect(rule.clauses).toEqual({ mindestmoment: '6.4.5 (NA.6)' });
});

test('the strut of a footing ends 0,15 c behind the face', () => near(tieReach(m(1), cm(40)).value, 1.06, 1e-9));

// ρ = √(0,004 · 0,009) = 0,006 and d = 500 mm: 0,1 · 1,6325 · 18^⅓.
test.each([
  [1.2, 1.1, 1],
  [0.7, 1.1, 0.7],
  [1.2, 0.6, 0.6],
])('the mesh of a footing with overhangs of %d and %d m', (x, y, a_max) => {
  const layer = (d, A_s) => ({ d: cm(d), A_s: cm2(A_s), concrete: C30, steel: B500 });
  const rule = worked((sheet) => footingMesh(sheet, [layer(52, 20.8), layer(48, 43.2)], m(1), [m(x), m(y)]));
  rule.shows({ d: 50, rho_l: 0.006, 'v_Rd,c,0': 0.4278, a_max });
  for (const [symbol, amount] of Object.entries({ 'A_s,x': 20.8, 'A_s,y': 43.2, d_x: 52, d_y: 48 }))
    near(rule.operands('rho_l')[symbol], amount, 1e-9);
  expect(rule.clauses).toEqual({ widerstand: '6.4.4' });
});

test.each([
  [20, 20],
  [28, 28],
])('Ø %d behind Ø 10 needs Ø + 10 − 10 mm of cover, and c_nom = 20 mm', (bar, cover) =>
  near(magnitude(coverBehind(mm(20), mm(bar), mm(10))) * 1000, cover, 1e-9),
);

test.each([
  [7 / 64, true],
  [0.109, false],
])('hooks of Ø = 1/64 m have room at %d m: %s', (s, room) => expect(hasRoomForHooks(m(s), m(1 / 64))).toBe(room));

test('the tension line shifts by z cot θ/2, without links by d', () => {
  near(magnitude(shiftRatio(cm(45), pure(2.4))), 1.2, 1e-9);
  near(magnitude(shiftRatio(cm(45), undefined)), 1 / 0.9, 1e-9);
});

test('Eq. (6.8): 5 cm²/m · 0,4 m · 40 kN/cm² · 2,5 = 200 kN', () => {
  const truss = { z: cm(40), f_yd: MPa(400), cot: pure(2.5) };
  worked((sheet) => requiredLinks(sheet, kN(200), truss)).shows({ 'a_sw,req': 5 }, 1e-9);
  worked((sheet) => linkResistance(sheet, quantity('a', 5, 'cm²/m'), truss)).shows({ 'V_Rd,s': 200 }, 1e-9);
});

test.each([
  [20, true],
  [20.1, false],
])('a slab of %d cm is thin: %s', (h, thin) => {
  const rule = worked((sheet) => isThinSlab(sheet, cm(h)));
  expect([rule.result, rule.clauses]).toEqual([thin, { duenn: '7.3.3 (1)' }]);
});

// z = 0,45 m and z_s1 = 0,2 m: ((90 − 0,2 N)/0,45 + N)/10 cm².
test.each([
  [undefined, 200],
  [90, 250],
  [-90, 150],
  [-450, 0],
])('the steel stress with z = 0,9 d under 90 kNm and N = %s', (N, stress) =>
  near(
    magnitude(leverArmStress({ profile: rectangle(30, 60), d: cm(50), A_s: cm2(10) }, kNm(90), kN(N))) / 1e6,
    stress,
  ),
);

test.each([
  [[matOf('R524')], 200],
  [[matOf('Q636')], 250],
  [[matOf('R335'), matOf('R335')], 250],
  [[matOf('R524'), spaced(12, 10)], 200],
])('only mats from 6 cm²/m are stressed more at their laps, %#', (bars, stress) =>
  near(magnitude(stressAtLaps(MPa(200), bars)) / 1e6, stress, 1e-9),
);

// h = 40 cm, so W/A = h/6 and the bars reach 2,5 d_1 (in a tie 0,1 h + 2 d_1 if h > 5 d_1).
test.each([
  ['a tie', 4, undefined, 50, undefined, 12, undefined],
  ['a tie, half the depth', 9, undefined, 50, undefined, 20, undefined],
  ['the reach', 4, 7, 50, undefined, 10, undefined],
  ['a third of the tension zone', 5, 22, 50, undefined, 6, undefined],
  ['bars outside that third', 5, 28, 50, undefined, 10, 20],
  ['tension deepens the zone', 6, 28, 50, 150, 12, 24],
  ['up to h', 9, 28, 50, 1500, 20, 40],
  ['compression leaves 2 d_1', 6, 28, 50, -600, 6, 12],
  ['no moment', 6, 28, 0, 150, 10, 20],
])('figure 7.1DE: %s', (_, d_1, x, M, N, depth, h_t) => {
  const rule = worked((sheet) => effectiveDepth(sheet, rectangle(30, 40), cm(d_1), cm(x), { M: kNm(M), N: kN(N) }));
  rule.shows({ 'h_c,ef': depth, h_t }, 1e-9);
});

test.each([
  [undefined, 18],
  [['XC4'], undefined],
  [['XC4', 'XA1'], undefined],
  [['XC4', 'XD1'], 18],
  [['XF1'], 18],
  [['XS2'], 18],
])('the stresses of C30/37 in %j', (exposures, rare) => {
  const limits = stressLimits(C30, exposures);
  expect([limits.steel, limits.rare, limits.perm].map((limit) => limit && limit.value / 1e6)).toEqual([
    400,
    rare,
    13.5,
  ]);
});

test.each([
  ['R90', 0.15, true],
  ['R120', 0.219, false],
  ['R120', 0.22, true],
])('a continuous beam in %s, %d m wide, counts as one: %s', (rating, b, counts) =>
  expect(countsAsContinuous(rating, m(b))).toBe(counts),
);

test('bars across a slab are at most 25 cm apart', () => expect(WIDEST_CROSSWISE.value).toBe(0.25));
