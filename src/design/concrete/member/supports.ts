import { Refusal } from '../../../calc/errors.js';
import { expr, magnitude, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import { EC2 } from '../../../codes/annex/editions.js';
import type { Bearing, SupportSide, System } from '../../../effects/regions.js';
import { bySupport } from '../../../input/by-support.js';
import type { Calculation } from '../../../loads/calculation.js';
import { SAME_PLACE } from '../../../mechanics/beam/model.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import { readSystem, supportName } from '../../../systems/beam/system.js';
import type { MemberInput } from './schema.js';

/** How a member sits on a support. */
export interface Seat {
  readonly t: Quantity | undefined;
  /** From the support's line to its face. */
  readonly face: number;
  readonly monolithic: boolean;
  readonly direct: boolean;
}

export type Seats = ReadonlyMap<Bearing, Seat>;

/** 5.3.2.2 (1): from a support's face to the line on which it is taken to act. */
function inset(t: Quantity, h: Quantity): Operand {
  return expr`min(${t}, ${h}) / 2`;
}

/** The system from its spans, or from its clear spans and the widths of its supports. */
export function readMemberSystem(out: Calculation, input: MemberInput, h: Quantity): System {
  const { felder, lichte_weiten } = input;
  if (felder && !lichte_weiten) return readSystem({ ...input, felder });
  if (felder || !lichte_weiten) {
    throw new Refusal(
      'Die Stützweiten sind genau einmal anzugeben, als „felder“ oder als „lichte_weiten“.',
      'Zum Beispiel: felder: [4,50 m]',
    );
  }
  const names = Array.from({ length: lichte_weiten.length + 1 }, (_, index) => supportName(index));
  const widths = bySupport(names, 'auflagerbreite', input.auflagerbreite);
  const sheet = out.open('stuetzweiten').under('stuetzweiten', EC2('5.3.2.2 (1)'));
  const insets = names.map((name) => {
    const t = widths.get(name);
    if (!t)
      throw new Refusal(
        `Zu den lichten Weiten fehlt die Breite des Auflagers ${name}.`,
        'Zum Beispiel: auflagerbreite: 24 cm',
        ['lichte_weiten'],
      );
    return sheet.let(`a:${name}`, 'cm', inset(t, h));
  });
  const spans = lichte_weiten.map((l_n, index) => {
    const span = sheet.let(`l_eff:${index + 1}`, 'm', expr`${l_n} + ${at(insets, index)} + ${at(insets, index + 1)}`);
    out.publish(span.named('l_eff'), `feld${index + 1}`);
    return span.named('l');
  });
  return readSystem({ ...input, felder: spans });
}

export function readSeats(out: Calculation, { supports, spans }: System, input: MemberInput, h: Quantity): Seats {
  const names = supports.map(({ id }) => id);
  const widths = bySupport(names, 'auflagerbreite', input.auflagerbreite);
  const kinds = bySupport(names, 'auflagerart', input.auflagerart);
  const seats = new Map(
    supports.map((support): [Bearing, Seat] => {
      const [t, kind] = [widths.get(support.id), kinds.get(support.id)];
      const beside = spans.filter(({ from, to }) => from < support.x + SAME_PLACE && to > support.x - SAME_PLACE);
      // Given spans run to the middle of an inner support; any other line lies at most h/2 behind the face.
      const face = !t ? 0 : input.felder && beside.length === 2 ? t.value / 2 : magnitude(inset(t, h));
      if (beside.some(({ l, cantilever }) => face > l.value * (cantilever ? 0.9 : 0.25))) {
        throw new Refusal(
          `${support.name} ist für die Länge daneben zu breit.`,
          'Auflagerbreite und Stützweite prüfen.',
          ['auflagerbreite'],
        );
      }
      return [support, { t, face, monolithic: kind === 'monolithisch', direct: kind !== 'indirekt' }];
    }),
  );
  out.view.auflagerungen = [...seats].flatMap(([{ id }, { t, monolithic, direct }]) =>
    t || !direct ? [{ name: id, t, monolithisch: monolithic, indirekt: !direct }] : [],
  );
  out.view.rahmen = [...seats.values()].some(({ monolithic }) => monolithic);
  out.view.indirekt = [...seats.values()].some(({ direct }) => !direct);
  return seats;
}

/**
 * 6.2.1 (8): how far from the support's line the shear is taken. That is d beyond the face if only evenly spread loads
 * press down on that stretch, and else the face, or the line itself if a point load stands over the support.
 */
export function shearDistance({ loads }: Analysis, { support, span }: SupportSide, { face }: Seat, d: number): number {
  const within = (x: number, reach: number): boolean =>
    Math.abs(x - support.x) > SAME_PLACE && Math.abs(x - support.x) <= reach + SAME_PLACE;
  const own = loads
    .flatMap(({ parts }) => parts)
    .filter((part) => part.span === span)
    .map(({ load }) => load);
  if (own.some((load) => load.kind !== 'line' && within(load.x, face))) return 0;
  const uneven = own.some((load) =>
    load.kind === 'line'
      ? (within(load.from, face + d) && load.from > span.from + SAME_PLACE) ||
        (within(load.to, face + d) && load.to < span.to - SAME_PLACE)
      : within(load.x, face + d),
  );
  return uneven ? face : face + d;
}
