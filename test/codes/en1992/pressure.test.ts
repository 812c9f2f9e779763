import { expect, test } from 'vitest';
import { concretePressure } from '../../../src/codes/en1992/pressure.js';
import { worked } from '../../support/rules.js';

// 0,85 f_ck/1,5; plain 0,70 f_ck/1,5 with at most 35 N/mm².
test.each([
  ['C30/37', true, 17, '3.1.6'],
  ['C45/55', true, 25.5, '3.1.6'],
  ['C30/37', false, 14, '12.3.1'],
  ['C35/45', false, 16.333, '12.3.1'],
  ['C45/55', false, 16.333, '12.3.1'],
])('%s, reinforced %s', (name, reinforced, f_d, festigkeit) => {
  const rule = worked((sheet) => concretePressure(sheet, name, reinforced));
  rule.shows({ f_d });
  expect(rule.clauses).toEqual({ festigkeit });
});
