import { expr } from '../../../calc/expression.js';
import { groupBy, sum } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { CREEP_SHARE } from '../../../codes/annex/timber.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { factorOf } from '../../../codes/en1990/combinations.js';
import { durationRank, strengths, type Timber } from '../../../codes/en1995/materials.js';
import { bucklingFactor, lateralFactor } from '../../../codes/en1995/stability.js';
import {
  checkBearing,
  checkBuckling,
  checkLateral,
  checkSection,
  checkShear,
  normalStresses,
  type Rectangle,
  spreadOf,
} from '../../../codes/en1995/stresses.js';
import { size, writeSum } from '../../../design/timber/shares.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { governingCases } from '../../../effects/search.js';
import { absolute, beginCombination } from '../../../effects/sums.js';
import type { Component } from '../../../loads/load.js';
import { COMPONENTS } from '../../../loads/load.js';
import type { NodeLoad } from '../../../loads/node.js';
import { corners } from '../../../mechanics/hull.js';
import type { Open } from '../../../record/protocol.js';

/** A pinned post with `h` along x. In its loads, H is the resultant of a load that is spread over its length. */
export interface Post {
  readonly timber: Timber;
  readonly l: Quantity;
  readonly l_y: Quantity;
  readonly l_z: Quantity;
  readonly sill: 'mitte' | 'ende' | undefined;
}

const actionsOf = ({ shares }: NodeForces) => shares.map(({ load }) => load.action);

/** NCI NA.5.9: the permanent and quasi-permanent part of the design load is large enough for creep to count. */
function creeps({ service }: Timber, { shares, F }: NodeForces): boolean {
  const lasting = shares.map(
    ({ load: { action, values }, factors }) =>
      values.F * (isPermanent(action) ? factorOf(factors) : (factors[0] ?? 1) * action.psi[2]),
  );
  return service > 1 && sum(lasting) > CREEP_SHARE * F;
}

function outermost(sets: readonly NodeForces[]): NodeForces[] {
  const [one = 'F', other = 'F', third] = COMPONENTS.filter((name) => sets.some((set) => set[name] !== 0));
  return third ? [...sets] : corners(sets, (set) => [set[one], one === other ? 0 : set[other]]);
}

/** The sets that can govern: the outermost among those with the same strength and stiffness. */
export function designSets(timber: Timber, loads: readonly NodeLoad[]): NodeForces[] {
  const lots = groupBy(nodeEffects(loads).candidates('GZT'), (set) => {
    const actions = actionsOf(set);
    return [
      Math.max(0, ...actions.map(durationRank)),
      actions.some(({ accidental }) => accidental),
      creeps(timber, set),
      set.F > 0,
    ].join();
  });
  return [...lots.values()].flatMap(outermost);
}

function write(
  sheet: Sheet,
  set: NodeForces,
  symbol: string,
  unit: string,
  component: Component,
): Quantity | undefined {
  return size(
    writeSum(
      sheet,
      symbol,
      unit,
      set.shares.map(({ load, factors }) => ({ action: load.action, factors, value: load.values[component] })),
    ),
  );
}

/** The moment at the head and that of the spread load are added by magnitude, although they peak at different places. */
function bending(sheet: Sheet, { l }: Post, set: NodeForces, towards: 'x' | 'y') {
  const [axis, across] = towards === 'x' ? ['y', 'z'] : ['z', 'y'];
  const head = write(sheet, set, `M_0,${towards},d`, 'kNm', `M_${towards}`);
  const spread = write(sheet, set, `Q_${towards},d`, 'kN', `H_${towards}`);
  const add = (one: Quantity | ReturnType<typeof expr> | undefined, other: ReturnType<typeof expr> | undefined) =>
    one && other ? expr`${one} + ${other}` : (one ?? other);
  const [M, V] = [
    add(head, spread && expr`${spread} * ${l} / 8`),
    add(head && expr`${head} / ${l}`, spread && expr`${spread} / 2`),
  ];
  return {
    moment: () => M && sheet.let(`M_${axis},d`, 'kNm', M),
    shear: () => V && sheet.let(`V_${across},d`, 'kN', V),
  };
}

