import { type Path, Refusal } from '../calc/errors.js';
import { expr, type Operand, productOf } from '../calc/expression.js';
import { at } from '../calc/lists.js';
import { fromBase, type Quantity } from '../calc/quantity.js';
import { scratch } from '../calc/sheet.js';
import type { Action } from '../codes/en1990/actions.js';
import { measure, name, optional, ratio, text, type ValuesOf } from '../input/fields.js';
import { metres } from '../input/measures.js';
import { recognise, suggest } from '../input/words.js';
import type { Context } from '../positions/type.js';
import type { Calculation } from '../record/protocol.js';
import { amountsOf, type Outlet, type Passed } from './outlets.js';

/** The keys of a load that comes from another position. */
export function transferFields() {
  return {
    aus: optional(name('D1'), 'Position, deren charakteristische Lasten je Einwirkung übernommen werden.'),
    lager: optional(text('B', 40), 'Auflager oder Fläche jener Position; entbehrlich, wenn sie nur eines hat.'),
    faktor: optional(ratio('k', -100, 100, 2), 'Faktor auf die Last.'),
    breite: optional(
      measure('b_L', metres(0.01, 100, 2.5)),
      'Lastbreite: macht aus einer Flächenlast eine Linienlast, aus dieser eine Einzellast.',
    ),
    laenge: optional(measure('l_L', metres(0.01, 100, 4)), 'Zweite Seite der Einzugsfläche.'),
    abstand: optional(
      measure('e_L', metres(0.05, 100, 0.8)),
      'Abstand oder Verteilungslänge: macht aus Einzellasten eine Linienlast.',
    ),
  };
}

export type TransferInput = ValuesOf<ReturnType<typeof transferFields>>;
export type LoadUnit = Outlet['unit'];

export interface Amount {
  readonly action: Action;
  readonly value: Quantity;
  /** The smallest value of an action whose largest is listed too. */
  readonly lifting: boolean;
}

export interface Received {
  /** For `{{> teile/herkunft}}`. */
  readonly origin: { readonly pos: string; readonly lager: string };
  readonly vertical: readonly Amount[];
  readonly horizontal: readonly Amount[];
  readonly moment: readonly Amount[];
  readonly outlet?: Outlet;
}

const UNITS: readonly LoadUnit[] = ['kN/m²', 'kN/m', 'kN'];
const LETTERS: Readonly<Record<LoadUnit, string>> = { 'kN/m²': 'q', 'kN/m': 'q', kN: 'F' };

/** Refuses a load that, with its width, length and spacing, does not come out in the unit that is needed. */
export function requireUnit(
  own: LoadUnit,
  { breite, laenge, abstand }: TransferInput,
  wanted: LoadUnit,
  what: string,
  path: Path,
): void {
  const gap =
    UNITS.indexOf(wanted) -
    UNITS.indexOf(own) -
    Number(Boolean(breite)) -
    Number(Boolean(laenge)) +
    Number(Boolean(abstand));
  if (gap === 0) return;
  const remedy =
    gap > 0
      ? 'Mit „breite“ (und „laenge“) den Einzug angeben'
      : 'Mit „abstand“ verteilen, „breite“ streichen oder mit „x“ als Einzellast ansetzen';
  throw new Refusal(
    `${what} liefert ${own}; mit diesen Angaben wird daraus nicht die hier nötige Last in ${wanted}.`,
    `${remedy}.`,
    path,
  );
}

/** A value times factor, width and length, over the spacing. */
export function scaled(value: Operand, { faktor, breite, laenge, abstand }: TransferInput): Operand {
  const all = productOf([faktor, value, breite, laenge].filter((factor) => factor !== undefined));
  return abstand ? expr`${all} / ${abstand}` : all;
}

function outletOf(source: Calculation, { aus, lager }: TransferInput, path: Path): Outlet {
  const ids = source.outlets.map(({ id }) => id);
  if (ids.length === 0)
    throw new Refusal(`Pos. ${aus} gibt keine Lasten weiter.`, 'Eine andere Position nennen.', [...path, 'aus']);
  if (lager === undefined && ids.length > 1)
    throw new Refusal(`Es fehlt das Auflager von Pos. ${aus}.`, `„lager“ angeben: ${ids.join(', ')}.`, path);
  const id = lager === undefined ? ids[0] : recognise(lager, ids);
  if (id === undefined)
    throw new Refusal(`Pos. ${aus} hat kein Auflager „${lager}“.`, suggest(lager ?? '', ids), [...path, 'lager']);
  return at(source.outlets, ids.indexOf(id));
}

