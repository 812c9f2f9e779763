import { type Path, Refusal } from '../calc/errors.js';
import type { Context } from '../positions/type.js';
import type { Calculation } from '../record/protocol.js';

/** One entry under `lasten` that takes an outlet, and the direction in which its moments are to act. */
export interface Taking {
  readonly pos: string;
  readonly outlet: string;
  readonly axis: 'x' | 'y';
  readonly path: Path;
}

const OTHER_PLANE: Readonly<Record<string, string>> = { fuss: 'fuss_y', fuss_y: 'fuss' };

/** A core has the outlets `K1.x` and `K1.y`, and each of them holds its whole vertical load. */
function watchCore(
  out: Calculation,
  context: Context,
  takings: readonly Taking[],
  { pos, outlet, path }: Taking,
): void {
  const [, core, plane] = /^(.+)\.([xy])$/.exec(outlet) ?? [];
  const other = core && context.source(pos).outlets.find(({ id }) => id === `${core}.${plane === 'x' ? 'y' : 'x'}`);
  if (!other) return;
  if (!takings.some((each) => each.pos === pos && each.outlet === other.id))
    out.warn(
      `Die Kräfte aus „${other.id}“ von Pos. ${pos} werden nicht übernommen. Sie sind gesondert nachzuweisen.`,
      path,
    );
  else if (other.vertical.length > 0)
    throw new Refusal(
      `„${core}.x“ und „${core}.y“ von Pos. ${pos} enthalten beide die ganze lotrechte Last; sie zählte doppelt.`,
      'Nur eines übernehmen und die Kräfte der anderen Richtung als eigene Werte angeben.',
      path,
    );
}

/** A foot that is bent in two planes has an outlet for each. Taking only one is refused if `strict`, else warned of. */
export function requireBothPlanes(
  out: Calculation,
  context: Context,
  takings: readonly Taking[],
  strict: boolean,
): void {
  for (const taking of takings) {
    const { pos, outlet, axis, path } = taking;
    watchCore(out, context, takings, taking);
    const other = context.source(pos).outlets.find(({ id }) => id === OTHER_PLANE[outlet])?.id;
    if (!other) continue;
    const partners = takings.filter((each) => each.pos === pos && each.outlet === other);
    if (partners.some((each) => each.axis !== axis)) continue;
    const cause =
      partners.length > 0
        ? `„fuss“ und „fuss_y“ von Pos. ${pos} sind in derselben Richtung angesetzt.`
        : `Die Kräfte aus „${other}“ von Pos. ${pos} werden nicht übernommen.`;
    if (strict)
      throw new Refusal(
        cause,
        `Ein Einzelfundament übernimmt beide: {aus: ${pos}, lager: fuss} und {aus: ${pos}, lager: fuss_y, richtung: y}.`,
        path,
      );
    out.warn(`${cause} Sie sind gesondert nachzuweisen.`, path);
  }
}
