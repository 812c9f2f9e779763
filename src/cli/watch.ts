import { readBytes } from '../input/file.js';
import { projectFile } from '../project/load.js';
import { WatchSession } from '../watch/session.js';
import type { BuildFlags } from './build.js';
import { explainError, say, sayVerdict, sayWarning, sayWarnings } from './terminal.js';

/** Runs until it is interrupted. */
export async function watch(path: string, flags: BuildFlags & { port: number }): Promise<void> {
  readBytes(projectFile(path));
  const options = { ...flags, formats: flags.format, onWarning: sayWarning };
  const session = new WatchSession(path, options, {
    calculated(calculated) {
      sayWarnings(calculated);
      sayVerdict(calculated);
    },
    written: (files) => say(`Geschrieben: ${files[0]}`),
    failed(error) {
      const { text } = explainError(error);
      say(text);
      return text;
    },
  });
  try {
    process.stdout.write(`${await session.start(flags.port)}\n`);
  } catch (error) {
    await session.close();
    throw error;
  }
  say('Die Vorschau läuft unter dieser Adresse und folgt jedem Speichern. Beenden mit Strg+C.');
}
