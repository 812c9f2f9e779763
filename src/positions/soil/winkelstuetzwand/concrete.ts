import { expr } from '../../../calc/expression.js';
import { maxBy, remembered } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import { basicLength, lapLength } from '../../../codes/en1992/anchorage.js';
import { areaOf, type Bars, thickest } from '../../../codes/en1992/bars.js';
import { type Face, profileOf } from '../../../codes/en1992/profile.js';
import type { Restraint } from '../../../codes/en1992/restraint.js';
import { slabAssortment } from '../../../design/concrete/assortment.js';
import { firstBest } from '../../../design/concrete/choice.js';
import { chooseReinforcement, type Design, proveDesign, type Task } from '../../../design/concrete/design.js';
import { givenBars } from '../../../design/concrete/given.js';
import { provePart, webPart } from '../../../design/concrete/proofs/restraint.js';
import type { Setting } from '../../../design/concrete/setting.js';
import { type Reinforced, type ShearDemand, writeArea, type Zone } from '../../../design/concrete/zone.js';
import { combined, type Forces, SECTION_KEYS } from '../../../effects/acting.js';
import { failures } from '../../../effects/search.js';
import { STRIP } from '../../../input/measures.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Place } from '../../../record/place.js';
import type { Open } from '../../../record/protocol.js';
import { type Base, PART_NAMES } from './base.js';
import type { Wall } from './wall.js';

const PLACES = ['erdseite', 'luftseite', 'oben', 'unten'];
const PARTS = ['sporn', 'ferse'] as const;

/** A face that nothing stretches still gets the least steel. */
function zoneOf(
  out: Calculation,
  place: Place,
  { h, face }: { h: Quantity; face: Face },
  worst: (situation: Situation) => Forces | undefined,
  shear: () => ShearDemand[],
): Zone {
  const known = new Map<Situation, Forces[]>();
  const states = (situation: Situation): Forces[] =>
    remembered(known, situation, () => {
      const forces = worst(situation) ?? (situation === 'GZT' ? combined(SECTION_KEYS, 'GZT', []) : undefined);
      return forces ? [forces] : [];
    });
  for (const { M } of states('GZT')) out.publish(fromBase('M_Ed', M, 'kNm'), place.id);
  return { place, profile: profileOf(out.open('querschnitt', place), { b: STRIP, h }, face), states, shear: shear() };
}

function zonesOf(
  out: Calculation,
  wall: Wall,
  stem: (situation: Situation) => Forces[],
  base: Base | undefined,
): Zone[] {
  const { h } = wall.input;
  const foot = { id: 'wand', name: 'Wandfuß' };
  const footShear = (): ShearDemand[] => [{ site: foot, bay: foot, forces: maxBy(stem('GZT'), ({ V }) => V) }];
  const zones = [
    zoneOf(
      out,
      { id: 'erdseite', name: 'Wand erdseitig' },
      { h, face: 'bottom' },
      (situation) => maxBy(stem(situation), ({ M }) => M),
      footShear,
    ),
    zoneOf(
      out,
      { id: 'luftseite', name: 'Wand luftseitig' },
      { h, face: 'top' },
      () => undefined,
      () => [],
    ),
  ];
  if (!base) return zones;
  for (const [id, face, sign] of [
    ['oben', 'top', -1],
    ['unten', 'bottom', 1],
  ] as const) {
    const shear = (): ShearDemand[] =>
      PARTS.flatMap((part) => {
        const forces = base.worst('GZT', [part], ({ M, V }) => (sign * M > 0 ? Math.abs(V) : 0));
        const site = { id: part, name: PART_NAMES[part] };
        return forces ? [{ site, bay: site, forces }] : [];
      });
    const worst = (situation: Situation): Forces | undefined => base.worst(situation, PARTS, ({ M }) => sign * M);
    zones.push(zoneOf(out, { id, name: `Sohlplatte ${id}` }, { h: wall.h_S, face }, worst, shear));
  }
  return zones;
}

/** Restraint acts along the wall, so it is carried by the bars across the main ones, in the second layer. */
function proveLengthwise(
  open: Open,
  restraint: Restraint,
  { zone, profile, c_v, bars: main }: Reinforced,
  bars: Bars,
): void {
  const sheet = open('zwang', zone.place);
  const part = webPart(sheet, restraint, profile);
  const [outer, own] = [fromBase('Ø', thickest(main.tension), 'mm'), fromBase('Ø_q', thickest(bars), 'mm')];
  const d_1 = sheet.under('lage').let('d_1', 'mm', expr`${c_v} + ${outer} + ${own} / 2`);
  provePart(sheet, 'zwang', restraint, part, {
    bars,
    d_1,
    A_s: writeArea(sheet, 'A_sq,prov', bars, STRIP),
    strip: true,
  });
  sheet.publish(...sheet.checks.map(({ left }) => left.named('A_s,min,zwang')));
}

function chooseLengthwise(restraint: Restraint, section: Reinforced): Bars {
  const enough = slabAssortment('stabstahl').filter((bars) => areaOf(bars, 1) >= 0.2 * section.A_s.value);
  return firstBest(
    enough,
    (bars) => failures((open) => proveLengthwise(open, restraint, section, bars)).length,
  ) as Bars;
}

/** The starter bars of the stem are all lapped above the base. */
function writeLap(out: Calculation, { concrete, steel, bars }: Reinforced): void {
  const sheet = out.open('anschluss');
  const diameter = fromBase('Ø', thickest(bars.tension), 'mm');
  sheet.publish(
    lapLength(sheet, { diameter, l_b: basicLength(sheet, concrete, steel.f_yd, diameter, true) }, 1, false),
  );
}

export function designConcrete(
  out: Calculation,
  wall: Wall,
  whole: Setting,
  stem: (situation: Situation) => Forces[],
  base: Base | undefined,
): Design {
  const { restraint } = whole;
  const setting = { ...whole, restraint: undefined };
  const zones = zonesOf(out, wall, stem, base);
  const slots = { all: PLACES, main: PLACES };
  const [tension, crosswise] = [givenBars(setting, 'bewehrung', slots), givenBars(setting, 'querbewehrung', slots)];
  const task: Task = {
    setting,
    zones,
    given: ({ place }) => ({ tension: tension.get(place.id), crosswise: crosswise.get(place.id) }),
    givenLinks: new Map(),
  };
  const chosen = chooseReinforcement(task);
  const sections = [...chosen.sections].map(([zone, section]): [Zone, Reinforced] => {
    if (!restraint) return [zone, section];
    const bars = crosswise.get(zone.place.id) ?? chooseLengthwise(restraint, section);
    proveLengthwise(out.open, restraint, section, bars);
    return [zone, { ...section, bars: { ...section.bars, crosswise: bars } }];
  });
  const design = { ...chosen, sections: new Map(sections) };
  proveDesign(out, task, design);
  for (const [, section] of sections.slice(0, 1)) writeLap(out, section);
  return design;
}
