import { expr, magnitude, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import {
  basicLinks,
  leastLeg,
  outerStrength,
  type PunchingStrength,
  punchingStress,
  rowLinks,
  thickestLeg,
  widestLegSpacing,
} from '../../../codes/en1992/punching.js';
import type { Open } from '../../../record/protocol.js';
import { distanceFor, type Perimeters, perimeterAt } from './column.js';
import type { Slab } from './slab.js';

export interface Punched {
  readonly slab: Slab;
  readonly perimeters: Perimeters;
  readonly strength: PunchingStrength;
  /** β · V_Ed */
  readonly force: Operand;
  readonly u_1: Quantity;
  readonly v_Ed: Quantity;
}

export interface Links {
  readonly diameter: Quantity;
  readonly rows: readonly { readonly r: number; readonly legs: number }[];
  readonly r_out: number;
}

const DIAMETERS = [6, 8, 10, 12, 14, 16];
/** Legs closer than this are worth a thicker bar. */
const HANDY_SPACING = 0.1;
const MOST_ROWS = 20;

function roundedDown(symbol: string, length: number): Quantity {
  return fromBase(symbol, Math.floor(length / 0.005 + 1e-9) * 0.005, 'cm');
}

function legArea(diameter: number): number {
  return (Math.PI * diameter ** 2) / 4;
}

function chooseDiameter({ slab, perimeters }: Punched, A_sw: Quantity, s_0: Quantity): Quantity {
  const allowed = DIAMETERS.filter((size, index) => index === 0 || atMost(size / 1000, magnitude(thickestLeg(slab.d))));
  const legs = magnitude(perimeterAt(perimeters, s_0)) / HANDY_SPACING;
  const needed = rowLinks(scratch(), A_sw, 0).value;
  return quantity('Ø_w', allowed.find((size) => legs * legArea(size / 1000) >= needed) ?? at(allowed, -1), 'mm');
}

/** Proves one row and gives its legs: those that were typed, else the least even number that passes. */
function proveRow(
  open: Open,
  { slab: { d, concrete, input }, perimeters }: Punched,
  { A_sw, A_leg, diameter, s_0, s_r }: Record<'A_sw' | 'A_leg' | 'diameter' | 's_0' | 's_r', Quantity>,
  row: number,
): Links['rows'][number] {
  const sheet = open('reihe', { id: `reihe${row + 1}`, name: `Reihe ${row + 1}` }).under('reihe', EC2('6.4.5 (1)'));
  const r = sheet.let('r', 'cm', row === 0 ? s_0 : expr`${s_0} + ${row} * ${s_r}`);
  const u = sheet.let('u', 'm', perimeterAt(perimeters, r));
  const required = rowLinks(sheet, A_sw, row);
  const widest = widestLegSpacing(d, r);
  const least = Math.max(required.value, leastLeg(scratch(), concrete, s_r, u).value) / A_leg.value;
  const legs = input.schenkel?.[row] ?? 2 * Math.ceil(Math.max(least, u.value / magnitude(widest)) / 2);
  const n = quantity('n', legs);
  const provided = sheet.let('A_sw,prov', 'cm²', expr`${n} * ${A_leg}`);
  sheet.check('durchstanzbewehrung', required, '≤', provided);
  sheet.under('schenkel', EC2('9.4.3; Gl. (9.11DE)'));
  const s_t = sheet.let('s_t', 'cm', expr`${u} / ${n}`);
  sheet.rule('schenkelabstand', s_t, '≤', widest);
  sheet.rule('schenkelplatz', s_t, '≥', expr`${diameter} + 20 [mm]`);
  sheet.rule('mindestbuegel', leastLeg(sheet, concrete, s_r, s_t), '≤', A_leg);
  sheet.facts.n = n;
  sheet.publish(r, required, provided);
  return { r: r.value, legs };
}

/** 6.4.5: rows of upright links, at least two, until the slab 1.5 d beyond the last needs none. */
export function proveLinks(open: Open, punched: Punched): Links {
  const { slab, perimeters, strength, force, u_1, v_Ed } = punched;
  const { d, input, concrete } = slab;
  const sheet = open('buegel').under('anordnung', EC2('9.3.2 (1); 9.4.3'));
  sheet.rule('plattendicke', input.h, '≥', expr`20 [cm]`);
  const [s_0, s_r] = [roundedDown('s_0', 0.5 * d.value), roundedDown('s_r', 0.75 * d.value)];
  sheet.compare(s_0, '≥', expr`0.3 * ${d}`);
  sheet.compare(s_0, '≤', expr`0.5 * ${d}`);
  sheet.compare(s_r, '≤', expr`0.75 * ${d}`);
  const A_sw = basicLinks(sheet, slab, { v_Ed, v_Rd_c: strength.v_Rd_c, u_1, s_r });
  const diameter = input.buegeldurchmesser ?? chooseDiameter(punched, A_sw, s_0);
  sheet.under('durchmesser', EC2('9.4.3 (1)')).rule('buegeldurchmesser', diameter, '≤', thickestLeg(d));
  const A_leg = sheet.let('A_sw,1', 'cm²', expr`pi * ${diameter}^2 / 4`);
  sheet.publish(A_sw, s_0, s_r);

  const outer = open('aussen');
  const v_out = outerStrength(outer, concrete, strength);
  const needed = outer.let('u_out', 'm', expr`${force} / (${v_out} * ${d})`);
  const reach = distanceFor(perimeters, needed.value) - 1.5 * d.value;
  const count =
    input.schenkel?.length ?? Math.min(MOST_ROWS, Math.max(2, 1 + Math.ceil((reach - s_0.value) / s_r.value)));
  const rows = Array.from({ length: count }, (_, row) =>
    proveRow(open, punched, { A_sw, A_leg, diameter, s_0, s_r }, row),
  );
  const r_out = outer.let('r_out', 'cm', expr`${s_0} + (${quantity('n_R', count)} - 1) * ${s_r} + 1.5 * ${d}`);
  const u = outer.let('u_out,prov', 'm', perimeterAt(perimeters, r_out));
  outer.check('aussenrundschnitt', punchingStress(outer, 'v_Ed,out', force, u, d), '≤', v_out);
  outer.publish(v_out, needed, r_out, u);
  return { diameter, rows, r_out: r_out.value };
}
