import type { ErrorCode } from 'yaml';
import type { Problem } from './problem.js';

type Explanation = Pick<Problem, 'cause' | 'remedy'>;

const QUOTE = 'Den Text in Anführungszeichen setzen, etwa titel: "Decke: Achse 1".';
const INDENT: Explanation = {
  cause: 'Die Einrückung passt nicht zu den Zeilen davor, oder eine Klammer ist nicht geschlossen.',
  remedy: 'Zusammengehörige Zeilen gleich weit mit Leerzeichen einrücken; Klammern prüfen.',
};

const EXPLANATIONS: Partial<Record<ErrorCode, Explanation>> = {
  TAB_AS_INDENT: { cause: 'Die Zeile ist mit einem Tabulator eingerückt.', remedy: 'Mit Leerzeichen einrücken.' },
  BAD_INDENT: INDENT,
  BLOCK_AS_IMPLICIT_KEY: INDENT,
  MULTILINE_IMPLICIT_KEY: {
    cause: 'Hier fehlt ein Doppelpunkt mit Leerzeichen, oder die folgende Zeile ist falsch eingerückt.',
    remedy: 'Jede Angabe als „schluessel: wert“ schreiben.',
  },
  MISSING_CHAR: {
    cause: 'Hier fehlt ein Zeichen: Doppelpunkt, Komma, Strich, Klammer oder Anführungszeichen.',
    remedy: 'Die Zeile und ihre Einrückung mit einem Beispiel vergleichen.',
  },
  BAD_DQ_ESCAPE: {
    cause: 'In doppelten Anführungszeichen hat der Rückstrich \\ eine besondere Bedeutung.',
    remedy: 'Einfache Anführungszeichen verwenden.',
  },
  BAD_SCALAR_START: { cause: 'Mit diesem Zeichen darf ein Wert nicht beginnen.', remedy: QUOTE },
  RESOURCE_EXHAUSTION: { cause: 'Die Datei ist zu tief verschachtelt.', remedy: 'Die Einrückung prüfen.' },
  MULTIPLE_DOCS: { cause: 'Die Datei enthält mehrere YAML-Dokumente.', remedy: 'Die Zeile „---“ entfernen.' },
};

/** Puts an error of the YAML parser into the user's words. */
export function explainSyntaxError(code: ErrorCode, line: string): Explanation {
  if (/^ *\t/.test(line)) return EXPLANATIONS.TAB_AS_INDENT as Explanation;
  if (code === 'BLOCK_AS_IMPLICIT_KEY' && /: .*:( |$)/.test(line))
    return { cause: 'Der Wert enthält einen Doppelpunkt, den YAML für einen weiteren Schlüssel hält.', remedy: QUOTE };
  const remedy = `Klammern und Einrückung prüfen. ${QUOTE}`;
  return EXPLANATIONS[code] ?? { cause: 'Die Zeile ist kein gültiges YAML.', remedy };
}

/** Far above the nesting that is allowed, since brackets in text count too. It spares the parser a hopeless file. */
const MOST_OPEN_BRACKETS = 500;

export function overNested(text: string): (Explanation & { line: number; column: number }) | undefined {
  let open = 0;
  for (const { 0: found, index } of text.matchAll(/[[\]{}]|(?:[-?] {1,8}){100}/g)) {
    open = Math.max(0, open + ('[{'.includes(found) ? 1 : -1));
    if (open <= MOST_OPEN_BRACKETS && found.length === 1) continue;
    const before = text.slice(0, index).split('\n');
    return {
      line: before.length,
      column: (before.at(-1)?.length ?? 0) + 1,
      cause: 'Die Datei ist zu tief verschachtelt.',
      remedy: 'Prüfen, ob jede Klammer geschlossen ist.',
    };
  }
  return undefined;
}
