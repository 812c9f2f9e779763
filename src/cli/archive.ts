import { archive } from '../archive/archive.js';
import { nachtrag } from '../archive/nachtrag.js';
import { EXIT, printProgress, say, sayWarnings, verdictText } from './terminal.js';

interface Flags {
  readonly grund?: string;
  readonly browser?: string;
}

export async function archiveCommand(path: string, flags: Flags & { force?: boolean }): Promise<number> {
  const result = await archive(path, { ...flags, reason: flags.grund, onProgress: printProgress(path) });
  const { calculated } = result;
  const { name, particulars } = calculated.project;
  if (result.outcome === 'unchanged') {
    say(`${name}: Keine Änderung seit Index ${result.index}; der Stand ist unverändert und schon archiviert.`);
    return EXIT.holds;
  }
  sayWarnings(calculated, result);
  if (result.outcome === 'refused') {
    say(`${name}: ${verdictText(calculated)}; nichts wurde archiviert.`);
    say('  Abhilfe: Die Positionen berichtigen („statik check“) oder mit --force trotzdem archivieren.');
    return EXIT.fails;
  }
  if (particulars.index !== undefined && particulars.index !== result.index)
    say(`Hinweis: Der Index ${particulars.index} aus der Projektdatei ist schon vergeben.`);
  say(`${name}: als Index ${result.index} archiviert${calculated.holds ? '' : `, obwohl ${verdictText(calculated)}`}.`);
  process.stdout.write(`${result.folder}\n`);
  return EXIT.holds;
}

export async function nachtragCommand(path: string, flags: Flags & { out?: string }): Promise<number> {
  const options = { ...flags, reason: flags.grund, onProgress: printProgress(path) };
  const { calculated, written, warnings } = await nachtrag(path, options);
  const { name } = calculated.project;
  if (!written) {
    say(`${name}: Keine Änderung seit dem archivierten Stand; ein Nachtrag ist nicht nötig.`);
    return EXIT.holds;
  }
  sayWarnings(calculated, { warnings });
  const verdict = calculated.holds ? '' : `; ${verdictText(calculated)}`;
  say(`${name}: ${written.number}. Nachtrag, Index ${written.index} gegenüber ${written.against}${verdict}`);
  if (!written.archived) say('Hinweis: Wird er eingereicht, den Stand mit „statik archive --grund …“ festhalten.');
  process.stdout.write(`${written.file}\n`);
  return calculated.holds ? EXIT.holds : EXIT.fails;
}
