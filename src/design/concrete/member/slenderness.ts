import type { Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { type StaticSystem, slendernessOf } from '../../../codes/en1992/slenderness.js';
import { hasSprings, type Span, spanBeside } from '../../../effects/regions.js';
import { peakOf } from '../../../mechanics/beam/envelope.js';
import { samePlace } from '../../../mechanics/beam/model.js';
import type { Design } from '../design.js';
import { requiredSteel } from '../proofs/bending.js';
import type { Reinforced } from '../zone.js';
import { carrierOf, type MemberModel } from './model.js';

/**
 * The row of table 7.4N that a span belongs to. An end counts as restrained if it is fixed, or if the member goes on
 * into another span and hogs there about as much as the span sags. The table knows no hinges, springs or tension.
 */
export function staticSystemOf({ analysis }: MemberModel, span: Span): StaticSystem | undefined {
  const { system, M } = analysis;
  const among = analysis.combinations('perm');
  if (hasSprings(system) || system.hinges.length > 0 || analysis.combinations('rare').some(({ N }) => N > 0))
    return undefined;
  if (span.cantilever) return 'kragarm';
  const sagging = M.peak(among, 1, span.from, span.to).value;
  const restrained = system.supports.filter((support) => {
    const side = samePlace(support.x, span.from) ? 'right' : samePlace(support.x, span.to) ? 'left' : undefined;
    if (!side) return false;
    const next = spanBeside(system, support, side === 'left' ? 'right' : 'left');
    const hogging = -peakOf(M.effects(M.station(support.x, side)), among, -1).value;
    return !Number.isFinite(support.rotational) || Boolean(next && !next.cantilever && hogging >= 0.8 * sagging);
  });
  return (['einfeld', 'endfeld', 'innenfeld'] as const)[restrained.length];
}

export function spanSlenderness(
  sheet: Sheet,
  model: MemberModel,
  design: Design,
  span: Span,
  system: StaticSystem,
): { actual: Quantity; limit: Quantity } {
  const section = design.sections.get(carrierOf(model, span)) as Reinforced;
  const { profile, d, concrete, A_s } = section;
  const { A_s1, A_s2 } = requiredSteel(section);
  const sensitive = model.input.verformungsempfindlich ?? false;
  Object.assign(sheet.facts, { system, zone: section.zone.place.id, empfindlich: sensitive });
  const found = slendernessOf(sheet, {
    system,
    l: model.incline?.length ?? span.l,
    b: profile.b,
    b_eff: profile.flange?.b,
    d,
    concrete,
    A_s_req: A_s1,
    A_s_prov: A_s,
    A_s2_req: A_s2,
    sensitive,
  });
  sheet.publish(found.actual, found.limit);
  return found;
}
