import { expr, type Operand, total } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { type Bearing, hasSprings, type Span, type System, spanBeside } from '../../../effects/regions.js';
import type { Analysis } from '../../../systems/beam/analysis.js';

/** Figure 5.2 holds for spans of nearly equal length on rigid supports. */
function isRegular(system: System): boolean {
  const fields = system.spans.filter(({ cantilever }) => !cantilever);
  const alike = fields.every(
    ({ l }, index) =>
      index === 0 || Math.abs(Math.log(l.value / at(fields, index - 1).l.value)) <= Math.log(1.25) + 1e-9,
  );
  return alike && system.hinges.length === 0 && !hasSprings(system);
}

function byFigure(system: System, place: Span | Bearing): Operand {
  if ('l' in place) {
    const held = system.supports.filter((support) => {
      const sides = [spanBeside(system, support, 'left'), spanBeside(system, support, 'right')];
      return sides.includes(place) && (support.rotational > 0 || !sides.includes(undefined));
    });
    return held.length === 0 || place.cantilever ? place.l : expr`${held.length === 1 ? 0.85 : 0.7} * ${place.l}`;
  }
  const sides = (['left', 'right'] as const).flatMap((side) => spanBeside(system, place, side) ?? []);
  return total(sides.map(({ l, cantilever, short }) => (cantilever ? l : expr`0.15 * ${l.named(`l:${short}`)}`)));
}

/** The length over which the governing arrangement keeps the moment's sign. */
function byMoments(analysis: Analysis, place: Span | Bearing): number {
  const { system, M } = analysis;
  const among = analysis.combinations('GZT');
  const around =
    'l' in place ? [place] : (['left', 'right'] as const).flatMap((side) => spanBeside(system, place, side) ?? []);
  const sense = 'l' in place ? 1 : -1;
  const [from, to] = [at(around, 0).from, at(around, -1).to];
  const peak =
    'l' in place
      ? M.peak(among, 1, from, to)
      : M.peak(among, -1, Math.max(from, place.x - 1e-3), Math.min(to, place.x + 1e-3));
  const fixed = [{ low: peak.factors, high: peak.factors }];
  const opposed = (left: number, right: number): { from: number; to: number } | undefined =>
    M.reach(fixed, sense > 0 ? -1 : 1, left, right);
  return sense * peak.value > 0 ? (opposed(peak.x, to)?.from ?? to) - (opposed(from, peak.x)?.to ?? from) : 0;
}

/** 5.3.2.1 (2): the distance between the points of zero moment. */
export function zeroMomentDistance(sheet: Sheet, analysis: Analysis, place: Span | Bearing): Quantity {
  const { system } = analysis;
  if (isRegular(system)) return sheet.under('nullpunkte', EC2('Bild 5.2')).let('l_0', 'm', byFigure(system, place));
  const length = byMoments(analysis, place);
  return sheet.under('nullpunkte_berechnet', EC2('5.3.2.1 (2)')).state(fromBase('l_0', length, 'm'));
}
