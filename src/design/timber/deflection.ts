import { expr } from '../../calc/expression.js';
import { at } from '../../calc/lists.js';
import { fromBase, type Quantity, quantity } from '../../calc/quantity.js';
import type { Sheet } from '../../calc/sheet.js';
import { checkDeflection, creepingFactor, type Deflection, deflectionOf } from '../../codes/en1995/deflection.js';
import type { Timber } from '../../codes/en1995/materials.js';
import type { Lot } from '../../effects/bar.js';
import type { LineEffects } from '../../effects/line.js';
import type { Span } from '../../effects/regions.js';
import type { Prover } from './bar.js';
import type { Loaded } from './member.js';
import { stiffnessOf } from './section.js';

/** The rare combinations, with the creep of their quasi-permanent part. */
export function withCreep(line: LineEffects, { k_def }: Timber): Lot {
  const creeping = (factors: readonly number[]): number[] =>
    factors.map((factor, index) => creepingFactor(at(line.cases, index).action, factor, k_def.value));
  return line.bounds('rare').map((rare) => ({ ...rare, low: creeping(rare.low), high: creeping(rare.high) }));
}

/** Finds the largest deflection in one direction, and gives what prints it for a section `softer` times as flexible. */
function largest({ effects, section }: Loaded, line: LineEffects, span: Span, kind: Deflection, among: Lot) {
  const peak = span.cantilever && line === effects.z ? line.w.over(among, 1, span) : line.w.largest(among, span);
  const shares = effects.acting(peak, { w: line.w.effects(peak) }).shares.filter(({ load }) => load.values.w !== 0);
  return (sheet: Sheet, symbol: string, softer: number): Quantity => {
    if (shares.length === 0) return sheet.state(quantity(symbol, 0, 'mm'));
    const scaled = shares.map(({ load: { action, values }, factors }) => ({
      action,
      factors,
      w: fromBase(`w_k:${action.name}`, softer * values.w, 'mm'),
    }));
    const w = deflectionOf(kind, scaled, section.timber.k_def);
    return sheet.let(symbol, 'mm', peak.value < 0 ? expr`abs(${w})` : w);
  };
}

/** The three deflections. Of two directions the largest are combined, wherever and whenever they occur. */
export function deflectionProvers(member: Loaded): Prover[] {
  const { limits, effects, section } = member;
  const { z, y } = effects;
  const all = { inst: z.bounds('rare'), fin: withCreep(z, section.timber), net_fin: z.bounds('perm') };
  const kinds = (['inst', 'fin', 'net_fin'] as const).map((kind) => ({ kind, among: effects.withoutTwins(all[kind]) }));
  const stiffness: Prover = (open, trial) => {
    const sheet = open('biegesteifigkeit').under('biegesteifigkeit');
    for (const axis of y ? (['y', 'z'] as const) : (['y'] as const))
      sheet.let(`EI_${axis}`, 'kNm²', stiffnessOf(trial)[axis]);
  };
  const spans = z.system.spans.map((span): Prover => {
    const found = kinds.map(({ kind, among }) => ({
      kind,
      down: largest(member, z, span, kind, among),
      across: y && largest(member, y, span, kind, among),
    }));
    return (open, { b, h }) => {
      const [sheet, wide, high] = [open('durchbiegung', span), section.b.value / b.value, section.h.value / h.value];
      for (const { kind, down, across } of found)
        checkDeflection(sheet, kind, span, limits[kind], (symbol) => {
          const w = down(sheet, across ? 'w_z' : symbol, wide * high ** 3);
          return across ? sheet.let(symbol, 'mm', expr`sqrt(${w}^2 + ${across(sheet, 'w_y', high * wide ** 3)}^2)`) : w;
        });
    };
  });
  return [stiffness, ...spans];
}
