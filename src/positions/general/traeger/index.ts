import { Refusal } from '../../../calc/errors.js';
import { at, maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Span, System } from '../../../effects/regions.js';
import { measure, oneOrMore, optional, yesNo } from '../../../input/fields.js';
import type { Calculation } from '../../../loads/calculation.js';
import { loadNeeds } from '../../../loads/context.js';
import type { FactorBounds } from '../../../mechanics/beam/envelope.js';
import { Analysis } from '../../../systems/beam/analysis.js';
import { envelopeFigure } from '../../../systems/beam/drawings.js';
import { loadFields, readMemberLoads } from '../../../systems/beam/loads.js';
import { reportMember } from '../../../systems/beam/report.js';
import { beamOf, hasSprings, readSystem, systemFields } from '../../../systems/beam/system.js';
import { defineType } from '../../type.js';
import { reportHandRules } from './hand-rules.js';

/** One stiffness for all, one per span (cantilevers take their neighbour's), or one per span and cantilever. */
function stiffnesses(system: System, given: readonly Quantity[]): Quantity[] {
  const { spans } = system;
  const fields = spans.filter(({ id }) => id.startsWith('feld')).length;
  if (given.length === spans.length) return [...given];
  if (given.length !== 1 && given.length !== fields) {
    throw new Refusal(
      `Zu ${fields} Feldern sind ${given.length} Steifigkeiten angegeben.`,
      'Einen Wert für alle Felder oder einen je Feld angeben.',
      ['EI'],
    );
  }
  const shift = at(spans, 0).id === 'kragarm_links' ? 1 : 0;
  return spans.map((_, index) => at(given, Math.max(0, Math.min(given.length - 1, index - shift))));
}

function reportDeflections(out: Calculation, analysis: Analysis): void {
  const largest = (span: Span, among: readonly FactorBounds[]): number =>
    maxBy(
      ([1, -1] as const).map((sense) => analysis.w.peak(among, sense, span.from, span.to).value),
      Math.abs,
    );
  out.view.verformungen = analysis.system.spans.map((span) => {
    const value = (symbol: string, among: readonly FactorBounds[], action = ''): Quantity =>
      out.publish(fromBase(symbol, largest(span, among), 'mm'), span.id, action);
    return {
      ort: span.name,
      je: analysis.actions.map((action) => value('f_k', analysis.characteristic(action), action.name)),
      rare: value('f_rare', analysis.combinations('rare')),
      frequ: value('f_frequ', analysis.combinations('frequ')),
      perm: value('f_perm', analysis.combinations('perm')),
    };
  });
  out.figures.verformung = () => envelopeFigure(analysis, 'w', analysis.combinations('rare'), 'f_rare', 'mm');
}

export const traeger = defineType({
  name: 'traeger',
  title: 'Träger',
  fields: () => ({
    ...systemFields(),
    EI: optional(
      oneOrMore(measure('EI', { unit: 'kNm²', min: 0.1, max: 1e10, example: 18_000 }), 32),
      'Biegesteifigkeit, für alle Felder oder je Feld. Mit ihr werden auch Verformungen berechnet.',
    ),
    ...loadFields(false),
    vergleich_handregeln: optional(
      yesNo(),
      'Stellt den Bemessungsmomenten die Werte nach vier Handregeln gegenüber; nur zum Vergleich.',
    ),
  }),
  needs: loadNeeds,
  calculate(input, out, context) {
    const system = readSystem(input);
    if (!input.EI && hasSprings(system)) {
      throw new Refusal(
        'Mit Federn hängen die Schnittgrößen von der Biegesteifigkeit ab.',
        'Zum Beispiel: EI: 18000 kNm²',
        ['lager'],
      );
    }
    const EI = input.EI && stiffnesses(system, input.EI);
    const beam = beamOf(system, (span) => EI?.[system.spans.indexOf(span)]?.value ?? 1e7);
    const analysis = new Analysis(system, beam, readMemberLoads(out, system, input.lasten, context, false));
    reportMember(out, analysis, { workedForces: true });
    out.view.steifigkeiten = EI?.map((value, index) => ({ ort: at(system.spans, index).name, EI: value }));
    if (input.vergleich_handregeln) reportHandRules(out, analysis);
    if (EI) reportDeflections(out, analysis);
  },
});
