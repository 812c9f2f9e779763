import { maxBy } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { basicLength, hasGoodBond, leastLength } from '../../../codes/en1992/anchorage.js';
import { barsText, thickest } from '../../../codes/en1992/bars.js';
import { type Bearing, drawingStep, type Stretch, sketchOf, spanBeside } from '../../../effects/regions.js';
import type { Calculation } from '../../../loads/calculation.js';
import { peakOf } from '../../../mechanics/beam/envelope.js';
import { SAME_PLACE } from '../../../mechanics/beam/model.js';
import type { Curve, DiagramFigure, Point } from '../../../record/figures.js';
import type { Design } from '../design.js';
import { unanchoredAtTip } from '../proofs/anchorage.js';
import { requiredSteel } from '../proofs/bending.js';
import type { Reinforced } from '../zone.js';
import { carrierOf, type MemberModel } from './model.js';
import type { Seats } from './supports.js';
import type { MemberZone } from './zones.js';

/** 9.2.1.3 (2): d without links, and with them what the flattest strut gives, 0,9 d · 3/2. */
function shiftOf({ d, link }: Reinforced): number {
  return (link ? 1.35 : 1) * d.value;
}

/** How far the top bars of a support reach to each side. */
function topBars(model: MemberModel, seats: Seats, zone: MemberZone, support: Bearing, section: Reinforced) {
  const { system } = model.analysis;
  const { concrete, steel, profile, bars, setting } = section;
  const diameter = fromBase('Ø', thickest(bars.tension), 'mm');
  const good = hasGoodBond(profile);
  const l_b = basicLength(scratch(), concrete, steel.f_yd, diameter, good);
  const least = leastLength(scratch(), { diameter, l_b }).value;
  const a_l = shiftOf(section);
  const [left, right] = (['left', 'right'] as const).map((side) => {
    const span = spanBeside(system, support, side);
    if (!span) return 0;
    if (span.cantilever) return span.l.value;
    const end = side === 'left' ? 'from' : 'to';
    const [hogging, own] = [zone.stressed, zone.stretch].map((stretch) =>
      stretch ? Math.max(0, (stretch[end] - support.x) * (side === 'left' ? -1 : 1)) : 0,
    ) as [number, number];
    // Where the moment has not died away at the handover, or restraint runs through, the bars lap with the next ones.
    const lapping = setting.restraint || (zone.stressed && own - hogging < 1e-3);
    const lengths = [0.2 * (model.incline?.length ?? span.l).value + (seats.get(support)?.face ?? 0)];
    if (lapping) lengths.push(own + a_l + l_b.value);
    if (zone.stressed) lengths.push(hogging + a_l + least, a_l + l_b.value, 0.25 * span.l.value);
    if (zone.stressed && setting.fire && /^R(90|120)/.test(setting.input.feuerwiderstand ?? '')) {
      lengths.push(0.4 * span.l.value, setting.slab ? hogging + a_l + least + 0.15 * span.l.value : 0);
    }
    return Math.min(
      Math.ceil(Math.max(...lengths) / 0.05 - 1e-6) * 0.05,
      side === 'left' ? support.x : system.length - support.x,
    );
  }) as [number, number];
  return { left, right, l_b, good, a_l };
}

/** The steel that the shifted moment line needs, drawn in proportion to the zone's design moment. */
function requiredCurve({ analysis }: MemberModel, zone: MemberZone, section: Reinforced, laid: Stretch): Point[] {
  const sense = zone.span ? 1 : -1;
  const among = analysis.combinations('GZT');
  const samples = analysis.M.stations(drawingStep(analysis.system) / 2)
    .filter(({ x }) => x > zone.stretch.from - SAME_PLACE && x < zone.stretch.to + SAME_PLACE)
    .map((station) => ({
      x: station.x,
      M: Math.max(0, sense * peakOf(analysis.M.effects(station), among, sense).value),
    }));
  const design = Math.max(...zone.states('GZT').map(({ M }) => sense * M));
  const top = Math.min(design, maxBy(samples, ({ M }) => M).M);
  const [area, a_l] = [requiredSteel(section).A_s1.value * 1e4, shiftOf(section)];
  return Array.from({ length: 41 }, (_, index) => {
    const x = laid.from + ((laid.to - laid.from) * index) / 40;
    const moment = Math.max(0, ...samples.filter((sample) => Math.abs(sample.x - x) <= a_l).map(({ M }) => M));
    return [x, sense * area * (top > 0 ? Math.min(1, moment / top) : 1)];
  });
}

