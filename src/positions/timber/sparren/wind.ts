import { Refusal } from '../../../calc/errors.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import type { Action } from '../../../codes/en1990/actions.js';
import type { System } from '../../../effects/regions.js';
import { choice, group, measure, name, optional, required, type ValuesOf } from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Context } from '../../../loads/context.js';
import { findOutlet } from '../../../loads/transfer.js';
import { type RoofStrip, windOf } from '../../../loads/wind/field.js';
import { SAME_PLACE } from '../../../mechanics/beam/model.js';
import { lineParts } from '../../../systems/beam/loads.js';
import type { Listed } from '../member.js';

type WindInput = NonNullable<ValuesOf<{ wind: ReturnType<typeof windField> }>['wind']>;

export function windField() {
  return optional(
    group({
      aus: required(name('W1'), 'Windposition.'),
      seite: optional(choice(['links', 'rechts']), 'Seite eines Satteldachs.'),
      y: optional(
        measure('y', metres(0, 500, 1)),
        'Abstand des Sparrens vom vorderen Giebel; ohne Angabe gelten alle Sparren außerhalb der Randbereiche.',
      ),
    }),
    'Wind in allen Richtungen, mit den Bereichen des Dachs und dem Druck unter dem Überstand.',
  );
}

/** Where the last zone begins on the rafter: J is measured from the ridge, and an upper edge zone keeps its width. */
function lastBorder(strips: readonly RoofStrip[], side: string, eave: number, end: number): number {
  const { zone, from, to } = at(strips, -1);
  if (strips.length === 1) return 0;
  const upperEdge = /^[FG]/.test(zone) && side === 'dach';
  if (zone === 'J') return Math.max(end - (to - from), 0);
  return Math.max(Math.min(eave + from, upperEdge ? end - (to - from) : end), 0);
}

/** The zones start at support A; the first and the last run on to the rafter's ends. */
function onRafter(strips: readonly RoofStrip[], side: string, eave: number, end: number) {
  const last = strips.length - 1;
  return strips.map(({ zone, from, to, w }, index) => {
    const border = lastBorder(strips, side, eave, end);
    const start = index === last ? border : index === 0 ? 0 : eave + from;
    const stop = index === last ? end : index === last - 1 ? border : Math.min(eave + to, border);
    return { zone, w: w.value, from: start, to: stop };
  });
}

/** The wind on one rafter, in plan. */
export function windLoads(
  out: Calculation,
  context: Context,
  input: WindInput,
  plan: System,
  pitch: Quantity,
  spacing: Quantity,
): Listed[] {
  const [{ aus, y }, path] = [input, ['wind', 'aus']];
  const { roof } = windOf(context.source(aus).facts, aus, path);
  if (Math.abs((roof.pitch?.value ?? 0) - pitch.value) > 0.01)
    throw new Refusal(
      `Pos. ${aus} gilt für eine andere Dachneigung.`,
      'In beiden Positionen dieselbe Neigung angeben.',
      path,
    );
  const side = input.seite ?? 'dach';
  if (!roof.sides.includes(side))
    throw new Refusal(
      `Die Dachseite passt nicht zu Pos. ${aus}.`,
      input.seite ? '„seite“ streichen.' : '„seite: links“ oder „rechts“ angeben.',
      ['wind'],
    );
  if (!y)
    out.warn(
      `Die Sparren an den Giebeln sind nicht erfasst: Bis ${roof.edges.along} vom Giebel gelten bei Wind längs zum First die Bereiche F und G, bis ${roof.edges.across} bei Wind quer dazu der Bereich F. Für sie und ihre Verankerung ist eine eigene Position mit „y“ unter „wind“ nötig.`,
      ['wind'],
    );
  const [eave, top] = [at(plan.supports, 0).x, at(plan.supports, -1).x];
  const load = (action: Action, from: number, to: number, w: number): Listed => {
    const values = [fromBase('q', w * spacing.value, 'kN/m')];
    const parts = lineParts(plan.spans, from, to, values);
    const spans = parts.map(({ span }) => span);
    return { action, title: undefined, kind: 'q', values, spans, parts, direction: 'normal', tabled: true };
  };
  // DIN EN 1991-1-4, 7.2.1 (3): the underside of an overhang has the pressure of the wall below it.
  const overhangs = [
    { wall: side === 'rechts' ? 'wand_rechts' : 'wand_links', from: 0, to: eave },
    ...(side === 'dach' ? [{ wall: 'wand_rechts', from: top, to: plan.length }] : []),
  ].filter(({ from, to }) => to - from > SAME_PLACE);
  const onWall = (lager: string, action: Action): number =>
    findOutlet(context, { aus, lager })?.vertical.find((own) => own.action === action)?.max ?? 0;
  const cases = roof.strips(side, y?.value).map(({ action, strips }) => ({
    action,
    stretches: [
      ...onRafter(strips, side, eave, plan.length),
      ...overhangs.map(({ wall, from, to }) => ({ zone: 'Unterseite', from, to, w: -onWall(wall, action) })),
    ].filter(({ from, to }) => to - from > 1e-4),
  }));
  out.received.push({ pos: aus, outlet: side });
  out.view.wind = {
    pos: aus,
    y,
    faelle: cases.map(({ action, stretches }) => ({
      name: action.name,
      bereiche: stretches.map(({ zone, from, to, w }) => ({
        zone,
        von: fromBase('x', from, 'm'),
        bis: fromBase('x', to, 'm'),
        w: fromBase('w', w, 'kN/m²'),
      })),
    })),
  };
  return cases.flatMap(({ action, stretches }) => stretches.map(({ from, to, w }) => load(action, from, to, w)));
}
