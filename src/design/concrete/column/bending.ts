import { expr, extreme, magnitude, type Operand } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import {
  biaxialExponent,
  creepFactor,
  deflectionByCurvature,
  equivalentMoment,
  maySeparate,
  slendernessLimit,
} from '../../../codes/en1992/columns.js';
import { E_s } from '../../../codes/en1992/materials.js';
import type { Cage } from './cage.js';
import { type Bending, beginCase, type Case, inPlane, placeText, writeEffect } from './cases.js';
import type { Direction, Member } from './member.js';

/** The axial force and first-order moment that make the concrete creep, by direction. */
export type Lasting = (direction: Direction) => { readonly N: number; readonly M: number };

export interface Bent {
  readonly direction: Direction;
  readonly N: Quantity;
  /** First order, without imperfection: the greatest moment, and that which meets the deflection. */
  readonly M_0: Quantity;
  readonly M_0e: Quantity;
  /** Absent where the member is not slender. */
  readonly M_2: Quantity | undefined;
  readonly M_Ed: Quantity;
  readonly M_Rd: Quantity;
}

function hasEndMomentsOnly({ support }: Direction, { lateral, M }: Bending): boolean {
  return support !== 'kragend' && !lateral && M.value > 0;
}

export function lastingOf({ directions }: Member, cases: readonly Case[]): Lasting {
  const greatest = directions.map((direction) => {
    const all = cases.map((item) => {
      const own = inPlane(item, direction);
      const M = hasEndMomentsOnly(direction, own)
        ? magnitude(equivalentMoment(own.M.value, own.other.value))
        : own.M.value;
      return { N: Math.max(item.N.value, 0), M };
    });
    return maxBy(all, ({ N, M }) => M + N * direction.e_i.value);
  });
  return (direction) => at(greatest, directions.indexOf(direction));
}

/** Centric compression with ε_c2 = 2 ‰, or centric tension. */
export function proveAxial(sheet: Sheet, { member, A_s }: Cage, item: Case): boolean {
  beginCase(sheet, item);
  const N = writeEffect(sheet, item, 'N_Ed', item.N);
  sheet.under('laengskraft', EC2('6.1'));
  if (N.value < 0) {
    return sheet.check(
      'zugkraft',
      fromBase('|N_Ed|', -N.value, 'kN'),
      '≤',
      sheet.let('N_Rd,t', 'kN', expr`${A_s} * ${member.steel.f_yd}`),
    );
  }
  const N_Rd = sheet.let('N_Rd,0', 'kN', expr`${member.A_c} * ${member.concrete.f_cd} + ${A_s} * ${E_s} * 0.002`);
  sheet.publish(N, N_Rd);
  return sheet.check('laengskraft', N, '≤', N_Rd);
}

function resistance(sheet: Sheet, cage: Cage, direction: Direction, N: Quantity): Quantity {
  const state = cage.ultimate(direction, N.value);
  if (!sheet.recording) return fromBase('M_Rd', state.M, 'kNm');
  sheet.facts.lagen = state.layers.map(({ z, area, strain, stress }) => ({
    z: fromBase('z', z, 'cm'),
    flaeche: fromBase('A_s', area, 'cm²'),
    dehnung: fromBase('eps_s', strain, '‰'),
    spannung: fromBase('sigma_s', stress, 'N/mm²'),
    kraft: fromBase('F_sd', area * stress, 'kN'),
    moment: fromBase('M_sd', area * stress * z, 'kNm'),
  }));
  sheet.under('widerstand', EC2('6.1'));
  sheet.state(fromBase('eps_c2', state.edge, '‰'));
  const F_c = sheet.state(fromBase('F_cd', state.concrete.N, 'kN'));
  const z_c = sheet.state(fromBase('z_c', state.concrete.N && state.concrete.M / state.concrete.N, 'cm'));
  const F_s = sheet.state(fromBase('F_sd', state.N - state.concrete.N, 'kN'));
  const M_s = sheet.state(fromBase('M_sd', state.M - state.concrete.M, 'kNm'));
  if (N.value !== 0) sheet.let('N_R', 'kN', expr`${F_c} + ${F_s}`);
  return sheet.let('M_Rd', 'kNm', expr`${F_c} * ${z_c} + ${M_s}`);
}

