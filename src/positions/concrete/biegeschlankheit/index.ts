import { fixed } from '../../../calc/digits.js';
import { Refusal } from '../../../calc/errors.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { SYSTEM_FACTORS } from '../../../codes/annex/concrete.js';
import { concreteOf } from '../../../codes/en1992/materials.js';
import { type Slender, type StaticSystem, slendernessOf } from '../../../codes/en1992/slenderness.js';
import { concreteClass } from '../../../design/concrete/schema.js';
import { choice, measure, optional, required, yesNo } from '../../../input/fields.js';
import { centimetres, SPAN, STEEL_AREA } from '../../../input/measures.js';
import type { ChartFigure, Point } from '../../../record/figures.js';
import { defineType } from '../../type.js';

/** The least depth, in whole millimetres, at which the member passes with the same areas of steel. */
function sufficientDepth(member: Slender): Quantity {
  let [fails, holds] = [0, Math.ceil(member.l.value * 1000)];
  while (holds - fails > 1) {
    const middle = (fails + holds) >> 1;
    const { actual, limit } = slendernessOf(scratch(), { ...member, d: fromBase('d', middle / 1000, 'cm') });
    if (scratch().compare(actual, '≤', limit)) holds = middle;
    else fails = middle;
  }
  return fromBase('d_req', holds / 1000, 'cm');
}

/** The limit over the ratio of steel, all other factors as they are. */
function limitChart(member: Slender, actual: number): ChartFigure {
  const own = member.A_s_req.value / (member.b.value * member.d.value);
  const widest = Math.max(0.015, 1.2 * own);
  const points = Array.from({ length: 150 }, (_, index): Point => {
    const rho = (widest * (index + 1)) / 150;
    const scaled = (area: Quantity): Quantity => fromBase(area.symbol, (area.value * rho) / own, 'cm²');
    const areas = {
      A_s_req: scaled(member.A_s_req),
      A_s_prov: scaled(member.A_s_prov),
      A_s2_req: member.A_s2_req && scaled(member.A_s2_req),
    };
    return [100 * rho, slendernessOf(scratch(), { ...member, ...areas }).limit.value];
  });
  return {
    kind: 'chart',
    x: { symbol: 'ρ', unit: '%' },
    y: { symbol: 'l/d', unit: '' },
    curves: [{ points, style: 'bold', legend: 'zulässige Biegeschlankheit' }],
    marks: [{ x: 100 * own, y: actual, text: `vorhanden: ${fixed(actual, 1)}` }],
  };
}

export const biegeschlankheit = defineType({
  name: 'biegeschlankheit',
  title: 'Begrenzung der Biegeschlankheit',
  fields: () => ({
    system: required(choice(Object.keys(SYSTEM_FACTORS) as StaticSystem[]), 'Statisches System.'),
    l: required(measure('l', SPAN), 'Stützweite oder Kraglänge; bei Flachdecken die größere Stützweite.'),
    b: required(
      measure('b', centimetres(8, 1000, 100)),
      'Breite, auf die sich die Bewehrung bezieht; bei Plattenbalken die des Stegs.',
    ),
    b_eff: optional(measure('b_eff', centimetres(10, 2000, 150)), 'Mitwirkende Plattenbreite eines Plattenbalkens.'),
    d: required(measure('d', centimetres(3, 500, 17)), 'Nutzhöhe.'),
    beton: required(concreteClass(), 'Betonfestigkeitsklasse.'),
    A_s_req: required(
      measure('A_s,req', STEEL_AREA),
      'Erforderliche Zugbewehrung im Feld, beim Kragarm an der Einspannung.',
    ),
    A_s_prov: optional(measure('A_s,prov', STEEL_AREA), 'Vorhandene Zugbewehrung; ohne Angabe die erforderliche.'),
    A_s2_req: optional(measure('A_s2,req', STEEL_AREA), 'Erforderliche Druckbewehrung.'),
    verformungsempfindlich: optional(yesNo(), 'Das Bauteil trägt Trennwände oder Beläge, die reißen können.'),
  }),
  calculate(input, out) {
    const {
      l,
      b,
      b_eff,
      d,
      A_s_req,
      A_s_prov = A_s_req.named('A_s,prov'),
      A_s2_req,
      verformungsempfindlich = false,
    } = input;
    if (A_s_prov.value < A_s_req.value) {
      throw new Refusal('Es ist weniger Bewehrung vorhanden als erforderlich.', 'Zuerst die Biegebemessung erfüllen.', [
        'A_s_prov',
      ]);
    }
    const member: Slender = {
      ...input,
      A_s_prov,
      concrete: concreteOf(scratch(), input.beton),
      sensitive: verformungsempfindlich,
    };
    const sheet = out.open('biegeschlankheit');
    Object.assign(sheet.facts, { system: input.system, empfindlich: verformungsempfindlich });
    const { actual, limit } = slendernessOf(sheet, member);
    const holds = sheet.check('biegeschlankheit', actual, '≤', limit);
    const depth = sufficientDepth(member);
    sheet.publish(actual, limit, depth);
    if (!holds) out.remedies.push(`d = ${depth}`);
    out.summary.querschnitt = `d = ${d}`;
    out.summary.baustoffe.push(input.beton, 'B500');
    out.view.masse = [l, b, b_eff, d, member.concrete.f_ck, A_s_req, A_s_prov, A_s2_req].filter(
      (value) => value !== undefined,
    );
    out.figures.grenze = () => limitChart(member, actual.value);
  },
});
