import { expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { halfRestrained, sharedMoment } from '../../../src/systems/plate/analysis.js';
import { pure } from '../../support/concrete-rules.js';
import { worked } from '../../support/rules.js';

const moment = (amount) => quantity('given', amount, 'kNm/m');

test('Pieper/Martens: half restraint is the mean of pinned and fixed', () => {
  worked((sheet) => halfRestrained(sheet, 'm_f', moment(20), moment(12))).shows({ m_f: 16 });
});

test.each([
  ['the mean', 40, 24, 1, 32],
  ['at least ¾ of the larger', 40, 16, 1, 30],
  ['whichever is the larger', 16, 40, 5, 30],
  ['the larger, where the spans differ more than fivefold', 16, 40, 5.1, 40],
])('Pieper/Martens: a shared edge takes %s', (_, one, other, ratio, m_s) => {
  const rule = worked((sheet) => sharedMoment(sheet, moment(one), moment(other), pure(ratio)));
  rule.shows({ m_s });
  expect(rule.comparisons).toMatchObject([{ relation: '≤', right: 5, holds: ratio <= 5 }]);
});
