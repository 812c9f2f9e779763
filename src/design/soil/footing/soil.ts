import { expr, type Operand, productOf, total } from '../../../calc/expression.js';
import { at, groupBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { BS_P } from '../../../codes/annex/soil.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { factorOf } from '../../../codes/en1990/combinations.js';
import {
  type Base,
  checkBearing,
  checkFirstKern,
  checkInclination,
  checkOverturning,
  checkSecondKern,
  checkSliding,
  eccentricity,
  inclinedResistance,
  liesWithin,
} from '../../../codes/en1997/stability.js';
import type { NodeForces } from '../../../effects/node.js';
import { governingCases } from '../../../effects/search.js';
import { beginCombination } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import { characteristic, type Footing, horizontal, indexed, sumOf, tipping, vertical, writeSum } from './model.js';

/** One proof under one set of loads. */
export interface SoilCase {
  readonly topic: string;
  prove(sheet: Sheet, footing: Footing): void;
}

function resultant(sheet: Sheet, footing: Footing, set: NodeForces): { V: Quantity; base: Base } {
  const V = writeSum(sheet, set, ['V', 'k'], footing.force, vertical(footing));
  const base = footing.sides.map((side) => {
    const [effect, symbol] = [tipping(footing, side), `e${side.suffix}`];
    if (sumOf(set, effect) === 0) return { b: side.b, e: fromBase(symbol, 0, 'm') };
    const M = writeSum(sheet, set, [`M${side.suffix}`, 'k'], footing.moment, effect);
    return { b: side.b, e: eccentricity(sheet, M, V, symbol) };
  });
  return { V, base: base as unknown as Base };
}

/** Where nothing presses on the soil there is no eccentricity; the proof against overturning then fails. */
function presses(footing: Footing, set: NodeForces): boolean {
  return sumOf(set, vertical(footing)) > 0;
}

function thrust(sheet: Sheet, footing: Footing, set: NodeForces, index: string): Quantity | undefined {
  const [one, other] = footing.sides
    .filter((side) => sumOf(set, horizontal(side)) !== 0)
    .map((side) => writeSum(sheet, set, [`H${side.suffix}`, index], footing.force, horizontal(side)));
  if (!one || (!other && one.value > 0)) return one;
  return sheet.let(`H_res,${index}`, footing.force, other ? expr`sqrt(${one}^2 + ${other}^2)` : expr`abs(${one})`);
}

function actsLengthwise(footing: Footing, set: NodeForces, base: Base): boolean {
  if (footing.strip) return false;
  const [x = 0, y = 0] = base.map(({ b, e }) => b.value - 2 * e.value);
  const across = x >= 2 * y ? 1 : y >= 2 * x ? 0 : undefined;
  return across !== undefined && sumOf(set, horizontal(at(footing.sides, across))) === 0;
}

function bearing(sheet: Sheet, footing: Footing, set: NodeForces, plain: NodeForces): void {
  if (!presses(footing, plain)) return;
  const { sohlwiderstand, neigungsabminderung = true } = footing.input;
  beginCombination(sheet, set);
  const V_d = writeSum(sheet, set, ['V', 'Ed'], footing.force, vertical(footing));
  sheet.under('charakteristisch');
  const { V, base } = resultant(sheet, footing, plain);
  // Outside the base it is outside the second kern too.
  if (!liesWithin(base)) return;
  const H = neigungsabminderung ? thrust(sheet, footing, plain, 'k') : undefined;
  const slope = H && sheet.let('tan delta_E', '', H.value < V.value ? expr`${H} / ${V}` : expr`min(${H} / ${V}, 1)`);
  const resistance = slope
    ? inclinedResistance(sheet, sohlwiderstand, slope, actsLengthwise(footing, plain, base))
    : sohlwiderstand;
  sheet.publish(V_d, checkBearing(sheet, base, V_d, resistance), resistance.named('sigma_R,d'));
}

function inclination(sheet: Sheet, footing: Footing, plain: NodeForces): void {
  if (!presses(footing, plain)) return;
  beginCombination(sheet, plain);
  const V = writeSum(sheet, plain, ['V', 'k'], footing.force, vertical(footing));
  const H = thrust(sheet, footing, plain, 'k');
  if (H) sheet.publish(checkInclination(sheet, H, V));
}

function kern(sheet: Sheet, footing: Footing, plain: NodeForces, check: typeof checkFirstKern): void {
  if (!presses(footing, plain)) return;
  beginCombination(sheet, plain);
  const { base } = resultant(sheet, footing, plain);
  const off = base.filter(({ e }) => e.value > 0);
  check(sheet, off.length > 0 ? (off as unknown as Base) : [base[0]]);
  if (check === checkSecondKern) sheet.publish(...base.map(({ e }) => e));
}

function sliding(sheet: Sheet, footing: Footing, set: NodeForces, plain: NodeForces, phi: Quantity): void {
  beginCombination(sheet, set);
  const H = thrust(sheet, footing, set, 'Ed');
  if (!H) return;
  sheet.under('charakteristisch');
  const V = writeSum(sheet, plain, ['V', 'k'], footing.force, vertical(footing));
  sheet.publish(H.named('H_Ed'), checkSliding(sheet, H, V, phi));
}

/** Force and moment of a permanent action are factored apart; a variable action counts only where it tips. */
function overturning(sheet: Sheet, footing: Footing, plain: NodeForces, axis: number, sign: number): void {
  const side = at(footing.sides, axis);
  const { gamma_G_dst, gamma_G_stb, gamma_Q } = BS_P.EQU;
  const [tips, holds]: [Operand[], Operand[]] = [[], []];
  for (const { load, factors } of plain.shares) {
    const [M, V] = [sign * tipping(footing, side)(load), vertical(footing)(load)];
    const named = (letter: string, value: number, unit: string): Quantity =>
      fromBase(`${indexed(letter, 'k')}:${load.action.name}`, value, unit);
    const moment = (value: number): Quantity => named(`M${side.suffix}`, value, footing.moment);
    const lever = expr`${named('V', V, footing.force)} * ${side.b} / 2`;
    if (isPermanent(load.action)) {
      if (M > 0) tips.push(expr`${gamma_G_dst} * ${moment(M)}`);
      if (V < 0) tips.push(expr`${gamma_G_dst} * abs(${lever})`);
      if (V > 0) holds.push(expr`${gamma_G_stb} * ${lever}`);
      if (M < 0) holds.push(expr`${gamma_G_stb} * ${moment(-M)}`);
    } else if (M > lever.value)
      tips.push(productOf([gamma_Q, ...factors, V ? expr`${moment(M)} - ${lever}` : moment(M)]));
  }
  if (tips.length === 0) return;
  sheet.facts.kante = `${sign > 0 ? '+' : '−'}${side.axis}`;
  const M_dst = sheet.under('kante').let('M_dst', footing.moment, total(tips));
  const M_stb = sheet.let('M_stb', footing.moment, total(holds));
  checkOverturning(sheet, M_dst, M_stb);
  sheet.publish(M_dst, M_stb);
}

/** Every proof of the soil that the design combinations `sets` call for. */
export function soilCases(sets: readonly NodeForces[], axes: number, phi: Quantity | undefined): SoilCase[] {
  const cases: SoilCase[] = [];
  const add = (topic: string, prove: SoilCase['prove']): unknown => cases.push({ topic, prove });
  const pairs = sets.map((set) => ({ set, plain: characteristic(set) }));
  const key = ({ plain }: { plain: NodeForces }): string =>
    plain.shares.map(({ load, factors }) => `${load.action.name} ${load.part} ${factorOf(factors)}`).join();
  for (const same of groupBy(pairs, key).values()) {
    const { plain } = at(same, 0);
    const pushed = plain.shares.some(({ load }) => load.values.H_x !== 0 || load.values.H_y !== 0);
    for (const { set } of same) {
      add('sohldruck', (sheet, footing) => bearing(sheet, footing, set, plain));
      if (phi && pushed) add('gleiten', (sheet, footing) => sliding(sheet, footing, set, plain, phi));
    }
    if (pushed) add('neigung', (sheet, footing) => inclination(sheet, footing, plain));
    if (plain.shares.every(({ load }) => isPermanent(load.action)))
      add('kern_1', (sheet, footing) => kern(sheet, footing, plain, checkFirstKern));
    add('kern_2', (sheet, footing) => kern(sheet, footing, plain, checkSecondKern));
    for (let axis = 0; axis < axes; axis += 1)
      for (const sign of [1, -1]) add('kippen', (sheet, footing) => overturning(sheet, footing, plain, axis, sign));
  }
  return cases;
}

/** A test for searches. It tries first the case that failed last. */
export function soilTest(cases: readonly SoilCase[]): (footing: Footing) => boolean {
  let last: SoilCase | undefined;
  return (footing) => {
    const fails = (item: SoilCase): boolean => {
      const sheet = scratch();
      item.prove(sheet, footing);
      return !sheet.holds;
    };
    if (last && fails(last)) return false;
    const failing = cases.find(fails);
    last = failing ?? last;
    return !failing;
  };
}

export function proveSoil(out: Calculation, footing: Footing, cases: readonly SoilCase[]): void {
  for (const [topic, same] of groupBy(cases, (item) => item.topic)) {
    const governing = at(
      governingCases(same, (sheet, item) => item.prove(sheet, footing)),
      0,
    );
    const trial = scratch();
    governing.prove(trial, footing);
    const idle = topic.startsWith('kern') && trial.checks.every(({ eta }) => eta === 0);
    if (trial.checks.length > 0 && !idle) governing.prove(out.open(topic), footing);
  }
}
