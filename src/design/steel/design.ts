import { type Expression, expr } from '../../calc/expression.js';
import { maxBy } from '../../calc/lists.js';
import { type Quantity, quantity } from '../../calc/quantity.js';
import { type Sheet, scratch } from '../../calc/sheet.js';
import { STEEL_WEIGHT } from '../../codes/annex/steel.js';
import { type Compression, classify, refuseClass4, TooSlender } from '../../codes/en1993/classes.js';
import { assortment, ROLLED_SERIES, type Section } from '../../codes/en1993/sections.js';
import { type Steel, steelOf } from '../../codes/en1993/steel.js';
import type { Calculation } from '../../loads/calculation.js';
import { type Open, severity } from '../../record/protocol.js';
import type { Alternative } from '../alternative.js';
import { sectionFigure } from './drawing.js';
import { GROUPS, type SteelInput, wants } from './schema.js';

/** Makes the proofs for one section. It may stop as soon as `failed` says so. */
export type Prove<Result> = (open: Open, steel: Steel, failed: () => boolean) => Result;

const isCold = ({ herstellung }: SteelInput): boolean => herstellung !== 'warm';

export const weightPerLength = ({ A }: Steel): Expression => expr`${quantity('gamma', STEEL_WEIGHT, 'kN/m³')} * ${A}`;

/** What is zero but for the noise of the analysis is absent. */
export const present = (force: Quantity): Quantity | undefined => (Math.abs(force.value) > 1e-4 ? force : undefined);

/** Nothing for a section that is too slender to be checked. */
function passes(input: SteelInput, section: Section, prove: Prove<unknown>): boolean | undefined {
  const sheet = scratch();
  try {
    prove(
      () => sheet,
      steelOf(sheet, section, input.stahl),
      () => !sheet.holds,
    );
  } catch (error) {
    if (error instanceof TooSlender) return undefined;
    throw error;
  }
  return sheet.holds;
}

/** The lightest section that passes; else the stiffest that can be checked. */
function choose(input: SteelInput, prove: Prove<unknown>): Section {
  const all = assortment(input.profil ? [input.profil.series] : ROLLED_SERIES, isCold(input));
  const lightest = all.find((section) => passes(input, section, prove));
  if (lightest) return lightest;
  const whole: Prove<unknown> = (open, steel) => prove(open, steel, () => false);
  const stiffest = all.toSorted((one, other) => other.Iy - one.Iy);
  return stiffest.find((section) => passes(input, section, whole) !== undefined) ?? (stiffest[0] as Section);
}

/** Chooses the section unless it is given, describes it and records its proofs. */
export function design<Result>(out: Calculation, input: SteelInput, prove: Prove<Result>): Result {
  const section = input.profil?.section?.(isCold(input)) ?? choose(input, prove);
  const steel = steelOf(out.open('profil'), section, input.stahl);
  const hollow = steel.kind !== 'I';
  out.summary.querschnitt = section.name;
  out.summary.baustoffe.push(input.stahl);
  out.construction.profil = section.name;
  out.omitted.push(...GROUPS.filter((group) => !wants(input, group)));
  out.figures.profil = () => sectionFigure(section);
  if (hollow && !section.cold)
    out.warn('Das Hohlprofil muss warmgefertigt sein (DIN EN 10210); ein kaltgefertigtes trägt weniger.', [
      'herstellung',
    ]);
  const result = prove(out.open, steel, () => false);
  out.view.profil = {
    name: section.name,
    stahl: input.stahl,
    hohl: hollow,
    kalt: section.cold,
    gewaehlt: !input.profil?.section,
    genuegt: out.checks.every(({ check }) => check.holds),
    reihe: input.profil?.series ?? ROLLED_SERIES.join(', '),
    kombination: input.durchbiegung_unter ?? 'selten',
  };
  return result;
}

/** The heavier sections of the series that was given, each stiffer than the one before. */
export function heavier<Input extends SteelInput>(input: Input): Alternative<Input>[][] {
  const given = input.profil?.section?.(isCold(input));
  if (!given) return [];
  const series: Section[] = [];
  for (const section of assortment([given.series], isCold(input)))
    if (section.A > given.A && section.Iy > (series.at(-1) ?? given).Iy) series.push(section);
  return [
    series.map((section) => ({
      text: section.name,
      input: { ...input, profil: { series: given.series, section: () => section } },
    })),
  ];
}

/** The case whose worst check is worst. */
export function worst<Case>(cases: readonly Case[], run: (sheet: Sheet, item: Case) => void): Case {
  return maxBy(cases, (item) => {
    const sheet = scratch();
    run(sheet, item);
    return Math.max(-1, ...sheet.checks.map(severity));
  });
}

/** Records the worst case. A search needs only the verdict, so it stops at the first case that fails. */
export function proveWorst<Case>(sheet: Sheet, cases: readonly Case[], run: (sheet: Sheet, item: Case) => void): void {
  const fails = (item: Case): boolean => {
    const trial = scratch();
    run(trial, item);
    return !trial.holds;
  };
  const shown = sheet.recording ? worst(cases, run) : cases.find(fails);
  if (shown) run(sheet, shown);
}

/** The worst class of any case holds for the whole member. Gives whether that is class 3. */
export function proveClass<Case>(
  open: Open,
  steel: Steel,
  cases: readonly Case[],
  forces: (sheet: Sheet, item: Case) => Compression,
): boolean {
  const run = (sheet: Sheet, item: Case): number => classify(sheet, steel, forces(sheet, item));
  const sheet = open('klasse');
  const sectionClass = run(
    sheet,
    maxBy(cases, (item) => run(scratch(), item)),
  );
  refuseClass4(steel, sectionClass);
  sheet.facts.klasse = sectionClass;
  sheet.facts.elastisch = sectionClass === 3;
  sheet.publish(quantity('QK', sectionClass));
  return sectionClass === 3;
}
