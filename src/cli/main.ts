import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { FORMATS, type Format } from '../build/formats.js';
import { VERSION } from '../report/package.js';
import { speakGerman } from './german.js';
import { EXIT, endOnSignals, sayError } from './terminal.js';

const PROJECT = 'Ordner mit projekt.yaml oder eine YAML-Datei';
const BROWSER = 'Chrome, Edge oder Chromium zum Drucken';
const OUT = 'Zielordner; ohne Angabe output/<Projekt>';
const LONGEST_REASON = 1000;

function readReason(text: string): string {
  if (text.trim() !== '' && text.length <= LONGEST_REASON) return text;
  throw new InvalidArgumentError(`Den Grund mit 1 bis ${LONGEST_REASON} Zeichen angeben.`);
}

function readFormats(text: string): Format[] {
  const formats = text.toLowerCase().split(/[\s,]+/) as Format[];
  if (formats.every((format) => FORMATS.includes(format))) return formats;
  throw new InvalidArgumentError(`Möglich sind ${FORMATS.join(', ')}, durch Komma getrennt.`);
}

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Möglich sind 0 bis 65535.');
}

function withOutputOptions(command: Command): Command {
  return command
    .option('--out <Ordner>', OUT)
    .option('--format <Liste>', 'Auswahl aus md,html,pdf', readFormats)
    .option('--browser <Pfad>', BROWSER)
    .option('--no-cache', 'druckt jede Position neu');
}

/** Each command loads its own modules, so that `check` never pays for renderer and browser. */
function commands(done: (status: number) => void): Command {
  const program = speakGerman(new Command('statik').exitOverride())
    .description('Erstellt aus einer YAML-Datei eine prüffähige statische Berechnung.')
    .version(VERSION, '-V, --version', 'zeigt die Programmversion');
  const command = (name: string, purpose: string): Command => program.command(name).description(purpose);
  const onProject = (name: string, purpose: string): Command => command(name, purpose).argument('<Projekt>', PROJECT);
  withOutputOptions(command('build', 'schreibt die Statik als Markdown, HTML und PDF'))
    .argument('<Projekt...>', PROJECT)
    .action(async (paths, flags) => done(await (await import('./build.js')).build(paths, flags)));
  withOutputOptions(command('watch', 'zeigt eine Vorschau, die jedem Speichern folgt, und hält die Dateien aktuell'))
    .argument('<Projekt>', PROJECT)
    .option('--port <Nummer>', 'Port der Vorschau; ohne Angabe ein freier', readPort)
    .action(async (path, flags) => (await import('./watch.js')).watch(path, { port: 0, ...flags }));
  onProject('check', 'rechnet und zeigt die Ausnutzungen')
    .option('--json', 'gibt das ganze Ergebnis als JSON aus')
    .action(async (path, flags) => done((await import('./check.js')).check(path, flags)));
  command('init', 'legt ein neues Projekt an')
    .argument('<Ordner>', 'Ordner des neuen Projekts')
    .action(async (folder) => done((await import('./init.js')).init(folder)));
  command('neu', 'gibt eine kommentierte Position zum Einfügen aus')
    .argument('[Typ]', 'Typ der Position; ohne Angabe werden alle aufgezählt')
    .action(async (type) => done((await import('./neu.js')).neu(type)));
  command('schema', 'gibt das JSON-Schema der Projektdatei für Editoren aus')
    .option('--out <Datei>', 'schreibt es in diese Datei')
    .action(async (flags) => done((await import('./init.js')).schema(flags)));
  onProject('archive', 'hält den eingereichten Stand im Archiv fest')
    .option('--grund <Text>', 'Anlass dieses Standes', readReason)
    .option('--force', 'archiviert auch, wenn Nachweise nicht erfüllt sind')
    .option('--browser <Pfad>', BROWSER)
    .action(async (path, flags) => done(await (await import('./archive.js')).archiveCommand(path, flags)));
  onProject('verify', 'prüft die archivierten Stände und rechnet sie nach').action(async (path) =>
    done((await import('./compare.js')).verifyCommand(path)),
  );
  onProject('diff', 'zeigt die Änderungen seit einem archivierten Stand')
    .option('--gegen <Index>', 'Stand, mit dem verglichen wird; ohne Angabe der letzte')
    .option('--json', 'gibt alle Änderungen als JSON aus')
    .action(async (path, flags) => done((await import('./compare.js')).diffCommand(path, flags)));
  onProject('nachtrag', 'schreibt die Änderungen als Nachtrag (PDF)')
    .option('--out <Ordner>', OUT)
    .option('--grund <Text>', 'Anlass; ohne Angabe der des archivierten Standes', readReason)
    .option('--browser <Pfad>', BROWSER)
    .action(async (path, flags) => done(await (await import('./archive.js')).nachtragCommand(path, flags)));
  return program;
}

/** Runs the command line and gives its exit status. */
export async function main(args: readonly string[]): Promise<number> {
  let status: number = EXIT.holds;
  // A reader that has seen enough, such as `head`, closes the pipe.
  process.stdout.on('error', () => undefined);
  endOnSignals();
  try {
    await commands((result) => {
      status = result;
    }).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.holds : EXIT.input;
    return sayError(error);
  }
}
