import { describe, expect, test } from 'vitest';
import { quantity } from '../../src/calc/quantity.js';
import { scratch } from '../../src/calc/sheet.js';
import { combined, isPermanentOnly, recombined, SECTION_KEYS, sumOf } from '../../src/effects/acting.js';
import {
  absolute,
  beginCombination,
  combinationText,
  symbolIn,
  writeForces,
  writePresent,
  writeSum,
} from '../../src/effects/sums.js';
import { effect, imposed, permanent, snow, wind } from '../support/actions.js';
import { worked } from '../support/rules.js';

const [G, Q, W] = [permanent('G'), imposed('Q'), wind('W')];
const share = (action, factors, M, part = '', N = 0) => ({ load: effect(action, { M, V: M / 2, N }, part), factors });
const forces = (shares, situation = 'GZT', x?) => combined(SECTION_KEYS, situation, shares, x);
// 1,35 · 10 + 1,5 · 4 + 1,5 · 0,6 · (−2) = 17,7 kNm
const usual = forces([share(G, [1.35], 10e3), share(Q, [1.5], 4e3, 'Feld 1'), share(W, [1.5, 0.6], -2e3)], 'GZT', 1.5);
const typed = { situation: 'GZT', shares: [], M: 5e3, V: 1e3, N: 0, typed: { M: quantity('M', 500, 'kNcm') } };

test('a combination holds the factored sums', () => {
  expect(usual.M).toBeCloseTo(17_700, 6);
  expect(usual.V).toBeCloseTo(8850, 6);
  expect(sumOf(usual, ({ values }) => values.M - values.V)).toBeCloseTo(8850, 6);
  expect(recombined(['f'], usual, ({ values }) => ({ f: 2 * values.M }))).toMatchObject({
    f: 2 * usual.M,
    x: 1.5,
    situation: 'GZT',
  });
});

test.each([
  [1e-12, 0],
  [1e-10, 1e-10],
])('what is left of terms that cancel to %d is %d', (rest, expected) => {
  for (const size of [1e-6, 1e6])
    expect(forces([share(G, [], size * (1 + rest)), share(W, [], -size)]).M / size).toBeCloseTo(expected, 14);
});

test('one variable share ends a purely permanent combination', () => {
  const lasting = forces([share(G, [1.35], 1), share(permanent('G2'), [1], -1)]);
  expect([lasting, usual, forces([share(Q, [1.5], 1)])].map(isPermanentOnly)).toEqual([true, false, false]);
});

test('a combination that acts at no one place names none', () => {
  const { facts } = worked((sheet) => beginCombination(sheet, forces([share(G, [1.35], 1)])));
  expect(facts.kombination).toEqual({ text: '1,35·G', x: undefined });
});

test('a combination is named with its factors and parts', () => {
  expect(combinationText(usual)).toBe('1,35·G + 1,5·Q (Feld 1) + 1,5·0,6·W');
  expect([forces([]), typed].map(combinationText)).toEqual(['keine Last', 'vorgegeben']);
});

test.each([
  [usual, 'Gl. (6.10)', 1.5],
  [forces([share(G, [], 1)], 'perm'), 'Gl. (6.16b)', undefined],
  [forces([share(G, [], 1), share(snow('A', { accidental: true }), [], 1)]), 'Gl. (6.11b)', undefined],
  [typed, undefined, undefined],
])('a combination stands under its equation, case %#', (acting, clause, x) => {
  const { clauses, facts } = worked((sheet) => beginCombination(sheet, acting));
  expect(clauses).toEqual({ kombination: clause });
  expect(facts.kombination.x?.value).toBe(x);
});

test.each([
  ['GZT', 'M', 'M_Ed'],
  ['EQU', 'M_x', 'M_x,Ed'],
  ['rare', 'V', 'V_rare'],
  ['frequ', 'V', 'V_frequ'],
  ['perm', 'M_x', 'M_x,perm'],
])('in %s, %s is %s', (situation, letter, symbol) => expect(symbolIn(situation, letter)).toBe(symbol));

