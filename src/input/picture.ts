import { createRequire } from 'node:module';
import { type Path, Refusal, unlessFailing } from '../calc/errors.js';

export const LARGEST_PICTURE = 15 * 2 ** 20;
const MOST_PIXELS = 60e6;
const MEDIA_TYPES: Readonly<Record<string, string>> = { png: 'image/png', jpg: 'image/jpeg', svg: 'image/svg+xml' };

export interface Picture {
  readonly bytes: Uint8Array;
  readonly mediaType: string;
  /** In pixels, as it is shown. */
  readonly width: number;
  readonly height: number;
}

export function readPicture(name: string, bytes: Uint8Array, path: Path): Picture {
  const { imageSize }: typeof import('image-size') = createRequire(import.meta.url)('image-size');
  const start = Buffer.from(bytes.subarray(0, 1000)).toString('latin1');
  const supported = start.startsWith('\x89PNG') || start.startsWith('\xff\xd8') || start.includes('<svg');
  const size = supported ? unlessFailing(() => imageSize(bytes)) : undefined;
  const mediaType = MEDIA_TYPES[size?.type ?? ''];
  if (!size || !mediaType || !(size.width > 0 && size.height > 0))
    throw new Refusal(`„${name}“ ist kein lesbares Bild.`, 'Als PNG, JPEG oder SVG speichern.', path);
  if (size.width * size.height > MOST_PIXELS)
    throw new Refusal(`„${name}“ hat mehr als 60 Megapixel.`, 'Das Bild verkleinern.', path);
  if (size.type === 'svg' && /<(\w+:)?(text|foreignObject)\b/.test(Buffer.from(bytes).toString('latin1')))
    throw new Refusal(
      `„${name}“ enthält Text, dessen Schrift nicht ins PDF eingebettet werden kann.`,
      'Den Text in Pfade umwandeln oder als PNG speichern.',
      path,
    );
  const turned = (size.orientation ?? 1) >= 5;
  return { bytes, mediaType, width: turned ? size.height : size.width, height: turned ? size.width : size.height };
}
