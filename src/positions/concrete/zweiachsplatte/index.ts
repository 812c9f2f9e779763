import { remembered } from '../../../calc/lists.js';
import { quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import type { Duration } from '../../../codes/en1992/curvature.js';
import { strongerConcrete } from '../../../design/concrete/alternatives.js';
import type { MemberModel } from '../../../design/concrete/member/model.js';
import { longTerm } from '../../../design/concrete/member/time.js';
import { explainCrackExemption } from '../../../design/concrete/proofs/cracks.js';
import { watchStresses } from '../../../design/concrete/proofs/stresses.js';
import { readSetting, type Setting } from '../../../design/concrete/setting.js';
import { reinforce } from '../../../design/concrete/zone.js';
import { STRIP } from '../../../input/measures.js';
import type { Calculation } from '../../../loads/calculation.js';
import { loadNeeds } from '../../../loads/context.js';
import { defineType } from '../../type.js';
import { analyse, describePanels } from './analysis.js';
import { chooseForDeflection, type Model, proveDeflection } from './deflection.js';
import { contourFigure, planFigure } from './drawings.js';
import { readGiven } from './given.js';
import { listLayout } from './listing.js';
import { readLoading, requireModestImposedLoad } from './loads.js';
import { isCoupled, onFourEdges, readPanels } from './panels.js';
import { proveStrip } from './proofs.js';
import { reportReactions } from './reactions.js';
import type { Layout } from './reinforcement.js';
import { fields, GROUPS, type SlabInput } from './schema.js';
import { zonesOf } from './zones.js';

/** Creep and shrinkage, worked once and only when a deflection is calculated. */
function lazyDuration(open: () => Sheet, input: SlabInput, setting: Setting): () => Duration {
  const member: Pick<MemberModel, 'input' | 'setting' | 'outline'> = {
    input: { ...input, auflagerbreite: undefined, lasten: [] },
    setting,
    outline: { b: STRIP, h: input.h },
  };
  const known = new Map<string, Duration>();
  return () => remembered(known, '', () => longTerm(open(), member as MemberModel));
}

function proveSections(out: Calculation, layout: Layout, setting: Setting): void {
  const sections = [...layout.values()];
  for (const section of sections) {
    const { zone, bars, link } = section;
    const sheet = zone.states('GZT').length > 0 ? out.open('nutzhoehe', zone.place) : scratch();
    reinforce(sheet, section.setting, zone, bars, link);
    for (const value of [section.d, section.A_s]) out.publish(value, zone.place.id);
    proveStrip(out.open, section, setting.wants);
  }
  if (setting.wants('spannung') && !setting.stressesCount) watchStresses(out, sections);
  if (setting.wants('rissbreite')) explainCrackExemption(out, sections);
}

export const zweiachsplatte = defineType({
  name: 'zweiachsplatte',
  title: 'Stahlbetonplatte, zweiachsig gespannt',
  fields,
  alternatives: strongerConcrete,
  needs: loadNeeds,
  calculate(input, out, context) {
    const panels = readPanels(input);
    const nu = input.nu ?? quantity('nu', 0.2);
    const setting = readSetting(out, input, { b: STRIP, h: input.h }, { slab: true, groups: GROUPS });
    const loading = readLoading(out, input, context);
    if (panels.some(isCoupled)) requireModestImposedLoad(out, loading);
    const floor = analyse(out, panels, nu.value, loading);
    const zones = zonesOf(out, floor, loading, setting, input);
    const given = readGiven(setting, zones);
    const model: Model = { input, floor, zones, loading, nu, duration: lazyDuration(scratch, input, setting) };
    const layout = chooseForDeflection(model, given);

    proveSections(out, layout, setting);
    const recorded = { ...model, duration: lazyDuration(() => out.open('kriechen'), input, setting) };
    for (const own of zones.panels) proveDeflection(out.open, recorded, own, layout);
    listLayout(out, model, layout, given);
    reportReactions(out, floor, loading);

    out.summary.querschnitt = `h = ${input.h}`;
    Object.assign(out.view, {
      masse: [input.h, nu],
      platten: describePanels(panels),
      benannt: Boolean(input.platten),
      freieRaender: !panels.every(onFourEdges),
    });
    out.figures.grundriss = () => planFigure(panels);
    out.figures.momente = () => floor.panels.map((solved) => contourFigure(solved, loading.q_Ed.value));
  },
});
