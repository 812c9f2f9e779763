import { Refusal } from '../../../calc/errors.js';
import { MATS } from '../../../codes/annex/mats.js';
import { type BarSet, type Bars, matOf, setArea, spaced } from '../../../codes/en1992/bars.js';
import type { Option } from './choice.js';

interface Given {
  readonly bewehrung?: Bars | undefined;
  readonly querbewehrung?: Bars | undefined;
  readonly bewehrungsart?: 'matten' | 'stabstahl' | undefined;
}

function single(given: Given, key: 'bewehrung' | 'querbewehrung'): BarSet | undefined {
  const [set, more] = given[key] ?? [];
  if (!set || (!more && set.spacing && (key === 'bewehrung' || !set.mat))) return set;
  throw new Refusal(
    `„${key}“ ist eine Lage je Wandseite.`,
    `Zum Beispiel: Ø10/15${key === 'bewehrung' ? ' oder Q335' : ''}`,
    [key],
  );
}

function byArea(sets: readonly BarSet[]): BarSet[] {
  return sets.toSorted((one, other) => setArea(one, 1) - setArea(other, 1));
}

function assortment(diameters: readonly number[], spacings: readonly number[]): BarSet[] {
  return byArea(diameters.flatMap((diameter) => spacings.map((spacing) => spaced(diameter, spacing))));
}

/** The reinforcements of one face to try: a mat where one will do, else bars. */
export function wallOptions(given: Given): Option[] {
  const [vertical, horizontal] = [single(given, 'bewehrung'), single(given, 'querbewehrung')];
  if (vertical?.mat && horizontal)
    throw new Refusal('Eine Matte bringt ihre Querstäbe mit.', '„querbewehrung“ streichen.', ['querbewehrung']);
  const ties = horizontal ? [horizontal] : assortment([8, 10, 12, 14, 16], [25, 20, 15, 10]);
  const option = (bars: BarSet): Option => ({ bars, ties: bars.mat ? [undefined] : ties });
  if (vertical) return [option(vertical)];
  const mats = byArea(
    Object.keys(MATS)
      .filter((name) => name.startsWith('Q'))
      .map(matOf),
  );
  return [
    ...(horizontal || given.bewehrungsart === 'stabstahl' ? [] : mats),
    ...(!horizontal && given.bewehrungsart === 'matten'
      ? []
      : assortment([8, 10, 12, 14, 16, 20, 25], [20, 15, 12.5, 10])),
  ].map(option);
}
