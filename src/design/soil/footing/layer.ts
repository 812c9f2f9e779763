import { expr, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { BOND_ALLOWANCE } from '../../../codes/annex/concrete.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { LEAST_MOMENT } from '../../../codes/annex/footings.js';
import { anchorageLength, basicLength, hasGoodBond } from '../../../codes/en1992/anchorage.js';
import type { BarSet } from '../../../codes/en1992/bars.js';
import { designForBending } from '../../../codes/en1992/bending.js';
import { layingCover } from '../../../codes/en1992/cover.js';
import { limitingDiameter } from '../../../codes/en1992/cracks.js';
import { leastClearance, leastSteel, widestSlabSpacing } from '../../../codes/en1992/detailing.js';
import { footingTie } from '../../../codes/en1992/footings.js';
import type { Concrete, Steel } from '../../../codes/en1992/materials.js';
import { profileOf } from '../../../codes/en1992/profile.js';
import { shearWithoutLinks } from '../../../codes/en1992/shear.js';
import type { Open } from '../../../record/protocol.js';
import { b_0, type Cantilever, type Loading, worst, writeEdge, writeMoment, writeShear } from './cantilever.js';

/** μ_Eds at x/d = 0,45; beyond it a section needs compression steel, which a footing does not get. */
const MU_LIMIT = 0.296;

export interface Materials {
  readonly concrete: Concrete;
  readonly steel: Steel;
  /** For durability. */
  readonly c_nom: Quantity;
  readonly w_max: Quantity;
}

/** One layer of bars, before they are chosen. */
export interface LayerTask extends Cantilever {
  readonly materials: Materials;
  readonly loadings: readonly Loading[];
  readonly bending: Loading;
  readonly lasting: Loading | undefined;
  readonly anchoring: Loading;
  /** The layer between this one and the face. */
  readonly outer: Layer | undefined;
  /** The force that punches, from which the least moment follows. */
  readonly punching: Quantity | undefined;
  /** Punching stands for shear. */
  readonly twoWay: boolean;
}

export interface Layer {
  readonly task: LayerTask;
  readonly bars: BarSet;
  readonly diameter: Quantity;
  readonly spacing: Quantity;
  readonly c_v: Quantity;
  readonly d: Quantity;
  readonly A_s: Quantity;
}

export type BarEnd = 'gerade' | 'haken' | 'aufgebogen';

export function layerOf(sheet: Sheet, task: LayerTask, bars: BarSet): Layer {
  const { footing, outer, materials } = task;
  const [diameter, spacing] = [fromBase('Ø', bars.diameter, 'mm'), fromBase('s', bars.spacing as number, 'cm')];
  sheet.under('nutzhoehe');
  const needed = layingCover(materials.c_nom, diameter, undefined);
  const c_v = outer?.c_v ?? footing.input.c_nom ?? sheet.let('c_v', 'mm', needed);
  const behind = outer ? expr`${footing.h} - ${c_v} - ${outer.diameter.named('Ø_a')}` : expr`${footing.h} - ${c_v}`;
  const d = sheet.let('d', 'cm', expr`${behind} - ${diameter} / 2`);
  const A_s = sheet.let('A_s,prov', 'cm²', expr`pi * ${diameter}^2 / 4 * ${b_0} / ${spacing}`);
  return { task, bars, diameter, spacing, c_v, d, A_s };
}

function proveBending(sheet: Sheet, layer: Layer): void {
  const { task, d, A_s } = layer;
  const { footing, materials, face, punching } = task;
  layerOf(sheet, task, layer.bars);
  let M = writeMoment(sheet, task, task.bending);
  if (punching) {
    sheet.under('mindestmoment', EC2('6.4.5 (NA.6)'));
    M = sheet.let('M_Ed', 'kNm', expr`max(${M}, ${LEAST_MOMENT} * ${punching} * ${b_0})`);
  }
  const mu = fromBase('mu_Eds', M.value / (d.value ** 2 * materials.concrete.f_cd.value));
  sheet.publish(fromBase('m_Ed', M.value, 'kNm/m'), d, fromBase('a_s,prov', A_s.value, 'cm²/m'));
  if (mu.value > MU_LIMIT) {
    sheet.under('druckzone', EC2('5.4 (NA.5)'));
    const own = sheet.let('mu_Eds', '', expr`${M} / (${b_0} * ${d}^2 * ${materials.concrete.f_cd})`);
    sheet.check('druckzone', own, '≤', MU_LIMIT);
    return;
  }
  const profile = profileOf(scratch(), { b: b_0, h: footing.h }, face);
  const { A_s1 } = designForBending(sheet, { ...materials, profile, d, d_2: layer.c_v }, M);
  sheet.under('nachweis', EC2('6.1')).check('biegung', A_s1, '≤', A_s);
  sheet.publish(fromBase('a_s,req', A_s1.value, 'cm²/m'));
}

function proveShear(sheet: Sheet, { task, d, A_s }: Layer): void {
  const write = (on: Sheet, loading: Loading): Quantity => writeShear(on, task, loading, d);
  const V = write(sheet, worst(task.loadings, write));
  const V_Rd = shearWithoutLinks(sheet, { b: b_0, d, concrete: task.materials.concrete }, A_s);
  sheet.check('querkraft', V, '≤', V_Rd);
  sheet.publish(fromBase('v_Ed', V.value, 'kN/m'), fromBase('v_Rd,c', V_Rd.value, 'kN/m'));
}

function proveCracks(sheet: Sheet, { task, d, A_s, diameter }: Layer, lasting: Loading): void {
  const { concrete, w_max } = task.materials;
  const M = writeMoment(sheet, task, lasting);
  sheet.under('grenzdurchmesser', EC2('7.3.3 (2)'));
  const sigma_s = sheet.let('sigma_s,perm', 'N/mm²', expr`${M} / (0.9 * ${d} * ${A_s})`);
  const d_1 = sheet.let('d_1', 'cm', expr`${task.footing.h} - ${d}`);
  const largest = limitingDiameter(sheet, { w_max, sigma_s, A_s, d_1, width: b_0, f_ct: concrete.f_ctm });
  sheet.rule('rissbreite', diameter, '≤', largest);
}

/** Takes the simplest end that is long enough. A bar that is bent up widely is measured along its axis, 8.4.3 (3). */
export function proveAnchorage(sheet: Sheet, { task, d, A_s, diameter, spacing, c_v }: Layer): BarEnd {
  const { footing, materials, face } = task;
  const { h } = footing;
  const { net, a } = writeEdge(sheet, task, task.anchoring);
  const { x, F_s } = footingTie(sheet, { pressure: net, b: b_0, h, d, overhang: a, c: at(footing.sides, task.axis).c });
  const good = hasGoodBond(profileOf(scratch(), { b: b_0, h }, face));
  const l_b = basicLength(sheet, materials.concrete, materials.steel.f_yd, diameter, good);
  const bar = { diameter, l_b, use: expr`${F_s} / (${A_s} * ${materials.steel.f_yd})` };
  const room = expr`${x} - ${c_v}`;
  const fits = (hooked: boolean): boolean => anchorageLength(scratch(), { ...bar, hooked }, false).value <= room.value;
  const end = fits(false) ? 'gerade' : spacing.value >= 7 * diameter.value && fits(true) ? 'haken' : 'aufgebogen';
  const l_bd = anchorageLength(sheet, { ...bar, hooked: end === 'haken' }, false);
  const provided = end === 'aufgebogen' ? expr`${room} + ${d} - ${c_v} - 4 * ${diameter}` : room;
  sheet.rule('verankerung', l_bd, '≤', sheet.let('l_b,prov', 'mm', provided));
  sheet.facts.ende = end;
  sheet.publish(l_bd);
  return end;
}

function proveDetailing(sheet: Sheet, { task, d, A_s, diameter, spacing, c_v }: Layer): void {
  const { footing, materials, outer } = task;
  if (footing.input.mindestbewehrung !== false) {
    const profile = profileOf(sheet, { b: b_0, h: footing.h }, task.face);
    const least = leastSteel(sheet, profile, d, materials.concrete);
    sheet.rule('mindestbewehrung', least, '≤', A_s);
    sheet.publish(fromBase('a_s,min', least.value, 'cm²/m'));
  }
  sheet.rule('groesstabstand', spacing, '≤', widestSlabSpacing(sheet, footing.h));
  sheet.rule('stababstand', leastClearance(sheet, diameter), '≤', expr`${spacing} - ${diameter}`);
  if (!footing.input.c_nom && !outer) return;
  const bond: Operand = expr`${diameter} + ${BOND_ALLOWANCE} [mm]`;
  const own = outer ? expr`${bond} - ${outer.diameter.named('Ø_a')}` : bond;
  sheet.under('deckung', EC2('4.4.1')).rule('betondeckung', c_v, '≥', expr`max(${materials.c_nom}, ${own})`);
}

/** Some overhang reaches beyond the distance d from the face. */
export function hasShear({ task, d }: Layer): boolean {
  const { b, c, offset } = at(task.footing.sides, task.axis);
  const width = task.footing.round ? (Math.sqrt(Math.PI) / 2) * c.value : c.value;
  return !task.twoWay && (b.value - width) / 2 + Math.abs(offset?.value ?? 0) > d.value;
}

export function proveLayer(open: Open, layer: Layer): void {
  const { place, lasting } = layer.task;
  proveBending(open('biegung', place), layer);
  if (hasShear(layer)) proveShear(open('querkraft', place), layer);
  if (lasting) proveCracks(open('rissbreite', place), layer, lasting);
  proveAnchorage(open('verankerung', place), layer);
  proveDetailing(open('konstruktion', place), layer);
}
