import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { type Bars, barsText, isSpaced } from '../../../codes/en1992/bars.js';
import { equivalentDiameter } from '../../../codes/en1992/cracks.js';
import { type Profile, upsideDown } from '../../../codes/en1992/profile.js';
import type { Restraint } from '../../../codes/en1992/restraint.js';
import { bentFlange, bentWeb, type CrackingPart, restraintSteel, tiePart } from '../../../codes/en1992/restraint.js';
import { failures } from '../../../effects/search.js';
import { STRIP } from '../../../input/measures.js';
import type { Open, Protocol } from '../../../record/protocol.js';
import { slabAssortment } from '../assortment.js';
import { firstBest } from '../choice.js';
import type { Setting } from '../setting.js';
import type { Reinforced } from '../zone.js';
import { writeArea } from '../zone.js';

export function webPart(sheet: Sheet, restraint: Restraint, profile: Profile): CrackingPart {
  return restraint.bending ? bentWeb(sheet, profile, restraint) : tiePart(profile.b, profile.h);
}

/** Checks the bars of one face of a part. */
export function provePart(
  sheet: Sheet,
  id: string,
  restraint: Restraint,
  part: CrackingPart,
  { bars, d_1, A_s, strip }: { bars: Bars; d_1: Quantity; A_s: Quantity; strip: boolean },
): void {
  sheet.under('durchmesser');
  const diameter = equivalentDiameter(sheet, bars);
  const least = restraintSteel(sheet, restraint, part, { diameter, d_1, strip });
  sheet.check(id, least, '≤', A_s);
  if (sheet.recording) Object.assign(sheet.facts, { bewehrung: barsText(bars), A_s, A_min: least });
}

/** The lightest spaced bars that pass, unless the user gave some. */
export function spacedBarsFor(key: string, given: Bars | undefined, prove: (open: Open, bars: Bars) => void): Bars {
  if (given && !isSpaced(given))
    throw new Refusal('Diese Bewehrung wird je Meter angegeben.', 'Zum Beispiel: Ø8/15', [key]);
  return (
    given ?? (firstBest(slabAssortment('stabstahl'), (bars) => failures((open) => prove(open, bars)).length) as Bars)
  );
}

/** 7.3.2 (2): a flange in tension is a part of its own, worked on a strip. `profile` is seen from the flange's face. */
export function proveFlange(
  out: Protocol,
  restraint: Restraint,
  profile: Profile,
  cover: Quantity,
  given: Bars | undefined,
): void {
  const { flange, z_t, A_c } = profile;
  if (!flange) return;
  const prove = (open: Open, bars: Bars): void => {
    const sheet = open('zwang_gurt', { id: 'gurt', name: 'Platte' });
    const { f_ct, N } = restraint;
    const depth = N ? fromBase('h_t', (z_t.value * f_ct.value) / (f_ct.value - N.value / A_c.value), 'cm') : z_t;
    const part = restraint.bending ? bentFlange(sheet, STRIP, flange.h, depth) : tiePart(STRIP, flange.h);
    sheet.under('lage');
    const d_1 = sheet.let('d_1', 'mm', expr`${cover} + ${fromBase('Ø', at(bars, 0).diameter, 'mm')} / 2`);
    provePart(sheet, 'zwang', restraint, part, {
      bars,
      d_1,
      A_s: writeArea(sheet, 'A_s,prov', bars, STRIP),
      strip: true,
    });
    sheet.publish(fromBase('a_s,min', (sheet.checks.at(-1)?.left.value ?? 0) / STRIP.value, 'cm²/m'));
  };
  const bars = spacedBarsFor('gurtbewehrung', given, prove);
  prove(out.open, bars);
  out.construction.gurtbewehrung = barsText(bars);
}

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
  out: Protocol,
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
