import { expect, test } from 'vitest';
import { calculated, near } from '../support/project.js';

const wall = (loads) =>
  `typ: mauerwerkswand, f_k: 6 N/mm², t: 24 cm, h: 2.5 m, lage: innen, eigengewicht: nein, ${loads}`;
const feet = (positions) => calculated(positions).positions.map(({ calculation }) => calculation.outlets[0]);

test('the foot of a wall keeps what a pier gathers as a part of its own, storey after storey', () => {
  const [pier, below] = feet([
    wall('laenge: 1 m, einflussbreite: 3 m, lasten: [{einwirkung: G, F: 10 kN/m}, {einwirkung: Q, F: 4 kN/m}]'),
    wall('lasten: [{aus: P1, faktor: 0.5}, {einwirkung: G, F: 7 kN/m}]'),
  ]);
  const parts = ({ of }) => of.loads.map(({ action, part, values }) => [action.name, part, values[0].F / 1000]);
  expect(parts(pier)).toEqual([
    ['G', '', 10],
    ['G', 'örtlich', 20],
    ['Q', '', 12],
  ]);
  expect(parts(below)).toEqual([
    ['G', '', 12],
    ['G', 'örtlich', 10],
    ['Q', '', 6],
  ]);
  near(below.vertical[0].max, 22e3);
  expect(pier.facts).toMatchObject({ member: 'wall', material: 'masonry', contact: { x: 0.24, y: 1 } });
});

test('a pressed rectangle tells its sides', () => {
  const [{ facts }] = feet('typ: pressung, baustoff: C20/25, b: 20 cm, l: 30 cm, lasten: [{einwirkung: G, F: 10 kN}]');
  expect(facts.contact).toEqual({ x: 0.3, y: 0.2 });
});
