import { strongerConcrete } from '../../../design/concrete/alternatives.js';
import { calculateMember } from '../../../design/concrete/member/index.js';
import { STRIP } from '../../../input/measures.js';
import { loadNeeds } from '../../../loads/context.js';
import { readSystem } from '../../../systems/beam/system.js';
import { defineType } from '../../type.js';
import { inclinedZone, proveFirstOrder } from './axial.js';
import { stairFigure } from './drawing.js';
import { readStair } from './geometry.js';
import { proveKink } from './kink.js';
import { stairLoads } from './loads.js';
import { stairFields } from './schema.js';

export const treppe = defineType({
  name: 'treppe',
  title: 'Stahlbetontreppe',
  fields: stairFields,
  alternatives: strongerConcrete,
  needs: loadNeeds,
  calculate(input, out, context) {
    const { h, steigungen, steigung, auftritt } = input;
    out.perMetre = true;
    out.summary.querschnitt = `h = ${h}, ${steigungen} Stg. ${steigung} / ${auftritt}`;
    out.view.masse = [h];
    const stair = readStair(out, input);
    out.view.podestUnten = Boolean(stair.lower);
    const system = readSystem({ felder: [stair.l] });
    // Mats are awkward to bend and cross at the kinks.
    const bewehrungsart = input.bewehrungsart ?? (stair.lower || stair.upper ? 'stabstahl' : undefined);
    const member = calculateMember(
      out,
      {
        input: { ...input, bewehrungsart },
        system,
        slab: true,
        outline: { b: STRIP, h },
        loads: stairLoads(out, input, stair, system, context),
        incline: stair,
        amend: (zone, analysis) => inclinedZone(out, stair, zone, analysis),
      },
      context,
    );
    proveFirstOrder(out, stair, member.model);
    proveKink(out, stair, member);
    out.figures.laengsschnitt = () => stairFigure(input, stair, out.values.get('l_bd.knick')?.value);
  },
});
