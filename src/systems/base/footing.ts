import { expr, magnitude, type Operand, productOf, total } from '../../calc/expression.js';
import { at, remembered } from '../../calc/lists.js';
import type { Quantity } from '../../calc/quantity.js';
import { type Sheet, scratch } from '../../calc/sheet.js';
import type { Linear } from '../../effects/acting.js';
import {
  type BaseForces,
  type BaseKey,
  b_0,
  type Footing,
  type FootingSide,
  type GivenSide,
  type Overhang,
  type OverhangLoad,
  resultantOf,
  writeResultant,
} from '../../effects/base.js';
import { beginCombination, writePresent, writeSum } from '../../effects/sums.js';
import type { Sizes } from '../../effects/suspects.js';
import { centrePressure, cornerPressure, type Pressure, pressureOn, slopeOf } from './pressure.js';
/** What is known of a footing before its size is. */
export interface Plan {
  readonly sides: readonly GivenSide[];
  readonly round: boolean;
  readonly monolithic: boolean;
  /** Of its material; absent if its weight does not count. */
  readonly gamma: Quantity | undefined;
  /** The weight of the soil on the overhangs, per area. */
  readonly fill: Operand | undefined;
}

function onStrip(value: Operand): Operand {
  return magnitude(value) < 0 ? expr`max(${value}, 0) * ${b_0}` : expr`${value} * ${b_0}`;
}

export class RigidFooting implements Footing {
  readonly sides: readonly FootingSide[];
  readonly round: boolean;
  readonly force: string;
  readonly moment: string;
  /** Own weight and fill: on an overhang per area, and in all. */
  readonly g_k: Quantity;
  readonly G_k: Quantity;
  readonly V: Linear<BaseKey> = ({ values }) => values.F + values.G * this.G_k.value;
  private readonly known = new Map<BaseForces, Pressure>();
  private readonly resultants = new Map<BaseForces, readonly number[]>();
  /**
   * Within the kern every pressure grows with the force and with the moments; beyond it, with the force only while the
   * eccentricities do not shrink. Sets are compared under one factor on the weight, and not under an offset wall.
   */
  readonly sizes: Sizes<BaseKey> = (set) => {
    const [V, x = 0, y = 0] = this.resultant(set);
    if (!V || at(this.sides, 0).offset?.value) return undefined;
    const gapes = Number(x + y > 1 / 6);
    return [V, set.G, -set.G, V * x, V * y, gapes * x, gapes * y, Math.abs(set.M_x), Math.abs(set.M_y)];
  };

  /** The weight is written under the label that is open. */
  constructor(
    sheet: Sheet,
    private readonly plan: Plan,
    widths: readonly Quantity[],
    readonly h: Quantity,
  ) {
    const [{ round, gamma, fill }, { c, offset }, strip] = [plan, at(plan.sides, 0), widths.length === 1];
    [this.round, this.force, this.moment] = [round, strip ? 'kN/m' : 'kN', strip ? 'kNm/m' : 'kNm'];
    const layers = [gamma && expr`${gamma} * ${h}`, fill].filter((each) => each !== undefined);
    this.g_k = sheet.let('g_k', 'kN/m²', total(layers));
    const whole = productOf([this.g_k, ...widths]);
    const covered = round ? expr`pi * ${c}^2 / 4` : productOf(plan.sides.map((side) => side.c));
    this.G_k = sheet.let('G_k', this.force, fill ? expr`${whole} - ${fill} * ${covered}` : whole);
    // An offset wall displaces fill.
    const M_G = fill && offset ? sheet.let('M_G', this.moment, expr`-${fill} * ${c} * ${offset}`).value : 0;
    this.sides = plan.sides.map((side, index) => {
      const [axis, b] = [index ? 'y' : 'x', at(widths, index)] as const;
      const M: Linear<BaseKey> = index
        ? ({ values }) => values.M_y + values.H_y * h.value
        : ({ values }) => values.M_x + values.H_x * h.value + values.F * (offset?.value ?? 0) + values.G * M_G;
      const span = expr`(${b} - ${side.c}) / 2`;
      return { ...side, axis, suffix: strip ? '' : `_${axis}`, b, span, H: `H_${axis}`, M };
    });
  }

  private resultant(set: BaseForces): readonly number[] {
    return remembered(this.resultants, set, () => resultantOf(this, set) ?? []);
  }

  pressure(sheet: Sheet, set: BaseForces): Pressure {
    const write = (): Pressure => {
      beginCombination(sheet, set);
      const { V, sides } = writeResultant(sheet, this, set, set.situation === 'perm' ? 'perm' : 'Ed');
      const mean = sheet.let('sigma_m', 'kN/m²', expr`${V} / ${productOf(sides.map(({ b }) => b))}`);
      return { mean, sides, g: set.G === 1 ? this.g_k : sheet.let('g_d', 'kN/m²', expr`${set.G} * ${this.g_k}`) };
    };
    return sheet.recording ? write() : remembered(this.known, set, write);
  }

