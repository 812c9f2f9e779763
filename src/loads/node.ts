import { mapAll, type Path, Refusal } from '../calc/errors.js';
import { groupBy, sum } from '../calc/lists.js';
import { fromBase, type Quantity } from '../calc/quantity.js';
import { type Action, isPermanent } from '../codes/en1990/actions.js';
import { choice, group, list, measure, optional, required } from '../input/fields.js';
import { AREA_LOAD, FORCE, LINE_LOAD, LINE_MOMENT, MOMENT, metres } from '../input/measures.js';
import type { Context } from '../positions/type.js';
import type { Calculation } from '../record/protocol.js';
import type { Passed, Sway } from './outlets.js';
import { requireBothPlanes, type Taking } from './planes.js';
import { converted, refuseKeys, type SourceInput, sourcedLoad, sourceFields, typedAction } from './source.js';
import type { Amount, Received } from './transfer.js';

/**
 * Loads at one place: the head of a column or footing, or of a strip of wall. F presses down, H_x pushes along x, and
 * M_x tips the same way as H_x does. A wall has only x, across its thickness, and its values are per metre.
 */
export const COMPONENTS = ['F', 'H_x', 'H_y', 'M_x', 'M_y'] as const;
export type NodeComponent = (typeof COMPONENTS)[number];
export type NodeValues = Readonly<Record<NodeComponent, number>>;

export interface NodeLoad {
  readonly action: Action;
  /** In metres and newtons. */
  readonly values: NodeValues;
  /** Loads of one action with the same part act together; each part of a variable action can be absent. */
  readonly part: string;
  readonly title?: string | undefined;
  readonly origin?: Received['origin'] | undefined;
  /** As typed; their moments are among the `values`. */
  readonly eccentricities?: readonly Quantity[] | undefined;
  /** Of F, in either sense and not among the `values`. `merged` does not keep it apart. */
  readonly sway?: Sway | undefined;
}

export const NO_LOAD: NodeValues = { F: 0, H_x: 0, H_y: 0, M_x: 0, M_y: 0 };

export function nodeLoad(action: Action, values: Partial<NodeValues>, title?: string): NodeLoad {
  return { action, values: { ...NO_LOAD, ...values }, part: '', title };
}

type NodeInput = SourceInput &
  Partial<Record<NodeComponent | 'H' | 'M' | 'q' | 'e' | 'e_x' | 'e_y', Quantity>> & { richtung?: 'x' | 'y' };

function eccentricity(symbol: string) {
  return optional(measure(symbol, metres(-20, 20, 0.05)), 'Ausmitte der lotrechten Last.');
}

/** The key `lasten`. With `vertical` only vertical loads can be typed. */
export function nodeLoadFields(form: 'point' | 'line', vertical = false) {
  const area = optional(measure('q', AREA_LOAD), 'Flächenlast; mit „breite“, für eine Einzellast auch mit „laenge“.');
  const line = form === 'line';
  const common = {
    ...sourceFields(),
    F: optional(measure('F', line ? LINE_LOAD : FORCE), 'Lotrechte Last; nach unten positiv.'),
    q: area,
  };
  const across = {
    H: optional(measure('H', LINE_LOAD), 'Horizontallast quer zur Wand.'),
    M: optional(measure('M', LINE_MOMENT), 'Moment, das wie ein positives H kippt.'),
    e: eccentricity('e'),
  };
  const both = {
    H_x: optional(measure('H_x', FORCE), 'Horizontallast in x-Richtung.'),
    H_y: optional(measure('H_y', FORCE), 'Horizontallast in y-Richtung.'),
    M_x: optional(measure('M_x', MOMENT), 'Moment, das in x-Richtung kippt.'),
    M_y: optional(measure('M_y', MOMENT), 'Moment, das in y-Richtung kippt.'),
    e_x: eccentricity('e_x'),
    e_y: eccentricity('e_y'),
    richtung: optional(
      choice(['x', 'y']),
      'Richtung, in der übernommene Horizontalkräfte und Momente wirken; Vorgabe x.',
    ),
  };
  const shape = { ...common, ...(vertical ? {} : line ? across : both) };
  return {
    lasten: required(
      list(group(shape), 0, 200).transform((loads) => loads as NodeInput[]),
      'Charakteristische Lasten.',
    ),
  };
}

interface Reader {
  readonly line: boolean;
  readonly footing: boolean;
  readonly takings: Taking[];
}

