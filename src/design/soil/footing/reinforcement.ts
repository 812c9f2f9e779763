import { Refusal } from '../../../calc/errors.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { areaOf, type BarSet, spaced } from '../../../codes/en1992/bars.js';
import { isCompact } from '../../../codes/en1992/footing-punching.js';
import type { Face } from '../../../codes/en1992/profile.js';
import type { NodeForces } from '../../../effects/node.js';
import { failures } from '../../../effects/search.js';
import type { Open } from '../../../record/protocol.js';
import { type Cantilever, type Loading, loadingsOf, placeOf, worst, writeEdge, writeMoment } from './cantilever.js';
import { type Layer, type LayerTask, layerOf, type Materials, proveLayer } from './layer.js';
import type { Footing } from './model.js';
import { largestPunch, loadedArea, overhangs, type Perimeter, provePunching } from './punching.js';

export interface Sets {
  readonly design: readonly NodeForces[];
  readonly lasting: readonly NodeForces[];
}

export interface Reinforcement {
  readonly layers: readonly Layer[];
  /** The bottom layers in x and y, where punching is checked. */
  readonly mesh: readonly [Layer, Layer] | undefined;
  /** Writes the force behind the least moment. */
  punch(sheet: Sheet): Quantity;
}

const area = (bars: BarSet): number => areaOf([bars], 1);
const ASSORTMENT = [10, 12, 14, 16, 20, 25, 28]
  .flatMap((diameter) => [25, 20, 15, 12.5, 10].map((spacing) => spaced(diameter, spacing)))
  .sort((a, b) => area(a) - area(b));
/** Up to this ratio of its overhangs a pad under a column carries in both directions alike. */
const TWO_WAY = 1.25;
/** In metres: within a smaller overhang no cone forms. */
const LEAST_OVERHANG = 0.05;

function givenBars({ footing, place, face, axis }: Cantilever): BarSet | undefined {
  const all = footing.input.bewehrung;
  const bars = all instanceof Map ? all.get(place.id) : face === 'bottom' ? all : undefined;
  if (!bars) return undefined;
  const set = at(bars, 0);
  if (bars.length > 1 || set.mat || set.bundle > 1 || (set.count && footing.strip)) {
    const remedy = footing.strip ? 'Zum Beispiel: Ø12/15' : 'Zum Beispiel: Ø12/15 oder 14Ø16';
    throw new Refusal('Ein Fundament wird je Lage mit Einzelstäben eines Durchmessers bewehrt.', remedy, ['bewehrung']);
  }
  return set.count ? { ...set, count: undefined, spacing: at(footing.sides, 1 - axis).b.value / set.count } : set;
}

/** The lightest bars that pass; where none do, the lightest that fail only for want of concrete. */
function chooseBars(task: LayerTask, atLeast: number): Layer {
  const given = givenBars(task);
  if (given) return layerOf(scratch(), task, given);
  const { h, input } = task.footing;
  const bending = writeMoment(scratch(), task, task.bending).value / (h.value * 460e6);
  const cracking = input.mindestbewehrung === false ? 0 : (task.materials.concrete.f_ctm.value * h.value) / 2.7e9;
  const offered = ASSORTMENT.filter((bars) => area(bars) >= Math.max(atLeast, bending, cracking));
  let fallback: Layer | undefined;
  for (const bars of offered) {
    const layer = layerOf(scratch(), task, bars);
    const failed = failures((open) => proveLayer(open, layer));
    if (failed.length === 0) return layer;
    if (failed.every(({ id }) => ['querkraft', 'druckzone', 'verankerung'].includes(id))) fallback ??= layer;
    // Where the depth is free, it is the remedy for shear.
    if (fallback && !input.h && failed.some(({ id }) => id === 'querkraft')) break;
  }
  return fallback ?? layerOf(scratch(), task, at(ASSORTMENT, -1));
}

