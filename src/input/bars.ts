import { Refusal } from '../calc/errors.js';
import { DIAMETERS, MATS } from '../codes/annex/mats.js';
import { type BarSet, type Bars, counted, isSpaced, matOf, spaced } from '../codes/en1992/bars.js';

const HINT = 'Schreibweisen: 4Ø20, Ø12/15 (Abstand in cm), R424 + R335, 2×3Ø16 (zwei Bündel aus je drei Stäben).';

function parseMat(name: string): BarSet {
  if (name in MATS) return matOf(name);
  throw new Refusal(`Die Matte ${name} ist unbekannt.`, `Bekannt sind ${Object.keys(MATS).join(', ')}.`);
}

function parseSet(text: string): BarSet {
  const compact = text.replace(/(?<!\d)\s+|\s+(?!\d)/g, '');
  const mat = /^([QR]\d{3})-?A?$/i.exec(compact);
  if (mat?.[1]) return parseMat(mat[1].toUpperCase());
  const match = /^(?:(\d{1,3})(?:[x×](\d)?)?)?[Øø⌀∅d](\d{1,2})(?:mm)?(?:\/(\d{1,3}(?:[.,]\d+)?)(?:cm)?)?$/i.exec(
    compact,
  );
  const [, count, bundle = '1', size, spacing] = match ?? [];
  if (!match || (count === undefined) === (spacing === undefined) || Number(count) === 0)
    throw new Refusal(`„${text.trim()}“ ist keine Bewehrungsangabe.`, HINT);
  const diameter = Number(size);
  if (!DIAMETERS.includes(diameter))
    throw new Refusal(`Stäbe Ø${diameter} sind nicht vorgesehen.`, `Möglich sind ${DIAMETERS.join(', ')} mm.`);
  if (spacing === undefined) {
    if (!/[123]/.test(bundle) || (bundle !== '1' && diameter > 28))
      throw new Refusal('Ein Bündel hat zwei oder drei Stäbe bis Ø28.', HINT);
    return counted(Number(count), diameter, Number(bundle));
  }
  const centimetres = Number(spacing.replace(',', '.'));
  if (centimetres < 3 || centimetres > 50)
    throw new Refusal(
      `Der Stababstand in „${text.trim()}“ liegt nicht zwischen 3 und 50 cm.`,
      'Den Abstand in cm angeben: Ø12/15.',
    );
  return spaced(diameter, centimetres);
}

/** Reads reinforcement as it is written on drawings. */
export function parseBars(text: string): Bars {
  const pieces = text.split('+');
  if (pieces.length > 4) throw new Refusal('Eine Bewehrungsangabe hat höchstens vier Teile.', HINT);
  const bars = pieces.map(parseSet);
  if (!isSpaced(bars) && bars.some((set) => set.spacing !== undefined))
    throw new Refusal(`„${text}“ mischt Stückzahlen mit Angaben je Meter.`, HINT);
  return bars;
}
