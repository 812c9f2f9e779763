import { expr, extreme, type Operand, total } from '../../../calc/expression.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { CORNER_SHARE, FIRE_EXTENSION } from '../../../codes/annex/two-way.js';
import { basicLength, hasGoodBond } from '../../../codes/en1992/anchorage.js';
import { barsText, thickest } from '../../../codes/en1992/bars.js';
import type { Calculation } from '../../../loads/calculation.js';
import { across, NORMAL } from '../../../mechanics/plate/results.js';
import { keyOf } from '../../../record/place.js';
import { type Support, stripWidth } from './analysis.js';
import type { Model } from './deflection.js';
import { edgePlace, onFourEdges } from './panels.js';
import type { Laid } from './proofs.js';
import type { Layout, Wishes } from './reinforcement.js';
import type { Mesh } from './zones.js';

/** How far the top steel of a support reaches into each of its panels: past the hogging, by shift and anchorage. */
function topLengths(out: Calculation, { loading, input }: Model, support: Support, section: Laid): string {
  const { concrete, steel, bars, profile, d } = section;
  const diameter = fromBase('Ø', thickest(bars.tension), 'mm');
  const l_b = basicLength(scratch(), concrete, steel.f_yd, diameter, hasGoodBond(profile));
  const shared = support.sides.length > 1;
  const lengths = support.sides.map(([{ panel, fixed }, side]) => {
    const sheet = out.open('laenge', edgePlace(panel, side)).under('laenge', EC2('9.2.1.3; 9.3.1.1 (4)'));
    const l = panel.l[NORMAL[side]];
    const m_s = fromBase('m_s', support.moment * loading.q_Ed.value, 'kNm/m');
    const reaches: Operand[] = [fromBase('l_0', stripWidth(panel, fixed, side), 'm')];
    // A strip that carries its permanent load alone against the full support moment hogs this far.
    if (shared) reaches.push(expr`2 * ${m_s} / (${loading.g_k} * ${l})`);
    const fire = shared && input.feuerwiderstand ? [expr`${FIRE_EXTENSION} * ${l}`] : [];
    const length = sheet.let('l_o', 'm', expr`min(${total([extreme('max', reaches), d, l_b, ...fire])}, ${l})`);
    sheet.publish(length);
    return `${roundedUp(length.value)}${shared ? ` in ${panel.id}` : ' ab Rand'}`;
  });
  return lengths.join(', ');
}

function roundedUp(metres: number): string {
  return `${(Math.ceil(metres * 20 - 1e-9) / 20).toFixed(2).replace('.', ',')}\u00a0m`;
}

/** The reinforcement as a table for the report, and as the keys that would state it. */
export function listLayout(out: Calculation, model: Model, layout: Layout, given: Wishes['given']): void {
  const row = ({ zone, link, A_s, c_v, d }: Laid, id: string, text: string, bereich: string) => {
    out.construction[keyOf('bewehrung', id)] = text;
    const lage = `${zone.profile.face === 'top' ? 'oben' : 'unten'}, ${link ? 2 : 1}.\u00a0Lage`;
    return { ort: zone.place.name, lage, text, gewaehlt: !given.has(id), bereich, quer: '', A_s, c_v, d };
  };
  const single = (section: Laid, extent: string): object => {
    const { tension, crosswise } = section.bars;
    return {
      ...row(section, section.zone.place.id, barsText(tension), extent),
      quer: crosswise && barsText(crosswise),
    };
  };
  const meshRows = ({ place, strips, outer }: Mesh, extent: string): object[] => {
    const mat = layout.get(strips[outer])?.bars.tension[0]?.mat;
    return [outer, across(outer)].map((direction) => {
      const section = layout.get(strips[direction]) as Laid;
      const id = mat || given.has(place.id) ? place.id : section.zone.place.id;
      return row(section, id, mat ?? barsText(section.bars.tension), extent);
    });
  };
  const panels = model.zones.panels.flatMap(({ solved: { panel }, field, twist, rim }) => {
    const corners = `Ecken, ${roundedUp(CORNER_SHARE * panel.shorter.value)}`;
    const rimWidth = 0.2 * (onFourEdges(panel) ? panel.shorter.value : Math.max(panel.l.x.value, panel.l.y.value));
    return [
      ...meshRows(field, 'ganze Platte'),
      ...(twist ? meshRows(twist, onFourEdges(panel) ? corners : 'ganze Platte') : []),
      ...(rim ? [single(layout.get(rim) as Laid, `${roundedUp(rimWidth)} ab Rand`)] : []),
    ];
  });
  const supports = [...model.zones.supports].map(([support, strip]) => {
    const section = layout.get(strip) as Laid;
    return single(section, topLengths(out, model, support, section));
  });
  out.view.bewehrung = [...panels, ...supports];
}
