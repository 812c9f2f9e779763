import { Refusal } from '../../calc/errors.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { atMost } from '../../calc/sheet.js';
import { IMPOSED_LOADS, PARTITIONS } from '../annex/imposed.js';

export interface ImposedLoad {
  readonly use: string;
  readonly q_k: Quantity;
  readonly partitions: Quantity | undefined;
  readonly allowance: Quantity | undefined;
  readonly total: Quantity;
}

/** DIN EN 1991-1-1/NA, 6.3.1.2: the load of a category with the allowance for light partitions of the given weight. */
export function imposedLoad(category: string, partitions: Quantity | undefined): ImposedLoad | undefined {
  const [q_k, use] = IMPOSED_LOADS[category] ?? [];
  if (q_k === undefined || use === undefined) {
    if (!partitions) return undefined;
    throw new Refusal('Ein Trennwandzuschlag braucht eine Unterkategorie.', 'Zum Beispiel: kategorie: A2', [
      'trennwaende',
    ]);
  }
  const row = partitions && PARTITIONS.find(({ upTo }) => atMost(partitions.value, 1000 * upTo));
  if (partitions && !row)
    throw new Refusal('Für Wände über 5 kN/m gibt es keinen Zuschlag.', 'Die Wände als Linienlasten ansetzen.', [
      'trennwaende',
    ]);
  const allowance = row && q_k < 5 ? quantity('Delta q', row.allowance, 'kN/m²') : undefined;
  const total = quantity('q_k', q_k + (allowance?.amount ?? 0), 'kN/m²');
  return { use, q_k: quantity('q_k', q_k, 'kN/m²'), partitions, allowance, total };
}
