import { expr, total } from '../../calc/expression.js';
import { at, maxBy } from '../../calc/lists.js';
import { fromBase, type Quantity } from '../../calc/quantity.js';
import type { Situation } from '../../codes/en1990/combinations.js';
import type { Forces } from '../../effects/acting.js';
import { type Bearing, isSimple, type Span, type System, supportSides } from '../../effects/regions.js';
import { combinationText, writeForces } from '../../effects/sums.js';
import { type FactorBounds, SENSES, type Sense } from '../../mechanics/beam/envelope.js';
import type { Place } from '../../record/place.js';
import type { Protocol } from '../../record/protocol.js';
import type { Analysis } from './analysis.js';

const SERVICE: readonly Situation[] = ['rare', 'frequ', 'perm'];

interface Row {
  readonly place: Place;
  readonly forces: Forces;
}

/** The places whose moment is reported, from the left: a span by its largest, a support by its smallest. */
export function momentPlaces({ spans, supports }: System): { place: Span | Bearing; sense: Sense }[] {
  return [
    ...spans.map((place) => ({ place, sense: 1 as const, x: (place.from + place.to) / 2 })),
    ...supports.map((place) => ({ place, sense: -1 as const, x: place.x })),
  ].sort((a, b) => a.x - b.x);
}

function designRow({ place, forces }: Row): object {
  return {
    ort: place.name,
    x: forces.x === undefined ? undefined : fromBase('x', forces.x, 'm'),
    M: fromBase('M', forces.M, 'kNm'),
    V: fromBase('V', forces.V, 'kN'),
    N: fromBase('N', forces.N, 'kN'),
    kombination: combinationText(forces),
  };
}

function reportMoments(out: Protocol, analysis: Analysis): Row[] {
  const rows = momentPlaces(analysis.system).map(({ place, sense }) => {
    const moment = (symbol: string, among: readonly FactorBounds[], way: number, action = ''): Quantity =>
      out.publish(fromBase(symbol, analysis.M.over(among, way as Sense, place).value, 'kNm'), place.id, action);
    const other = sense > 0 ? 'min' : 'max';
    const je = analysis.actions.map((action) => {
      const alone = analysis.characteristic(action);
      moment(`M_k,${other}`, alone, -sense, action.name);
      return moment('M_k', alone, sense, action.name);
    });
    const forces = analysis.within(place).extreme('M', 'GZT', sense);
    out.publish(fromBase('M_Ed', forces.M, 'kNm'), place.id);
    moment(`M_Ed,${other}`, analysis.bounds('GZT'), -sense);
    const [rare, frequ, perm] = SERVICE.map((name) => moment(`M_${name}`, analysis.bounds(name), sense));
    const row = { ort: place.name, je, rare, frequ, perm };
    return { place, forces: sense > 0 ? forces : { ...forces, x: undefined }, row };
  });
  const shown = rows.filter(({ forces, row }) => forces.M !== 0 || row.je.some(({ value }) => value !== 0));
  out.view.momente = shown.map(({ row }) => row);
  return shown;
}

/** The spans whose smallest moment lies between their ends, as under uplift. */
function hoggingSpans(analysis: Analysis): Row[] {
  return analysis.system.spans.flatMap((span) => {
    const forces = analysis.within(span).extreme('M', 'GZT', -1);
    const inside = Math.abs((forces.x ?? 0) / span.l.value - 0.5) < 0.499;
    return forces.M < 0 && inside ? [{ place: { id: span.id, name: `${span.name}, min` }, forces }] : [];
  });
}

function reportShears(out: Protocol, analysis: Analysis): Row[] {
  return supportSides(analysis.system).map((place) => {
    const both = SENSES.map((sense) => analysis.within(place).extreme('V', 'GZT', sense));
    const forces = { ...maxBy(both, ({ V }) => Math.abs(V)), x: undefined };
    out.publish(fromBase('V_Ed', forces.V, 'kN'), place.id);
    return { place, forces };
  });
}

/** A single span under even loads is worked by the formulas that everybody knows. */
function writeClosedForm(out: Protocol, { system, loads, actions }: Analysis): void {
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
export function reportForces(out: Protocol, analysis: Analysis, worked: boolean): void {
  writeClosedForm(out, analysis);
  const moments = reportMoments(out, analysis);
  const shears = reportShears(out, analysis);
  out.view.bemessungsmomente = [...moments, ...hoggingSpans(analysis)].map(designRow);
  out.view.bemessungsquerkraefte = shears.map(designRow);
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
