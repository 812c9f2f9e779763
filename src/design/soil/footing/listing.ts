import { expr } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { areaOf, barsText } from '../../../codes/en1992/bars.js';
import { crosswiseSteel } from '../../../codes/en1992/detailing.js';
import type { Calculation } from '../../../loads/calculation.js';
import { merged, NO_LOAD, unitPlace } from '../../../loads/load.js';
import type { NodeLoad } from '../../../loads/node.js';
import { loadsAt } from '../../../loads/node.js';
import { CROSS_BARS } from '../../concrete/assortment.js';
import { b_0 } from './cantilever.js';
import { hasShear, type Layer, proveAnchorage } from './layer.js';
import { type Footing, horizontal, tipping, vertical } from './model.js';

const ENDS = { gerade: 'gerade', haken: 'Winkelhaken', aufgebogen: 'auf volle Höhe abgebogen, Biegerolle 15 Ø' };

/** Bars across a layer that has no other layer at its face. */
function crossBars(out: Calculation, { task, A_s }: Layer): string {
  const sheet = out.open('querbewehrung', task.place);
  const needed = crosswiseSteel(sheet, A_s);
  const offered = CROSS_BARS.filter((each) => at(each, 0).diameter >= 0.008);
  const bars = offered.find((each) => areaOf(each, 1) >= needed.value) ?? at(offered, -1);
  const { diameter, spacing = 1 } = at(bars, 0);
  const area = expr`pi * ${fromBase('Ø', diameter, 'mm')}^2 / 4 * ${b_0} / ${fromBase('s_q', spacing, 'cm')}`;
  sheet.rule('querbewehrung', needed, '≤', sheet.let('A_sq,prov', 'cm²', area));
  return barsText(bars);
}

export function listLayers(out: Calculation, layers: readonly Layer[]): void {
  out.view.lagen = layers.map((layer) => {
    const { place, face, outer } = layer.task;
    const text = barsText([layer.bars]);
    const alone = layers.filter(({ task }) => task.face === face).length === 1;
    out.construction[`bewehrung.${place.id}`] = text;
    return {
      ort: place.name,
      text,
      lage: outer ? 2 : 1,
      c_v: layer.c_v,
      ende: ENDS[proveAnchorage(scratch(), layer)],
      quer: alone ? crossBars(out, layer) : undefined,
    };
  });
  const bottom = layers.filter(({ task }) => task.face === 'bottom');
  out.view.zweiachsig = bottom.some(({ task }) => task.twoWay);
  out.view.gedrungen = bottom
    .filter((layer) => !layer.task.twoWay && !hasShear(layer))
    .map(({ task }) => task.place.name);
  out.view.oben = layers.length > bottom.length;
}

/** The outlet and the table of what reaches the soil. Horizontal forces and moments are passed on in x only. */
export function listBase(out: Calculation, footing: Footing, loads: readonly NodeLoad[]): void {
  const parts = merged(loads);
  const x = at(footing.sides, 0);
  const atBase = parts.map((load) => ({
    ...load,
    values: { ...NO_LOAD, F: vertical(footing)(load), H_x: horizontal(x)(load), M_x: tipping(footing, x)(load) },
  }));
  const base = loadsAt(unitPlace(footing.strip ? 'kN/m' : 'kN'), atBase);
  const pressing = at(out.pass({ id: 'sohle', name: 'Sohle', ...base, optional: true }), 0).vertical;
  for (const { action, max } of pressing) out.publish(fromBase('R_k', max, footing.force), 'sohle', action.name);
  const columns = [
    { symbol: 'V', einheit: footing.force, effect: vertical(footing) },
    ...footing.sides.map((side) => ({ symbol: `H${side.suffix}`, einheit: footing.force, effect: horizontal(side) })),
    ...footing.sides.map((side) => ({
      symbol: `M${side.suffix}`,
      einheit: footing.moment,
      effect: tipping(footing, side),
    })),
  ].filter(({ effect }, index) => index === 0 || parts.some((load) => effect(load) !== 0));
  out.view.sohle = {
    spalten: columns,
    zeilen: parts.map((load) => ({
      einwirkung: `${load.action.name}${load.part && ` (${load.part})`}`,
      zahlen: columns.map(({ symbol, einheit, effect }) => ({
        wert: fromBase(symbol, effect(load), einheit),
        einheit,
      })),
    })),
  };
  out.view.mittig =
    !columns.some(({ symbol }) => symbol.startsWith('M')) &&
    !loads.some(({ sway }) => sway?.x || (sway?.y && !footing.strip));
  out.view.geschoben = columns.some(({ symbol }) => symbol.startsWith('H'));
}