function readNodeLoad(
  out: Calculation,
  context: Context,
  input: NodeInput,
  { line, footing, takings }: Reader,
  path: Path,
): NodeLoad[] {
  const wanted = line ? 'kN/m' : 'kN';
  const [e_x, e_y] = [(input.e_x ?? input.e)?.value ?? 0, input.e_y?.value ?? 0];
  const vertical = (F: number): NodeValues => ({ ...NO_LOAD, F, M_x: F * e_x, M_y: F * e_y });
  const eccentricities = [input.e, input.e_x, input.e_y].filter((e): e is Quantity => Boolean(e?.value));
  const placed = (load: NodeLoad): NodeLoad => (load.values.F === 0 ? load : { ...load, eccentricities });
  const others = { H_x: input.H_x ?? input.H, H_y: input.H_y, M_x: input.M_x ?? input.M, M_y: input.M_y };
  if (input.F || input.q || Object.values(others).some(Boolean)) {
    const action = typedAction(context, input, path);
    if (input.F && input.q)
      throw new Refusal('Eine Last hat entweder F oder q.', 'Für jeden Wert eine eigene Zeile schreiben.', path);
    if (Object.values(others).some(Boolean))
      refuseKeys(input, ['faktor', 'breite', 'laenge', 'abstand'], 'mit Horizontalkraft oder Moment', path);
    const typed = input.F ?? input.q;
    const own = vertical(
      typed
        ? converted(out, typed, input.q ? 'kN/m²' : wanted, input, wanted, input.titel ?? 'Die Last', path).value
        : 0,
    );
    const values = Object.fromEntries(
      COMPONENTS.map((key) => [key, own[key] + (key === 'F' ? 0 : (others[key]?.value ?? 0))]),
    );
    return [placed(nodeLoad(action, values, input.titel))];
  }
  const { origin, title, outlet, ...taken } = sourcedLoad(out, context, input, wanted, path, footing);
  const axis = input.richtung ?? 'x';
  if (origin && outlet) takings.push({ pos: origin.pos, outlet: outlet.id, axis, path });
  const sway = outlet?.sway && axis === 'y' ? { x: outlet.sway.y, y: outlet.sway.x } : outlet?.sway;
  const load = (kind: string, { action, lifting, value }: Amount, values: NodeValues): NodeLoad => {
    // Of an action that stands in several ways, the extremes of force and moment need not come together.
    const part = !action.spanwise
      ? ''
      : kind === 'F'
        ? lifting
          ? 'min'
          : ''
        : `${kind}${value.value > 0 ? '+' : '−'}`;
    return { action, values, part, title, origin, sway };
  };
  const loads = [
    ...taken.vertical.map((amount) => load('F', amount, vertical(amount.value.value))),
    ...taken.horizontal.map((amount) => load('H', amount, { ...NO_LOAD, [`H_${axis}`]: amount.value.value })),
    ...taken.moment.map((amount) => load('M', amount, { ...NO_LOAD, [`M_${axis}`]: amount.value.value })),
  ];
  return merged(loads).map(placed);
}

/** One load for each part of each action. */
export function merged(loads: readonly NodeLoad[]): NodeLoad[] {
  return [...groupBy(loads, ({ action }) => action).values()].flatMap((own) =>
    [...groupBy(own, ({ part }) => part).values()].map((same) => ({
      ...(same[0] as NodeLoad),
      values: Object.fromEntries(
        COMPONENTS.map((key) => [key, sum(same.map(({ values }) => values[key]))]),
      ) as NodeValues,
    })),
  );
}

/**
 * Horizontal forces and moments that are taken over are among the loads even where only vertical ones can be typed.
 * A `footing` is the last that can take them: it applies each load's `sway` and may leave no plane out.
 */
export function readNodeLoads(
  out: Calculation,
  context: Context,
  inputs: readonly NodeInput[],
  form: 'point' | 'line',
  footing = false,
): NodeLoad[] {
  const reader: Reader = { line: form === 'line', footing, takings: [] };
  const loads = mapAll(inputs, (input, index) => readNodeLoad(out, context, input, reader, ['lasten', index])).flat();
  requireBothPlanes(out, context, reader.takings, footing);
  return loads;
}

/** Lays the loads out for `{{> teile/knotenlasten}}`, own weights included. */
export function reportNodeLoads(out: Calculation, loads: readonly NodeLoad[], form: 'point' | 'line'): void {
  const used = COMPONENTS.filter((key) => key === 'F' || loads.some(({ values }) => values[key] !== 0));
  const unitOf = (key: NodeComponent): string => `${key.startsWith('M') ? 'kNm' : 'kN'}${form === 'line' ? '/m' : ''}`;
  const row = ({ action, values, part }: NodeLoad): object => ({
    einwirkung: `${action.name}${part && ` (${part})`}`,
    zahlen: used.map((key) => ({ wert: fromBase(key, values[key], unitOf(key)), einheit: unitOf(key) })),
  });
  for (const { action } of loads) out.actions.add(action);
  const sums = merged(loads).filter(
    ({ action, part }) => loads.filter((load) => load.action === action && load.part === part).length > 1,
  );
  out.view.knotenlasten = {
    spalten: used.map((key) => ({ symbol: form === 'line' ? key.replace('_x', '') : key, einheit: unitOf(key) })),
    zeilen: loads.map((load) => ({
      ...row(load),
      titel: load.title,
      herkunft: load.origin,
      ausmitten: load.eccentricities,
    })),
    summen: sums.map(row),
  };
}

/** For an outlet: the largest and smallest of some effect of the loads, per action. */
export function passedOn(loads: readonly NodeLoad[], effect: (values: NodeValues) => number): Passed[] {
  return [...groupBy(merged(loads), ({ action }) => action)].map(([action, parts]) => {
    const effects = parts.map(({ values }) => effect(values));
    if (isPermanent(action) || !action.spanwise) return { action, max: sum(effects), min: sum(effects) };
    return { action, max: sum(effects.filter((value) => value > 0)), min: sum(effects.filter((value) => value < 0)) };
  });
}
