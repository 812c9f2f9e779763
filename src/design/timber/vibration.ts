import { Refusal } from '../../calc/errors.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import { checkVibration } from '../../codes/en1995/vibration.js';
import type { Span, System } from '../../effects/regions.js';
import { either, group, measure, optional, yesNo } from '../../input/fields.js';
import { metres } from '../../input/measures.js';
import type { Prover } from './bar.js';
import { stiffnessOf } from './section.js';

export type Deck = Partial<Record<'breite' | 'EI_quer', Quantity>>;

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

/** Each span as a simple one: the whole member cannot vibrate more slowly than the slowest of them. */
export function vibrationProvers(
  system: System,
  spacing: Quantity,
  deck: Deck,
  load: (span: Span) => Quantity,
): Prover[] {
  const remedy = '„schwingung: nein“ angeben und die Schwingung gesondert nachweisen.';
  if (system.hinges.length > 0)
    throw new Refusal('Der Schwingungsnachweis gilt nicht für Gelenkträger.', remedy, ['gelenke']);
  return system.spans
    .filter(({ cantilever }) => !cantilever)
    .map((span) => {
      const g = load(span);
      if (g.value <= 0)
        throw new Refusal(`Für den Schwingungsnachweis fehlt in ${span.name} die ständige Last.`, remedy, ['lasten']);
      const [width, EI_b] = [deck.breite ?? span.l.named('B'), deck.EI_quer ?? quantity('EI_b', 3, 'kNm²/m')];
      return (open, section) => {
        const sheet = open('schwingung', span).under('decke');
        for (const value of [g, width]) sheet.state(value);
        sheet.under(deck.EI_quer ? 'quer' : 'quer_vorgabe').state(EI_b);
        const EI = fromBase('EI_y', stiffnessOf(section).y.value, 'kNm²');
        checkVibration(sheet, { l: span.l, spacing, EI, g, width, EI_b });
      };
    });
}
