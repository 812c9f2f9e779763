import { significant } from '../../../calc/digits.js';
import { mapAll, Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { slendernessLimit } from '../../../codes/en1992/detailing.js';
import { type Outline, profileOf } from '../../../codes/en1992/profile.js';
import type { Span, System } from '../../../effects/regions.js';
import type { Calculation } from '../../../loads/calculation.js';
import { samePlace } from '../../../mechanics/beam/model.js';
import type { Analysis } from '../../../systems/beam/analysis.js';
import type { MemberLoad } from '../../../systems/beam/loads.js';
import type { Setting } from '../setting.js';

/** 5.3.1: beam theory holds from a span of three times the depth, and for a cantilever of half that. */
export function requireSlender({ spans, supports }: System, h: Quantity, loads: readonly MemberLoad[]): void {
  const fields = spans.filter(({ id }) => id.startsWith('feld'));
  mapAll(fields, (span, index) => {
    if (span.cantilever || span.l.value >= 3 * h.value - 1e-9) return;
    throw new Refusal(
      `${span.name} ist mit ${span.l} kürzer als die dreifache Höhe; wandartige Träger werden nicht bemessen (EC2, 5.3.1).`,
      'Das Bauteil mit einem Stabwerkmodell nachweisen oder Höhe und Stützweite prüfen.',
      ['felder', index],
    );
  });
  mapAll(loads, ({ parts, path }) => {
    const corbel = parts.find(
      ({ span, load }) =>
        load.kind === 'force' &&
        span.cantilever &&
        span.l.value < 1.5 * h.value &&
        !supports.some(({ x }) => samePlace(x, load.x)),
    );
    if (!corbel) return;
    throw new Refusal(
      `${corbel.span.name} ist kürzer als die 1,5-fache Höhe und trägt eine Einzellast; Konsolen werden nicht bemessen.`,
      'Die Konsole mit einem Stabwerkmodell nachweisen und hier Kraft und Moment am Auflager ansetzen.',
      path,
    );
  });
}

function freeLength({ l, cantilever }: Span): number {
  return (cantilever ? 2 : 1) * l.value;
}

/** 5.9 (3): a narrow rectangle must be held sideways. */
export function warnOfTipping(out: Calculation, { spans }: System, { b, h, flange }: Outline): void {
  const held = (50 * b.value) / Math.cbrt(h.value / b.value);
  if (flange || (freeLength(maxBy(spans, freeLength)) <= held && h.value <= 5 * b.value)) return;
  out.warn(
    `Der Balken ist schmal: Der Druckgurt ist mindestens alle ${significant(held, 2)} m seitlich zu halten, sonst ist Kippen gesondert nachzuweisen (EC2, 5.9).`,
    ['h'],
  );
}

/** 5.8.3.1: a compressed member is only designed while second-order effects may be ignored. */
export function requireFirstOrder(
  out: Calculation,
  { slab, concrete }: Setting,
  analysis: Analysis,
  outline: Outline,
): void {
  const least = Math.min(...analysis.combinations('GZT').map(({ N }) => N));
  if (least >= 0) return;
  const { b, h, flange } = outline;
  const { spans, hinges, supports } = analysis.system;
  const span = maxBy(spans, freeLength);
  const sheet = out.open('schlankheit').under('schlankheit', EC2('5.8.3.1'));
  const side = slab || flange || h.value < b.value ? h : b;
  // A cantilever that is only held by its neighbouring span, or a chain of hinged parts, buckles over a longer length.
  const yielding =
    hinges.length > 0 || supports.some(({ springs }) => springs) || (span.cantilever && spans.length > 1);
  const l_0 = sheet.let(
    'l_0',
    'm',
    expr`${quantity('beta', (span.cantilever ? 2 : 1) + Number(yielding))} * ${span.l}`,
  );
  const lambda = sheet.let('lambda', '', expr`${l_0} * sqrt(12) / ${side}`);
  const limit = slendernessLimit(
    sheet,
    fromBase('N_Ed', least, 'kN'),
    profileOf(scratch(), { b, h }, 'bottom').A_c,
    concrete,
  );
  if (sheet.compare(lambda, '≤', limit)) return;
  throw new Refusal(
    `Unter der Druckkraft ist das Bauteil zu schlank (λ = ${lambda} > ${limit}); Theorie II. Ordnung wird hier nicht gerechnet.`,
    'Den Querschnitt vergrößern oder das Bauteil als Druckglied nachweisen.',
    ['lasten'],
  );
}
