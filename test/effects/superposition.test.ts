import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { factorOf, schemes } from '../../src/codes/en1990/combinations.js';
import { Choices, factorsOf } from '../../src/effects/choices.js';
import { nodeEffects } from '../../src/effects/node.js';
import { combinationText } from '../../src/effects/sums.js';
import { Superposition } from '../../src/effects/superposition.js';
import { effect, imposed, permanent, snow, someLoads, variant, wind } from '../support/actions.js';
import { enumerated } from '../support/enumeration.js';

// The yardstick throughout is every combination written out.
const [G, Q, S, W] = [permanent('G'), imposed('Q'), snow('S'), wind('W')];
const KEYS = ['N', 'M', 'T'];
const situations = fc.constantFrom('GZT', 'GZT', 'EQU', 'rare', 'frequ', 'perm');
const slope = fc.integer({ min: -3, max: 3 });
const greatest = (sets, demand) => sets.reduce((most, set) => Math.max(most, demand(set)), Number.NEGATIVE_INFINITY);
const holds = (numRuns, ...property) => fc.assert(fc.property(...property), { numRuns });
const singles = (count, values) =>
  Array.from({ length: count }, (_, index) => effect(imposed(`P${index}`, { independent: true }), values(index)));
const texts = (sets) => sets.map(combinationText);

describe('something linear', () => {
  const loads = [effect(G, { N: 100, M: -10 }), effect(Q, { N: 40, M: 0 }), effect(W, { N: -30, M: 20 })];
  test.each([
    ['N', 1, '1,35·G + 1,5·Q', 195],
    ['N', -1, '1·G + 1,5·W', 55],
    ['M', 1, '1·G + 1,5·0,7·Q + 1,5·W', 20],
    [({ values }) => values.N + 3 * values.M, 1, '1,35·G + 1,5·Q + 1,5·0,6·W', 181.5],
  ])('is found by hand, case %#', (of, sense, text, value) => {
    const found = new Superposition(['N', 'M'], loads).extreme(of, 'GZT', sense);
    expect(combinationText(found)).toBe(text);
    expect(typeof of === 'string' ? found[of] : of({ values: found })).toBeCloseTo(value, 9);
  });

  test('is the first combination of enumeration that reaches the extreme', () => {
    holds(40, someLoads(KEYS, 1, slope), situations, (given, situation) => {
      const all = enumerated(KEYS, given, situation);
      const least = -greatest(all, ({ M }) => -M);
      const found = new Superposition(KEYS, given).extreme('M', situation, -1);
      expect(combinationText(found)).toBe(combinationText(all.find(({ M }) => M < least + 1e-9)));
    });
  });
});

test('few combinations are all candidates, once each and in order', () => {
  const loads = [effect(G, { F: 1 }), effect(Q, { F: 1 }), effect(Q, { F: 2 }), effect(S, { F: 1 })];
  const effects = new Superposition(['F'], loads);
  expect(texts(effects.candidates('rare'))).toEqual([
    'G + Q + 0,5·S',
    'G + Q',
    'G + 0,5·S',
    'G',
    'G + 0,7·Q + S',
    'G + 0,7·Q',
    'G + S',
  ]);
  expect(effects.extreme('F', 'rare')).toBe(effects.candidates('rare')[0]);
  expect(effects.extreme('F', 'rare').F).toBe(4.5);
  expect(nodeEffects([effect(G, { F: 1, H_x: 2, H_y: 3, M_x: 4, M_y: 5 })]).candidates('rare')).toMatchObject([
    { F: 1, H_y: 3, M_y: 5 },
  ]);
});

test('actions can be left out, and factors changed', () => {
  const loads = [effect(G, { F: 1 }), effect(Q, { F: 1 }), effect(W, { F: 1 })];
  const whole = new Superposition(['F'], loads, (term) => ({ ...term, loading: [2] }));
  expect(combinationText(whole.extreme('F', 'GZT'))).toBe('2·G + 2·Q + 2·W');
  expect(combinationText(whole.only((action) => action === W).extreme('F', 'GZT'))).toBe('2·G + 2·W');
  expect(texts(new Superposition(['F'], loads).only(() => false).candidates('GZT'))).toEqual(['1,35·G', '1·G']);
});

