import { at } from '../../../calc/lists.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { Context } from '../../../loads/context.js';
import { unitPlace } from '../../../loads/load.js';
import { loadsAt, nodeLoad } from '../../../loads/node.js';
import type { Handover } from '../../../loads/outlets.js';
import { cutsOf, type Divided, inPlane } from './division.js';
import type { Wall } from './walls.js';

/** What one action does at a wall's foot. A plane wall has `H` and `M`, any other the parts along x and y. */
export type Effect = Readonly<Record<'N' | 'H' | 'M' | 'H_x' | 'H_y' | 'M_x' | 'M_y' | 'B', number>>;
export type Foot = ReadonlyMap<Action, Effect>;

export const NO_EFFECT: Effect = { N: 0, H: 0, M: 0, H_x: 0, H_y: 0, M_x: 0, M_y: 0, B: 0 };

export function footOf(wall: Wall, cases: readonly Divided[], context: Context): Foot {
  const foot = new Map<Action, Effect>();
  const add = (action: Action, parts: Partial<Effect>): void => {
    const effect = { ...(foot.get(action) ?? NO_EFFECT) };
    for (const [key, value] of Object.entries(parts)) effect[key as keyof Effect] += value;
    if (foot.has(action) || Object.values(effect).some((value) => value !== 0)) foot.set(action, effect);
  };
  for (const { einwirkung, F, M, M_x, M_y } of wall.input.lasten ?? [])
    add(context.action(einwirkung), { N: -F.value, M: M?.value ?? 0, M_x: M_x?.value ?? 0, M_y: M_y?.value ?? 0 });
  for (const loadCase of cases) {
    const [{ V, M }, { direction }] = [at(cutsOf(loadCase, wall), 0), wall];
    if (!loadCase.action) continue;
    add(
      loadCase.action,
      direction
        ? { H: inPlane(direction, V), M: inPlane(direction, M) }
        : { H_x: V.x, H_y: V.y, M_x: M.x, M_y: M.y, B: M.warping },
    );
  }
  return foot;
}

/** A plane wall passes its forces on in its own plane, which is x to who takes them. */
export function footHandover({ input: { name }, direction }: Wall, foot: Foot): Handover {
  const loads = [...foot].map(([action, { N, H, M, H_x, H_y, M_x, M_y }]) =>
    nodeLoad(action, direction ? { F: 0 - N, H_x: H, M_x: M } : { F: 0 - N, H_x, H_y, M_x, M_y }),
  );
  return { id: name, name, ...loadsAt(unitPlace('kN'), loads), core: !direction, optional: true };
}
