import { product } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { NodeLoad } from '../../../loads/node.js';
import type { Brief } from './model.js';

const AXES = ['x', 'y'] as const;

/**
 * The loads once for each sense in which sway members can lean, with the moment of their additional eccentricity.
 * Where nothing else tips the footing about an axis, one sense is as bad as the other.
 */
export function leaning({ sides }: Brief, loads: readonly NodeLoad[]): NodeLoad[][] {
  const senses = AXES.map((axis, index) => {
    if (!sides[index] || !loads.some(({ sway }) => sway?.[axis])) return [0];
    const tipped = sides[index].offset?.value || loads.some(({ values }) => values[`M_${axis}`] || values[`H_${axis}`]);
    return tipped ? [1, -1] : [1];
  });
  return product(senses).map(([x = 0, y = 0]) =>
    loads.map((load) => {
      const { sway, values } = load;
      if (!sway) return load;
      const [M_x, M_y] = [values.M_x + x * sway.x * values.F, values.M_y + y * sway.y * values.F];
      return { ...load, values: { ...values, M_x, M_y } };
    }),
  );
}

export function listSway(out: Calculation, { sides }: Brief, loads: readonly NodeLoad[]): void {
  const strip = sides.length === 1;
  const [force, moment] = strip ? ['kN/m', 'kNm/m'] : ['kN', 'kNm'];
  const zeilen = AXES.slice(0, sides.length).flatMap((axis) =>
    loads.flatMap(({ sway, values: { F }, action, part, origin }) =>
      sway?.[axis] && F !== 0
        ? {
            herkunft: origin,
            richtung: strip ? 'quer' : axis,
            einwirkung: `${action.name}${part && ` (${part})`}`,
            F: fromBase('F', F, force),
            e: fromBase('Delta e', sway[axis], 'cm'),
            M: fromBase('Delta M', F * sway[axis], moment),
          }
        : [],
    ),
  );
  if (zeilen.length > 0) out.view.zusatzmomente = { zeilen, kraft: force, moment };
  for (const { sway, origin } of strip ? loads : [])
    if (sway?.y)
      out.warn(`Das Zusatzmoment von Pos. ${origin?.pos} in Längsrichtung des Fundaments ist gesondert nachzuweisen.`, [
        'lasten',
      ]);
}
