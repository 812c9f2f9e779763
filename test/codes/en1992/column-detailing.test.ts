import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  checkColumnLinks,
  checkColumnSize,
  checkColumnSpacing,
  checkColumnSteel,
  checkWallBars,
  checkWallSize,
  checkWallSteel,
  isHeavyWall,
  isWallInBending,
  needsInnerLinks,
  needsWallHooks,
} from '../../../src/codes/en1992/column-detailing.js';
import { near, worked } from '../../support/rules.js';

const [mm, kN] = ['mm', 'kN'].map((unit) => (value) => quantity('x', value, unit));
const SECTION = {
  A_c: quantity('A_c', 2000, 'cm²'),
  A_s: quantity('A_s', 10, 'cm²'),
  f_cd: quantity('f_cd', 20, 'N/mm²'),
  f_yd: quantity('f_yd', 400, 'N/mm²'),
};

/** Every check that was made, in order, with its relation and limit. */
function expectLimits({ checks, check }, limits) {
  expect(checks).toEqual(Object.keys(limits));
  for (const [id, [relation, limit]] of Object.entries(limits)) {
    expect(check(id).relation).toBe(relation);
    near(check(id).right, limit, 1e-6, id);
  }
}

test('a column is at least 200 mm thick', () => {
  const done = worked((sheet) => checkColumnSize(sheet, mm(190)));
  expectLimits(done, { mindestabmessung: ['≥', 200] });
  expect(done.clauses).toEqual({ mindestmass: '9.5.1' });
});

test.each([
  ['C12/15', true, 200],
  ['C16/20', true, 140],
  ['C12/15', false, 120],
])('a wall of %s, plain: %s', (name, plain, h) => {
  const done = worked((sheet) => checkWallSize(sheet, mm(150), name, plain));
  expectLimits(done, { mindestabmessung: ['≥', h] });
  expect(done.clauses).toEqual({ mindestmass: 'Tab. NA.12.2' });
});

test('bars of a column: 0,15 · 2000 / 40 = 7,5 cm², 9 % and 12 mm', () => {
  const done = worked((sheet) => checkColumnSteel(sheet, SECTION, kN(2000), mm(16)));
  expectLimits(done, { mindestbewehrung: ['≥', 7.5], hoechstbewehrung: ['≤', 180], stabdurchmesser: ['≥', 12] });
  done.shows({ 'A_s,min': 7.5, 'A_s,max': 180 });
  expect([Object.keys(done.published), done.clauses]).toEqual([['A_s,min'], { laengsbewehrung: '9.5.2' }]);
});

test.each([
  [16, [400, 400], 20, false],
  [25, [300, 401], 25, true],
  [16, [], 20, true],
])('spacing of Ø%i in sides %j', (bar, sides, clear, limited) => {
  const done = worked((sheet) => checkColumnSpacing(sheet, mm(bar), [200, 310, 100].map(mm), sides.map(mm)));
  expectLimits(done, { stababstand: ['≥', clear], ...(limited && { groesstabstand: ['≤', 300] }) });
  done.shows({ a_prov: 100 - bar });
  expect(done.failed).toEqual(limited ? ['groesstabstand'] : []);
});

test.each([
  [12, 400, 6, 144],
  [28, 400, 7, 300],
  [28, 250, 7, 250],
])('links around Ø%i in %i mm', (bar, side, least, most) => {
  const done = worked((sheet) => checkColumnLinks(sheet, mm(bar), mm(8), mm(200), [mm(500), mm(side)]));
  expectLimits(done, { buegeldurchmesser: ['≥', least], buegelabstand: ['≤', most] });
  done.shows({ 's_l,max': most / 10 });
  near(done.published['s_l,red'], 0.06 * most);
  expect(done.clauses).toEqual({ umschnuerung: '9.5.3' });
});

test('both sides of each threshold', () => {
  const heavy = (N, lambda) => isHeavyWall(SECTION, kN(N), quantity('lambda', lambda));
  // n = N / 4000 kN; at n = 0,25 the limit is 16 / 0,5.
  expect([heavy(1201, 10), heavy(1000, 32), heavy(1199, 10), heavy(1000, 31.9), heavy(0, 150)]).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(
    [
      [6, 15],
      [7, 15],
      [6, 15.1],
    ].map(([bars, reach]) => needsInnerLinks(bars, 8 * reach, 8)),
  ).toEqual([false, true, true]);
  expect(
    [
      [4, 7],
      [4, 7.1],
      [-4, 0],
      [-4, 0.1],
    ].map(([N, M]) => isWallInBending(N, M, 0.5)),
  ).toEqual([false, true, false, true]);
  expect(
    [
      [0.016, 0.032],
      [0.016, 0.031],
      [0.0161, 0.05],
    ].map((pair) => needsWallHooks(...pair)),
  ).toEqual([false, true, true]);
});

const BENT = { f_ctm: quantity('f_ctm', 2.7, 'N/mm²'), b: mm(1000), h: mm(200), a: mm(40) };

// In bending: 2 · 2,7 · 1000 · 200² / (6 · 0,9 · 160 · 500) = 500 mm².
test.each([
  [0, false, undefined, 3],
  [0, true, undefined, 6],
  [2000, true, undefined, 7.5],
  [0, false, BENT, 5],
])('bars of a wall under %i kN, heavy: %s', (N, heavy, bent, least) => {
  const done = worked((sheet) => checkWallSteel(sheet, SECTION, kN(N), heavy, bent));
  expectLimits(done, { mindestbewehrung: ['≥', least], wandbewehrung: ['≤', 40] });
  done.shows({ 'A_s,max': 40 });
  near(done.published['A_s,min'], least);
  expect(done.clauses).toEqual({ laengsbewehrung: bent ? '9.6.2; 9.2.1.1' : '9.6.2' });
});

test.each([
  [120, false, 240, 2],
  [200, true, 300, 5],
])('layers of a wall of %i mm, heavy: %s', (h, heavy, widest, across) => {
  const layer = (diameter, a_s) => ({ diameter: mm(diameter), s: mm(150), a_s: quantity('a_s', a_s, 'cm²/m') });
  const done = worked((sheet) => checkWallBars(sheet, mm(h), heavy, layer(14, 10), layer(8, 3)));
  expectLimits(done, {
    groesstabstand: ['≤', widest],
    stababstand: ['≥', 20],
    querbewehrung: ['≥', across],
    querabstand: ['≤', 350],
    buegeldurchmesser: ['≥', 3.5],
  });
  expect(done.clauses).toEqual({ abstaende: '8.2; 9.6.2 (3)', waagerecht: '9.6.3' });
});
