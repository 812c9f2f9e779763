import { expr, extreme, type Operand } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import type { Forces } from '../../../effects/acting.js';
import type { CaseCombination } from '../../../effects/line.js';
import { type Bearing, type Span, type Stretch, spanBeside } from '../../../effects/regions.js';
import { peakOf } from '../../../mechanics/beam/envelope.js';
import { type BeamLoad, SAME_PLACE } from '../../../mechanics/beam/model.js';
import { solveBeam } from '../../../mechanics/beam/solve.js';
import type { Loadbearing } from './zones.js';

/** The part of a load between two places, measured from the first. */
function clipped(load: BeamLoad, from: number, to: number): BeamLoad[] {
  if (load.kind !== 'line') return load.x > from && load.x < to ? [{ ...load, x: load.x - from }] : [];
  const [left, right] = [Math.max(from, load.from), Math.min(to, load.to)];
  const height = (x: number): number =>
    load.start + ((load.end - load.start) * (x - load.from)) / (load.to - load.from);
  return right - left > SAME_PLACE
    ? [{ kind: 'line', from: left - from, to: right - from, start: height(left), end: height(right) }]
    : [];
}

/** The moment at the face if the clear span were fully fixed there, and at its far end too where the member goes on. */
function fixedEndMoment(
  { analysis, seats }: Loadbearing,
  support: Bearing,
  span: Span,
  among: readonly CaseCombination[],
): number {
  const { system, cases } = analysis;
  const ends = system.supports.filter((each) =>
    [spanBeside(system, each, 'left'), spanBeside(system, each, 'right')].includes(span),
  );
  const [left, right] = [at(ends, 0), at(ends, 1)];
  const [from, to] = [left.x + (seats.get(left)?.face ?? 0), right.x - (seats.get(right)?.face ?? 0)];
  const held = (end: Bearing): boolean => {
    const next = spanBeside(system, end, end === left ? 'left' : 'right');
    return end === support || !Number.isFinite(end.rotational) || Boolean(next && !next.cantilever);
  };
  const rigid = Number.POSITIVE_INFINITY;
  const supports = [left, right].map((end) => ({
    x: end === left ? 0 : to - from,
    vertical: rigid,
    rotational: held(end) ? rigid : 0,
  }));
  const beam = { segments: [{ from: 0, to: to - from, EI: 1e7 }], supports, hinges: [] };
  const { responses } = solveBeam(
    beam,
    cases.map(({ loads }) => loads.flatMap((load) => clipped(load, from, to))),
  );
  return peakOf(
    responses.map(({ restraints }) => (support === left ? at(restraints, 0) : -at(restraints, 1))),
    among,
    -1,
  ).value;
}

/**
 * The moment for which the top steel over a support is designed: rounded over a wall or taken at the face of a
 * monolithic support (5.3.2.2), and reduced by redistribution.
 */
export function supportMoment(
  member: Loadbearing,
  support: Bearing,
  among: readonly CaseCombination[],
  stretch: Stretch,
): Forces {
  const { analysis } = member;
  const { system, M, V } = analysis;
  const [seat, delta] = [member.seats.get(support), member.ultimate.kept.get(support)];
  const sides = (['left', 'right'] as const).flatMap((side) => spanBeside(system, support, side) ?? []);
  const face = seat?.direct && (seat.monolithic || (sides.length === 2 && support.rotational === 0)) ? seat.face : 0;
  const atLine = analysis.extreme('M', among, -1, stretch);
  const beyond = [
    { from: stretch.from, to: support.x - face },
    { from: support.x + face, to: stretch.to },
  ]
    .filter(({ from, to }) => to - from > SAME_PLACE)
    .map((outside) => analysis.extreme('M', among, -1, outside));
  if (atLine.M >= 0 || (!delta && (face === 0 || beyond.length === 0))) return atLine;

  let elastic = face > 0 && beyond.length > 0 ? maxBy(beyond, (forces) => -forces.M) : atLine;
  let group = elastic === atLine ? undefined : 'anschnitt';
  let reduce = (moment: Quantity): Operand => moment;
  const least: Quantity[] = [];
  if (group && seat?.monolithic) {
    const fixed = sides.filter((span) => !span.cantilever && system.hinges.every((x) => x < span.from || x > span.to));
    const moment = Math.min(0, ...fixed.map((span) => fixedEndMoment(member, support, span, among)));
    if (moment < 0) least.push(fromBase('M_fix', moment, 'kNm'));
  } else if (group) {
    const [left, right] = [V.station(support.x, 'left'), V.station(support.x, 'right')];
    // The shears on both sides, not the reaction: a load that stands on the support does not round the moment.
    const force = V.effects(right).map((value, index) => value - at(V.effects(left), index));
    const peak = peakOf(
      M.effects(left).map((value, index) => value + (at(force, index) * face) / 4),
      among,
      -1,
    );
    const F = peak.factors.reduce((all, factor, index) => all + factor * at(force, index), 0);
    if (peak.value < elastic.M) {
      [elastic, group] = [analysis.forces(peak, left), 'ausrundung'];
      reduce = (moment) =>
        expr`${moment} + ${fromBase('F_Ed,sup', F, 'kN')} * ${fromBase('t_eff', 2 * face, 'cm')} / 8`;
    }
  }
  const write = (sheet: Sheet, moment: Quantity): Quantity => {
    sheet.under(group ?? 'umlagerung', EC2([group && '5.3.2.2', delta && '5.5'].filter(Boolean).join('; ')));
    const reduced = delta ? expr`${delta} * ${reduce(moment)}` : reduce(moment);
    const result = sheet.let(
      'M_Ed,red',
      'kNm',
      extreme('min', [reduced, ...least.map((fixed) => expr`0.65 * ${sheet.state(fixed)}`)]),
    );
    sheet.publish(result);
    return result;
  };
  return { ...elastic, M: write(scratch(), fromBase('M_Ed', elastic.M, 'kNm')).value, revised: { of: elastic, write } };
}
