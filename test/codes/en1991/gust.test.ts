import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  altitudeFactor,
  profilePressure,
  referenceHeights,
  simplifiedPressure,
  tabulatedPressure,
} from '../../../src/codes/en1991/gust.js';
import { near, refused, worked } from '../../support/rules.js';

const metres = (amount) => quantity('h', amount, 'm');
const exposure = (site, zone, raise) => ({ site, zone, raise: raise && quantity('k_H', raise) });

describe('NA.A.2: high sites', () => {
  const at = (altitude) => (sheet) => altitudeFactor(sheet, altitude && metres(altitude));

  test.each([undefined, 300, 800])('no factor at %s m', (altitude) => {
    expect(worked(at(altitude))).toMatchObject({ result: undefined, labels: [] });
  });

  test.each([
    [810, 1.01],
    [1100, 1.3],
  ])('0,2 + %i/1000', (altitude, k_H) => {
    near(worked(at(altitude)).result.amount, k_H, 1e-9);
  });

  test('above 1100 m the standard gives no pressure', () => {
    expect(refused(at(1101)).path).toEqual(['gelaendehoehe']);
  });
});

describe('Table NA.B.3', () => {
  test.each([
    ['binnenland', '2', 3, 0.65],
    ['binnenland', '2', 10, 0.65],
    ['binnenland', '2', 10.01, 0.8],
    ['binnenland', '2', 18, 0.8],
    ['binnenland', '2', 18.01, 0.9],
    ['binnenland', '2', 25, 0.9],
    ['küste', '3', 12, 1.2],
    ['nordseeinsel', '4', 10, 1.4],
  ])('%s, zone %s, %d m', (site, zone, h, q_p) => {
    expect(tabulatedPressure(site, zone, metres(h))).toBe(q_p);
    const rule = worked((sheet) => simplifiedPressure(sheet, exposure(site, zone), metres(h)));
    near(rule.result.amount, q_p);
    expect(rule.symbols).toEqual(['q_p']);
  });

  test.each([
    ['binnenland', '2', 25.01],
    ['nordseeinsel', '4', 10.01],
    ['küste', '1', 5],
  ])('nothing for %s, zone %s, %d m', (site, zone, h) => {
    expect(tabulatedPressure(site, zone, metres(h))).toBeUndefined();
    expect(refused((sheet) => simplifiedPressure(sheet, exposure(site, zone), metres(h))).path).toEqual(['verfahren']);
  });

  test('a high site raises the listed value: 1,2 · 0,5', () => {
    const rule = worked((sheet) => simplifiedPressure(sheet, exposure('binnenland', '1', 1.2), metres(8)));
    rule.shows({ 'q_p,0': 0.5, q_p: 0.6 });
    near(rule.result.amount, 0.6);
  });
});

describe('NA.B.3.3: the profiles', () => {
  const at = (site, zone, z, raise) => (sheet) => profilePressure(sheet, 'q_p', exposure(site, zone, raise), metres(z));

  test.each([
    ['binnenland', '1', 7, 1.5 * 0.32],
    ['binnenland', '2', 7.5, 1.7 * 0.39 * 0.75 ** 0.37],
    ['binnenland', '2', 50, 1.7 * 0.39 * 5 ** 0.37],
    ['binnenland', '3', 51, 2.1 * 0.47 * 5.1 ** 0.24],
    ['binnenland', '4', 300, 2.1 * 0.56 * 30 ** 0.24],
    ['küste', '2', 4, 1.8 * 0.39],
    ['küste', '3', 20, 2.3 * 0.47 * 2 ** 0.27],
    ['ostseeinsel', '4', 100, 2.6 * 0.56 * 10 ** 0.19],
    ['nordseeinsel', '4', 2, 1.1],
    ['nordseeinsel', '4', 30, 1.5 * 3 ** 0.19],
  ])('%s, zone %s, %d m', (site, zone, z, q_p) => {
    worked(at(site, zone, z)).shows({ q_p }, 1e-9);
  });

  test('a high site raises the profile', () => {
    worked(at('binnenland', '1', 20, 1.2)).shows({ q_p: 1.2 * 1.7 * 0.32 * 2 ** 0.37 }, 1e-9);
  });

  test('the lowest band prints no power of z', () => {
    const { tree } = worked(at('nordseeinsel', '4', 1)).sheet.groups[0].lines[0].formula;
    expect(tree).toMatchObject({ kind: 'unit', of: { value: 1.1 } });
  });

  test('they end at 300 m', () => {
    expect(refused(at('binnenland', '2', 301)).path).toEqual(['h']);
  });
});

describe('Figure 7.4: strips of the windward wall', () => {
  test.each([
    [8, 10, [8]],
    [10, 10, [10]],
    [11, 10, [10, 11]],
    [20, 10, [10, 20]],
    [20.5, 10, [10, 10.5, 20.5]],
    [30, 10, [10, 20, 30]],
    [36, 10, [10, 18, 26, 36]],
    // (9,9 − 6,6)/3,3 is a little more than 1 in binary.
    [9.9, 3.3, [3.3, 6.6, 9.9]],
  ])('h = %d m, b = %d m', (h, b, heights) => {
    expect(referenceHeights(h, b)).toEqual(heights.map((height) => expect.closeTo(height, 9)));
  });

  test('they rise to h, and none is higher than the wall is wide', () => {
    const length = fc.integer({ min: 20, max: 1000 }).map((decimetres) => decimetres / 10);
    fc.assert(
      fc.property(length, length, (h, b) => {
        const heights = referenceHeights(h, b);
        const strips = heights.map((top, index) => top - (heights[index - 1] ?? 0));
        return heights.at(-1) === h && strips.every((strip) => strip > 1e-6 && strip < b + 1e-6);
      }),
    );
  });
});
