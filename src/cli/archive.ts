import { archive } from '../archive/archive.js';
import { failureText } from './archive-text.js';
import { EXIT, progress, say, sayWarnings } from './terminal.js';

export async function archiveCommand(
  path: string,
  flags: { grund?: string; force?: boolean; browser?: string },
): Promise<number> {
  const result = await archive(path, {
    reason: flags.grund,
    force: flags.force,
    browser: flags.browser,
    onProgress: (done, total) => progress(`${path}: drucken, Teil ${done} von ${total}`),
  });
  const { calculated } = result;
  const { name, particulars } = calculated.project;
  if (result.outcome === 'unchanged') {
    say(`${name}: Keine Änderung seit Index ${result.index}; der Stand ist unverändert und schon archiviert.`);
    return EXIT.holds;
  }
  sayWarnings(calculated, result);
  if (result.outcome === 'refused') {
    say(`${name}: ${failureText(calculated)}; nichts wurde archiviert.`);
    say('  Abhilfe: Die Positionen berichtigen („statik check“) oder mit --force trotzdem archivieren.');
    return EXIT.fails;
  }
  if (particulars.index !== undefined && particulars.index !== result.index)
    say(`Hinweis: Der Index ${particulars.index} aus der Projektdatei ist schon vergeben.`);
  say(`${name}: als Index ${result.index} archiviert${calculated.holds ? '' : `, obwohl ${failureText(calculated)}`}.`);
  process.stdout.write(`${result.folder}\n`);
  return EXIT.holds;
}
