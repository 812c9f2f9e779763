import { expect, test } from 'vitest';
import { parseDesignation } from '../../../src/design/steel/schema.js';

test.each([
  ['IPE 200', false, 'IPE 200'],
  ['HE 200 A', false, 'HEA 200'],
  ['IPB 400', false, 'HEB 400'],
  ['HEM 300', false, 'HEM 300'],
  ['QRO 100x5', false, 'QRO 100x5'],
  ['SHS 100×100×5', true, 'QRO 100x5'],
  ['RRO 200x100x8', false, 'RRO 200x100x8'],
  ['RO 114,3x5', false, 'RO 114,3x5'],
])('%s, cold-formed: %s, is read as %s', (typed, cold, name) => {
  expect(parseDesignation(typed).section(cold)).toMatchObject({ name, cold });
});
