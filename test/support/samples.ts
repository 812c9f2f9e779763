import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';
import { TYPES } from '../../src/positions/registry.js';
import { builtInText } from '../../src/report/template-files.js';
import { folderWith } from './cli.js';

export const SAMPLES = TYPES.map(({ name }) => name);
export const sampleOf = (type) => builtInText(`muster/${type}.yaml`);

const annex = await PDFDocument.create();
for (const _ of [1, 2, 3]) annex.addPage().drawRectangle({ x: 50, y: 50, width: 100, height: 100 });
const folder = folderWith({ [/datei: (.*)/.exec(sampleOf('anlage'))[1]]: await annex.save() });

/** The project of `statik init` with other positions, in a folder that holds what the samples name. */
export function starterWith(positions) {
  const [head] = readFileSync('templates/muster.yaml', 'utf8').split(/(?<=^positionen:\n)/m);
  return { text: head + positions, file: join(folder, 'projekt.yaml') };
}

export const sampleProject = (type) => starterWith(sampleOf(type));
