import { POLICY } from '../report/html.js';
/** A browser tab that keeps the stylesheet and prints one part after another. */

import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { EnvironmentError } from '../calc/errors.js';
import { reason } from './browser.js';
import type { Frame } from './frame.js';
import { installStylesheet, showBody, showFrame } from './in-page.js';

/** With the stylesheet and the browser, this decides all of a printed part. */
export interface PartContent {
  readonly html: string;
  /** The ids whose page must be found. */
  readonly anchors: readonly string[];
  readonly frame: Frame;
}

interface Connection {
  readonly page: Page;
  readonly session: CDPSession;
}

/** A page's process grows with every print, so the page is replaced after this many. */
export const PARTS_PER_PAGE = 80;

/** A link to `#id` is printed as a link to this address followed by the id. */
export const LINK_PREFIX = 'https://statik.invalid/';

/** On the screen nothing is displayed, which saves laying each part out twice. */
const SHELL = `<!doctype html><html lang="de"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<style>@media screen { body { display: none !important } }</style><noscript></noscript></head><body></body></html>`;

function fail(error: unknown): never {
  throw new EnvironmentError(
    `Der Browser hat den Druck abgebrochen (${reason(error)}).`,
    'Erneut versuchen; den freien Arbeitsspeicher prüfen oder mit --browser einen anderen Browser wählen.',
  );
}

async function connect(browser: Browser): Promise<Connection> {
  const page = await browser.newPage();
  const session = await page.createCDPSession();
  await session.send('Emulation.setScriptExecutionDisabled', { value: true });
  return { page, session };
}

export class Tab {
  private css: string | undefined;
  private shown = 0;

  private constructor(private connection: Connection) {}

  static async open(browser: Browser, css?: string): Promise<Tab> {
    const tab = new Tab(await connect(browser).catch(fail));
    if (css !== undefined) await tab.load(css).catch(fail);
    return tab;
  }

  async show(css: string, part: PartContent): Promise<void> {
    try {
      if (++this.shown % PARTS_PER_PAGE === 0) await this.renew();
      if (css !== this.css) await this.load(css);
      await Promise.all([this.run(showFrame, part.frame), this.run(showBody, part.html, part.anchors, LINK_PREFIX)]);
    } catch (error) {
      fail(error);
    }
  }

  /** The part last shown, as a PDF of its own. */
  async print(): Promise<Uint8Array> {
    const { data } = await this.connection.session
      .send('Page.printToPDF', {
        preferCSSPageSize: true,
        printBackground: true,
        generateTaggedPDF: false,
        generateDocumentOutline: false,
      })
      .catch(fail);
    return Buffer.from(data, 'base64');
  }

  private async renew(): Promise<void> {
    const { page } = this.connection;
    this.css = undefined;
    this.connection = await connect(page.browser());
    await page.close();
  }

  private async load(css: string): Promise<void> {
    this.css = undefined;
    const { frameTree } = await this.connection.session.send('Page.getFrameTree');
    await this.connection.session.send('Page.setDocumentContent', { frameId: frameTree.frame.id, html: SHELL });
    await this.run(installStylesheet, css);
    this.css = css;
  }

  private async run<T extends unknown[]>(script: (...values: T) => unknown, ...values: T): Promise<void> {
    const { exceptionDetails } = await this.connection.session.send('Runtime.evaluate', {
      expression: `(${script})(...${JSON.stringify(values)})`,
      awaitPromise: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description ?? exceptionDetails.text);
  }
}
