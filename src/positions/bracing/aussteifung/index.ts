import { mapAll } from '../../../calc/errors.js';
import { maxBy } from '../../../calc/lists.js';
import type { Calculation } from '../../../loads/calculation.js';
import { needsOf } from '../../../loads/context.js';
import { defineType } from '../../type.js';
import { type Building, buildingOf, refuseRepeatedNames } from './building.js';
import { proveCriteria, stateOf } from './criteria.js';
import { type Divided, divide, worstCase, writeDivision } from './division.js';
import { elevation, plan } from './drawings.js';
import { footHandover, footOf } from './feet.js';
import { givenCases, refuseUnclearActions } from './given-loads.js';
import { tiltCases, windCases } from './loads.js';
import { fields } from './schema.js';
import { stressesOf, stressRows, writeStresses } from './stresses.js';
import { type System, systemOf } from './system.js';
import { fillTables, publishForces } from './tables.js';
import { wallOf } from './walls.js';

function addFigures(out: Calculation, building: Building, system: System, cases: readonly Divided[]): void {
  const drawn = (axis: 'x' | 'y'): Divided[] =>
    cases.filter(
      ({ table, name, floors }) =>
        (table === axis && !name.includes('/e')) || (table === 'given' && floors.some((floor) => floor[axis] !== 0)),
    );
  const largest = (table: Divided['table']): Divided[] => {
    const own = cases.filter((loadCase) => loadCase.table === table);
    const demand = (loadCase: Divided): number =>
      Math.max(...system.walls.map((wall) => worstCase([loadCase], wall).moment));
    return own.length > 0 ? [maxBy(own, demand)] : [];
  };
  out.figures.grundriss = () => plan(building, system);
  out.figures.ansicht = () =>
    (['x', 'y'] as const).map((axis) => elevation(building, system, axis, drawn(axis).slice(0, 3)));
  out.figures.wandkraefte = () =>
    (['x', 'y', 'given'] as const).flatMap(largest).map((loadCase) => plan(building, system, loadCase));
}

export const aussteifung = defineType({
  name: 'aussteifung',
  title: 'Gebäudeaussteifung',
  fields,
  needs: ({ wind, schiefstellung }) => [...needsOf(wind, 'wind'), ...needsOf(schiefstellung, 'schiefstellung')],
  calculate(input, out, context) {
    refuseRepeatedNames(input.waende, 'waende');
    refuseUnclearActions(input, context);
    const building = buildingOf(out, input);
    const walls = mapAll(input.waende, (wall, index) => wallOf(out, wall, building, ['waende', index]));
    const system = systemOf(out, walls, building);
    const derived = [...windCases(out, building, context), ...tiltCases(out, building, context)];
    const cases = divide([...derived, ...givenCases(building, context, derived)], system, building);

    const stresses = walls.flatMap((wall) => {
      const foot = footOf(wall, cases, context);
      for (const action of foot.keys()) out.actions.add(action);
      out.pass(footHandover(wall, foot));
      return stressesOf(wall, foot) ?? [];
    });
    const { f_ctm } = building.concrete;
    const critical = stresses.length > 0 ? maxBy(stresses, ({ greatest }) => greatest) : undefined;
    const governing = critical?.wall ?? maxBy(walls, (wall) => worstCase(cases, wall).moment);
    writeDivision(out, system, building, governing, worstCase(cases, governing).loadCase);
    if (critical) writeStresses(out, critical, f_ctm);
    const windy = cases.some(({ action }) => action?.kind === 'wind');
    const state = stateOf(out, building, stresses, Boolean(input.wind));
    proveCriteria(out, building, system, state);

    const loose = cases.filter(({ action }) => !action).map(({ name }) => name);
    if (loose.length > 0)
      out.warn(`Lastfälle ohne Einwirkung werden nur aufgeteilt und nicht weitergegeben: ${loose.join(', ')}.`, [
        'horizontallasten',
      ]);
    publishForces(out, building, system, cases);
    fillTables(out, building, system, cases);
    addFigures(out, building, system, cases);
    Object.assign(out.view, {
      zustand: state,
      mitWind: windy,
      spannungen: stresses.flatMap((own) => stressRows(out, own, f_ctm)),
      ohneSpannung: walls.filter((wall) => !stresses.some((own) => own.wall === wall)).map((wall) => wall.input.name),
    });
    out.summary.querschnitt = `${walls.length} ${walls.length === 1 ? 'Bauteil' : 'Bauteile'}, H = ${building.H}`;
    out.summary.baustoffe.push(building.concrete.name);
    for (const { name, l, t } of input.waende)
      if (l && t) out.construction[`wand.${name}`] = `${l} × ${t}`.replaceAll('\u00a0', ' ');
  },
});
