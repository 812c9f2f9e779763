/** Printing all parts of a job, those that quote page numbers last. */

import { setImmediate as nextTurn } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { PageOf, Pagination, PrintJob, PrintPart } from '../report/print-job.js';
import type { Store } from '../report/store.js';
import { frameOf, oneLine } from './frame.js';
import { type ReadPart, readPart } from './part.js';
import type { PartContent, Tab } from './tab.js';

export type Progress = (done: number, total: number) => void;

interface Task {
  readonly part: PrintPart;
  readonly content: PartContent;
  readonly key: readonly string[];
}

/** The first tab is opening already; the second is opened when asked for. */
export type Tabs = (which: 'first' | 'second') => Promise<Tab>;

/** For fewer parts than this, opening a second tab costs more than it saves. */
const WORTH_A_TAB = 3;
const MOST_ROUNDS = 10;

/** A part not yet printed counts as one page. */
function paginationOf(parts: readonly PrintPart[], printed: ReadonlyMap<PrintPart, ReadPart>): Pagination {
  const pages = new Map<string, PageOf>();
  let sheets = 0;
  for (const part of parts) {
    const read = printed.get(part);
    for (const { id } of part.bookmarks) {
      if (pages.has(id)) throw new Error(`two bookmarks have the id "${id}"`);
      const page = (read?.places.get(id)?.page ?? 0) + 1;
      pages.set(id, { label: `${oneLine(part.label)}-${page}`, sheet: sheets + page });
    }
    sheets += read?.pages.length ?? 1;
  }
  return { sheets, pages };
}

/** Each tab takes its next task while the browser prints its present one. Throws only once every tab is idle. */
async function drain(
  tabs: Tabs,
  css: string,
  tasks: Generator<Task, undefined>,
  store: Store,
  deliver: (part: PrintPart, bytes: Uint8Array, stored: boolean) => Promise<void>,
): Promise<void> {
  const failures: unknown[] = [];
  const fail = (error: unknown): void => {
    failures.push(error);
    tasks.return(undefined);
  };
  let printed = 0;
  let helper: Promise<void> | undefined;
  /** Delivers stored parts as it comes across them. */
  const nextToPrint = async (): Promise<Task | undefined> => {
    for (let task = tasks.next().value; task; task = tasks.next().value) {
      const stored = store.get(task.key);
      if (!stored) return task;
      await deliver(task.part, stored, true);
      await nextTurn();
    }
    return undefined;
  };
  const work = async (which: 'first' | 'second'): Promise<void> => {
    for (let task = await nextToPrint(); task; ) {
      const { part, content, key } = task;
      if (++printed === WORTH_A_TAB) helper = work('second').catch(fail);
      const printing = tabs(which).then(async (tab) => {
        await tab.show(css, content);
        return tab.print();
      });
      const [bytes, next] = await Promise.allSettled([printing, nextTurn().then(nextToPrint)]);
      if (bytes.status === 'rejected') throw bytes.reason;
      await deliver(part, bytes.value, false);
      store.put(key, bytes.value);
      if (next.status === 'rejected') throw next.reason;
      task = next.value;
    }
  };
  await work('first').catch(fail);
  await helper;
  if (failures.length > 0) throw failures[0];
}

/** The printed parts in the job's order, with every page number they quote true. */
export async function printParts(tabs: Tabs, job: PrintJob, store: Store, onProgress?: Progress): Promise<ReadPart[]> {
  const printed = new Map<PrintPart, ReadPart>();
  const lastHtml = new Map<PrintPart, string>();

  function* tasks(parts: readonly PrintPart[], pagination: Pagination): Generator<Task, undefined> {
    for (const part of parts) {
      const html = part.html(pagination);
      if (lastHtml.get(part) === html) continue;
      if (part.paginated) lastHtml.set(part, html);
      const content = { html, anchors: part.bookmarks.map(({ id }) => id), frame: frameOf(job, part) };
      yield { part, content, key: [html, JSON.stringify([content.anchors, content.frame])] };
    }
  }
  async function deliver(part: PrintPart, bytes: Uint8Array, stored: boolean): Promise<void> {
    const isNew = !printed.has(part);
    printed.set(part, await readPart(part, bytes, stored));
    if (isNew) onProgress?.(printed.size, job.parts.length);
  }

  const fixed = job.parts.filter((part) => !part.paginated);
  await drain(tabs, job.css, tasks(fixed, paginationOf(job.parts, printed)), store, deliver);

  const paginated = job.parts.filter((part) => part.paginated);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const assumed = paginationOf(job.parts, printed);
    await drain(tabs, job.css, tasks(paginated, assumed), store, deliver);
    if (isDeepStrictEqual(assumed, paginationOf(job.parts, printed)))
      return job.parts.flatMap((part) => printed.get(part) ?? []);
  }
  throw new Error(`the page numbers do not settle in ${MOST_ROUNDS} rounds`);
}
