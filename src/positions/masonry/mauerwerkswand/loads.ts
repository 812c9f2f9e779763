import { mapAll, type Path, Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { quantity } from '../../../calc/quantity.js';
import { atMost } from '../../../calc/sheet.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { spreadLength } from '../../../codes/en1996/bearing.js';
import type { Bearing, Loading } from '../../../design/masonry/loading.js';
import { times } from '../../../design/masonry/loading.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { merged } from '../../../loads/load.js';
import { localLoadsOf } from '../../../loads/local.js';
import { type NodeLoad, nodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import { receive, requirePeak } from '../../../loads/transfer.js';
import type { Input } from './schema.js';

function permanentPressure(loads: readonly NodeLoad[]): NodeLoad[] {
  return merged(loads.filter(({ action, values }) => isPermanent(action) && values.F > 0));
}

function verticalOnly(out: Calculation, loads: readonly NodeLoad[], path: Path): NodeLoad[] {
  for (const { values, origin } of loads) {
    if (values.M_x !== 0 || values.M_y !== 0) {
      throw new Refusal(
        `Pos. ${origin?.pos} gibt ein Einspannmoment ab, das im vereinfachten Verfahren nicht erfasst ist.`,
        'Jene Position gelenkig lagern oder die Wand nach DIN EN 1996-1-1 gesondert nachweisen.',
        path,
      );
    }
    if (values.H_x !== 0 || values.H_y !== 0) {
      out.warn(
        `Horizontalkräfte aus Pos. ${origin?.pos} übernimmt die Wand nicht; sie sind über Decke oder Ringbalken abzuleiten.`,
        path,
      );
    }
  }
  return times(loads, 1).filter(({ values }) => values.F !== 0);
}

type BearingInput = NonNullable<Input['auflager']>[number];

function readBearing(out: Calculation, context: Context, wall: Input, input: BearingInput, index: number): Bearing {
  const path = ['auflager', index];
  const place = { id: `auflager${index + 1}`, name: input.titel ?? `Auflager ${index + 1}` };
  const a_1 = input.randabstand ?? quantity('a_1', 0, 'm');
  if (wall.laenge && !atMost(2 * a_1.value + input.laenge.value, wall.laenge.value)) {
    throw new Refusal(
      'Die Lastfläche passt mit diesem Abstand zum näheren Wandende nicht auf die Wand.',
      '„randabstand“ und die Längen prüfen.',
      path,
    );
  }
  const read = readNodeLoads(out, context, input.lasten, 'point', { list: [...path, 'lasten'] });
  const loads = verticalOnly(out, read, path);
  const sheet = out.open('einzellast', place);
  reportNodeLoads(out, loads, 'point');
  sheet.facts.knotenlasten = out.view.knotenlasten;
  const l_efm = spreadLength(sheet, { l_1: input.laenge, a_1 }, wall.h, wall.laenge);
  sheet.publish(l_efm);
  const title = `${place.name}, verteilt auf ${l_efm}`;
  const spread = times(loads, 1 / l_efm.value).map((load) => ({ ...load, title }));
  return { place, pad: input, a_1, l_efm, loads, spread };
}

function readWind(out: Calculation, context: Context, { wind }: Input): Loading['wind'] {
  if (!wind || !('aus' in wind)) return wind;
  const { vertical, origin, outlet } = receive(out, context, wind, 'kN/m²', 'vertical', ['wind']);
  if (vertical.length === 0 || vertical.some(({ action }) => action.kind !== 'wind'))
    throw new Refusal(`Pos. ${wind.aus} liefert hier keinen Winddruck.`, 'Eine Position vom Typ wind nennen.', [
      'wind',
    ]);
  const corners = origin.facts.wind?.corners.get(outlet.id);
  const loads =
    corners?.map(({ action, w }) => nodeLoad(action, { F: w })) ??
    vertical.map(({ action, value, lifting }) => ({
      ...nodeLoad(action, { F: value.value }),
      part: lifting ? 'min' : '',
    }));
  return { loads, facts: { herkunft: origin, ecke: Boolean(corners) } };
}

/** `passedLocally` is the permanent load at the foot that is not present everywhere. */
export function readLoading(out: Calculation, context: Context, input: Input): Loading & { passedLocally: NodeLoad[] } {
  const { laenge, einflussbreite, lasten = [] } = input;
  let head = verticalOnly(out, readNodeLoads(out, context, lasten, 'line'), ['lasten']);
  let local = lasten.flatMap((entry) => localLoadsOf(context, entry));
  let gathered: NodeLoad[] = [];
  if (laenge && einflussbreite && head.length > 0) {
    mapAll(lasten, (load, index) => requirePeak(out, context, load, ['lasten', index], einflussbreite.value));
    const sheet = out.open('einzug').under('einzug');
    reportNodeLoads(out, head, 'line');
    sheet.facts.knotenlasten = out.view.knotenlasten;
    const k = sheet.let('k_E', '', expr`${einflussbreite} / ${laenge}`);
    gathered = times(head, k.value - 1);
    head = times(head, k.value).map((load) => ({ ...load, title: `${load.title ?? 'Linienlast'} × ${k}` }));
  }
  const bearings = mapAll(input.auflager ?? [], (each, index) => readBearing(out, context, input, each, index));
  const passedLocally = permanentPressure([...local, ...gathered, ...bearings.flatMap(({ spread }) => spread)]);
  if (laenge && einflussbreite) local = times(local, einflussbreite.value / laenge.value);
  return { head, local: permanentPressure(local), passedLocally, bearings, wind: readWind(out, context, input) };
}
