import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { badFile } from './problem.js';

const LARGEST_FILE = 2 * 2 ** 20;

/** UTF-16 by its mark or its zero bytes, UTF-8 where the bytes are valid, else the code page of Western Windows. */
export function decode(bytes: Uint8Array): string {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] && bytes[1] === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1]))
    return new TextDecoder('utf-16be').decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  const single = Buffer.from(bytes).toString('latin1');
  if (!/[\xc2\xc3][\x80-\xbf]/.test(single)) return western(bytes);
  // UTF-8 into which something was pasted: each run of special characters is judged on its own.
  return single.replace(/^\xef\xbb\xbf/, '').replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return isUtf8(part) ? part.toString() : western(part);
  });
}

function western(bytes: Uint8Array): string {
  // Streaming keeps Node off a shortcut that reads this code page as Latin-1, without ‰ and dashes.
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

export function readBytes(file: string, largest = LARGEST_FILE): Uint8Array {
  let cause: string;
  try {
    const stats = statSync(file);
    if (stats.isFile() && stats.size <= largest) return readFileSync(file);
    cause = stats.isFile() ? `Die Datei ist größer als ${largest / 2 ** 20} MB.` : 'Das ist keine Datei.';
  } catch (error) {
    const missing = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
    cause = missing ? 'Die Datei gibt es nicht.' : 'Die Datei lässt sich nicht lesen.';
  }
  throw badFile(file, cause, 'Pfad und Zugriffsrechte prüfen; „statik init ORDNER“ legt ein neues Projekt an.');
}

export function readText(file: string): string {
  return textOf(readBytes(file));
}

export function textOf(bytes: Uint8Array): string {
  return decode(bytes).replace(/\r\n?/g, '\n').normalize('NFC');
}

/** Paths from the folder, with forward slashes. */
export function filesBelow(folder: string, prefix = ''): string[] {
  return readdirSync(join(folder, prefix), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesBelow(folder, `${prefix}${entry.name}/`) : [prefix + entry.name],
  );
}
