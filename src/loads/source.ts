import { type Path, Refusal } from '../calc/errors.js';
import type { Quantity } from '../calc/quantity.js';
import { type Action, isPermanent } from '../codes/en1990/actions.js';
import { name, optional, text, type ValuesOf } from '../input/fields.js';
import type { Context } from '../positions/type.js';
import type { Calculation } from '../record/protocol.js';
import { type Amount, type LoadUnit, type Received, receive, requireUnit, scaled, transferFields } from './transfer.js';

/** The keys that every kind of load has: its action, and the ways of getting a value without typing it. */
export function sourceFields() {
  return {
    einwirkung: optional(
      name('G'),
      'Name der Einwirkung; entfällt bei „aus“. Ohne Wert gilt die Nutzlast ihrer Kategorie.',
    ),
    titel: optional(text('Ausbau'), 'Bezeichnung im Bericht.'),
    aufbau: optional(name('Boden'), 'Name eines Aufbaus, dessen Gewicht die Last ist.'),
    ...transferFields(),
  };
}

export type SourceInput = ValuesOf<ReturnType<typeof sourceFields>>;

export interface Sourced extends Omit<Received, 'origin'> {
  readonly origin?: Received['origin'];
  readonly title: string | undefined;
}

export function refuseKeys<Input>(
  input: Input,
  keys: readonly (keyof Input & string)[],
  kind: string,
  path: Path,
): void {
  const stray = keys.find((key) => input[key] !== undefined);
  if (stray)
    throw new Refusal(`„${stray}“ passt nicht zu einer Last ${kind}.`, `„${stray}“ streichen.`, [...path, stray]);
}

/** The action of a load whose value is typed. */
export function typedAction(context: Context, input: SourceInput, path: Path): Action {
  if (input.aus !== undefined || input.aufbau !== undefined) {
    throw new Refusal(
      'Die Last hat einen eigenen Wert und zugleich eine Herkunft.',
      'Für jede Last eine eigene Zeile schreiben.',
      path,
    );
  }
  if (input.einwirkung === undefined)
    throw new Refusal('Zur Last fehlt die Einwirkung.', 'Zum Beispiel: einwirkung: G', path);
  refuseKeys(input, ['lager'], 'mit eigenem Wert', path);
  return context.action(input.einwirkung);
}

/** A value in `own` unit times its factor, width and length, which is printed under `label`. */
export function converted(
  out: Calculation,
  value: Quantity,
  own: LoadUnit,
  input: SourceInput,
  wanted: LoadUnit,
  label: string,
  path: Path,
): Quantity {
  requireUnit(own, input, wanted, label, path);
  const letter = wanted === 'kN' ? 'F' : 'q';
  const given = value.symbol === letter ? value.named(`${letter}_k`) : value;
  const formula = scaled(given, input);
  if (formula === given) return value.named(letter);
  const sheet = out.open('uebernahme').under('uebernahme');
  sheet.facts.bezeichnung = label;
  return sheet.let(letter, wanted, formula);
}

/** A load without a typed value: from another position, from a build-up, or from its action's category. */
export function sourcedLoad(
  out: Calculation,
  context: Context,
  input: SourceInput,
  wanted: LoadUnit,
  path: Path,
  takesSway = false,
): Sourced {
  const { aus, aufbau, einwirkung, titel } = input;
  if (aus !== undefined) {
    refuseKeys(input, ['einwirkung', 'aufbau'], 'aus einer anderen Position', path);
    return { ...receive(out, context, { ...input, aus }, wanted, path, takesSway), title: titel };
  }
  refuseKeys(input, ['lager'], 'ohne „aus“', path);
  const action =
    einwirkung === undefined ? (aufbau === undefined ? undefined : context.ownWeight) : context.action(einwirkung);
  const value = aufbau === undefined ? action?.imposed?.total : context.buildUp(aufbau).g_k;
  if (!action || !value) {
    throw new Refusal(
      'Die Last hat keinen Wert.',
      'Einen Wert angeben, „aus“, „aufbau“ oder eine Nutzlast mit Unterkategorie wie A2.',
      path,
    );
  }
  if (aufbau !== undefined && !isPermanent(action)) {
    throw new Refusal('Ein Aufbau ist eine ständige Last.', 'Eine Einwirkung mit „art: ständig“ nennen.', [
      ...path,
      'einwirkung',
    ]);
  }
  const label =
    aufbau === undefined
      ? `Nutzlast ${action.category}${action.imposed?.allowance ? ' mit Trennwandzuschlag' : ''}`
      : `Aufbau ${aufbau}`;
  const amount: Amount = { action, lifting: false, value: converted(out, value, 'kN/m²', input, wanted, label, path) };
  out.actions.add(action);
  return { title: titel ? `${titel} (${label})` : label, vertical: [amount], horizontal: [], moment: [] };
}
