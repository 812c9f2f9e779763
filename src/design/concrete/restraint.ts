import { type Path, Refusal } from '../../calc/errors.js';
import { expr } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { type Bars, barsText, isSpaced } from '../../codes/en1992/bars.js';
import { equivalentDiameter } from '../../codes/en1992/cracks.js';
import type { Concrete } from '../../codes/en1992/materials.js';
import type { Profile } from '../../codes/en1992/profile.js';
import {
  bentFlange,
  bentWeb,
  type CrackingPart,
  crackingStrength,
  type Restraint,
  restraintSteel,
  tiePart,
} from '../../codes/en1992/restraint.js';
import { failures } from '../../effects/search.js';
import { STRIP } from '../../input/measures.js';
import type { Calculation } from '../../loads/calculation.js';
import type { Open } from '../../record/protocol.js';
import { slabAssortment } from './assortment.js';
import { firstBest } from './choice.js';
import type { RestraintInput } from './schema.js';
import { writeArea } from './zone.js';

/** What the type `zwang` and the option of a member share. */

export function readRestraint(
  out: Calculation,
  input: RestraintInput,
  concrete: Concrete,
  w_max: Quantity | undefined,
  path: Path,
): Restraint {
  const { art, ursache, f_ct_eff, langsam_erhaertend = false } = input;
  const early = ursache === 'hydratation';
  if (!w_max)
    throw new Refusal('Für den Zwang fehlt die zulässige Rissbreite.', '„exposition“ oder „w_max“ angeben.', path);
  if (langsam_erhaertend && !early) {
    throw new Refusal('Langsames Erhärten mindert nur den Zwang aus Hydratation.', '„langsam_erhaertend“ streichen.', [
      ...path,
      'langsam_erhaertend',
    ]);
  }
  const sheet = out.open('zwangsart');
  const f_ct = crackingStrength(sheet, concrete, early, f_ct_eff, [...path, 'f_ct_eff']);
  sheet.state(w_max);
  const inner = ['hydratation', 'schwinden', 'innen'].includes(ursache);
  if (f_ct.value < Math.max(concrete.f_ctm.value, 3e6)) {
    out.warn(
      `Für die Ausführung: Der Beton darf bei der Rissbildung höchstens ${f_ct} Zugfestigkeit erreichen, und später darf kein größerer Zwang auftreten. Das ist in Ausschreibung und Plänen anzugeben.`,
      [...path, 'f_ct_eff'],
    );
  }
  if (langsam_erhaertend)
    out.warn('Für die Pläne: Es ist langsam erhärtender Beton mit r ≤ 0,3 zu verwenden.', [
      ...path,
      'langsam_erhaertend',
    ]);
  Object.assign(sheet.facts, {
    biegung: art === 'biegung',
    innen: inner,
    frueh: early,
    erhaertet: early && !f_ct_eff,
    langsam: langsam_erhaertend,
  });
  sheet.publish(f_ct, w_max);
  return { bending: art === 'biegung', inner, slow: langsam_erhaertend, f_ct, w_max };
}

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
  out: Calculation,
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
