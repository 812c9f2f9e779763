import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import { maxBy } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { type Sheet, scratch } from '../../../calc/sheet.js';
import { timberOf } from '../../../codes/en1995/materials.js';
import type { Rectangle } from '../../../codes/en1995/stresses.js';
import {
  chooseSection,
  largerSections,
  ownWeight,
  readTimber,
  reportTimber,
  stockSections,
  timberFields,
} from '../../../design/timber/section.js';
import { nodeEffects } from '../../../effects/node.js';
import { beginCombination, symbolIn, writeSum } from '../../../effects/sums.js';
import { choice, group, list, measure, name, optional, required } from '../../../input/fields.js';
import { LINE_LOAD, metres } from '../../../input/measures.js';
import type { Calculation } from '../../../loads/calculation.js';
import { loadNeeds } from '../../../loads/context.js';
import type { Wrench } from '../../../loads/load.js';
import { NO_LOAD, unitPlace } from '../../../loads/load.js';
import {
  loadsAt,
  type NodeLoad,
  nodeLoad,
  nodeLoadFields,
  readNodeLoads,
  reportNodeLoads,
} from '../../../loads/node.js';
import { extremesOf } from '../../../loads/outlets.js';
import type { DrawingFigure } from '../../../record/figures.js';
import { defineType } from '../../type.js';
import { designSets, type Post, provePost } from './proofs.js';

function fields() {
  const length = (symbol: string) => measure(symbol, metres(0.2, 20, 2.6));
  const spread = group({
    einwirkung: required(name('W'), 'Name der Einwirkung.'),
    q: required(measure('q', LINE_LOAD), 'Gleichlast quer zur Stütze.'),
    richtung: optional(choice(['x', 'y']), 'Vorgabe x, die Richtung der Seite h.'),
  });
  return {
    ...timberFields(1),
    laenge: required(length('l'), 'Länge der Pendelstütze.'),
    knicklaenge_y: optional(
      length('l_ef,y'),
      'Knicklänge für das Ausweichen in Richtung der Seite h (x); Vorgabe die Länge.',
    ),
    knicklaenge_z: optional(
      length('l_ef,z'),
      'Knicklänge für das Ausweichen in Richtung der Seite b (y); Vorgabe die Länge.',
    ),
    schwelle: optional(
      choice(['mitte', 'ende']),
      'Die Stütze steht auf einer Schwelle aus C24, die beidseitig oder einseitig übersteht.',
    ),
    querlasten: optional(list(spread, 1, 10), 'Lasten über die ganze Länge, etwa Wind.'),
    ...nodeLoadFields('point'),
  };
}

function elevation({ l }: Post, { h }: Rectangle): DrawingFigure {
  const [x, top] = [h.value / 2, l.value];
  return {
    kind: 'drawing',
    height: 35,
    items: [
      {
        kind: 'area',
        fill: 'light',
        pen: 'medium',
        points: [
          [-x, 0],
          [x, 0],
          [x, top],
          [-x, top],
        ],
      },
      {
        kind: 'line',
        pen: 'bold',
        points: [
          [-4 * x, 0],
          [4 * x, 0],
        ],
      },
      { kind: 'mark', at: [0, 0], hollow: true },
      { kind: 'mark', at: [0, top], hollow: true },
      { kind: 'arrow', at: [0, top], direction: [0, -1], length: 8, text: 'F' },
      { kind: 'chain', side: 'right', stations: [0, top] },
    ],
  };
}

