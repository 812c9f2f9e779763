import type { Action } from '../codes/en1990/actions.js';
import type { Shape, ValuesOf } from '../input/fields.js';
import type { ReadFile } from '../input/folder.js';
import type { BuildUp } from '../loads/build-up.js';
import type { Calculation } from '../record/protocol.js';

/** What a position knows of the project around it. */
export interface Context {
  /** An action that the project declares. Loading has made sure of every name under the key `einwirkung`. */
  action(name: string): Action;
  /** The action that own weights belong to. */
  readonly ownWeight: Action;
  /** A build-up that the project declares, named under a key `aufbau`. */
  buildUp(name: string): BuildUp;
  /** A position that this one names under a key `aus`, at any depth. It is calculated before this one. */
  source(pos: string): Calculation;
  /** The action of that name; else the project's first of that kind; else one that is made for the purpose. */
  actionOfKind(kind: 'schnee' | 'wind', name: string | undefined): Action;
  /** One pattern or direction (`+x` …) of an action; it is the same in every position. It excludes the others of its facet. */
  variant(
    base: Action,
    suffix: string,
    changes?: Partial<Pick<Action, 'title' | 'psi' | 'accidental'>> & { facet?: string },
  ): Action;
}

export interface Alternative<Input> {
  /** Such as "h = 24 cm". */
  readonly text: string;
  readonly input: Input;
}

export interface PositionType<S extends Shape = Shape> {
  /** The word after `typ:`, and the name of the type's template. */
  readonly name: string;
  /** For a position that has no title of its own. */
  readonly title: string;
  /** The type's own keys; built only when a project uses the type. */
  fields(): S;
  /** Its symbols are the user's, so the report does not explain them. */
  readonly ownSymbols?: boolean;
  /** Reads the files that the input names. What it gives is added to the input. */
  load?(input: ValuesOf<S>, read: ReadFile): object;
  /** Where a check fails: series of ever stronger inputs. The first of each series that passes is reported. */
  alternatives?(input: ValuesOf<S>): Alternative<ValuesOf<S>>[][];
  calculate(input: ValuesOf<S>, out: Calculation, context: Context): void;
}

export function defineType<S extends Shape>(type: PositionType<S>): PositionType {
  return type as PositionType<Shape>;
}
