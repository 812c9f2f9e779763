import { Refusal } from '../../../calc/errors.js';
import { EC1 } from '../../../codes/annex/editions.js';
import { E } from '../../../codes/en1993/steel.js';
import { design, heavier, weightPerLength } from '../../../design/steel/design.js';
import { serviceOf, wants } from '../../../design/steel/schema.js';
import { loadNeeds } from '../../../loads/context.js';
import { Analysis } from '../../../systems/beam/analysis.js';
import { envelopeFigure } from '../../../systems/beam/drawings.js';
import { readMemberLoads, uniformLoad } from '../../../systems/beam/loads.js';
import { reportMember } from '../../../systems/beam/report.js';
import { beamOf, readSystem } from '../../../systems/beam/system.js';
import { defineType } from '../../type.js';
import { proveBeam } from './checks.js';
import { beamFields, refuseMisfits } from './schema.js';
import { tips } from './stability.js';

export const stahltraeger = defineType({
  name: 'stahltraeger',
  title: 'Stahlträger',
  fields: beamFields,
  alternatives: heavier,
  needs: loadNeeds,
  calculate(input, out, context) {
    const system = readSystem(input);
    refuseMisfits(input, system);
    const given = readMemberLoads(out, system, input.lasten, context, false);
    if (given.length === 0 && input.eigengewicht === false)
      throw new Refusal('Auf das Bauteil wirkt keine Last.', 'Lasten angeben oder das Eigengewicht ansetzen.', [
        'lasten',
      ]);

    const { analysis, steel } = design(out, input, (open, steel, failed) => {
      const loads = [...given];
      if (input.eigengewicht !== false) {
        const sheet = open('eigengewicht').under('eigengewicht', EC1('Tab. A.4'));
        const g = sheet.let('g_0', 'kN/m', weightPerLength(steel));
        sheet.publish(g);
        loads.unshift(uniformLoad(system, context.ownWeight, 'Eigengewicht', g));
      }
      const analysis = new Analysis(
        system,
        beamOf(system, () => E.value * steel.section.Iy),
        loads,
      );
      proveBeam(open, input, analysis, steel, failed);
      return { analysis, steel };
    });

    // The deflection is proved first and reported last.
    out.proofs.sort((a, b) => Number(a.topic === 'durchbiegung') - Number(b.topic === 'durchbiegung'));
    reportMember(out, analysis, { workedForces: false });
    const situation = serviceOf(input);
    out.figures.verformung = () =>
      envelopeFigure(analysis, 'w', analysis.combinations(situation), `f_${situation}`, 'mm');
    const { halterung = 'auflager', zwischenhalterungen = 0, lastangriff = 'obergurt' } = input;
    out.view.halterung = {
      art: halterung,
      zwischen: zwischenhalterungen,
      oben: lastangriff === 'obergurt',
      kippfrei: wants(input, 'stabilitaet') && !tips(input, steel),
    };
    if (halterung !== 'auflager' || zwischenhalterungen > 0) {
      out.warn(
        'Die angesetzte seitliche Halterung ist herzustellen und gesondert nachzuweisen; bis sie wirkt, ist der Träger gegen Kippen zu sichern.',
      );
    }
    if (input.C1) out.warn('Der Momentenbeiwert C1 ist vorgegeben und muss für jede Lastanordnung gelten.', ['C1']);
  },
});
