import { at, maxBy } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Calculation } from '../../loads/calculation.js';
import type { Passed } from '../../loads/outlets.js';
import { peakOf } from '../../mechanics/beam/envelope.js';
import { handoverOf } from '../../systems/beam/reactions.js';
import { Model } from './model.js';
import { beginParts, partsOf, writeParts } from './shares.js';

/** The anchor force of each support that can lift off, per member. */
function reportUplift(out: Calculation, model: Model): void {
  const { system, loads, posture, timber, section } = model;
  const spanwise = system.spans.length > 1 ? new Model(system, loads, posture, timber, section, true) : model;
  for (const [index, support] of system.supports.entries()) {
    const least = (of: Model, situation: 'GZT' | 'EQU' | 'anchorage') => {
      const effects = at(of.vertical, index);
      return { of, effects, peak: peakOf(effects, of.z.combinations(situation), -1) };
    };
    const found = [least(spanwise, 'EQU'), least(model, 'GZT')];
    if (found.every(({ peak }) => peak.value > -1e-3)) continue;
    const { of, effects, peak } = maxBy([...found, least(spanwise, 'anchorage')], (each) => -each.peak.value);
    const [sheet, parts] = [out.open('abheben', support), partsOf(of.z, peak)];
    beginParts(sheet, parts, peak.bounds);
    writeParts(sheet, 'R_d', 'kN', parts, effects);
    const force = out.publish(fromBase('Z_Ed', -peak.value, 'kN'), support.id);
    out.warn(`${support.name} hebt ab und ist je Holz für ${force} (Bemessungswert) zu verankern.`, ['lasten']);
  }
}

/** Reactions per action, per metre for members at a spacing. `sign` turns horizontal forces into the building's x. */
export function reportReactions(out: Calculation, model: Model, spacing: Quantity | undefined, sign: number): void {
  const { z, system } = model;
  const unit = spacing ? 'kN/m' : 'kN';
  const columns = system.supports.flatMap((support, index) => {
    const { id } = support;
    const [down, sideways] = [model.vertical, model.horizontal].map((all, turned) =>
      at(all, index).map((value) => (value * (turned ? sign : 1)) / (spacing?.value ?? 1)),
    ) as [number[], number[]];
    const column = (letter: string, effects: number[]) => {
      const passed = z.actions.map((action): Passed => {
        const [max = 0, min = 0] = ([1, -1] as const).map(
          (sense) => peakOf(effects, z.characteristic(action), sense).value,
        );
        out.publish(fromBase(`${letter}_k`, max, unit), id, action.name);
        out.publish(fromBase(`${letter}_k,min`, min, unit), id, action.name);
        return { action, max, min };
      });
      const design = ([1, -1] as const).map((sense) =>
        out.publish(
          fromBase(`${letter}_Ed${sense > 0 ? '' : ',min'}`, peakOf(effects, z.combinations('GZT'), sense).value, unit),
          id,
        ),
      );
      return { title: `${id} ${letter === 'R' ? 'lotrecht' : 'horizontal'}`, passed, design };
    };
    const vertical = column('R', down);
    const horizontal = sideways.some((value) => value !== 0) ? column('H', sideways) : undefined;
    out.pass(handoverOf(z, support, unit, (item) => ({ F: at(down, item), H_x: at(sideways, item) })));
    return horizontal ? [vertical, horizontal] : [vertical];
  });
  const row = (name: string, value: (column: (typeof columns)[number]) => number) => ({
    name,
    zahlen: columns.map((column) => fromBase('R', value(column), unit)),
  });
  out.view.reaktionen = {
    einheit: unit,
    spalten: columns.map(({ title }) => title),
    zeilen: [
      ...z.actions.flatMap(({ name }, index) => {
        const [max, min] = (['max', 'min'] as const).map((key) =>
          row(`${key} ${name}`, ({ passed }) => at(passed, index)[key]),
        );
        const varies = columns.some(
          ({ passed }) => at(passed, index).min !== at(passed, index).max && at(passed, index).min !== 0,
        );
        return varies ? [max, min] : [{ ...max, name }];
      }),
      ...['max', 'min'].map((key, index) => row(`${key} Bemessungswert`, ({ design }) => at(design, index).value)),
    ],
  };
  reportUplift(out, model);
}
