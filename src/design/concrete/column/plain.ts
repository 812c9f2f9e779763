import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { PLAIN } from '../../../codes/annex/columns.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { type PlainStrengths, plainReduction, plainShearStrength } from '../../../codes/en1992/plain-columns.js';
import { governingCases } from '../../../effects/search.js';
import type { Calculation } from '../../../loads/calculation.js';
import { beginCase, type Case, inPlane, writeEffect } from './cases.js';
import { plainChart } from './drawings.js';
import { type Fire, proveFire } from './fire.js';
import type { Direction, Member } from './member.js';

/** Eq. (12.10). An eccentricity across the plane takes twice its size off the width. Gives e_tot under compression. */
function provePlane(
  sheet: Sheet,
  member: Member,
  strengths: PlainStrengths,
  item: Case,
  direction: Direction,
): number | undefined {
  const { depth, width, e_i, l_0 } = direction;
  const own = inPlane(item, direction);
  beginCase(sheet, item);
  const N = writeEffect(sheet, item, 'N_Ed', item.N);
  const M = writeEffect(sheet, item, 'M_0', own.M);
  if (N.value <= 0) {
    if (N.value < 0 || M.value > 0) sheet.under('gedrueckt', EC2('12.6.1')).check('gedrueckt', N, '≥', 0);
    return undefined;
  }
  const other = member.directions.find((each) => each !== direction);
  const across = other && inPlane(item, other).M.value > 0 && writeEffect(sheet, item, 'M_0,q', inPlane(item, other).M);
  sheet.under('ausmitte', EC2('12.6.2; 12.6.5.2'));
  const e_tot = sheet.let('e_tot', 'cm', expr`${M} / ${N} + ${e_i}`);
  sheet.check('duktilitaet', e_tot, '≤', expr`${PLAIN.eccentricity} * ${depth}`);
  sheet.under('traglast', EC2('12.6.5.2'));
  const b = across ? sheet.let('b_eff', 'cm', expr`max(${width} - 2 * ${across} / ${N}, 0)`) : width;
  const Phi = plainReduction(sheet, e_tot, depth, l_0);
  const N_Rd = sheet.let('N_Rd', 'kN', expr`${Phi} * ${b} * ${depth} * ${strengths.f_cd}`);
  sheet.check('traglast', N, '≤', N_Rd);
  sheet.publish(N, e_tot, Phi, N_Rd);
  if (own.V.value > 0 && N_Rd.value > 0) {
    sheet.under('schub', EC2('12.6.3'));
    const V = writeEffect(sheet, item, 'V_Ed', own.V);
    const sideways = other ? inPlane(item, other).V : undefined;
    const resultant = sideways?.value ? expr`sqrt(${V}^2 + ${writeEffect(sheet, item, 'V_Ed,q', sideways)}^2)` : V;
    const A_cc = sheet.let('A_cc', 'cm²', expr`${b} * min(${depth}, 3 * (${depth} / 2 - ${e_tot}))`);
    const f_cvd = plainShearStrength(sheet, strengths, sheet.let('sigma_cp', 'N/mm²', expr`${N} / ${A_cc}`));
    sheet.check('schub', sheet.let('tau_cp', 'N/mm²', expr`1.5 * ${resultant} / ${A_cc}`), '≤', f_cvd);
  }
  return e_tot.value;
}

export function provePlain(
  out: Calculation,
  member: Member,
  strengths: PlainStrengths,
  cases: readonly Case[],
  fire: Fire | undefined,
): void {
  out.publish(fromBase('N_Ed', at(cases, 0).N.value, 'kN'));
  for (const direction of member.directions) {
    const limit = out.open('schlankheitsgrenze', direction.place).under('schlankheitsgrenze', EC2('12.6.5.1 (5)'));
    limit.rule('schlankheit', direction.lambda, '≤', quantity('lambda_max', PLAIN.slenderness));
    const prove = (sheet: Sheet, item: Case) => provePlane(sheet, member, strengths, item, direction);
    const governing = governingCases(cases, prove);
    const bearing = governingCases(governing, (sheet, item) => {
      const all = scratch();
      prove(all, item);
      sheet.checks.push(...all.checks.filter(({ id }) => id === 'traglast'));
    });
    for (const item of new Set([...bearing, ...governing])) prove(out.open('unbewehrt', direction.place), item);
    out.figures[`interaktion-${direction.place.id}`] = () =>
      plainChart(
        direction,
        strengths,
        cases.map((item) => [item.N.value * (prove(scratch(), item) ?? 0), item.N.value]),
      );
  }
  if (!fire) return;
  proveFire(out.open('brand'), member, undefined, fire, (item) => {
    const sheet = scratch();
    for (const direction of member.directions) provePlane(sheet, member, strengths, item, direction);
    return sheet.checks.every(({ id, holds }) => holds || id === 'schub');
  });
}
