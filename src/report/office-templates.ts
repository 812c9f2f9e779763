import { basename, join } from 'node:path';
import { textOf } from '../input/file.js';
import type { Problem } from '../input/problem.js';
import { suggest } from '../input/words.js';
import type { Office } from '../project/office.js';
import { toMathml } from './mathml.js';
import { BUILT_IN_FILES, nameOf, officePaths } from './template-files.js';

export interface OfficeTemplate {
  readonly file: string;
  readonly text: string;
  /** Ours may stand in for it. Never so in the frame, which carries the office's letterhead and signature. */
  readonly dispensable: boolean;
}

const FRAME = /^(rahmen|nachtrag)\//;

/** By name, without the ending. */
export function officeTemplates(office: Office | undefined): Map<string, OfficeTemplate> {
  return new Map(
    [...officePaths(office)].flatMap(([name, path]) => {
      const bytes = office?.files.get(path);
      if (!office || !bytes || !name.endsWith('.hbs')) return [];
      const dispensable = BUILT_IN_FILES.has(name) && !FRAME.test(name);
      return [[name.slice(0, -4), { file: join(office.folder, path), text: textOf(bytes), dispensable }]];
    }),
  );
}

function calls({ text }: OfficeTemplate, name: string): boolean {
  return (text.match(/\{\{~?#?>[^}]*/g) ?? []).some((tag) => tag.split(/[^\w/-]+/).includes(name));
}

function placeFor(path: string): string {
  const ours = [...BUILT_IN_FILES.keys()].filter((name) => name.endsWith('.hbs'));
  const alike = ours.filter((name) => basename(name) === basename(path).toLowerCase());
  const hint = suggest(nameOf(path), ours);
  if (hint.endsWith('?')) return hint;
  if (alike.length > 0) return `Ist ${alike.map((name) => `„${name}“`).join(' oder ')} gemeint?`;
  return 'Die Datei unter den Pfad der mitgelieferten Vorlage legen, die sie ersetzen soll, oder sie entfernen.';
}

/** A warning for each of the office's templates that can have no effect. */
export function idleTemplates(office: Office | undefined): Problem[] {
  if (!office) return [];
  const [templates, paths] = [officeTemplates(office), officePaths(office)];
  const used = new Set([...templates].flatMap(([name, own]) => (BUILT_IN_FILES.has(`${name}.hbs`) ? own : [])));
  for (const caller of used) for (const [name, own] of templates) if (calls(caller, name)) used.add(own);
  const files = new Set([...used].map(({ file }) => file));
  return [...office.files.keys()].flatMap((path) => {
    const [file, winner] = [join(office.folder, path), paths.get(nameOf(path))];
    if (!/\.hbs$/i.test(path) || files.has(file)) return [];
    if (winner !== path) {
      const cause = `Die Vorlage bleibt ohne Wirkung: An ihrer Stelle gilt „${winner}“.`;
      return { file, cause, remedy: 'Eine der beiden Dateien entfernen.' };
    }
    const cause = 'Die Vorlage bleibt ohne Wirkung: Sie ersetzt keine mitgelieferte, und keine andere ruft sie auf.';
    return { file, cause, remedy: placeFor(path) };
  });
}

/** Throws for a formula of the template's own text that it has printed and that cannot be set. */
export function checkFormulas({ text }: OfficeTemplate, printed: string): void {
  for (const { 0: whole, 1: tex = '', index } of text.matchAll(/\$`([^`]+)`\$/g)) {
    try {
      if (printed.includes(whole)) toMathml(tex);
    } catch {
      throw new SyntaxError(`Bad formula on line ${text.slice(0, index).split('\n').length}: ${tex}`);
    }
  }
}

/** By the message of the error; `$1` is what the pattern captures. */
const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/nothing to print/, 'Die Vorlage druckt einen Wert, den es hier nicht gibt.'],
  [/^"(.*?)" not defined in/, 'Die Vorlage verwendet den Namen „$1“, den es hier nicht gibt.'],
  [/^Missing helper: "(.*)"/, 'Die Vorlage verwendet den Namen „$1“, den es hier nicht gibt.'],
  [/^The partial (.*) could not be found/, 'Die Vorlage ruft „$1“ auf, doch keine Vorlage heißt so.'],
  [/^Cannot (?:read properties|use 'in'|destructure)/, 'Die Vorlage greift auf einen Wert zu, den es hier nicht gibt.'],
  [/^(\S+) doesn't match/, 'Der Block „$1“ endet unter einem anderen Namen.'],
  [
    /^(?:Parse|Lexical) error/,
    'Die Vorlage lässt sich nicht lesen: Eine Klammer oder das Ende eines Blocks fehlt oder ist zu viel.',
  ],
  [/^Bad formula on line \d+: (.*)/, 'Die Formel „$1“ lässt sich nicht setzen.'],
  [/^Maximum call stack/, 'Die Vorlage ruft sich ohne Ende selbst auf.'],
];

/** `reached` is the line that filling had come to, and `called` the template of ours in which the error arose. */
export function faultIn(
  { file }: OfficeTemplate,
  reached: number,
  error: unknown,
  called: string | undefined,
): Problem {
  const [detail = ''] = String((error as Error).message).split('\n');
  const remedy = 'Mit der mitgelieferten Vorlage gleichen Namens vergleichen.';
  if (called && !detail.startsWith('Maximum call stack')) {
    const cause = `Die Vorlage ruft „${called}“ auf, wo deren Werte fehlen.`;
    return { file, line: reached, column: 1, cause, remedy };
  }
  const line = Number(/(?:on line | - (?=\d+:\d+$))(\d+)/.exec(detail)?.[1] ?? reached);
  const [pattern, words] = CAUSES.find(([each]) => each.test(detail)) ?? [/(.*)/, 'Die Vorlage ist fehlerhaft ($1).'];
  return { file, line, column: 1, cause: words.replace('$1', () => pattern.exec(detail)?.[1] ?? ''), remedy };
}

/** The warning that our template of that name was used because of a fault. */
export function standsIn(name: string, fault: Problem): Problem {
  const path = `templates/${BUILT_IN_FILES.get(`${name}.hbs`)}`;
  return {
    ...fault,
    cause: `${fault.cause} Gedruckt wird stattdessen mit der mitgelieferten Vorlage „${name}“.`,
    remedy: `Die eigene Fassung mit „${path}“ des Programms abgleichen oder entfernen.`,
  };
}
