import { significant } from './digits.js';
import { sameDimension, type Unit, unit } from './units.js';

/**
 * A named value. In a symbol, what follows the first underscore is the subscript, and Greek letters are spelt out:
 * `sigma_c,perm`.
 */
export class Quantity {
  constructor(
    readonly symbol: string,
    /** In metres, newtons and days, never rounded. */
    readonly value: number,
    /** The unit it is printed in. */
    readonly unit: Unit,
    /** The digits as the user typed them. */
    readonly typed?: string,
    /** Set on the bare number that enters an empirical formula. */
    readonly entersIn?: string,
  ) {}

  /** The number in front of the unit. */
  get amount(): number {
    return this.value / this.unit.factor;
  }

  named(symbol: string): Quantity {
    return new Quantity(symbol, this.value, this.unit, this.typed);
  }

  to(name: string): Quantity {
    if (name === this.unit.name) return this;
    const target = unit(name);
    if (!sameDimension(target.dimension, this.unit.dimension))
      throw new TypeError(`${this.symbol} is in ${this.unit.name}, which is not a kind of ${name}`);
    return new Quantity(this.symbol, this.value, target);
  }

  /** The bare number for an empirical formula, which then says in which unit it enters. */
  in(name: string): Quantity {
    const converted = this.to(name);
    return new Quantity(this.symbol, converted.amount, unit(''), converted.typed, name);
  }

  /** Number and unit as plain text. */
  toString(): string {
    const { name } = this.unit;
    return `${this.typed ?? significant(this.amount)}${name && name !== '°' ? '\u00a0' : ''}${name}`;
  }
}

/** From an amount in the unit that is named. */
export function quantity(symbol: string, amount: number, unitName = ''): Quantity {
  const measure = unit(unitName);
  return new Quantity(symbol, amount * measure.factor, measure);
}

/** From a value in metres, newtons and days. */
export function fromBase(symbol: string, value: number, unitName = ''): Quantity {
  return new Quantity(symbol, value, unit(unitName));
}
