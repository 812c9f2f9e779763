import { significant } from '../../../calc/digits.js';
import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { LOAD_INCREASE } from '../../../codes/annex/punching.js';
import { type Bars, barsText } from '../../../codes/en1992/bars.js';
import { greatestStrength, punchingStrength, punchingStress } from '../../../codes/en1992/punching.js';
import { strongerConcrete } from '../../../design/concrete/alternatives.js';
import { failures } from '../../../effects/search.js';
import { loadNeeds } from '../../../loads/context.js';
import type { Open } from '../../../record/protocol.js';
import { defineType } from '../../type.js';
import { proveBottom, proveCollapse, proveTop, SLAB_BARS } from './bars.js';
import { type Column, type Perimeters, perimeterAt, perimetersOf, readColumn } from './column.js';
import { plan } from './drawing.js';
import { type Links, proveLinks } from './links.js';
import { readLoading } from './loads.js';
import { fields } from './schema.js';
import { laySlab, type Materials, readMaterials } from './slab.js';

const SITES = { innen: 'Innenstütze', rand: 'Randstütze', ecke: 'Eckstütze' } as const;

interface Joint {
  readonly materials: Materials;
  readonly column: Column;
  readonly V_Ed: Quantity;
}

function proveJoint(
  open: Open,
  { materials, column, V_Ed }: Joint,
  top: Bars | undefined,
  mayLink: boolean,
): { d: Quantity; perimeters: Perimeters; links: Links | undefined } {
  const { input } = materials;
  const slab = laySlab(open('platte'), materials, top && { x: top, y: input.bewehrung_y ?? top });
  const { d } = slab;
  const sheet = open('durchstanzen');
  const perimeters = perimetersOf(sheet, column, input, d);
  const u_1 = sheet.under('rundschnitt', EC2('6.4.2')).let('u_1', 'm', perimeterAt(perimeters, expr`2 * ${d}`));
  sheet.under('einwirkung', EC2(input.beta ? 'Gl. (6.38)' : 'Gl. (6.38); Bild 6.21DE'));
  const beta = sheet.state(input.beta ?? quantity('beta', LOAD_INCREASE[input.lage]));
  const force = expr`${beta} * ${V_Ed}`;
  const v_Ed = punchingStress(sheet, 'v_Ed', force, u_1, d);
  const strength = punchingStrength(sheet, slab, slab.ratio, input.lage === 'innen' ? perimeters.u_0 : undefined);
  sheet.publish(d, perimeters.u_0, u_1, beta, v_Ed, strength.rho, strength.v_Rd_c);
  const linked = mayLink && !perimeters.counted && !atMost(v_Ed.value, strength.v_Rd_c.value);
  let links: Links | undefined;
  if (linked) {
    sheet.compare(v_Ed, '≤', strength.v_Rd_c);
    const v_max = greatestStrength(sheet, strength.v_Rd_c);
    sheet.check('durchstanzen_max', v_Ed, '≤', v_max);
    sheet.publish(v_max);
    links = proveLinks(open, { slab, perimeters, strength, force, u_1, v_Ed });
  } else sheet.check('durchstanzen', v_Ed, '≤', strength.v_Rd_c);
  proveTop(open, slab, V_Ed);
  return { d, perimeters, links };
}

/** The lightest bars that do without links, else the lightest that do with them, else those that come nearest. */
function chooseTop(joint: Joint, mayLink: boolean): Bars {
  let nearest: { bars: Bars; excess: number } | undefined;
  let refusal: unknown;
  for (const linked of mayLink ? [false, true] : [false]) {
    for (const bars of SLAB_BARS) {
      try {
        const failed = failures((open) => proveJoint(open, joint, bars, linked));
        if (failed.length === 0) return bars;
        const excess = failed.reduce((all, { eta }) => all + Math.min(Math.abs(eta), 10), 0);
        if (linked === mayLink && (!nearest || excess < nearest.excess)) nearest = { bars, excess };
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusal ??= error;
      }
    }
  }
  if (!nearest) throw refusal;
  return nearest.bars;
}

/** The top bars count over 3 d beside the column, and they reach the outer perimeter. */
function writeTopWidth(sheet: Sheet, d: Quantity, links: Links | undefined): Quantity {
  const counted = expr`3 * ${d}`;
  sheet.under('breite', EC2('6.4.4 (1)'));
  return sheet.let('b_s', 'cm', links ? expr`max(${counted}, ${fromBase('r_out', links.r_out, 'cm')})` : counted);
}

export const durchstanzen = defineType({
  name: 'durchstanzen',
  title: 'Durchstanzen',
  fields,
  alternatives: strongerConcrete,
  needs: loadNeeds,
  calculate(input, out, context) {
    const mayLink = input.durchstanzbewehrung !== false;
    if (input.schenkel && (!input.buegeldurchmesser || !mayLink)) {
      throw new Refusal(
        '„schenkel“ gilt nur für Bügel mit gegebenem Durchmesser.',
        '„buegeldurchmesser“ angeben und Bügel zulassen.',
        ['schenkel'],
      );
    }
    const column = readColumn(input);
    const materials = readMaterials(out, input);
    const loading = readLoading(out, context, input);
    const joint = { materials, column, V_Ed: loading.V_Ed };
    const top = input.rho_l ? undefined : (input.bewehrung ?? chooseTop(joint, mayLink));
    const { d, perimeters, links } = proveJoint(out.open, joint, top, mayLink);
    proveBottom(out, materials, loading.V_Ed);
    proveCollapse(out, materials, column, loading);

    if (top) out.construction.bewehrung = barsText(top);
    if (top) out.construction.bewehrung_y = barsText(input.bewehrung_y ?? top);
    if (links) out.construction.buegeldurchmesser = `${significant(links.diameter.amount)} mm`;
    if (links) out.construction.schenkel = `[${links.rows.map(({ legs }) => legs).join(', ')}]`;
    if (top && !input.bewehrung)
      out.warn(
        'Die obere Bewehrung ist nur für das Durchstanzen gewählt; die Biegebemessung der Platte kann mehr verlangen.',
      );
    const [c_x, c_y] = [column.c_x, column.c_y].map(({ value }) => significant(value * 100));
    const size = column.round ? `Ø ${c_x} cm` : `${c_x}/${c_y} cm`;
    out.summary.querschnitt = `h = ${input.h}, ${SITES[input.lage]} ${size}`;
    Object.assign(out.view, {
      stuetze: `${SITES[input.lage]} ${size}`,
      lage: input.lage,
      masse: [input.h, input.randabstand_x, input.randabstand_y].filter((value) => value !== undefined),
      pauschal: !input.beta,
      obenGewaehlt: !input.bewehrung,
      ausfuehrung: out.construction,
      rho: input.rho_l,
      breite: writeTopWidth(out.open('breite'), d, links),
      nurBemessungswert: Boolean(input.bemessungswerte),
    });
    out.figures.grundriss = () => plan(input, column, perimeters, d.value, links);
  },
});
