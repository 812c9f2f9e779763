import { mapAll, type Path, Refusal, Refusals, refusalsIn } from '../../../calc/errors.js';
import { expr, magnitude } from '../../../calc/expression.js';
import { maxBy, product } from '../../../calc/lists.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { GAMMA_Q } from '../../../codes/annex/actions.js';
import { EC0 } from '../../../codes/annex/editions.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { spreadLength } from '../../../codes/en1996/bearing.js';
import { beginNodeCombination, combineNodeLoads, writeNodeForce } from '../../../effects/node-forces.js';
import { merged, NO_LOAD, type NodeLoad, nodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import { receive, requirePeak, scaled } from '../../../loads/transfer.js';
import { WindOffer } from '../../../loads/wind.js';
import type { Calculation, Place } from '../../../record/protocol.js';
import type { Context } from '../../type.js';
import { edgePeaks } from './permanent.js';
import type { BearingInput, Input } from './schema.js';

export interface Bearing {
  readonly place: Place;
  readonly input: BearingInput;
  readonly a_1: Quantity;
  readonly l_efm: Quantity;
  /** In newtons. */
  readonly loads: readonly NodeLoad[];
  /** The same per metre, at mid-height. */
  readonly spread: readonly NodeLoad[];
}

/** The loads that do not depend on the thickness. */
export interface Loading {
  /** Per metre of the wall's own length. */
  readonly head: readonly NodeLoad[];
  /** The permanent part of `head` that stems from piers, bearings and edge peaks, and so is not present everywhere. */
  readonly local: readonly NodeLoad[];
  readonly passedLocally: LocalLoads;
  readonly bearings: readonly Bearing[];
  /** Prints and gives the design wind pressure. */
  readonly wind: ((sheet: Sheet) => Quantity) | undefined;
}

/** What a wall offers the wall below: the permanent part of its outlet that acts only in places. */
class LocalLoads {
  constructor(readonly loads: readonly NodeLoad[]) {}
}

function inheritedLocalLoads(context: Context, { lasten = [] }: Input): NodeLoad[] {
  return lasten.flatMap((load) => {
    const offer = load.aus === undefined ? undefined : context.source(load.aus).offer;
    return offer instanceof LocalLoads ? times(offer.loads, magnitude(scaled(1, load))) : [];
  });
}

function permanentPressure(loads: readonly NodeLoad[]): NodeLoad[] {
  return merged(loads.filter(({ action, values }) => isPermanent(action) && values.F > 0));
}

export function times(loads: readonly NodeLoad[], factor: number): NodeLoad[] {
  return loads.map((load) => ({ ...load, values: { ...NO_LOAD, F: factor * load.values.F } }));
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

/** Runs `read`, placing its refusals below `path`. */
function below<Result>(path: Path, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw new Refusals(
      refusalsIn(error).map((each) => new Refusal(each.message, each.remedy, [...path, ...each.path])),
    );
  }
}

function leastOf(loads: readonly NodeLoad[]): number {
  return maxBy(combineNodeLoads(loads, 'GZT'), ({ F }) => -F).F;
}

/**
 * The concentrated loads that lower the least of `others` most. Each acts only where it stands, and there with its
 * permanent part as well as its uplift; one that always presses does not count.
 */
export function worstUplift(bearings: readonly Bearing[], others: readonly NodeLoad[]): NodeLoad[] {
  const lifting = bearings.filter(({ spread }) => spread.some(({ values }) => values.F < 0) && leastOf(spread) < 0);
  if (lifting.length === 0) return [];
  const choices = product(lifting.map(({ spread }) => [[], spread])).map((chosen) => chosen.flat());
  return maxBy(choices, (chosen) => (others.length + chosen.length > 0 ? -leastOf([...others, ...chosen]) : 0));
}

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
  const read = below(path, () => readNodeLoads(out, context, input.lasten, 'point'));
  const loads = verticalOnly(out, read, path);
  const sheet = out.open('einzellast', place);
  reportNodeLoads(out, loads, 'point');
  sheet.facts.knotenlasten = out.view.knotenlasten;
  const l_efm = spreadLength(sheet, { l_1: input.laenge, a_1 }, wall.h, wall.laenge);
  sheet.publish(l_efm);
  const title = `${place.name}, verteilt auf ${l_efm}`;
  const spread = times(loads, 1 / l_efm.value).map((load) => ({ ...load, title }));
  return { place, input, a_1, l_efm, loads, spread };
}

