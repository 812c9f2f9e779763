import { at, groupBy, sum, unique } from '../../calc/lists.js';
import { fromBase } from '../../calc/quantity.js';
import { durationRank, type Timber } from '../../codes/en1995/materials.js';
import type { Rectangle } from '../../codes/en1995/stresses.js';
import type { CaseCombination } from '../../effects/line.js';
import type { Stretch, System } from '../../effects/regions.js';
import { Envelope, type Peak, peakOf, type Sense, type Station } from '../../mechanics/beam/envelope.js';
import { addScaled, type Polynomial, valueAt } from '../../mechanics/polynomial.js';
import { Analysis } from '../../systems/beam/analysis.js';
import type { MemberLoad } from '../../systems/beam/loads.js';
import { beamOf } from '../../systems/beam/system.js';

export type Effect = 'N' | 'M_y' | 'M_z' | 'V_z' | 'V_y';
export type Weights = Partial<Record<Effect, number>>;

/** A load with its shares: `z` in the direction of the section's height, `other` across it or down a rafter. */
export interface Resolved {
  readonly load: MemberLoad;
  readonly z: number;
  readonly other: number;
}

/** A beam whose section is turned by `tilt`, or a rafter that only the support `fixed` holds horizontally. */
export type Posture = { readonly tilt: number } | { readonly pitch: number; readonly fixed: number };

/** One arrangement of one combination at one place. */
export type State = Peak<CaseCombination> & Station;

function scaled(load: MemberLoad, factor: number): MemberLoad {
  return {
    ...load,
    values: load.values.map(({ symbol, value, unit }) => fromBase(symbol, value * factor, unit.name)),
    parts: load.parts.map(({ span, load: part }) => ({
      span,
      load:
        part.kind === 'line'
          ? { ...part, start: part.start * factor, end: part.end * factor }
          : { ...part, value: part.value * factor },
    })),
  };
}

/** The combinations once for each load duration, without the shorter actions: those would raise k_mod. */
function byDuration(analysis: Analysis, twins: readonly number[]): CaseCombination[][] {
  const key = ({ high }: CaseCombination): string =>
    high
      .flatMap((factor, index) => (factor === 0 ? [] : `${twins[index]} ${factor}`))
      .sort()
      .join();
  const ranks = analysis.cases.map(({ action }) => durationRank(action));
  const accidental = ({ high }: CaseCombination): boolean =>
    analysis.cases.some(({ action }, index) => action.accidental && high[index] !== 0);
  return unique(ranks).flatMap((limit) => {
    const cut = analysis
      .combinations('GZT')
      .map((all) => ({ ...all, high: all.high.map((factor, index) => (at(ranks, index) > limit ? 0 : factor)) }));
    const distinct = [...groupBy(cut, key).values()].map((same) => at(same, 0));
    return [...groupBy(distinct, accidental).values()];
  });
}

/** The elastic analysis of a timber member in both of its directions, with the same load cases in each. */
export class Model {
  readonly z: Analysis;
  /** Across the section; absent where nothing acts that way. */
  readonly y: Analysis | undefined;
  /** Per support and load case, what the member puts on it: downwards, and in the direction of positive loads. */
  readonly vertical: number[][];
  readonly horizontal: number[][];
  /** Per load case and piece. */
  private readonly fields: Partial<Record<Effect, readonly (readonly Polynomial[])[]>>;
  private readonly envelopes = new Map<string, Envelope>();
  private sorted: CaseCombination[][] | undefined;