function taskOf(item: Cantilever, sets: Sets, rest: Pick<LayerTask, 'materials' | 'outer' | 'punching' | 'twoWay'>) {
  const loadings = loadingsOf(item, sets.design);
  const moment = (sheet: Sheet, loading: Loading) => writeMoment(sheet, item, loading);
  if (loadings.length === 0) return undefined;
  const { c } = at(item.footing.sides, item.axis);
  const anchoring = maxBy(loadings, (loading) => {
    const { net, a } = writeEdge(scratch(), item, loading);
    return net.value * (a.value + 0.15 * c.value);
  });
  const services = loadingsOf(item, sets.lasting);
  const lasting = services.length > 0 ? worst(services, moment) : undefined;
  const cracks = lasting && moment(scratch(), lasting).value > 0;
  const bending = worst(loadings, moment);
  return { ...item, ...rest, loadings, bending, anchoring, lasting: cracks ? lasting : undefined };
}

/** The bars of the longer overhang lie outside. `atLeast` is bottom steel in m²/m. */
function chooseLayers(footing: Footing, materials: Materials, sets: Sets, atLeast: number): Reinforcement {
  const spans = overhangs(footing);
  const punches = !footing.strip && Math.min(...spans) >= LEAST_OVERHANG - 1e-9;
  // The bars are not known yet: a depth that is too small errs on the safe side here, one too large in the least moment.
  const cover = (footing.input.c_nom ?? materials.c_nom).value;
  const peaked = !footing.strip && !isCompact(loadedArea(footing), footing.h.value - cover - 0.05);
  if (peaked && footing.round)
    throw new Refusal(
      'Die Rundstütze ist für diese Fundamenthöhe zu dick (u_0 > 12 d).',
      'Das Fundament höher ausführen.',
      ['h'],
    );
  const wallDepth = peaked ? fromBase('d', footing.h.value - cover, 'cm') : undefined;
  const punch = (sheet: Sheet): Quantity => largestPunch(sheet, footing, sets.design, wallDepth);
  const punching = punches ? punch(scratch()) : undefined;
  const twoWay = punches && !peaked && Math.max(...spans) <= TWO_WAY * Math.min(...spans) + 1e-9;
  const order = footing.strip ? [0] : at(spans, 1) > at(spans, 0) + 1e-9 ? [1, 0] : [0, 1];
  const layers: Layer[] = [];
  for (const face of ['bottom', 'top'] as Face[]) {
    let outer: Layer | undefined;
    const bottom = face === 'bottom';
    for (const axis of order) {
      if (!bottom && at(spans, axis) < LEAST_OVERHANG) continue;
      const item = { footing, axis, face, peaked, place: placeOf(footing, axis, face) };
      const task = taskOf(item, sets, {
        materials,
        outer,
        punching: bottom ? punching : undefined,
        twoWay: bottom && twoWay,
      });
      if (!task) continue;
      outer = chooseBars(task, bottom ? atLeast : 0);
      layers.push(outer);
    }
  }
  const [x, y] = [0, 1].map((axis) => layers.find(({ task }) => task.axis === axis));
  return { layers, punch, mesh: punches && x && y ? [x, y] : undefined };
}

export function proveReinforcement(
  open: Open,
  { layers, mesh, punch }: Reinforcement,
  sets: Sets,
): Perimeter | undefined {
  if (mesh) punch(open('stanzlast'));
  for (const layer of layers) proveLayer(open, layer);
  return mesh && provePunching(open('durchstanzen'), mesh, sets.design);
}

/** Bottom layers that differ by little are made alike, so that they cannot be mixed up on site. */
function evenLayers(footing: Footing, materials: Materials, sets: Sets): Reinforcement {
  const own = chooseLayers(footing, materials, sets, 0);
  const [light = 0, heavy = 0] = (own.mesh ?? []).map(({ bars }) => area(bars)).sort((a, b) => a - b);
  return light < heavy && heavy < 1.2 * light ? chooseLayers(footing, materials, sets, heavy) : own;
}

/** Where the depth is given, more steel is tried against punching. */
export function chooseReinforcement(footing: Footing, materials: Materials, sets: Sets): Reinforcement {
  const first = evenLayers(footing, materials, sets);
  const punched = ({ mesh }: Reinforcement): boolean =>
    mesh !== undefined && failures((open) => provePunching(open(''), mesh, sets.design)).length > 0;
  if (!footing.input.h || !punched(first)) return first;
  const lightest = Math.min(...(first.mesh ?? []).map(({ bars }) => area(bars)));
  for (let floor = 1.15 * lightest; floor < area(at(ASSORTMENT, -1)); floor *= 1.15) {
    const heavier = chooseLayers(footing, materials, sets, floor);
    if (!punched(heavier)) return heavier;
  }
  return first;
}
