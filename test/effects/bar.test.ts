import { describe, expect, test } from 'vitest';
import { quantity } from '../../src/calc/quantity.js';
import { scratch } from '../../src/calc/sheet.js';
import { combined } from '../../src/effects/acting.js';
import { BAR_KEYS, BarEffects, cleaned, writeBar } from '../../src/effects/bar.js';
import { combinationText } from '../../src/effects/sums.js';
import { analyseBar } from '../../src/systems/beam/bar.js';
import { uniformLoad } from '../../src/systems/beam/loads.js';
import { readSystem } from '../../src/systems/beam/system.js';
import { effect, imposed, permanent, snow, variant, wind } from '../support/actions.js';
import { near, worked } from '../support/rules.js';

const [G, Q, S, W] = [permanent('G'), imposed('Q'), snow('S'), wind('W')];
const rank = ({ kind }) => ['ständig', 'nutzlast', 'schnee', 'wind'].indexOf(kind);

/** Even loads in kN/m on spans in metres. */
function bar(lengths, loads, more = {}, split = false) {
  const system = readSystem({ felder: lengths.map((l) => quantity('l', l, 'm')) });
  const all = loads.map(([action, q, direction = 'lotrecht']) => ({
    ...uniformLoad(system, action, '', quantity('q', q, 'kN/m')),
    direction,
  }));
  return analyseBar({ system, angle: 0, loads: all, E: 1e10, I_y: 1e-4, I_z: 1e-5, ...more }, split);
}
const all = (effects) => [effects.z.bounds('GZT')];
const span = (effects, index = 0) => effects.z.system.spans[index];

test('noise ends at a millionth of a newton', () => {
  expect([0.99e-6, -0.99e-6, 1e-6, -1e-6].map(cleaned)).toEqual([0, 0, 1e-6, -1e-6]);
});

describe('writeBar', () => {
  const values = { N: -2e3, M_y: 4e3, M_z: 0, V_z: 1e3, V_y: 0 };
  const forces = combined(BAR_KEYS, 'GZT', [{ load: effect(G, values), factors: [1.35] }]);

  test('prints and publishes the forces with their signs, and gives the magnitudes of those that act', () => {
    const sheet = worked((own) => writeBar(own, forces, ['N', 'M_y', 'M_z']));
    sheet.shows({ N_d: -2.7, 'M_y,d': 5.4, 'M_z,d': undefined, 'V_z,d': undefined });
    expect(sheet.sheet.published.map(({ symbol, unit }) => `${symbol} ${unit.name}`)).toEqual(['N_d kN', 'M_y,d kNm']);
    expect(sheet.facts.kombination.text).toBe('1,35·G');
    near(sheet.result.N.amount, 2.7);
    expect(sheet.result.M_z).toBeUndefined();
  });

  test('lets a system print its own lines, which a search does not need', () => {
    const derived = { ...forces, derive: (sheet, key) => sheet.state(quantity(key, 7, 'kN')) };
    worked((own) => writeBar(own, derived, ['V_z'])).shows({ V_z: 7 });
    near(writeBar(scratch(), derived, ['V_z']).V_z.amount, 1.35);
  });
});

describe('lots', () => {
  test('leave out the actions of a higher rank', () => {
    const effects = bar(
      [4],
      [
        [G, 1],
        [Q, 2],
        [W, 3],
      ],
    );
    const found = effects.extremes(effects.lots(rank), [{ M_y: 1 }], [1], span(effects));
    expect(found.map(combinationText)).toEqual(['1,35·G', '1,35·G + 1,5·Q', '1,35·G + 1,5·0,7·Q + 1,5·W']);
    // q l²/8 = 2 q
    for (const [index, q] of [1.35, 4.35, 7.95].entries()) near(found[index].M_y, 2000 * q);
  });

  test('hold all accidents in one', () => {
    const accident = (name) => variant(S, name, name, '', { accidental: true });
    const effects = bar(
      [4],
      [
        [variant(S, '1'), 1],
        [accident('A'), 5],
        [accident('B'), 6],
      ],
    );
    expect(effects.lots(rank).map(({ length }) => length)).toEqual([1, 2]);
  });

  test('keep an accident apart', () => {
    const effects = bar(
      [4],
      [
        [G, 1],
        [variant(S, '1'), 1],
        [variant(S, 'A', 'A', '', { accidental: true }), 5],
      ],
    );
    const found = effects.extremes(effects.lots(rank), [{ M_y: 1 }], [1], span(effects));
    expect(found.map(combinationText)).toEqual(['1,35·G', '1,35·G + 1,5·S1', 'G + SA']);
  });

  test.each([
    [1, {}, 1],
    [2, {}, 2],
    [1, { category: 'C' }, 2],
    [1, { kind: 'wind' }, 2],
  ])('hold one of two patterns that do the same: %#', (q, more, count) => {
    const effects = bar(
      [4],
      [
        [G, 1],
        [variant(S, '1'), 1],
        [variant(S, '2', '', '', more), q],
      ],
    );
    for (const situation of ['GZT', 'rare'])
      expect(effects.withoutTwins(effects.z.bounds(situation))).toHaveLength(count);
  });

  test('know twins in any order, and tell apart what differs in the forces or at a support alone', () => {
    const { z, fields, supports } = bar(
      [4],
      [
        [variant(S, '1'), 1],
        [W, 2],
        [variant(S, '2'), 1],
      ],
    );
    const count = (own, more) =>
      new BarEffects(z, undefined, own, { ...supports, ...more }).withoutTwins(z.bounds('GZT')).length;
    expect(count(fields, {})).toBe(2);
    expect(count(fields, { vertical: [[0, 0, 1]] })).toBe(4);
    expect(count(fields, { horizontal: [[0, 0, 1]] })).toBe(4);
    expect(count({ N: [[[0]], [[0]], [[1]]] }, {})).toBe(4);
  });
});

