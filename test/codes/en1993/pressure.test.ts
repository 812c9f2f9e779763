import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { checkNetArea, steelPressure } from '../../../src/codes/en1993/pressure.js';
import { near, worked } from '../../support/rules.js';

const S235 = { fy: 235, fu: 360 };

test.each([
  [false, 235],
  [true, 213.64],
])('f_y/γ_M, for stability %s', (stability, f_d) => {
  worked((sheet) => steelPressure(sheet, S235, stability)).shows({ f_d });
});

// 0,9 · 360/1,25 = 259,2 N/mm² on 10 cm²
test.each([
  [259, []],
  [260, ['nettoquerschnitt']],
])('6.2.3: %i kN on the net area', (N, failed) => {
  const rule = worked((sheet) => checkNetArea(sheet, S235, quantity('N', N, 'kN'), quantity('A', 10, 'cm²')));
  near(rule.published.sigma_net, N);
  near(rule.published.f_ud, 259.2);
  expect(rule.failed).toEqual(failed);
});