/** The design moment and the resistance in one plane. The section must be able to carry the axial force. */
export function bend(sheet: Sheet, cage: Cage, lasting: Lasting, item: Case, direction: Direction): Bent {
  const { A_c, concrete, steel, phi } = cage.member;
  const { lambda, l_0, e_i, e_min = 0 } = direction;
  const own = inPlane(item, direction);
  beginCase(sheet, item);
  const N = writeEffect(sheet, item, 'N_Ed', item.N);
  const M_0 = writeEffect(sheet, item, 'M_0', own.M);
  if (sheet.recording && own.M.value > 0) sheet.facts.stelle = placeText(own.z, cage.member.l);
  let [M_0e, M_2]: [Quantity, Quantity | undefined] = [M_0, undefined];
  const moments: Operand[] = [M_0];
  if (N.value > 0) {
    moments.splice(0, 1, expr`${M_0} + ${N} * ${e_i}`, expr`${N} * ${e_min}`);
    sheet.under('grenzschlankheit', EC2('5.8.3.1'));
    const n = sheet.let('n', '', expr`${N} / (${A_c} * ${concrete.f_cd})`);
    const limit = slendernessLimit(sheet, n);
    sheet.publish(limit);
    if (!sheet.compare(lambda, '≤', limit)) {
      if (hasEndMomentsOnly(direction, own)) {
        sheet.under('ersatzmoment', EC2('Gl. (5.32)'));
        M_0e = sheet.let('M_0e', 'kNm', equivalentMoment(M_0, writeEffect(sheet, item, 'M_01', own.other)));
      }
      sheet.under('kriecheinfluss', EC2('5.8.4; Gl. (5.37)'));
      const M_Ed = sheet.let('M_0Ed', 'kNm', expr`${M_0e} + ${N} * ${e_i}`);
      const perm = lasting(direction);
      const M_perm = sheet.let(
        'M_0Eqp',
        'kNm',
        expr`${fromBase('M_perm', perm.M, 'kNm')} + ${fromBase('N_perm', perm.N, 'kN')} * ${e_i}`,
      );
      const K_phi = creepFactor(sheet, { phi, M_perm, M_Ed, f_ck: concrete.f_ck, lambda });
      const d = cage.depth(sheet.under('kruemmungshoehe', EC2('5.8.8.3 (2)')), direction);
      // 5.8.8.2 (4): a first-order moment that is nearly constant bends the member more.
      const constant = direction.support === 'kragend' && own.M.value > 0 && own.other.value >= 0.9 * own.M.value;
      const e_2 = deflectionByCurvature(
        sheet,
        { n, omega: cage.omega, K_phi, eps_yd: steel.eps_yd, d, l_0, lambda },
        constant ? 8 : 10,
      );
      sheet.facts.gleichmaessig = constant;
      M_2 = sheet.let('M_2', 'kNm', expr`${N} * ${e_2}`);
      sheet.publish(K_phi, e_2, M_2);
      moments.splice(0, M_0e === M_0 ? 1 : 0, expr`${M_Ed} + ${M_2}`);
    }
  }
  sheet.facts.schlank = Boolean(M_2);
  sheet.facts.gezogen = N.value <= 0;
  const M_Ed = sheet.under('bemessungsmoment', EC2('5.8.8.2; 6.1 (4)')).let('M_Ed', 'kNm', extreme('max', moments));
  const M_Rd = resistance(sheet, cage, direction, N);
  sheet.publish(N, M_Ed, M_Rd);
  return { direction, N, M_0, M_0e, M_2, M_Ed, M_Rd };
}

export function proveBending(sheet: Sheet, { M_Ed, M_Rd }: Bent): boolean {
  return sheet.under('nachweis', EC2('6.1')).check('druck_biegung', M_Ed, '≤', M_Rd);
}

/**
 * 5.8.9 (3). Where the annex would have a slender direction checked with a width reduced by cracks, because the
 * other eccentricity exceeds 0,2 h, the interaction is used too.
 */
export function isBiaxial({ shape }: Member, both: readonly Bent[]): boolean {
  if (both.length < 2) return false;
  const N = at(both, 0).N.value;
  if (N <= 0 || shape === 'circle')
    return (
      both.every(({ M_0 }) => M_0.value > 0) ||
      (N > 0 &&
        !maySeparate(
          both.map(({ direction }) => direction.lambda.value),
          [0],
        ))
    );
  const eccentricities = both.map(({ M_0, direction }) => M_0.value / N / direction.depth.value);
  const cracked = eccentricities.some((e, index) => e > 0.2 && at(both, 1 - index).M_2);
  return (
    cracked ||
    !maySeparate(
      both.map(({ direction }) => direction.lambda.value),
      eccentricities,
    )
  );
}

/** Eq. (5.39), with imperfection and least eccentricity in one direction at a time. */
export function proveBiaxial(sheet: Sheet, { member, A_s }: Cage, both: readonly Bent[]): boolean {
  sheet.under('schief', EC2('5.8.9 (4)'));
  let exponent: Operand = 2;
  if (member.shape !== 'circle') {
    const N_Rd = sheet.let('N_Rd', 'kN', expr`${member.A_c} * ${member.concrete.f_cd} + ${A_s} * ${member.steel.f_yd}`);
    exponent = biaxialExponent(sheet.let('n_R', '', expr`${at(both, 0).N} / ${N_Rd}`));
  }
  const a = sheet.let('a_M', '', exponent);
  const shares = both.map(({ direction: { axis }, M_0, M_0e, M_2, M_Ed, M_Rd }) => {
    const of = (value: Quantity): Quantity => value.named(`${value.symbol}:${axis}`);
    const bare = !M_2
      ? of(M_0)
      : M_0e === M_0
        ? expr`${of(M_0)} + ${of(M_2)}`
        : expr`max(${of(M_0e)} + ${of(M_2)}, ${of(M_0)})`;
    return {
      full: expr`(${of(M_Ed)} / ${of(M_Rd)})^${a}`,
      bare: expr`(${sheet.let(`M_Ed,0:${axis}`, 'kNm', bare)} / ${of(M_Rd)})^${a}`,
    };
  });
  const sums = both.map(({ direction }, index) =>
    sheet.let(`eta_M:${direction.axis}`, '', expr`${at(shares, index).full} + ${at(shares, 1 - index).bare}`),
  );
  return sheet.check(
    'zweiachsig',
    maxBy(sums, ({ value }) => value),
    '≤',
    1,
  );
}
