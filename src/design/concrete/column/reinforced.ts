import { expr } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { GAMMA_G } from '../../../codes/annex/actions.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { governingCases, type Run, trialChecks } from '../../../effects/search.js';
import type { Protocol } from '../../../record/protocol.js';
import { type Bent, bend, isBiaxial, type Lasting, proveAxial, proveBending, proveBiaxial } from './bending.js';
import { type Cage, cageOf, type Layout, type Reinforced } from './cage.js';
import { type Case, caseText, inPlane, worstOf } from './cases.js';
import { proveDetailing } from './detailing.js';
import { interactionChart } from './drawings.js';
import { type Carries, type Fire, proveFire, searchFire, warnBeyondTable } from './fire.js';
import type { Direction } from './member.js';
import type { Cases } from './search.js';
import { proveShear, proveSkewShear } from './shear.js';

export interface Task {
  readonly member: Reinforced;
  readonly cases: Cases;
  readonly lasting: Lasting;
  readonly fire: Fire | undefined;
  /** The search could not decide the exemptions, so none is claimed. */
  readonly strict?: boolean;
}

export function casesOf({ cases, strict }: Task): readonly Case[] {
  return strict ? cases.all.map((item) => ({ ...item, strict })) : cases.all;
}

function bendAll(cage: Cage, lasting: Lasting, item: Case): Bent[] {
  return cage.member.directions.map((direction) => bend(scratch(), cage, lasting, item, direction));
}

/** The severity of axial force and bending: up to 1 they are carried. */
export function strain(cage: Cage, lasting: Lasting, item: Case): number {
  const sheet = scratch();
  if (proveAxial(sheet, cage, item)) {
    const both = bendAll(cage, lasting, item);
    if (both.every((bent) => proveBending(sheet, bent)) && isBiaxial(cage.member, item, both))
      proveBiaxial(sheet, cage, both);
  }
  return worstOf(sheet.checks);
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
  const shares = cage.member.directions.map((direction) =>
    inPlane(item, direction).V.value > 0 ? proveShear(sheet, cage, item, direction) : 0,
  );
  if (isSkew(item)) proveSkewShear(sheet, item, shares);
  return sheet.holds;
}

/** Raised loads count as design loads, so the lasting ones grow with them, less the partial factor. */
export function carriesOf(cage: Cage, lasting: Lasting): Carries {
  return (item, factor) => {
    const share = factor / GAMMA_G.GZT[1];
    return strain(cage, (direction) => ({ N: share * lasting(direction).N, M: share * lasting(direction).M }), item);
  };
}

const utilisation = ({ M_Ed, M_Rd }: Bent): number =>
  M_Rd.value > 0 ? M_Ed.value / M_Rd.value : Number.POSITIVE_INFINITY;

/** Adds the cases that work a cage hardest, and one that fails if there is one. Says whether that could be decided. */
export function searchCases({ member, cases, lasting, fire }: Task, cage: Cage): boolean {
  const carried = (demand: (item: Case) => number) => (item: Case) =>
    proveAxial(scratch(), cage, item) ? demand(item) : 0;
  const checked = (run: Run<Case>) => carried((item) => worstOf(trialChecks((open) => run(open(''), item))));
  for (const direction of member.directions) {
    cases.seek(carried((item) => utilisation(bend(scratch(), cage, lasting, item, direction))));
    cases.seek(carried((item) => inPlane(item, direction).V.value && proveShear(scratch(), cage, item, direction)));
  }
  if (member.directions.length > 1) {
    cases.seek(
      checked((sheet, item) => {
        const both = bendAll(cage, lasting, item);
        if (isBiaxial(member, item, both)) proveBiaxial(sheet, cage, both);
      }),
    );
    cases.seek(checked((sheet, item) => isSkew(item) && skewShear(sheet, cage, item)));
  }
  return [
    cases.refute((item) => strain(cage, lasting, item) > 1),
    cases.refute((item) => !bearsShear(cage, item)),
    !fire || searchFire(member, cage, fire, carriesOf(cage, lasting)),
  ].every(Boolean);
}

/**
 * The outlet carries first-order moments; this eccentricity covers what any combination adds to them. Where the
 * search cannot settle its largest value, it is taken without exemptions.
 */
function reportFootEccentricity(out: Protocol, cage: Cage, task: Task, direction: Direction): void {
  const { cases, lasting, strict = false } = task;
  const bent = (item: Case): Bent => bend(scratch(), cage, lasting, { ...item, strict }, direction);
  const added = (item: Case): number => {
    if (item.N <= 0 || !proveAxial(scratch(), cage, item)) return 0;
    const { M_Ed, M_0 } = bent(item);
    const least = inPlane(item, direction).least?.M ?? M_0.value;
    return Math.max((M_Ed.value - M_0.value) / item.N, (direction.e_min?.value ?? 0) - least / item.N);
  };
  const { best: governing, decided } = cases.largest(added);
  if (!decided && !strict) {
    reportFootEccentricity(out, cage, { ...task, strict: true }, direction);
    return;
  }
  if (added(governing) === 0) return;
  const { M_Ed, M_0, N } = bent(governing);
  const sheet = out.open('fussmoment', direction.place).under('fussmoment', EC2('5.8.8.2'));
  sheet.publish(sheet.let('Delta e', 'cm', expr`(${M_Ed} - ${M_0}) / ${N}`));
  out.warn('Die Gründung muss die angesetzte Einspannung bieten.', ['lagerung']);
}

function proveMoments(out: Protocol, cage: Cage, task: Task, cases: readonly Case[]): void {
  const { member, lasting } = task;
  const results = cases.map((item) => ({ item, both: bendAll(cage, lasting, item) }));
  const shown = member.directions.map((direction, index) => {
    const all = results.map(({ item, both }) => ({ item, ...at(both, index) }));
    const worst = maxBy(all, utilisation);
    const sheet = out.open('biegung', direction.place);
    proveBending(sheet, bend(sheet, cage, lasting, worst.item, direction));
    out.figures[`interaktion-${direction.place.id}`] = () =>
      interactionChart(
        cage,
        direction,
        all.map(({ M_Ed, N }) => [M_Ed.value, N.value]),
        [worst.M_Ed.value, worst.N.value],
      );
    if (direction.support === 'kragend') reportFootEccentricity(out, cage, task, direction);
    return worst.item;
  });
  const skew = results.filter(
    ({ item, both }) => isBiaxial(member, item, both) && both.every(({ M_Rd }) => M_Rd.value > 0),
  );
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

export function proveReinforced(out: Protocol, task: Task, layout: Layout): Cage {
  const { member, lasting, fire } = task;
  const cases = casesOf(task);
  const cage = cageOf(out.open('bewehrung'), member, layout);
  const ends = at(cases, -1).N < 0 && cases.length > 1 ? [at(cases, 0), at(cases, -1)] : [at(cases, 0)];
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
