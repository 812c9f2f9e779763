import { Refusal, strayKey } from '../../../calc/errors.js';
import { MATS } from '../../../codes/annex/mats.js';
import { type BarSet, matOf, setArea } from '../../../codes/en1992/bars.js';
import { spacedBars } from '../assortment.js';
import type { Option } from './choice.js';
import type { CompressionInput } from './schema.js';

function single(given: CompressionInput, key: 'bewehrung' | 'querbewehrung'): BarSet | undefined {
  const [set, more] = given[key] ?? [];
  if (!set || (!more && set.spacing && (key === 'bewehrung' || !set.mat))) return set;
  throw new Refusal(
    `„${key}“ ist eine Lage je Wandseite.`,
    `Zum Beispiel: Ø10/15${key === 'bewehrung' ? ' oder Q335' : ''}`,
    [key],
  );
}

/** The reinforcements of one face to try: a mat where one will do, else bars. */
export function wallOptions(given: CompressionInput): Option[] {
  const [vertical, horizontal] = [single(given, 'bewehrung'), single(given, 'querbewehrung')];
  if (vertical?.mat && horizontal) throw strayKey('querbewehrung', 'Eine Matte bringt ihre Querstäbe mit.');
  const ties = horizontal ? [horizontal] : spacedBars([8, 10, 12, 14, 16], [25, 20, 15, 10]).flat();
  const option = (bars: BarSet): Option => ({ bars, ties: bars.mat ? [undefined] : ties });
  if (vertical) return [option(vertical)];
  const names = Object.keys(MATS).filter((name) => name.startsWith('Q'));
  const mats = names.map(matOf).sort((one, other) => setArea(one, 1) - setArea(other, 1));
  const loose = spacedBars([8, 10, 12, 14, 16, 20, 25], [20, 15, 12.5, 10]).flat();
  const kind = horizontal ? 'stabstahl' : given.bewehrungsart;
  return [...(kind === 'stabstahl' ? [] : mats), ...(kind === 'matten' ? [] : loose)].map(option);
}
