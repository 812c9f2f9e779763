import { mapAll, Refusal } from '../../../calc/errors.js';
import { type Expression, expr } from '../../../calc/expression.js';
import type { Quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import type { Action } from '../../../codes/en1990/actions.js';
import { cellarLimits, type Limit, requireLimit, wallLimits } from '../../../codes/en1996/limits.js';
import { designStrength, type Masonry } from '../../../codes/en1996/strength.js';
import {
  type Backfill,
  largestLoadUnderEarth,
  leastLoadUnderEarth,
  leastLoadUnderWind,
  slenderness,
  type Wall,
  wallResistance,
} from '../../../codes/en1996/wall.js';
import { type NodeLoad, nodeLoad } from '../../../loads/node.js';
import type { Open } from '../../../record/protocol.js';
import { proveBearing } from './bearings.js';
import { extremeLoad, type Loading, times, worstUplift } from './loads.js';
import { isEndSupport } from './misfits.js';
import { writeLeastPermanent } from './permanent.js';
import type { Input } from './schema.js';

export interface Task {
  readonly input: Input;
  readonly masonry: Masonry;
  readonly loading: Loading;
  /** The action of the own weight, where that is added. */
  readonly weight: Action | undefined;
}

export interface ProvenWall {
  readonly wall: Wall;
  readonly limits: readonly Limit[];
  /** Everything that arrives at the foot. */
  readonly loads: readonly NodeLoad[];
}

function wallOf({ input, masonry }: Task, t: Quantity): Wall {
  const a = input.auflagertiefe ?? t.named('a');
  if (!atMost(a.value, t.value))
    throw new Refusal('Die Auflagertiefe ist größer als die Wanddicke.', 'Die Maße prüfen.', ['auflagertiefe']);
  return {
    t,
    a,
    h: input.h,
    f_k: masonry.f_k,
    outer: input.lage === 'aussen',
    endSupport: isEndSupport(input),
    topStorey: input.oberstes_geschoss ?? false,
    concreteSlab: (input.decke ?? 'stahlbeton') === 'stahlbeton',
    centred: input.zentrierung ?? false,
    l_f: input.deckenstuetzweite,
  };
}

/** Gives the own weight down to a depth below the head, printed on a sheet. */
function ownWeight(base: Sheet, { input: { wichte, putz }, weight }: Task, t: Quantity) {
  const masonry = wichte && weight && expr`${wichte} * ${t}`;
  const g = masonry && base.under('wandgewicht').let('g_w', 'kN/m²', putz ? expr`${masonry} + ${putz}` : masonry);
  return (sheet: Sheet, depth: Quantity | Expression): NodeLoad[] => {
    if (!g || !weight) return [];
    const F = sheet.under('eigengewicht').let('n_w', 'kN/m', expr`${g} * ${depth}`).value;
    return [nodeLoad(weight, { F }, 'Eigengewicht der Wand')];
  };
}

/** All proofs of the wall at one thickness. Refuses outside the limits of the method. */
export function proveWall(open: Open, task: Task, t: Quantity): ProvenWall {
  const { input, masonry, loading } = task;
  const { h, laenge, einflussbreite, erddruck, bemessungswerte: design } = input;
  const wall = wallOf(task, t);
  const fill: Backfill | undefined = erddruck && {
    h_e: erddruck.h_e,
    gamma_e: erddruck.wichte,
    b_c: erddruck.querwandabstand,
  };

  const base = open('wand');
  const area = laenge && base.under('querschnitt').let('A', 'cm²', expr`${laenge} * ${t}`);
  const f_d = designStrength(base, masonry, area);
  base.publish(t, masonry.f_k, f_d);
  const lambda = slenderness(base, wall);
  const around = { area, imposed: input.nutzlast, buildingHeight: input.gebaeudehoehe };
  const limits = [
    ...wallLimits(wall, lambda, { ...around, cavityWall: input.zweischalig ?? false }),
    ...(fill ? cellarLimits(wall, fill, erddruck?.verkehrslast) : []),
  ];
  mapAll(limits, requireLimit);

  const weightTo = ownWeight(base, task, t);
  const spread = loading.bearings.flatMap((bearing) => bearing.spread);
  const largest = (sheet: Sheet, loads: readonly NodeLoad[]): Quantity =>
    design ? sheet.under('vorgabe').state(design.n_Ed) : extremeLoad(sheet, loads, 1);
  const least = (sheet: Sheet, weight: readonly NodeLoad[]): Quantity => {
    if (design?.n_Ed_min) return sheet.under('vorgabe').state(design.n_Ed_min);
    const { head, local } = loading;
    const everywhere = [...head, ...times(local, -1), ...weight];
    const lifting = worstUplift(loading.bearings, everywhere);
    writeLeastPermanent(sheet, { head, local, lifting, weight });
    return extremeLoad(sheet, [...everywhere, ...lifting], -1);
  };

  const loads = [...loading.head, ...spread, ...weightTo(base, h)];
  const main = open('tragfaehigkeit');
  const n_Ed = largest(main, loads);
  if (n_Ed.value <= 0)
    throw new Refusal('Die Wand erhält keinen Druck.', 'Lasten nach unten positiv angeben.', ['lasten']);
  main.check('tragfaehigkeit', n_Ed, '≤', wallResistance(main, wall, lambda, f_d));
  main.publish(n_Ed);

  for (const bearing of loading.bearings) proveBearing(open, bearing, loading.head, wall, masonry, f_d);

  if (loading.wind) {
    const sheet = open('wind');
    const w_Ed = loading.wind(sheet);
    const n_min = least(sheet, weightTo(sheet, expr`${h} / 2`));
    const pressure = laenge && einflussbreite ? expr`${w_Ed} * (${einflussbreite} / ${laenge})` : w_Ed;
    const needed = leastLoadUnderWind(sheet, wall, pressure);
    sheet.check('mindestauflast', n_min, '≥', needed);
    sheet.publish(w_Ed, n_min.named('n_Ed,min,w'), needed);
  }

  if (fill) {
    const low = open('keller_min');
    const weight = weightTo(low, expr`(${h} - ${fill.h_e} / 2)`);
    const n_min = least(low, weight);
    const needed = leastLoadUnderEarth(low, wall, fill);
    low.check('keller_auflast', n_min, '≥', needed);
    low.publish(n_min.named('n_Ed,min,e'), needed);
    const high = open('keller_max');
    const n_max = largest(high, [...loading.head, ...spread, ...weight]);
    const allowed = largestLoadUnderEarth(high, wall, f_d);
    high.check('keller_druck', n_max, '≤', allowed);
    high.publish(n_max.named('n_Ed,max,e'), allowed);
  }
  return { wall, limits, loads };
}
