import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Bars, barsText, isSpaced, thickest } from '../../../codes/en1992/bars.js';
import { durabilityCover, layingCover } from '../../../codes/en1992/cover.js';
import { crackLimit } from '../../../codes/en1992/cracks.js';
import { concreteOf } from '../../../codes/en1992/materials.js';
import { profileOf, upsideDown } from '../../../codes/en1992/profile.js';
import { beamAssortment, slabAssortment } from '../../../design/concrete/assortment.js';
import { firstBest } from '../../../design/concrete/choice.js';
import { outlineText, readOutline } from '../../../design/concrete/outline.js';
import { proveFlange, provePart, webPart } from '../../../design/concrete/proofs/restraint.js';
import { readRestraint } from '../../../design/concrete/restraint.js';
import {
  concreteFields,
  crackLimitField,
  exposureClasses,
  outlineFields,
  requireCorrosionClass,
  restraintFields,
} from '../../../design/concrete/schema.js';
import { writeArea } from '../../../design/concrete/zone.js';
import { failures } from '../../../effects/search.js';
import { bars, choice, measure, optional } from '../../../input/fields.js';
import { FORCE, millimetres, STRIP } from '../../../input/measures.js';
import type { Open } from '../../../record/protocol.js';
import { defineType } from '../../type.js';

export const zwang = defineType({
  name: 'zwang',
  title: 'Mindestbewehrung für Zwang',
  fields: () => ({
    ...restraintFields(),
    ...outlineFields(),
    zugseite: optional(choice(['unten', 'oben']), 'Gezogener Rand eines Plattenbalkens bei Biegezwang.'),
    N: optional(
      measure('N', FORCE),
      'Längskraft bei der Rissbildung, nur bei Biegezwang; Zug positiv, ohne b je Meter.',
    ),
    ...concreteFields(),
    exposition: optional(exposureClasses(), 'Expositionsklassen.'),
    w_max: crackLimitField(),
    d_1: optional(
      measure('d_1', millimetres(15, 200, 50)),
      'Abstand der Stabachse vom Rand; ohne Angabe aus der Betondeckung, als zweite Lage.',
    ),
    bewehrung: optional(bars('Ø10/10'), 'Bewehrung je Rand; ohne Angabe wird sie gewählt.'),
    gurtbewehrung: optional(bars('Ø8/15'), 'Längsbewehrung der Platte eines Plattenbalkens, oben und unten je.'),
  }),
  calculate(input, out) {
    const { h, exposition, N, art, zugseite } = input;
    out.perMetre = !input.b && !input.b_w;
    const outline = readOutline(out.perMetre ? { ...input, b: STRIP } : input);
    const { b, flange } = outline;
    const strip = out.perMetre || (!flange && b.value >= Math.min(1, 5 * h.value) && b.value > h.value);
    if (exposition) requireCorrosionClass(exposition);
    if (!input.d_1 && !exposition)
      throw new Refusal('Die Lage der Bewehrung ist unbekannt.', '„d_1“ oder „exposition“ angeben.');
    if (N && art !== 'biegung') throw new Refusal('Eine Längskraft zählt nur bei Biegezwang.', '„N“ streichen.', ['N']);
    if (flange && art === 'biegung' && !zugseite)
      throw new Refusal('Beim Plattenbalken fehlt der gezogene Rand.', 'Zum Beispiel: zugseite: oben');
    if (input.bewehrung && out.perMetre && !isSpaced(input.bewehrung)) {
      throw new Refusal('Ohne Breite wird die Bewehrung je Meter angegeben.', 'Zum Beispiel: Ø10/10', ['bewehrung']);
    }

    const materials = out.open('baustoffe');
    const concrete = concreteOf(materials, input.beton, input);
    const c_nom = exposition && durabilityCover(materials, exposition);
    const restraint = { ...readRestraint(out, input, concrete, crackLimit(exposition, input.w_max), []), N };
    const profile = profileOf(out.open('querschnitt'), outline, zugseite === 'oben' ? 'top' : 'bottom');
    const prove = (open: Open, laid: Bars): void => {
      const sheet = open('zwang');
      const part = webPart(sheet, restraint, profile);
      sheet.under('lage');
      const size = fromBase('Ø', thickest(laid), 'mm');
      const d_1 = input.d_1
        ? sheet.state(input.d_1)
        : sheet.let('d_1', 'mm', expr`${layingCover(c_nom as Quantity, size, undefined)} + 1.5 * ${size}`);
      if (input.d_1 && d_1.value > h.value / 2)
        throw new Refusal('d_1 reicht über die halbe Dicke.', 'd_1 zählt vom nächsten Rand.', ['d_1']);
      provePart(sheet, 'mindestbewehrung', restraint, part, {
        bars: laid,
        d_1,
        A_s: writeArea(sheet, 'A_s,prov', laid, b),
        strip,
      });
      if (sheet.recording) sheet.publish(...(['sigma_s', 'A_min', 'A_s'].map((key) => sheet.facts[key]) as Quantity[]));
    };
    const offered = strip
      ? slabAssortment('stabstahl')
      : beamAssortment(b.value - 2 * (input.d_1?.value ?? (c_nom?.value ?? 0) + 0.01), 2);
    const laid =
      input.bewehrung ?? (firstBest(offered, (each) => failures((open) => prove(open, each)).length) as Bars);
    prove(out.open, laid);
    if (flange && (art === 'zentrisch' || zugseite === 'oben')) {
      proveFlange(
        out,
        restraint,
        zugseite === 'oben' ? profile : upsideDown(profile),
        c_nom ?? (input.d_1 as Quantity),
        input.gurtbewehrung,
      );
    }
    out.construction.bewehrung = barsText(laid);
    out.summary.querschnitt = out.perMetre ? `h = ${h}` : outlineText(outline);
    out.summary.baustoffe.push(concrete.name, 'B500');
    out.summary.exposition = exposition?.join(', ');
    Object.assign(out.view, {
      beton: concrete.name,
      gewaehlt: !input.bewehrung,
      masse: [b, h, input.h_f, input.b_eff, input.d_1, N].filter((value) => value !== undefined),
    });
  },
});
