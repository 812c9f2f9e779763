import fc from 'fast-check';
import type {
  DiagramFigure,
  LoadSketch,
  MemberSketch,
  Point,
  SectionSketch,
  SectionsFigure,
  SystemFigure,
} from '../../../src/record/figures.js';
import { bars, force, line, member } from './sketches.js';

const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: Math.round(low * 1000), max: Math.round(high * 1000) }).map((value) => value / 1000);
const list = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number): fc.Arbitrary<T[]> =>
  fc.array(item, { minLength, maxLength, size: 'max' });

const value = fc.oneof(between(-10, 10), between(-5000, 5000), fc.constant(0));
const name = fc.oneof(
  fc.constantFrom('A', 'Ø12/15', 'Nutzlast Kat. A', 'Dachgeschossdeckenrandunterzug'),
  fc.string({ unit: fc.constantFrom(...'WMmil  äßØσЖ<&1'), maxLength: 150, size: 'max' }),
  fc.string({ unit: 'binary' }),
);

const spans = fc.oneof(list(between(0.5, 9), 1, 3), list(fc.oneof(between(0.05, 0.4), between(1, 12)), 1, 30));
const members: fc.Arbitrary<MemberSketch> = spans.map(member).chain(({ length, supports }) =>
  fc.record({
    length: fc.constantFrom(length, length + 1.5),
    hinges: list(between(0, length), 0, 3),
    supports: fc.tuple(
      ...supports.map(({ x }) =>
        fc.record({
          name,
          x: fc.constant(x),
          kind: fc.constantFrom('pinned', 'fixed', 'spring'),
          rotationalSpring: fc.boolean(),
        }),
      ),
    ),
  }),
);

function loads(length: number): fc.Arbitrary<LoadSketch> {
  const x = between(0, length);
  return fc.oneof(
    fc
      .tuple(x, x, value, fc.option(value))
      .map(([a, b, start, end]) => line(Math.min(a, b), Math.max(a, b), start, end ?? start)),
    fc.tuple(x, value).map(([place, size]) => force(place, size)),
    fc.record({ kind: fc.constantFrom('moment', 'axial'), x, value, unit: fc.constant('kNm') }),
  );
}

export const systems: fc.Arbitrary<SystemFigure> = members.chain((sketch) =>
  fc.record({
    kind: fc.constant('system'),
    member: fc.constant(sketch),
    actions: list(
      fc.record({ name, loads: fc.oneof(list(loads(sketch.length), 0, 2), list(loads(sketch.length), 0, 40)) }),
      0,
      4,
    ),
  }),
);

export const diagrams: fc.Arbitrary<DiagramFigure> = members.chain((sketch) => {
  const x = between(0, sketch.length);
  const points = list(fc.tuple(x, value), 0, 40).map((all): Point[] => all.sort((a, b) => a[0] - b[0]));
  return fc.record({
    kind: fc.constant('diagram'),
    member: fc.constant(sketch),
    symbol: fc.constantFrom('M_Ed', 'w', 'a_sw,erf', `${'W'.repeat(20)}_${'m'.repeat(20)}`),
    unit: fc.oneof(fc.constantFrom('kNm/m', 'mm'), name),
    positive: fc.constantFrom('up', 'down'),
    curves: list(
      fc.record({ points, style: fc.constantFrom('filled', 'solid', 'dashed', 'bold'), legend: name }),
      0,
      4,
    ),
    marks: list(fc.record({ x, y: value, text: name }, { requiredKeys: ['x', 'y'] }), 0, 60),
  });
});

const section: fc.Arbitrary<SectionSketch> = fc
  .tuple(between(0.1, 2), between(0.12, 2), fc.boolean())
  .chain(([height, width, strip]) => {
    const row = fc
      .tuple(fc.nat(8), between(0.03, height - 0.03))
      .map(([count, depth]) => bars(count, width - 0.08, depth, 0.012));
    const flange = fc.record({ width: between(width, 6), height: between(0.04, height) });
    const link = fc.record({
      cover: fc.constant(0.025),
      diameter: fc.constant(0.008),
      legs: fc.integer({ min: 2, max: 6 }),
      text: name,
    });
    return fc
      .record({
        title: name,
        layers: list(fc.record({ face: fc.constantFrom('top', 'bottom'), text: name, bars: row }), 0, 4),
        flange: strip ? fc.constant(undefined) : fc.option(flange, { nil: undefined, freq: 2 }),
        link: fc.option(link, { nil: undefined, freq: 2 }),
      })
      .map((rest) => ({ height, width, strip, ...rest }));
  });

export const sections: fc.Arbitrary<SectionsFigure> = fc.record({
  kind: fc.constant('sections'),
  sections: list(section, 0, 8),
});
