import type { Problem } from '../input/problem.js';
import { Page } from './helpers.js';
import { markdownToHtml } from './markdown.js';
import type { Bookmark, Pagination, PrintPart } from './print-job.js';
import type { Store } from './store.js';
import type { Filled, Templates } from './templates.js';

export interface ChapterPlan extends Omit<PrintPart, 'bookmarks' | 'html'> {
  readonly id: string;
  readonly template: string;
  newPage?(): Page;
  view(pagination?: Pagination): object;
}

/** A part of the report that begins on a new page. It is rendered when first asked for. */
export class Chapter implements PrintPart {
  readonly id: string;
  readonly label: string;
  readonly caption: string;
  readonly headless: boolean;
  readonly paginated: boolean;
  /** Of the office's templates that could not be filled, as far as it is rendered. */
  readonly warnings: Problem[] = [];
  private rendered: Filled | undefined;
  private body: string | undefined;

  constructor(
    private readonly templates: Templates,
    private readonly plan: ChapterPlan,
    private readonly store: Store,
  ) {
    this.id = plan.id;
    this.label = plan.label;
    this.caption = plan.caption;
    this.headless = plan.headless ?? false;
    this.paginated = plan.paginated ?? false;
  }

  get markdown(): string {
    return this.unpaginated.markdown;
  }

  get page(): Page {
    return this.unpaginated.page;
  }

  get bookmarks(): readonly Bookmark[] {
    return this.page.bookmarks;
  }

  html(pagination?: Pagination): string {
    if (this.paginated && pagination) return this.toHtml(this.render(pagination));
    this.body ??= this.toHtml(this.unpaginated);
    return this.body;
  }

  private get unpaginated(): Filled {
    this.rendered ??= this.render();
    return this.rendered;
  }

  private render(pagination?: Pagination): Filled {
    const newPage = (): Page => this.plan.newPage?.() ?? new Page(this.id);
    const filled = this.templates.fill(this.plan.template, this.plan.view(pagination), newPage);
    this.warnings.push(...filled.warnings);
    return filled;
  }

  /** Also of Markdown that was changed after it was filled. */
  toHtml({ markdown, page }: Pick<Filled, 'markdown' | 'page'>): string {
    const kind = this.plan.template.split('/').at(-1);
    const key = ['html', markdown, ...page.figures.values()];
    const stored = this.store.get(key);
    const body = stored ? Buffer.from(stored).toString() : markdownToHtml(markdown, (path) => page.figures.get(path));
    if (!stored) this.store.put(key, Buffer.from(body));
    return `<section class="${kind}">\n${body}</section>\n`;
  }
}
