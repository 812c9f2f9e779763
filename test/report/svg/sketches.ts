import type {
  BarSketch,
  DiagramFigure,
  LoadSketch,
  MemberSketch,
  Point,
  SectionSketch,
  SystemFigure,
} from '../../../src/record/figures.js';

export function member(spans: readonly number[]): MemberSketch {
  const ends = [0];
  for (const span of spans) ends.push((ends.at(-1) ?? 0) + span);
  const name = (index: number): string => (index < 26 ? '' : 'A') + String.fromCharCode(65 + (index % 26));
  return {
    length: ends.at(-1) ?? 0,
    supports: ends.map((x, index) => ({ name: name(index), x, kind: 'pinned', rotationalSpring: false })),
    hinges: [],
  };
}

export function line(from: number, to: number, start: number, end: number = start): LoadSketch {
  return { kind: 'line', from, to, start, end, unit: 'kN/m' };
}

export function force(x: number, value: number): LoadSketch {
  return { kind: 'force', x, value, unit: 'kN' };
}

export function system(sketch: MemberSketch, ...loads: LoadSketch[]): SystemFigure {
  return { kind: 'system', member: sketch, actions: [{ name: 'Eigenlast', loads }] };
}

export function diagram(
  sketch: MemberSketch,
  points: readonly Point[],
  rest: Partial<DiagramFigure> = {},
): DiagramFigure {
  const curves = [{ points, style: 'filled' as const }];
  return { kind: 'diagram', member: sketch, symbol: 'M_Ed', unit: 'kNm', positive: 'down', curves, marks: [], ...rest };
}

export function bars(count: number, spread: number, depth: number, diameter: number): BarSketch[] {
  return Array.from({ length: count }, (_, index) => ({
    x: count > 1 ? spread * (index / (count - 1) - 0.5) : 0,
    depth,
    diameter,
  }));
}

export const beam: SectionSketch = {
  title: 'Feld 1',
  height: 0.6,
  width: 0.3,
  strip: false,
  link: { cover: 0.03, diameter: 0.008, legs: 2, text: 'Bü Ø8/20' },
  layers: [
    { face: 'top', text: '2 Ø12', bars: bars(2, 0.2, 0.046, 0.012) },
    { face: 'bottom', text: '4 Ø20', bars: bars(4, 0.2, 0.55, 0.02) },
  ],
};

export const slab: SectionSketch = {
  title: 'Auflager B',
  height: 0.2,
  width: 1,
  strip: true,
  layers: [
    { face: 'top', text: 'Ø12/15', bars: bars(7, 0.9, 0.03, 0.012) },
    { face: 'bottom', text: 'Ø10/15', bars: bars(7, 0.9, 0.17, 0.01) },
  ],
};
