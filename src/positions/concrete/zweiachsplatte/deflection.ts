import { expr } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { type Duration, distribution, flexureOf } from '../../../codes/en1992/curvature.js';
import { type StaticSystem, slendernessOf } from '../../../codes/en1992/slenderness.js';
import { requiredSteel } from '../../../design/concrete/proofs/bending.js';
import type { Zone } from '../../../design/concrete/zone.js';
import { failures } from '../../../effects/search.js';
import { STRIP } from '../../../input/measures.js';
import { cell, DIRECTIONS, type Direction, ENDS, largest } from '../../../mechanics/plate/results.js';
import { SIDES, type Side } from '../../../mechanics/plate/solve.js';
import type { Open } from '../../../record/protocol.js';
import { type Floor, supportOf } from './analysis.js';
import type { Loading } from './loads.js';
import type { Laid } from './proofs.js';
import { chooseLayout, type Layout, layoutFaults, type Wishes } from './reinforcement.js';
import type { SlabInput } from './schema.js';
import type { PanelZones, Strip, Zones } from './zones.js';

export interface Model {
  readonly input: SlabInput;
  readonly floor: Floor;
  readonly zones: Zones;
  readonly loading: Loading;
  readonly nu: Quantity;
  duration(): Duration;
}

function supportStrip({ floor, zones }: Model, { solved }: PanelZones, side: Side): Strip[] {
  const support = supportOf(floor, solved, side);
  return support ? [zones.supports.get(support) as Strip] : [];
}

/**
 * 7.4.2 (2): the shorter span of a slab on four edges, the one along the free edge of a slab on three; or a
 * cantilever, if 2,5 times its length is shorter. A shared edge is restrained by a next span at least 0,8 times as long.
 */
function spanOf(model: Model, own: PanelZones): { l: Quantity; system: StaticSystem; strip: Strip } {
  const { l, edges, neighbours } = own.solved.panel;
  const held = (direction: Direction): Side[] =>
    ENDS[direction].filter(
      (side) => edges[side] === 'fixed' && (neighbours[side]?.l ?? l)[direction].value >= 0.8 * l[direction].value,
    );
  const spanning = DIRECTIONS.filter((direction) => ENDS[direction].every((side) => edges[side] !== 'free'));
  const candidates = DIRECTIONS.filter((each) => spanning.includes(each) || held(each).length > 0);
  const length = (each: Direction): number => l[each].value * (spanning.includes(each) ? 1 : 2.5);
  const direction = maxBy(candidates, (each) => 1e-6 * held(each).length - length(each));
  if (!spanning.includes(direction))
    return { l: l[direction], system: 'kragarm', strip: at(supportStrip(model, own, at(held(direction), 0)), 0) };
  const system = at(['einfeld', 'endfeld', 'innenfeld'] as const, held(direction).length);
  return { l: l[direction], system, strip: own.field.strips[direction] };
}

/** The stiffness and the shrinkage curvature of a section between the two states. */
function writeStiffness(sheet: Sheet, section: Laid, duration: Duration): Record<'EI' | 'kappa' | 'I_I', Quantity> {
  const { I_I, I_II, S_I, S_II, M_cr } = flexureOf(sheet, section, duration, section.concrete.f_ctm);
  const { E, alpha_e, eps_cs, beta } = duration;
  sheet.under('steifigkeit', EC2('Gl. (7.18), (7.19), (7.21)'));
  const M = fromBase('M_rare', Math.abs(at(section.zone.states('rare'), 0).M), 'kNm');
  const zeta = sheet.let('zeta', '', sheet.compare(M, '≤', M_cr) ? 0 : distribution(beta, M_cr, M));
  const EI = sheet.let('EI', 'kNm²', expr`${E} / (${zeta} / ${I_II} + (1 - ${zeta}) / ${I_I})`);
  const lever = expr`${zeta} * ${S_II} / ${I_II} + (1 - ${zeta}) * ${S_I} / ${I_I}`;
  return { EI, I_I, kappa: sheet.let('kappa_cs', '‰/m', expr`${eps_cs} * ${alpha_e} * ${lever}`) };
}

function softest(model: Model, own: PanelZones, layout: Layout): Laid {
  const meshes = [own.field, own.twist].flatMap((mesh) => (mesh ? [mesh.strips.x, mesh.strips.y] : []));
  const strips = [...meshes, ...SIDES.flatMap((side) => supportStrip(model, own, side))];
  const loaded = strips.filter((strip) => strip.states('rare').length > 0).map((strip) => layout.get(strip) as Laid);
  return maxBy(loaded, (section) => -writeStiffness(scratch(), section, model.duration()).EI.value);
}

