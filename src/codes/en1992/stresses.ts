import { Refusal } from '../../calc/errors.js';
import { expr, type Operand, total } from '../../calc/expression.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { crackedAxis, type ElasticSection } from '../../mechanics/section/elastic.js';
import { type Concrete, f_yk } from './materials.js';
import { compressedFlange, type LayeredProfile, type Profile } from './profile.js';

/** A reinforced section under service loads. Stresses are magnitudes; M is positive where it stretches the main steel. */
export type ServiceSection = LayeredProfile & Readonly<Record<'A_s' | 'A_s2', Quantity>>;

export interface Stresses {
  readonly concrete: Operand;
  readonly steel: Operand;
  /** The depth of the compression zone; absent where the whole section is in tension. */
  readonly x?: Quantity;
}

/** The stress at the stretched face of the plain concrete section. */
export function edgeStress({ A_c, W_c }: Profile, M: Quantity, N: Quantity | undefined): Operand {
  return N ? expr`${M} / ${W_c} + ${N} / ${A_c}` : expr`${M} / ${W_c}`;
}

export function elasticSection({ profile, d, d_2, A_s, A_s2 }: ServiceSection, alpha_e: number): ElasticSection {
  const flange = compressedFlange(profile);
  return {
    height: profile.h.value,
    centroid: profile.h.value - profile.z_t.value,
    web: profile.b.value,
    flange: flange && { width: flange.b.value, height: flange.h.value },
    steel: [
      { depth: d.value, area: alpha_e * A_s.value },
      { depth: d_2.value, area: alpha_e * A_s2.value },
    ],
  };
}

/** State I on the plain concrete section, which errs on the safe side. */
export function uncrackedStresses(
  { profile, d }: ServiceSection,
  alpha_e: Quantity,
  M: Quantity,
  N: Quantity | undefined,
): Stresses {
  const { A_c, W_c, z_t, h, flange } = profile;
  const far = flange ? expr`${M} / ${W_c} * ((${h} - ${z_t}) / ${z_t})` : expr`${M} / ${W_c}`;
  const atSteel = expr`${M} / ${W_c} * (1 - ${flange ? expr`(${h} - ${d}) / ${z_t}` : expr`2 * (${h} - ${d}) / ${h}`})`;
  if (!N) return { concrete: far, steel: expr`${alpha_e} * ${atSteel}`, x: h };
  return {
    concrete: expr`max(${far} - ${N} / ${A_c}, 0)`,
    steel: expr`max(${alpha_e} * (${atSteel} + ${N} / ${A_c}), 0)`,
    x: h,
  };
}

/** The first (`power` 1) or second (2) moment about the neutral axis: of the compressed side, and of the main steel. */
function moments(section: ServiceSection, alpha_e: Quantity, x: Quantity, power: 1 | 2): [Operand, Operand] {
  const { profile, d, d_2, A_s, A_s2 } = section;
  const flange = compressedFlange(profile);
  const lever = (distance: Operand): Operand => (power === 1 ? distance : expr`${distance}^2`);
  let zone = expr`${flange?.b ?? profile.b} * ${x}^${power + 1} / ${power + 1}`;
  if (flange && x.value > flange.h.value)
    zone = expr`${zone} - (${flange.b} - ${profile.b}) * (${x} - ${flange.h})^${power + 1} / ${power + 1}`;
  if (A_s2.value > 0) zone = expr`${zone} + ${alpha_e} * ${A_s2} * ${lever(expr`${x} - ${d_2}`)}`;
  return [zone, expr`${alpha_e} * ${A_s} * ${lever(expr`${d} - ${x}`)}`];
}

export function crackedInertia(sheet: Sheet, section: ServiceSection, alpha_e: Quantity, x: Quantity): Quantity {
  return sheet.let('I_II', 'cm⁴', total(moments(section, alpha_e, x, 2)));
}

