import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Calculated } from '../project/calculate.js';
import type { Chapter } from '../report/chapter.js';
import { PROGRAM, TEMPLATES } from '../report/package.js';
import { Press } from '../report/press.js';
import type { Pagination, PrintJob, PrintPart } from '../report/print-job.js';
import { frameLabel, type Issue, issueView, printJobOf, titlePage } from '../report/report.js';
import { positionId } from '../report/text.js';
import { germanDate, projectView } from '../report/views.js';
import type { Comparison } from './compare.js';
import { damaged, MARKDOWN } from './manifest.js';
import { markChanges, type Printed, printedNow } from './marks.js';
import { readIntact, type State } from './state.js';
import { causeText, inputRows, projectRows, resultRows } from './wording.js';

export interface NachtragPlan {
  readonly calculated: Calculated;
  /** The state that is amended. */
  readonly base: State;
  readonly comparison: Comparison;
  readonly number: number;
  readonly issue: Issue;
  readonly reason: string | undefined;
  readonly fileName: string;
}

const CLOSING = 'nachtrag-schluss';

/** The positions as the state printed them, by their numbers. */
function archivedPrint(base: State): (pos: string) => Printed {
  const chapters = readIntact(base, MARKDOWN)
    .toString()
    .split(/\n---\n\n(?=## |<!-- \.kapitel -->)/);
  return (pos) => {
    const anchor = base.manifest.positionen.find((each) => each.pos === pos)?.anker;
    const chapter = chapters.find((text) => text.includes(`## <a id="${anchor}">`));
    if (chapter === undefined) throw damaged(join(base.folder, MARKDOWN), `Die Position ${pos} fehlt darin.`);
    return { markdown: chapter, pictureSum: (path) => base.manifest.dateien[path] };
  };
}

function marked(chapter: Chapter, before: Printed): PrintPart {
  const { label, caption, bookmarks, markdown, page } = chapter;
  const html = chapter.toHtml({ markdown: markChanges(before, printedNow(markdown, page.figures)), page });
  return { label, caption, bookmarks, html: () => html };
}

/** What happens to the pages of one position in the file, from the number of pages that it had and has. */
export function sheetChanges(pos: string, before: number, after: number): Record<string, string> {
  const range = (first: number, last: number): string => {
    if (first > last) return '–';
    return first === last ? `${pos}-${first}` : `${pos}-${first} bis ${pos}-${last}`;
  };
  return {
    ersetzt: range(1, Math.min(before, after)),
    neu: range(before + 1, after),
    ungueltig: range(after + 1, before),
  };
}

/** A position ends where the next part begins. */
function sheetRows({ base, comparison }: NachtragPlan, pagination: Pagination | undefined): object[] {
  const printed = comparison.positionen.filter(({ art }) => art !== 'entfallen').map(({ pos }) => pos);
  const starts = [...printed.map(positionId), CLOSING].map((id) => pagination?.pages.get(id)?.sheet ?? 0);
  const now = new Map(printed.map((pos, at) => [pos, Math.max(1, (starts[at + 1] ?? 0) - (starts[at] ?? 0))]));
  const then = new Map(base.manifest.positionen.map(({ pos, seiten }) => [pos, seiten]));
  return comparison.positionen.map(({ pos, titel }) => ({
    pos,
    titel,
    anker: now.has(pos) && positionId(pos),
    ...sheetChanges(pos, then.get(pos) ?? 0, now.get(pos) ?? 0),
  }));
}

function frameView(plan: NachtragPlan): object {
  const { calculated, comparison, base } = plan;
  const { index, datum, programm } = base.manifest;
  return {
    ...issueView(projectView(calculated), plan.issue),
    datei: plan.fileName,
    nummer: String(plan.number),
    grund: plan.reason,
    bezug: { index, datum: germanDate(datum), programm: programm !== PROGRAM && programm },
    allgemein: projectRows(comparison),
    aenderungen: comparison.positionen.map((change) => ({
      pos: change.pos,
      titel: change.titel,
      art: change.art,
      ursache: causeText(change),
      eingaben: inputRows(change),
      ergebnisse: change.art === 'geaendert' ? resultRows(change) : [],
    })),
  };
}

/** The job, and the chapters from which it is set. */
export function nachtragJob(plan: NachtragPlan): { job: PrintJob; chapters: Chapter[] } {
  const { calculated, number } = plan;
  const [press, view, before] = [new Press().use(calculated.project.office), frameView(plan), archivedPrint(plan.base)];
  const kinds = new Map(plan.comparison.positionen.map(({ pos, art }) => [pos, art]));
  const positions = calculated.positions.flatMap((each) => (kinds.has(each.position.pos) ? press.position(each) : []));
  const frame = (name: string, label: string, caption: string, more?: (pages?: Pagination) => object): Chapter =>
    press.chapter({
      id: `nachtrag-${name}`,
      label: frameLabel(calculated, `N${number}${label}`),
      caption: `${number}. Nachtrag: ${caption}`,
      template: `nachtrag/${name}`,
      headless: name === 'titelblatt',
      newPage: () => titlePage(`nachtrag-${name}`, calculated),
      paginated: Boolean(more),
      view: (pages) => ({ ...view, ...more?.(pages) }),
    });
  const chapters = [
    frame('titelblatt', '.Titel', 'Titelblatt', (pages) => ({ blaetter: pages?.sheets })),
    frame('aenderungen', '', 'Anlass, Seiten, Änderungen', (pages) => ({ seiten: sheetRows(plan, pages) })),
    ...positions,
    frame('schluss', '.Schluss', 'Schlussblatt'),
  ];
  const parts = chapters.map((chapter) =>
    positions.includes(chapter) && kinds.get(chapter.label) !== 'neu'
      ? marked(chapter, before(chapter.label))
      : chapter,
  );
  const job = printJobOf(calculated, plan.issue.index, parts);
  const css = readFileSync(join(TEMPLATES, 'nachtrag', 'rand.css'), 'utf8');
  return { job: { ...job, title: `${number}. Nachtrag: ${job.title}`, css: `${job.css}\n${css}` }, chapters };
}
