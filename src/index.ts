import type { Problem } from './input/problem.js';
import type { Calculated } from './project/calculate.js';
import { Report } from './report/report.js';

export { type Archived, type ArchiveOptions, archive } from './archive/archive.js';
export { type Difference, diff } from './archive/diff.js';
export { type Nachtrag, type NachtragOptions, nachtrag } from './archive/nachtrag.js';
export { type Verified, verify } from './archive/verify.js';
export { type BuildOptions, type Built, build } from './build/build.js';
export type { Format } from './build/formats.js';
export { EnvironmentError } from './calc/errors.js';
export { InputError, type Problem } from './input/problem.js';
export { type Calculated, calculate } from './project/calculate.js';
export { load } from './project/load.js';
export { parseProject } from './project/parse.js';
export type { Project } from './project/project.js';
export { type CheckResult, type PositionResult, type Result, resultOf, type Value } from './project/result.js';

export interface Rendered {
  readonly markdown: string;
  /** SVG by the path under which the Markdown refers to it. */
  readonly figures: ReadonlyMap<string, string>;
  readonly html: string;
  /** Of the office's templates: those that gave way to the built-in ones, and those without effect. */
  readonly warnings: readonly Problem[];
}

/** The report as Markdown and HTML. Needs no browser and writes no file. */
export function render(calculated: Calculated): Rendered {
  const report = new Report(calculated);
  return { markdown: report.markdown(), figures: report.figures(), html: report.html(), warnings: report.warnings() };
}
