import { expr, total } from '../../../calc/expression.js';
import { fromBase } from '../../../calc/quantity.js';
import type { Calculation } from '../../../loads/calculation.js';
import { NO_LOAD } from '../../../loads/load.js';
import { loadsAt } from '../../../loads/node.js';
import type { Passed } from '../../../loads/outlets.js';
import { cornerForce, ENDS, equivalentLoad, OPPOSITE } from '../../../mechanics/plate/results.js';
import { resultant, SIDES } from '../../../mechanics/plate/solve.js';
import { addedShear, type Floor, type Solved } from './analysis.js';
import type { Loading } from './loads.js';
import { edgeLength, edgePlace, placeIn, SIDE_NAMES } from './panels.js';

function times(factor: number, { action, max, min }: Passed): Passed {
  return { action, max: Math.max(factor * max, factor * min), min: Math.min(factor * max, factor * min) };
}

/** The mean reaction of each edge, corner forces included, so that the edges together carry exactly the load. */
function edgeRows(
  out: Calculation,
  floor: Floor,
  solved: Solved,
  { loads, characteristic, q_Ed, g_k }: Loading,
): object[] {
  const { panel, fixed, pinned = fixed } = solved;
  const edges = SIDES.filter((side) => panel.edges[side] !== 'free').map((side) => {
    const l = edgeLength(panel, side);
    const mean = resultant(fixed.reactions[side]) / l.value;
    return { side, l, mean, r: fromBase(`r_Ed:${SIDE_NAMES[side]}`, mean * q_Ed.value, 'kN/m') };
  });
  const sheet = out.open('gleichgewicht', panel).under('gleichgewicht');
  sheet.let('Sigma R', 'kN', total(edges.map(({ r, l }) => expr`${r} * ${l}`)));
  sheet.let('Sigma F', 'kN', expr`${q_Ed} * ${panel.l.x} * ${panel.l.y}`);
  return edges.map(({ side, l, mean, r }) => {
    const place = edgePlace(panel, side);
    const vertical = characteristic.map((passed) => times(mean, passed));
    if (mean * g_k.value < addedShear(floor, solved, OPPOSITE[side]) * q_Ed.value)
      out.warn(`${place.name} kann abheben und ist zu verankern.`, panel.path);
    const restrained = equivalentLoad(fixed, side);
    const bending = Math.max(restrained, (restrained + equivalentLoad(pinned, side)) / 2);
    const factor = Math.max(1, (bending + addedShear(floor, solved, side)) / mean);
    const along = loads.map((load) => ({ ...load, values: { ...NO_LOAD, F: mean * load.values.F } }));
    out.pass({
      ...place,
      ...loadsAt(
        {
          along: [
            [0, 0],
            [l.value, 0],
          ],
        },
        along,
      ),
      facts: { peak: mean > 0 ? factor : undefined },
    });
    return {
      ort: place.name,
      l,
      je: vertical.map(({ action, max, min }) =>
        out.publish(fromBase('R_k', Math.abs(min) > Math.abs(max) ? min : max, 'kN/m'), place.id, action.name),
      ),
      r: out.publish(r.named('R_Ed'), place.id),
      k: mean > 0 ? out.publish(fromBase('k_M', factor), place.id) : undefined,
    };
  });
}

/** Where two pinned edges meet, the corner pulls upwards. */
function cornerRows(out: Calculation, { panel, fixed, pinned = fixed }: Solved, loading: Loading): object[] {
  const pairs = ENDS.x.flatMap((x) => ENDS.y.map((y) => [x, y] as const));
  return pairs.flatMap(([x, y]) => {
    if (panel.edges[x] !== 'pinned' || panel.edges[y] !== 'pinned') return [];
    const force = (cornerForce(fixed, x, y) + cornerForce(pinned, x, y)) / 2;
    const [across, along] = [SIDE_NAMES[x], SIDE_NAMES[y]];
    const place = placeIn(panel, `${across}_${along}`, `Ecke ${across} ${along}`);
    return {
      ort: place.name,
      je: loading.characteristic.map(({ max, min }) => fromBase('R_k', force * (max > 0 ? max : min), 'kN')),
      R: out.publish(fromBase('R_e', force * loading.q_Ed.value, 'kN'), place.id),
    };
  });
}

export function reportReactions(out: Calculation, floor: Floor, loading: Loading): void {
  const corners = floor.panels.flatMap((solved) => cornerRows(out, solved, loading));
  out.view.lastnamen = loading.characteristic.map(({ action }) => action.name);
  out.view.randkraefte = floor.panels.flatMap((solved) => edgeRows(out, floor, solved, loading));
  out.view.eckkraefte = corners;
  if (corners.length > 0)
    out.warn('Die Ecken zwischen gelenkigen Rändern sind durch Auflast oder Verankerung gegen Abheben zu sichern.');
  if (floor.supports.some(({ sides }) => sides.length === 1))
    out.warn(
      'Die Einspannmomente werden nicht weitergeleitet; das einspannende Bauteil ist dafür gesondert nachzuweisen.',
    );
}
