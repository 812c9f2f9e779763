import { unlessRefused } from '../../../calc/errors.js';
import { at, maxBy, sum } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { MATS } from '../../../codes/annex/mats.js';
import { areaOf, type Bars, matData, matOf, spaced, thickest } from '../../../codes/en1992/bars.js';
import { failures } from '../../../effects/search.js';
import { across } from '../../../mechanics/plate/sides.js';
import type { Open } from '../../../record/protocol.js';
import { slabAssortment } from '../assortment.js';
import { badness, crosswiseFor, firstBest } from '../choice.js';
import { proveZone } from '../design.js';
import { requiredSteel } from '../proofs/bending.js';
import { proveShear } from '../proofs/shear.js';
import type { CheckGroup } from '../schema.js';
import { type Reinforced, type Reinforcement, reinforce, type Zone } from '../zone.js';
import type { Mesh, Strip, Zones } from './zones.js';

/** A strip with its bars. Its `link` is the layer of the other direction, where that lies further out. */
export interface Laid extends Reinforced {
  readonly zone: Strip;
  /** For the rim: the steel of its span. */
  readonly others: Layout;
}

export type Layout = ReadonlyMap<Zone, Laid>;

export interface Wishes {
  readonly given: ReadonlyMap<string, Bars>;
  /** Steel in m² that the deflection asks of a strip. */
  readonly floors: ReadonlyMap<Zone, number>;
}

interface Position {
  /** The thickness of the steel that lies further out. */
  readonly outside?: number | undefined;
  readonly cover?: Quantity | undefined;
  readonly others?: Layout;
}

const Q_MATS = Object.keys(MATS).filter((name) => name.startsWith('Q') && MATS[name]?.stock);

function lay(zone: Strip, bars: Reinforcement, { outside, cover, others = new Map() }: Position = {}): Laid {
  const link = outside ? fromBase('Ø_a', outside, 'mm') : undefined;
  return { ...reinforce(scratch(), { ...zone.setting, cage: cover }, zone, bars, link), zone, others };
}

export function proveStrip(open: Open, section: Laid, wants: (group: CheckGroup) => boolean): void {
  const { zone, others } = section;
  // The topic stays empty, for the table of bending that looks into it.
  const withoutLeast: Open = (topic, place) => {
    const sheet = open(topic, place);
    return topic === 'grenzbewehrung' ? scratch() : sheet;
  };
  const among =
    (...groups: CheckGroup[]) =>
    (group: CheckGroup) =>
      groups.includes(group) && wants(group);
  proveZone(zone.main ? open : withoutLeast, section, others, among('biegung', 'konstruktion'));
  if (wants('querkraft'))
    for (const demand of zone.shear) proveShear(open('querkraft', demand.site), { section, demand }, undefined);
  proveZone(open, section, others, among('spannung', 'rissbreite', 'brand'));
  proveZone(open, { ...section, link: undefined }, others, among('verankerung'));
}

/** Bars that are chosen always carry the moment and fit, whichever checks are printed. */
export function faultOf(sections: Iterable<Laid>, floors?: Wishes['floors']): number {
  const faults = [...sections].map((section) => {
    const wants = (group: CheckGroup): boolean =>
      group === 'biegung' || group === 'konstruktion' || section.setting.wants(group);
    const failed = failures((open) => proveStrip(open, section, wants));
    return badness(failed) + (section.A_s.value < (floors?.get(section.zone) ?? 0) ? 0.5 : 0);
  });
  return sum(faults);
}

/** Thick bars can leave a thin slab too little depth; they are then not on offer. */
function ifItFits<Made extends Laid | Laid[]>(make: () => Made): Made[] {
  const made = unlessRefused(make);
  return made && unlessRefused(() => ([made].flat() as Laid[]).map(requiredSteel)) ? [made] : [];
}

/** The lightest bars on offer that pass; where none does, those that fail least. */
function choose(zone: Strip, offered: readonly Bars[], wishes: Wishes, position: Position = {}, least = 0): Laid {
  const laid = (tension: Bars): Laid => lay(zone, { tension, crosswise: crosswiseFor(tension) }, position);
  const lightest = laid(at(offered, 0));
  if (offered.length === 1) return lightest;
  const needed = Math.max(least, 0.97 * requiredSteel(lightest).A_s1.value);
  function* sections(): Generator<Laid> {
    for (const bars of offered.filter((each) => areaOf(each, 1) >= needed)) yield* ifItFits(() => laid(bars));
  }
  return firstBest(sections(), (section) => faultOf([section], wishes.floors)) ?? lightest;
}

