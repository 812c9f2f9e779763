import { expr, type Operand } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { curvatures, type Duration, distribution, flexureOf } from '../../../codes/en1992/curvature.js';
import type { Span } from '../../../effects/regions.js';
import { findSpan, sketchOf } from '../../../effects/regions.js';
import { absolute, writeForces } from '../../../effects/sums.js';
import { peakOf } from '../../../mechanics/beam/envelope.js';
import { SAME_PLACE } from '../../../mechanics/beam/model.js';
import type { DiagramFigure } from '../../../record/figures.js';
import type { Design } from '../design.js';
import type { Reinforced } from '../zone.js';
import { axialForce, deflectedLine, type Loading, type MemberLine } from './deflected-line.js';
import { carrierOf, type MemberModel } from './model.js';
import { shortTerm } from './time.js';

interface Job {
  readonly model: MemberModel;
  readonly design: Design;
  readonly span: Span;
  readonly duration: Duration;
}

function lowest({ points }: MemberLine, { from, to }: Span): readonly [number, number] {
  return maxBy(
    points.filter(([x]) => x > from - SAME_PLACE && x < to + SAME_PLACE),
    ([, w]) => w,
  );
}

/** The quasi-permanent arrangement that sags the span most, with the axial force that stiffens it least. */
function arrangement({ analysis }: MemberModel, span: Span) {
  const lots = analysis.lots('perm', 'M', 1, span).map((among) => analysis.w.peak(among, 1, span.from, span.to));
  const N = Math.max(...lots.map(({ bounds }) => bounds.N));
  const peak = maxBy(lots, ({ value }) => value);
  const N_cr = Math.max(...analysis.combinations('rare').map((combination) => combination.N));
  return { peak, loading: { factors: peak.factors, N, N_cr, cracking: 'rare' } satisfies Loading };
}

/** Works the curvature where the span's moment is greatest. Gives it with that moment, unless nothing bends the span that way. */
function writeSection(
  sheet: Sheet,
  { model, design, span, duration }: Job,
): { M: Quantity; kappa: Quantity } | undefined {
  const { analysis, input } = model;
  const { peak, loading } = arrangement(model, span);
  const section = design.sections.get(carrierOf(model, span)) as Reinforced;
  const sense = span.cantilever ? -1 : 1;
  const station = analysis.M.peak([{ low: peak.factors, high: peak.factors }], sense, span.from, span.to);
  if (sense * station.value <= 0) return undefined;
  sheet.facts.zone = section.zone.place.id;
  const M = absolute(writeForces(sheet, analysis.forces(peak, station), 'M').main);
  const rare = peakOf(analysis.M.effects(station), analysis.combinations('rare'), sense).value;
  const flexure = flexureOf(sheet, section, duration, section.concrete.f_ctm, axialForce('N_rare', loading.N_cr));
  sheet.under('kruemmung', EC2('Gl. (7.18), (7.19), (7.21)'));
  const [whole, split] = curvatures(flexure, duration, M, axialForce('N_perm', loading.N));
  const M_rare = absolute(fromBase('M_rare', rare, 'kNm'));
  const cracked = !sheet.compare(M_rare, '≤', flexure.M_cr);
  const zeta = sheet.let(
    'zeta',
    '',
    cracked
      ? distribution(duration.beta, flexure.M_cr, input.durchbiegung?.zeta_aus === 'quasi-ständig' ? M : M_rare)
      : 0,
  );
  const kappa_I = sheet.let('kappa_I', '‰/m', whole);
  const kappa = sheet.let(
    'kappa',
    '‰/m',
    cracked ? expr`${zeta} * ${sheet.let('kappa_II', '‰/m', split)} + (1 - ${zeta}) * ${kappa_I}` : kappa_I,
  );
  sheet.publish(zeta);
  return { M, kappa };
}

function lineFigure({ model, span }: Job, cracked: MemberLine, whole: MemberLine): DiagramFigure {
  const curve = ({ points }: MemberLine): [number, number][] => points.map(([x, w]) => [x, 1000 * w]);
  return {
    kind: 'diagram',
    member: sketchOf(model.analysis.system),
    symbol: 'f',
    unit: 'mm',
    positive: 'down',
    curves: [
      { points: curve(cracked), style: 'bold', legend: 'mit Rissbildung' },
      { points: curve(whole), style: 'dashed', legend: 'ungerissen' },
    ],
    marks: [cracked, whole].map((line) => lowest(line, span)).map(([x, w]) => ({ x, y: 1000 * w })),
  };
}

/** Eleven places of the span, from which a reader can integrate the curvature again. */
function stationTable({ points, middles, moments, curvatures: kappas }: MemberLine, { from, to }: Span): object[] {
  const inside = middles.map((x, cell) => ({ x, cell })).filter(({ x }) => x > from && x < to);
  return Array.from({ length: 11 }, (_, tenth) => {
    const x = from + ((to - from) * tenth) / 10;
    const next = Math.min(inside.length - 1, Math.max(1, inside.filter((each) => each.x < x).length));
    const [left, right] = [at(inside, next - 1), at(inside, next)];
    const between = (value: (cell: number) => number): number =>
      value(left.cell) + ((value(right.cell) - value(left.cell)) * (x - left.x)) / (right.x - left.x);
    const after = Math.min(points.length - 1, Math.max(1, points.filter(([place]) => place < x).length));
    const [[x_1, w_1], [x_2, w_2]] = [at(points, after - 1), at(points, after)];
    return {
      x: fromBase('x', x - from, 'm'),
      M: fromBase(
        'M',
        between((cell) => at(moments, cell)),
        'kNm',
      ),
      kappa: fromBase(
        'kappa',
        between((cell) => at(kappas, cell)),
        '‰/m',
      ),
      f: fromBase('f', w_1 + ((w_2 - w_1) * (x - x_1)) / (x_2 - x_1), 'mm'),
    };
  });
}

