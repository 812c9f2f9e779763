import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { badFile } from '../input/problem.js';
import { fileError } from '../output/files.js';
import { editorSchemaText } from '../project/editor-schema.js';
import { projectFile } from '../project/load.js';
import { TEMPLATES } from '../report/package.js';
import { EXIT, say } from './terminal.js';

/** A YAML formatter would put a space after each decimal comma in brackets. */
const EDITOR = {
  'settings.json': { 'yaml.format.enable': false, '[yaml]': { 'editor.formatOnSave': false } },
  'extensions.json': { recommendations: ['redhat.vscode-yaml'] },
};

export function init(folder: string): number {
  const file = existsSync(folder) ? projectFile(folder) : join(folder, 'projekt.yaml');
  if (existsSync(file))
    throw badFile(file, 'Hier liegt schon ein Projekt; es bleibt unverändert.', 'Einen anderen Ordner wählen.');
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(file, readFileSync(join(TEMPLATES, 'muster.yaml')), { flag: 'wx' });
    writeFileSync(join(folder, 'statik.schema.json'), editorSchemaText());
    mkdirSync(join(folder, '.vscode'), { recursive: true });
    for (const [name, content] of Object.entries(EDITOR)) {
      const path = join(folder, '.vscode', name);
      if (!existsSync(path)) writeFileSync(path, `${JSON.stringify(content, undefined, 2)}\n`);
    }
  } catch (error) {
    throw fileError(error, file);
  }
  say(`${file} ist angelegt. Weiter mit: statik build ${/\s/.test(folder) ? `"${folder}"` : folder}`);
  return EXIT.holds;
}

export function schema({ out }: { out?: string }): number {
  if (out === undefined) {
    process.stdout.write(editorSchemaText());
    return EXIT.holds;
  }
  if (!/\.json$/i.test(out))
    throw badFile(out, 'Der Name endet nicht auf .json.', 'Zum Beispiel: --out statik.schema.json');
  try {
    mkdirSync(dirname(out), { recursive: true });
    writeFileSync(out, editorSchemaText());
  } catch (error) {
    throw fileError(error, out);
  }
  return EXIT.holds;
}
