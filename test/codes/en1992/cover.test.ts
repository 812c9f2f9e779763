import { expect, test } from 'vitest';
import { durabilityCover } from '../../../src/codes/en1992/cover.js';
import { worked } from '../../support/rules.js';

test('Table 4.4DE: XD3 needs 40 + 15 mm', () => {
  const rule = worked((sheet) => durabilityCover(sheet, ['XD3']));
  rule.shows({ c_nom: 55 });
  expect(rule.labels).toEqual(['dauerhaftigkeit']);
});