describe('of many combinations', () => {
  const directions = fc.array(fc.tuple(slope, slope, slope), { minLength: 6, maxLength: 6 });
  const isAccident = ({ shares }) => shares.some(({ load }) => load.action.accidental);

  test('the corners hold the worst of any convex demand, in each situation and under each permanent factor', () => {
    holds(5, someLoads(KEYS, 4), directions, (loads, all) => {
      const [found, every] = [new Superposition(KEYS, loads).candidates('GZT'), enumerated(KEYS, loads, 'GZT')];
      const lots = [
        (set) => !isAccident(set),
        ...[1, 1.35].map((factor) => (set) => set.shares[0].factors[0] === factor),
        () => true,
      ];
      for (const lot of lots.filter((_, index) => loads[1].action.name !== 'G2' || index % 3 === 0))
        for (const [a, b, c] of all) {
          const demand = ({ N, M, T }) => a * N + b * M + Math.hypot(c * T, M - 50);
          expect(greatest(found.filter(lot), demand)).toBeCloseTo(greatest(every.filter(lot), demand), 6);
        }
      const known = new Set(texts(every));
      expect(texts(found).filter((text) => !known.has(text))).toEqual([]);
    });
  });

  test('loads that push one way leave both ends, and the permanent loads alone', () => {
    const loads = [effect(G, { F: 10 }), effect(W, { F: -1 }), ...singles(20, (index) => ({ F: index + 1 }))];
    const found = new Superposition(['F'], loads).candidates('GZT');
    // 1,5 · (20 + 0,7 · 190) = 229,5
    for (const wanted of [13.5 + 229.5, 13.5, 10, 10 - 1.5])
      expect(found.some(({ F }) => Math.abs(F - wanted) < 1e-9)).toBe(true);
    expect(found.length).toBeLessThanOrEqual(10);
  });

  test('an accident that lies within the ordinary combinations is still a candidate', () => {
    const loads = [
      effect(G, { F: 10 }),
      effect(variant(S, 'A', 'A', '', { accidental: true }), { F: 1 }),
      ...singles(8, () => ({ F: 9 })),
    ];
    expect(new Superposition(['F'], loads).candidates('GZT').some(isAccident)).toBe(true);
  });

  test('twenty actions in exclusive pairs are searched', () => {
    const loads = Array.from({ length: 20 }, (_, index) =>
      effect(wind(`W${index}`, { group: `${index >> 1}` }), { F: index + 1 }),
    );
    // 1,5 · (20 + 0,6 · (2 + 4 + … + 18))
    expect(greatest(new Superposition(['F'], loads).candidates('GZT'), ({ F }) => F)).toBeCloseTo(111, 9);
  });

  test('a climb finds the worst in five dimensions, where not all corners are known', () => {
    const keys = [...'abcde'];
    const load = fc.record(
      Object.fromEntries(keys.map((key) => [key, fc.noBias(fc.integer({ min: -100, max: 100 }))])),
    );
    holds(1, fc.array(load, { minLength: 8, maxLength: 8 }), (values) => {
      const loads = singles(8, (index) => values[index]);
      const demands = ({ a, b, c, d, e }) =>
        new Map([
          ['one', Math.hypot(a, b, c, d, e)],
          ['two', a + Math.hypot(b + c, d - e)],
        ]);
      const [found, every] = [
        new Superposition(keys, loads).candidates('GZT', demands),
        enumerated(keys, loads, 'GZT'),
      ];
      for (const id of ['one', 'two'])
        expect(greatest(found, (set) => demands(set).get(id))).toBeCloseTo(
          greatest(every, (set) => demands(set).get(id)),
          6,
        );
    });
  });

  // Loads of 1, 2, 4 … 128 give every whole sum up to 255 in the quasi-permanent situation, and 256 combinations are few.
  const binary = (count) =>
    new Superposition(
      ['F'],
      singles(count, (index) => ({ F: 2 ** index / 0.3 })),
    );
  test('up to 256 are all tried', () => {
    expect(binary(8).candidates('perm')).toHaveLength(256);
    expect(binary(9).candidates('perm')).toHaveLength(2);
  });

  test('a climb leaves the corners where that is worse', () => {
    const found = binary(10).candidates('perm', ({ F }) => new Map(F < 300.5 ? [['below', F]] : []));
    expect(greatest(found, ({ F }) => (F < 300.5 ? F : 0))).toBeCloseTo(300, 6);
  });

  test.each([
    [700, 700],
    [700.5, undefined],
  ])('a check that fails only at %d, far from any corner, is settled', (at, expected) => {
    const clears = (corners) => corners.every(({ F }) => F < at - 0.1) || corners.every(({ F }) => F > at + 0.1);
    const found = binary(20).refute('perm', ({ F }) => Math.abs(F - at) < 0.1, clears);
    expect(found && Math.round(found.F)).toBe(expected);
  });

  test('what no bound clears stays undecided', () => {
    expect(
      binary(40).refute(
        'perm',
        () => false,
        (corners) => corners.length > 1000,
      ),
    ).toBe('undecided');
  });
});

describe('choices', () => {
  const choicesOf = (loads, situation = 'GZT') =>
    Choices.of(loads, schemes([...new Set(loads.map(({ action }) => action))], situation));
  const key = (choice) =>
    factorsOf(choice)
      .map(factorOf)
      .map((factor) => Number(factor.toFixed(3)))
      .join();
  const keys = (choices) => choices.all().map(key).sort();

  test('are parted without loss, down to single ones', () => {
    const [T1, T2, T3] = ['T1', 'T2', 'T3'].map((name) => wind(name, { group: 'T' }));
    const whole = choicesOf([G, S, T1, T2, T3].map((action) => effect(action, {})));
    const singly = (all) =>
      [0, 1, 2, 3, 4].reduce((parts, index) => parts.flatMap((part) => part.byFactorOf(index)), [all]);
    // Three forms, each leading or not, with two factors on each of three actions.
    expect(whole.count).toBe(3 * 2 * 8);
    expect(
      singly(whole)
        .flatMap((part) => [...new Set(keys(part))])
        .sort(),
    ).toEqual([...new Set(keys(whole))]);
  });

  test('have neighbours that differ in one factor, one form or what leads', () => {
    const choices = choicesOf(
      [G, S, wind('A', { group: 'T' }), wind('B', { group: 'T' })].map((action) => effect(action, {})),
    );
    const start = choices.best([1, 2, -2, -1]);
    expect(key(start)).toBe('1.35,1.5,0,0');
    expect(choices.around(start).map(key)).toEqual([
      '1,1.5,0,0',
      '1.35,0,0,0',
      '1.35,1.5,0.9,0',
      '1.35,1.5,0,0.9',
      '1.35,0.75,1.5,0',
      '1.35,0.75,0,1.5',
    ]);
  });
});
