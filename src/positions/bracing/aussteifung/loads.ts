import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { at, sum } from '../../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../../calc/quantity.js';
import { EC2 } from '../../../codes/annex/editions.js';
import type { Action } from '../../../codes/en1990/actions.js';
import { countsTowardsTilt, tilt } from '../../../codes/en1992/imperfections.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import type { WindAxis } from '../../../loads/wind/field.js';
import { windOf } from '../../../loads/wind/field.js';
import type { Point } from '../../../record/figures.js';
import type { Building } from './building.js';

/** A force on the floor above the storey of that level. */
export interface FloorForce {
  readonly level: number;
  readonly force: Point;
  readonly at: Point;
}

export interface LoadCase {
  readonly name: string;
  readonly action: Action | undefined;
  /** The table that prints it. The reverse of a printed case has none. */
  readonly table: WindAxis | 'given' | undefined;
  readonly forces: readonly FloorForce[];
}

const AXES = ['x', 'y'] as const;
const SENSES = [
  ['+', 1],
  ['-', -1],
] as const;
/** The forces come from all vertical loads with γ = 1, so they take the larger partial factor and are never reduced. */
const TILT: Action = { name: 'Imp', kind: 'sonstige', title: 'Schiefstellung', psi: [1, 1, 1], spanwise: false };

function along(axis: WindAxis, value: number): Point {
  return axis === 'x' ? [value, 0] : [0, value];
}

/** Each floor takes half of the storeys beside it. What stands above the top floor is raised to keep its moment. */
function windBand({ heights, H }: Building, level: number, ground: number, h: number): { height: number; top: number } {
  const [own, floor] = [at(heights, level), sum(heights.slice(0, level + 1))];
  const above = heights[level + 1];
  const overhang = above === undefined ? Math.max(0, ground + h - H.value) : 0;
  const top = floor + (above ?? 0) / 2 + overhang;
  return {
    height: Math.max(0, top - Math.max(ground, floor - own / 2)) + overhang ** 2 / (2 * own),
    top: Math.min(h, Math.max(0, top - ground)),
  };
}

export function windCases(out: Calculation, building: Building, context: Context): LoadCase[] {
  const { wind, geschosse } = building.input;
  if (!wind) return [];
  const offer = windOf(context.source(wind.aus).facts, wind.aus, ['wind', 'aus']);
  const [{ h, l_x, l_y }, ground, { middle, size, H }] = [offer.size, wind.gelaende?.value ?? 0, building];
  if (ground >= H.value)
    throw new Refusal('Das Gelände liegt über der obersten Decke.', 'Die Höhe prüfen.', ['wind', 'gelaende']);
  if (h.value + ground < 0.95 * H.value || l_x.value < 0.95 * size[0] || l_y.value < 0.95 * size[1])
    throw new Refusal(
      `Der Baukörper der Pos. ${wind.aus} ist kleiner als dieses Gebäude.`,
      'Dort h, l_x und l_y prüfen, oder hier „gelaende“ angeben.',
      ['wind', 'aus'],
    );
  return AXES.flatMap((axis) => {
    const sheet = out.open('wind', { id: axis, name: axis }).under('wind');
    const b = sheet.state((axis === 'x' ? l_y : l_x).named('b'));
    const e = sheet.let('e', 'm', expr`${b} / 6`);
    const [D, E] = [offer.walls[axis].D.named('c_pe,D'), offer.walls[axis].E.named('c_pe,E')];
    const floors = geschosse.map(({ name }, level) => {
      const band = windBand(building, level, ground, h.value);
      const height = fromBase(`h_w:${name}`, band.height, 'm');
      const [front, back] = [band.top > 0 ? band.top : h.value, h.value].map((z) =>
        offer.pressureAt(z, axis).named('q_p'),
      ) as [Quantity, Quantity];
      return {
        pressure: sheet.let(`W_D:${name}`, 'kN', expr`${D} * ${front} * ${b} * ${height}`).value,
        suction: sheet.let(`W_E:${name}`, 'kN', expr`abs(${E}) * ${back} * ${b} * ${height}`).value,
      };
    });
    const across = axis === 'x' ? 'y' : 'x';
    return SENSES.flatMap(([sign, sense]) =>
      [0, 1, -1].map((side): LoadCase => {
        const [dx, dy] = along(across, side * e.value);
        const title = `Wind nach ${sign}${axis}, Druck nach ${side > 0 ? '+' : '-'}${across} versetzt`;
        const action =
          side === 0
            ? context.variant(offer.action, `${sign}${axis}/m`, {
                title: `Wind nach ${sign}${axis}, mittig`,
                facet: 'eccentricity',
              })
            : context.variant(offer.action, `${sign}${axis}/e${side > 0 ? 1 : 2}`, { title, facet: 'eccentricity' });
        const forces = floors.flatMap(({ pressure, suction }, level): FloorForce[] => [
          { level, force: along(axis, sense * pressure), at: [middle[0] + dx, middle[1] + dy] },
          { level, force: along(axis, sense * suction), at: middle },
        ]);
        return { name: action.name, action, table: sense > 0 ? axis : undefined, forces };
      }),
    );
  });
}

function foreignTilt(source: Calculation, pos: string, H: Quantity): Quantity {
  const [{ theta, height } = {}, path] = [source.facts.tilt, ['schiefstellung', 'aus']];
  if (!theta || !height)
    throw new Refusal(`Pos. ${pos} ist nicht vom Typ „schiefstellung“.`, 'Eine solche Position nennen.', path);
  if (height.value <= H.value + 0.005) return theta;
  throw new Refusal(
    `Pos. ${pos} gilt für ein höheres Gebäude; ihr Winkel ist hier zu klein.`,
    `Dort die Höhe ${H} angeben.`,
    path,
  );
}

export function tiltCases(out: Calculation, { input, H, loadCentre }: Building, context: Context): LoadCase[] {
  const { aus, m } = input.schiefstellung ?? {};
  if (aus && m) throw new Refusal('„aus“ und „m“ schließen sich aus.', 'Eines streichen.', ['schiefstellung']);
  const counted = input.stuetzen && countsTowardsTilt(input.stuetzen.map(({ F }) => F.value)).filter(Boolean).length;
  const sheet = out.open('schiefstellung');
  const theta = aus
    ? sheet.under('schiefstellung', EC2('5.2 (5)')).state(foreignTilt(context.source(aus), aus, H))
    : tilt(sheet, H, quantity('m', m ?? counted ?? 1));
  Object.assign(sheet.facts, { aus, vorgegeben: Boolean(m), gezaehlt: Boolean(counted) });
  sheet.publish(theta);
  sheet.under('ersatzkraefte', EC2('5.2 (8)'));
  const floors = input.geschosse.map(({ name, F_V }) =>
    sheet.let(`Delta H:${name}`, 'kN', expr`${theta} * ${F_V.named(`F_V:${name}`)}`),
  );
  return AXES.flatMap((axis) =>
    SENSES.map(([sign, sense]): LoadCase => {
      const action = context.variant(TILT, sign + axis);
      const forces = floors.map(({ value }, level) => ({ level, force: along(axis, sense * value), at: loadCentre }));
      return { name: action.name, action, table: sense > 0 ? axis : undefined, forces };
    }),
  );
}
