import { mapAll, Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import type { Action } from '../../../codes/en1990/actions.js';
import {
  activeCoefficient,
  type Backfill,
  increasedCoefficient,
  requireGentleSlope,
  restCoefficient,
} from '../../../codes/en1997/earth-pressure.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import type { Input } from './schema.js';

export type Imposed = NonNullable<Input['lasten']>[number] & { readonly action: Action };

export interface Wall {
  readonly input: Input;
  readonly soil: Backfill;
  readonly h_S: Quantity;
  /** The width of the base. */
  readonly b: Quantity;
  /** The height of the upright plane through the heel's end. */
  readonly h_E: Quantity;
  readonly K_a: Quantity;
  /** Increased, for the concrete. */
  readonly K_h: Quantity;
  readonly ownWeight: Action;
  readonly imposed: readonly Imposed[];
}

function readImposed(context: Context, { lasten = [] }: Input): Imposed[] {
  return mapAll(lasten, (load, index) => {
    const action = context.action(load.einwirkung);
    const atHead = Boolean(load.H || load.M);
    const category = load.q || atHead ? undefined : action.imposed?.total;
    const q = load.q ?? category?.named('q');
    if (Boolean(q) === atHead)
      throw new Refusal('Eine Last ist entweder eine Auflast q oder eine Kopflast H, M.', 'Zum Beispiel: q: 5 kN/m²', [
        'lasten',
        index,
      ]);
    if (action.accidental)
      throw new Refusal(
        'Außergewöhnliche Einwirkungen auf eine Stützwand werden nicht nachgewiesen.',
        'Gesondert nachweisen.',
        ['lasten', index],
      );
    return { ...load, q, action, titel: load.titel ?? (category && `Nutzlast ${action.category}`) };
  });
}

export function readWall(out: Calculation, context: Context, input: Input): Wall {
  const { hoehe, h, sporn, ferse, einbindetiefe, gelaendeneigung } = input;
  if (input.wasser)
    throw new Refusal(
      'Wasserdruck und Auftrieb werden nicht angesetzt.',
      'Die Hinterfüllung dränen oder die Wand gesondert nachweisen.',
      ['wasser'],
    );
  const h_S = input.h_sohle ?? h.named('h_S');
  if (einbindetiefe.value >= hoehe.value + h_S.value)
    throw new Refusal('Das luftseitige Gelände liegt nicht unter dem Wandkopf.', '„einbindetiefe“ prüfen.', [
      'einbindetiefe',
    ]);
  const soil = {
    gamma: input.wichte,
    phi: input.reibungswinkel_hinterfuellung ?? input.reibungswinkel.named('phi'),
    beta: gelaendeneigung?.value ? gelaendeneigung : undefined,
  };
  requireGentleSlope(soil, ['gelaendeneigung']);
  const sheet = out.open('erddruck').under('masse');
  const b = sheet.let('b_S', 'm', expr`${sporn} + ${h} + ${ferse}`);
  const level = expr`${hoehe} + ${h_S}`;
  const h_E = sheet.let('h_E', 'm', soil.beta ? expr`${level} + ${ferse} * tan(${soil.beta})` : level);
  const K_a = activeCoefficient(sheet, soil);
  const K_0 = restCoefficient(sheet, soil);
  const K_h = increasedCoefficient(sheet, K_a, K_0, input.ruhedruckanteil ?? quantity('mu', 0.5));
  sheet.publish(b, K_a, K_0, K_h);
  const imposed = readImposed(context, input);
  out.view.kopflast = imposed.some(({ q }) => !q);
  for (const action of [context.ownWeight, ...imposed.map((load) => load.action)]) out.actions.add(action);
  return { input, soil, h_S, b, h_E, K_a, K_h, ownWeight: context.ownWeight, imposed };
}
