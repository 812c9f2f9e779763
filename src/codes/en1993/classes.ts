import { Refusal } from '../../calc/errors.js';
import { expr, magnitude, type Operand } from '../../calc/expression.js';
import type { Quantity } from '../../calc/quantity.js';
import { atMost, type Sheet } from '../../calc/sheet.js';
import { EC3 } from '../annex/editions.js';
import { SHEAR_ETA } from '../annex/steel.js';
import type { Steel } from './steel.js';

/** The section would buckle locally; a choice of section passes over it. */
export class TooSlender extends Refusal {}

/** Without their signs. */
export interface Compression {
  /** Absent for tension. */
  readonly N?: Quantity | undefined;
  readonly M_y?: Quantity | undefined;
  readonly bentAboutZ?: boolean;
}

/** Prints the limit that decides. */
function rank(sheet: Sheet, ratio: Quantity, limits: readonly Operand[]): number {
  const index = limits.findIndex((limit) => atMost(ratio.value, magnitude(limit)));
  sheet.compare(ratio, '≤', limits.at(index) as Operand);
  return index < 0 ? 4 : index + 1;
}

const times = (limits: readonly number[], eps: Quantity): Operand[] => limits.map((limit) => expr`${limit} * ${eps}`);
const COMPRESSED = [33, 38, 42];

/** Force and moment grow in proportion until the section is plastic (α) or yields at its edge (ψ). */
function webLimits(sheet: Sheet, steel: Steel, c: Quantity, { N, M_y, bentAboutZ }: Compression): Operand[] {
  const { eps, t_w, A, I, W_pl, kind } = steel;
  if ((N && !M_y) || (kind === 'box' && bentAboutZ)) return times(COMPRESSED, eps);
  if (!N || !M_y) return times([72, 83, 124], eps);
  const e = sheet.let('e', 'cm', expr`${M_y} / ${N}`);
  const webs = kind === 'box' ? expr`2 * ${t_w}` : t_w;
  const alpha = sheet.let('alpha', '', expr`min(0.5 + (sqrt(${e}^2 + ${W_pl.y} / ${webs}) - ${e}) / ${c}, 1)`);
  const psi = sheet.let('psi', '', expr`4 * ${I.y} / (2 * ${I.y} + ${e} * ${c} * ${A}) - 1`);
  return [
    expr`396 * ${eps} / (13 * ${alpha} - 1)`,
    expr`456 * ${eps} / (13 * ${alpha} - 1)`,
    expr`42 * ${eps} / (0.67 + 0.33 * ${psi})`,
  ];
}

/** Table 5.2. Flanges count as wholly compressed. */
export function classify(sheet: Sheet, steel: Steel, forces: Compression): number {
  const { h, b, t_w, t_f, r, eps, kind } = steel;
  if (kind === 'tube') {
    sheet.under('klasse_rohr', EC3('Tab. 5.2'));
    const limits = [50, 70, 90].map((limit) => expr`${limit} * ${eps}^2`);
    return rank(sheet, sheet.let('d/t', '', expr`${h} / ${t_w}`), limits);
  }
  const rolled = kind === 'I';
  sheet.under('klasse_gurt', EC3('Tab. 5.2'));
  const slenderness = rolled ? expr`(${b} - ${t_w} - 2 * ${r}) / (2 * ${t_f})` : expr`(${b} - 3 * ${t_f}) / ${t_f}`;
  const flange = rank(sheet, sheet.let('c/t', '', slenderness), times(rolled ? [9, 10, 14] : COMPRESSED, eps));
  sheet.under('klasse_steg', EC3('Tab. 5.2'));
  const c = sheet.let('c', 'mm', rolled ? expr`${h} - 2 * ${t_f} - 2 * ${r}` : expr`${h} - 3 * ${t_w}`);
  const limits = webLimits(sheet, steel, c, forces);
  const ratio = sheet.let('c/t', '', rolled ? expr`${c} / ${t_w}` : expr`(${h} - 3 * ${t_w}) / ${t_w}`);
  return Math.max(flange, rank(sheet, ratio, limits));
}

export function refuseClass4({ section }: Steel, sectionClass: number): void {
  if (sectionClass < 4) return;
  throw new TooSlender(
    `${section.name} fällt unter dieser Beanspruchung in die Querschnittsklasse 4; sie wird nicht nachgewiesen.`,
    'Ein Profil mit gedrungeneren Blechen oder eine niedrigere Stahlsorte wählen.',
    ['profil'],
  );
}

/** 6.2.6(6), for the walls along `depth`. */
export function excludeShearBuckling(sheet: Sheet, { section, kind, t_w, t_f, eps }: Steel, depth: Quantity): void {
  if (kind === 'tube') return;
  sheet.under('schubbeulen', EC3('6.2.6 (6)'));
  const ratio = sheet.let('c/t', '', expr`(${depth} - 2 * ${t_f}) / ${t_w}`);
  if (sheet.compare(ratio, '≤', expr`72 * ${eps} / ${SHEAR_ETA}`)) return;
  throw new TooSlender(
    `Der Steg von ${section.name} braucht einen Nachweis gegen Schubbeulen; er wird nicht geführt.`,
    'Ein Profil mit dickerem Steg oder eine niedrigere Stahlsorte wählen.',
    ['profil'],
  );
}
