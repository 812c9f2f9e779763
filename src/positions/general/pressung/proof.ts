import { Refusal } from '../../../calc/errors.js';
import { expr, total } from '../../../calc/expression.js';
import { groupBy, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Term } from '../../../codes/en1990/combinations.js';
import { type NodeForces, nodeEffects } from '../../../effects/node.js';
import { failures } from '../../../effects/search.js';
import { beginCombination, symbolIn, writeSum } from '../../../effects/sums.js';
import { Superposition } from '../../../effects/superposition.js';
import { COMPONENTS } from '../../../loads/load.js';
import type { NodeLoad } from '../../../loads/node.js';
import type { Material } from './materials.js';
import type { Input } from './schema.js';

/** The design force that governs. */
export interface Demand {
  readonly acting: readonly Action[];
  write(sheet: Sheet): Quantity;
}

export type Area = { readonly A: Quantity } | { readonly b: Quantity; readonly l: Quantity };

const LONGEST_SIDE = 1000;

function actingIn({ shares }: NodeForces): Action[] {
  return shares.filter(({ load }) => load.values.F !== 0).map(({ load }) => load.action);
}

/** The combination with the greatest ratio of force to strength; in timber that need not be the largest force. */
export function governingDemand(loads: readonly NodeLoad[], material: Material): Demand {
  const unitArea = quantity('A', 1, 'm²');
  const byStrength = groupBy(
    nodeEffects(loads).candidates('GZT'),
    (set) => material.strength(scratch(), unitArea, actingIn(set)).value,
  );
  const candidates = [...byStrength].map(([f_d, sets]) => ({ f_d, set: maxBy(sets, ({ F }) => F) }));
  const { set } = maxBy(candidates, (each) => each.set.F / each.f_d);
  if (set.F <= 0)
    throw new Refusal('Die Fläche erhält keinen Druck.', 'Lasten nach unten positiv angeben.', ['lasten']);
  return {
    acting: actingIn(set),
    write(sheet) {
      beginCombination(sheet, set);
      return writeSum(sheet, set, symbolIn(set.situation, 'N'), 'kN', 'F');
    },
  };
}

export function provePressure(sheet: Sheet, material: Material, demand: Demand, area: Area): Quantity {
  const N_Ed = demand.write(sheet);
  sheet.under('flaeche');
  const A = 'A' in area ? sheet.state(area.A) : sheet.let('A', 'cm²', expr`${area.b} * ${area.l}`);
  const f_d = material.strength(sheet, A, demand.acting);
  const sigma = sheet.under('pressung', material.clause).let('sigma_d', 'N/mm²', expr`${N_Ed} / ${A}`);
  sheet.check('pressung', sigma, '≤', f_d);
  material.further?.(sheet, A, N_Ed);
  sheet.publish(A, N_Ed, f_d, sigma);
  return A;
}

/** The given area, or the smallest in whole centimetres that passes: a square, or a rectangle on the given side. */
export function areaOf({ A, b, l, A_netto }: Input, material: Material, demand: Demand): Area {
  if (A && (b || l))
    throw new Refusal('Die Fläche ist doppelt angegeben.', 'Entweder „A“ oder „b“ und „l“ angeben.', ['A']);
  if (A) return { A };
  if (b && l) return { b, l };
  if (A_netto && material.kind === 'stahl')
    throw new Refusal('Zur Nettofläche gehört eine gegebene Fläche.', '„A“ angeben.', ['A_netto']);
  const sized = (side: number): Area => ({ b: b ?? quantity('b', side, 'cm'), l: l ?? quantity('l', side, 'cm') });
  const passes = (side: number): boolean =>
    failures((open) => provePressure(open('pressung'), material, demand, sized(side))).length === 0;
  let [fails, holds] = [0, LONGEST_SIDE];
  while (holds - fails > 1) {
    const middle = (fails + holds) >> 1;
    if (passes(middle)) holds = middle;
    else fails = middle;
  }
  return sized(holds);
}

/** The former concept: all loads at their characteristic values against β_R/γ. It gives no verdict. */
export function compareGlobally(
  sheet: Sheet,
  loads: readonly NodeLoad[],
  A: Quantity,
  { beta_R, gamma }: NonNullable<Input['vergleich_global']>,
): void {
  const whole = (term: Term): Term => ({ ...term, loading: [] });
  const set = new Superposition(COMPONENTS, loads, whole).extreme('F', 'rare');
  const terms = set.shares.map(({ load }) => fromBase(`N_k:${load.action.name}`, load.values.F, 'kN'));
  const N = sheet.under('global').let('N_vorh', 'kN', total(terms));
  const present = sheet.let('sigma_vorh', 'N/mm²', expr`${N} / ${A}`);
  const allowed = sheet.let('sigma_zul', 'N/mm²', expr`${beta_R} / ${gamma}`);
  sheet.compare(present, '≤', allowed);
  sheet.publish(present, allowed);
}
