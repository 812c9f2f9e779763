import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Envelope } from '../../../src/mechanics/beam/envelope.js';
import { solveBeam } from '../../../src/mechanics/beam/solve.js';
import { near } from '../../support/project.js';

const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10);
const RIGID = Number.POSITIVE_INFINITY;

function beamOf(lengths, stiffnesses = lengths.map(() => 1e7), springs = []) {
  const ends = [0];
  for (const length of lengths) ends.push(ends.at(-1) + length);
  return {
    segments: lengths.map((_, index) => ({ from: ends[index], to: ends[index + 1], EI: stiffnesses[index] })),
    supports: ends.map((x, index) => ({ x, vertical: springs[index] ?? RIGID, rotational: 0 })),
    hinges: [],
  };
}

/** Clapeyron's three-moment equation for even loads, solved by sweeping. */
function clapeyron(lengths, stiffnesses, loads) {
  const f = lengths.map((l, index) => l / stiffnesses[index]);
  const moments = Array(lengths.length + 1).fill(0);
  for (let sweep = 0; sweep < 80; sweep += 1) {
    for (let i = 1; i < lengths.length; i += 1) {
      const load = (loads[i - 1] * lengths[i - 1] ** 2 * f[i - 1] + loads[i] * lengths[i] ** 2 * f[i]) / 4;
      moments[i] = -(load + moments[i - 1] * f[i - 1] + moments[i + 1] * f[i]) / (2 * (f[i - 1] + f[i]));
    }
  }
  return moments;
}

test('the envelope equals the worst of all 2^n arrangements, each solved by the three-moment equation', () => {
  const span = fc.tuple(tenths(10, 90), tenths(5, 40), tenths(10, 200));
  fc.assert(
    fc.property(fc.array(span, { minLength: 2, maxLength: 5 }), (spans) => {
      const [lengths, stiffnesses, loads] = [0, 1, 2].map((column) => spans.map((each) => each[column]));
      const beam = beamOf(lengths, stiffnesses);
      const cases = beam.segments.map(({ from, to }, i) => [
        { kind: 'line', from, to, start: loads[i], end: loads[i] },
      ]);
      const envelope = new Envelope(solveBeam(beam, cases), 'M');
      const any = [{ low: loads.map(() => 0), high: loads.map(() => 1) }];
      for (const [i, { from, to }] of beam.segments.entries()) {
        const values = Array.from({ length: 2 ** spans.length }, (_, pattern) => {
          const q = loads.map((load, j) => ((pattern >> j) & 1) * load);
          const [left, right] = clapeyron(lengths, stiffnesses, q).slice(i);
          const l = lengths[i];
          const x = q[i] ? Math.min(l, Math.max(0, l / 2 + (right - left) / (q[i] * l))) : 0;
          return [left, right, left + ((right - left) * x) / l + (q[i] * x * (l - x)) / 2];
        }).flat();
        near(envelope.peak(any, 1, from, to).value, Math.max(...values), 1e-6);
        near(envelope.peak(any, -1, from, to).value, Math.min(...values), 1e-6);
      }
    }),
  );
});

const load = fc.tuple(fc.nat(2), tenths(0, 9), tenths(1, 10), tenths(-90, 90), tenths(-90, 90));
const system = fc.tuple(
  fc.array(tenths(10, 90), { minLength: 1, maxLength: 6 }),
  fc.array(fc.constantFrom(RIGID, 1e5, 4e6), { minLength: 7, maxLength: 7 }),
);

function placed([kind, start, share, a, b], length) {
  const from = start * length;
  return kind === 0
    ? { kind: 'line', from, to: from + share * (length - from), start: a, end: b }
    : { kind: kind === 1 ? 'force' : 'moment', x: from, value: a };
}

test('reactions balance any loads in force and in moment', () => {
  fc.assert(
    fc.property(
      system,
      fc.array(load, { minLength: 1, maxLength: 5 }),
      fc.constantFrom(0, 3e6, RIGID),
      ([lengths, springs], drawn, rotational) => {
        const beam = beamOf(lengths, undefined, springs);
        beam.supports[0].rotational = rotational;
        const loads = drawn.map((each) => placed(each, beam.segments.at(-1).to));
        const [{ reactions, restraints }] = solveBeam(beam, [loads]).responses;
        let [force, moment] = [0, restraints[0]];
        for (const { kind, from, to, start, end, x, value } of loads) {
          if (kind === 'line') {
            force += ((start + end) * (to - from)) / 2;
            moment += ((to - from) * (start * (2 * from + to) + end * (from + 2 * to))) / 6;
          } else [force, moment] = kind === 'force' ? [force + value, moment + value * x] : [force, moment + value];
        }
        expect(reactions.reduce((sum, r) => sum + r, 0)).toBeCloseTo(force, 6);
        expect(reactions.reduce((sum, r, i) => sum + r * beam.supports[i].x, 0)).toBeCloseTo(moment, 5);
      },
    ),
  );
});

test('deflections are reciprocal (Maxwell)', () => {
  fc.assert(
    fc.property(system, tenths(0, 10), tenths(0, 10), ([lengths, springs], p, q) => {
      const beam = beamOf(lengths, undefined, springs);
      const places = [p, q].map((share) => share * beam.segments.at(-1).to);
      const w = new Envelope(
        solveBeam(
          beam,
          places.map((x) => [{ kind: 'force', x, value: 1e4 }]),
        ),
        'w',
      );
      expect(w.effects(w.station(places[0], 'left'))[1]).toBeCloseTo(w.effects(w.station(places[1], 'left'))[0], 9);
    }),
  );
});
