import { expect, test } from 'vitest';
import { DIAMETERS, MATS } from '../../../src/codes/annex/mats.js';

/** The area in cm²/m follows from diameter and spacing. */
function wires([diameter, spacing]) {
  return { diameter, spacing, area: Number((((Math.PI * diameter ** 2) / 4) * (10 / spacing)).toFixed(2)) };
}

const ROWS = [
  ['R188', [6, 150], [6, 250]],
  ['R257', [7, 150], [6, 250]],
  ['R335', [8, 150], [6, 250]],
  ['R424', [9, 150], [8, 250]],
  ['R524', [10, 150], [8, 250]],
  ['R636', [9, 100], [8, 250]],
  ['Q188', [6, 150], [6, 150]],
  ['Q257', [7, 150], [7, 150]],
  ['Q335', [8, 150], [8, 150]],
  ['Q424', [9, 150], [9, 150]],
  ['Q524', [10, 150], [10, 150]],
  ['Q636', [9, 100], [10, 125]],
];

test.each(ROWS)('%s has its wires, and is named after their area in mm²/m', (name, along, across) => {
  expect(MATS[name]).toMatchObject({ along: wires(along), across: wires(across) });
  expect(Math.round(100 * MATS[name].along.area)).toBe(Number(name.slice(1)));
});

test('all mats but R636 are in stock', () => {
  expect(Object.keys(MATS)).toEqual(ROWS.map(([name]) => name));
  expect(Object.keys(MATS).filter((name) => !MATS[name].stock)).toEqual(['R636']);
});

test('DIN 488-2: the diameters of bars, short of the large ones above 32 mm', () => {
  expect(DIAMETERS.join(' ')).toBe('6 8 10 12 14 16 20 25 28 32');
});
