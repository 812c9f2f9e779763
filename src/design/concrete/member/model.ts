import { at } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import type { Outline } from '../../../codes/en1992/profile.js';
import type { Span } from '../../../effects/regions.js';
import { samePlace } from '../../../mechanics/beam/model.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { Setting } from '../setting.js';
import type { MemberInput } from './schema.js';
import type { MemberZone } from './zones.js';

/** Of a single span that slopes, wholly or in part, and is analysed in plan. */
export interface Incline {
  /** The steepest slope. */
  readonly alpha: Quantity;
  /** Along the axis. */
  readonly length: Quantity;
}

/** A concrete member that has been analysed and divided into zones. */
export interface MemberModel {
  readonly input: MemberInput;
  readonly setting: Setting;
  readonly analysis: Analysis;
  readonly zones: readonly MemberZone[];
  readonly outline: Outline;
  readonly incline?: Incline | undefined;
}

/** The zone whose steel holds a span up: its own bottom, or the top over a cantilever's support. */
export function carrierOf({ zones }: MemberModel, span: Span): MemberZone {
  const holds = ({ support }: MemberZone): boolean =>
    Boolean(support && (samePlace(support.x, span.from) || samePlace(support.x, span.to)));
  return at(
    zones.filter((zone) => (span.cantilever ? holds(zone) : zone.span === span)),
    0,
  );
}
