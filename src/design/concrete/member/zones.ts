import { at, maxBy, remembered } from '../../../calc/lists.js';
import type { Situation } from '../../../codes/en1990/combinations.js';
import type { Face, Profile } from '../../../codes/en1992/profile.js';
import type { Forces } from '../../../effects/acting.js';
import { recombined, SECTION_KEYS } from '../../../effects/acting.js';
import type { CaseCombination } from '../../../effects/line.js';
import {
  type Bearing,
  type Span,
  type Stretch,
  type System,
  spanBeside,
  supportSides,
} from '../../../effects/regions.js';
import { peakOf, type Sense } from '../../../mechanics/beam/envelope.js';
import { SAME_PLACE, samePlace } from '../../../mechanics/beam/model.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { EndSupport, ShearDemand, Zone } from '../zone.js';
import type { Redistribution } from './redistribution.js';
import { supportMoment } from './support-moment.js';
import { type Seats, shearDistance } from './supports.js';

/** A zone of a member. The bottom has one per span; the top has one per support. Together they leave no gap. */
export interface MemberZone extends Zone {
  readonly stretch: Stretch;
  /** The part of the stretch in which this face can be in tension. */
  readonly stressed: Stretch | undefined;
  readonly span?: Span;
  readonly support?: Bearing;
}

/** The profile of a zone that carries nothing is not worth printing. */
export type ProfileAt = (place: Span | Bearing, face: Face, loaded: boolean) => Profile;

/** What the zones of a member are made from. */
export interface Loadbearing {
  readonly analysis: Analysis;
  readonly seats: Seats;
  readonly ultimate: Redistribution;
  /** Restraint needs steel at both faces throughout. */
  readonly everywhere: boolean;
  readonly profileAt: ProfileAt;
  /** Adds to a span's zone what the analysis does not know. */
  readonly amend?: ((zone: MemberZone, analysis: Analysis) => MemberZone) | undefined;
}

/** Where the top steel of one support hands over to that of the next: the place that hogs least, nearest the middle. */
function handover(analysis: Analysis, span: Span): number {
  const among = analysis.combinations('GZT');
  const places = Array.from(
    { length: 25 },
    (_, index) => span.from + span.l.value * (0.5 + ((-1) ** index * Math.ceil(index / 2)) / 24),
  );
  const least = (x: number): number =>
    peakOf(analysis.M.effects(analysis.M.station(x, x < span.to - SAME_PLACE ? 'right' : 'left')), among, -1).value;
  return maxBy(places, (x) => Math.min(0, least(x)));
}

function statesOf(member: Loadbearing, place: Span | Bearing, stretch: Stretch): (situation: Situation) => Forces[] {
  const { analysis, ultimate } = member;
  const sense = 'l' in place ? 1 : -1;
  const known = new Map<Situation, Forces[]>();
  const extreme = (situation: Situation, among: CaseCombination[]): Forces => {
    if (situation !== 'GZT') return analysis.extreme('M', among, sense, stretch);
    return 'l' in place ? ultimate.extreme('M', among, 1, place, place) : supportMoment(member, place, among, stretch);
  };
  const find = (situation: Situation): Forces[] =>
    analysis.lots(situation, 'M', sense, stretch).flatMap((among) => {
      const forces = extreme(situation, among);
      // Under an axial force the place without a moment can need the most steel at the other face.
      const axial = { situation, shares: forces.shares.filter(({ load }) => load.values.N !== 0) };
      const bare = recombined(SECTION_KEYS, axial, ({ values }) => ({ M: 0, V: 0, N: values.N }));
      return sense * forces.M <= 0 ? [bare] : forces.N === 0 ? [forces] : [forces, bare];
    });
  return (situation) => remembered(known, situation, find);
}