/** The sag under the quasi-permanent load after creep and shrinkage, and the drawing of its line. */
function writeSag(sheet: Sheet, job: Job): { f: Quantity; figure?: () => DiagramFigure } {
  const { model, design, span, duration } = job;
  const { peak, loading } = arrangement(model, span);
  const section = writeSection(sheet, job);
  if (model.input.durchbiegung?.verfahren === 'naeherung' && section) {
    const { EI } = at(model.analysis.solution.pieces, 0);
    sheet.under('naeherung', EC2('7.4.3'));
    const k = sheet.state(fromBase('k_f', (Math.max(0, peak.value) * EI) / (section.M.value * span.l.value ** 2)));
    return { f: sheet.let('f', 'mm', expr`${k} * ${span.l}^2 * ${section.kappa}`) };
  }
  const cracked = deflectedLine(model, design, duration, loading);
  const whole = deflectedLine(model, design, duration, { ...loading, cracking: 'never' });
  sheet.under('integration', EC2('7.4.3 (7)'));
  const f_I = sheet.state(fromBase('f_I', Math.max(0, lowest(whole, span)[1]), 'mm'));
  const f_II = fromBase('f', Math.max(0, lowest(cracked, span)[1]), 'mm');
  // Cracks elsewhere can lift a span, and the concrete may be too strong to get them.
  const f =
    f_II.value >= f_I.value ? sheet.state(f_II) : sheet.let('f', 'mm', expr`max(${f_II.named('f_II')}, ${f_I})`);
  sheet.publish(f_I);
  if (sheet.recording) sheet.facts.stellen = stationTable(cracked, span);
  return { f, figure: () => lineFigure(job, cracked, whole) };
}

/** 7.4.1 (4): a cantilever counts with two and a half times its length. */
function limitOf(span: Span, given: number | Quantity): Operand {
  if (typeof given !== 'number') return given;
  return span.cantilever ? expr`2.5 * ${span.l} / ${given}` : expr`${span.l} / ${given}`;
}

function camberOf({ input, analysis }: MemberModel, span: Span): Quantity | undefined {
  const given = input.durchbiegung?.ueberhoehung;
  if (!(given instanceof Map)) return given;
  const own = [...given].filter(
    ([key]) => findSpan(analysis.system.spans, key, ['durchbiegung', 'ueberhoehung', key]) === span,
  );
  return own[0]?.[1];
}

/** The direct proof of one span. Gives the drawing of its line, where one was integrated. */
export function proveSag(sheet: Sheet, job: Job): (() => DiagramFigure) | undefined {
  const { model, design, span } = job;
  const { durchbiegung: options = {}, verformungsempfindlich } = model.input;
  const { f, figure } = writeSag(sheet, job);
  const camber = camberOf(model, span);
  sheet.under('durchhang', EC2('7.4.1 (4)'));
  // Curvature acts along the axis, which is at most 1/cos α times as long as its plan.
  const alpha = model.incline?.alpha;
  const vertical = alpha ? sheet.let('f_v', 'mm', expr`${f} / cos(${alpha})`) : f;
  const sag = camber ? sheet.let('f_net', 'mm', expr`${vertical} - ${camber}`) : vertical;
  const limit = sheet.let('f_lim', 'mm', limitOf(span, options.grenze ?? 250));
  sheet.check('durchbiegung', sag, '≤', limit);
  if (camber) sheet.rule('ueberhoehung', camber, '≤', limitOf(span, 250));
  sheet.publish(alpha ? vertical.named('f') : f, limit);
  if (!verformungsempfindlich && !options.grenze_ausbau) return figure;

  const { cases } = model.analysis;
  const factors = cases.map(({ action }) => Number(isPermanent(action)));
  const N = cases.reduce((all, item, index) => all + at(factors, index) * item.N, 0);
  const first = deflectedLine(model, design, shortTerm(model), { factors, N, N_cr: N, cracking: 'own' });
  sheet.under('ausbau', EC2('7.4.1 (5)'));
  const f_0 = sheet.state(fromBase('f_0', Math.max(0, lowest(first, span)[1]), 'mm'));
  const growth = sheet.let('Delta f', 'mm', alpha ? expr`(${f} - ${f_0}) / cos(${alpha})` : expr`${f} - ${f_0}`);
  sheet.check(
    'durchbiegung_ausbau',
    growth,
    '≤',
    sheet.let('Delta f_lim', 'mm', limitOf(span, options.grenze_ausbau ?? 500)),
  );
  sheet.publish(f_0, growth);
  return figure;
}
