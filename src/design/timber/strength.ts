import { expr, type Operand } from '../../calc/expression.js';
import { scratch } from '../../calc/sheet.js';
import { bucklingFactor, lateralFactor, loadedLength } from '../../codes/en1995/stability.js';
import { K_M } from '../../codes/en1995/stresses.js';
import type { Weights } from '../../effects/bar.js';
import type { Span } from '../../effects/regions.js';
import { SENSES } from '../../mechanics/beam/envelope.js';
import { isStressed, type Prover, prover, proveStability, type Section, sectionProver, shearProver } from './bar.js';
import type { Loaded } from './member.js';

/** The sums of forces whose extremes are those of the interaction formulas. */
export function directions({ effects, section }: Loaded, h: number, k_c: number, k_crit: number): Weights[] {
  const { timber, b } = section;
  const slim = h / b.value;
  const skew = [K_M.value, 1 / K_M.value].flatMap((k) => SENSES.map((sign) => ({ M_y: 1, M_z: sign * k * slim })));
  if (effects.y) return [{ M_y: 1 }, { M_z: 1 }, ...skew];
  if (!effects.fields.N) return [{ M_y: 1 }];
  const lever = (h / 6) * timber.m.value;
  const pressing = -lever / (k_c * timber.c.value);
  return SENSES.flatMap((M_y) => [
    { M_y },
    { M_y, N: lever / timber.t.value },
    { M_y, N: pressing * (M_y < 0 ? k_crit : 1) },
  ]);
}

const SKEW_SHEAR = [{ V_y: 1 }, ...[0.4, 1, 2.5].flatMap((k) => SENSES.map((sign) => ({ V_z: 1, V_y: sign * k })))];

/** Bending, stability and shear in one span. */
export function spanProvers(member: Loaded, span: Span): Prover[] {
  const { effects, lots, held, section: first } = member;
  const [axial, creep] = [Boolean(effects.fields.N), first.timber.service > 1];
  const y = span.cantilever ? expr`2 * ${span.l}` : span.l;
  /** Absent where the compressed edge cannot yield. */
  const lateral = ({ b, h }: Section, sagging: boolean): Operand | undefined => {
    if (b.value >= h.value || (held && sagging)) return undefined;
    return held ? (member.lateralLength ?? y) : loadedLength(member.lateralLength ?? y, h);
  };
  const hogging = lateral(first, false);
  const k_c = bucklingFactor(scratch(), first.timber, 'y', y, first.h, creep).value;
  const k_crit = hogging ? lateralFactor(scratch(), first.timber, first.b, first.h, hogging).value : 1;
  const found = effects.extremes(lots, directions(member, first.h.value, k_c, k_crit), axial ? [1] : SENSES, span);
  // The equivalent member takes the greatest compression of the span, wherever the moment acts.
  const buckled = (axial ? found.map((forces) => forces.mostPressed()) : found).filter(isStressed);
  const id = axial ? 'stabilitaet' : 'kippen';
  const unstable: Prover = (open, section) => {
    const prone = buckled.filter(({ N, M_y }) => (axial && N <= 0) || lateral(section, M_y >= 0));
    prover('stabilitaet', span, prone, (sheet, forces) =>
      proveStability(sheet, id, section, forces, { y, creep, lateral: lateral(section, forces.M_y >= 0) }),
    )(open, section);
  };
  const sheared = effects.extremes(lots, [{ V_z: 1 }, ...(effects.y ? SKEW_SHEAR : [])], SENSES, span);
  return [sectionProver('biegung', span, found), unstable, shearProver('schub', span, sheared)];
}
