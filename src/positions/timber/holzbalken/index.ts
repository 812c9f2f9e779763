import { Refusal } from '../../../calc/errors.js';
import { designMember, type Listed, memberFields, readDetails } from '../../../design/timber/design.js';
import { type TimberLoad, takeLoads, timberLoadField } from '../../../design/timber/loads.js';
import { largerSections, readTimber, stockSections, timberFields } from '../../../design/timber/section.js';
import { choice, measure, optional, type ValuesOf, yesNo } from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';
import { loadNeeds } from '../../../loads/context.js';
import { readSystem, systemFields } from '../../../systems/beam/system.js';
import { defineType } from '../../type.js';
import { type Deck, vibrationField, vibrationProvers } from './vibration.js';

function fields() {
  const { lager: _pinnedOnly, ...system } = systemFields();
  return {
    ...timberFields(1),
    ...system,
    abstand: optional(
      measure('e', metres(0.1, 10, 0.625)),
      'Achsabstand einer Balkenlage: Flächenlasten brauchen dann keine Breite, und die Auflagerkräfte gelten je Meter.',
    ),
    neigung: optional(
      measure('alpha', { unit: '°', min: -75, max: 75, example: 15 }),
      'Neigung des Querschnitts einer Pfette, die in der Dachebene liegt; positiv, wenn das Dach in x-Richtung steigt.',
    ),
    gehalten: optional(yesNo(), 'Der obere Rand ist durchgehend seitlich gehalten; Vorgabe ja bei einer Balkenlage.'),
    ...memberFields(),
    schwingung: vibrationField(),
    lasten: timberLoadField(
      {
        richtung: optional(
          choice(['lotrecht', 'horizontal', 'normal']),
          'Horizontal heißt quer zum Balken. Vorgabe lotrecht, für Wind normal zur Dachebene.',
        ),
        horizontal: optional(yesNo(), 'Mit „aus“ auch die Horizontalkräfte übernehmen; Vorgabe ja.'),
      },
      'Charakteristische Lasten.',
    ),
  };
}

type Input = ValuesOf<ReturnType<typeof fields>>;

function resolve({ input, load, horizontal, reaction }: TimberLoad<Input['lasten'][number]>, tilt: number): Listed {
  const usual = load.action.kind === 'wind' && !reaction && tilt !== 0 ? 'normal' : 'lotrecht';
  if (input.richtung && horizontal)
    throw new Refusal('Übernommene lotrechte und horizontale Kräfte behalten ihre Richtung.', '„richtung“ streichen.', [
      'lasten',
    ]);
  const direction = horizontal ? 'horizontal' : (input.richtung ?? usual);
  const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
  const [z, other] = ({ lotrecht: [cos, sin], horizontal: [sin, -cos], normal: [1, 0] } as const)[direction];
  return { load, direction, z, other };
}

function deckOf({ schwingung, abstand }: Input, loads: readonly Listed[]): Deck | undefined {
  if (schwingung === false) return undefined;
  if (!abstand) {
    if (!schwingung) return undefined;
    throw new Refusal(
      'Der Schwingungsnachweis gilt für eine Balkenlage.',
      '„abstand“ angeben oder „schwingung: nein“.',
      ['schwingung'],
    );
  }
  if (schwingung) return schwingung === true ? {} : schwingung;
  return loads.some(({ load }) => load.action.kind === 'nutzlast' && /^(A(?!1)|B)/.test(load.action.category ?? ''))
    ? {}
    : undefined;
}

export const holzbalken = defineType({
  name: 'holzbalken',
  title: 'Holzbalken',
  fields,
  alternatives: largerSections,
  needs: loadNeeds,
  calculate(input, out, context) {
    const { abstand: spacing, neigung } = input;
    const tilt = neigung?.value ?? 0;
    if (spacing && tilt !== 0)
      throw new Refusal(
        'Bei geneigten Pfetten ist die Lastbreite für Dach- und Grundfläche verschieden.',
        '„abstand“ streichen und jeder Last ihre „breite“ geben.',
        ['abstand'],
      );
    const [system, timber] = [readSystem(input), readTimber(input, 1)];
    const loads = takeLoads(out, context, system, input.lasten, spacing, ({ horizontal }) => horizontal !== false).map(
      (taken) => resolve(taken, tilt),
    );
    const deck = deckOf(input, loads);
    const slimmest = timber.glued ? 6 : spacing ? 3.5 : 2;
    designMember(out, context, input, {
      member: {
        system,
        timber,
        spacing,
        posture: { tilt },
        held: input.gehalten ?? Boolean(spacing),
        ...readDetails(input, system),
      },
      loads,
      sections: stockSections(input, timber, (b, h) => h >= b && h <= slimmest * b && (Boolean(spacing) || b >= 10)),
      gravity: { direction: 'lotrecht', z: Math.cos(tilt), other: Math.sin(tilt) },
      further: (model) => (deck && spacing ? vibrationProvers(model, spacing, deck) : []),
    });
    if (input.schwingung === false && spacing) out.omitted.push('schwingung');
    if (deck && system.spans.some(({ cantilever }) => cantilever))
      out.warn('Der Schwingungsnachweis erfasst die Kragarme und ihre Masse nicht.', ['schwingung']);
    out.view.neigung = tilt !== 0 ? neigung : undefined;
    out.view.ohneSchwingung = input.schwingung === false;
  },
});
