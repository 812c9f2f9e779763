import { expr, extreme, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { scratch } from '../../../calc/sheet.js';
import { COLUMN, COLUMN_LINKS, WALL } from '../../../codes/annex/columns.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { matData, setArea } from '../../../codes/en1992/bars.js';
import { slendernessLimit } from '../../../codes/en1992/columns.js';
import { layingCover } from '../../../codes/en1992/cover.js';
import { f_yk } from '../../../codes/en1992/materials.js';
import { alongH, type Cage } from './cage.js';
import { type Case, inPlane } from './cases.js';

function proveClearance(sheet: Sheet, s: Quantity, { diameter }: Cage): void {
  sheet.rule('stababstand', sheet.let('a_prov', 'mm', expr`${s} - ${diameter}`), '≥', expr`max(${diameter}, 20 [mm])`);
}

function columnSpacings(sheet: Sheet, cage: Cage): void {
  const { member, a, bars, alongB = 2 } = cage;
  const { depth, width } = at(member.directions, 0);
  sheet.under('abstaende', EC2('8.2; 9.5.2 (4)'));
  const spacings =
    member.shape === 'circle'
      ? [sheet.let('s', 'cm', expr`(${depth} - 2 * ${a}) * sin(pi / ${bars.count ?? 0})`)]
      : [
          sheet.let('s_b', 'cm', expr`(${depth} - 2 * ${a}) / ${alongB - 1}`),
          sheet.let('s_h', 'cm', expr`(${width} - 2 * ${a}) / ${alongH(cage) - 1}`),
        ];
  const sorted = spacings.toSorted((one, other) => one.value - other.value);
  proveClearance(sheet, at(sorted, 0), cage);
  if (member.shape === 'circle' || Math.max(depth.value, width.value) > COLUMN.cornersOnly / 1000) {
    sheet.rule('groesstabstand', at(sorted, -1), '≤', expr`${COLUMN.spacing} [mm]`);
  }
  const [x, y] = [depth.value / 2 - a.value, width.value / 2 - a.value];
  const reach = cage.points.map(([u, v]) => x - Math.abs(u) + y - Math.abs(v));
  // 9.5.3 (6): a corner holds up to five bars, none further from it than 15 link diameters.
  sheet.facts.zwischenbuegel =
    member.shape === 'rectangle' &&
    (Math.max(alongB, alongH(cage)) > 6 || Math.max(...reach) > COLUMN_LINKS.reach * cage.tie.value);
}

function proveColumn(sheet: Sheet, cage: Cage, least: Operand): void {
  const { member, A_s, diameter, tie, ties } = cage;
  const { depth, width } = at(member.directions, 0);
  sheet.under('laengsbewehrung', EC2('9.5.2'));
  const A_min = sheet.let('A_s,min', 'cm²', least);
  sheet.rule('mindestbewehrung', A_s, '≥', A_min);
  sheet.rule('hoechstbewehrung', A_s, '≤', sheet.let('A_s,max', 'cm²', expr`${COLUMN.most} * ${member.A_c}`));
  sheet.rule('stabdurchmesser', diameter, '≥', quantity('Ø_min', COLUMN.bar, 'mm'));
  columnSpacings(sheet, cage);
  sheet.under('umschnuerung', EC2('9.5.3'));
  sheet.rule('buegeldurchmesser', tie, '≥', expr`max(${diameter} / 4, ${COLUMN_LINKS.least} [mm])`);
  const sizes = member.shape === 'circle' ? [depth] : [depth, width];
  const most = sheet.let(
    's_l,max',
    'cm',
    extreme('min', [expr`${COLUMN_LINKS.bars} * ${diameter}`, ...sizes, expr`${COLUMN_LINKS.spacing} [mm]`]),
  );
  sheet.rule('buegelabstand', fromBase('s_l', ties?.spacing ?? 0, 'cm'), '≤', most);
  sheet.publish(A_min, sheet.let('s_l,red', 'cm', expr`${COLUMN_LINKS.ends} * ${most}`));
}

function proveWall(sheet: Sheet, cage: Cage, N: Quantity, least: Operand, cases: readonly Case[]): void {
  const { member, A_s, bars, ties, diameter, tie, a } = cage;
  const { A_c, concrete } = member;
  const direction = at(member.directions, 0);
  const { depth: h, width: b } = direction;
  const n = fromBase('n', N.value / (A_c.value * concrete.f_cd.value));
  const heavy =
    n.value >= WALL.heavy || (n.value > 0 && direction.lambda.value >= slendernessLimit(scratch(), n).value);
  const row = heavy ? 1 : 0;
  const demands = [least, expr`${WALL.least[row]} * ${A_c}`];
  // Beyond e/h = 3,5 the wall is a member in bending, each face of which must carry the cracking moment (9.2.1.1).
  const bent = cases.some((item) => inPlane(item, direction).M.value > 3.5 * h.value * Math.max(item.N.value, 0));
  if (bent) demands.push(expr`2 * ${concrete.f_ctm} * ${b} * ${h}^2 / (6 * 0.9 * (${h} - ${a}) * ${f_yk})`);
  sheet.under('laengsbewehrung', EC2(bent ? '9.6.2; 9.2.1.1' : '9.6.2'));
  const A_min = sheet.let('A_s,min', 'cm²', extreme('max', demands));
  sheet.publish(A_min);
  sheet.rule('mindestbewehrung', A_s, '≥', A_min);
  sheet.rule('wandbewehrung', A_s, '≤', sheet.let('A_s,max', 'cm²', expr`${WALL.most} * ${A_c}`));
  sheet.under('abstaende', EC2('8.2; 9.6.2 (3)'));
  const s = fromBase('s', bars.spacing ?? 0, 'cm');
  sheet.rule('groesstabstand', s, '≤', expr`min(2 * ${h}, ${WALL.spacing} [mm])`);
  proveClearance(sheet, s, cage);
  sheet.under('waagerecht', EC2('9.6.3'));
  const mat = matData(bars)?.across;
  const across = fromBase('a_sq', ties ? setArea(ties, 1) : (mat?.area ?? 0) * 1e-4, 'cm²/m');
  sheet.rule('querbewehrung', across, '≥', expr`${WALL.across[row]} * ${fromBase('a_s', setArea(bars, 1), 'cm²/m')}`);
  sheet.rule(
    'querabstand',
    fromBase('s_q', ties?.spacing ?? (mat?.spacing ?? 0) / 1000, 'cm'),
    '≤',
    expr`${WALL.acrossSpacing} [mm]`,
  );
  sheet.rule('buegeldurchmesser', tie, '≥', expr`${diameter} / 4`);
  Object.assign(sheet.facts, { hochbelastet: heavy, haken: diameter.value > 0.016 || cage.cover < 2 * diameter.value });
}

/** `cases` begin with the greatest axial force. */
export function proveDetailing(sheet: Sheet, cage: Cage, cases: readonly Case[]): boolean {
  const { member, diameter, tie } = cage;
  sheet.under('deckung', EC2('4.4.1'));
  sheet.rule('betondeckung', fromBase('c_v', cage.cover, 'mm'), '≥', layingCover(member.c_nom, diameter, tie));
  const N = fromBase('N_Ed', Math.max(at(cases, 0).N.value, 0), 'kN');
  const least = expr`${COLUMN.share} * ${N} / ${member.steel.f_yd}`;
  if (member.shape === 'wall') proveWall(sheet, cage, N, least, cases);
  else proveColumn(sheet, cage, least);
  return sheet.holds;
}
