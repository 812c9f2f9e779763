import { isDeepStrictEqual } from 'node:util';
import { Refusal, refusalsIn } from '../calc/errors.js';
import { groupBy, maxBy } from '../calc/lists.js';
import { InputError, type Problem } from '../input/problem.js';
import { Calculation } from '../loads/calculation.js';
import type { Context } from '../loads/context.js';
import { type PlacedCheck, severity } from '../record/protocol.js';
import { contextOf } from './context.js';
import { calculationOrder, referencesOf } from './order.js';
import type { Position, Project } from './project.js';
import { remediesFor } from './remedies.js';

export interface CalculatedPosition {
  readonly position: Position;
  readonly calculation: Calculation;
  readonly checks: readonly PlacedCheck[];
  readonly holds: boolean;
  /** The positions from which it takes loads or values. */
  readonly sources: readonly string[];
  /** Who takes which of its outlets, in the order of the file. */
  readonly receivers: readonly { readonly pos: string; readonly outlet: string }[];
}

/** A project with everything that was calculated for it. */
export interface Calculated {
  readonly project: Project;
  readonly positions: readonly CalculatedPosition[];
  readonly holds: boolean;
  readonly warnings: readonly Problem[];
}

function calculatePosition(position: Position, context: Context, sources: readonly string[]): CalculatedPosition {
  const calculation = new Calculation();
  position.type.calculate(position.input, calculation, context);
  const { checks } = calculation;
  if (position.input.nachweise && checks.length === 0 && !calculation.exempt)
    throw new Refusal(
      'Keiner der genannten Nachweise lässt sich mit diesen Angaben führen.',
      '„nachweise“ streichen oder die fehlenden Schnittgrößen angeben.',
      ['nachweise'],
    );
  const holds = checks.every(({ check }) => check.holds);
  if (!holds) calculation.remedies.push(...remediesFor(position, context));
  return { position, calculation, checks, holds, sources, receivers: [] };
}

/** `broken` names the positions that could not be read. */
export function calculateAll(
  project: Project,
  broken: readonly string[],
  earlier?: Calculated,
): { positions: CalculatedPosition[]; problems: Problem[] } {
  const { order, problems } = calculationOrder(project, broken);
  const known = new Map(
    earlier?.project.actions === project.actions ? earlier.positions.map((each) => [each.position.pos, each]) : [],
  );
  const done = new Map<string, CalculatedPosition>();

  for (const position of order) {
    const sources = [...referencesOf(position).keys()].reverse();
    if (!sources.every((pos) => done.has(pos))) continue;
    const before = known.get(position.pos);
    const same =
      before?.position.extent === position.extent &&
      isDeepStrictEqual(before.position.input, position.input) &&
      sources.every((pos) => done.get(pos)?.calculation === known.get(pos)?.calculation);
    const needed = new Map(sources.map((pos) => [pos, (done.get(pos) as CalculatedPosition).calculation]));
    const context = contextOf(project, needed);
    try {
      done.set(position.pos, same ? { ...before, position } : calculatePosition(position, context, sources));
    } catch (error) {
      for (const { path, message, remedy } of refusalsIn(error))
        problems.push({ ...position.locate(path), cause: `Pos. ${position.pos}: ${message}`, remedy });
    }
  }
  const positions = project.positions.flatMap(({ pos }) => done.get(pos) ?? []);
  const flows = positions.flatMap(({ position, calculation }) =>
    calculation.received.map((from) => ({ from, to: position.pos })),
  );
  const taken = groupBy(flows, ({ from }) => from.pos);
  const receiversOf = (pos: string): CalculatedPosition['receivers'] =>
    (taken.get(pos) ?? []).map(({ from, to }) => ({ pos: to, outlet: from.outlet }));
  return { positions: positions.map((each) => ({ ...each, receivers: receiversOf(each.position.pos) })), problems };
}

/**
 * Calculates every position, except what has not changed since an `earlier` run. Throws an `InputError` if any lies
 * outside the rules.
 */
export function calculate(given: Project, earlier?: Calculated): Calculated {
  // Actions are told apart by identity, so equal ones are taken over with the positions that refer to them.
  const alike = earlier && isDeepStrictEqual([...earlier.project.actions], [...given.actions]);
  const project = alike ? { ...given, actions: earlier.project.actions, ownWeight: earlier.project.ownWeight } : given;
  const { positions, problems } = calculateAll(project, [], earlier);
  if (problems.length > 0) throw new InputError(problems);
  const warnings = positions.flatMap(({ position, calculation }) =>
    calculation.warnings.map(({ text, path }) => ({
      ...position.locate(path),
      cause: `Pos. ${position.pos}: ${text}`,
      remedy: '',
    })),
  );
  const holds = positions.every((each) => each.holds);
  return { project, positions, warnings: [...project.warnings, ...warnings], holds };
}

/** The worst failed check; else the highest utilisation, where limits on spacing and cover do not count. */
export function governingCheck({ checks, holds }: CalculatedPosition): PlacedCheck | undefined {
  const weighty = checks.filter(({ check }) => (holds ? !check.detail : !check.holds));
  const among = weighty.length > 0 ? weighty : checks;
  return among.length > 0 ? maxBy(among, ({ check }) => severity(check)) : undefined;
}
