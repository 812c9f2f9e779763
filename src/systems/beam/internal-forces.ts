import { expr, total } from '../../calc/expression.js';
import { at, maxBy } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Situation } from '../../codes/en1990/combinations.js';
import type { Forces } from '../../effects/acting.js';
import { stationsAt } from '../../effects/line.js';
import { isSimple, supportSides } from '../../effects/regions.js';
import { combinationText, writeForces } from '../../effects/sums.js';
import type { Calculation } from '../../loads/calculation.js';
import { type FactorBounds, peakOf, type Sense } from '../../mechanics/beam/envelope.js';
import type { Place } from '../../record/place.js';
import type { Analysis } from './analysis.js';

const SERVICE: readonly Situation[] = ['rare', 'frequ', 'perm'];

/** A place whose moment is reported: a span by its largest, a support by its smallest. */
interface MomentPlace {
  readonly place: Place;
  readonly sense: Sense;
  value(among: readonly FactorBounds[], sense: Sense): number;
  forces(situation: Situation): Forces;
}

function momentPlaces(analysis: Analysis): MomentPlace[] {
  const { system, M } = analysis;
  const spans = system.spans.map((span) => ({
    x: (span.from + span.to) / 2,
    place: span,
    sense: 1 as const,
    value: (among: readonly FactorBounds[], sense: Sense) => M.peak(among, sense, span.from, span.to).value,
    forces: (situation: Situation) => analysis.extreme('M', analysis.combinations(situation), 1, span),
  }));
  const supports = system.supports.map((support) => {
    const stations = stationsAt(analysis, support);
    return {
      x: support.x,
      place: support,
      sense: -1 as const,
      value: (among: readonly FactorBounds[], sense: Sense) =>
        sense * Math.max(...stations.map((station) => sense * peakOf(M.effects(station), among, sense).value)),
      forces: (situation: Situation) => {
        const sides = stations.map((station) => analysis.extremeAt('M', analysis.combinations(situation), -1, station));
        return { ...maxBy(sides, (side) => -side.M), x: undefined };
      },
    };
  });
  return [...spans, ...supports].sort((a, b) => a.x - b.x);
}

function designRow(place: Place, forces: Forces): object {
  return {
    ort: place.name,
    x: forces.x === undefined ? undefined : fromBase('x', forces.x, 'm'),
    M: fromBase('M', forces.M, 'kNm'),
    V: fromBase('V', forces.V, 'kN'),
    N: fromBase('N', forces.N, 'kN'),
    kombination: combinationText(forces),
  };
}

function reportMoments(out: Calculation, analysis: Analysis): { place: Place; forces: Forces }[] {
  const moment = (symbol: string, value: number, ...key: string[]): Quantity =>
    out.publish(fromBase(symbol, value, 'kNm'), ...key);
  const rows = momentPlaces(analysis).map(({ place, sense, value, forces }) => {
    const other = sense > 0 ? 'min' : 'max';
    const je = analysis.actions.map((action) => {
      const alone = analysis.characteristic(action);
      moment(`M_k,${other}`, value(alone, -sense as Sense), place.id, action.name);
      return moment('M_k', value(alone, sense), place.id, action.name);
    });
    const design = forces('GZT');
    moment('M_Ed', design.M, place.id);
    moment(`M_Ed,${other}`, value(analysis.combinations('GZT'), -sense as Sense), place.id);
    const [rare, frequ, perm] = SERVICE.map((name) =>
      moment(`M_${name}`, value(analysis.combinations(name), sense), place.id),
    );
    return { place, forces: design, row: { ort: place.name, je, rare, frequ, perm } };
  });
  const shown = rows.filter(({ forces, row }) => forces.M !== 0 || row.je.some(({ value }) => value !== 0));
  out.view.momente = shown.map(({ row }) => row);
  return shown;
}

/** The spans whose smallest moment lies between their ends, as under uplift. */
function hoggingSpans(analysis: Analysis): { place: Place; forces: Forces }[] {
  return analysis.system.spans.flatMap((span) => {
    const forces = analysis.extreme('M', analysis.combinations('GZT'), -1, span);
    const inside = Math.abs((forces.x ?? 0) / span.l.value - 0.5) < 0.499;
    return forces.M < 0 && inside ? [{ place: { id: span.id, name: `${span.name}, min` }, forces }] : [];
  });
}

function reportShears(out: Calculation, analysis: Analysis): { place: Place; forces: Forces }[] {
  return supportSides(analysis.system).map((place) => {
    const station = analysis.V.station(place.support.x, place.side);
    const among = analysis.combinations('GZT');
    const both = ([1, -1] as const).map((sense) => analysis.extremeAt('V', among, sense, station));
    const forces = { ...maxBy(both, ({ V }) => Math.abs(V)), x: undefined };
    out.publish(fromBase('V_Ed', forces.V, 'kN'), place.id);
    return { place, forces };
  });
}

/** A single span under even loads is worked by the formulas that everybody knows. */
function writeClosedForm(out: Calculation, { system, loads, actions }: Analysis): void {
  const even = loads.every(
    ({ kind, values, from, to, lifting }) => kind === 'q' && values.length === 1 && !from && !to && !lifting,
  );
  if (!isSimple(system) || !even || loads.length === 0) return;
  const { l } = at(system.spans, 0);
  const sheet = out.open('einfeld').under('einfeld');
  const [load, force, moment] = out.perMetre ? ['kN/m²', 'kN/m', 'kNm/m'] : ['kN/m', 'kN', 'kNm'];
  for (const action of actions) {
    const own = loads.filter((item) => item.action === action).map(({ values }) => at(values, 0));
    const symbol = `q_k:${action.name}`;
    const terms = own.map((value, index) =>
      value.symbol === 'q' ? value.named(`q:${action.name},${index + 1}`) : value,
    );
    if (own.length > 1) sheet.facts.summiert = true;
    const q = own.length === 1 ? at(own, 0).named(symbol) : sheet.let(symbol, load, total(terms));
    sheet.let(`M_k:${action.name}`, moment, expr`${q} * ${l}^2 / 8`);
    sheet.let(`V_k:${action.name}`, force, expr`${q} * ${l} / 2`);
  }
}

/** Publishes moments and shears and lays them out for the report. With `worked`, the largest are written out. */
export function reportForces(out: Calculation, analysis: Analysis, worked: boolean): void {
  writeClosedForm(out, analysis);
  const moments = reportMoments(out, analysis);
  const shears = reportShears(out, analysis);
  out.view.bemessungsmomente = [...moments, ...hoggingSpans(analysis)].map(({ place, forces }) =>
    designRow(place, forces),
  );
  out.view.bemessungsquerkraefte = shears.map(({ place, forces }) => designRow(place, forces));
  out.view.laengskraft = analysis.cases.some(({ N }) => N !== 0);
  if (!worked) return;
  const extremes = [
    { component: 'M', among: moments.filter(({ forces }) => forces.M > 0) },
    { component: 'M', among: moments.filter(({ forces }) => forces.M < 0) },
    { component: 'V', among: shears },
  ] as const;
  for (const { component, among } of extremes) {
    if (among.length === 0) continue;
    const { place, forces } = maxBy(among, (item) => Math.abs(item.forces[component]));
    writeForces(out.open('groesstwert', place), forces, component);
  }
}
