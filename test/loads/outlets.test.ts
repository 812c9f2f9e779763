import { expect, test } from 'vitest';
import { Calculation } from '../../src/loads/calculation.js';
import { evenLoad, NO_LOAD, resultant, unitPlace } from '../../src/loads/load.js';
import { imposed, permanent, snow } from '../support/actions.js';

const [G, Q, S] = [permanent('G'), imposed('Q'), snow('S')];
const POINT = unitPlace('kN');
const at = (action, values, part = '') => evenLoad({ action, part }, POINT, values);
const varying = (action, where, ...forces) => ({
  action,
  part: '',
  where,
  values: forces.map((F) => ({ ...NO_LOAD, F })),
});
const pass = (where, loads, more = {}) => new Calculation().pass({ id: 'fuss', name: 'Fuß', where, loads, ...more });
const range = (passed) => passed.map(({ action, max, min }) => [action.name, max, min]);
const EDGE = {
  along: [
    [1, 1],
    [4, 5],
    [4, 8],
  ],
};
const FIELD = {
  over: [
    [0, 0],
    [0, 2],
    [5, 2],
    [5, 0],
  ],
};

test('a resultant is the area under a line load, or the volume under an area load', () => {
  // 5 · (0 + 4)/2 + 3 · (4 + 2)/2, and a wedge of 5 × 2 from 3 down to 1.
  expect(resultant(varying(G, EDGE, 0, 4, 2), 'F')).toBeCloseTo(19, 12);
  expect(resultant(varying(G, FIELD, 3, 3, 1, 1), 'F')).toBeCloseTo(20, 12);
});

test('an outlet is the mean of its loads, point loads included, or their peak', () => {
  const [edge] = pass(EDGE, [varying(G, EDGE, 0, 4, 2), at(G, { F: -3 })]);
  expect(edge.unit).toBe('kN/m');
  expect(edge.vertical[0].max).toBeCloseTo(2, 12);
  const [drift] = pass(FIELD, [varying(S, FIELD, 3, 3, 1, 1)], { atPeak: true });
  expect([drift.unit, ...range(drift.vertical)]).toEqual(['kN/m²', ['S', 3, 3]]);
});

test('parts of an imposed load come and go apart; those of other actions add up', () => {
  const parts = (action) => [at(action, { F: 5 }, 'a'), at(action, { F: -2 }, 'b'), at(action, { F: -1 }, 'a')];
  expect(range(pass(POINT, [G, Q, S].flatMap(parts))[0].vertical)).toEqual([
    ['G', 2, 2],
    ['Q', 4, -2],
    ['S', 2, 2],
  ]);
});

test('a foot is seen in y only where something acts that way, and its vertical load only once', () => {
  expect(pass(POINT, [at(G, { F: 9, H_x: 1 })]).map(({ id }) => id)).toEqual(['fuss']);
  const [x, y] = pass(POINT, [at(G, { F: 9, H_x: 1, M_y: 2 })], { facts: { sway: { x: 1, y: 2 } } });
  expect([x.vertical, x.horizontal, x.moment].map(range)).toEqual([[['G', 9, 9]], [['G', 1, 1]], []]);
  expect([y.id, ...[y.vertical, y.horizontal, y.moment].map(range)]).toEqual(['fuss_y', [], [], [['G', 2, 2]]]);
  expect([x.facts.sway, y.facts.sway, y.of]).toEqual([{ x: 1, y: 2 }, undefined, x.of]);
});

test('each plane of a core holds the whole vertical load', () => {
  const planes = pass(POINT, [at(G, { F: 9 })], { id: 'K1', core: true });
  expect(planes.map(({ id, vertical }) => [id, vertical[0].max])).toEqual([
    ['K1.x', 9],
    ['K1.y', 9],
  ]);
});

test('an outlet knows what its position knows', () => {
  const out = Object.assign(new Calculation(), { facts: { material: 'timber', span: 1 } });
  expect(out.pass({ id: 'A', name: 'A', where: POINT, loads: [], facts: { span: 4 } })[0].facts).toEqual({
    material: 'timber',
    span: 4,
  });
});
