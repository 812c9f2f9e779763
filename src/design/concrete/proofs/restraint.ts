import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { upsideDown } from '../../../codes/en1992/profile.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Open } from '../../../record/protocol.js';
import { proveFlange, provePart, webPart } from '../restraint.js';
import type { Setting } from '../setting.js';
import type { Reinforced } from '../zone.js';

export function proveRestraint(
  open: Open,
  { setting: { restraint, slab }, zone, profile, d, bars, A_s }: Reinforced,
): void {
  if (!restraint || zone.states('GZT').length === 0) return;
  const sheet = open('zwang', zone.place);
  const part = webPart(sheet, restraint, profile);
  const d_1 = sheet.under('lage').let('d_1', 'mm', expr`${profile.h} - ${d}`);
  provePart(sheet, 'zwang', restraint, part, { bars: bars.tension, d_1, A_s, strip: slab });
  sheet.publish(...sheet.checks.map(({ left }) => left.named('A_s,min,zwang')));
}

export function proveFlangeRestraint(
  out: Calculation,
  { restraint, input, c_nom }: Setting,
  sections: readonly Reinforced[],
): void {
  const tops = sections.map(({ profile }) => (profile.face === 'top' ? profile : upsideDown(profile)));
  // The narrowest flange puts the neutral axis lowest, which stretches the flange most evenly.
  if (restraint)
    proveFlange(
      out,
      restraint,
      maxBy(tops, ({ z_t }) => z_t.value),
      input.c_nom ?? c_nom,
      input.gurtbewehrung,
    );
}