describe('a factored sum', () => {
  const write = (acting, symbol = 'M_Ed', ...more) =>
    worked((sheet) => writeSum(sheet, acting, symbol, 'kNm', 'M', ...more));
  test.each([
    ['M_Ed', 'M_k'],
    ['M_y,d', 'M_y,k'],
    ['M_x,perm', 'M_x,k'],
    ['M_0', 'M_k'],
    ['M_Ed,fi', 'M_k'],
  ])('%s has the shares %s', (symbol, stem) => {
    const { operands, shows } = write(usual, symbol);
    expect(operands(symbol)).toEqual({ [`${stem}:G`]: 10, [`${stem}:Q`]: 4, [`${stem}:W`]: -2 });
    shows({ [symbol]: 17.7 });
  });
  test('names a part where it is asked to, or where an action has two', () => {
    const names = (...given) => Object.keys(write(...given).operands('M_Ed'));
    expect(names(usual, 'M_Ed', true)).toEqual(['M_k:G', 'M_k:Q,Feld 1', 'M_k:W']);
    expect(names(forces([share(Q, [], 1e3), share(Q, [], -3e3, 'min')]))).toEqual(['M_k:Q', 'M_k:Q,min']);
  });
  test('leaves out a share that is noise, and no other', () => {
    expect(Object.keys(write(forces([share(G, [], 0.9e-6), share(W, [], -1.1e-6)])).operands('M_Ed'))).toEqual([
      'M_k:W',
    ]);
    expect(write(forces([share(G, [], 1e-7)])).result.value).toBe(0);
  });
  test('prints a typed value as typed', () => {
    expect(`${write(typed).result}`).toBe('500\u00a0kNcm');
    worked((sheet) => writeSum(sheet, typed, 'V_Ed', 'kN', 'V')).shows({ V_Ed: 1 });
  });
  test('has the same value in a search', () => {
    const sheet = scratch();
    beginCombination(sheet, usual);
    expect(writeSum(sheet, usual, 'M_Ed', 'kNm', 'M').amount).toBeCloseTo(17.7, 9);
    expect(writeSum(sheet, usual, 'M_Ed', 'kNm', ({ values }) => -values.M).amount).toBeCloseTo(-17.7, 9);
    expect(sheet.facts).toEqual({});
  });
  test('can be left out where it is zero', () => {
    expect(worked((sheet) => writePresent(sheet, usual, 'N_Ed', 'kN', 'N'))).toMatchObject({
      result: undefined,
      symbols: [],
    });
  });
});

test('moment or shear is printed with the axial force', () => {
  const pressed = forces([share(G, [1.35], 10e3, '', -100e3)]);
  const { result, shows } = worked((sheet) => writeForces(sheet, pressed, 'V'));
  shows({ V_Ed: 6.75, N_Ed: -135, M_Ed: undefined });
  expect(result.main.unit.name).toBe('kN');
  expect(worked((sheet) => writeForces(sheet, usual, 'M')).symbols).toEqual(['M_Ed']);
});

test('a moment is printed in kilonewton metres', () => {
  expect(`${worked((sheet) => writeForces(sheet, usual, 'M')).result.main}`).toMatch(/^17,70?\u00a0kNm$/);
});

test('a revised moment is printed from the elastic one', () => {
  const write = (sheet, elastic) => sheet.state(quantity('M_red', 0.5 * elastic.amount, 'kNm'));
  const revised = { ...usual, M: 8850, revised: { of: usual, write } };
  worked((sheet) => writeForces(sheet, revised, 'M')).shows({ M_Ed: 17.7, M_red: 8.85 });
  expect(writeForces(scratch(), revised, 'M').main).toMatchObject({ symbol: 'M_Ed', value: 8850 });
});

test.each([
  [-0.5, '|M|'],
  [0, 'M'],
  [0.5, 'M'],
])('the size of %d is called %s', (value, symbol) => {
  expect(absolute(quantity('M', value, 'm'))).toMatchObject({ symbol, value: Math.abs(value) });
});