describe('extremes', () => {
  test('weigh the moments about both axes', () => {
    // A horizontal load gives M_z = −q l²/8.
    const effects = bar(
      [4],
      [
        [G, 1],
        [W, 2, 'horizontal'],
      ],
    );
    const [away, along] = effects.extremes(
      all(effects),
      [
        { M_y: 1, M_z: 2 },
        { M_y: 1, M_z: -2 },
      ],
      [1],
      span(effects),
    );
    expect([away, along].map(combinationText)).toEqual(['1,35·G', '1,35·G + 1,5·W']);
    near(along.M_y, 2700);
    near(along.M_z, -6000);
    near(along.x, 2);
    expect([along.N, along.V_z, along.V_y]).toEqual([0, 0, 0]);
    near(effects.envelope({ M_y: 1, M_z: -2 }).over(all(effects)[0], 1, span(effects)).value, 14_700);
  });

  test('are found once, and in each sense', () => {
    const effects = bar(
      [4],
      [
        [G, 1],
        [W, 2, 'horizontal'],
      ],
    );
    const found = effects.extremes(all(effects), [{ V_y: 1 }, { V_y: 2 }], [1, -1], span(effects));
    expect(found.map(({ x }) => x)).toEqual([4, 0]);
    near(found[0].V_y, 6000);
    expect(found[0].shares.map(({ factors }) => factors)).toEqual([[1], [1.5]]);
  });

  test('name the loaded spans, and measure from the left end of their own', () => {
    // Only the second of two equal spans is loaded: M = 49/512 q l², 7/16 l from its right end.
    const effects = bar([4, 4], [[Q, 1]]);
    const [field] = effects.extremes(all(effects), [{ M_y: 1 }], [1], span(effects, 1));
    expect(combinationText(field)).toBe('1,5·Q (Feld 2)');
    near(field.M_y, (1500 * 16 * 49) / 512);
    near(field.x, 2.25);
    const [support] = effects.extremes(all(effects), [{ M_y: 1 }], [-1], { x: 4, piece: 0 });
    expect([combinationText(support), support.x]).toEqual(['1,5·Q', undefined]);
    near(support.M_y, -3000);
  });

  test('give a permanent load that acts span by span both of its factors', () => {
    const effects = bar([4, 4], [[G, 1]], {}, true);
    const [field] = effects.extremes([effects.z.bounds('EQU')], [{ M_y: 1 }], [1], span(effects));
    expect(combinationText(field)).toBe('1,1·G (Feld 1) + 0,9·G (Feld 2)');
  });

  test('have the greatest compression of their own span on request', () => {
    // Two equal spans at 30°: N = −V tan α, with V = 3/8 q l cos α at the foot and 5/8 of it above the middle support.
    const effects = bar([4, 4], [[G, 1]], { angle: Math.PI / 6, fixed: 0 });
    for (const [index, share] of [3 / 8, 5 / 8].entries()) {
      const [field] = effects.extremes(all(effects), [{ M_y: 1 }], [1], span(effects, index));
      expect(Math.abs(field.N)).toBeLessThan(1e-3);
      near(field.mostPressed().N, -1350 * 4 * 0.5 * share);
      expect(field.mostPressed().M_y).toBe(field.M_y);
    }
  });
});