/** Both layers of a mesh at one cover. Each is the other's cross steel, unless it is a mat, which has its own. */
function layMesh({ strips, outer }: Mesh, first: Bars, second: Bars, crossing: Bars = first): Laid[] {
  const both = (cover?: Quantity): Laid[] => [
    lay(strips[outer], { tension: first, crosswise: at(first, 0).mat ? undefined : second }, { cover }),
    lay(
      strips[across(outer)],
      { tension: second, crosswise: at(second, 0).mat ? undefined : crossing },
      { cover, outside: thickest(first) },
    ),
  ];
  return both(maxBy(both(), ({ c_v }) => c_v.value).c_v);
}

/** The long wires lie outside. Cross wires that differ from them count as the bars they are. */
function layMat(mesh: Mesh, name: string): Laid[] {
  const mat = matOf(name);
  const { along, across: wires } = matData(mat) as NonNullable<ReturnType<typeof matData>>;
  const second = wires === along ? mat : spaced(wires.diameter, wires.spacing / 10);
  return layMesh(mesh, [mat], [second], [spaced(along.diameter, along.spacing / 10)]);
}

function chooseMesh(mesh: Mesh, wishes: Wishes): Laid[] {
  const [outer, inner] = [mesh.strips[mesh.outer], mesh.strips[across(mesh.outer)]];
  const typed = ({ place }: Strip): Bars | undefined => wishes.given.get(place.id) ?? wishes.given.get(mesh.place.id);
  const named = typed(outer)?.[0]?.mat;
  if (named) return layMat(mesh, named);
  const kind = outer.setting.input.bewehrungsart;
  const offered = (strip: Strip): readonly Bars[] => {
    const own = typed(strip);
    return own ? [own] : slabAssortment('stabstahl');
  };
  function* options(): Generator<Laid[]> {
    const open = !typed(outer) && !typed(inner);
    if (open && kind !== 'stabstahl') for (const name of Q_MATS) yield* ifItFits(() => layMat(mesh, name));
    if (open && kind === 'matten') return;
    // Where the inner layer comes out the heavier, the second round gives the outer one a fifth of it.
    let least = 0;
    for (let round = 0; round < 2; round += 1) {
      const first = choose(outer, offered(outer), wishes, {}, least);
      const position = { outside: thickest(first.bars.tension), cover: first.c_v };
      const second = choose(inner, offered(inner), wishes, position, 0.2 * first.A_s.value);
      yield layMesh(mesh, first.bars.tension, second.bars.tension);
      least = 0.2 * second.A_s.value;
    }
  }
  return firstBest(options(), (sections) => faultOf(sections, wishes.floors)) ?? layMat(mesh, at(Q_MATS, 0));
}

/** Mats lie whole above what crosses them; loose bars share a plane with its cross bars. */
function thickness({ bars: { tension } }: Laid): number {
  const mats = tension.flatMap((set) => matData(set) ?? []);
  return Math.max(thickest(tension), sum(mats.map((mat) => (mat.along.diameter + mat.across.diameter) / 1000)));
}

export function chooseLayout(zones: Zones, wishes: Wishes): Layout {
  const layout = new Map<Zone, Laid>();
  const single = (zone: Strip, position: Position): Laid => {
    const typed = wishes.given.get(zone.place.id);
    const section = choose(zone, typed ? [typed] : slabAssortment(zone.setting.input.bewehrungsart), wishes, position);
    layout.set(zone, section);
    return section;
  };
  for (const { field, twist, rim } of zones.panels) {
    for (const section of [field, twist].flatMap((mesh) => (mesh ? chooseMesh(mesh, wishes) : [])))
      layout.set(section.zone, section);
    if (rim) single(rim, { others: layout });
  }
  const supports = [...zones.supports];
  const first = supports.filter(([{ direction }]) => direction === zones.outer).map(([, zone]) => single(zone, {}));
  for (const [{ direction }, zone] of supports) {
    if (direction === zones.outer) continue;
    single(zone, { outside: Math.max(...first.map(thickness)), cover: maxBy(first, ({ c_v }) => c_v.value).c_v });
  }
  return layout;
}
