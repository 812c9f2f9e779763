import { at } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Protocol } from '../../record/protocol.js';
import type { Building } from './building.js';
import { cutOf, type Divided, inPlane, type Shear } from './division.js';
import { columnRadius, type System, termsOf } from './system.js';
import type { Wall } from './walls.js';

const CASES_PER_TABLE = 4;

const metres = (value: number): Quantity => fromBase('x', value, 'm');
const kN = (value: number, symbol = 'V'): Quantity => fromBase(symbol, value, 'kN');
const kNm = (value: number, symbol = 'M'): Quantity => fromBase(symbol, value, 'kNm');

/** The directions in which a wall takes forces. */
function planesOf({ direction }: Wall): { suffix: string; of(shear: Shear): number }[] {
  if (direction) return [{ suffix: '', of: (shear) => inPlane(direction, shear) }];
  return (['x', 'y'] as const).map((axis) => ({ suffix: axis, of: (shear) => shear[axis] }));
}

function publishForces(out: Protocol, { input }: Building, wall: Wall, loadCase: Divided): void {
  const [{ V }, { name }] = [cutOf(loadCase, wall), wall.input];
  for (const value of [kN(V.x, 'H_x'), kN(V.y, 'H_y'), kNm(V.T, 'T')]) out.publish(value, name, loadCase.name);
  for (const [level, storey] of input.geschosse.entries()) {
    for (const { suffix, of } of planesOf(wall)) {
      const [index, cut] = [suffix && `_${suffix}`, cutOf(loadCase, wall, level)];
      out.publish(kN(of(cut.V), `V${index}`), name, storey.name, loadCase.name);
      out.publish(kNm(of(cut.M), `M${index}`), name, storey.name, loadCase.name);
    }
  }
}

function wallRow(wall: Wall, { centre }: System): object {
  const [terms, { direction, core }] = [termsOf(wall, centre), wall];
  const inertias = (['I_x', 'I_y', 'I_xy', 'I_T'] as const).map((key) => fromBase(key, wall[key], 'm⁴'));
  return {
    ...{ name: wall.input.name, art: wall.kind, geschlossen: wall.closed, l: wall.input.l, t: wall.input.t, inertias },
    ...{ x: metres(wall.at[0]), y: metres(wall.at[1]), segmente: wall.input.segmente, lasten: wall.input.lasten },
    winkel: direction && fromBase('alpha', Math.atan2(direction[1], direction[0]), '°'),
    R: [terms.R_x, terms.R_y].map((value) => fromBase('R', value, 'm⁵')),
    anteil: fromBase('I_omega', terms.I_omega, 'm⁶'),
    eigen: wall.I_omega > 0 && fromBase('I_omega', wall.I_omega, 'm⁶'),
    kern: core && { A: fromBase('A', core.A, 'm²'), x: metres(core.centroid[0]), y: metres(core.centroid[1]) },
  };
}

/** Storeys top down; a wall that takes nothing in any of the cases is left out. */
function forceTable({ input }: Building, { walls }: System, cases: readonly Divided[]): object {
  const rows = (wall: Wall, label: string, cell: (V: Shear, M: Shear) => { V?: Quantity; M: Quantity }): object[] => {
    const all = input.geschosse.map(({ name }, level) => ({
      name: label,
      geschoss: name,
      zellen: cases.map((loadCase) => cutOf(loadCase, wall, level)).map(({ V, M }) => cell(V, M)),
    }));
    return all.some(({ zellen }) => zellen.some(({ V, M }) => V?.value || M.value)) ? all.reverse() : [];
  };
  return {
    faelle: cases.map(({ name }) => name),
    zeilen: walls.flatMap((wall) => [
      ...planesOf(wall).flatMap(({ suffix, of }) =>
        rows(wall, wall.input.name + (suffix && `, ${suffix}`), (V, M) => ({ V: kN(of(V)), M: kNm(of(M)) })),
      ),
      ...rows(wall, `${wall.input.name}, Torsion`, (V) => ({ V: undefined, M: kNm(V.T) })),
    ]),
  };
}

/** Publishes the forces of each wall, and lays out the tables of the system and its loads. */
export function reportDivision(out: Protocol, building: Building, system: System, cases: readonly Divided[]): void {
  for (const loadCase of cases) for (const wall of system.walls) publishForces(out, building, wall, loadCase);
  const { input, loadCentre } = building;
  const printed = cases.filter(({ table }) => table);
  const tables = input.wind ? [['x'], ['y'], ['given']] : [['x', 'y', 'given']];
  const groups = tables.map((own) => printed.filter(({ table }) => own.some((name) => name === table)));
  Object.assign(out.view, {
    eingabe: input,
    gemischt: system.mixed,
    lastmitte: { x: fromBase('x_L', loadCentre[0], 'm'), y: fromBase('y_L', loadCentre[1], 'm') },
    waende: system.walls.map((wall) => wallRow(wall, system)),
    belastet: input.waende.some(({ lasten }) => lasten),
    raeumlich: system.walls.some(({ direction }) => !direction),
    stuetzen: input.stuetzen?.map((column) => {
      const r = columnRadius(column, system);
      return { ...column, r: metres(r), S: fromBase('S', column.F.value * r * r, 'MNm²') };
    }),
    deckenlasten: groups.flat().flatMap(({ name, floors, storeys }) =>
      floors
        .map(({ x, y, T }, level) => ({
          ...{ name, geschoss: at(input.geschosse, level).name, H_x: kN(x), H_y: kN(y), M_T: kNm(T) },
          ...{ T: kNm(at(storeys, level).T), T_omega: kNm(at(storeys, level).warping) },
        }))
        .reverse(),
    ),
    wandkraefte: groups.flatMap((group) =>
      group.flatMap((_, start) =>
        start % CASES_PER_TABLE ? [] : [forceTable(building, system, group.slice(start, start + CASES_PER_TABLE))],
      ),
    ),
  });
}
