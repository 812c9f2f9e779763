import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { areaOf, type Bars, barsText } from '../../../codes/en1992/bars.js';
import { flangeShear } from '../../../codes/en1992/shear.js';
import type { Open, Protocol } from '../../../record/protocol.js';
import { spacedOffer } from '../assortment.js';
import { proveLightest } from '../choice.js';
import type { Setting } from '../setting.js';
import type { Reinforced } from '../zone.js';

/** The joint of web and flange in every zone of a T, with one reinforcement across it, half above and half below. */
export function proveFlangeShear(
  out: Protocol,
  { input, concrete, steel }: Setting,
  sections: readonly Reinforced[],
): void {
  let needed = false;
  const prove = (open: Open, bars: Bars): void => {
    for (const { zone, profile, d } of sections) {
      const { flange, face } = profile;
      if (!flange || zone.shear.length === 0) continue;
      const sheet = open('gurt', zone.place);
      const V_Ed = fromBase('V_Ed', Math.abs(maxBy(zone.shear, ({ forces }) => Math.abs(forces.V)).forces.V), 'kN');
      const required = flangeShear(sheet, { flange, d, V_Ed, stretched: face === 'top' }, concrete, steel.f_yd);
      Object.assign(sheet.facts, { V: V_Ed, zuggurt: face === 'top', bewehrung: required && barsText(bars) });
      if (!required) continue;
      needed = true;
      sheet.under('anschluss', sheet.groups.at(-1)?.clause);
      const provided = sheet.let('a_sf,prov', 'cm²/m', expr`2 * ${fromBase('a_s', areaOf(bars, 1), 'cm²/m')}`);
      sheet.check('gurtanschluss', required, '≤', provided);
      sheet.publish(required);
    }
  };
  if (!sections.some(({ profile }) => profile.flange)) return;
  const bars = proveLightest(out.open, spacedOffer('anschlussbewehrung', input.anschlussbewehrung), prove);
  if (needed) out.construction.anschlussbewehrung = barsText(bars);
}
