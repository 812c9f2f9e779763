import { expect, test } from 'vitest';
import * as regions from '../../src/effects/regions.js';
import { m } from '../support/concrete-rules.js';
import { refused } from '../support/rules.js';

const RIGID = Number.POSITIVE_INFINITY;
const span = (id, short, from, to) => ({ id, short, from, to, l: m(to - from), cantilever: id.startsWith('krag') });
const support = (id, x, more = {}) => ({ id, x, vertical: RIGID, rotational: 0, ...more });
const spans = [span('kragarm_links', 'Kr. li.', 0, 1), span('feld1', '1', 1, 5), span('feld2', '2', 5, 10)];
const [overhang, first, second] = spans;
const [A, B, C] = [support('A', 1), support('B', 5), support('C', 10)];
const system = { spans, supports: [A, B, C], hinges: [6], length: 10 };

test('spans and supports find each other', () => {
  const { spanBeside, spansAt, fieldsAt, supportsOf } = regions;
  expect([spanBeside(system, B, 'left'), spanBeside(system, B, 'right')]).toEqual([first, second]);
  expect(spanBeside(system, C, 'right')).toBeUndefined();
  expect([A, B, C].map((each) => spansAt(system, each))).toEqual([[overhang, first], [first, second], [second]]);
  expect(fieldsAt(system, A)).toEqual([first]);
  expect(spans.map((each) => supportsOf(system, each))).toEqual([[A], [A, B], [B, C]]);
});

test('a support has a side for each span that meets it', () => {
  const sides = regions.supportSides(system);
  expect(sides.map(({ id }) => id)).toEqual(['A.links', 'A.rechts', 'B.links', 'B.rechts', 'C.links']);
  expect(sides.slice(2, 4)).toEqual([
    { id: 'B.links', name: 'B links', support: B, x: 5, side: 'left', span: first },
    { id: 'B.rechts', name: 'B rechts', support: B, x: 5, side: 'right', span: second },
  ]);
});

test.each([
  ['2', second],
  ['Feld1', first],
  ['links', overhang],
  ['kragarm_links', overhang],
])('„%s“ names a span', (word, expected) => {
  expect(regions.findSpan(spans, word, [])).toBe(expected);
});

test('a span that is not there is refused with those that are', () => {
  expect(refused(() => regions.findSpan(spans, '3', ['feld']))).toMatchObject({
    message: 'Das Feld „3“ gibt es in dieser Position nicht.',
    remedy: 'Vorhanden sind: kragarm_links, 1, 2.',
    path: ['feld'],
  });
});

test.each([
  [[first], [A, B], true],
  [[first], [A, { ...B, rotational: 1e6 }], false],
  [[first], [A], false],
  [[overhang, first], [A, B], false],
])('only one span on two pins is simple (%#)', (own, supports, simple) => {
  expect(regions.isSimple({ spans: own, supports })).toBe(simple);
});

test('a list says „Feld“ once', () => {
  expect([spans, [second], [overhang], []].map(regions.spanList)).toEqual([
    'Kr. li., Feld 1, 2',
    'Feld 2',
    'Kr. li.',
    'nur Längskraft',
  ]);
});

test.each([
  [undefined, false],
  [{}, false],
  [{ feder: m(1) }, true],
  [{ drehfeder: m(1) }, true],
])('one spring is enough (%#)', (springs, expected) => {
  expect(regions.hasSprings({ supports: [A, { ...B, springs }] })).toBe(expected);
});

test('the sketch tells the supports apart', () => {
  const supports = [A, support('B', 5, { vertical: 1e6, rotational: 0.5 }), support('C', 10, { rotational: RIGID })];
  expect(regions.sketchOf({ ...system, supports })).toEqual({
    length: 10,
    hinges: [6],
    supports: [
      { name: 'A', x: 1, kind: 'pinned', rotationalSpring: false },
      { name: 'B', x: 5, kind: 'spring', rotationalSpring: true },
      { name: 'C', x: 10, kind: 'fixed', rotationalSpring: false },
    ],
  });
});

test('a drawing has 20 steps and 14 for each span, up to 240', () => {
  expect(regions.drawingStep(system)).toBe(10 / 62);
  expect(regions.drawingStep({ length: 120, spans: Array(30) })).toBe(0.5);
});
