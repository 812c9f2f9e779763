import { Refusal } from '../../../calc/errors.js';
import { magnitude } from '../../../calc/expression.js';
import { at, maxBy, remembered } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { curvatures, type Duration, distribution, type Flexure, flexureOf } from '../../../codes/en1992/curvature.js';
import { type Cell, type DeflectedLine, deflect } from '../../../mechanics/beam/deflection.js';
import { peakOf, superpose } from '../../../mechanics/beam/envelope.js';
import type { Design } from '../design.js';
import type { Reinforced } from '../zone.js';
import type { MemberModel } from './model.js';
import type { MemberZone } from './zones.js';

export const CELLS_PER_SPAN = 40;

/** How the member is loaded, and what has cracked it. */
export interface Loading {
  /** On each load case. */
  readonly factors: readonly number[];
  readonly N: number;
  /** `rare`: the rare envelope. `own`: these loads alone. `never`: it stays in state I. */
  readonly cracking: 'rare' | 'own' | 'never';
  /** The axial force when it cracks. */
  readonly N_cr: number;
}

export interface MemberLine extends DeflectedLine {
  /** In the middle of each cell. */
  readonly middles: readonly number[];
  readonly moments: readonly number[];
}

export function axialForce(symbol: string, value: number): Quantity | undefined {
  return value === 0 ? undefined : fromBase(symbol, value, 'kN');
}

/** The curvature of a section in both states, as functions of the moment that stretches its main steel. */
interface Law {
  readonly sign: 1 | -1;
  readonly flexure: Flexure;
  readonly flexibility: number;
  whole(M: number): number;
  cracked(M: number): number;
}

function lawOf(section: Reinforced, duration: Duration, { N, N_cr }: Loading): Law {
  const flexure = flexureOf(scratch(), section, duration, section.concrete.f_ctm, axialForce('N', N_cr));
  const both = (M: number): number[] =>
    curvatures(flexure, duration, fromBase('M', M, 'kNm'), axialForce('N', N)).map(magnitude);
  // Without an axial force both states are linear in the moment, so two values fix each.
  const [[I_0 = 0, II_0 = 0], [I_1 = 0, II_1 = 0]] = [both(0), both(1e4)];
  return {
    sign: section.profile.face === 'bottom' ? 1 : -1,
    flexure,
    flexibility: (I_1 - I_0) / 1e4,
    whole: (M) => I_0 + ((I_1 - I_0) * M) / 1e4,
    cracked: N === 0 ? (M) => II_0 + ((II_1 - II_0) * M) / 1e4 : (M) => at(both(M), 1),
  };
}

/** A place on the member with its moment in each load case and the bounds of the rare moment. */
interface Node {
  readonly x: number;
  readonly effects: readonly number[];
  readonly rare: Readonly<Record<1 | -1, number>>;
}

const grids = new WeakMap<object, Map<number, (readonly [Node, Node])[]>>();

function gridOf({ analysis }: MemberModel, cellsPerSpan: number): (readonly [Node, Node])[] {
  const among = analysis.combinations('rare');
  return analysis.solution.pieces.flatMap(({ from, to }, piece) => {
    const span = analysis.system.spans.find((each) => each.to > (from + to) / 2) ?? at(analysis.system.spans, -1);
    const count = Math.max(2, Math.ceil((cellsPerSpan * (to - from)) / span.l.value - 1e-9));
    const nodes = Array.from({ length: count + 1 }, (_, index): Node => {
      const x = from + ((to - from) * index) / count;
      const effects = analysis.M.effects({ x, piece });
      return { x, effects, rare: { 1: peakOf(effects, among, 1).value, [-1]: peakOf(effects, among, -1).value } };
    });
    return nodes.slice(1).map((node, index) => [at(nodes, index), node] as const);
  });
}

/**
 * 7.4.3 (7): the curvature of every cell, blended between the states, integrated along the member. A cell takes the
 * section of the face that its moment stretches. It is cracked over the part of its length in which the cracking
 * moment has been passed, before or after the moments were redistributed by cracking itself.
 */
