import { at, maxBy } from '../../calc/lists.js';
import { fromBase } from '../../calc/quantity.js';
import { beginCombination, writeForce } from '../../effects/forces.js';
import type { Outlet, Passed } from '../../loads/outlets.js';
import { peakOf } from '../../mechanics/beam/envelope.js';
import type { Calculation } from '../../record/protocol.js';
import { Analysis } from './analysis.js';

/** Where a support can lift off, prints the combination of equilibrium and the force that an anchor must take. */
function reportUplift(out: Calculation, analysis: Analysis): void {
  const { system, beam, loads } = analysis;
  const spanwise = system.spans.length > 1 ? new Analysis(system, beam, loads, true) : analysis;
  const unit = out.perMetre ? 'kN/m' : 'kN';
  for (const [index, support] of system.supports.entries()) {
    const least = analysis.extremeReaction(index, 'GZT', -1);
    const balance = spanwise.extremeReaction(index, 'EQU', -1);
    out.publish(fromBase('R_Ed,min', least.V, 'kN'), support.id);
    out.publish(fromBase('R_EQU,min', balance.V, 'kN'), support.id);
    if (balance.V >= 0 && least.V >= 0) continue;
    const sheet = out.open('abheben', support);
    beginCombination(sheet, balance);
    writeForce(sheet, balance, 'V', 'R', unit);
    const anchor = maxBy([balance, least, spanwise.extremeReaction(index, 'anchorage', -1)], ({ V }) => -V);
    if (anchor !== balance) {
      beginCombination(sheet, anchor, 'verankerung');
      writeForce(sheet, anchor, 'V', 'R', unit);
    }
    const force = out.publish(fromBase('Z_Ed', -anchor.V, unit), support.id);
    out.warn(`${support.name} hebt ab und ist für ${force} (Bemessungswert) zu verankern.`, ['lasten']);
  }
}

export function outletsOf(analysis: Analysis, perMetre: boolean): Outlet[] {
  return analysis.system.supports.map(({ id, name, rotational }, index) => {
    const passed = (effects: readonly number[]): Passed[] =>
      analysis.actions.map((action) => {
        const [max = 0, min = 0] = ([1, -1] as const).map(
          (sense) => peakOf(effects, analysis.characteristic(action), sense).value,
        );
        return { action, max, min };
      });
    const moment = rotational > 0 ? passed(analysis.reactions(index, 'restraints').map((value) => -value)) : undefined;
    return { id, name, unit: perMetre ? 'kN/m' : 'kN', vertical: passed(analysis.reactions(index)), moment };
  });
}

/** Characteristic reactions per action, largest and smallest, and their design values. */
export function reportReactions(out: Calculation, analysis: Analysis): void {
  const rows = analysis.system.supports.flatMap((support, index) =>
    (support.rotational > 0 ? (['reactions', 'restraints'] as const) : (['reactions'] as const)).map((kind) => {
      const [letter, unit] = kind === 'reactions' ? ['R', 'kN'] : ['M_R', 'kNm'];
      const symbol = (index: string): string => `${letter}${kind === 'reactions' ? '_' : ','}${index}`;
      const effects = analysis.reactions(index, kind);
      const je = analysis.actions.map((action) => {
        const [max, min] = ([1, -1] as const).map((sense) => {
          const { value } = peakOf(effects, analysis.characteristic(action), sense);
          return out.publish(fromBase(symbol(sense > 0 ? 'k' : 'k,min'), value, unit), support.id, action.name);
        });
        return { max, min: action.spanwise ? min : undefined };
      });
      const design = ([1, -1] as const).map((sense) =>
        fromBase(symbol('Ed'), peakOf(effects, analysis.combinations('GZT'), sense).value, unit),
      );
      out.publish(at(design, 0), support.id);
      return { ort: support.id, moment: kind === 'restraints', je, max: design[0], min: design[1] };
    }),
  );
  out.view.auflager = rows;
  out.view.einspannung = rows.some(({ moment }) => moment);
  out.outlets.push(...outletsOf(analysis, out.perMetre));
  reportUplift(out, analysis);
}
