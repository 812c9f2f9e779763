import { Refusal } from '../../../calc/errors.js';
import { magnitude } from '../../../calc/expression.js';
import { at } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { scratch } from '../../../calc/sheet.js';
import { layingCover } from '../../../codes/en1992/cover.js';
import { type Cage, cageOf, type Layout, tieDiameter } from './cage.js';
import type { Case } from './cases.js';
import { proveDetailing } from './detailing.js';
import { proveFire } from './fire.js';
import { bearsShear, carriesOf, casesOf, searchCases, strain, type Task } from './reinforced.js';

/** Longitudinal bars with the ties that could go with them, lightest first. */
export interface Option extends Pick<Layout, 'bars' | 'alongB'> {
  readonly ties: readonly Layout['ties'][];
}

/** Cover beyond that for durability, which is tried for fire before much more steel is. */
const EXTRA_COVERS = [0, 0.005, 0.01, 0.015, 0.02, 0.025];
const TRIES_PER_COVER = 3;

function layoutsOf({ member }: Task, { bars, alongB, ties }: Option, extra: number): Layout[] {
  const half = Math.min(...member.directions.map(({ depth }) => depth.value)) / 2;
  return ties.flatMap((own) => {
    const tie = tieDiameter({ bars, ties: own });
    const needed = magnitude(layingCover(member.c_nom, fromBase('Ø', bars.diameter, 'mm'), fromBase('Ø_w', tie, 'mm')));
    const cover = member.input.c_nom?.value ?? Math.ceil(200 * needed - 1e-6) / 200 + extra;
    return cover + tie + bars.diameter + 0.01 <= half ? [{ bars, alongB, ties: own, cover }] : [];
  });
}

/** The first option that passes everything; else the first that passes but for fire; else the strongest that can be built. */
function firstLayout(task: Task, options: readonly Option[]): Layout {
  const { member, lasting, fire } = task;
  const cases = casesOf(task);
  const suspects: Case[] = [];
  // The case that brought one option down is likely to bring down the next.
  const always = (test: (item: Case) => boolean): boolean => {
    if (!suspects.every(test)) return false;
    const failed = cases.find((item) => !test(item));
    if (failed) suspects.unshift(failed);
    return !failed;
  };
  let [strongest, unsheared, cold]: (Cage | undefined)[] = [];
  function* sound(extra: number): Generator<Cage> {
    for (const option of options) {
      for (const layout of layoutsOf(task, option, extra)) {
        const cage = cageOf(scratch(), member, layout);
        const detail = scratch();
        if (!proveDetailing(detail, cage, cases)) {
          if (detail.checks.some(({ id, holds }) => !holds && !/^(quer|buegel)/.test(id))) break;
          continue;
        }
        if (extra === 0 && cage.A_s.value > (strongest?.A_s.value ?? 0)) strongest = cage;
        if (!always((item) => strain(cage, lasting, item) <= 1)) break;
        unsheared ??= cage;
        if (!always((item) => bearsShear(cage, item))) continue;
        cold ??= cage;
        yield cage;
        break;
      }
    }
  }
  const extras = fire && !member.input.c_nom ? EXTRA_COVERS : [0];
  const rounds = [
    ...extras.map((extra) => [extra, TRIES_PER_COVER] as const),
    [at(extras, -1), options.length] as const,
  ];
  for (const [extra, most] of rounds) {
    let tries = 0;
    for (const cage of sound(extra)) {
      if (!fire || proveFire(scratch(), member, cage, fire, carriesOf(cage, lasting))) return cage;
      tries += 1;
      if (tries >= most) break;
    }
    if (!cold) break;
  }
  const fallback = cold ?? unsheared ?? strongest ?? options.flatMap((option) => layoutsOf(task, option, 0))[0];
  if (fallback) return fallback;
  throw new Refusal(
    'Die Bewehrung findet mit ihrer Betondeckung im Querschnitt keinen Platz.',
    'Den Querschnitt vergrößern.',
  );
}

/**
 * Chooses for the cases that are known, searches for worse ones with that choice, and chooses again until it stays.
 * While the search is undecided, the choice claims no exemption.
 */
export function chooseLayout(task: Task, options: readonly Option[]): { layout: Layout; decided: boolean } {
  let [layout, strict] = [firstLayout(task, options), false];
  if (task.cases.complete && task.fire?.cases.complete !== false) return { layout, decided: true };
  for (;;) {
    const decided = searchCases(task, cageOf(scratch(), task.member, layout));
    strict ||= !decided;
    const next = firstLayout({ ...task, strict }, options);
    if ((['bars', 'ties', 'alongB', 'cover'] as const).every((key) => next[key] === layout[key]))
      return { layout, decided };
    layout = next;
  }
}
