import { scratch } from '../../../calc/sheet.js';
import type { Floor } from '../../../effects/panels.js';
import { STRIP } from '../../../input/measures.js';
import type { Protocol } from '../../../record/protocol.js';
import { longTermOnce } from '../member/time.js';
import { explainCrackExemption } from '../proofs/cracks.js';
import { watchStresses } from '../proofs/stresses.js';
import type { Setting } from '../setting.js';
import { reinforce } from '../zone.js';
import { chooseForDeflection, proveDeflection } from './deflection.js';
import { listLayout } from './listing.js';
import { proveStrip } from './reinforcement.js';
import { readGiven, type TwoWayInput, zonesOf } from './zones.js';

/** Lays mats or bars into the panels of a floor, as given or chosen, and records every proof. */
export function designTwoWay(out: Protocol, input: TwoWayInput, setting: Setting, floor: Floor): void {
  const zones = zonesOf(out, floor, setting, input);
  const given = readGiven(setting, zones);
  const drying = { input, setting, outline: { b: STRIP, h: input.h } };
  const model = { ...floor, input, zones, duration: longTermOnce(scratch, drying) };
  const layout = chooseForDeflection(model, given);
  const sections = [...layout.values()];
  for (const section of sections) {
    const { zone, bars, link } = section;
    if (zone.states('GZT').length > 0) reinforce(out.open('nutzhoehe', zone.place), section.setting, zone, bars, link);
    for (const value of [section.d, section.A_s]) out.publish(value, zone.place.id);
    proveStrip(out.open, section, setting.wants);
  }
  if (setting.wants('spannung') && !setting.stressesCount) watchStresses(out, sections);
  if (setting.wants('rissbreite')) explainCrackExemption(out, sections);
  const recorded = { ...model, duration: longTermOnce(() => out.open('kriechen'), drying) };
  for (const own of zones.panels) proveDeflection(out.open, recorded, own, layout);
  listLayout(out, model, layout, given);
}
