import { expr, type Operand } from '../../calc/expression.js';
import type { Quantity } from '../../calc/quantity.js';
import type { Timber } from '../../codes/en1995/materials.js';
import type { Rectangle } from '../../codes/en1995/stresses.js';
import type { Span, System } from '../../effects/regions.js';
import type { Posture } from './model.js';

export type Deflection = 'inst' | 'fin' | 'net_fin';

/** What is known of a beam or rafter before its section. */
export interface Member {
  /** Along the axis. */
  readonly system: System;
  readonly posture: Posture;
  readonly timber: Timber;
  readonly spacing: Quantity | undefined;
  /** Boards or battens hold the top edge sideways. */
  readonly held: boolean;
  readonly lateralLength: Quantity | undefined;
  /** By the support's name. */
  readonly bearings: ReadonlyMap<string, Quantity>;
  readonly limits: Readonly<Record<Deflection, number>>;
  /** The depth is measured square to the rafter. */
  readonly birdsmouth?: { readonly depth: Quantity; readonly pitch: Quantity };
}

export function bucklingLength({ l, cantilever }: Span): Operand {
  return cantilever ? expr`2 * ${l}` : l;
}

/** The length for lateral buckling, as under a constant moment; absent where the compressed edge cannot yield. */
export function lateralLength(member: Member, span: Span, { b, h }: Rectangle, sagging: boolean): Operand | undefined {
  if (b.value >= h.value || (member.held && sagging)) return undefined;
  const free = member.lateralLength ?? bucklingLength(span);
  return member.held ? free : expr`${free} + 2 * ${h}`;
}
