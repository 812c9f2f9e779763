import { expr, total } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import {
  circularWeb,
  crushingWithoutLinks,
  leastLinks,
  linkSpacings,
  RING_EFFICIENCY,
  shearWithoutLinks,
  strutAngle,
  strutResistance,
  trussLeverArm,
} from '../../../codes/en1992/shear.js';
import type { Cage } from './cage.js';
import { beginCase, type Case, inPlane, nameCase, writeForce } from './cases.js';
import type { Direction } from './member.js';

function webOf(sheet: Sheet, cage: Cage, direction: Direction): Record<'b' | 'd' | 'A_sl', Quantity> {
  const { depth, width } = direction;
  if (cage.member.shape === 'circle') return circularWeb(sheet, depth, cage.a, cage.A_s);
  const { area } = at(at(cage.sections(direction), 0).layers, -1);
  return {
    b: width,
    d: sheet.let('d', 'cm', expr`${depth} - ${cage.a}`),
    A_sl: sheet.state(fromBase('A_sl', area, 'cm²')),
  };
}

/** The greatest shear with the axial force that goes with it; gives the utilisation. Only the outer link counts. */
export function proveShear(sheet: Sheet, cage: Cage, item: Case, direction: Direction): number {
  const { member, ties, tie, a, diameter } = cage;
  const { A_c, concrete, steel, shape } = member;
  const N = beginCase(sheet, item);
  const own = inPlane(item, direction);
  const V = writeForce(sheet, item, 'V_Ed', own.V);
  sheet.under('steg', EC2('6.2.2 (1)'));
  const { b, d, A_sl } = webOf(sheet, cage, direction);
  const web = { b, d, concrete, sigma_cp: sheet.let('sigma_cp', 'N/mm²', expr`${N} / ${A_c}`) };
  const V_c = shearWithoutLinks(sheet, web, A_sl);
  sheet.publish(V, V_c);
  if (shape === 'wall' || !ties?.spacing || V.value <= V_c.value) {
    sheet.check('querkraft', V, '≤', V_c);
    sheet.check('druckstrebe', V, '≤', crushingWithoutLinks(sheet, web));
    return V.value / V_c.value;
  }
  sheet.compare(V, '≤', V_c);
  sheet.under('fachwerk', EC2('6.2.3'));
  const z = trussLeverArm(sheet, d, sheet.let('c_v,l', 'mm', expr`${a} - ${diameter} / 2`));
  const cot = strutAngle(sheet, web, z, V);
  const V_max = strutResistance(sheet, web, z, cot);
  sheet.check('druckstrebe', V, '≤', V_max);
  const s = fromBase('s_l', ties.spacing, 'cm');
  const legs = shape === 'circle' ? expr`${RING_EFFICIENCY} * 2` : 2;
  const a_sw = sheet.let('a_sw', 'cm²/m', expr`${legs} * pi * ${tie}^2 / (4 * ${s})`);
  const V_s = sheet.let('V_Rd,s', 'kN', expr`${a_sw} * ${steel.f_yd} * ${z} * ${cot}`);
  sheet.check('querkraft', V, '≤', V_s);
  sheet.rule('mindestbuegel', a_sw, '≥', leastLinks(sheet, web));
  const { along, across } = linkSpacings(sheet, web, { h: direction.depth, z, V_Ed: V, needed: true });
  sheet.rule('buegelabstand', s, '≤', along);
  sheet.facts.weitereSchenkel = b.value - 2 * cage.cover - tie.value > across.value;
  const eta = V.value / Math.min(V_s.value, V_max.value);
  if (!item.range || !own.least || eta >= 1) return eta;
  // A smaller shear that just does without links uses the concrete in full.
  const sigma_cp = fromBase('', item.range[1] / A_c.value, 'N/mm²');
  return own.least.V <= shearWithoutLinks(sheet, { ...web, sigma_cp }, A_sl).value ? 1 : eta;
}

/** The standard has no rule for shear in two directions; the utilisations are added as vectors. */
export function proveSkewShear(sheet: Sheet, item: Case, utilisations: readonly number[]): void {
  nameCase(sheet, item);
  const parts = utilisations.map((value, index) =>
    sheet.state(fromBase(`eta_Q:${'xy'.charAt(index)}`, Math.min(value, 1e6))),
  );
  sheet.under('querkraft_schief');
  const eta = sheet.let('eta_Q', '', expr`sqrt(${total(parts.map((part) => expr`${part}^2`))})`);
  sheet.check('querkraft_schief', eta, '≤', 1);
}