  peak(sheet: Sheet, set: BaseForces): Quantity {
    const pressure = this.pressure(sheet, set);
    return sheet.under('randspannung').let('sigma_gd', 'kN/m²', cornerPressure(pressure));
  }

  /** A round column bends the footing as the square of its area does. */
  length(sheet: Sheet, axis: number, sign?: number): Quantity {
    const { b, c, span, offset } = at(this.sides, axis);
    if (!offset?.value) return sheet.let('a', 'm', this.round ? expr`(${b} - sqrt(pi) / 2 * ${c}) / 2` : span);
    return sheet.let('a', 'm', (sign ?? -offset.value) > 0 ? expr`${span} - ${offset}` : expr`${span} + ${offset}`);
  }

  overhang(axis: number, face: 'bottom' | 'top', peaked: boolean): Overhang {
    const { c, offset } = at(this.sides, axis);
    const begin = (sheet: Sheet, { set, sign }: OverhangLoad) => ({
      pressure: this.pressure(sheet, set),
      a: this.length(sheet.under('kombination_kragarm'), axis, sign),
    });
    const carry = (sheet: Sheet, load: OverhangLoad, reach: (a: Quantity) => Quantity, key: 'force' | 'moment') => {
      const { pressure, a } = begin(sheet, load);
      const [{ g }, length] = [pressure, reach(a)];
      const weight = key === 'force' ? expr`${g} * ${length}` : expr`${g} * ${length}^2 / 2`;
      // A lifted overhang carries its weight without any help from the soil.
      if (face === 'top') return onStrip(weight);
      const soil = pressureOn(sheet, slopeOf(sheet, pressure, axis, peaked), load.sign, length);
      return onStrip(expr`${soil[key]} - ${weight}`);
    };
    const area = this.sides.reduce((all, { b }) => all * b.value, 1);
    const lift = (set: BaseForces): number => {
      const { 0: V = 0, [axis + 1]: ratio = 0 } = this.resultant(set);
      return set.G * this.g_k.value * (1 - 1e-9) - (V / area) * Math.max(1 - 6 * ratio, 0);
    };
    return {
      lift,
      loads: (set) => {
        if (face === 'bottom' && !offset?.value)
          return [{ set, sign: at(this.pressure(scratch(), set).sides, axis).sign }];
        return face === 'bottom' || lift(set) > 0 ? [1, -1].map((sign) => ({ set, sign })) : [];
      },
      moment: (sheet, load) => {
        const reach = (a: Quantity) => (this.plan.monolithic ? a : sheet.let('l_K', 'm', expr`${a} + ${c} / 4`));
        const symbol = load.set.situation === 'perm' ? 'M_K,perm' : 'M_K';
        return sheet.let(symbol, 'kNm', carry(sheet, load, reach, 'moment'));
      },
      shear(sheet, load, d) {
        const reach = (a: Quantity) => sheet.let('l_V', 'm', expr`max(${a} - ${d}, 0)`);
        return sheet.let('V_K', 'kN', carry(sheet, load, reach, 'force'));
      },
      edge(sheet, load) {
        const { pressure, a } = begin(sheet, load);
        if (face === 'top') return { net: pressure.g, a };
        const { high } = slopeOf(sheet, pressure, axis, peaked);
        return { net: sheet.let('sigma_n', 'kN/m²', expr`max(${high} - ${pressure.g}, 0)`), a };
      },
    };
  }

  punch(sheet: Sheet, set: BaseForces, ends: readonly Quantity[] | undefined): ReturnType<Footing['punch']> {
    const pressure = this.pressure(sheet, set);
    const net = (soil: Operand): Quantity => sheet.let('sigma_n', 'kN/m²', expr`${soil} - ${pressure.g}`);
    sheet.under('stanzlast');
    if (ends) {
      const relief = net(cornerPressure(pressure));
      const sizes = this.sides.map(({ b, c }, axis) => expr`${b} - ${c} + ${at(ends, axis)}`);
      return { relief, moments: [], V_Ed: sheet.let('F_Ed', 'kN', productOf([relief, ...sizes])) };
    }
    const V_Ed = writeSum(sheet, set, 'F_Ed', 'kN', 'F');
    const moments = this.sides.map(({ axis }) => writePresent(sheet, set, `M_St,${axis},Ed`, 'kNm', `M_${axis}`));
    return { V_Ed, moments, relief: net(centrePressure(sheet, pressure)) };
  }
}
