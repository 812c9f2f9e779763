import { at, groupBy, unique } from '../calc/lists.js';
import { describeProblem, InputError, type Problem } from '../input/problem.js';
import type { Calculated, CalculatedPosition } from '../project/calculate.js';
import type { Chapter, ChapterPlan } from './chapter.js';
import { Page } from './helpers.js';
import { htmlPage, printStylesheet } from './html.js';
import { loadPathFigures } from './load-path.js';
import { idleTemplates } from './office-templates.js';
import { PROGRAM } from './package.js';
import { Press } from './press.js';
import type { Annex, Pagination, PrintJob, PrintPart } from './print-job.js';
import { symbolOrder } from './symbols.js';
import { escapeHtml, printable } from './text.js';
import { germanDate, projectView } from './views.js';
import { symbolMeaning } from './wording.js';

type Warn = (problem: Problem) => void;

export interface Revision {
  readonly index: string;
  /** ISO date. */
  readonly date?: string;
  /** Absent for a state that is not archived yet. */
  readonly reason?: string;
}

/** Where a report stands among the archived states of its project. */
export interface Issue {
  /** Takes the place of the project's own. */
  readonly index: string;
  /** Oldest first, this one included. */
  readonly revisions: readonly Revision[];
  /** Part of the archive could not be read. */
  readonly incomplete?: boolean;
}

/** The project's view with the index and the table of revisions. */
export function issueView(view: { projekt: object }, issue: Issue | undefined): object {
  if (!issue) return view;
  return {
    ...view,
    projekt: { ...view.projekt, index: issue.index },
    archivLueckenhaft: issue.incomplete,
    staende: issue.revisions.map(({ index, date, reason }) => ({
      stand: index,
      datum: date && germanDate(date),
      grund: reason,
    })),
  };
}

/** No page number may stand twice, whatever the user calls a position. */
export function frameLabel({ positions }: Calculated, label: string): string {
  return positions.some(({ position }) => position.pos === label) ? `${label}*` : label;
}

/** A title sheet can show the office's logo. */
export function titlePage(id: string, { project: { office } }: Calculated): Page {
  return new Page(id, {
    logo: () => (office?.logo ? { kind: 'picture', picture: office.logo, largest: [70, 22] } : []),
  });
}

/** What only shows once an annex is opened for printing goes into the report, and to `warn`. */
function annexOf({ position, calculation }: CalculatedPosition, warn: Warn | undefined): Annex | undefined {
  if (!calculation.annex) return undefined;
  const problem = (cause: string, remedy: string): Problem => ({
    ...position.locate(['datei']),
    cause: `Pos. ${position.pos}: ${cause}`,
    remedy,
  });
  return {
    ...calculation.annex,
    refuse: (cause, remedy) => new InputError([problem(cause, remedy)]),
    note(cause, remedy) {
      warn?.(problem(cause, remedy));
      return `<blockquote><p><strong>Hinweis:</strong> ${escapeHtml(cause)}</p></blockquote>`;
    },
  };
}

/** `warn` hears what only shows in printing. */
export function printJobOf(
  { project, positions }: Calculated,
  index: string | undefined,
  parts: readonly PrintPart[],
  warn?: Warn,
): PrintJob {
  const { titel, nummer, aufsteller, datum } = project.particulars;
  return {
    title: printable(titel),
    number: nummer && printable(nummer),
    author: aufsteller && printable(aufsteller),
    date: datum,
    index: index ?? project.particulars.index,
    program: PROGRAM,
    css: printStylesheet(project.office),
    parts,
    annexes: new Map(positions.map((each) => [each.position.pos, annexOf(each, warn)])),
  };
}

/** What is amiss with the office's templates, each thing once. To be asked when the chapters are rendered. */
export function templateWarnings({ project }: Calculated, chapters: readonly Chapter[]): Problem[] {
  const all = [...idleTemplates(project.office), ...chapters.flatMap(({ warnings }) => warnings)];
  return [...new Map(all.map((warning) => [describeProblem(warning), warning])).values()];
}

