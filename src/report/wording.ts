import { parse } from 'yaml';
import { remembered } from '../calc/lists.js';
import type { PlacedCheck } from '../record/protocol.js';
import { BUILT_IN_FILES, builtInText } from './template-files.js';

export interface CheckWording {
  readonly name: string;
  /** What would help where the check fails. */
  readonly abhilfe: string;
}

/** A file of templates/<trade>/begriffe/. */
interface Glossary {
  readonly nachweise: Readonly<Record<string, CheckWording>>;
  readonly formelzeichen: Readonly<Record<string, string>>;
}

const parsed: Record<keyof Glossary, Map<string, Partial<Glossary>>> = {
  nachweise: new Map(),
  formelzeichen: new Map(),
};
let texts: string[] | undefined;
const orders = new Map<string, string[]>();

/** The files' texts: those that list the type first, then that of concrete, which has the common words. */
function textsFor(type: string): string[] {
  const rank = (text: string): number => {
    const types: string[] = /^typen: .*/m.exec(text)?.[0].split(/\W+/) ?? [];
    return types.includes(type) ? 0 : types.includes('stahlbetonplatte') ? 1 : 2;
  };
  texts ??= [...BUILT_IN_FILES.keys()].filter((name) => name.startsWith('begriffe/')).map(builtInText);
  return [0, 1, 2].flatMap((wanted) => texts?.filter((text) => rank(text) === wanted) ?? []);
}

/** Only the section that is asked for is parsed: `statik check` needs no symbols. */
function lookUp<Section extends keyof Glossary>(
  type: string,
  section: Section,
  key: string,
): Glossary[Section][string] | undefined {
  for (const text of remembered(orders, type, textsFor)) {
    const read = (): Partial<Glossary> =>
      parse(text.split(/^(?=\w)/m).find((part) => part.startsWith(section)) ?? '{}', { schema: 'failsafe' });
    const entry = remembered(parsed[section], text, read)[section]?.[key];
    if (entry !== undefined) return entry as Glossary[Section][string];
  }
  return undefined;
}

export function checkWording(id: string, type: string): CheckWording {
  const wording = lookUp(type, 'nachweise', id);
  if (!wording) throw new TypeError(`no file of templates/<trade>/begriffe has an entry for the check ${id}`);
  return wording;
}

/** "Biegung, Feld 1" */
export function checkTitle({ check, proof }: PlacedCheck, type: string): string {
  return [checkWording(check.id, type).name, proof.place.name].filter(Boolean).join(', ');
}

export function symbolMeaning(symbol: string, type: string): string | undefined {
  return lookUp(type, 'formelzeichen', symbol);
}
