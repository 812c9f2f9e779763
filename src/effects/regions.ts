import type { Quantity } from '../calc/quantity.js';
import { samePlace } from '../mechanics/beam/model.js';
import type { Place } from '../record/place.js';
/** The places along a straight member at which its effects are asked for. */

import type { Support } from '../mechanics/beam/model.js';

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Span extends Place {
  readonly from: number;
  readonly to: number;
  readonly l: Quantity;
  readonly cantilever: boolean;
  /** "1" or "Kr. li.", for lists of loaded spans. */
  readonly short: string;
}

export interface Bearing extends Place, Support {
  readonly springs?: { readonly feder?: Quantity; readonly drehfeder?: Quantity };
}

/** A straight member on its supports, without its stiffness. */
export interface System {
  readonly spans: readonly Span[];
  readonly supports: readonly Bearing[];
  readonly hinges: readonly number[];
  readonly length: number;
}

export function spanBeside(system: System, support: Bearing, side: 'left' | 'right'): Span | undefined {
  return system.spans.find((span) => samePlace(side === 'left' ? span.to : span.from, support.x));
}

/** One side of a support, with the span that lies there. */
export interface SupportSide extends Place {
  readonly support: Bearing;
  readonly side: 'left' | 'right';
  readonly span: Span;
}

export function supportSides(system: System): SupportSide[] {
  return system.supports.flatMap((support) =>
    (['left', 'right'] as const).flatMap((side) => {
      const span = spanBeside(system, support, side);
      const word = side === 'left' ? 'links' : 'rechts';
      return span ? [{ id: `${support.id}.${word}`, name: `${support.id} ${word}`, support, side, span }] : [];
    }),
  );
}

/** One span on two pinned supports, rigid or not. */
export function isSimple({ spans, supports }: System): boolean {
  return spans.length === 1 && supports.length === 2 && supports.every(({ rotational }) => rotational === 0);
}

/** "Feld 1, 3, Kr. re." */
export function spanList(spans: readonly Span[]): string {
  const first = spans.findIndex(({ id }) => id.startsWith('feld'));
  return spans.map(({ short }, index) => (index === first ? `Feld ${short}` : short)).join(', ') || 'nur Längskraft';
}
