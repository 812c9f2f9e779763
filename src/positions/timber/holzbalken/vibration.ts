import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { sum } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { checkVibration } from '../../../codes/en1995/vibration.js';
import type { Model } from '../../../design/timber/model.js';
import type { Prover } from '../../../design/timber/provers.js';
import type { Span } from '../../../effects/regions.js';
import { either, group, measure, optional, yesNo } from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';

export interface Deck {
  readonly breite?: Quantity | undefined;
  readonly EI_quer?: Quantity | undefined;
}

export function vibrationField() {
  const deck = group({
    breite: optional(measure('B', metres(0.5, 50, 5)), 'Breite des Deckenfelds; Vorgabe die Stützweite.'),
    EI_quer: optional(
      measure('EI_b', { unit: 'kNm²/m', min: 0.1, max: 1e5, example: 260 }),
      'Biegesteifigkeit von Beplankung und Estrich quer zu den Balken; Vorgabe 3 kNm²/m.',
    ),
  });
  return optional(
    either(yesNo(), deck),
    'Schwingungsnachweis; Vorgabe ja für Balkenlagen mit Nutzlast der Kategorie A oder B, außer A1.',
  );
}

const SLICES = 40;

/** The even permanent load that has the same mass in the first mode of the span. */
function vibratingLoad({ z }: Model, span: Span): Quantity {
  const shape = (x: number): number => (2 / span.l.value) * Math.sin((Math.PI * (x - span.from)) / span.l.value) ** 2;
  const parts = z.loads
    .filter(({ action }) => isPermanent(action))
    .flatMap((load) => load.parts.filter((part) => part.span === span));
  const shares = parts.map(({ load }) => {
    if (load.kind !== 'line') return load.value * shape(load.x);
    const length = load.to - load.from;
    const middles = Array.from({ length: SLICES }, (_, index) => (index + 0.5) / SLICES);
    return (
      (length / SLICES) *
      sum(middles.map((t) => (load.start + t * (load.end - load.start)) * shape(load.from + t * length)))
    );
  });
  return fromBase('g', sum(shares), 'kN/m');
}

/** Each span as a simple one: the whole member cannot vibrate more slowly than the slowest of them. */
export function vibrationProvers(model: Model, spacing: Quantity, deck: Deck): Prover[] {
  const remedy = '„schwingung: nein“ angeben und die Schwingung gesondert nachweisen.';
  if (model.system.hinges.length > 0)
    throw new Refusal('Der Schwingungsnachweis gilt nicht für Gelenkträger.', remedy, ['gelenke']);
  return model.system.spans
    .filter(({ cantilever }) => !cantilever)
    .map((span) => {
      const g = vibratingLoad(model, span);
      if (g.value <= 0)
        throw new Refusal(`Für den Schwingungsnachweis fehlt in ${span.name} die ständige Last.`, remedy, ['lasten']);
      const [width, EI_b] = [deck.breite ?? span.l.named('B'), deck.EI_quer ?? quantity('EI_b', 3, 'kNm²/m')];
      return (open, { b, h }) => {
        const sheet = open('schwingung', span).under('decke');
        for (const value of [g, width]) sheet.state(value);
        sheet.under(deck.EI_quer ? 'quer' : 'quer_vorgabe').state(EI_b);
        const EI = fromBase('EI_y', expr`${model.timber.E} * ${b} * ${h}^3 / 12`.value, 'kNm²');
        checkVibration(sheet, { l: span.l, spacing, EI, g, width, EI_b });
      };
    });
}
