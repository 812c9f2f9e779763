import { mapAll, type Path, Refusal } from '../../../calc/errors.js';
import { expr, magnitude } from '../../../calc/expression.js';
import { maxBy, product } from '../../../calc/lists.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { GAMMA_Q } from '../../../codes/annex/actions.js';
import { EC0 } from '../../../codes/annex/editions.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import { spreadLength } from '../../../codes/en1996/bearing.js';
import { nodeEffects } from '../../../effects/node.js';
import { beginCombination, symbolIn, writeSum } from '../../../effects/sums.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { merged, NO_LOAD, resultant } from '../../../loads/load.js';
import { type NodeLoad, nodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import { findOutlet, receive, requirePeak, scaled } from '../../../loads/transfer.js';
import type { Place } from '../../../record/place.js';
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
  readonly passedLocally: readonly NodeLoad[];
  readonly bearings: readonly Bearing[];
  /** Prints and gives the design wind pressure. */
  readonly wind: ((sheet: Sheet) => Quantity) | undefined;
}

/** The part of a wall's permanent load that acts only in places. */
export const LOCAL = 'örtlich';

function inheritedLocalLoads(context: Context, { lasten = [] }: Input): NodeLoad[] {
  return lasten.flatMap((entry) =>
    (findOutlet(context, entry)?.of.loads ?? [])
      .filter(({ part }) => part === LOCAL)
      .map((load) => nodeLoad(load.action, { F: magnitude(scaled(resultant(load, 'F'), entry)) })),
  );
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

function leastOf(loads: readonly NodeLoad[]): number {
  return nodeEffects(loads).extreme('F', 'GZT', -1).F;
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
  const read = readNodeLoads(out, context, input.lasten, 'point', { list: [...path, 'lasten'] });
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
  const worst = maxBy(nodeEffects(loads).candidates('GZT'), ({ F }) => Math.abs(F));
  return (sheet) => {
    Object.assign(sheet.facts, { herkunft: origin, ecke: Boolean(corners) });
    beginCombination(sheet, worst, 'windlast');
    return writeSum(sheet, worst, 'w_Ed', 'kN/m²', ({ values }) => Math.sign(worst.F) * values.F);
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
  const passedLocally = permanentPressure([...local, ...gathered, ...bearings.flatMap(({ spread }) => spread)]);
  if (laenge && einflussbreite) local = times(local, einflussbreite.value / laenge.value);
  return { head, local: permanentPressure(local), passedLocally, bearings, wind: readWind(out, context, input) };
}

/** Prints the largest (`sense` 1) or smallest design value of the vertical loads. */
export function extremeLoad(sheet: Sheet, loads: readonly NodeLoad[], sense: 1 | -1, letter = 'n', unit = 'kN/m') {
  const set = maxBy(nodeEffects(loads).candidates('GZT'), ({ F }) => sense * F);
  beginCombination(sheet, set);
  return writeSum(sheet, set, symbolIn(set.situation, letter), unit, 'F');
}
