import { expect, test } from 'vitest';
import * as editions from '../../../src/codes/annex/editions.js';

const CITED = [
  ['EC0', 'DIN EN 1990'],
  ['EC1', 'DIN EN 1991-1-1'],
  ['EC1_SNOW', 'DIN EN 1991-1-3'],
  ['EC1_WIND', 'DIN EN 1991-1-4'],
  ['EC2', 'DIN EN 1992-1-1'],
  ['EC2_FIRE', 'DIN EN 1992-1-2'],
  ['EC3', 'DIN EN 1993-1-1'],
  ['EC5', 'DIN EN 1995-1-1'],
  ['EC6', 'DIN EN 1996-3'],
  ['EC6_GENERAL', 'DIN EN 1996-1-1'],
  ['EC7', 'DIN EN 1997-1'],
  ['DIN_1054', 'DIN 1054'],
  ['DIN_4085', 'DIN 4085'],
];
const { EDITIONS, ...citers } = editions;

test.each(CITED)('%s cites a dated edition of %s, a Eurocode with its annex', (name, number) => {
  const { standard, section } = citers[name]('6.1');
  const { edition, annex } = EDITIONS[standard];
  expect(section).toBe('6.1');
  expect(edition).toMatch(new RegExp(`^${number}:20\\d\\d-\\d\\d`));
  expect(/^NA:20\d\d-\d\d/.test(annex)).toBe(number.startsWith('DIN EN'));
});

test('every standard that can be cited has an edition, and no other', () => {
  const standards = Object.values(citers).map((cite) => cite('').standard);
  expect(standards.sort()).toEqual(Object.keys(EDITIONS).sort());
});
