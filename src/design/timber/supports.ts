import { expr } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import type { Quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { strengths } from '../../codes/en1995/materials.js';
import {
  checkBearing,
  checkSeat,
  checkSection,
  checkShear,
  notchFactor,
  type Rectangle,
  spreadOf,
} from '../../codes/en1995/stresses.js';
import { stationsAt } from '../../effects/line.js';
import { type Bearing, spanBeside } from '../../effects/regions.js';
import { peakOf } from '../../mechanics/beam/envelope.js';
import type { Member } from './member.js';
import type { Model, State, Weights } from './model.js';
import { BOTH, directions, type Prover, prepared, prover, ratiosOf } from './provers.js';
import { beginParts, partsOf, writeParts } from './shares.js';

function seatOf(sheet: Sheet, { birdsmouth, bearings }: Member, support: Bearing): Quantity {
  const length = bearings.get(support.id) as Quantity;
  if (!birdsmouth) return length;
  return sheet
    .under('aufstand')
    .let('l_A', 'cm', expr`min(${birdsmouth.depth} / sin(${birdsmouth.pitch}), ${length.named('b_P')})`);
}

/** The net section at a birdsmouth; at the end of the rafter it is a notch. */
export function birdsmouthProvers(member: Member, model: Model, support: Bearing, depth: Quantity): Prover[] {
  const { timber } = member;
  const stations = stationsAt(model.z, support);
  const net = (sheet: Sheet, { b, h }: Rectangle): Rectangle => ({
    b,
    h: sheet.under('rest').let('h_ef', 'cm', expr`${h} - ${depth}`),
  });
  const states = (weights: Weights[]): State[] => stations.flatMap((station) => model.states(weights, BOTH, station));
  const bending = states(directions(member, model, model.section.h.value - depth.value, 1, 1));
  return [
    prover(
      'kerve',
      support,
      stations.length > 1 ? prepared(model, bending, ['N', 'M_y']) : [],
      (sheet, item, section) => checkSection(sheet, 'kerve', ratiosOf(sheet, member, item, net(sheet, section))),
    ),
    prover('kervenschub', support, prepared(model, states([{ V_z: 1 }]), ['V_z']), (sheet, item, section) => {
      const rest = net(sheet, section);
      const { V_z } = item.write(sheet);
      const f_v = strengths(sheet, timber, item.actions)('v');
      const k_v =
        stations.length > 1
          ? undefined
          : notchFactor(sheet, timber, section.h, rest.h, expr`${seatOf(sheet, member, support)} / 2`);
      checkShear(sheet, 'kervenschub', timber, f_v, rest, { z: V_z, y: undefined }, k_v);
    }),
  ];
}

/** 6.1.5 (4): k_c,90 needs 2 h of clear length to the next support or point load. */
function supportFactor({ system, timber, bearings }: Member, model: Model, support: Bearing, h: number): number {
  const length = (bearings.get(support.id) as Quantity).value;
  const neighbours = [
    ...system.supports
      .filter((other) => other !== support)
      .map(({ x, id }) => Math.abs(x - support.x) - (bearings.get(id) as Quantity).value / 2),
    ...model.loads.flatMap(({ load }) =>
      load.parts.flatMap((part) => (part.load.kind === 'force' ? [Math.abs(part.load.x - support.x)] : [])),
    ),
  ];
  return Math.min(...neighbours) - length / 2 < 2 * h || (timber.glued && length > 0.4) ? 1 : timber.product.support;
}

export function bearingProver(member: Member, model: Model, support: Bearing, index: number): Prover {
  const { timber, birdsmouth, system } = member;
  const effects = birdsmouth ? at(model.vertical, index) : model.z.reactions(index);
  const peaks = model.lots.map((lot) => peakOf(effects, lot, 1)).filter(({ value }) => value > 1e-3);
  const cases = peaks.map((peak) => ({ bounds: peak.bounds, parts: partsOf(model.z, peak) }));
  return prover('auflager', support, cases, (sheet, { bounds, parts }, { b, h }) => {
    beginParts(sheet, parts, bounds);
    const F = writeParts(sheet, 'F_d', 'kN', parts, effects) as Quantity;
    const f = strengths(
      sheet,
      timber,
      parts.map(({ action }) => action),
    );
    const [f_c90, f_c] = [f('c90'), birdsmouth && f('c')];
    const length = seatOf(sheet, member, support);
    if (birdsmouth && f_c) {
      checkSeat(sheet, F, f_c, f_c90, b, length, birdsmouth.pitch);
      checkBearing(sheet, 'pfettenpressung', F, f_c90, { width: length, length: b, spread: spreadOf(b, 2), k_c90: 1 });
      return;
    }
    const room = (['left', 'right'] as const).filter(
      (side) => (spanBeside(system, support, side)?.l.value ?? 0) >= length.value + 0.06,
    );
    const k_c90 = supportFactor(member, model, support, h.value);
    checkBearing(sheet, 'auflagerpressung', F, f_c90, {
      width: b,
      length,
      spread: spreadOf(length, room.length),
      k_c90,
    });
  });
}
