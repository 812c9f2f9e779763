import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { EnvironmentError } from '../../src/calc/errors.js';
import { at } from '../../src/calc/lists.js';
import { type Host, installedBrowsers, localHost } from '../../src/pdf/find-browser.js';
import { openPrinter, type Printer, type PrinterOptions } from '../../src/pdf/index.js';
import { readPdf } from '../support/pdf.js';
import { CSS, job, part, position } from './jobs.js';

const folder = mkdtempSync(join(tmpdir(), 'statik-printer-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const bare: Host = { ...localHost(), env: {} };
const [installed] = installedBrowsers(localHost());

async function open(options?: PrinterOptions): Promise<Printer> {
  const printer = await openPrinter(options);
  onTestFinished(() => printer.close());
  return printer;
}

function script(name: string, commands: string): string {
  const path = join(folder, name);
  writeFileSync(path, `#!/bin/sh\n${commands}\n`);
  chmodSync(path, 0o755);
  return path;
}

describe('the printer', () => {
  it('runs no script and loads nothing from the network or the disk', async () => {
    let connections = 0;
    const server = createServer((_, response) => response.end()).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const path = join(folder, 'file.svg');
    writeFileSync(path, '<svg xmlns="http://www.w3.org/2000/svg"><text y="20">Datei</text></svg>');
    const file = pathToFileURL(path);
    const html = `<p>ruhig</p><script>document.body.append('Skript')</script>
      <img src="data:," onerror="document.body.append('Skript')"><img src="${url}"><img src="${file}">
      <meta http-equiv="refresh" content="0;url=${url}"><link rel="preconnect" href="${url}">
      <iframe src="${file}"></iframe><object data="${url}"></object><svg><image href="${url}"/></svg>`;
    const css = `@import "${url}"; ${CSS} p { background: url("${url}") }`;

    const { pages } = await readPdf(await (await open()).print(job([part('A', html)], { css })));
    expect(at(pages, 0).text).toContain('ruhig');
    expect(at(pages, 0).text).not.toMatch(/Skript|Datei/);
    expect(connections).toBe(0);
  });

  it('renders just in time, stops at a failure and goes on with the next job', async () => {
    const printer = await open();
    let rendered = 0;
    const html = (): string => {
      if (++rendered === 6) throw new RangeError('broken template');
      return 'x';
    };
    const ahead: number[] = [];
    const parts = Array.from({ length: 20 }, (_, n) => part(`P${n}`, html));
    await expect(printer.print(job(parts), (done) => ahead.push(rendered - done))).rejects.toThrow('broken template');
    expect(rendered).toBe(6);
    expect(Math.max(...ahead)).toBeLessThan(4);
    expect((await readPdf(await printer.print(job([position('D1')])))).pages).toHaveLength(2);
  });
});

describe.skipIf(process.platform === 'win32')('the browser process', () => {
  it('is named when it does not start', async () => {
    const opening = openPrinter({ browser: script('broken', 'exit 1') });
    await expect(opening).rejects.toBeInstanceOf(EnvironmentError);
    await expect(opening).rejects.toThrow(/„.*broken“ lässt sich nicht verwenden/);
  });

  it.skipIf(!installed)('is replaced after a crash, and gone after closing', async () => {
    const pidFile = join(folder, 'pid');
    const pid = (): number => Number(readFileSync(pidFile, 'utf8'));
    const printer = await open({ browser: script('watched', `echo $$ > "${pidFile}"\nexec "${installed}" "$@"`) });
    const report = job(['A', 'B', 'C', 'D', 'E'].map(position));
    const crash = (done: number): unknown => done === 1 && process.kill(pid(), 'SIGKILL');
    await expect(printer.print(report, crash)).rejects.toBeInstanceOf(EnvironmentError);

    expect((await readPdf(await printer.print(report))).pages).toHaveLength(10);
    await printer.close();
    expect(() => process.kill(pid(), 0)).toThrow('ESRCH');
    await expect(printer.print(report)).rejects.toThrow('closed');
  });
});

describe('without an installed browser', () => {
  // Whether the bundled browser gets its sandbox, which only root does without, depends on the system's policy.
  const bundledStarts = process.platform === 'linux' && process.arch === 'x64' && process.getuid?.() === 0;

  it.runIf(bundledStarts)('Linux prints with the bundled one, also when the installed one is broken', async () => {
    script('chromium', 'exit 1');
    const printer = await open({ host: { ...bare, env: { PATH: folder, XDG_CACHE_HOME: folder } } });
    const { pages, outline } = await readPdf(await printer.print(job([position('D1')])));
    expect(at(pages, 1).text).toContain('Seite D1-2');
    expect(outline).toMatchObject([{ page: 1, children: [{ page: 2 }] }]);
  });

  it('other systems say what to install', async () => {
    await expect(openPrinter({ host: { ...bare, platform: 'win32' } })).rejects.toMatchObject({
      message: 'Für das PDF wurde kein Browser gefunden.',
      remedy: expect.stringContaining('--browser'),
    });
  });
});
