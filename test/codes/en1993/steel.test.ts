import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { steelOf, steelWeight } from '../../../src/codes/en1993/steel.js';
import { near, worked } from '../../support/rules.js';
import { resized, section, steel } from '../../support/steel.js';

const run = (given, grade = 'S235') => worked((sheet) => steelOf(sheet, given, grade));

test('a rolled section prints the values of the makers’ tables', () => {
  const found = run(section('IPE 300'));
  const values = {
    A: 53.81,
    I_y: 8356,
    I_z: 603.8,
    'W_el,y': 557.1,
    'W_el,z': 80.5,
    'W_pl,y': 628.4,
    'W_pl,z': 125.2,
    I_t: 20.12,
    I_w: 125_900,
    f_y: 235,
  };
  found.shows({ h: 300, b: 150, t_w: 7.1, t_f: 10.7, r: 15, ...values });
  found.shows({ E: 210_000, G: 81_000, gamma_M0: 1, gamma_M1: 1.1 }, 0);
  expect(Object.keys(found.published)).toEqual(Object.keys(values));
  expect(found.clauses).toStrictEqual({ masse: undefined, werte: undefined, stahl: 'Tab. 3.1, 3.2.6, 6.1' });
});

// W_el from the makers' tables.
test.each([
  ['RRO 200x100x8', 'box', 100, { h: 200, b: 100, t: 8, d: undefined, 'W_el,y': 223, 'W_el,z': 148 }],
  ['RO 114.3x5', 'tube', 114.3, { d: 114.3, t: 5, h: undefined, b: undefined, 'W_el,y': 45, 'W_el,z': 45 }],
])('%s has one wall, no fillet and no warping', (name, kind, b, shown) => {
  const { result, shows } = run(section(name));
  shows({ ...shown, t_w: undefined, t_f: undefined, r: undefined, I_w: undefined }, 3e-3);
  expect([result.kind, result.r.value, result.I_w.value]).toEqual([kind, 0, 0]);
  near(result.b.amount, b);
  near(result.t_f.amount, shown.t);
});

// Table 3.1, and ε as under table 5.2.
test.each([
  ['S235', 40, 235, 1],
  ['S275', 40, 275, 0.9244],
  ['S355', 40, 355, 0.8136],
  ['S235', 40.1, 215, 1.0455],
  ['S355', 40.1, 335, 0.8376],
  ['S355', 80, 335, 0.8376],
])('%s with a flange of %d mm has f_y = %d', (grade, tf, f_y, eps) => {
  run(resized('HEM 400', { tf }), grade).shows({ f_y, eps }, 1e-4);
});

test('an IPE 300 weighs 78.5 kN/m³ · 53.81 cm² per metre', () => {
  const weight = (l?) => worked((sheet) => steelWeight(sheet, steel('IPE 300'), l));
  near(weight().published.g_0, 0.4224);
  near(weight(quantity('l', 5, 'm')).published.G_0, 2.112);
  expect(weight().clauses).toEqual({ eigengewicht: 'Tab. A.4' });
  expect(weight().operands('g_0').gamma).toBe(78.5);
});
