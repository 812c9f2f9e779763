import { at, maxBy } from '../../calc/lists.js';
import { scratch } from '../../calc/sheet.js';
import { strengths } from '../../codes/en1995/materials.js';
import { bucklingFactor, lateralFactor } from '../../codes/en1995/stability.js';
import { checkLateral, checkSection, checkShear } from '../../codes/en1995/stresses.js';
import type { Span } from '../../effects/regions.js';
import { superpose } from '../../mechanics/beam/envelope.js';
import { bucklingLength, lateralLength, type Member } from './member.js';
import type { Model, State, Weights } from './model.js';
import { BOTH, directions, type Prepared, type Prover, prepared, prover, ratiosOf } from './provers.js';
import { bearingProver, birdsmouthProvers } from './supports.js';

function spanProvers(member: Member, model: Model, span: Span): Prover[] {
  const { timber } = member;
  const creep = timber.service > 1;
  const { b, h } = model.section;
  const k_c = bucklingFactor(scratch(), timber, 'y', bucklingLength(span), h, creep).value;
  const hogging = lateralLength(member, span, model.section, false);
  const k_crit = hogging ? lateralFactor(scratch(), timber, b, h, hogging).value : 1;
  const found = model.states(
    directions(member, model, h.value, k_c, k_crit),
    'pitch' in member.posture ? [1] : BOTH,
    span,
  );
  const bent = prepared(model, found, ['N', 'M_y', 'M_z'], span.from);
  const slopes: Weights[] = model.y
    ? [{ V_z: 1 }, { V_y: 1 }, ...[0.4, 1, 2.5].flatMap((k) => BOTH.map((sign) => ({ V_z: 1, V_y: sign * k })))]
    : [{ V_z: 1 }];
  const ends = model.z.M.stations(span.l.value).filter(({ piece }) => {
    const { from, to } = at(model.z.solution.pieces, piece);
    return (from + to) / 2 > span.from && (from + to) / 2 < span.to;
  });
  // The equivalent member takes the greatest compression of the span, wherever the moment acts.
  const hardest = ({ factors }: State) => maxBy(ends, (end) => -superpose(model.effects('N', end), factors));
  const buckled = 'pitch' in member.posture ? prepared(model, found, ['N', 'M_y'], span.from, hardest) : bent;
  const pressed = (item: Prepared): boolean => 'pitch' in member.posture && !item.tension;
  const unstable: Prover = (open, section) => {
    const prone = buckled.filter((item) => pressed(item) || lateralLength(member, span, section, item.sagging));
    prover('stabilitaet', span, prone, (sheet, item) => {
      const ratios = ratiosOf(sheet, member, item, section);
      const length = lateralLength(member, span, section, item.sagging);
      const k_cy =
        pressed(item) && ratios.axial()
          ? bucklingFactor(sheet, timber, 'y', bucklingLength(span), section.h, creep)
          : undefined;
      const lateral = length ? lateralFactor(sheet, timber, section.b, section.h, length) : undefined;
      sheet.publish(...[k_cy, lateral].filter((k) => k !== undefined));
      checkLateral(sheet, 'pitch' in member.posture ? 'stabilitaet' : 'kippen', ratios, { k_cy, k_crit: lateral });
    })(open, section);
  };
  return [
    prover('biegung', span, bent, (sheet, item, section) =>
      checkSection(sheet, 'biegung', ratiosOf(sheet, member, item, section)),
    ),
    unstable,
    prover(
      'schub',
      span,
      prepared(model, model.states(slopes, BOTH, span), ['V_z', 'V_y'], span.from),
      (sheet, item, section) => {
        const { V_z, V_y } = item.write(sheet);
        checkShear(sheet, 'schub', timber, strengths(sheet, timber, item.actions)('v'), section, { z: V_z, y: V_y });
      },
    ),
  ];
}

/** All proofs of the ultimate limit state. */
export function strengthProvers(member: Member, model: Model): Prover[] {
  const { system, birdsmouth } = member;
  return [
    ...system.spans.flatMap((span) => spanProvers(member, model, span)),
    ...system.supports.flatMap((support, index) => [
      ...(birdsmouth ? birdsmouthProvers(member, model, support, birdsmouth.depth) : []),
      bearingProver(member, model, support, index),
    ]),
  ];
}