function begin(sheet: Sheet, set: NodeForces): void {
  if (sheet.recording) beginCombination(sheet, set);
}

function proveMember(sheet: Sheet, post: Post, section: Rectangle, set: NodeForces): void {
  const { timber } = post;
  const { b, h } = section;
  begin(sheet, set);
  const N = write(sheet, set, 'N_d', 'kN', 'F');
  const [M_y, M_z] = [bending(sheet, post, set, 'x').moment(), bending(sheet, post, set, 'y').moment()];
  const tension = set.F < 0;
  const ratios = normalStresses(sheet, strengths(sheet, timber, actionsOf(set)), section, { N, M_y, M_z, tension });
  const creep = creeps(timber, set);
  const k_cy = N && !tension ? bucklingFactor(sheet, timber, 'y', post.l_y, h, creep) : undefined;
  const k_cz = N && !tension ? bucklingFactor(sheet, timber, 'z', post.l_z, b, creep) : undefined;
  if (k_cy && k_cz) {
    sheet.publish(k_cy, k_cz);
    checkBuckling(sheet, ratios, { k_cy, k_cz });
  } else checkSection(sheet, 'zug', ratios);
  const upright = h.value > b.value;
  if (h.value === b.value || !(upright ? M_y : M_z)) return;
  const k_crit = lateralFactor(
    sheet,
    timber,
    upright ? b : h,
    upright ? h : b,
    expr`${post.l} + 2 * ${upright ? h : b}`,
  );
  if (k_crit.value >= 1) return;
  if (upright) checkLateral(sheet, 'kippen', ratios, { k_cy, k_cz, k_crit });
  else checkLateral(sheet, 'kippen', { ...ratios, y: ratios.z, z: ratios.y }, { k_cy: k_cz, k_cz: k_cy, k_crit });
}

function proveShear(sheet: Sheet, post: Post, section: Rectangle, set: NodeForces): void {
  begin(sheet, set);
  const [z, y] = [bending(sheet, post, set, 'x').shear(), bending(sheet, post, set, 'y').shear()];
  checkShear(sheet, 'schub', post.timber, strengths(sheet, post.timber, actionsOf(set))('v'), section, { z, y });
}

/** The grain of the sill is taken along the longer side, where spreading helps least. */
function proveSill(sheet: Sheet, { timber, sill }: Post, { b, h }: Rectangle, set: NodeForces): void {
  begin(sheet, set);
  const F = absolute(write(sheet, set, 'N_d', 'kN', 'F') as Quantity);
  const [width, length] = b.value <= h.value ? [b, h] : [h, b];
  const f_c90 = strengths(sheet, timber, actionsOf(set))('c90');
  checkBearing(sheet, 'schwelle', F, f_c90, {
    width,
    length,
    spread: spreadOf(length, sill === 'ende' ? 1 : 2),
    k_c90: timber.product.sill,
  });
}

export function provePost(
  open: Open,
  post: Post,
  sillTimber: Timber,
  section: Rectangle,
  sets: readonly NodeForces[],
): void {
  const work = (topic: string, among: readonly NodeForces[], run: (sheet: Sheet, set: NodeForces) => void): void => {
    for (const set of governingCases(among, run)) run(open(topic), set);
  };
  const bent = (set: NodeForces): boolean =>
    [set.H_x, set.H_y, set.M_x, set.M_y].some((value) => Math.abs(value) > 1e-3);
  work(
    'stab',
    sets.filter((set) => Math.abs(set.F) > 1e-3 || bent(set)),
    (sheet, set) => proveMember(sheet, post, section, set),
  );
  work('schub', sets.filter(bent), (sheet, set) => proveShear(sheet, post, section, set));
  if (post.sill)
    work(
      'schwelle',
      sets.filter(({ F }) => F > 1e-3),
      (sheet, set) => proveSill(sheet, { ...post, timber: sillTimber }, section, set),
    );
}
