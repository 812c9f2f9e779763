import { expr } from '../../../calc/expression.js';
import { remembered } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import { slendernessLimit } from '../../../codes/en1992/detailing.js';
import { profileOf } from '../../../codes/en1992/profile.js';
import { carrierOf, type MemberModel } from '../../../design/concrete/member/model.js';
import type { MemberZone } from '../../../design/concrete/member/zones.js';
import type { ShearDemand } from '../../../design/concrete/zone.js';
import type { Forces } from '../../../effects/acting.js';
import { recombined, SECTION_KEYS } from '../../../effects/acting.js';
import { beginCombination, writeSum } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import { peakOf } from '../../../mechanics/beam/envelope.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { Stair } from './geometry.js';

type ByAction = ReadonlyMap<Action, number>;

/**
 * On vertical reactions the flight carries N = −V sin α. Under downward loads V falls from A to B, so the foot has the
 * most compression and the head the most tension. An action that would relieve that end counts as nothing.
 */
function endForces(sheet: Sheet, analysis: Analysis, { flight, alpha }: Stair, end: 'fuss' | 'kopf'): ByAction {
  const [station, sense] =
    end === 'fuss'
      ? [analysis.V.station(flight.from, 'right'), 1 as const]
      : [analysis.V.station(flight.to, 'left'), -1 as const];
  sheet.under(end);
  return new Map(
    analysis.actions.map((action) => {
      const { value } = peakOf(analysis.V.effects(station), analysis.characteristic(action), sense);
      const V = fromBase(`V_k:${action.name}`, sense * value > 0 ? value : 0, 'kN');
      return [action, sheet.let(`N_k:${action.name}`, 'kN', expr`-${V} * sin(${alpha})`).value];
    }),
  );
}

function withAxial(forces: Forces, axial: ByAction): Forces {
  return recombined(SECTION_KEYS, forces, ({ action, values }) => ({ ...values, N: axial.get(action) ?? 0 }));
}

/**
 * Bounds the forces of the real, kinked axis: the greatest moment meets the axial force of either end of the flight,
 * and the whole vertical shear at the upper support meets the tension. Compression is not counted on in shear.
 */
export function inclinedZone(out: Calculation, stair: Stair, zone: MemberZone, analysis: Analysis): MemberZone {
  const sheet = out.open('laengskraft');
  const compression = endForces(sheet, analysis, stair, 'fuss');
  const tension = endForces(sheet, analysis, stair, 'kopf');
  const known = new Map<Situation, Forces[]>();
  const states = (situation: Situation): Forces[] =>
    analysis.combinations(situation).flatMap((combination) => {
      const forces = analysis.extreme('M', [combination], 1, zone.stretch);
      return [withAxial(forces, tension), withAxial(forces, compression)];
    });
  const pulled = (forces: Forces): Forces => (forces.V < 0 ? withAxial(forces, tension) : forces);
  const amended = ({ forces, reduced, ...demand }: ShearDemand): ShearDemand => ({
    ...demand,
    forces: pulled(forces),
    // The distance d is measured along the axis.
    reduced: reduced && ((d) => pulled(reduced(d * Math.cos(stair.alpha.value)))),
  });
  return {
    ...zone,
    states: (situation) => remembered(known, situation, states),
    shear: zone.shear.map(amended),
    ends: stair.upper ? zone.ends : zone.ends?.map((end) => ({ ...end, demands: end.demands.map(amended) })),
  };
}

/** 5.8.3.1, as if the compression at the foot acted along the whole axis. */
export function proveFirstOrder(out: Calculation, stair: Stair, model: MemberModel): void {
  const { analysis, outline, setting } = model;
  const [pressed] = analysis.system.spans
    .flatMap((span) => carrierOf(model, span).states('GZT'))
    .sort((one, other) => one.N - other.N);
  if (!pressed || pressed.N >= 0 || !setting.wants('biegung')) return;
  const sheet = out.open('laufdruck');
  beginCombination(sheet, pressed);
  const N_Ed = writeSum(sheet, pressed, 'N_Ed', 'kN', 'N');
  sheet.under('schlankheit', EC2('5.8.3.1'));
  const lambda = sheet.let('lambda', '', expr`${stair.length} * sqrt(12) / ${outline.h}`);
  const { A_c } = profileOf(scratch(), outline, 'bottom');
  sheet.rule('laufschlankheit', lambda, '≤', slendernessLimit(sheet, N_Ed, A_c, setting.concrete));
}
