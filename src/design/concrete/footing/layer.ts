import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { anchorageLength, basicLength, hasGoodBond, hasRoomForHooks } from '../../../codes/en1992/anchorage.js';
import type { BarSet } from '../../../codes/en1992/bars.js';
import { coverBehind, layingCover } from '../../../codes/en1992/cover.js';
import { leverArmStress } from '../../../codes/en1992/cracks.js';
import { leastClearance, widestSlabSpacing } from '../../../codes/en1992/detailing.js';
import { footingTie, leastFootingMoment } from '../../../codes/en1992/footings.js';
import { type Profile, profileOf } from '../../../codes/en1992/profile.js';
import { b_0, type Footing, type Overhang, type OverhangLoad } from '../../../effects/base.js';
import { largestCase } from '../../../effects/search.js';
import type { Place } from '../../../record/place.js';
import type { Open } from '../../../record/protocol.js';
import { limitOfBars, proveLeastSteel, proveMoment, proveWithoutLinks, type Strip } from '../strip.js';
import { writeArea } from '../zone.js';
import type { Materials } from './materials.js';
/** One layer of bars, before they are chosen. */
export interface LayerTask {
  readonly footing: Footing;
  readonly materials: Materials;
  readonly place: Place;
  readonly axis: number;
  readonly profile: Profile;
  readonly overhang: Overhang;
  readonly loads: readonly OverhangLoad[];
  readonly bending: OverhangLoad;
  readonly lasting: OverhangLoad | undefined;
  readonly anchoring: OverhangLoad;
  /** The layer between this one and the face. */
  readonly outer: FootingLayer | undefined;
  /** The force that punches, from which the least moment follows. */
  readonly punching: Quantity | undefined;
  /** Punching stands for shear. */
  readonly twoWay: boolean;
}

export interface FootingLayer extends Strip {
  readonly task: LayerTask;
  readonly bars: BarSet;
  readonly diameter: Quantity;
  readonly spacing: Quantity;
  readonly c_v: Quantity;
}

export function layerOf(sheet: Sheet, task: LayerTask, bars: BarSet): FootingLayer {
  const [{ profile, outer }, { input, c_nom, concrete, steel }] = [task, task.materials];
  const [diameter, spacing] = [fromBase('Ø', bars.diameter, 'mm'), fromBase('s', bars.spacing as number, 'cm')];
  sheet.under('nutzhoehe');
  const c_v = outer?.c_v ?? input.c_nom ?? sheet.let('c_v', 'mm', layingCover(c_nom, diameter, undefined));
  const behind = outer ? expr`${profile.h} - ${c_v} - ${outer.diameter.named('Ø_a')}` : expr`${profile.h} - ${c_v}`;
  const d = sheet.let('d', 'cm', expr`${behind} - ${diameter} / 2`);
  const A_s = writeArea(sheet, 'A_s,prov', [bars], b_0);
  return { task, profile, concrete, steel, bars, diameter, spacing, c_v, d, d_2: c_v, A_s };
}

/** Takes the simplest end that is long enough. A bar that is bent up widely is measured along its axis, 8.4.3 (3). */
export function proveEnds(sheet: Sheet, layer: FootingLayer): 'gerade' | 'haken' | 'aufgebogen' {
  const { task, profile, concrete, steel, d, A_s, diameter, spacing, c_v } = layer;
  const [{ net, a }, { c }] = [task.overhang.edge(sheet, task.anchoring), at(task.footing.sides, task.axis)];
  const { x, F_s } = footingTie(sheet, { pressure: net, b: b_0, h: profile.h, d, overhang: a, c });
  const l_b = basicLength(sheet, concrete, steel.f_yd, diameter, hasGoodBond(profile));
  const bar = { diameter, l_b, use: expr`${F_s} / (${A_s} * ${steel.f_yd})` };
  const room = expr`${x} - ${c_v}`;
  const fits = (hooked: boolean): boolean => anchorageLength(scratch(), { ...bar, hooked }, false).value <= room.value;
  const end = fits(false) ? 'gerade' : hasRoomForHooks(spacing, diameter) && fits(true) ? 'haken' : 'aufgebogen';
  const l_bd = anchorageLength(sheet, { ...bar, hooked: end === 'haken' }, false);
  const provided = end === 'aufgebogen' ? expr`${room} + ${d} - ${c_v} - 4 * ${diameter}` : room;
  sheet.rule('verankerung', l_bd, '≤', sheet.let('l_b,prov', 'mm', provided));
  sheet.facts.ende = end;
  sheet.publish(l_bd);
  return end;
}

function proveRules(sheet: Sheet, layer: FootingLayer): void {
  const { task, profile, diameter, spacing, c_v } = layer;
  const [{ input, c_nom }, outer] = [task.materials, task.outer?.diameter.named('Ø_a')];
  if (input.mindestbewehrung !== false) {
    const least = proveLeastSteel(sheet, { ...layer, profile: profileOf(sheet, profile, profile.face) });
    sheet.publish(fromBase('a_s,min', least.value, 'cm²/m'));
  }
  sheet.rule('groesstabstand', spacing, '≤', widestSlabSpacing(sheet, profile.h));
  sheet.rule('stababstand', leastClearance(sheet, diameter), '≤', expr`${spacing} - ${diameter}`);
  const needed = outer ? coverBehind(c_nom, diameter, outer) : layingCover(c_nom, diameter, undefined);
  if (input.c_nom || outer) sheet.under('deckung', EC2('4.4.1')).rule('betondeckung', c_v, '≥', needed);
}

/** Some overhang reaches beyond the distance d from the face. */
export function hasShear({ task, d }: FootingLayer): boolean {
  return !task.twoWay && task.footing.length(scratch(), task.axis).value > d.value;
}

/** The strip of a footing has no compression steel, and its cracks are proved by the diameter alone. */
export function proveLayer(open: Open, layer: FootingLayer): void {
  const { task, bars, d, A_s, diameter } = layer;
  const { place, overhang, lasting, punching } = task;
  const bending = open('biegung', place);
  if (bending.recording) layerOf(bending, task, bars);
  const own = overhang.moment(bending, task.bending);
  const M = punching ? leastFootingMoment(bending, own, punching, b_0) : own;
  bending.publish(fromBase('m_Ed', M.value, 'kNm/m'), d, fromBase('a_s,prov', A_s.value, 'cm²/m'));
  const design = proveMoment(bending, layer, M);
  if (design) bending.publish(fromBase('a_s,req', design.A_s1.value, 'cm²/m'));
  if (hasShear(layer)) {
    const [sheet, write] = [open('querkraft', place), (on: Sheet, load: OverhangLoad) => overhang.shear(on, load, d)];
    const V = write(sheet, largestCase(task.loads, write));
    const V_Rd = proveWithoutLinks(sheet, layer, V);
    sheet.publish(fromBase('v_Ed', V.value, 'kN/m'), fromBase('v_Rd,c', V_Rd.value, 'kN/m'));
  }
  if (lasting) {
    const sheet = open('rissbreite', place);
    const stress = leverArmStress(layer, overhang.moment(sheet, lasting));
    const sigma_s = sheet.under('grenzdurchmesser', EC2('7.3.3 (2)')).let('sigma_s,perm', 'N/mm²', stress);
    sheet.rule('rissbreite', diameter, '≤', limitOfBars(sheet, layer, [bars], sigma_s, task.materials.w_max).largest);
  }
  proveEnds(open('verankerung', place), layer);
  proveRules(open('konstruktion', place), layer);
}
