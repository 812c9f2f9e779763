import { strongerConcrete } from '../../../design/concrete/alternatives.js';
import { grossOutline } from '../../../design/concrete/member/flange.js';
import { designMember } from '../../../design/concrete/member/index.js';
import { warnOfTipping } from '../../../design/concrete/member/scope.js';
import { outlineText } from '../../../design/concrete/outline.js';
import { CHECK_GROUPS, linkFields, outlineFields, sectionFields } from '../../../design/concrete/schema.js';
import { measure, optional } from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';
import { loadNeeds } from '../../../loads/context.js';
import { defineType } from '../../type.js';
import { analyseMember, memberFields, readMemberSystem } from '../member.js';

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
    const system = readMemberSystem(out, input);
    const sides = [input.b_1, input.b_2].filter((side) => side !== undefined);
    const outline = grossOutline(input, system, sides);
    out.summary.querschnitt = outlineText(outline);
    out.view.masse = [outline.b, input.h, input.h_f, input.b_eff, ...sides].filter((size) => size !== undefined);
    out.view.plattenbalken = Boolean(outline.flange);
    warnOfTipping(out, system, outline);
    designMember(out, analyseMember(out, { input, system, slab: false, outline, sides }, context));
  },
});
