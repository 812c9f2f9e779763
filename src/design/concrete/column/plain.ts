import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, quantity } from '../../../calc/quantity.js';
import { type Check, type Sheet, scratch } from '../../../calc/sheet.js';
import { PLAIN } from '../../../codes/annex/columns.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { checkPlainBearing, checkPlainShear, type PlainStrengths } from '../../../codes/en1992/plain-columns.js';
import { governingCases, trialChecks } from '../../../effects/search.js';
import type { Point } from '../../../record/figures.js';
import type { Protocol } from '../../../record/protocol.js';
import { beginCase, type Case, inPlane, worstOf, writeForce } from './cases.js';
import { plainChart } from './drawings.js';
import { type Carries, proveFire, reserveOf, searchFire } from './fire.js';
import type { Direction, Member } from './member.js';
import type { Cases } from './search.js';

type Plain = Member & { readonly strengths: PlainStrengths };

/** Gives e_tot under compression. */
function provePlane(sheet: Sheet, member: Plain, item: Case, direction: Direction): number | undefined {
  const { strengths } = member;
  const { depth: h, width, e_i, l_0 } = direction;
  const own = inPlane(item, direction);
  const N = beginCase(sheet, item);
  const M = writeForce(sheet, item, 'M_0', own.M);
  if (N.value <= 0) {
    if (N.value < 0 || M.value > 0) sheet.under('gedrueckt', EC2('12.6.1')).check('gedrueckt', N, '≥', 0);
    return undefined;
  }
  const other = member.directions.find((each) => each !== direction);
  const { M: tilting, V: sideways } = other ? inPlane(item, other) : {};
  const across = tilting?.value ? writeForce(sheet, item, 'M_0,q', tilting) : undefined;
  const { e_tot, b, N_Rd } = checkPlainBearing(sheet, strengths.f_cd, { N, M, across, b: width, h, e_i, l_0 });
  if (own.V.value > 0 && N_Rd.value > 0) {
    sheet.under('schub', EC2('12.6.3'));
    const V = writeForce(sheet, item, 'V_Ed', own.V);
    const resultant = sideways?.value ? expr`sqrt(${V}^2 + ${writeForce(sheet, item, 'V_Ed,q', sideways)}^2)` : V;
    checkPlainShear(sheet, strengths, { N, b, h, e_tot }, resultant);
  }
  return e_tot.value;
}

/** Says whether the search could decide every check. */
export function provePlain(out: Protocol, member: Plain, found: Cases, fire: Cases | undefined): boolean {
  const checksOf = (item: Case, among = member.directions): Check[] =>
    trialChecks((open) => {
      for (const direction of among) provePlane(open(''), member, item, direction);
    });
  for (const direction of member.directions)
    for (const id of ['duktilitaet', 'traglast', 'schub'])
      found.seek((item) => worstOf(checksOf(item, [direction]).filter((check) => check.id === id)));
  const decided = found.refute((item) => worstOf(checksOf(item)) > 1);
  const cases = found.all;
  out.publish(fromBase('N_Ed', at(cases, 0).N, 'kN'));
  for (const direction of member.directions) {
    const limit = out.open('schlankheitsgrenze', direction.place).under('schlankheitsgrenze', EC2('12.6.5.1 (5)'));
    limit.rule('schlankheit', direction.lambda, '≤', quantity('lambda_max', PLAIN.slenderness));
    const prove = (sheet: Sheet, item: Case) => provePlane(sheet, member, item, direction);
    const governing = governingCases(cases, prove);
    const bearing = governingCases(governing, (sheet, item) =>
      sheet.checks.push(...checksOf(item, [direction]).filter(({ id }) => id === 'traglast')),
    );
    for (const item of new Set([...bearing, ...governing])) prove(out.open('unbewehrt', direction.place), item);
    const point = (item: Case): Point => [item.N * (prove(scratch(), item) ?? 0), item.N];
    out.figures[`interaktion-${direction.place.id}`] = () => plainChart(direction, member.strengths, cases.map(point));
  }
  if (!fire) return decided;
  const carries: Carries = (item) => worstOf(checksOf(item).filter(({ id }) => id !== 'schub'));
  const inFire = searchFire(member, undefined, fire, carries);
  proveFire(out.open('brand'), member, undefined, reserveOf(fire.all, carries));
  return decided && inFire;
}
