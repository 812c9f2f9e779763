import { at, maxBy } from '../../calc/lists.js';
import { unit } from '../../calc/units.js';
import { stationsAt } from '../../effects/line.js';
import { type System, supportSides } from '../../effects/regions.js';
import { type FactorBounds, peakOf, type Sense } from '../../mechanics/beam/envelope.js';
import { samePlace } from '../../mechanics/beam/model.js';
import type { Curve, DiagramFigure, LoadSketch, Mark, MemberSketch, SystemFigure } from '../../record/figures.js';
import type { Analysis } from './analysis.js';
import type { MemberLoad } from './loads.js';

export function sketchOf({ length, supports, hinges }: System): MemberSketch {
  return {
    length,
    hinges,
    supports: supports.map(({ id, x, vertical, rotational }) => ({
      name: id,
      x,
      kind: Number.isFinite(vertical) ? 'spring' : Number.isFinite(rotational) ? 'pinned' : 'fixed',
      rotationalSpring: rotational > 0 && Number.isFinite(rotational),
    })),
  };
}

function loadSketches({ kind, values, spans, parts }: MemberLoad, length: number): LoadSketch[] {
  const { factor, name } = at(values, 0).unit;
  const [start, end] = [at(values, 0).value / factor, at(values, -1).value / factor];
  if (kind === 'N') return [{ kind: 'axial', value: start, unit: name }];
  if (!spans) return [{ kind: 'line', from: 0, to: length, start, end, unit: name }];
  return parts.map(({ load }) =>
    load.kind === 'line' ? { ...load, start, end, unit: name } : { ...load, value: start, unit: name },
  );
}

export function systemFigure({ system, actions, loads }: Analysis): SystemFigure {
  return {
    kind: 'system',
    member: sketchOf(system),
    actions: actions.map((action) => ({
      name: action.name,
      loads: loads.filter((load) => load.action === action).flatMap((load) => loadSketches(load, system.length)),
    })),
  };
}

/** Stations close enough for a smooth line on paper. */
export function drawingStep({ length, spans }: System): number {
  return length / Math.min(240, 20 + 14 * spans.length);
}

function marksOf(analysis: Analysis, field: 'M' | 'V' | 'w', among: readonly FactorBounds[]): Mark[] {
  const { system, [field]: envelope } = analysis;
  const senses: Sense[] = [1, -1];
  if (field === 'V') {
    return supportSides(system).map(({ support, side }) => {
      const effects = envelope.effects(envelope.station(support.x, side));
      return {
        x: support.x,
        y: maxBy(
          senses.map((sense) => peakOf(effects, among, sense).value),
          Math.abs,
        ),
      };
    });
  }
  const peaks = system.spans.flatMap(({ from, to }) =>
    senses
      .map((sense) => ({ sense, ...envelope.peak(among, sense, from, to) }))
      .filter(({ sense, value }) => sense * value > 0),
  );
  const atSupports = system.supports.flatMap((support) =>
    stationsAt(analysis, support).map((station) => ({ ...station, ...peakOf(envelope.effects(station), among, -1) })),
  );
  return [...peaks, ...atSupports.filter(({ value }) => value < 0)]
    .map(({ x, value }) => ({ x, y: value }))
    .filter(
      (mark, index, all) =>
        all.findIndex(({ x, y }) => samePlace(x, mark.x) && Math.abs(y / mark.y - 1) < 1e-6) === index,
    );
}

/** The envelope of a field along the member, with its extremes. */
export function envelopeFigure(
  analysis: Analysis,
  field: 'M' | 'V' | 'w',
  among: readonly FactorBounds[],
  symbol: string,
  unitName: string,
): DiagramFigure {
  const { system, [field]: envelope } = analysis;
  const { factor } = unit(unitName);
  const samples = envelope
    .stations(drawingStep(system))
    .map((station) => ({ x: station.x, effects: envelope.effects(station) }));
  const curves = ([1, -1] as const).map(
    (sense): Curve => ({
      style: field === 'w' ? 'solid' : 'filled',
      points: samples.map(({ x, effects }) => [x, peakOf(effects, among, sense).value / factor]),
    }),
  );
  const marks = marksOf(analysis, field, among).flatMap(({ x, y }) => (y === 0 ? [] : [{ x, y: y / factor }]));
  return {
    kind: 'diagram',
    member: sketchOf(system),
    symbol,
    unit: unitName,
    positive: field === 'V' ? 'up' : 'down',
    curves,
    marks,
  };
}
