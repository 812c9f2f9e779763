import { expect, test } from 'vitest';
import { scratch } from '../../../src/calc/sheet.js';
import { basicPerimeter, distanceFor, perimetersOf, shortestRoute } from '../../../src/codes/en1992/perimeters.js';
import { cm } from '../../support/concrete-rules.js';
import { near, refused, worked } from '../../support/rules.js';

const { PI } = Math;
const column = (site, c_x, c_y?, a_x?, a_y?) => {
  return { site, round: !c_y, c_x: cm(c_x), c_y: cm(c_y ?? c_x), a_x: cm(a_x), a_y: cm(a_y) };
};
const around = (own) => perimetersOf(scratch(), own, cm(20));

// Straight pieces and arcs of radius 2 d = 0,4 m, from figures 6.13 and 6.15; then the free edges that they run out to.
test.each([
  [column('innen', 30, 50), 1.6, 1.6 + 0.8 * PI, ''],
  [column('innen', 40), 0.4 * PI, 1.2 * PI, ''],
  [column('rand', 30, 50), 1.6, 1.3 + 0.4 * PI, 'y'],
  [column('rand', 30, 50, undefined, 20), 1.6, 1.7 + 0.4 * PI, 'y'],
  [column('rand', 30, 50, undefined, 200), 1.6, 1.6 + 0.8 * PI, ''],
  [column('rand', 40), 0.4 * PI, 0.4 + 0.6 * PI, 'y'],
  [column('ecke', 30, 50), 1.6, 0.8 + 0.2 * PI, 'xy'],
  [column('ecke', 30, 50, 0, 300), 1.6, 1.1 + 0.4 * PI, 'x'],
  [column('ecke', 30, 50, 300, 0), 1.6, 1.3 + 0.4 * PI, 'y'],
  [column('ecke', 30, 50, 300, 300), 1.6, 1.6 + 0.8 * PI, ''],
  [column('ecke', 40), 0.4 * PI, 0.4 + 0.3 * PI, 'xy'],
  [column('ecke', 60, 60), 2.4, 1.2 + 0.2 * PI, 'xy'],
  [column('ecke', 20, 40), 1.2, 0.6 + 0.2 * PI, 'xy'],
])('6.4.2: the shortest perimeter, case %#', (own, u_0, u_1, edges) => {
  const rule = worked((sheet) => basicPerimeter(sheet, perimetersOf(sheet, own, cm(20)), cm(20)));
  rule.shows({ u_0, u_1 });
  expect(rule.clauses).toEqual({ umfang: '6.4.1 (2)', rundschnitt: '6.4.2' });
  const { toX, toY } = shortestRoute(around(own), 0.4);
  expect(`${toX ? 'x' : ''}${toY ? 'y' : ''}`).toBe(edges);
});

test.each([
  [20, 100, 0.2, 0.4],
  [41, 20, 0.4, 0.2],
  [61, 60, 0.6, 0.6],
])('figure NA.6.12.1: of %d × %d cm only the corners count', (c_x, c_y, x, y) => {
  const own = column('innen', c_x, c_y);
  const rule = worked((sheet) => basicPerimeter(sheet, perimetersOf(sheet, own, cm(20)), cm(20)));
  rule.shows({ u_1: 2 * (x + y) + 0.8 * PI });
  expect(rule.clauses.teilumfang).toBe('Bild NA.6.12.1');
  expect(around(own)).toMatchObject({ counted: [expect.closeTo(x), expect.closeTo(y)] });
  expect(around(own).routes).toMatchObject([{ toX: false, toY: false }]);
});

test.each([
  [column('innen', 77), 'durchmesser'],
  [column('rand', 61, 60), 'c_x'],
  [column('ecke', 20, 41), 'c_x'],
])('a large or long column is refused unless it is an inner rectangle, case %#', (own, key) => {
  const { message, remedy, path } = refused(() => around(own));
  expect([message, remedy, path]).toEqual([
    expect.stringContaining('12 d'),
    expect.stringContaining('kleinere'),
    [key],
  ]);
});

test('a length is reached where the shortest perimeter reaches it', () => {
  // 1,3 + π r = 5 m at the edge; the closed one, 1,6 + 2 π r, is longer.
  near(distanceFor(around(column('rand', 30, 50)), 5), 3.7 / PI);
});
