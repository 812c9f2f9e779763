import type { Quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { proveAnchorage } from '../../../design/concrete/proofs/anchorage.js';
import { proveBending } from '../../../design/concrete/proofs/bending.js';
import { proveCracks } from '../../../design/concrete/proofs/cracks.js';
import { proveDetailing } from '../../../design/concrete/proofs/detailing.js';
import { proveFire } from '../../../design/concrete/proofs/fire.js';
import { proveShear } from '../../../design/concrete/proofs/shear.js';
import { proveStresses } from '../../../design/concrete/proofs/stresses.js';
import type { CheckGroup } from '../../../design/concrete/schema.js';
import type { Reinforced } from '../../../design/concrete/zone.js';
import type { Open } from '../../../record/protocol.js';
import type { Strip } from './zones.js';

/** A strip with its bars. Its `link` is the layer of the other direction, where that lies further out. */
export interface Laid extends Reinforced {
  readonly zone: Strip;
  /** For the rim: the steel that the span needs. */
  readonly spanSteel: Quantity | undefined;
}

export function proveStrip(open: Open, section: Laid, wants: (group: CheckGroup) => boolean): void {
  const { zone, setting } = section;
  // The topic stays empty, for the table of bending that looks into it.
  const withoutLeast: Open = (topic, place) => {
    const sheet = open(topic, place);
    return topic === 'grenzbewehrung' ? scratch() : sheet;
  };
  if (wants('biegung')) proveBending(zone.main ? open : withoutLeast, section);
  if (wants('konstruktion')) proveDetailing(open, section, section.spanSteel);
  if (wants('querkraft'))
    for (const demand of zone.shear) proveShear(open('querkraft', demand.site), { section, demand }, undefined);
  if (wants('spannung') && setting.stressesCount) proveStresses(open, section);
  if (wants('rissbreite')) proveCracks(open, section);
  if (wants('brand')) proveFire(open, section);
  if (wants('verankerung')) proveAnchorage(open, { ...section, link: undefined });
}