/** The whole panel is given the stiffness of its softest section, and shrinks like a strip without restraint. */
function proveSag(sheet: Sheet, model: Model, own: PanelZones, layout: Layout): void {
  const { loading, input, nu } = model;
  const { panel, w, fixed } = own.solved;
  const section = softest(model, own, layout);
  const { l, system } = spanOf(model, own);
  Object.assign(sheet.facts, { zone: section.zone.place.id, schnitt: section.zone.place.name });
  const { EI, kappa, I_I } = writeStiffness(sheet, section, model.duration());
  sheet.under('durchhang', EC2('7.4.1 (4); 7.4.3'));
  const shorter = panel.shorter.named('l_min');
  const k_w = sheet.state(fromBase('k_w', w / shorter.value ** 4));
  const q = sheet.state(fromBase('q_perm', loading.load('perm'), 'kN/m²'));
  const projecting = DIRECTIONS.filter(
    (direction) => ENDS[direction].filter((side) => panel.edges[side] === 'free').length === 1,
  );
  const reach =
    system === 'kragarm'
      ? maxBy(
          projecting.map((each) => panel.l[each]),
          ({ value }) => value,
        )
      : l;
  const shrinkage = expr`${kappa} * ${reach}^2 / ${system === 'kragarm' ? 2 : 8}`;
  const f = sheet.let('f', 'mm', expr`${k_w} * ${q} * ${STRIP} * ${shorter}^4 / ${EI} + ${shrinkage}`);
  const length = system === 'kragarm' ? expr`2.5 * ${l}` : l;
  const limit = sheet.let('f_lim', 'mm', expr`${length} / 250`);
  sheet.check('durchbiegung', f, '≤', limit);
  sheet.publish(f, limit);
  if (!input.verformungsempfindlich) return;
  sheet.under('ausbau', EC2('7.4.1 (5)'));
  const k_0 = sheet.state(fromBase('k_w,0', largest(fixed, (i, j) => cell(fixed.w, i, j)) / shorter.value ** 4));
  const first = expr`${k_0} * (1 - ${nu}^2) * ${loading.g_k} * ${STRIP} * ${shorter}^4 / (${section.concrete.E_cm} * ${I_I})`;
  const growth = sheet.let('Delta f', 'mm', expr`${f} - ${sheet.let('f_0', 'mm', first)}`);
  sheet.check('durchbiegung_ausbau', growth, '≤', sheet.let('Delta f_lim', 'mm', expr`${length} / 500`));
  sheet.publish(growth);
}

/** A proof that the user names must hold. Where none is named, slenderness suffices, and failing that the direct one. */
export function proveDeflection(open: Open, model: Model, own: PanelZones, layout: Layout): void {
  const { nachweise, verformungsempfindlich: sensitive = false } = model.input;
  const { panel } = own.solved;
  let direct = nachweise?.includes('durchbiegung');
  if (nachweise?.includes('biegeschlankheit') ?? true) {
    const { l, system, strip } = spanOf(model, own);
    const section = layout.get(strip) as Laid;
    const { b } = section.profile;
    const sheet = open('biegeschlankheit', panel);
    Object.assign(sheet.facts, { system, zone: strip.place.id, empfindlich: sensitive });
    const steel = { A_s_req: requiredSteel(section).A_s1, A_s_prov: section.A_s };
    const { actual, limit } = slendernessOf(sheet, {
      ...steel,
      system,
      l,
      b,
      d: section.d,
      concrete: section.concrete,
      sensitive,
    });
    sheet.publish(actual, limit);
    if (nachweise || scratch().compare(actual, '≤', limit)) sheet.check('biegeschlankheit', actual, '≤', limit);
    else direct = !sheet.compare(actual, '≤', limit);
  }
  if (direct) proveSag(open('durchbiegung', panel), model, own, layout);
}

const GROWTH = 1.1;
const MOST_ROUNDS = 8;

/** Chooses the reinforcement, and adds to it where that cures a panel which sags too far. */
export function chooseForDeflection(model: Model, given: Wishes['given']): Layout {
  const sagging = (layout: Layout): PanelZones[] =>
    model.zones.panels.filter((own) => failures((open) => proveDeflection(open, model, own, layout)).length > 0);
  const floors = new Map<Zone, number>();
  const plain = chooseLayout(model.zones, { given, floors });
  let layout = plain;
  for (let round = 0; round <= MOST_ROUNDS; round += 1) {
    const failing = sagging(layout);
    if (failing.length === 0) return layout === plain || layoutFaults(layout) <= layoutFaults(plain) ? layout : plain;
    for (const own of failing) {
      const { zone, A_s } = softest(model, own, layout);
      floors.set(zone, GROWTH * A_s.value);
    }
    layout = chooseLayout(model.zones, { given, floors });
  }
  return plain;
}
