// Projects of any number of different positions: the samples of all types in turn, each with its own loads.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PDFDocument } from '@cantoo/pdf-lib';

const FIRST = 'stahlbetonplatte.yaml';
const samples = readdirSync('templates', { recursive: true })
  .filter((path) => /muster[\\/]/.test(path))
  .sort((a, b) => b.endsWith(FIRST) - a.endsWith(FIRST))
  .map((path) => readFileSync(join('templates', path), 'utf8'));
const [head] = readFileSync('templates/muster.yaml', 'utf8').split(/(?<=^positionen:\n)/m);

/** Lowers every load, and a panel's width, by up to a tenth, so that positions of one type differ. */
function varied(sample, number) {
  const factor = 1 - 0.1 * ((number * 0.618_034) % 1);
  return sample
    .replace(/pos: .*/, `pos: P${number}`)
    .replace(/^ {2}titel: (.*)/m, `  titel: $1, Achse ${number}`)
    .replace(
      /\b([qFM]|l_x): (\d+(?:,\d+)?) /g,
      (_, key, value) => `${key}: ${(value.replace(',', '.') * factor).toFixed(2).replace('.', ',')} `,
    );
}

export function projectText(count) {
  return (
    head + Array.from({ length: count }, (_, index) => varied(samples[index % samples.length], index + 1)).join('')
  );
}

/** The PDF that the sample of `anlage` names. */
export async function writeAnnex(folder) {
  const file = join(folder, /datei: (.*\.pdf)/.exec(samples.join(''))[1]);
  const annex = await PDFDocument.create();
  annex.addPage().drawRectangle({ x: 50, y: 50, width: 300, height: 200, borderWidth: 1 });
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, await annex.save());
}

/** The project with another permanent load in its first position, and the text by which that shows in the report. */
export function withOneChange(text, round) {
  const load = `1,${101 + round} kN/m²`;
  return { text: text.replace(/q: \S+ kN\/m²/, `q: ${load}`), shows: load.replace(' ', '\u00a0') };
}
