import { expr, type Operand } from '../../../calc/expression.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { UNIT_WEIGHT } from '../../../codes/annex/concrete.js';
import { type Action, isPermanent } from '../../../codes/en1990/actions.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import { surchargeThrust, weightThrust } from '../../../codes/en1997/earth-pressure.js';
import type { NodeForces } from '../../../effects/node.js';
import { nodeEffects } from '../../../effects/node.js';
import { type NodeLoad, nodeLoad } from '../../../loads/node.js';
import type { Wall } from './wall.js';

export const gamma_B = quantity('gamma_B', UNIT_WEIGHT, 'kN/m³');

/** The parts of a variable surcharge, each of which can be absent. */
export const ON_HEEL = 'Ferse';
export const BEHIND = 'Erddruck';

/** A load per metre, moved to the middle of the base's underside. Horizontal forces and moments tip towards the toe. */
export interface WallLoad extends NodeLoad {
  /** Of the vertical force, from the toe's edge. */
  readonly x: number | undefined;
  /** Of the horizontal force, above the underside. */
  readonly z: number | undefined;
  /** The soil on the toe, which may be dug away. */
  readonly removable: boolean;
}

export interface WallForces extends NodeForces {
  readonly toeCovered: boolean;
}

/** The height of the soil on the toe. */
export function toeCover({ input, h_S }: Wall): Operand | undefined {
  const height = expr`${input.einbindetiefe} - ${h_S}`;
  return height.value > 1e-9 && input.sporn.value > 0 ? height : undefined;
}

/** Everything on the wall and the soil over its heel, with the earth pressure of coefficient `K` behind that. */
export function wallLoads(sheet: Sheet, wall: Wall, K: Quantity): WallLoad[] {
  const { input, soil, b, h_S, h_E, ownWeight } = wall;
  const { hoehe, h, sporn, ferse } = input;
  const loads: WallLoad[] = [];
  const add = (
    action: Action,
    title: string,
    force: Partial<Record<'F' | 'x' | 'H' | 'z' | 'M', number>>,
    part = '',
    removable = false,
  ): void => {
    const { F = 0, x, H = 0, z, M = 0 } = force;
    const values = { F, H_x: H, M_x: M + F * (b.value / 2 - (x ?? 0)) + H * (z ?? 0) };
    loads.push({ ...nodeLoad(action, values, title), part: isPermanent(action) ? '' : part, x, z, removable });
  };
  const weight = (symbol: string, formula: Operand): number => sheet.let(symbol, 'kN/m', formula).value;
  const thrust = (action: Action, title: string, E: Quantity, z: number): void => {
    const F = soil.beta && weight(E.symbol.replace('h', 'v'), expr`${E} * tan(${soil.beta})`);
    add(action, title, { H: E.value, z, F, x: F && b.value }, BEHIND);
    sheet.publish(E);
  };
  const heel = b.value - ferse.value / 2;
  sheet.under('gewichte');
  add(ownWeight, 'Wand', { F: weight('G_W', expr`${gamma_B} * ${h} * ${hoehe}`), x: sporn.value + h.value / 2 });
  add(ownWeight, 'Sohlplatte', { F: weight('G_S', expr`${gamma_B} * ${h_S} * ${b}`), x: b.value / 2 });
  add(ownWeight, 'Boden über der Ferse', { F: weight('G_F', expr`${soil.gamma} * ${hoehe} * ${ferse}`), x: heel });
  if (soil.beta) {
    const F = weight('G_K', expr`${soil.gamma} * ${ferse}^2 * tan(${soil.beta}) / 2`);
    add(ownWeight, 'Böschungskeil', { F, x: b.value - ferse.value / 3 });
  }
  const cover = toeCover(wall);
  if (cover) {
    const F = weight('G_Sp', expr`${soil.gamma} * ${cover} * ${sporn}`);
    add(ownWeight, 'Boden über dem Sporn', { F, x: sporn.value / 2 }, '', true);
  }
  sheet.under('erddruck');
  thrust(ownWeight, 'Erddruck aus Bodengewicht', weightThrust(sheet, 'E_agh', soil, K, h_E), h_E.value / 3);
  for (const { action, titel, q, H, M } of wall.imposed) {
    if (!q) {
      add(action, titel ?? 'Last am Wandkopf', { H: H?.value, z: H && hoehe.value + h_S.value, M: M?.value }, 'Kopf');
      continue;
    }
    const title = titel ?? 'Auflast';
    thrust(action, `Erddruck aus ${title}`, surchargeThrust(sheet, `E_aph:${action.name}`, q, K, h_E), h_E.value / 2);
    add(
      action,
      `${title} über der Ferse`,
      { F: weight(`P_F:${action.name}`, expr`${q} * ${ferse}`), x: heel },
      ON_HEEL,
    );
  }
  return loads;
}

/** Every combination, without and with the soil on the toe. */
export function combineWallLoads(loads: readonly WallLoad[], situation: Situation): WallForces[] {
  return (loads.some(({ removable }) => removable) ? [false, true] : [false]).flatMap((toeCovered) =>
    nodeEffects(loads.filter(({ removable }) => toeCovered || !removable))
      .candidates(situation)
      .map((set) => ({ ...set, toeCovered })),
  );
}

/** About the toe's edge; positive where it overturns. */
export function tippingMoment({ b }: Wall, { values }: NodeLoad): number {
  return values.M_x - (values.F * b.value) / 2;
}

export function loadRows(wall: Wall, loads: readonly WallLoad[]): object[] {
  const cell = (value: number | undefined, unit: string): Quantity | undefined =>
    value ? fromBase('', value, unit) : undefined;
  return loads.map((load, index) => ({
    nr: index + 1,
    einwirkung: load.action.name,
    titel: load.title,
    V: cell(load.values.F, 'kN/m'),
    x: cell(load.x, 'm'),
    H: cell(load.values.H_x, 'kN/m'),
    z: cell(load.z, 'm'),
    M: cell(load.values.M_x, 'kNm/m'),
    M_K: cell(tippingMoment(wall, load), 'kNm/m'),
  }));
}