/** The forces at the foot, and the anchor force where it can lift off. */
function reportFoot(out: Calculation, loads: readonly NodeLoad[], l: Quantity): void {
  const vertical = extremesOf(loads, ({ values }) => values.F);
  const pushing = (values: Wrench, axis: 'x' | 'y'): number => values[`H_${axis}`] / 2 - values[`M_${axis}`] / l.value;
  const [x, y] = (['x', 'y'] as const).map((axis) => extremesOf(loads, ({ values }) => pushing(values, axis)));
  const [alongX, alongY] = [x, y].map((all) => all?.some(({ max, min }) => max !== 0 || min !== 0));
  const atFoot = loads.map((load) => ({
    ...load,
    values: { ...NO_LOAD, F: load.values.F, H_x: pushing(load.values, alongX || !alongY ? 'x' : 'y') },
  }));
  out.pass({ id: 'fuss', name: 'Fuß', ...loadsAt(unitPlace('kN'), atFoot) });
  if (alongY)
    out.warn(
      alongX
        ? 'Die Horizontalkraft am Fuß in y-Richtung wird nicht weitergegeben und ist gesondert abzuleiten.'
        : 'Die Horizontalkraft am Fuß wirkt in y-Richtung; bei der Übernahme „richtung: y“ angeben.',
    );
  out.view.fuss = vertical.map(({ action, max, min }, index) => {
    const sideways = (all: typeof x): Quantity =>
      fromBase('H', maxBy([all?.[index]?.max ?? 0, all?.[index]?.min ?? 0], Math.abs), 'kN');
    return {
      name: action.name,
      max: out.publish(fromBase('R_k', max, 'kN'), 'fuss', action.name),
      min: fromBase('R', min, 'kN'),
      x: sideways(x),
      y: sideways(y),
    };
  });
  if (vertical.every(({ min }) => min >= 0)) return;
  const upright = loads.map((load) => ({ ...nodeLoad(load.action, { F: load.values.F }), part: load.part }));
  const least = maxBy(
    (['EQU', 'GZT'] as const).flatMap((situation) => nodeEffects(upright).candidates(situation)),
    ({ F }) => -F,
  );
  if (least.F >= 0) return;
  const sheet = out.open('abheben');
  beginCombination(sheet, least);
  writeSum(sheet, least, symbolIn(least.situation, 'R'), 'kN', 'F');
  out.warn(
    `Die Stütze hebt ab und ist für ${out.publish(fromBase('Z_Ed', -least.F, 'kN'))} (Bemessungswert) zu verankern; der Kopf ist zugfest anzuschließen.`,
    ['lasten'],
  );
}

export const holzstuetze = defineType({
  name: 'holzstuetze',
  title: 'Holzstütze',
  fields,
  alternatives: largerSections,
  needs: loadNeeds,
  calculate(input, out, context) {
    const { laenge: l, querlasten = [] } = input;
    const timber = readTimber(input, 1);
    const post: Post = {
      timber,
      l,
      l_y: input.knicklaenge_y ?? l.named('l_ef,y'),
      l_z: input.knicklaenge_z ?? l.named('l_ef,z'),
      sill: input.schwelle,
    };
    const head = readNodeLoads(out, context, input.lasten, 'point');
    if (head.length + querlasten.length === 0)
      throw new Refusal('Die Stütze hat keine Last.', 'Lasten angeben.', ['lasten']);
    if (head.some(({ values }) => values.H_x !== 0 || values.H_y !== 0))
      out.warn(
        'Eine Pendelstütze trägt die Horizontalkräfte an ihrem Kopf nicht ab; sie sind in die Aussteifung zu leiten.',
        ['lasten'],
      );
    const carried = [
      ...head.map((load) => ({ ...load, values: { ...load.values, H_x: 0, H_y: 0 } })),
      ...querlasten.map(({ einwirkung, q, richtung = 'x' }) =>
        nodeLoad(context.action(einwirkung), { [`H_${richtung}`]: q.value * l.value }),
      ),
    ];
    const weight = (open: () => Sheet, section: Rectangle): NodeLoad[] => {
      if (input.eigengewicht === false) return [];
      const sheet = open();
      const G = sheet.let('G_k', 'kN', expr`${ownWeight(sheet, timber, section)} * ${l}`);
      return [nodeLoad(context.ownWeight, { F: G.value }, 'Eigengewicht')];
    };
    const sillTimber = timberOf('C24', timber.service);
    const [section, sets] = chooseSection(
      stockSections(input, timber, (b, h) => b === h),
      (trial) => designSets(timber, [...weight(scratch, trial), ...carried]),
      (open, trial, found) => provePost(open, post, sillTimber, trial, found),
    );
    const own = weight(() => out.open('eigengewicht'), section);
    provePost(out.open, post, sillTimber, section, sets);
    reportNodeLoads(out, [...own, ...head], 'point');
    for (const { action } of carried) out.actions.add(action);
    reportTimber(out, input, timber, section);
    reportFoot(out, [...own, ...carried], l);
    out.figures.system = () => elevation(post, section);
    out.view.stuetze = { ...post, querlasten: querlasten.map((load) => ({ ...load, richtung: load.richtung ?? 'x' })) };
  },
});
