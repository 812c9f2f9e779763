import { Refusal } from '../../../calc/errors.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { effectiveWidth } from '../../../codes/en1992/profile.js';
import { strongerConcrete } from '../../../design/concrete/alternatives.js';
import { type ConcreteMember, calculateMember } from '../../../design/concrete/member/index.js';
import { memberFields } from '../../../design/concrete/member/schema.js';
import { warnOfTipping } from '../../../design/concrete/member/scope.js';
import { readMemberSystem } from '../../../design/concrete/member/supports.js';
import { outlineText, readOutline } from '../../../design/concrete/outline.js';
import { CHECK_GROUPS, linkFields, outlineFields, sectionFields } from '../../../design/concrete/schema.js';
import { measure, optional } from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';
import { loadNeeds } from '../../../loads/context.js';
import { defineType } from '../../type.js';
import { zeroMomentDistance } from './flange.js';

export const stahlbetonbalken = defineType({
  name: 'stahlbetonbalken',
  title: 'Stahlbetonbalken',
  fields: () => ({
    ...outlineFields(),
    b_1: optional(
      measure('b_1', metres(0, 15, 2.1)),
      'Plattenbreite auf einer Seite des Stegs (halber lichter Abstand); ergibt b_eff.',
    ),
    b_2: optional(
      measure('b_2', metres(0, 15, 2.1)),
      'Plattenbreite auf der anderen Seite; ohne Angabe ein Randbalken.',
    ),
    ...memberFields(false),
    ...sectionFields('4Ø20', CHECK_GROUPS),
    ...linkFields(),
  }),
  alternatives: strongerConcrete,
  needs: loadNeeds,
  calculate(input, out, context) {
    const system = readMemberSystem(out, input, input.h);
    const sides = [input.b_1, input.b_2].filter((side) => side !== undefined);
    if (sides.length > 0 && input.b_eff) {
      throw new Refusal('Die Plattenbreite ist zweimal angegeben.', 'Entweder b_eff oder b_1 und b_2 angeben.', [
        'b_eff',
      ]);
    }
    let outline = readOutline({ ...input, h_f: sides.length > 0 ? undefined : input.h_f });
    let outlineAt: ConcreteMember['outlineAt'];
    if (sides.length > 0) {
      const web = outline.b.named('b_w');
      const innerSpan = fromBase('l_0', 0.7 * Math.max(...system.spans.map(({ l }) => l.value)), 'm');
      outline = readOutline(input, effectiveWidth(scratch(), web, sides, innerSpan));
      outlineAt = (place, analysis) => {
        const sheet = out.open('plattenbreite', place);
        const flange = effectiveWidth(sheet, web, sides, zeroMomentDistance(sheet, analysis, place));
        sheet.publish(flange.b);
        return readOutline(input, flange);
      };
    }
    out.summary.querschnitt = outlineText(outline);
    out.view.masse = [outline.b, input.h, input.h_f, input.b_eff, ...sides].filter((size) => size !== undefined);
    out.view.plattenbalken = Boolean(outline.flange);
    warnOfTipping(out, system, outline);
    calculateMember(out, { input, system, slab: false, outline, outlineAt }, context);
  },
});
