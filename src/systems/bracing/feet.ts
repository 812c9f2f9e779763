import type { Action } from '../../codes/en1990/actions.js';
import type { Effect } from '../../effects/acting.js';
import type { Calculation } from '../../loads/calculation.js';
import type { Context } from '../../loads/context.js';
import { type Component, evenLoad, merged, NO_LOAD, type Wrench } from '../../loads/load.js';
import { cutOf, type Divided, inPlane } from './division.js';
import type { Wall } from './walls.js';

/**
 * What each action does at a wall's foot, with the bimoment B. A plane wall has its forces in its own plane, which is
 * x to who takes them.
 */
export function footOf(wall: Wall, cases: readonly Divided[], context: Context): Effect<Component | 'B'>[] {
  const { input, direction } = wall;
  const load = (action: Action, values: Partial<Wrench>, B = 0) => ({
    action,
    part: '',
    values: { ...NO_LOAD, ...values, B },
  });
  const given = (input.lasten ?? []).map(({ einwirkung, F, M, M_x = M, M_y }) =>
    load(context.action(einwirkung), { F: F.value, M_x: M_x?.value ?? 0, M_y: M_y?.value ?? 0 }),
  );
  const divided = cases.flatMap((each) => {
    const [{ action }, { V, M }] = [each, cutOf(each, wall)];
    if (!action) return [];
    if (direction) return load(action, { H_x: inPlane(direction, V), M_x: inPlane(direction, M) });
    return load(action, { H_x: V.x, H_y: V.y, M_x: M.x, M_y: M.y }, M.warping);
  });
  return merged([...given, ...divided].filter(({ values }) => Object.values(values).some((value) => value !== 0)));
}

/** The vertical loads of a core stand at its centroid. */
export function passWallFoot(out: Calculation, wall: Wall, foot: readonly Effect<Component | 'B'>[]): void {
  const [{ name, l, t }, where] = [wall.input, { at: wall.core?.centroid ?? wall.at }];
  const loads = foot.map(({ values: { B: _, ...forces }, ...own }) => evenLoad(own, where, forces));
  const facts = l && t && { contact: { x: l.value, y: t.value } };
  for (const { action } of foot) out.actions.add(action);
  out.pass({ id: name, name, where, loads, facts, core: !wall.direction, optional: true });
}
