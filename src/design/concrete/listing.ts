import { barsText, thickest } from '../../codes/en1992/bars.js';
import type { Calculation } from '../../loads/calculation.js';
import { keyOf } from '../../record/place.js';
import type { Design, Task } from './design.js';
import { requiredSteel } from './proofs/bending.js';
import { linksText } from './proofs/shear.js';

/** The reinforcement as a table for the report, and as the keys that would state it. */
export function listReinforcement(out: Calculation, task: Task, { sections, links }: Design): void {
  out.view.bewehrung = [...sections.values()].map(({ zone, bars, tension, d, c_v, A_s }) => {
    const [zug, druck, quer] = [bars.tension, bars.opposite, bars.crosswise].map((each) => each && barsText(each));
    for (const [key, text] of Object.entries({ bewehrung: zug, druckbewehrung: druck, querbewehrung: quer })) {
      if (text) out.construction[keyOf(key, zone.place.id)] = text;
    }
    const [oben, lagen, gewaehlt] = [zone.profile.face === 'top', tension.levels, !task.given(zone).tension];
    return {
      ort: zone.place.name,
      oben,
      zug,
      druck,
      quer,
      lagen,
      gewaehlt,
      druckGewaehlt: druck && !gewaehlt && !task.given(zone).opposite,
      d,
      c_v,
      A_s,
      konstruktiv: zone.states('GZT').length === 0,
    };
  });
  const bays = new Map(task.zones.flatMap(({ shear }) => shear.map(({ bay }) => [bay.id, bay.name] as const)));
  out.view.buegel = [...links].map(([bay, each]) => {
    out.construction[keyOf('buegel', bay)] = barsText([each.set]);
    out.construction.schnittigkeit = String(each.legs);
    return { ort: bays.get(bay), text: linksText(each), gewaehlt: !task.givenLinks.has(bay) };
  });
  const compressed = [...sections.values()].some(
    (section) => requiredSteel(section).A_s2.value > 0 && section.zone.states('GZT').every(({ N }) => N <= 0),
  );
  out.view.druckbewehrung = compressed;
  out.view.ausfuehrung = out.construction;
  if ([...sections.values()].some(({ bars }) => thickest([...bars.tension, ...(bars.opposite ?? [])]) > 0.032)) {
    out.warn(
      'Bündel mit einem Vergleichsdurchmesser über 32 mm brauchen eine Oberflächenbewehrung (EC2, 9.2.4); sie ist hier nicht bemessen.',
    );
  }
}
