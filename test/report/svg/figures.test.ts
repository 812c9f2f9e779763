import { describe, expect, it } from 'vitest';
import { at } from '../../../src/calc/lists.js';
import type { Figure, Point } from '../../../src/record/figures.js';
import type { Box } from '../../../src/report/svg/geometry.js';
import { drawFigure } from '../../../src/report/svg/index.js';
import { type Drawing, readSvg } from './read-svg.js';
import { beam, diagram, force, line, member, slab, system } from './sketches.js';

const read = (figure: Figure): Drawing => readSvg(drawFigure(figure));
const words = ({ texts }: Drawing): string[] => texts.map(({ text }) => text);
const ratio = (drawing: Drawing): number => Number(/M 1:(\d+)/.exec(words(drawing).join(' '))?.[1]);

function bounds(points: readonly Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

function shapes({ lines }: Drawing, attribute: string, value: string): (readonly Point[])[] {
  return lines.filter(({ pen }) => pen[attribute] === value).map(({ points }) => points);
}

const shaded = (drawing: Drawing): Box[] => shapes(drawing, 'fill', '#e2e2e2').map(bounds);
const memberLine = (drawing: Drawing): Box => bounds(at(shapes(drawing, 'stroke-width', '.55'), 0));
const arrowHeads = (drawing: Drawing): (readonly Point[])[] =>
  shapes(drawing, 'fill', '#000').filter((points) => points.length === 3);
const triangle: Point[] = [
  [0, 0],
  [2, 30],
  [5, 0],
];

describe('every figure', () => {
  it('has one user unit per millimetre', () => {
    const { root, frame } = read(system(member([5])));
    expect(root).toMatchObject({ xmlns: 'http://www.w3.org/2000/svg', width: '170mm' });
    expect(frame.right - frame.left).toBe(170);
    expect(frame.bottom - frame.top).toBeCloseTo(Number.parseFloat(root.height ?? ''));
  });

  it('keeps text as text', () => {
    const text = '<b>&"x"</b>';
    const figures: Figure[] = [
      { kind: 'system', member: member([5]), actions: [{ name: `${text}\u0000\ud800`, loads: [] }] },
      diagram(member([5]), triangle, { symbol: '<i>_<u>', unit: '<a>', marks: [{ x: 2, y: 30, text }] }),
      { kind: 'sections', sections: [{ ...beam, title: text }] },
    ];
    for (const figure of figures) {
      const drawing = read(figure);
      expect(words(drawing)).toContain(text);
      expect(['svg', 'rect', 'g', 'path', 'text', 'tspan']).toEqual(expect.arrayContaining([...drawing.tags]));
    }
  });

  it('refuses a value that cannot be drawn', () => {
    expect(() => drawFigure(diagram(member([5]), triangle.with(1, [2, Number.NaN])))).toThrow(RangeError);
  });
});

describe('system', () => {
  it.each([
    [3, 25],
    [4.8, 50],
    [10, 75],
    [13, 100],
    [150, 1250],
  ])('draws %d m at 1:%d', (length, expected) => {
    const drawing = read(system(member([length]), line(length / 4, length / 2, 5)));
    const [{ left, right }, load] = [memberLine(drawing), at(shaded(drawing), 0)];
    expect(ratio(drawing)).toBe(expected);
    expect(right - left).toBeCloseTo((1000 * length) / expected, 1);
    expect((load.left - left) / (right - left)).toBeCloseTo(0.25, 3);
    expect((load.right - left) / (right - left)).toBeCloseTo(0.5, 3);
  });

  it('has a scale bar as long as it says', () => {
    const drawing = read(system(member([5])));
    const bar = bounds(
      at(
        shapes(drawing, 'stroke-width', '.15').filter((points) => points.length === 4),
        0,
      ),
    );
    expect(words(drawing)).toContain('1 m');
    expect(bar.right - bar.left).toBeCloseTo(1000 / ratio(drawing));
  });

  it('locates hinges, point loads and partial loads', () => {
    const drawing = read(system({ ...member([5, 4]), hinges: [6.125] }, force(1.2, 10), line(2, 3.4, 3)));
    const lengths = ['1,20', '0,80', '1,40', '1,60', '1,125', '2,875', '5,00', '4,00'];
    expect(words(drawing)).toEqual(expect.arrayContaining([...lengths, '10,00 kN', '3,00 kN/m', 'A', 'B', 'C']));
  });

  it.each([1, -1])('points loads of sign %d the right way', (sign) => {
    for (const load of [force(2, 10 * sign), line(0, 5, 3 * sign)]) {
      const head = at(arrowHeads(read(system(member([5]), load))), 0);
      expect(Math.sign(at(head, 0)[1] - at(head, 1)[1])).toBe(sign);
    }
    const axial = at(arrowHeads(read(system(member([5]), { kind: 'axial', value: sign, unit: 'kN' }))), 0);
    expect(Math.sign(at(axial, 1)[0] - at(axial, 0)[0])).toBe(sign);
    const turning = read(system(member([5]), { kind: 'moment', x: 2, value: sign, unit: 'kNm' }));
    expect(Math.sign(at(at(arrowHeads(turning), 0), 0)[0] - at(turning.circles, 0).x)).toBe(sign);
  });

  it('stacks loads that overlap', () => {
    const blocks = shaded(read(system(member([5]), line(0, 5, 3), line(1, 3, -2, 4))));
    expect(at(blocks, 1).bottom).toBeLessThan(at(blocks, 0).top);
  });

  it('labels all of 30 spans, their supports and 30 point loads', () => {
    const sketch = member(Array.from({ length: 30 }, (_, index) => (index === 7 ? 0.5 : 4)));
    const forces = Array.from({ length: 30 }, (_, index) => force(1 + 2 * index, 10 + index));
    const found = words(read(system(sketch, ...forces)));
    expect(found).toEqual(expect.arrayContaining(sketch.supports.map(({ name }) => name)));
    expect(found.filter((text) => text.endsWith(' kN'))).toHaveLength(30);
    expect(found.filter((text) => text === '4,00')).toHaveLength(29);
  });
});

describe('diagram', () => {
  it('lines up with its system', () => {
    const { left, right } = memberLine(read(system(member([5]))));
    expect(at(shaded(read(diagram(member([5]), triangle))), 0)).toMatchObject({ left, right });
  });

  it.each([
    ['down', 1],
    ['up', -1],
  ] as const)('draws positive values %s, as high as its bar says', (positive, sign) => {
    const drawing = read(diagram(member([5]), triangle, { positive, marks: [{ x: 2, y: 30 }] }));
    const bar = bounds(
      at(
        shapes(drawing, 'stroke-width', '.25').filter((points) => bounds(points).right < 5),
        0,
      ),
    );
    const { top, bottom } = at(shaded(drawing), 0);
    expect(words(drawing)).toEqual(['30,00', 'MEd [kNm]', '10 kNm']);
    expect(top + bottom).toBeCloseTo(sign * 3 * (bar.bottom - bar.top), 1);
    expect(sign * at(drawing.texts, 0).top).toBeGreaterThan(bottom - top);
  });

  it.each([0, -1e-13])('stays flat for ordinates of %d', (y) => {
    const drawing = read(diagram(member([5]), triangle.with(1, [2, y]), { marks: [{ x: 2, y }] }));
    expect(at(shaded(drawing), 0)).toMatchObject({ top: 0, bottom: 0 });
    expect(words(drawing)).toEqual(['0,00', 'MEd [kNm]']);
  });

  it('names equal curves once in the legend', () => {
    const curve = { points: triangle, style: 'bold', legend: 'vorh.' } as const;
    expect(
      words(read(diagram(member([5]), [], { curves: [curve, curve] }))).filter((text) => text === 'vorh.'),
    ).toHaveLength(1);
  });
});

describe('sections', () => {
  it('draws concrete and bars at the stated scale', () => {
    const drawing = read({ kind: 'sections', sections: [beam, slab] });
    const perMetre = 1000 / ratio(drawing);
    for (const [index, { width, height }] of [beam, slab].entries()) {
      const box = at(shaded(drawing), index);
      expect(box.right - box.left).toBeCloseTo(width * perMetre, 1);
      expect(box.bottom - box.top).toBeCloseTo(height * perMetre, 1);
    }
    const [web, bar] = [at(shaded(drawing), 0), at(drawing.circles, 2)];
    expect(bar.x - web.left).toBeCloseTo(0.05 * perMetre, 1);
    expect(bar.y - web.top).toBeCloseTo(0.55 * perMetre, 1);
    expect(bar.radius).toBeCloseTo(0.01 * perMetre, 2);
    expect(words(drawing)).toEqual(expect.arrayContaining(['60', '30', '20', '4 Ø20', 'Bü Ø8/20', 'Ø12/15']));
    expect(words(drawing)).not.toContain('100');
  });

  it('shortens a wide flange but states its width', () => {
    const drawing = read({ kind: 'sections', sections: [{ ...beam, flange: { width: 4, height: 0.185 } }] });
    const { left, right } = at(shaded(drawing), 0);
    expect(right - left).toBeLessThan(50);
    expect(words(drawing)).toEqual(expect.arrayContaining(['400', '18,5']));
  });

  it('wraps into rows', () => {
    const boxes = shaded(read({ kind: 'sections', sections: Array.from({ length: 7 }, () => slab) }));
    expect(new Set(boxes.map(({ top }) => top)).size).toBe(3);
  });
});
