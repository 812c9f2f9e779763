import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { matData, setArea } from '../../../codes/en1992/bars.js';
import {
  checkColumnLinks,
  checkColumnSpacing,
  checkColumnSteel,
  checkWallBars,
  checkWallSteel,
  isHeavyWall,
  isWallInBending,
  needsInnerLinks,
  needsWallHooks,
} from '../../../codes/en1992/column-detailing.js';
import { layingCover } from '../../../codes/en1992/cover.js';
import { alongH, type Cage } from './cage.js';
import { type Case, inPlane } from './cases.js';
import type { Member } from './member.js';

function proveColumn(sheet: Sheet, cage: Cage, N: Quantity): void {
  const { member, a, bars, alongB = 2 } = cage;
  const { depth, width } = at(member.directions, 0);
  checkColumnSteel(sheet, cage, N, cage.diameter);
  sheet.under('abstaende', EC2('8.2; 9.5.2 (4)'));
  const spacings =
    member.shape === 'circle'
      ? [sheet.let('s', 'cm', expr`(${depth} - 2 * ${a}) * sin(pi / ${bars.count ?? 0})`)]
      : [
          sheet.let('s_b', 'cm', expr`(${depth} - 2 * ${a}) / ${alongB - 1}`),
          sheet.let('s_h', 'cm', expr`(${width} - 2 * ${a}) / ${alongH(cage) - 1}`),
        ];
  checkColumnSpacing(sheet, cage.diameter, spacings, member.shape === 'circle' ? [] : [depth, width]);
  const [x, y] = [depth.value / 2 - a.value, width.value / 2 - a.value];
  const reach = cage.points.map(([u, v]) => x - Math.abs(u) + y - Math.abs(v));
  sheet.facts.zwischenbuegel =
    member.shape === 'rectangle' && needsInnerLinks(Math.max(alongB, alongH(cage)), Math.max(...reach), cage.tie.value);
  const s = fromBase('s_l', cage.ties?.spacing ?? 0, 'cm');
  checkColumnLinks(sheet, cage.diameter, cage.tie, s, cage.member.shape === 'circle' ? [depth] : [depth, width]);
}

/** Whether a wall counts as a member in bending. */
export function bendsWall({ directions }: Member, item: Case): boolean {
  return directions.some((direction) =>
    isWallInBending(item.N, inPlane(item, direction).M.value, direction.depth.value),
  );
}

function proveWall(sheet: Sheet, cage: Cage, N: Quantity, cases: readonly Case[]): void {
  const { member, bars, ties, diameter, tie, a } = cage;
  const { depth: h, width: b, lambda } = at(member.directions, 0);
  const heavy = isHeavyWall(cage, N, lambda);
  const bent = cases.some((item) => bendsWall(member, item));
  checkWallSteel(sheet, cage, N, heavy, bent ? { f_ctm: member.concrete.f_ctm, b, h, a } : undefined);
  const mat = matData(bars)?.across;
  const s_q = fromBase('s_q', ties?.spacing ?? (mat?.spacing ?? 0) / 1000, 'cm');
  const a_sq = fromBase('a_sq', ties ? setArea(ties, 1) : (mat?.area ?? 0) * 1e-4, 'cm²/m');
  const [s, a_s] = [fromBase('s', bars.spacing ?? 0, 'cm'), fromBase('a_s', setArea(bars, 1), 'cm²/m')];
  checkWallBars(sheet, h, heavy, { diameter, s, a_s }, { diameter: tie, s: s_q, a_s: a_sq });
  Object.assign(sheet.facts, { hochbelastet: heavy, haken: needsWallHooks(diameter.value, cage.cover) });
}

/** `cases` begin with the greatest axial force. */
export function proveDetailing(sheet: Sheet, cage: Cage, cases: readonly Case[]): boolean {
  const { member, diameter, tie } = cage;
  sheet.under('deckung', EC2('4.4.1'));
  sheet.rule('betondeckung', fromBase('c_v', cage.cover, 'mm'), '≥', layingCover(member.c_nom, diameter, tie));
  const N = fromBase('N_Ed', Math.max(at(cases, 0).N, 0), 'kN');
  if (member.shape === 'wall') proveWall(sheet, cage, N, cases);
  else proveColumn(sheet, cage, N);
  return sheet.holds;
}
