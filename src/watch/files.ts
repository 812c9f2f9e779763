import { type FSWatcher, statSync, watch } from 'node:fs';
import { dirname } from 'node:path';
import { unlessFailing } from '../calc/errors.js';
import { unique } from '../calc/lists.js';

/** Editors write in several steps. */
const SETTLE_MS = 15;
/** Network drives send no events. */
const POLL_MS = 500;

function stamp(file: string): string {
  const stats = unlessFailing(() => statSync(file));
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : 'missing';
}

/** Tells when one of some files has changed. It watches their folders, since saving by rename replaces the file itself. */
export class FileWatch {
  private stamps = new Map<string, string>();
  private watchers: FSWatcher[] = [];
  private settling: NodeJS.Timeout | undefined;
  private readonly polling = setInterval(() => this.look(), POLL_MS);

  constructor(private readonly changed: () => void) {}

  /** Files that are followed already keep the state in which they were last seen. */
  follow(files: readonly string[]): void {
    this.stamps = new Map(files.map((file) => [file, this.stamps.get(file) ?? stamp(file)]));
    for (const watcher of this.watchers) watcher.close();
    this.watchers = unique(files.map((file) => dirname(file))).flatMap(
      (folder) => unlessFailing(() => watch(folder, () => this.soon()).on('error', () => undefined)) ?? [],
    );
  }

  close(): void {
    clearInterval(this.polling);
    clearTimeout(this.settling);
    for (const watcher of this.watchers) watcher.close();
  }

  private soon(): void {
    clearTimeout(this.settling);
    this.settling = setTimeout(() => this.look(), SETTLE_MS);
  }

  private look(): void {
    const now = new Map([...this.stamps.keys()].map((file) => [file, stamp(file)]));
    const differs = [...now].some(([file, state]) => state !== this.stamps.get(file));
    this.stamps = now;
    if (differs) this.changed();
  }
}
