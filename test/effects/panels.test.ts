import { expect, test } from 'vitest';
import { quantity } from '../../src/calc/quantity.js';
import { edgeLength, edgePlace, onFourEdges, sideRatio } from '../../src/effects/panels.js';

const l = { x: quantity('l_x', 6, 'm'), y: quantity('l_y', 4, 'm') };
const panel = (id, top = 'pinned') => ({
  id,
  l,
  shorter: l.y,
  edges: { left: 'fixed', right: 'pinned', bottom: 'pinned', top },
});

test('an edge is named after its panel, if that has a name', () => {
  expect(edgePlace(panel(''), 'left')).toEqual({ id: 'links', name: 'Rand links' });
  expect(edgePlace(panel('P1'), 'top')).toEqual({ id: 'P1.oben', name: 'P1, Rand oben' });
});

test('a panel of 6 by 4 m', () => {
  expect([edgeLength(panel(''), 'left'), edgeLength(panel(''), 'top'), sideRatio(panel(''))]).toEqual([l.y, l.x, 1.5]);
  expect([panel(''), panel('', 'free')].map(onFourEdges)).toEqual([true, false]);
});