function coverageFigure(model: MemberModel, design: Design, extents: ReadonlyMap<MemberZone, Stretch>): DiagramFigure {
  const parts = [...extents].map(([zone, laid]) => {
    const section = design.sections.get(zone) as Reinforced;
    const y = (zone.span ? 1e4 : -1e4) * section.A_s.value;
    const curves: Curve[] = [
      {
        style: 'bold',
        legend: 'vorhanden',
        points: [
          [laid.from, 0],
          [laid.from, y],
          [laid.to, y],
          [laid.to, 0],
        ],
      },
    ];
    if (zone.stressed)
      curves.push({
        style: 'filled',
        legend: 'erforderlich, mit Versatzmaß',
        points: requiredCurve(model, zone, section, laid),
      });
    return { curves, mark: { x: (laid.from + laid.to) / 2, y, text: barsText(section.bars.tension) } };
  });
  const unit = model.setting.slab ? 'cm²/m' : 'cm²';
  return {
    kind: 'diagram',
    member: sketchOf(model.analysis.system),
    symbol: 'A_s',
    unit,
    positive: 'down',
    curves: parts.flatMap(({ curves }) => curves),
    marks: parts.map(({ mark }) => mark),
  };
}

function warnOfTips(out: Calculation, model: MemberModel, design: Design): void {
  const { analysis } = model;
  for (const { span, load } of analysis.loads.flatMap(({ parts }) => parts)) {
    if (!span.cantilever || load.kind !== 'force') continue;
    const left = span.from === 0 && !analysis.system.supports.some(({ x }) => x === 0);
    const station = analysis.V.station(load.x, left ? 'right' : 'left');
    const forces = analysis.extremeAt('V', analysis.combinations('GZT'), left ? -1 : 1, station);
    const section = design.sections.get(carrierOf(model, span)) as Reinforced;
    const force = unanchoredAtTip(section, { site: span, bay: span, forces }, left ? load.x : span.to - load.x);
    if (force)
      out.warn(
        `${span.name}: Hinter der Einzellast reicht die Länge nicht zur Verankerung. ${force} sind mit Schlaufen oder Ankerkörpern zu verankern; das ist hier nicht nachgewiesen.`,
        ['lasten'],
      );
  }
}

/** Where the bars begin and end, as a table and as a drawing against the steel that is required. */
export function reportLaying(out: Calculation, model: MemberModel, seats: Seats, design: Design): void {
  const extents = new Map<MemberZone, Stretch>();
  out.view.obereLaengen = model.zones.flatMap((zone) => {
    const { support } = zone;
    extents.set(zone, zone.stretch);
    if (!support) return [];
    const { left, right, l_b, good, a_l } = topBars(
      model,
      seats,
      zone,
      support,
      design.sections.get(zone) as Reinforced,
    );
    extents.set(zone, { from: support.x - left, to: support.x + right });
    const length = (side: string, value: number): unknown =>
      value > 0 ? out.publish(fromBase('l_s', value, 'm'), support.id, side) : undefined;
    return [
      {
        ort: support.name,
        links: length('links', left),
        rechts: length('rechts', right),
        l_b,
        gut: good,
        a_l: fromBase('a_l', a_l, 'cm'),
        eingespannt: support.rotational > 0,
      },
    ];
  });
  // Bottom bars must run through a support that can sag or that tension passes.
  const { M, system } = model.analysis;
  const among = model.analysis.combinations('GZT');
  const pulled = Boolean(model.setting.restraint) || among.some(({ N }) => N > 0);
  out.view.durchlaufend = system.supports
    .filter(
      (support) =>
        (spanBeside(system, support, 'left') && spanBeside(system, support, 'right')) || support.rotational > 0,
    )
    .filter(
      ({ x }) =>
        pulled ||
        (['left', 'right'] as const).some((side) => peakOf(M.effects(M.station(x, side)), among, 1).value > 0),
    )
    .map(({ id }) => id);
  warnOfTips(out, model, design);
  out.figures.deckung = () => coverageFigure(model, design, extents);
}