/** For each side of a support, the largest shear in the part of that half span in which the zone is in tension. */
function shearOf({ analysis, ultimate, seats }: Loadbearing, stressed: Stretch | undefined): ShearDemand[] {
  if (!stressed) return [];
  return supportSides(analysis.system).flatMap((site) => {
    const { span, side, support } = site;
    const middle = (span.from + span.to) / 2;
    const half = span.cantilever
      ? span
      : side === 'left'
        ? { from: middle, to: span.to }
        : { from: span.from, to: middle };
    const shared = { from: Math.max(half.from, stressed.from), to: Math.min(half.to, stressed.to) };
    if (shared.to - shared.from < 10 * SAME_PLACE) return [];
    const pressing: Sense = side === 'left' ? -1 : 1;
    const seat = seats.get(support);
    return analysis.lots('GZT', 'M', 1, span).map((among) => {
      const lifting = ultimate.extreme('V', among, -pressing as Sense, span, shared);
      const within = (stretch: Stretch): Forces =>
        maxBy(
          [
            ultimate.extreme('V', among, pressing, span, stretch),
            lifting.V * pressing < 0 ? lifting : undefined,
          ].filter((forces) => forces !== undefined),
          ({ V }) => Math.abs(V),
        );
      const forces = within(shared);
      if (!seat?.t || !seat.direct) return { site, bay: span, forces };
      const reduced = (d: number): Forces => {
        const start = support.x + pressing * shearDistance(analysis, site, seat, d);
        const beyond =
          side === 'left'
            ? { from: shared.from, to: Math.min(shared.to, start) }
            : { from: Math.max(shared.from, start), to: shared.to };
        if (beyond.to - beyond.from > 1e-3) return within(beyond);
        // The zone ends before that distance: the shear at its far end stands for it.
        return within(
          side === 'left'
            ? { from: shared.from, to: Math.min(shared.to, shared.from + 1e-3) }
            : { from: Math.max(shared.from, shared.to - 1e-3), to: shared.to },
        );
      };
      const known = new Map<number, Forces>();
      return { site, bay: span, forces, reduced: (d: number) => remembered(known, d, reduced) };
    });
  });
}

/** The end supports within a zone, with the shear that stretches its face there: pressing for the bottom, lifting for the top. */
function endsOf({ analysis, ultimate, seats }: Loadbearing, stretch: Stretch, bottom: boolean): EndSupport[] {
  return supportSides(analysis.system).flatMap((site) => {
    const { support, span, side } = site;
    const reached = samePlace(support.x, side === 'left' ? stretch.to : stretch.from);
    if (!reached || !isEnd(analysis.system, support) || !Number.isFinite(support.rotational)) return [];
    const sense = (side === 'right') === bottom ? 1 : -1;
    const edge = { from: Math.max(span.from, support.x - 1e-3), to: Math.min(span.to, support.x + 1e-3) };
    const demands = analysis
      .lots('GZT', 'M', 1, span)
      .map((among) => ({ site, bay: span, forces: ultimate.extreme('V', among, sense, span, edge) }))
      .filter(({ forces }) => sense * forces.V > 0);
    const place = bottom
      ? { id: support.id, name: support.name }
      : { id: `${support.id}.oben`, name: `${support.name} oben` };
    const seat = seats.get(support);
    return demands.length > 0 ? [{ place, demands, t: seat?.t, direct: bottom && (seat?.direct ?? true) }] : [];
  });
}

function zoneOf(member: Loadbearing, place: Span | Bearing, stretch: Stretch, always: boolean): MemberZone {
  const { analysis, ultimate } = member;
  const stressed =
    'l' in place
      ? ultimate.sagging(place)
      : analysis.M.reach(analysis.combinations('GZT'), -1, stretch.from, stretch.to);
  const loaded = stretch.to - stretch.from > SAME_PLACE && (Boolean(stressed) || always || member.everywhere);
  const profile = member.profileAt(place, 'l' in place ? 'bottom' : 'top', loaded);
  const shear = shearOf(member, stressed);
  const ends = stressed ? endsOf(member, stretch, 'l' in place) : [];
  const states = loaded ? statesOf(member, place, stretch) : (): Forces[] => [];
  return { place: { id: place.id, name: place.name }, profile, stretch, stressed, states, shear, ends };
}

function isEnd(system: System, support: Bearing): boolean {
  return !spanBeside(system, support, 'left') || !spanBeside(system, support, 'right');
}

export function memberZones(member: Loadbearing): MemberZone[] {
  const { analysis } = member;
  const { system } = analysis;
  const bottom = system.spans
    .map((span) => ({ ...zoneOf(member, span, span, !span.cantilever), span }))
    .filter(({ states }) => states('GZT').length > 0)
    .map((zone) => member.amend?.(zone, analysis) ?? zone);
  const limits = new Map(system.spans.map((span) => [span, span.cantilever ? undefined : handover(analysis, span)]));
  const top = system.supports.map((support): MemberZone => {
    const [left, right] = [spanBeside(system, support, 'left'), spanBeside(system, support, 'right')];
    const stretch = {
      from: left ? (limits.get(left) ?? left.from) : support.x,
      to: right ? (limits.get(right) ?? right.to) : support.x,
    };
    const zone = zoneOf(member, support, stretch, Boolean(left?.cantilever || right?.cantilever));
    const neighbours = bottom.filter(({ span }) => span === left || span === right);
    const free = !zone.stressed || (isEnd(system, support) && Number.isFinite(support.rotational));
    const moment = (other: Zone): number => at(other.states('GZT'), 0).M;
    const restrains = free && neighbours.length > 0 ? maxBy(neighbours, moment) : undefined;
    return { ...zone, support, restrains, delta: member.ultimate.kept.get(support) };
  });
  return [...bottom, ...top];
}
