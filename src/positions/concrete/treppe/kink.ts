import { expr, type Operand } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { anchorageLength, basicLength } from '../../../codes/en1992/anchorage.js';
import { thickest } from '../../../codes/en1992/bars.js';
import type { DesignedMember } from '../../../design/concrete/member/index.js';
import { carrierOf } from '../../../design/concrete/member/model.js';
import type { Reinforced } from '../../../design/concrete/zone.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { Stair } from './geometry.js';

/** The share of the bars' strength that the kink needs, with the shift a_l = d and the lever arm at x/d = 0,45. */
function useAtKink(sheet: Sheet, stair: Stair, analysis: Analysis, { d, steel, A_s }: Reinforced): Operand {
  const among = analysis.combinations('GZT');
  const moment = analysis.extremeAt('M', among, 1, analysis.M.station(stair.flight.to, 'left')).M;
  const shears = (['left', 'right'] as const).flatMap((side) =>
    ([1, -1] as const).map(
      (sense) => analysis.extremeAt('V', among, sense, analysis.V.station(stair.flight.to, side)).V,
    ),
  );
  sheet.under('zugkraft', EC2('9.2.1.3 (2)'));
  const M = sheet.state(fromBase('M_Ed', moment, 'kNm'));
  const V = sheet.state(fromBase('V_Ed', Math.max(...shears.map(Math.abs)), 'kN'));
  const F = sheet.let('F_Ed', 'kN', expr`(${M} + ${V} * ${d}) / (0.8 * ${d}) + ${V} * sin(${stair.alpha})`);
  return expr`${sheet.let('A_s,req', 'cm²', expr`min(${F} / ${steel.f_yd}, ${A_s})`)} / ${A_s}`;
}

/**
 * The bottom bars cross at the re-entrant corner under the upper landing. They end near the top face, so their bond is
 * taken as poor. They are anchored for their full strength, or where that does not fit for the force at the kink.
 */
export function proveKink(out: Calculation, stair: Stair, { model, design }: DesignedMember): void {
  if (!stair.upper) return;
  const { analysis, setting, outline } = model;
  const section = design.sections.get(carrierOf(model, at(analysis.system.spans, 0))) as Reinforced;
  const sheet = out.open('knick', { id: 'knick', name: 'Knick oben' }).under('platz');
  const room = sheet.let(
    'l_b,prov',
    'mm',
    expr`max(min(${stair.upper}, ${stair.l_L}) - ${outline.h} * tan(${stair.alpha} / 2), 0)`,
  );
  const diameter = fromBase('Ø', thickest(section.bars.tension), 'mm');
  const l_b = basicLength(sheet, section.concrete, section.steel.f_yd, diameter, false);
  const full = scratch().compare(l_b, '≤', room);
  const use = full ? undefined : useAtKink(sheet, stair, analysis, section);
  const l_bd = anchorageLength(sheet, { diameter, l_b, use }, false);
  if (setting.wants('verankerung')) sheet.rule('knickverankerung', l_bd, '≤', room);
  sheet.publish(l_bd);
  out.warn(
    'Am oberen Knick sind die unteren Stäbe zu kreuzen und zu verankern; sie dürfen nicht um die Ecke gebogen werden.',
    ['podest_oben'],
  );
}
