import { join } from 'node:path';
import type { Problem } from '../input/problem.js';
import { replaceAll } from '../output/files.js';
import { type PrintOptions, printOnce } from '../output/printing.js';
import { type Calculated, calculate } from '../project/calculate.js';
import { load } from '../project/load.js';
import { templateWarnings } from '../report/report.js';
import { compare } from './compare.js';
import { nextIndex, revisionsOn } from './history.js';
import { type NachtragPlan, nachtragJob } from './nachtrag-job.js';
import { findState, nothingArchived, soundShelf } from './shelf.js';
import { archivedSnapshot, snapshotOf } from './snapshot.js';

export interface NachtragOptions extends PrintOptions {
  /** The folder to write to; by default `output/<project>`. */
  readonly out?: string;
  /** By default the reason with which the changed state was archived. */
  readonly reason?: string;
}

export interface Nachtrag {
  readonly calculated: Calculated;
  /** Of the office's templates. */
  readonly warnings: readonly Problem[];
  /** Absent where there is no change to file. */
  readonly written?: {
    readonly file: string;
    readonly number: number;
    readonly index: string;
    /** The index of the state that is amended. */
    readonly against: string;
    /** Whether the changed state is in the archive already. */
    readonly archived: boolean;
  };
}

/** Against the latest state; where the project is that state, against the one before. */
function planOf(calculated: Calculated, given: string | undefined): (NachtragPlan & { archived: boolean }) | undefined {
  const { file, particulars } = calculated.project;
  const [shelf, snapshot] = [soundShelf(file), snapshotOf(calculated)];
  const latest = shelf.states.at(-1);
  if (!latest) throw nothingArchived(file);
  const sinceLatest = compare(archivedSnapshot(latest), snapshot);
  const archived = !sinceLatest.geaendert;
  const { vorgaenger } = latest.manifest;
  const base = archived ? vorgaenger && findState(file, vorgaenger.index) : latest;
  if (!base) return undefined;
  const index = archived ? latest.manifest.index : nextIndex(shelf, particulars.index);
  const reason = given?.trim() || (archived ? latest.manifest.grund : undefined);
  const revisions = [...revisionsOn(shelf), ...(archived ? [] : [{ index, date: particulars.datum, reason }])];
  const comparison = archived ? compare(archivedSnapshot(base), snapshot) : sinceLatest;
  const number = base.manifest.folge;
  const fileName = `nachtrag-${number}.pdf`;
  return { calculated, base, comparison, number, issue: { index, revisions }, reason, fileName, archived };
}

/** Writes the PDF that holds only what has changed. */
export async function nachtrag(path: string, options: NachtragOptions = {}): Promise<Nachtrag> {
  const calculated = calculate(load(path));
  const plan = planOf(calculated, options.reason);
  if (!plan) return { calculated, warnings: [] };
  const { out = join('output', calculated.project.name) } = options;
  const { fileName, number, issue, base, archived } = plan;
  const { job, chapters } = nachtragJob(plan);
  const { pdf } = await printOnce(job, options);
  replaceAll(out, new Map([[fileName, pdf]]));
  const file = join(out, fileName);
  return {
    calculated,
    warnings: templateWarnings(calculated, chapters),
    written: { file, number, index: issue.index, against: base.manifest.index, archived },
  };
}
