import type { Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { strengths } from '../../codes/en1995/materials.js';
import { K_M, normalStresses, type Rectangle } from '../../codes/en1995/stresses.js';
import { governingCases } from '../../effects/search.js';
import { type Station, superpose } from '../../mechanics/beam/envelope.js';
import type { Place } from '../../record/place.js';
import type { Open } from '../../record/protocol.js';
import type { Member } from './member.js';
import type { Effect, Model, State, Weights } from './model.js';
import { beginParts, partsOf, size, writeParts } from './shares.js';

/** Proofs whose forces have been found, to be run on a section. */
export type Prover = (open: Open, section: Rectangle) => void;

export const BOTH = [1, -1] as const;

/** Of several states, works the governing one. */
export function prover<Case>(
  topic: string,
  place: Place,
  cases: readonly Case[],
  run: (sheet: Sheet, item: Case, section: Rectangle) => void,
): Prover {
  return (open, section) => {
    for (const item of governingCases(cases, (sheet, each) => run(sheet, each, section)))
      run(open(topic, place), item, section);
  };
}

/** A state with its shares worked out once, since a choice of section tries it many times. */
export function prepared(
  model: Model,
  states: readonly State[],
  wanted: readonly Effect[],
  from?: number,
  axialAt = (state: State): Station => state,
) {
  return states.flatMap((state) => {
    const parts = partsOf(model.z, state);
    const effects = new Map(
      wanted.map((effect) => [effect, model.effects(effect, effect === 'N' ? axialAt(state) : state)]),
    );
    const value = (effect: Effect): number => superpose(effects.get(effect) ?? [], state.factors);
    if (wanted.every((effect) => Math.abs(value(effect)) < 1e-6)) return [];
    const write = (sheet: Sheet): Partial<Record<Effect, Quantity>> => {
      beginParts(sheet, parts, state.bounds, from === undefined ? undefined : Math.max(0, state.x - from));
      return Object.fromEntries(
        [...effects].map(([effect, each]) => [
          effect,
          size(
            writeParts(
              sheet,
              effect === 'N' ? 'N_d' : `${effect},d`,
              effect.startsWith('M') ? 'kNm' : 'kN',
              parts,
              each,
            ),
          ),
        ]),
      );
    };
    return [
      {
        write,
        actions: parts.map(({ action }) => action),
        tension: value('N') > 0,
        sagging: value('M_y') >= 0,
        x: state.x,
      },
    ];
  });
}

export type Prepared = ReturnType<typeof prepared>[number];

export function ratiosOf(sheet: Sheet, { timber }: Member, item: Prepared, section: Rectangle) {
  const forces = item.write(sheet);
  return normalStresses(sheet, strengths(sheet, timber, item.actions), section, { ...forces, tension: item.tension });
}

/** The sums of forces whose extremes are those of the interaction formulas. */
export function directions(
  { timber, posture }: Member,
  model: Model,
  h: number,
  k_c: number,
  k_crit: number,
): Weights[] {
  const slim = h / model.section.b.value;
  if (model.y)
    return [
      { M_y: 1 },
      { M_z: 1 },
      ...[K_M.value, 1 / K_M.value].flatMap((k) => BOTH.map((sign) => ({ M_y: 1, M_z: sign * k * slim }))),
    ];
  if (!('pitch' in posture)) return [{ M_y: 1 }];
  const lever = (h / 6) * timber.m.value;
  const pressing = -lever / (k_c * timber.c.value);
  return [1, -1].flatMap((M_y) => [
    { M_y },
    { M_y, N: lever / timber.t.value },
    { M_y, N: pressing * (M_y < 0 ? k_crit : 1) },
  ]);
}
