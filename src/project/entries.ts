import { join } from 'node:path';
import * as z from 'zod';
import { type Path, Refusal, refusalsIn } from '../calc/errors.js';
import { isRawMap, type Raw, SourceDocument } from '../input/document.js';
import { type Field, group, list, oneOrMore, optional, required, text } from '../input/fields.js';
import { readText } from '../input/file.js';
import type { ProjectFolder } from '../input/folder.js';
import { InputError } from '../input/problem.js';
import { Reader } from '../input/reader.js';
import { respell } from '../input/spelling.js';
import { fold } from '../input/words.js';
import { type Entry, positionSchema } from './position.js';

export const MOST_POSITIONS = 5000;

/** An entry of `positionen` that is no position: a chapter, files to include, or a chapter of such files. */
export function groupingFields(position: Field<unknown>) {
  return {
    kapitel: optional(text('Dach', 80), 'Überschrift eines Kapitels.'),
    positionen: optional(list(position, 1, MOST_POSITIONS), 'Die Positionen des Kapitels.'),
    einbinden: optional(
      oneOrMore(text('dach.yaml')),
      'Dateien im Projektordner, die eine Liste von Positionen enthalten.',
    ),
  };
}

function isGrouping(raw: Raw): boolean {
  const keys = isRawMap(raw) ? Object.keys(raw).map(fold) : [];
  if (keys.includes('pos') || keys.includes('typ')) return false;
  return keys.some((key) => ['kapitel', 'einbinden', 'positionen'].includes(key));
}

/** Flattens chapters and included files into one list of positions. */
export class EntryList {
  readonly entries: Entry[] = [];
  private readonly included = new Set<string>();

  constructor(
    private readonly folder: ProjectFolder,
    root: string,
  ) {
    const file = join(folder.path, root);
    this.included.add(file);
    folder.files.add(file);
  }

  add(reader: Reader, items: Raw | undefined, base: Path, chapter?: string): void {
    for (const [index, raw] of (Array.isArray(items) ? items : []).entries()) {
      const path = [...base, index];
      if (this.entries.length >= MOST_POSITIONS) {
        const cause = `Das Projekt hat mehr als ${MOST_POSITIONS} Positionen.`;
        throw new InputError([{ ...reader.source.locate(path), cause, remedy: 'Das Projekt aufteilen.' }]);
      }
      if (isGrouping(raw)) this.addGrouping(reader, raw, path, chapter);
      else this.entries.push({ reader, raw: respell(positionSchema(undefined), raw), path, chapter });
    }
  }

  private addGrouping(reader: Reader, raw: Raw, path: Path, outer: string | undefined): void {
    const grouping = reader.read(group(groupingFields(z.unknown())), raw, path);
    if (!grouping) return;
    const { kapitel, positionen, einbinden } = grouping;
    const report = (cause: string, remedy: string): void => reader.report({ path, cause, remedy });
    if (kapitel && outer) report('Ein Kapitel kann keine Kapitel enthalten.', 'Die Kapitel nacheinander schreiben.');
    if (!positionen && !einbinden)
      report('Das Kapitel ist leer.', 'Seine Positionen eingerückt unter „positionen“ schreiben.');
    this.add(reader, positionen as Raw[] | undefined, [...path, 'positionen'], kapitel ?? outer);
    for (const [index, name] of (einbinden ?? []).entries())
      this.include(reader, name, [...path, 'einbinden', index], kapitel ?? outer);
  }

  private include(parent: Reader, name: string, path: Path, chapter: string | undefined): void {
    try {
      const file = this.folder.locate(name, path);
      if (this.included.has(file))
        throw new Refusal(`„${name}“ wird zum zweiten Mal eingebunden.`, 'Den Eintrag streichen.');
      this.included.add(file);
      const reader = new Reader(new SourceDocument(file, readText(file)), parent.problems, parent.warnings);
      const { value } = reader.source;
      const wrapped = isRawMap(value);
      const positions = required(list(z.unknown(), 1, MOST_POSITIONS), 'Liste der Positionen.');
      const items = wrapped
        ? reader.read(group({ positionen: positions }), value, [])?.positionen
        : reader.read(positions, value, []);
      this.add(reader, items as Raw[] | undefined, wrapped ? ['positionen'] : [], chapter);
    } catch (error) {
      if (error instanceof InputError) parent.problems.push(...error.problems);
      else for (const { message, remedy } of refusalsIn(error)) parent.report({ path, cause: message, remedy });
    }
  }
}
