import { expr, productOf, total } from '../../../calc/expression.js';
import { sum, unique } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { DIN_1054 } from '../../../codes/annex/editions.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { type Combination, combinations, factorOf, type Term } from '../../../codes/en1990/combinations.js';
import {
  checkBearing,
  checkFirstKern,
  checkInclination,
  checkOverturning,
  checkSecondKern,
  checkSliding,
  eccentricity,
  inclinedResistance,
  liesWithin,
  type Side,
} from '../../../codes/en1997/stability.js';
import { governingCases } from '../../../effects/search.js';
import { beginCombination, symbolIn, writeSum } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import { combineWallLoads, tippingMoment, type WallForces, type WallLoad } from './loads.js';
import type { Wall } from './wall.js';

/** The same loads without their partial factors, which come first in each chain. */
function characteristic(set: WallForces): WallForces {
  const shares = set.shares.map(({ load, factors }) => ({ load, factors: factors.slice(1) }));
  const add = (key: 'F' | 'H_x' | 'M_x'): number =>
    sum(shares.map(({ load, factors }) => factorOf(factors) * load.values[key]));
  return { ...set, situation: 'rare', shares, F: add('F'), H_x: add('H_x'), M_x: add('M_x') };
}

export function isPermanentOnly({ shares }: WallForces): boolean {
  return shares.every(({ load }) => isPermanent(load.action));
}

function begin(sheet: Sheet, set: WallForces, id?: string): void {
  beginCombination(sheet, set, id);
  sheet.facts.sporn = set.toeCovered ? ', mit Boden über dem Sporn' : '';
}

function vertical(sheet: Sheet, set: WallForces): Quantity {
  return writeSum(sheet, set, symbolIn(set.situation, 'V'), 'kN/m', 'F');
}

function horizontal(sheet: Sheet, set: WallForces): Quantity {
  return writeSum(sheet, set, symbolIn(set.situation, 'H'), 'kN/m', 'H_x');
}

function resultant(sheet: Sheet, { b }: Wall, set: WallForces): { V: Quantity; side: Side } {
  begin(sheet, set);
  const V = vertical(sheet, set);
  const M = writeSum(sheet, set, symbolIn(set.situation, 'M'), 'kNm/m', 'M_x');
  return { V, side: { b, e: eccentricity(sheet, M, V) } };
}

function proveInclination(sheet: Sheet, { input }: Wall, set: WallForces): void {
  begin(sheet, set);
  const [V, H] = [vertical(sheet, set), horizontal(sheet, set)];
  if (!input.lastneigung) sheet.publish(checkInclination(sheet, H, V));
  else
    sheet.check(
      'lastneigung',
      sheet.under('neigung').let('tan delta_E', '', expr`${H} / ${V}`),
      '≤',
      input.lastneigung,
    );
}

function proveBearing(sheet: Sheet, wall: Wall, set: WallForces): void {
  const { sohlwiderstand, lastneigung } = wall.input;
  const plain = characteristic(set);
  const { V, side } = resultant(sheet, wall, plain);
  if (!liesWithin([side])) {
    sheet.under('ausserhalb', DIN_1054('A 6.10.1')).check('sohldruck', side.e, '≤', expr`${side.b} / 3`);
    return;
  }
  const slope = lastneigung ? undefined : sheet.let('tan delta_E', '', expr`${horizontal(sheet, plain)} / ${V}`);
  const resistance = slope ? inclinedResistance(sheet, sohlwiderstand, slope) : sohlwiderstand;
  begin(sheet, set, 'bemessung');
  sheet.publish(checkBearing(sheet, [side], vertical(sheet, set), resistance));
}

function proveSliding(sheet: Sheet, { input }: Wall, set: WallForces): void {
  const plain = characteristic(set);
  begin(sheet, plain);
  const V = vertical(sheet, plain);
  begin(sheet, set, 'bemessung');
  const H = horizontal(sheet, set);
  sheet.publish(H, checkSliding(sheet, H, V, input.reibungswinkel));
}

/** Each load has the factor that is worse for it; the soil on the toe does not help. */
function proveOverturning(sheet: Sheet, wall: Wall, loads: readonly WallLoad[], combination: Combination): void {
  const terms = (sign: number) =>
    loads.flatMap((load, index) => {
      const factors = (combination.get(load.action) as Term)[sign > 0 ? 'loading' : 'relieving'];
      const moment = sign * tippingMoment(wall, load);
      if (moment <= 0 || load.removable || factorOf(factors) === 0) return [];
      return [productOf([...factors, fromBase(`M_K:${index + 1}`, moment, 'kNm/m')])];
    });
  sheet.under('momente', DIN_1054('Tab. A 2.1'));
  const M_dst = sheet.let('M_dst,d', 'kNm/m', total(terms(1)));
  const M_stb = sheet.let('M_stb,d', 'kNm/m', total(terms(-1)));
  checkOverturning(sheet, M_dst, M_stb);
  sheet.publish(M_dst, M_stb);
}

/** The outer stability under active pressure, without the soil's resistance in front. */
export function proveStability(out: Calculation, wall: Wall, loads: readonly WallLoad[]): void {
  function prove<Case>(topic: string, cases: readonly Case[], run: (sheet: Sheet, item: Case) => void): void {
    for (const item of governingCases(cases, run)) run(out.open(topic), item);
  }
  const [rare, design] = [combineWallLoads(loads, 'rare'), combineWallLoads(loads, 'GZT')];
  const equilibrium = combinations(unique(loads.map(({ action }) => action)), 'EQU');
  prove('kippen', equilibrium, (sheet, combination) => proveOverturning(sheet, wall, loads, combination));
  prove('gleiten', design, (sheet, set) => proveSliding(sheet, wall, set));
  prove('neigung', rare, (sheet, set) => proveInclination(sheet, wall, set));
  // The given resistance says nothing about a load that is steeper than it allows.
  const covered = out.checks.every(({ check }) => check.id !== 'lastneigung' || check.holds);
  out.view.ohneSohldruck = !covered;
  if (covered) prove('sohldruck', design, (sheet, set) => proveBearing(sheet, wall, set));
  for (const [topic, sets, check, symbol] of [
    ['kern_1', rare.filter(isPermanentOnly), checkFirstKern, 'e_G'],
    ['kern_2', rare, checkSecondKern, 'e_max'],
  ] as const) {
    prove(topic, sets, (sheet, set) => {
      const { side } = resultant(sheet, wall, set);
      check(sheet, [side]);
      sheet.publish(side.e.named(symbol));
    });
  }
}
