import { Refusal } from '../../../calc/errors.js';
import { at, groupBy } from '../../../calc/lists.js';
import { isPermanent } from '../../../codes/en1990/actions.js';
import type { Context } from '../../../loads/context.js';
import type { Building } from './building.js';
import type { FloorForce, LoadCase } from './loads.js';
import type { Input } from './schema.js';

/** Refuses loads of which it is unclear whether they act together: adding them or not could both be unsafe. */
export function refuseUnclearActions({ horizontallasten = [], waende, wind }: Input, context: Context): void {
  for (const [index, { name, einwirkung }] of horizontallasten.entries()) {
    if (!einwirkung || isPermanent(context.action(einwirkung))) continue;
    const other = horizontallasten.slice(0, index).find((load) => load.einwirkung === einwirkung && load.name !== name);
    if (!other) continue;
    throw new Refusal(
      `Die Lastfälle „${other.name}“ und „${name}“ haben dieselbe veränderliche Einwirkung.`,
      'Wirken sie zugleich, beide gleich nennen; sonst jedem eine eigene Einwirkung geben.',
      ['horizontallasten', index, 'einwirkung'],
    );
  }
  const given = [...horizontallasten, ...waende.flatMap(({ lasten = [] }) => lasten)];
  if (wind && given.some(({ einwirkung }) => einwirkung && context.action(einwirkung).kind === 'wind')) {
    throw new Refusal(
      'Vorgegebene Windlasten lassen sich keiner der Windrichtungen aus „wind“ zuordnen.',
      'Den ganzen Wind als „horizontallasten“ angeben, oder diesen Lasten eine Einwirkung der Art „sonstige“ geben.',
      ['wind'],
    );
  }
}

export function givenCases({ input, middle }: Building, context: Context, taken: readonly LoadCase[]): LoadCase[] {
  const storeys = input.geschosse.map(({ name }) => name);
  return [...groupBy((input.horizontallasten ?? []).entries(), ([, { name }]) => name)].map(([name, loads]) => {
    const { einwirkung } = at(loads, 0)[1];
    const forces = loads.map(([index, load]): FloorForce => {
      const [path, level] = [['horizontallasten', index], storeys.indexOf(load.geschoss)];
      if (level < 0)
        throw new Refusal(`Es gibt kein Geschoss „${load.geschoss}“.`, `Vorhanden: ${storeys.join(', ')}.`, [
          ...path,
          'geschoss',
        ]);
      if (!load.H_x && !load.H_y) throw new Refusal('Es fehlt die Kraft.', '„H_x“ oder „H_y“ angeben.', path);
      if (taken.some((other) => other.name === name))
        throw new Refusal(`Der Lastfall „${name}“ ist schon vergeben.`, 'Umbenennen.', path);
      if (load.einwirkung !== einwirkung)
        throw new Refusal(
          `Die Lasten von „${name}“ haben verschiedene Einwirkungen.`,
          'Verschiedene Namen wählen.',
          path,
        );
      if (!einwirkung && input.waende.some(({ lasten }) => lasten))
        throw new Refusal(`Für die Randspannungen fehlt die Einwirkung von „${name}“.`, '„einwirkung“ angeben.', path);
      return {
        level,
        force: [load.H_x?.value ?? 0, load.H_y?.value ?? 0],
        at: [load.x?.value ?? middle[0], load.y?.value ?? middle[1]],
      };
    });
    return { name, action: einwirkung === undefined ? undefined : context.action(einwirkung), table: 'given', forces };
  });
}