/**
 * Takes the loads that `aus` names, in the unit that is wanted, and prints their conversion. `takesSway`: the caller
 * applies the outlet's `sway`.
 */
export function receive(
  out: Calculation,
  context: Context,
  input: TransferInput & { aus: string },
  wanted: LoadUnit,
  path: Path,
  takesSway = false,
): Received {
  const outlet = outletOf(context.source(input.aus), input, path);
  const origin = { pos: input.aus, lager: outlet.name };
  requireUnit(outlet.unit, input, wanted, `Pos. ${input.aus}, ${outlet.name},`, path);
  if (outlet.sway && !takesSway)
    out.warn(
      `Das Zusatzmoment aus Imperfektion und Theorie II. Ordnung am Fuß von Pos. ${input.aus} wird hier nicht übernommen; es ist gesondert nachzuweisen und bis in den Baugrund abzuleiten.`,
      path,
    );
  const converted = Boolean(input.faktor || input.breite || input.laenge || input.abstand);
  const sheet = converted ? out.open('uebernahme').under('uebernahme') : scratch();
  Object.assign(sheet.facts, { herkunft: origin });
  const take = (loads: readonly Passed[] | undefined, letter: string, from: string, to: string): Amount[] =>
    (loads ?? []).flatMap((passed) =>
      amountsOf(passed).map(({ value, lifting }) => {
        const index = `${passed.action.name}${lifting ? ',min' : ''}`;
        out.actions.add(passed.action);
        return {
          action: passed.action,
          lifting,
          value: sheet
            .let(`${letter}:${index}`, to, scaled(fromBase(`R_k:${index}`, value, from), input))
            .named(letter),
        };
      }),
    );
  out.received.push({ pos: input.aus, outlet: outlet.id });
  const [from, to] = [outlet.unit, wanted].map((unit) => unit.replace('kN', 'kNm')) as [string, string];
  return {
    origin,
    outlet,
    vertical: take(outlet.vertical, LETTERS[wanted], outlet.unit, wanted),
    horizontal: take(outlet.horizontal, 'H', outlet.unit, wanted),
    moment: take(outlet.moment, 'M', from, to),
  };
}

/** For a receiver that has no use for them: says that horizontal forces or moments are left behind. */
export function warnOfLeftovers(out: Calculation, { origin, horizontal, moment }: Received, path: Path): void {
  const left = [horizontal.length > 0 && 'Horizontalkräfte', moment.length > 0 && 'Einspannmomente'].filter(Boolean);
  if (left.length > 0)
    out.warn(
      `${left.join(' und ')} aus Pos. ${origin.pos}, ${origin.lager}, werden hier nicht übernommen und sind gesondert abzuleiten.`,
      path,
    );
}

/** The mean load along a slab's edge is too small for a beam, and for a pier that has `gathered` only part of the edge. */
export function requirePeak(out: Calculation, context: Context, input: TransferInput, path: Path, gathered = 0): void {
  const { aus, faktor } = input;
  if (aus === undefined) return;
  const { name: edge, peak = 1, length = Number.POSITIVE_INFINITY } = outletOf(context.source(aus), input, path);
  // A pier cannot get more than the whole edge gives.
  const needed = Number(Math.min(peak, length / gathered).toFixed(2));
  if (needed <= 1 || (faktor && faktor.value >= needed)) return;
  const cause = `Pos. ${aus}, ${edge}, gibt den Mittelwert der Randlast weiter; in Randmitte ist sie größer.`;
  const factor = needed.toFixed(2).replace('.', ',');
  if (!faktor)
    throw new Refusal(cause, `„faktor: ${factor}“ angeben${gathered ? '' : ', das k_M dieses Randes'}.`, path);
  out.warn(
    `${cause} Der angegebene Faktor liegt unter ${gathered ? '' : 'k_M = '}${factor}; die Last ist damit zu klein.`,
    [...path, 'faktor'],
  );
}