function readWind(out: Calculation, context: Context, { wind }: Input): Loading['wind'] {
  if (!wind) return undefined;
  if (!('aus' in wind)) {
    const w_k = wind.value < 0 ? expr`abs(${wind})` : wind;
    return (sheet) =>
      sheet.under('wind', EC0('Gl. (6.10)')).let('w_Ed', 'kN/m²', expr`${quantity('gamma_Q', GAMMA_Q)} * ${w_k}`);
  }
  const { vertical, origin, outlet } = receive(out, context, wind, 'kN/m²', ['wind']);
  if (vertical.length === 0 || vertical.some(({ action }) => action.kind !== 'wind'))
    throw new Refusal(`Pos. ${wind.aus} liefert hier keinen Winddruck.`, 'Eine Position vom Typ wind nennen.', [
      'wind',
    ]);
  const { offer } = context.source(wind.aus);
  const corners = offer instanceof WindOffer && outlet ? offer.corners?.get(outlet.id) : undefined;
  const loads =
    corners?.map(({ action, max }) => nodeLoad(action, { F: max })) ??
    vertical.map(({ action, value, lifting }) => ({
      ...nodeLoad(action, { F: value.value }),
      part: lifting ? 'min' : '',
    }));
  const worst = maxBy(combineNodeLoads(loads, 'GZT'), ({ F }) => Math.abs(F));
  return (sheet) => {
    Object.assign(sheet.facts, { herkunft: origin, ecke: Boolean(corners) });
    beginNodeCombination(sheet, worst, 'windlast');
    return writeNodeForce(sheet, worst, 'w', 'kN/m²', ({ F }) => Math.sign(worst.F) * F);
  };
}

export function readLoading(out: Calculation, context: Context, input: Input): Loading {
  const { laenge, einflussbreite } = input;
  let head = verticalOnly(out, readNodeLoads(out, context, input.lasten ?? [], 'line'), ['lasten']);
  let local = [...inheritedLocalLoads(context, input), ...edgePeaks(context, input)];
  let gathered: NodeLoad[] = [];
  if (laenge && einflussbreite && head.length > 0) {
    mapAll(input.lasten ?? [], (load, index) =>
      requirePeak(out, context, load, ['lasten', index], einflussbreite.value),
    );
    const sheet = out.open('einzug').under('einzug');
    reportNodeLoads(out, head, 'line');
    sheet.facts.knotenlasten = out.view.knotenlasten;
    const k = sheet.let('k_E', '', expr`${einflussbreite} / ${laenge}`);
    gathered = times(head, k.value - 1);
    head = times(head, k.value).map((load) => ({ ...load, title: `${load.title ?? 'Linienlast'} × ${k}` }));
  }
  const bearings = mapAll(input.auflager ?? [], (each, index) => readBearing(out, context, input, each, index));
  const passedLocally = new LocalLoads(
    permanentPressure([...local, ...gathered, ...bearings.flatMap(({ spread }) => spread)]),
  );
  if (laenge && einflussbreite) local = times(local, einflussbreite.value / laenge.value);
  return { head, local: permanentPressure(local), passedLocally, bearings, wind: readWind(out, context, input) };
}

/** Prints the largest (`sense` 1) or smallest design value of the vertical loads. */
export function extremeLoad(sheet: Sheet, loads: readonly NodeLoad[], sense: 1 | -1, letter = 'n', unit = 'kN/m') {
  const set = maxBy(combineNodeLoads(loads, 'GZT'), ({ F }) => sense * F);
  beginNodeCombination(sheet, set);
  return writeNodeForce(sheet, set, letter, unit, ({ F }) => F);
}
