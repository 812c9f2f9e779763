import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { COLUMN_FIRE } from '../../../codes/annex/columns.js';
import { EC2_FIRE } from '../../../codes/annex/editions.js';
import type { FireClass } from '../../../codes/annex/fire.js';
import { columnEndurance, wallInFire } from '../../../codes/en1992/column-fire.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Cage } from './cage.js';
import { beginCase, type Case, inPlane, scaled, writeEffect } from './cases.js';
import type { Member } from './member.js';

export interface Fire {
  readonly rating: FireClass;
  /** The frequent combinations, which are never below those of the fire situation. */
  readonly cases: readonly Case[];
  readonly beta?: Quantity | undefined;
  readonly sides?: number | undefined;
}

/** Whether a case, which is a real one times `factor`, is carried at normal temperature. */
export type Carries = (item: Case, factor: number) => boolean;

/** μ_fi counts as no less than the inverse of this. */
const MOST_RESERVE = 20;

export function requireFireRange({ shape, l, directions }: Member, { cases }: Fire): void {
  const refuse = (cause: string): never => {
    throw new Refusal(
      `Das Tabellenverfahren für den Brandfall gilt nur ${cause}.`,
      'Den Querschnitt ändern oder den Brandfall gesondert nachweisen.',
      ['feuerwiderstand'],
    );
  };
  if (cases.some(({ N }) => N.value <= 0)) refuse('für gedrückte Bauteile');
  if (shape === 'wall') {
    if (l.value > 40 * at(directions, 0).depth.value) refuse('bis zu einer Wandhöhe von 40 h');
    return;
  }
  if (l.value > COLUMN_FIRE[shape] || directions.some(({ l_0 }) => l_0.value > 6))
    refuse(`bis ${COLUMN_FIRE[shape]} m Stützenhöhe und 6 m Knicklänge`);
  const eccentric = (item: Case): boolean =>
    directions.some(
      (direction) => inPlane(item, direction).M.value > COLUMN_FIRE.eccentricity * direction.depth.value * item.N.value,
    );
  if (cases.some(eccentric)) refuse('bis zur Ausmitte 0,4 h');
}

/** The annex's table ends at half the greatest height. Whether the equation may go on, as in the EN, is unconfirmed. */
export function warnBeyondTable(out: Calculation, { shape, l, directions }: Member, { beta }: Fire): void {
  const l_0 = beta ? beta.value * l.value : Math.max(...directions.map((each) => each.l_0.value));
  if (shape === 'wall' || atMost(l_0, COLUMN_FIRE[shape] / 2)) return;
  out.warn(
    `Die Knicklänge im Brandfall liegt über ${fromBase('', COLUMN_FIRE[shape] / 2, 'm')}, wo Tabelle 5.2a endet. Ob Gl. (5.7) hier gilt, ist am Nationalen Anhang zu prüfen.`,
    ['feuerwiderstand'],
  );
}

/** Eq. (5.6): N_Rd is found by raising the loads at constant eccentricity. */
function loadLevel(sheet: Sheet, { cases }: Fire, carries: Carries): Quantity {
  let [governing, factor] = [at(cases, 0), MOST_RESERVE];
  for (const item of cases) {
    if (carries(scaled(item, factor), factor)) continue;
    let [low, high] = [1 / MOST_RESERVE, factor];
    while (high > 1.0005 * low) {
      const middle = Math.sqrt(low * high);
      if (carries(scaled(item, middle), middle)) low = middle;
      else high = middle;
    }
    [governing, factor] = [item, low];
  }
  beginCase(sheet, governing);
  const N = writeEffect(sheet, governing, 'N_Ed,fi', governing.N);
  sheet.under('lastniveau', EC2_FIRE('Gl. (5.6)'));
  const mu = sheet.let('mu_fi', '', expr`${N} / ${sheet.state(fromBase('N_Rd', factor * N.value, 'kN'))}`);
  sheet.rule('brand_lastniveau', mu, '≤', COLUMN_FIRE.load);
  sheet.publish(mu);
  return mu;
}

/** A plain wall has no cage. */
export function proveFire(sheet: Sheet, member: Member, cage: Cage | undefined, fire: Fire, carries: Carries): boolean {
  const { rating, sides = 2 } = fire;
  const { depth, width } = at(member.directions, 0);
  const mu = loadLevel(sheet, fire, carries);
  Object.assign(sheet.facts, { klasse: rating, seiten: sides === 1 ? 'einseitig' : 'zweiseitig' });
  if (member.shape === 'wall' || !cage) {
    const demand = wallInFire(sheet, rating, mu, sides);
    sheet.check('brand_abmessung', depth, '≥', demand.size);
    if (cage) sheet.rule('brand', cage.a, '≥', demand.a);
    return sheet.holds;
  }
  sheet.under('brandgrenzen', EC2_FIRE('5.3.2 (2), (4)'));
  sheet.rule('brand_bewehrung', cage.A_s, '≤', expr`${COLUMN_FIRE.steel} * ${member.A_c}`);
  sheet.rule('brand_achsabstand', cage.a, '≥', expr`25 [mm]`);
  const cold = maxBy(member.directions, ({ l_0 }) => l_0.value).l_0;
  const l_0 = sheet.let('l_0,fi', 'm', fire.beta ? expr`${fire.beta} * ${member.l}` : cold);
  const [short, long] = depth.value <= width.value ? [depth, width] : [width, depth];
  const side = long.value > 1.5 * short.value ? expr`1.5 * ${short}` : long;
  const size = member.shape === 'circle' ? depth : expr`2 * ${short} * ${side} / (${short} + ${side})`;
  const R = columnEndurance(sheet, { mu, a: cage.a, l_0, size, bars: cage.points.length });
  sheet.check('brand', R, '≥', quantity('R_req', Number(rating.slice(1))));
  sheet.publish(R);
  sheet.facts.eingespannt = Boolean(fire.beta);
  return sheet.holds;
}
