import * as z from 'zod';
import { mapAll, Refusal, Refusals, refusalsIn } from '../../calc/errors.js';
import { expr } from '../../calc/expression.js';
import type { Quantity } from '../../calc/quantity.js';
import { type Field, list, measure, optional, required, type Shape, type ValuesOf } from '../../input/fields.js';
import { FORCE, LINE_LOAD } from '../../input/measures.js';
import { recognise } from '../../input/words.js';
import type { Outlet } from '../../loads/outlets.js';
import type { Context } from '../../positions/type.js';
import type { Calculation } from '../../record/protocol.js';
import { type LoadInput, loadFields, type MemberLoad, readLoads } from '../../systems/beam/loads.js';
import type { System } from '../../systems/beam/system.js';

/** The loads of a member without moments and axial forces, and with the type's own keys. */
export function timberLoadField<S extends Shape>(own: S, description: string): Field<(LoadInput & ValuesOf<S>)[]> {
  const { M: _M, N: _N, ...shape } = (loadFields(false).lasten as unknown as z.ZodArray<z.ZodObject>).element.shape;
  const F = optional(
    measure('F', FORCE, LINE_LOAD),
    'Einzellast an der Stelle x: in kN je Holz, oder in kN/m quer zu den Hölzern.',
  );
  return required(list(z.strictObject({ ...shape, F, ...own }), 1, 200), description) as unknown as Field<
    (LoadInput & ValuesOf<S>)[]
  >;
}

export interface Taken<Input> {
  readonly input: Input;
  readonly load: MemberLoad;
  /** It is the horizontal part of what another position passes on. */
  readonly horizontal: boolean;
  /** It comes from a support of another member, so it is not normal to any surface. */
  readonly reaction: boolean;
}

function outletFor(context: Context, { aus, lager }: LoadInput): Outlet | undefined {
  const outlets = aus === undefined ? [] : context.source(aus).outlets;
  const id =
    lager === undefined
      ? outlets[0]?.id
      : recognise(
          lager,
          outlets.map((each) => each.id),
        );
  return outlets.find((each) => each.id === id);
}

/** Gives a load that lacks one length the spacing of the members as that length. */
function onOneMember(
  out: Calculation,
  input: LoadInput,
  outlet: Outlet | undefined,
  spacing: Quantity | undefined,
): LoadInput {
  const { F, q, breite, laenge, abstand, x } = input;
  if (F && F.unit.dimension[0] !== 0) {
    if (!spacing)
      throw new Refusal('Eine Last F in kN/m braucht den Abstand der Hölzer.', '„abstand“ oder F in kN angeben.', [
        'lasten',
      ]);
    const sheet = out.open('uebernahme').under('uebernahme');
    sheet.facts.bezeichnung = input.titel ?? 'Linienlast quer zu den Hölzern';
    return { ...input, F: sheet.let('F', 'kN', expr`${F.named('q')} * ${spacing}`) };
  }
  if (!spacing || F) return input;
  const own = q ? -([q].flat()[0]?.unit.dimension[0] ?? 0) : outlet ? ['kN', 'kN/m', 'kN/m²'].indexOf(outlet.unit) : 2;
  const lacking = own - (x ? 0 : 1) - Number(Boolean(breite)) - Number(Boolean(laenge)) + Number(Boolean(abstand));
  return lacking === 1
    ? { ...input, titel: input.titel ?? (q && 'Flächenlast'), [breite ? 'laenge' : 'breite']: spacing }
    : input;
}

/** A context in which every outlet is changed, so that the common reader sees one direction at a time. */
function seeing(context: Context, change: (outlet: Outlet) => Outlet): Context {
  return {
    ...context,
    source: (pos) =>
      Object.create(context.source(pos), { outlets: { value: context.source(pos).outlets.map(change) } }),
  };
}

/** The loads on one member. With `sideways`, horizontal forces of other positions are taken over too. */
export function takeLoads<Input extends LoadInput>(
  out: Calculation,
  context: Context,
  system: System,
  inputs: readonly Input[],
  spacing: Quantity | undefined,
  sideways: (input: Input) => boolean,
): Taken<Input>[] {
  const outlets = inputs.map((input) => outletFor(context, input));
  const single = mapAll(inputs, (input, index) => onOneMember(out, input, outlets[index], spacing));
  const read = (index: number, view: Context): MemberLoad[] => {
    try {
      return readLoads(out, system, single.slice(index, index + 1), view, false);
    } catch (error) {
      throw new Refusals(
        refusalsIn(error).map(
          ({ message, remedy, path }) => new Refusal(message, remedy, ['lasten', index, ...path.slice(2)]),
        ),
      );
    }
  };
  return mapAll(inputs, (input, index) => {
    const outlet = outlets[index];
    const reaction = outlet !== undefined && outlet.unit !== 'kN/m²';
    const taken = (horizontal: boolean) => (load: MemberLoad) => ({ input, load, horizontal, reaction });
    if (!outlet?.horizontal || !sideways(input)) return read(index, context).map(taken(false));
    const vertical = read(
      index,
      seeing(context, (each) => ({ ...each, horizontal: undefined })),
    );
    const horizontal = read(
      index,
      seeing(context, ({ id, name, unit, horizontal = [] }) => ({
        id,
        unit,
        name: `${name}, horizontal`,
        vertical: horizontal,
      })),
    );
    out.received.pop();
    return [...vertical.map(taken(false)), ...horizontal.map(taken(true))];
  }).flat();
}
