import { expect, test } from 'vitest';
import { near, refusal, run } from '../../support/project.js';

const building = (height, ...loads) =>
  `typ: schiefstellung, hoehe: ${height} m, geschosse: [{name: a, lasten: [${loads.map((load) => `${load} kN`)}]}]`;

test('up to 4 m one member tilts by 1/200, at 16 m by half of that', () => {
  expect([3, 4, 16].map((height) => run(building(height, 100)).value('theta_i'))).toEqual([0.005, 0.005, 0.0025]);
});

test('a member counts from 70 % of the mean load', () => {
  near(run(building(4, 70, 130)).value('theta_i'), Math.sqrt(0.75) / 200);
  near(run(building(4, 69, 131)).value('theta_i'), 1 / 200);
  near(run(building(4, 69, 131)).value('Delta_H.a'), 1);
});

test('storeys must agree in their members and differ in their names', () => {
  const two = (second) => `typ: schiefstellung, hoehe: 6 m, geschosse: [{name: a, lasten: [1 kN]}, {${second}}]`;
  expect(refusal(two('name: b, lasten: [1 kN, 1 kN]'))).toMatch(/verschieden viele/);
  expect(refusal(two('name: a, lasten: [1 kN]'))).toMatch(/zum zweiten Mal/);
});