/** The neutral axis in pure bending: in closed form for a rectangular compression zone without steel, else solved. */
export function bendingAxis(
  sheet: Sheet,
  symbol: string,
  section: ServiceSection,
  alpha_e: Quantity,
): { x: Quantity; plain: boolean } {
  const { profile, d, A_s, A_s2 } = section;
  const flange = compressedFlange(profile);
  const b = flange?.b ?? profile.b;
  const closed = expr`${alpha_e} * ${A_s} / ${b} * (-1 + sqrt(1 + 2 * ${b} * ${d} / (${alpha_e} * ${A_s})))`;
  if (A_s2.value === 0 && !(flange && closed.value > flange.h.value))
    return { x: sheet.let(symbol, 'cm', closed), plain: true };
  const x = sheet.state(fromBase(symbol, crackedAxis(elasticSection(section, alpha_e.value), 1, 0), 'cm'));
  // The static moment vanishes about the axis: its two halves are printed.
  const [zone, steel] = moments(section, alpha_e, x, 1);
  sheet.let('S_c', 'cm³', zone);
  sheet.let('S_s', 'cm³', steel);
  return { x, plain: false };
}

/** State II: the concrete takes no tension. */
export function crackedStresses(
  sheet: Sheet,
  section: ServiceSection,
  alpha_e: Quantity,
  M: Quantity,
  N: Quantity | undefined,
): Stresses {
  const { profile, d, d_2, A_s, A_s2 } = section;
  let x: Quantity;
  let moment = M;
  if (N) {
    const depth = crackedAxis(elasticSection(section, alpha_e.value), M.value, N.value);
    const centroid = expr`${profile.h} - ${profile.z_t}`;
    if (depth >= profile.h.value) return uncrackedStresses(section, alpha_e, M, N);
    if (depth <= 0) {
      if (A_s2.value === 0)
        throw new Refusal(
          'Unter Gebrauchslast ist der ganze Querschnitt gezogen, aber nur ein Rand bewehrt.',
          'Mit „druckbewehrung“ auch den anderen Rand bewehren.',
        );
      return { concrete: 0, steel: expr`(${M} + ${N} * (${centroid} - ${d_2})) / ((${d} - ${d_2}) * ${A_s})` };
    }
    x = sheet.state(fromBase('x', depth, 'cm'));
    moment = sheet.let('M_x', 'kNm', expr`${M} + ${N} * (${centroid} - ${x})`);
  } else {
    const axis = bendingAxis(sheet, 'x', section, alpha_e);
    x = axis.x;
    if (axis.plain) {
      const z = sheet.let('z', 'cm', expr`${d} - ${x} / 3`);
      const b = compressedFlange(profile)?.b ?? profile.b;
      return { x, concrete: expr`2 * ${M} / (${b} * ${x} * ${z})`, steel: expr`${M} / (${A_s} * ${z})` };
    }
  }
  const I = crackedInertia(sheet, section, alpha_e, x);
  if (N) {
    const [zone, main] = moments(section, alpha_e, x, 1);
    sheet.let('N_R', 'kN', expr`${moment} * ${sheet.let('S_x', 'cm³', expr`${main} - ${zone}`)} / ${I}`);
  }
  const steel = expr`${alpha_e} * ${moment} * (${d} - ${x}) / ${I}`;
  return { x, concrete: expr`${moment} * ${x} / ${I}`, steel: steel.value < 0 ? expr`max(${steel}, 0)` : steel };
}

/** 7.2 (2), (3) and (5). Under the rare loads the concrete is limited in XD, XF and XS, and where the exposure is unknown. */
export function stressLimits({ f_ck }: Concrete, exposures: readonly string[] | undefined) {
  const attacked = exposures?.some((name) => /^X[DFS]/.test(name)) ?? true;
  return { steel: expr`0.8 * ${f_yk}`, rare: attacked ? expr`0.6 * ${f_ck}` : undefined, perm: expr`0.45 * ${f_ck}` };
}
