import { nachtrag } from '../archive/nachtrag.js';
import { failureText } from './archive-text.js';
import { EXIT, progress, say, sayWarnings } from './terminal.js';

export async function nachtragCommand(
  path: string,
  flags: { out?: string; grund?: string; browser?: string },
): Promise<number> {
  const { calculated, written, warnings } = await nachtrag(path, {
    out: flags.out,
    reason: flags.grund,
    browser: flags.browser,
    onProgress: (done, total) => progress(`${path}: drucken, Teil ${done} von ${total}`),
  });
  const { name } = calculated.project;
  if (!written) {
    say(`${name}: Keine Änderung seit dem archivierten Stand; ein Nachtrag ist nicht nötig.`);
    return EXIT.holds;
  }
  sayWarnings(calculated, { warnings });
  const verdict = calculated.holds ? '' : `; ${failureText(calculated)}`;
  say(`${name}: ${written.number}. Nachtrag, Index ${written.index} gegenüber ${written.against}${verdict}`);
  if (!written.archived) say('Hinweis: Wird er eingereicht, den Stand mit „statik archive --grund …“ festhalten.');
  process.stdout.write(`${written.file}\n`);
  return calculated.holds ? EXIT.holds : EXIT.fails;
}
