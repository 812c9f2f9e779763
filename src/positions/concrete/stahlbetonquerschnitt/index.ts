import { Refusal } from '../../../calc/errors.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { areaOf, type Bars, isSpaced } from '../../../codes/en1992/bars.js';
import { type Face, type Outline, otherFace } from '../../../codes/en1992/profile.js';
import { strongerConcrete } from '../../../design/concrete/alternatives.js';
import { chooseReinforcement, type Design, proveDesign, type Task } from '../../../design/concrete/design.js';
import { sectionFigures } from '../../../design/concrete/drawings.js';
import { givenBars } from '../../../design/concrete/given.js';
import { outlineText, readOutline } from '../../../design/concrete/outline.js';
import {
  exposureClasses,
  linkFields,
  outlineFields,
  SECTION_GROUPS,
  sectionFields,
  slabFields,
} from '../../../design/concrete/schema.js';
import { readSetting, type Setting } from '../../../design/concrete/setting.js';
import type { Zone } from '../../../design/concrete/zone.js';
import { choice, optional, type ValuesOf } from '../../../input/fields.js';
import { defineType } from '../../type.js';
import { forceFields, readForces } from './forces.js';
import { FACE_NAMES, sectionZones } from './zones.js';

function fields() {
  return {
    ...outlineFields(),
    bauteil: optional(
      choice(['balken', 'platte']),
      'Eine Platte hat keine Bügel. Vorgabe: Platte ab b = 5 h oder bei Bewehrung je Meter.',
    ),
    exposition: optional(exposureClasses(), 'Expositionsklassen.'),
    ...forceFields(),
    ...sectionFields('4Ø20', SECTION_GROUPS),
    ...slabFields(),
    ...linkFields(),
  };
}

function isSlab(
  { bauteil, bewehrung, buegel }: ValuesOf<ReturnType<typeof fields>>,
  { b, h, flange }: Outline,
): boolean {
  const typed = Array.isArray(bewehrung) ? (bewehrung as Bars) : Object.values(bewehrung ?? {})[0];
  if (bauteil === 'platte' && flange)
    throw new Refusal('Ein Plattenbalken ist keine Platte.', '„bauteil“ streichen.', ['bauteil']);
  if (bauteil) return bauteil === 'platte';
  if (flange || buegel) return false;
  return typed ? isSpaced(typed) && b.value >= Math.min(1, 5 * h.value) : b.value >= 5 * h.value;
}

function sectionTask(setting: Setting, zones: readonly Zone[]): Task {
  const main = at(zones, 0).profile.face;
  const slots = (face: Face): { all: string[]; main: string[] } => ({
    all: Object.values(FACE_NAMES),
    main: [FACE_NAMES[face]],
  });
  const tension = givenBars(setting, 'bewehrung', slots(main));
  const opposite = givenBars(setting, 'druckbewehrung', slots(otherFace(main)));
  if ([...opposite.keys()].some((face) => tension.has(face))) {
    throw new Refusal('Die Bewehrung eines Randes ist zweimal angegeben.', '„druckbewehrung“ streichen.', [
      'druckbewehrung',
    ]);
  }
  const bars = (face: Face): Bars | undefined => tension.get(FACE_NAMES[face]) ?? opposite.get(FACE_NAMES[face]);
  const crosswise = givenBars(setting, 'querbewehrung', { ...slots(main), main: Object.values(FACE_NAMES) });
  return {
    setting,
    zones,
    given: ({ profile: { face } }) => ({
      tension: bars(face),
      opposite: bars(otherFace(face)),
      crosswise: crosswise.get(FACE_NAMES[face]),
    }),
    givenLinks: givenBars(setting, 'buegel', { all: [''], main: [''] }),
  };
}

/** Under moments of both signs each face has one reinforcement, which serves in tension and in compression. */
function shareFaces(task: Task, design: Design): Design {
  const [one, other] = design.sections.values();
  if (!one || !other) return design;
  const heavier = (own: Bars, asked: Bars | undefined): Bars => maxBy([own, asked ?? own], (bars) => areaOf(bars, 1));
  const faces = new Map([
    [one.zone, heavier(one.bars.tension, other.bars.opposite)],
    [other.zone, heavier(other.bars.tension, one.bars.opposite)],
  ]);
  const given: Task['given'] = (zone) => ({
    ...task.given(zone),
    tension: faces.get(zone),
    opposite: faces.get(zone === one.zone ? other.zone : one.zone),
  });
  return chooseReinforcement({ ...task, given });
}

export const stahlbetonquerschnitt = defineType({
  name: 'stahlbetonquerschnitt',
  title: 'Stahlbetonquerschnitt',
  fields,
  alternatives: strongerConcrete,
  calculate(input, out, context) {
    const outline = readOutline(input);
    const forcesIn = readForces(out, input, context);
    const setting = readSetting(out, input, outline, {
      slab: isSlab(input, outline),
      groups: SECTION_GROUPS,
      designValuesOnly: Boolean(input.bemessungswerte),
    });
    const zones = sectionZones(out, outline, forcesIn, Boolean(setting.restraint));
    const ultimate = forcesIn('GZT');
    out.publish(fromBase('M_Ed', maxBy(ultimate, ({ M }) => Math.abs(M)).M, 'kNm'));
    out.publish(fromBase('V_Ed', maxBy(ultimate, ({ V }) => Math.abs(V)).V, 'kN'));
    const task = sectionTask(setting, zones);
    const design = shareFaces(task, chooseReinforcement(task));
    proveDesign(out, task, design);
    out.summary.querschnitt = outlineText(outline);
    out.view.masse = [outline.b, input.h, input.h_f, input.b_eff].filter((size) => size !== undefined);
    out.view.gedrueckt = ultimate.some(({ N }) => N < 0);
    out.figures.schnitte = () => sectionFigures({ ...design, sections: new Map([...design.sections].slice(0, 1)) });
  },
});
