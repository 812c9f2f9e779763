import { at } from '../../calc/lists.js';
import { fromBase } from '../../calc/quantity.js';
import { spanList } from '../../effects/regions.js';
import type { Calculation } from '../../loads/calculation.js';
import type { Analysis } from './analysis.js';
import { envelopeFigure, systemFigure } from './drawings.js';
import { reportForces } from './internal-forces.js';
import { reportReactions } from './reactions.js';

function describeModel(out: Calculation, { system, loads, actions }: Analysis): void {
  const fields = system.spans.filter(({ cantilever }) => !cantilever).length;
  out.view.system = {
    felder: fields,
    kragarme: system.spans.length - fields,
    abschnitte: system.spans.map(({ name, l }) => ({ name, l })),
    besondereLager: system.supports
      .filter(({ rotational, springs }) => rotational > 0 || springs?.feder)
      .map(({ id, rotational, springs }) => ({
        name: id,
        eingespannt: !Number.isFinite(rotational),
        feder: springs?.feder,
        drehfeder: springs?.drehfeder,
      })),
    gelenke: system.hinges.map((x) => {
      const span = system.spans.find(({ to }) => to >= x) ?? at(system.spans, -1);
      return { feld: span.name, x: fromBase('x', x - span.from, 'm') };
    }),
  };
  out.view.einwirkungen = actions.map(({ name, spanwise }) => ({ name, feldweise: spanwise }));
  out.view.feldweise = actions.filter(({ spanwise }) => spanwise && system.spans.length > 1).map(({ name }) => name);
  out.view.lasten = loads.map(({ action, title, kind, values, spans, x, from, to, origin, lifting }) => ({
    herkunft: origin,
    kleinstwert: lifting,
    einwirkung: action.name,
    titel: title,
    art: kind,
    wert: values[0],
    endwert: values[1],
    felder: spans && spanList(spans),
    x,
    von: from,
    bis: to,
  }));
}

/** The part that every beam-like position shares: system, loads, internal forces and reactions. */
export function reportMember(out: Calculation, analysis: Analysis, options: { workedForces: boolean }): void {
  for (const action of analysis.actions) out.actions.add(action);
  describeModel(out, analysis);
  reportForces(out, analysis, options.workedForces);
  reportReactions(out, analysis);
  const per = out.perMetre ? '/m' : '';
  out.figures.system = () => systemFigure(analysis);
  out.figures.moment = () => envelopeFigure(analysis, 'M', analysis.combinations('GZT'), 'M_Ed', `kNm${per}`);
  out.figures.querkraft = () => envelopeFigure(analysis, 'V', analysis.combinations('GZT'), 'V_Ed', `kN${per}`);
}
