import { randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { EnvironmentError } from '../calc/errors.js';
import type { Project } from '../project/project.js';
import type { Chapter } from '../report/chapter.js';
import { htmlPage, navigation, POLICY } from '../report/html.js';
import { followUpdates, type Update } from './client.js';

const HOST = '127.0.0.1';
const EVENTS = '/aenderungen';
const BANNER = `#meldung { position: fixed; inset: 0 0 auto; max-height: 60vh; margin: 0; padding: 5mm; overflow: auto;
  border-bottom: 2mm solid #b00; background: #fff4f4; font: 10pt/1.4 monospace; white-space: pre-wrap }`;

/** Serves the report, and its changes to every open page. It knows two addresses and no files. */
export class Preview {
  private project: Project | undefined;
  private chapters: readonly Chapter[] = [];
  private message = '';
  /** Tells a page that shows the present report from one that shows another. */
  private version = randomUUID();
  /** Each open page with the HTML it has, by chapter. */
  private readonly pages = new Map<ServerResponse, Map<string, string>>();
  private readonly server = createServer((request, response) => this.answer(request, response));

  /** Gives the address. Port 0 takes any free one. */
  listen(port: number): Promise<string> {
    return new Promise((resolve, reject) => {
      this.server.once('error', () =>
        reject(new EnvironmentError(`Der Port ${port} ist belegt oder gesperrt.`, 'Mit --port einen anderen wählen.')),
      );
      this.server.listen(port, HOST, () => resolve(`http://${HOST}:${this.port}/`));
    });
  }

  show(project: Project, chapters: readonly Chapter[]): void {
    Object.assign(this, { project, chapters, message: '', version: randomUUID() });
    for (const page of this.pages.keys()) this.send(page, true);
  }

  /** Lays a message over the report, which stays as it is. */
  tell(message: string): void {
    this.message = message;
    for (const page of this.pages.keys()) this.send(page, false);
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private get port(): number {
    return (this.server.address() as AddressInfo).port;
  }

  private contents(): Map<string, string> {
    return new Map(this.chapters.map((chapter) => [chapter.id, chapter.html()]));
  }

  private send(page: ServerResponse, withReport: boolean): void {
    let report: Update['report'];
    if (withReport && this.chapters.length > 0) {
      const [known, now] = [this.pages.get(page), this.contents()];
      const chapters = [...now].map(([id, html]) => (known?.get(id) === html ? { id } : { id, html }));
      report = { title: this.project?.particulars.titel ?? '', navigation: navigation(this.chapters), chapters };
      this.pages.set(page, now);
    }
    page.write(`data: ${JSON.stringify({ message: this.message, report } satisfies Update)}\n\n`);
  }

  private answer({ url = '', method, headers }: IncomingMessage, response: ServerResponse): void {
    const [path, query] = url.split('?');
    const head = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
    const reply = (status: number, type: string, more = {}): ServerResponse =>
      response.writeHead(status, { ...head, 'Content-Type': type, ...more });
    // Another site's name that resolves to this machine must not get to read the report.
    const ours = [HOST, 'localhost'].some((name) => headers.host === `${name}:${this.port}`);
    if (!ours || method !== 'GET' || (path !== '/' && path !== EVENTS)) {
      reply(ours ? 404 : 403, 'text/plain; charset=utf-8').end('Hier gibt es nur den Bericht.\n');
    } else if (path === EVENTS) {
      reply(200, 'text/event-stream').on('close', () => this.pages.delete(response));
      this.pages.set(response, query === this.version ? this.contents() : new Map());
      this.send(response, query !== this.version);
    } else {
      const nonce = randomUUID();
      const call = JSON.stringify([`${EVENTS}?${this.version}`, this.chapters.map(({ id }) => id)]);
      const policy = `${POLICY}; connect-src 'self'; script-src 'nonce-${nonce}'; frame-ancestors 'none'`;
      const live = `<style>${BANNER}</style><script type="module" nonce="${nonce}">(${followUpdates})(...${call})</script>`;
      reply(200, 'text/html; charset=utf-8', { 'Content-Security-Policy': policy });
      response.end(htmlPage(this.project, this.chapters, live));
    }
  }
}
