import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { EC1 } from '../../../codes/annex/editions.js';
import { AXES } from '../../../codes/en1993/steel.js';
import { design, heavier, weightPerLength } from '../../../design/steel/design.js';
import { nodeEffects } from '../../../effects/node.js';
import type { Calculation } from '../../../loads/calculation.js';
import { loadNeeds } from '../../../loads/context.js';
import { type NodeLoad, nodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import { defineType } from '../../type.js';
import { proveColumn } from './checks.js';
import { columnFigure } from './drawing.js';
import { DIRECTIONS, passOn, Statics } from './loading.js';
import { type ColumnInput, columnFields, isCantilever, refuseMisfits } from './schema.js';
import { swayOf } from './sway.js';

function warn(out: Calculation, input: ColumnInput, loads: readonly NodeLoad[]): void {
  const least = maxBy(
    nodeEffects(loads).candidates('GZT').concat(nodeEffects(loads).candidates('EQU')),
    ({ F }) => -F,
  ).F;
  if (least < 0) {
    const force = out.publish(fromBase('Z_Ed', -least, 'kN'));
    out.warn(`Die Stütze wird gezogen und ist für ${force} (Bemessungswert) zu verankern.`, ['lasten']);
  }
  if (isCantilever(input)) out.warn('Die Gründung muss die angesetzte Einspannung bieten.', ['lagerung']);
  for (const key of ['knicklaenge_y', 'knicklaenge_z'] as const) {
    if ((input[key] ?? input.hoehe).value < input.hoehe.value)
      out.warn(
        'Eine Knicklänge unter der Höhe setzt eine Zwischenhalterung oder Einspannung voraus; sie ist gesondert nachzuweisen.',
        [key],
      );
  }
}

export const stahlstuetze = defineType({
  name: 'stahlstuetze',
  title: 'Stahlstütze',
  fields: columnFields,
  alternatives: heavier,
  needs: loadNeeds,
  calculate(input, out, context) {
    refuseMisfits(input);
    const given = readNodeLoads(out, context, input.lasten, 'point');
    if (given.length === 0 && input.eigengewicht === false)
      throw new Refusal('Das Bauteil hat keine Last.', 'Eine Last oder das Eigengewicht ansetzen.', ['lasten']);
    const statics = new Statics(input, context);

    const { vertical, section } = design(out, input, (open, steel, failed) => {
      const loads = [...given];
      if (input.eigengewicht !== false) {
        const sheet = open('eigengewicht').under('eigengewicht', EC1('Tab. A.4'));
        const G = sheet.let('G_0', 'kN', expr`${weightPerLength(steel)} * ${input.hoehe}`);
        sheet.publish(G);
        loads.unshift(nodeLoad(context.ownWeight, { F: G.value }, 'Eigengewicht'));
      }
      proveColumn(open, statics, steel, [...loads, ...statics.lateral], failed);
      return { vertical: loads, section: steel };
    });

    const loads = [...vertical, ...statics.lateral];
    reportNodeLoads(out, vertical, 'point');
    for (const { action } of statics.lateral) out.actions.add(action);
    passOn(out, statics, loads, isCantilever(input) ? swayOf(out, statics, section, loads) : undefined);
    warn(out, input, loads);
    const planes = AXES.filter(
      (axis) =>
        axis === 'y' ||
        input.querlasten?.some(({ richtung }) => richtung === DIRECTIONS[axis]) ||
        given.some(({ values }) => values.H_y || values.M_y),
    );
    out.figures.system = () => planes.map((axis) => columnFigure(statics, loads, axis));
    out.view.stuetze = { hoehe: input.hoehe, kragend: isCantilever(input) };
    out.view.querlasten = input.querlasten?.map(({ einwirkung, titel, q, richtung = 'x' }) => ({
      einwirkung,
      titel,
      q,
      richtung,
    }));
  },
});
