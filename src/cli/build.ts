import { join } from 'node:path';
import { Builder } from '../build/build.js';
import type { Format } from '../build/formats.js';
import { badFile } from '../input/problem.js';
import { calculate } from '../project/calculate.js';
import { load } from '../project/load.js';
import { EXIT, printProgress, progress, sayError, sayVerdict, sayWarning, sayWarnings } from './terminal.js';

export interface BuildFlags {
  readonly out?: string;
  readonly format?: readonly Format[];
  readonly browser?: string;
  readonly cache: boolean;
}

/** Builds every project, with one browser. The worst status is the status of all. */
export async function build(paths: readonly string[], flags: BuildFlags): Promise<number> {
  const builder = new Builder({ ...flags, formats: flags.format, onWarning: sayWarning });
  const folders = new Set<string>();

  async function buildOne(path: string): Promise<number> {
    progress(`${path}: rechnen …`);
    await builder.warmUp();
    const calculated = calculate(load(path));
    const { name, file } = calculated.project;
    const out = flags.out && paths.length === 1 ? flags.out : join(flags.out ?? 'output', name);
    if (folders.has(out.toLowerCase()))
      throw badFile(file, `Ein anderes Projekt schreibt schon nach ${out}.`, 'Die Projekte einzeln mit --out bauen.');
    folders.add(out.toLowerCase());
    sayWarnings(calculated);
    progress(`${path}: Bericht setzen …`);
    const files = await builder.write(calculated, { out, onProgress: printProgress(path) });
    sayVerdict(calculated);
    process.stdout.write(files.map((written) => `${written}\n`).join(''));
    return calculated.holds ? EXIT.holds : EXIT.fails;
  }

  let status: number = EXIT.holds;
  for (const path of paths) status = Math.max(status, await buildOne(path).catch(sayError));
  await builder.close();
  return status;
}
