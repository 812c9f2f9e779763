import { unlessFailing } from '../calc/errors.js';
/**
 * The Chromium of the optional package `@sparticuz/chromium`, for a Linux without a browser.
 *
 * The package's own loader unpacks its libraries on AWS only, and trusts whatever is at /tmp/chromium, be it half
 * written, of another version or another user's. So its archives are unpacked here, into the user's cache.
 */

import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import type { Host } from './find-browser.js';

export interface Executable {
  readonly path: string;
  /** Added to the environment of the process. */
  readonly env?: Readonly<Record<string, string>>;
}

const ARCHIVES = ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br'];

/** Stands in for the fontconfig that a bare system lacks, so that fallback fonts are the same everywhere. */
const FONT_CONFIG =
  '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">statikwerk/fontconfig</cachedir></fontconfig>';

async function unpack(entry: string, archives: string, folder: string): Promise<void> {
  // The package's own dependency, which need not be within reach from here.
  const tar: { extract(folder: string): NodeJS.WritableStream } = createRequire(entry)('tar-fs');
  const inflate = (name: string, target: NodeJS.WritableStream): Promise<void> =>
    pipeline(createReadStream(join(archives, name)), createBrotliDecompress({ chunkSize: 2 ** 21 }), target);

  await mkdir(dirname(folder), { recursive: true });
  const draft = await mkdtemp(`${folder}-`);
  try {
    await inflate('chromium.br', createWriteStream(join(draft, 'chromium'), { mode: 0o700 }));
    for (const name of ARCHIVES) await inflate(name, tar.extract(draft));
    await writeFile(join(draft, 'fonts.conf'), FONT_CONFIG);
    await rename(draft, folder);
  } catch (error) {
    // Another process may have finished first.
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

/** Unpacks the browser on first use. There is none off Linux on x64, or without the package. */
export async function bundledBrowser(host: Host): Promise<Executable | undefined> {
  if (host.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const entry = unlessFailing(() => createRequire(import.meta.url).resolve('@sparticuz/chromium'));
  if (!entry) return undefined;
  const root = join(dirname(entry), '..', '..');
  const { version }: { version: string } = JSON.parse(await readFile(join(root, 'package.json'), 'utf8'));
  const cache = host.env.XDG_CACHE_HOME || join(host.home, '.cache');
  const folder = join(cache, 'statikwerk', `chromium-${version}`);
  if (!existsSync(folder)) await unpack(entry, join(root, 'bin'), folder);
  return {
    path: join(folder, 'chromium'),
    env: {
      LD_LIBRARY_PATH: [join(folder, 'lib'), host.env.LD_LIBRARY_PATH].filter(Boolean).join(':'),
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
      XDG_CACHE_HOME: cache,
    },
  };
}
