import { expr } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { GAMMA_G } from '../../../codes/annex/actions.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { governingCases } from '../../../effects/search.js';
import type { Calculation } from '../../../loads/calculation.js';
import { type Bent, bend, isBiaxial, type Lasting, proveAxial, proveBending, proveBiaxial } from './bending.js';
import { type Cage, cageOf, type Layout, type Reinforced } from './cage.js';
import { type Case, caseText, inPlane } from './cases.js';
import { proveDetailing } from './detailing.js';
import { interactionChart } from './drawings.js';
import { type Carries, type Fire, proveFire, warnBeyondTable } from './fire.js';
import { proveShear, proveSkewShear } from './shear.js';

export interface Task {
  readonly member: Reinforced;
  /** By falling axial force. */
  readonly cases: readonly Case[];
  readonly lasting: Lasting;
  readonly fire: Fire | undefined;
}

function bendAll(cage: Cage, lasting: Lasting, item: Case): Bent[] {
  return cage.member.directions.map((direction) => bend(scratch(), cage, lasting, item, direction));
}

export function bears(cage: Cage, lasting: Lasting, item: Case): boolean {
  const sheet = scratch();
  if (!proveAxial(sheet, cage, item)) return false;
  const both = bendAll(cage, lasting, item);
  return (
    both.every((bent) => proveBending(sheet, bent)) &&
    (!isBiaxial(cage.member, both) || proveBiaxial(sheet, cage, both))
  );
}

function isSkew({ planes }: Case): boolean {
  return Boolean(planes.x?.V.value && planes.y?.V.value);
}

function skewShear(sheet: Sheet, cage: Cage, item: Case): void {
  proveSkewShear(
    sheet,
    item,
    cage.member.directions.map((direction) => proveShear(scratch(), cage, item, direction)),
  );
}

export function bearsShear(cage: Cage, item: Case): boolean {
  const sheet = scratch();
  for (const direction of cage.member.directions)
    if (inPlane(item, direction).V.value > 0) proveShear(sheet, cage, item, direction);
  if (isSkew(item)) skewShear(sheet, cage, item);
  return sheet.holds;
}

/** Raised loads count as design loads, so the lasting ones grow with them, less the partial factor. */
export function carriesOf(cage: Cage, lasting: Lasting): Carries {
  return (item, factor) => {
    const share = factor / GAMMA_G.GZT[1];
    return bears(cage, (direction) => ({ N: share * lasting(direction).N, M: share * lasting(direction).M }), item);
  };
}

/** The outlet carries first-order moments; this eccentricity covers what any combination adds to them. */
function reportFootEccentricity(out: Calculation, all: readonly Bent[]): void {
  const pressed = all.filter(({ N }) => N.value > 0);
  if (pressed.length === 0) return;
  const { direction, M_Ed, M_0, N } = maxBy(pressed, (bent) => (bent.M_Ed.value - bent.M_0.value) / bent.N.value);
  const sheet = out.open('fussmoment', direction.place).under('fussmoment', EC2('5.8.8.2'));
  sheet.publish(sheet.let('Delta e', 'cm', expr`(${M_Ed} - ${M_0}) / ${N}`));
  out.warn('Die Gründung muss die angesetzte Einspannung bieten.', ['lagerung']);
}

function proveMoments(out: Calculation, cage: Cage, { member, lasting }: Task, cases: readonly Case[]): void {
  const results = cases.map((item) => ({ item, both: bendAll(cage, lasting, item) }));
  const shown = member.directions.map((direction, index) => {
    const all = results.map(({ item, both }) => ({ item, ...at(both, index) }));
    const worst = maxBy(all, ({ M_Ed, M_Rd }) => (M_Rd.value > 0 ? M_Ed.value / M_Rd.value : Number.POSITIVE_INFINITY));
    const sheet = out.open('biegung', direction.place);
    proveBending(sheet, bend(sheet, cage, lasting, worst.item, direction));
    out.figures[`interaktion-${direction.place.id}`] = () =>
      interactionChart(
        cage,
        direction,
        all.map(({ M_Ed, N }) => [M_Ed.value, N.value]),
        [worst.M_Ed.value, worst.N.value],
      );
    if (direction.support === 'kragend') reportFootEccentricity(out, all);
    return worst.item;
  });
  const skew = results.filter(({ both }) => isBiaxial(member, both) && both.every(({ M_Rd }) => M_Rd.value > 0));
  out.view.getrennt = member.directions.length > 1 && skew.length === 0;
  for (const { item, both } of governingCases(skew, (sheet, each) => proveBiaxial(sheet, cage, each.both))) {
    for (const [index, direction] of member.directions.entries()) {
      if (shown[index] !== item) bend(out.open('schief_anteil', direction.place), cage, lasting, item, direction);
    }
    const sheet = out.open('schief');
    sheet.facts.kombination = caseText(item);
    proveBiaxial(sheet, cage, both);
  }
}

export function proveReinforced(out: Calculation, task: Task, layout: Layout): Cage {
  const { member, cases, lasting, fire } = task;
  const cage = cageOf(out.open('bewehrung'), member, layout);
  const ends = at(cases, -1).N.value < 0 && cases.length > 1 ? [at(cases, 0), at(cases, -1)] : [at(cases, 0)];
  for (const item of ends) proveAxial(out.open('laengskraft'), cage, item);
  const carried = cases.filter((item) => proveAxial(scratch(), cage, item));
  out.view.ueberlastet = carried.length < cases.length;
  if (carried.length > 0) proveMoments(out, cage, task, carried);
  for (const direction of member.directions) {
    const prove = (sheet: Sheet, item: Case): number => proveShear(sheet, cage, item, direction);
    const sheared = carried.filter((item) => inPlane(item, direction).V.value > 0);
    if (sheared.length === 0) continue;
    const worst = maxBy(sheared, (item) => prove(scratch(), item));
    const failing = governingCases(sheared, prove).filter((item) => !bearsShear(cage, item));
    for (const item of new Set([worst, ...failing])) prove(out.open('querkraft', direction.place), item);
  }
  for (const item of governingCases(carried.filter(isSkew), (sheet, each) => skewShear(sheet, cage, each))) {
    skewShear(out.open('querkraft_schief'), cage, item);
  }
  if (fire) {
    proveFire(out.open('brand'), member, cage, fire, carriesOf(cage, lasting));
    warnBeyondTable(out, member, fire);
  }
  proveDetailing(out.open('konstruktion'), cage, cases);
  return cage;
}
