import { magnitude, total } from '../../../calc/expression.js';
import { at, sum } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import {
  countMembers,
  countsTowardsTilt,
  diaphragmForce,
  diaphragmTilt,
  tilt,
  tiltForce,
} from '../../../codes/en1992/imperfections.js';
import type { Protocol } from '../../../record/protocol.js';

export interface Storey {
  readonly name: string;
  /** What this floor puts into each member. */
  readonly lasten: readonly Quantity[];
}

/** The axial force of each member below a floor: that floor's load and all above it. */
export function forcesBelow(storeys: readonly Storey[], level: number): number[] {
  return at(storeys, 0).lasten.map((_, member) =>
    sum(storeys.slice(level).map(({ lasten }) => at(lasten, member).value)),
  );
}

/** The force in a floor between each member and the next one towards the bracing; it holds all members up to there. */
export function diaphragmForces(out: Protocol, storeys: readonly Storey[], level: number): Quantity[] {
  const [{ name }, roof] = [at(storeys, level), level === storeys.length - 1];
  const [below, above] = [forcesBelow(storeys, level), forcesBelow(storeys, level + 1)];
  const sheet = out.open('scheibe', { id: name, name }).under('scheibe', EC2('5.2 (8)'));
  sheet.facts.dach = roof;
  return below.map((_, member) => {
    const index = member + 1;
    const held = (symbol: string, forces: readonly number[]) => fromBase(symbol, sum(forces.slice(0, index)), 'kN');
    const m = quantity(`m:${index}`, Math.max(1, countsTowardsTilt(below).slice(0, index).filter(Boolean).length));
    const theta = diaphragmTilt(sheet, `theta_fd:${index}`, m, roof);
    const [N_b, N_a] = [held('Sigma N_b', below), roof ? undefined : held('Sigma N_a', above)];
    return out.publish(diaphragmForce(sheet, `H_fd:${index}`, theta, N_b, N_a).named('H_fd'), name, String(index));
  });
}

/** The tilt of a building of height `H`, and the force that it puts on the bracing at each floor. */
export function tiltOfMembers(out: Protocol, H: Quantity, storeys: readonly Storey[]) {
  const sheet = out.open('schiefstellung');
  const m = countMembers(sheet, forcesBelow(storeys, 0));
  const theta = tilt(sheet, H, m);
  sheet.under('ersatzkraefte', EC2('5.2 (8)')).publish(theta, m);
  const forces = storeys.map(({ name, lasten }) => {
    const load = total(lasten.map((value, member) => value.named(`F:${member + 1}`)));
    const F_V = sheet.let(`F_V:${name}`, 'kN', lasten.length > 6 ? fromBase('Sigma F', magnitude(load), 'kN') : load);
    return out.publish(tiltForce(sheet, name, theta, F_V).named('Delta H'), name);
  });
  return { theta, forces };
}

/** The same forces from the loads of whole storeys. `known` is the angle, or else the number of members. */
export function tiltOfStoreys(
  sheet: Sheet,
  H: Quantity,
  known: Quantity | number,
  storeys: { name: string; F_V: Quantity }[],
) {
  const theta =
    typeof known === 'number'
      ? tilt(sheet, H, quantity('m', known))
      : sheet.under('schiefstellung', EC2('5.2 (5)')).state(known);
  sheet.under('ersatzkraefte', EC2('5.2 (8)')).publish(theta);
  return storeys.map(({ name, F_V }) => tiltForce(sheet, name, theta, F_V));
}
