import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { UNIT_WEIGHT } from '../../../codes/annex/concrete.js';
import { EC1 } from '../../../codes/annex/editions.js';
import { type Face, type Outline, type Profile, profileOf } from '../../../codes/en1992/profile.js';
import type { Bearing, Span, System } from '../../../effects/regions.js';
import { hasSprings } from '../../../effects/regions.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { Analysis } from '../../../systems/beam/analysis.js';
import { type MemberLoad, readMemberLoads, uniformLoad } from '../../../systems/beam/loads.js';
import { reportMember } from '../../../systems/beam/report.js';
import { beamOf } from '../../../systems/beam/system.js';
import { type Design, proveDesign, type Task } from '../design.js';
import { sectionFigures } from '../drawings.js';
import { givenBars } from '../given.js';
import { CHECK_GROUPS } from '../schema.js';
import { readSetting, type Setting } from '../setting.js';
import { chooseForDeflection, proveDeflections } from './deflection.js';
import { reportLaying } from './laying.js';
import type { Incline, MemberModel } from './model.js';
import { keptShares, Redistribution } from './redistribution.js';
import type { MemberInput } from './schema.js';
import { requireFirstOrder, requireSlender } from './scope.js';
import { readSeats } from './supports.js';
import { type Loadbearing, type MemberZone, memberZones } from './zones.js';

export interface ConcreteMember {
  readonly input: MemberInput;
  readonly system: System;
  readonly slab: boolean;
  /** For own weight and stiffness. */
  readonly outline: Outline;
  /** Where the outline differs from place to place, as a flange's effective width does. */
  outlineAt?(place: Span | Bearing, analysis: Analysis): Outline;
  /** All loads, own weight included, where they are not simply those of the input. */
  readonly loads?: readonly MemberLoad[];
  readonly incline?: Incline;
  readonly amend?: Loadbearing['amend'];
}

export interface DesignedMember {
  readonly model: MemberModel;
  readonly design: Design;
}

/** Of a T only the web counts: the slab's weight comes with the slab's load. */
function ownWeight(out: Calculation, { system, slab, outline }: ConcreteMember, context: Context): MemberLoad {
  const sheet = out.open('eigengewicht').under('eigengewicht', EC1('Tab. A.1'));
  const gamma = quantity('gamma', UNIT_WEIGHT, 'kN/m³');
  const { b, h } = outline;
  const g = slab
    ? sheet.let('g_0', 'kN/m²', expr`${gamma} * ${h}`)
    : sheet.let('g_0', 'kN/m', expr`${gamma} * ${b} * ${h}`);
  sheet.publish(g);
  return uniformLoad(system, context.ownWeight, 'Eigengewicht', g);
}

function memberTask(setting: Setting, system: System, zones: readonly MemberZone[]): Task {
  const all = zones.map(({ place }) => place.id);
  const fields = zones.filter(({ span }) => span && !span.cantilever).map(({ place }) => place.id);
  const slots = { all, main: fields.length > 0 ? fields : system.supports.map(({ id }) => id) };
  const [tension, opposite] = [givenBars(setting, 'bewehrung', slots), givenBars(setting, 'druckbewehrung', slots)];
  const crosswise = givenBars(setting, 'querbewehrung', { all, main: all });
  const bays = system.spans.map(({ id }) => id);
  return {
    setting,
    zones,
    given: ({ place: { id } }) => ({
      tension: tension.get(id),
      opposite: opposite.get(id),
      crosswise: crosswise.get(id),
    }),
    givenLinks: givenBars(setting, 'buegel', { all: bays, main: bays }),
  };
}

/** Analyses and designs a one-way slab or a beam. */
export function calculateMember(out: Calculation, member: ConcreteMember, context: Context): DesignedMember {
  const { input, system, slab, outline, incline, amend } = member;
  out.perMetre = slab;
  const given = member.loads ?? readMemberLoads(out, system, input.lasten, context, slab);
  requireSlender(system, outline.h, given);
  const kept = keptShares(system, input.umlagerung);
  const redistributed = [...kept.values()].some(({ value }) => value < 0.85 - 1e-9);
  const continuous =
    system.spans.filter(({ cantilever }) => !cantilever).length > 1 && system.hinges.length === 0 && !redistributed;
  const setting = readSetting(out, input, outline, { slab, groups: CHECK_GROUPS, continuous, redistributed });
  out.view.umlagerungen = [...kept].map(([{ id }, delta]) => ({ name: id, delta }));
  const seats = readSeats(out, system, input, outline.h);
  const loads = member.loads || input.eigengewicht === false ? given : [ownWeight(out, member, context), ...given];
  if (loads.length === 0)
    throw new Refusal('Auf das Bauteil wirkt keine Last.', 'Lasten angeben oder das Eigengewicht ansetzen.', [
      'lasten',
    ]);

  const gross = profileOf(scratch(), outline, 'bottom');
  const sheet = hasSprings(system) ? out.open('steifigkeit').under('steifigkeit') : scratch();
  const EI = sheet.let('EI', 'kNm²', expr`${setting.concrete.E_cm} * ${gross.W_c} * ${gross.z_t}`);
  const analysis = new Analysis(
    system,
    beamOf(system, () => EI.value),
    loads,
  );
  reportMember(out, analysis, { workedForces: false });
  requireFirstOrder(out, setting, analysis, outline);

  const profileAt = (place: Span | Bearing, face: Face, loaded: boolean): Profile =>
    loaded
      ? profileOf(out.open('querschnitt', place), member.outlineAt?.(place, analysis) ?? outline, face)
      : profileOf(scratch(), outline, face);
  const ultimate = new Redistribution(analysis, kept);
  const zones = memberZones({ analysis, seats, ultimate, everywhere: Boolean(setting.restraint), profileAt, amend });
  const task = memberTask(setting, system, zones);
  const model = { input, setting, analysis, zones, outline, incline };
  const design = chooseForDeflection(model, task);
  proveDesign(out, task, design);
  proveDeflections(out, model, design);
  reportLaying(out, model, seats, design);
  out.figures.schnitte = () => sectionFigures(design);
  return { model, design };
}
