import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { sum, unique } from '../../../calc/lists.js';
import { fromBase, quantity } from '../../../calc/quantity.js';
import { UNIT_WEIGHT } from '../../../codes/annex/concrete.js';
import { EC1 } from '../../../codes/annex/editions.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import type { Sway } from '../../../loads/facts.js';
import { merged, NO_LOAD, unitPlace } from '../../../loads/load.js';
import { loadsAt, type NodeLoad, nodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import { type Restraint, type StrutLoads, strutForces } from '../../../mechanics/beam/strut.js';
import { keyOf } from '../../../record/place.js';
import type { Axis, Direction, Member } from './member.js';
import type { Support } from './schema.js';

export const RESTRAINTS: Readonly<Record<Support, Restraint>> = {
  gelenkig: 'pinned',
  eingespannt: 'propped',
  kragend: 'cantilever',
};

/** Loads across the member are a part of their own, so that they get their factor apart from the vertical ones. */
const LATERAL = 'quer';

export interface Loading {
  /** Without own weight. */
  readonly loads: readonly NodeLoad[];
  readonly weight: NodeLoad | undefined;
  inPlane(load: NodeLoad, axis: Axis): StrutLoads;
}

function ownWeight(out: Calculation, context: Context, { input, A_c, l }: Member): NodeLoad | undefined {
  if (input.eigengewicht === false) return undefined;
  const sheet = out.open('eigengewicht').under('eigengewicht', EC1('Tab. A.1'));
  const G = sheet.let(
    'G_0',
    'kN',
    expr`${quantity('gamma', input.unbewehrt ? UNIT_WEIGHT - 1 : UNIT_WEIGHT, 'kN/m³')} * ${A_c} * ${l}`,
  );
  sheet.publish(G);
  return nodeLoad(context.ownWeight, { F: G.value }, 'Eigengewicht');
}

export function readLoading(out: Calculation, context: Context, member: Member): Loading {
  const { input, shape, directions } = member;
  const form = shape === 'wall' ? 'line' : 'point';
  const atHead = readNodeLoads(out, context, input.lasten, form);
  const weight = ownWeight(out, context, member);
  if (atHead.length === 0 && !weight)
    throw new Refusal('Das Bauteil hat keine Last.', 'Eine Last oder das Eigengewicht ansetzen.', ['lasten']);
  reportNodeLoads(out, weight ? [weight, ...atHead] : atHead, form);
  if (
    directions.some(
      ({ axis, support }) => support !== 'kragend' && atHead.some(({ values }) => values[`H_${axis}`] !== 0),
    )
  ) {
    out.warn(
      'Die Horizontallast am gehaltenen Kopf geht unmittelbar in die Halterung und ist dort nachzuweisen; sie erreicht den Fuß nicht.',
      ['lasten'],
    );
  }
  const lateral = (input.querlasten ?? []).map(({ einwirkung, titel, q, q_fuss = q, richtung = 'x' }) => ({
    action: context.action(einwirkung),
    titel,
    q,
    q_fuss,
    richtung,
  }));
  out.view.querlasten = lateral;
  out.view.ausmittig = atHead.some(({ eccentricities }) => eccentricities?.length);
  out.view.kopf = {
    gehalten: directions.some(({ support }) => support !== 'kragend'),
    frei: directions.some(({ support }) => support === 'kragend'),
  };
  const acts = ({ values }: NodeLoad): boolean =>
    values.F !== 0 ||
    directions.some(
      ({ axis, support }) => values[`M_${axis}`] !== 0 || (support === 'kragend' && values[`H_${axis}`] !== 0),
    );
  const actions = [...new Set(lateral.map(({ action }) => action))];
  for (const action of actions) out.actions.add(action);
  const across = (action: Action, axis: Axis, end: 'q' | 'q_fuss'): number =>
    sum(lateral.filter((load) => load.action === action && load.richtung === axis).map((load) => load[end].value));
  return {
    loads: [...atHead.filter(acts), ...actions.map((action) => ({ action, values: NO_LOAD, part: LATERAL }))],
    weight,
    inPlane: ({ action, part, values }, axis) => ({
      H: values[`H_${axis}`],
      M: values[`M_${axis}`],
      q_head: part === LATERAL ? across(action, axis, 'q') : 0,
      q_foot: part === LATERAL ? across(action, axis, 'q_fuss') : 0,
    }),
  };
}

/** From the proofs, which come first. */
function swayOf({ values }: Calculation, directions: readonly Direction[]): Sway | undefined {
  const [x = 0, y = 0] = directions.map(({ place }) => values.get(keyOf('Delta_e', place.id))?.value);
  return x > 0 || y > 0 ? { x, y } : undefined;
}

/** The outlet `fuss`, and `fuss_y` for what acts in y, since an outlet has one horizontal direction. */
export function passOn(out: Calculation, { shape, l, directions }: Member, loading: Loading): void {
  const loads = merged(loading.weight ? [loading.weight, ...loading.loads] : loading.loads);
  const forcesOf = (load: NodeLoad, { axis, support }: Direction) =>
    strutForces(RESTRAINTS[support], l.value, loading.inPlane(load, axis));
  const unit = shape === 'wall' ? 'kN/m' : 'kN';
  const rows: object[] = [];
  const atFoot = loads.map((load) => {
    const values = { ...NO_LOAD, F: load.values.F };
    for (const direction of directions) {
      const { M, V } = forcesOf(load, direction);
      Object.assign(values, { [`H_${direction.axis}`]: V(l.value), [`M_${direction.axis}`]: M(l.value) });
    }
    return { ...load, values };
  });
  const foot = {
    id: 'fuss',
    name: 'Fuß',
    ...loadsAt(unitPlace(unit), atFoot),
    facts: { sway: swayOf(out, directions) },
  };
  for (const { id, name, horizontal, moment, ...outlet } of out.pass(foot)) {
    const vertical = outlet.vertical.filter(({ max, min }) => max !== 0 || min !== 0);
    for (const action of unique(atFoot.map((load) => load.action))) {
      const cells = (
        [
          ['F_k', vertical, 'kN'],
          ['H_k', horizontal, 'kN'],
          ['M_k', moment, 'kNm'],
        ] as const
      ).map(([symbol, all, own]) => {
        const passed = all.find((each) => each.action === action);
        if (!passed) return {};
        const max = out.publish(fromBase(symbol, passed.max, own), id, action.name);
        const min =
          passed.min === passed.max
            ? undefined
            : out.publish(fromBase(`${symbol},min`, passed.min, own), id, action.name);
        return { max, min, einheit: own };
      });
      if (cells.some((cell) => 'max' in cell)) rows.push({ name, einwirkung: action.name, zellen: cells });
    }
  }
  out.view.fuss = rows;
  out.view.schnittgroessen = directions.flatMap((direction) =>
    loads.flatMap((load) => {
      const { M, V } = forcesOf(load, direction);
      const values = [M(0), M(l.value / 2), M(l.value), V(0), V(l.value)];
      if (values.every((value) => value === 0)) return [];
      const zahlen = values.map((value, index) => ({
        wert: fromBase('', value, index < 3 ? 'kNm' : 'kN'),
        einheit: index < 3 ? 'kNm' : 'kN',
      }));
      return [{ richtung: direction.axis, einwirkung: `${load.action.name}${load.part && ` (${load.part})`}`, zahlen }];
    }),
  );
}