function integrate(
  model: MemberModel,
  design: Design,
  duration: Duration,
  loading: Loading,
  cellsPerSpan: number,
): MemberLine {
  const { analysis, zones, input } = model;
  const loaded = zones.filter((zone) => zone.states('GZT').length > 0);
  const laws = new Map(loaded.map((zone) => [zone, lawOf(design.sections.get(zone) as Reinforced, duration, loading)]));
  const fromOwn = input.durchbiegung?.zeta_aus === 'quasi-ständig';
  const grid = remembered(
    remembered(grids, analysis, () => new Map()),
    cellsPerSpan,
    () => gridOf(model, cellsPerSpan),
  ) as ReturnType<typeof gridOf>;
  const moments = grid.map(
    (ends) => ends.map(({ effects }) => superpose(effects, loading.factors)) as [number, number],
  );
  const nudge = 1e-5 * Math.max(1e3, ...moments.flat().map(Math.abs));

  const cells = grid.map(([left, right], index): Cell => {
    const middle = (left.x + right.x) / 2;
    const distance = ({ stretch }: MemberZone): number => Math.max(stretch.from - middle, middle - stretch.to, 0);
    const lawFor = (face: string): Law =>
      laws.get(maxBy(loaded, (zone) => -distance(zone) - (zone.profile.face === face ? 0 : 1e-3))) as Law;
    const [bottom, top] = [lawFor('bottom'), lawFor('top')];
    const [M_left, M_right] = at(moments, index);
    const under = (mean: number, a: number, b: number): number => {
      const law = mean >= 0 ? bottom : top;
      const { sign } = law;
      const whole = law.whole(sign * mean);
      if (loading.cracking === 'never' || sign * mean < 0) return sign * whole;
      const passed = (node: Node, own: number, change: number): number =>
        sign * (loading.cracking === 'rare' ? node.rare[sign] : own) + Math.max(0, sign * change);
      const [one, other] = [passed(left, M_left, a), passed(right, M_right, b)];
      const [low, high, M_cr] = [Math.min(one, other), Math.max(one, other), law.flexure.M_cr.value];
      if (high <= M_cr) return sign * whole;
      const share = low >= M_cr ? 1 : (high - M_cr) / (high - low);
      const zeta = magnitude(
        distribution(duration.beta, M_cr, fromOwn ? Math.max(sign * mean, 1e-6) : (Math.max(low, M_cr) + high) / 2),
      );
      return sign * (whole + share * zeta * (law.cracked(sign * mean) - whole));
    };
    // Shrinkage bends the two faces' sections opposite ways, so a cell is divided where its moment changes sign.
    const curvature = (a: number, b: number): number => {
      const [one, other] = [M_left + a, M_right + b];
      if (one * other >= 0) return under((one + other) / 2, a, b);
      const share = one / (one - other);
      return share * under(one / 2, a, b) + (1 - share) * under(other / 2, a, b);
    };
    return { from: left.x, to: right.x, curvature, nudge, flexibility: Math.min(bottom.flexibility, top.flexibility) };
  });

  const held = (kind: 'reactions' | 'restraints'): number[] =>
    analysis.system.supports.map((_, support) => superpose(analysis.reactions(support, kind), loading.factors));
  const line = deflect(analysis.beam, cells, { reactions: held('reactions'), restraints: held('restraints') });
  if (!line.converged) {
    throw new Refusal(
      'Die Biegelinie des gerissenen Bauteils lässt sich nicht eindeutig bestimmen.',
      '„durchbiegung: {verfahren: naeherung}“ angeben oder das Bauteil steifer ausführen.',
    );
  }
  return {
    ...line,
    middles: cells.map(({ from, to }) => (from + to) / 2),
    moments: moments.map(([a, b], index) => (a + b) / 2 + at(line.changes, index)),
  };
}

const lines = new WeakMap<Design, Map<string, MemberLine>>();

/** Spans share their arrangements, and the report repeats what the choice of bars has tried, so lines are kept. */
export function deflectedLine(
  model: MemberModel,
  design: Design,
  duration: Duration,
  loading: Loading,
  cellsPerSpan = CELLS_PER_SPAN,
): MemberLine {
  const key = JSON.stringify([duration.E.value, duration.eps_cs.value, duration.beta, loading, cellsPerSpan]);
  return remembered(
    remembered(lines, design, () => new Map()),
    key,
    () => integrate(model, design, duration, loading, cellsPerSpan),
  );
}
