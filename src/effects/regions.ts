import { type Path, Refusal } from '../calc/errors.js';
import type { Quantity } from '../calc/quantity.js';
import { fold } from '../input/words.js';
import { type Support, samePlace } from '../mechanics/beam/model.js';
import type { MemberSketch } from '../record/figures.js';
import type { Place } from '../record/place.js';

/** The places along a straight member at which its effects are asked for. */

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Span extends Place, Stretch {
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

/** The spans and cantilevers that meet at a support, from the left. */
export function spansAt({ spans }: System, { x }: Bearing): Span[] {
  return spans.filter(({ from, to }) => samePlace(from, x) || samePlace(to, x));
}

/** The same without cantilevers. */
export function fieldsAt(system: System, support: Bearing): Span[] {
  return spansAt(system, support).filter(({ cantilever }) => !cantilever);
}

export function supportsOf({ supports }: System, { from, to }: Span): Bearing[] {
  return supports.filter(({ x }) => samePlace(from, x) || samePlace(to, x));
}

/** The span that `1`, `feld1` or `kragarm_links` names. */
export function findSpan(spans: readonly Span[], word: string, path: Path): Span {
  const span = spans.find(({ id }) => [fold(word), `feld${word}`, `kragarm${fold(word)}`].includes(fold(id)));
  if (span) return span;
  const known = spans.map(({ id }) => id.replace('feld', ''));
  throw new Refusal(
    `Das Feld „${word}“ gibt es in dieser Position nicht.`,
    `Vorhanden sind: ${known.join(', ')}.`,
    path,
  );
}

/** One side of a support, with the span that lies there. */
export interface SupportSide extends Place {
  readonly support: Bearing;
  readonly x: number;
  readonly side: 'left' | 'right';
  readonly span: Span;
}

export function supportSides(system: System): SupportSide[] {
  return system.supports.flatMap((support) =>
    spansAt(system, support).map((span): SupportSide => {
      const { id, x } = support;
      const [side, word] = samePlace(span.to, x) ? (['left', 'links'] as const) : (['right', 'rechts'] as const);
      return { id: `${id}.${word}`, name: `${id} ${word}`, support, x, side, span };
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

export function hasSprings(system: System): boolean {
  return system.supports.some(({ springs }) => springs?.feder || springs?.drehfeder);
}

export function sketchOf({ length, supports, hinges }: System): MemberSketch {
  return {
    length,
    hinges,
    supports: supports.map(({ id, x, vertical, rotational }) => ({
      name: id,
      x,
      kind: Number.isFinite(vertical) ? 'spring' : Number.isFinite(rotational) ? 'pinned' : 'fixed',
      rotationalSpring: rotational > 0 && Number.isFinite(rotational),
    })),
  };
}

/** Stations close enough for a smooth line on paper. */
export function drawingStep({ length, spans }: System): number {
  return length / Math.min(240, 20 + 14 * spans.length);
}
