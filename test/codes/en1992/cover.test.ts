import { describe, expect, test } from 'vitest';
import { durabilityCover, layingCover } from '../../../src/codes/en1992/cover.js';
import { mm } from '../../support/concrete-rules.js';
import { worked } from '../../support/rules.js';

describe('table 4.4DE: c_nom = c_min,dur + Δc_dev', () => {
  test.each([
    ['X0', 10, 10],
    ['XC1', 10, 10],
    ['XC2', 20, 15],
    ['XC3', 20, 15],
    ['XC4', 25, 15],
    ['XD1', 40, 15],
    ['XD2', 40, 15],
    ['XD3', 40, 15],
    ['XS1', 40, 15],
    ['XS2', 40, 15],
    ['XS3', 40, 15],
    ['XC1 XC4 XC2', 25, 15],
    ['XC3 XC1', 20, 15],
    ['XC4 XD1', 40, 15],
    ['XF1 XC1 XA1', 10, 10],
  ])('%s: %i + %i mm', (classes, least, allowance) => {
    const rule = worked((sheet) => durabilityCover(sheet, classes.split(' ')));
    rule.shows({ c_nom: least + allowance });
    expect(rule.operands('c_nom')).toEqual({ 'c_min,dur': least, 'Delta c_dev': allowance });
    expect(rule.clauses).toEqual({ dauerhaftigkeit: '4.4.1; Tab. 4.4DE' });
  });
});

test.each([
  ['durability', 20, 8, undefined, 20],
  ['the bar, 12 + 10', 20, 12, undefined, 22],
  ['durability, with links', 35, 25, 8, 35],
  ['the link, 12 + 10', 20, 16, 12, 22],
  ['the bar behind the link, 28 + 10 − 8', 20, 28, 8, 30],
])('4.4.1.2 (3): the laying cover follows %s', (_, c_nom, bar, link, c_v) => {
  worked((sheet) => sheet.let('c_v', 'mm', layingCover(mm(c_nom), mm(bar), mm(link)))).shows({ c_v });
});
