import type { Shape } from '../input/fields.js';
import { sampleOf } from '../input/structure.js';
import { recognise, suggest } from '../input/words.js';
import { TYPES } from '../positions/registry.js';
import type { PositionType } from '../positions/type.js';
import { builtInText } from '../report/template-files.js';
import { EXIT, say, table } from './terminal.js';

function comment(text: string, indent = '  '): string[] {
  return (text.match(/\S.{0,104}(?=\s|$)/g) ?? []).map((line) => `${indent}# ${line}`);
}

/** The type's sample with each key explained and the other keys commented out, indented to go under `positionen`. */
export function commentedSample(type: PositionType): string {
  const fields: Shape = type.fields();
  const unused = new Map(Object.entries(fields));
  const sample = builtInText(`muster/${type.name}.yaml`).trimEnd();
  const lines = sample.split(/\r?\n/).flatMap((line) => {
    const key = /^ {2}(\w+):/.exec(line)?.[1] ?? '';
    unused.delete(key);
    return [...comment(fields[key]?.description ?? ''), line];
  });
  const more = [...unused].flatMap(([key, field]) => [
    ...comment(field.description ?? '', '  #'),
    `  # ${key}: ${sampleOf(field)}`,
  ]);
  const all = [...comment(type.title, ''), ...lines, ...(more.length > 0 ? ['  ## Weitere Angaben:', ...more] : [])];
  return all.map((line) => (line ? `  ${line}\n` : '\n')).join('');
}

export function neu(typed: string | undefined): number {
  if (typed === undefined) {
    process.stdout.write(table([['Typ', 'Bauteil'], ...TYPES.map(({ name, title }) => [name, title])]));
    return EXIT.holds;
  }
  const names = TYPES.map(({ name }) => name);
  const type = TYPES.find(({ name }) => name === recognise(typed, names));
  if (type) process.stdout.write(commentedSample(type));
  else say(`Fehler: Den Typ „${typed}“ gibt es nicht.\n  Abhilfe: ${suggest(typed, names)}`);
  return type ? EXIT.holds : EXIT.input;
}
