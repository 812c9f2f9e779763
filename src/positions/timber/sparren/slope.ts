import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import type { Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import type { System } from '../../../effects/regions.js';
import type { DrawingFigure, Drawn, Point } from '../../../record/figures.js';
import type { MemberLoad } from '../../../systems/beam/loads.js';

/** The system along the rafter's axis. */
export function alongSlope(sheet: Sheet, plan: System, pitch: Quantity): System {
  const cos = Math.cos(pitch.value);
  sheet.under('laengen');
  return {
    length: plan.length / cos,
    hinges: [],
    supports: plan.supports.map((support) => ({ ...support, x: support.x / cos })),
    spans: plan.spans.map((span) => ({
      ...span,
      from: span.from / cos,
      to: span.to / cos,
      l: sheet.let(`l:${span.short}`, 'm', expr`${span.l.named('l_G')} / cos(${pitch})`).named('l'),
    })),
  };
}

/** A load placed in plan, moved onto the axis; its values stay as they are. */
export function ontoSlope(load: MemberLoad, plan: System, system: System): MemberLoad {
  const stretch = system.length / plan.length;
  return {
    ...load,
    parts: load.parts.map(({ span, load: part }) => ({
      span: at(system.spans, plan.spans.indexOf(span)),
      load:
        part.kind === 'line'
          ? { ...part, from: part.from * stretch, to: part.to * stretch }
          : { ...part, x: part.x * stretch },
    })),
  };
}

/** The rafter on its purlins, with its plan dimensions. */
export function elevation(plan: System, pitch: Quantity, depth: number, notch: number, fixed: number): DrawingFigure {
  const [tan, cos] = [Math.tan(pitch.value), Math.cos(pitch.value)];
  const on = (x: number, above = 0): Point => [x, x * tan + above / cos];
  const purlins = plan.supports.flatMap(({ id, x }, index): Drawn[] => {
    const [left, top, side] = [x - 0.03, (x - 0.03) * tan + notch / cos, 0.14];
    return [
      {
        kind: 'area',
        fill: 'dark',
        pen: 'thin',
        points: [
          [left, top],
          [left + side, top],
          [left + side, top - side],
          [left, top - side],
        ],
      },
      { kind: 'text', at: [x + 0.25, top - 0.35], text: index === fixed ? `${id} (fest)` : id },
    ];
  });
  return {
    kind: 'drawing',
    height: 55,
    caption: [`Dachneigung ${pitch}; Maße im Grundriss`],
    items: [
      {
        kind: 'area',
        fill: 'light',
        pen: 'medium',
        points: [on(0), on(plan.length), on(plan.length, depth), on(0, depth)],
      },
      ...purlins,
      { kind: 'chain', side: 'below', clear: 4, stations: [0, ...plan.spans.map(({ to }) => to)] },
      { kind: 'chain', side: 'right', clear: 6, stations: plan.supports.map(({ x }) => x * tan) },
    ],
  };
}