/** The report of a calculated project, from which Markdown, HTML and the job for the printer are taken. */
export class Report {
  readonly chapters: readonly Chapter[];
  /** The chapters that the contents list. */
  private readonly listed: readonly Chapter[];

  constructor(
    private readonly calculated: Calculated,
    private readonly issue?: Issue,
    press = new Press(),
  ) {
    press.use(calculated.project.office);
    const project = issueView(projectView(calculated), issue);
    const frame = (id: string, label: string, caption: string, more: Partial<ChapterPlan> = {}): Chapter =>
      press.chapter({
        id,
        label: frameLabel(calculated, label),
        caption,
        template: `rahmen/${id}`,
        view: () => project,
        ...more,
      });
    const positions = calculated.positions.map((position) => press.position(position));
    const preface = frame('vorspann', 'Vor', 'Vorbemerkungen, Einwirkungen, Positionsübersicht', {
      newPage: () => new Page('vorspann', { lastfluss: () => loadPathFigures(calculated) }),
    });
    const closing = frame('schluss', 'Schluss', 'Formelzeichen, Schlussblatt', {
      view: () => ({ ...project, formelzeichen: glossary(calculated, positions) }),
    });
    this.listed = [preface, ...positions, closing];
    this.chapters = [
      frame('titelblatt', 'Titel', 'Titelblatt', {
        headless: true,
        newPage: () => titlePage('titelblatt', calculated),
        paginated: true,
        view: (pages) => ({ ...project, blaetter: pages?.sheets }),
      }),
      frame('inhalt', 'Inhalt', 'Inhaltsverzeichnis', { paginated: true, view: (pages) => this.contents(pages) }),
      ...this.listed,
    ];
  }

  markdown(): string {
    return this.chapters.map(({ markdown }) => markdown).join('\n---\n\n');
  }

  /** The drawings that the Markdown refers to, by their path beside it. */
  figures(): Map<string, string> {
    return new Map(this.chapters.flatMap(({ page }) => [...page.figures]));
  }

  html(): string {
    return htmlPage(this.calculated.project, this.chapters);
  }

  printJob(warn?: Warn): PrintJob {
    return printJobOf(this.calculated, this.issue?.index, this.chapters, warn);
  }

  warnings(): Problem[] {
    return templateWarnings(this.calculated, this.chapters);
  }

  private contents(pagination: Pagination | undefined): object {
    const entries = this.listed.flatMap(({ bookmarks }) => bookmarks.filter(({ listed }) => listed));
    return {
      seitenzahlen: Boolean(pagination),
      eintraege: entries.map(({ id, title }) => {
        const { label = '', sheet = 0 } = pagination?.pages.get(id) ?? {};
        return { kapitel: id.startsWith('kapitel-'), anker: id, titel: title, seite: label, blatt: sheet };
      }),
    };
  }
}

/** The symbols that were printed, each with what it means in the types that used it. */
function glossary({ positions }: Calculated, chapters: readonly Chapter[]): object[] {
  const used = chapters.flatMap(({ page }, index) =>
    [...(at(positions, index).position.type.ownSymbols ? [] : page.symbols)].map((symbol) => ({
      symbol,
      meaning: symbolMeaning(symbol, at(positions, index).position.type.name),
    })),
  );
  return [...groupBy(used, ({ symbol }) => symbol)]
    .map(([symbol, same]) => ({
      symbol,
      bedeutung: unique(same.flatMap(({ meaning }) => meaning?.split('; ') ?? [])).join('; '),
      order: symbolOrder(symbol),
    }))
    .filter(({ bedeutung }) => bedeutung)
    .sort((a, b) => (a.order === b.order ? Number(a.symbol > b.symbol) : Number(a.order > b.order)) * 2 - 1);
}
