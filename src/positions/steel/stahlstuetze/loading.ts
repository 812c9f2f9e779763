import { productOf, total } from '../../../calc/expression.js';
import { maxBy, sum, unique } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { factorOf } from '../../../codes/en1990/combinations.js';
import type { Axis } from '../../../codes/en1993/steel.js';
import type { NodeForces } from '../../../effects/node.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import type { Sway } from '../../../loads/facts.js';
import { merged, NO_LOAD, unitPlace } from '../../../loads/load.js';
import type { NodeLoad } from '../../../loads/node.js';
import { loadsAt } from '../../../loads/node.js';
import { extremesOf } from '../../../loads/outlets.js';
import { type ColumnInput, isCantilever } from './schema.js';

/** The direction of the loads that bend the column about an axis. */
export const DIRECTIONS = { y: 'x', z: 'y' } as const;
const LATERAL = 'quer';

/** The line of moments M + V s + q s²/2, with s running down from the head. */
export interface Bending {
  readonly M: number;
  readonly V: number;
  readonly q: number;
}

export const momentAt = ({ M, V, q }: Bending, s: number): number => M + V * s + (q * s * s) / 2;
export const shearAt = ({ V, q }: Bending, s: number): number => V + q * s;

/** The column's statics, by first-order theory. */
export class Statics {
  readonly l: number;
  /** One for each action that has loads across the column. */
  readonly lateral: readonly NodeLoad[];

  constructor(
    readonly input: ColumnInput,
    private readonly context: Context,
  ) {
    this.l = input.hoehe.value;
    const actions = unique((input.querlasten ?? []).map(({ einwirkung }) => context.action(einwirkung)));
    this.lateral = actions.map((action) => ({ action, values: NO_LOAD, part: LATERAL }));
  }

  of({ action, part, values }: NodeLoad, axis: Axis): Bending {
    const direction = DIRECTIONS[axis];
    const across = (part === LATERAL && this.input.querlasten) || [];
    const own = across.filter(
      ({ einwirkung, richtung = 'x' }) => richtung === direction && this.context.action(einwirkung) === action,
    );
    const [M, q] = [values[`M_${direction}`], sum(own.map((load) => load.q.value))];
    return { M, q, V: isCantilever(this.input) ? values[`H_${direction}`] : -M / this.l - (q * this.l) / 2 };
  }

  ofSet({ shares }: NodeForces, axis: Axis): Bending {
    const all = { M: 0, V: 0, q: 0 };
    for (const { load, factors } of shares) {
      const own = this.of(load, axis);
      for (const key of ['M', 'V', 'q'] as const) all[key] += factorOf(factors) * own[key];
    }
    return all;
  }

  /** Where the moment is greatest. */
  peak(line: Bending): number {
    const turn = -line.V / line.q;
    return maxBy([0, this.l, ...(turn > 0 && turn < this.l ? [turn] : [])], (s) => Math.abs(momentAt(line, s)));
  }
}

/** Prints an effect as the sum of its factored shares. The stem `M_y,` gives M_y,Ed = 1,35·M_y,k,G + … */
export function writeEffect(
  sheet: Sheet,
  set: NodeForces,
  stem: string,
  unit: string,
  effect: (load: NodeLoad) => number,
): Quantity {
  const symbol = `${stem}${set.situation === 'GZT' ? 'Ed' : set.situation}`;
  const value = sum(set.shares.map(({ load, factors }) => factorOf(factors) * effect(load)));
  if (Math.abs(value) < 1e-9) return fromBase(symbol, 0, unit);
  if (!sheet.recording) return fromBase(symbol, value, unit);
  const terms = set.shares
    .filter(({ load }) => Math.abs(effect(load)) > 1e-11 * Math.abs(value))
    .map(({ load, factors }) => productOf([...factors, fromBase(`${stem}k:${load.action.name}`, effect(load), unit)]));
  const result = sheet.let(symbol, unit, total(terms));
  sheet.publish(result);
  return result;
}

/** The outlet `fuss`, and `fuss_y` for what acts in y, since an outlet has one horizontal direction. */
export function passOn(out: Calculation, statics: Statics, loads: readonly NodeLoad[], sway: Sway | undefined): void {
  const rows: object[] = [];
  const fixed = isCantilever(statics.input);
  for (const axis of ['y', 'z'] as const) {
    const id = axis === 'y' ? 'fuss' : 'fuss_y';
    const ends = merged(loads).map((load) => {
      const line = statics.of(load, axis);
      const foot = {
        F: axis === 'y' ? load.values.F : 0,
        H_x: shearAt(line, statics.l),
        M_x: fixed ? momentAt(line, statics.l) : 0,
      };
      // H_y carries what goes into the restraint of the head.
      return { ...load, values: { ...NO_LOAD, ...foot, H_y: load.values[`H_${DIRECTIONS[axis]}`] - line.V } };
    });
    const [vertical = [], horizontal = [], moment = [], head = []] = (['F', 'H_x', 'M_x', 'H_y'] as const).map((key) =>
      extremesOf(ends, ({ values }) => values[key]).filter(({ max, min }) => max !== 0 || min !== 0),
    );
    if (head.length > 0)
      out.warn('Die Horizontalkraft am Kopf geht in die Halterung und ist dort nachzuweisen.', ['lasten']);
    const columns = [
      ['R_k', vertical, 'kN'],
      ['H_k', horizontal, 'kN'],
      ['M_k', moment, 'kNm'],
      ['H_Kopf,k', head, 'kN'],
    ] as const;
    for (const action of unique(loads.map((load) => load.action))) {
      const zellen = columns.map(([symbol, all, einheit]) => {
        const passed = all.find((each) => each.action === action);
        const publish = (own: string, value: number): Quantity =>
          out.publish(fromBase(own, value, einheit), id, action.name);
        const min = passed && passed.min !== passed.max ? publish(`${symbol},min`, passed.min) : undefined;
        return { max: passed && publish(symbol, passed.max), min, einheit };
      });
      const richtung = zellen.slice(1).some(({ max }) => max) ? DIRECTIONS[axis] : '–';
      if (zellen.some(({ max }) => max)) rows.push({ richtung, einwirkung: action.name, zellen });
    }
  }
  out.view.fuss = rows;
  const atFoot = merged(loads).map((load) => {
    const [x, y] = [statics.of(load, 'y'), statics.of(load, 'z')];
    const moments = fixed ? { M_x: momentAt(x, statics.l), M_y: momentAt(y, statics.l) } : {};
    return {
      ...load,
      values: { ...NO_LOAD, F: load.values.F, H_x: shearAt(x, statics.l), H_y: shearAt(y, statics.l), ...moments },
    };
  });
  out.pass({ id: 'fuss', name: 'Fuß', ...loadsAt(unitPlace('kN'), atFoot), facts: { sway } });
}