  constructor(
    readonly system: System,
    readonly loads: readonly Resolved[],
    readonly posture: Posture,
    readonly timber: Timber,
    readonly section: Rectangle,
    splitPermanent = false,
  ) {
    const [b, h] = [section.b.value, section.h.value];
    const analyse = (share: 'z' | 'other', I: number): Analysis =>
      new Analysis(
        system,
        beamOf(system, () => timber.E.value * I),
        loads.map((each) => scaled(each.load, each[share])),
        splitPermanent,
      );
    const field = ({ solution }: Analysis, name: 'M' | 'V') => solution.responses.map((response) => response[name]);
    this.z = analyse('z', (b * h ** 3) / 12);
    const other = loads.some((each) => each.other !== 0) ? analyse('other', (h * b ** 3) / 12) : undefined;
    const normal = system.supports.map((_, index) => this.z.reactions(index));
    let along = normal.map((row, index) => other?.reactions(index) ?? row.map(() => 0));
    this.fields = { M_y: field(this.z, 'M'), V_z: field(this.z, 'V') };
    if ('pitch' in posture) {
      const free = along;
      const sliding = normal.map((row) => row.map((value) => value * Math.tan(posture.pitch)));
      const rest = (item: number, last: number): number =>
        sum(free.slice(0, last).map((row, index) => at(row, item) - at(at(along, index), item)));
      along = sliding;
      along = sliding.map((row, index) =>
        index === posture.fixed ? row.map((value, item) => value + rest(item, free.length)) : row,
      );
      // The loads along the axis were solved as if they were transverse; their true reactions replace those found.
      this.fields.N = this.z.cases.map((_, item) =>
        this.z.solution.pieces.map(({ from, to }, piece) => {
          const N = [rest(item, system.supports.filter(({ x }) => x < (from + to) / 2).length)];
          if (other) addScaled(N, at(at(other.solution.responses, item).V, piece), -1);
          return N;
        }),
      );
    } else if (other) {
      this.y = other;
      Object.assign(this.fields, { M_z: field(other, 'M'), V_y: field(other, 'V') });
    }
    const angle = 'pitch' in posture ? posture.pitch : posture.tilt;
    const turned = (p: number, q: number): number[][] =>
      normal.map((row, index) =>
        row.map((value, item) => {
          const force = p * value + q * at(at(along, index), item);
          return Math.abs(force) < 1e-6 ? 0 : force;
        }),
      );
    this.vertical = turned(Math.cos(angle), Math.sin(angle));
    this.horizontal = turned(Math.sin(angle), -Math.cos(angle));
  }

  /** Lots of combinations that share k_mod and γ_M. */
  get lots(): CaseCombination[][] {
    if (this.sorted) return this.sorted;
    // Snow patterns and wind cases often differ only on the roof's other side; one of such twins is enough.
    const marks = this.z.cases.map(({ action }, item) =>
      JSON.stringify([
        action.kind,
        action.accidental,
        durationRank(action),
        Object.values(this.fields).map((field) => field[item]),
        [...this.vertical, ...this.horizontal].map((row) => row[item]),
      ]),
    );
    this.sorted = byDuration(
      this.z,
      marks.map((mark) => marks.indexOf(mark)),
    );
    return this.sorted;
  }

  /** An internal force in each load case. */
  effects(effect: Effect, { x, piece }: Station): number[] {
    const local = x - at(this.z.solution.pieces, piece).from;
    return this.z.cases.map((_, item) => {
      const value = valueAt(this.fields[effect]?.[item]?.[piece] ?? [], local);
      return Math.abs(value) < 1e-6 ? 0 : value;
    });
  }

  /** The envelope of a weighted sum of internal forces. */
  envelope(weights: Weights): Envelope {
    const key = JSON.stringify(weights);
    const known = this.envelopes.get(key);
    if (known) return known;
    const { pieces, responses } = this.z.solution;
    const mixed = responses.map((response, item) => ({
      ...response,
      M: pieces.map((_, piece) => {
        const p: number[] = [];
        for (const [effect, weight] of Object.entries(weights))
          addScaled(p, this.fields[effect as Effect]?.[item]?.[piece] ?? [], weight);
        return p;
      }),
    }));
    const envelope = new Envelope({ pieces, responses: mixed }, 'M');
    this.envelopes.set(key, envelope);
    return envelope;
  }

  /** For each lot, the states in which the weighted sums are extreme in a stretch or at a station. */
  states(directions: readonly Weights[], senses: readonly Sense[], where: Stretch | Station): State[] {
    const found = directions.flatMap((weights) => {
      const envelope = this.envelope(weights);
      return this.lots.flatMap((lot) =>
        senses.map(
          (sense): State =>
            'piece' in where
              ? { ...where, ...peakOf(envelope.effects(where), lot, sense) }
              : envelope.peak(lot, sense, where.from, where.to),
        ),
      );
    });
    return [...groupBy(found, ({ x, piece, factors }) => `${x} ${piece} ${factors}`).values()].map((same) =>
      at(same, 0),
    );
  }
}
