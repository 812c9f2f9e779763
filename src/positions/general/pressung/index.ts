import { Refusal } from '../../../calc/errors.js';
import { at } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { nodeEffects } from '../../../effects/node.js';
import type { Calculation } from '../../../loads/calculation.js';
import { loadNeeds } from '../../../loads/context.js';
import { unitPlace } from '../../../loads/load.js';
import { loadsAt, type NodeLoad, readNodeLoads, reportNodeLoads } from '../../../loads/node.js';
import type { DrawingFigure } from '../../../record/figures.js';
import { rectangle } from '../../masonry/mauerwerkswand/drawing.js';
import { defineType } from '../../type.js';
import { readMaterial } from './materials.js';
import { areaOf, compareGlobally, type Demand, governingDemand, provePressure } from './proof.js';
import { fields, type Input } from './schema.js';

function refuseMisfits({ lasten, bemessungswerte, vergleich_global }: Input): void {
  if (Boolean(lasten?.length) === Boolean(bemessungswerte))
    throw new Refusal(
      'Die Position braucht entweder „lasten“ oder „bemessungswerte“.',
      'Genau eines von beiden angeben.',
    );
  if (bemessungswerte && vergleich_global) {
    throw new Refusal('Das globale Konzept braucht charakteristische Lasten.', '„lasten“ angeben.', [
      'vergleich_global',
    ]);
  }
}

function passOn(out: Calculation, loads: readonly NodeLoad[]): void {
  const bent = loads.find(({ values }) => values.M_x !== 0 || values.M_y !== 0);
  if (bent) {
    throw new Refusal(
      `Pos. ${bent.origin?.pos} gibt ein Moment ab; nachgewiesen wird hier nur mittiger Druck.`,
      'Jene Position gelenkig lagern oder die Fuge gesondert nachweisen.',
      ['lasten'],
    );
  }
  reportNodeLoads(out, loads, 'point');
  const { vertical, horizontal } = at(out.pass({ id: 'fuss', name: 'Fuß', ...loadsAt(unitPlace('kN'), loads) }), 0);
  for (const { action, max, min } of vertical) {
    out.publish(fromBase('R_k', max, 'kN'), 'fuss', action.name);
    out.publish(fromBase('R_k,min', min, 'kN'), 'fuss', action.name);
  }
  if (horizontal.length > 0)
    out.warn('Die Horizontalkräfte werden weitergegeben; ihre Übertragung in der Fuge ist gesondert nachzuweisen.');
  if (loads.every(({ values }) => values.F >= 0)) return;
  const { F } = nodeEffects(loads).extreme('F', 'EQU', -1);
  if (F < 0)
    out.warn(
      `Bis zu ${fromBase('F', -F, 'kN')} wirken abhebend (Lagesicherheit); die Verankerung ist gesondert nachzuweisen.`,
    );
}

function plan(l: number, b: number): DrawingFigure {
  return {
    kind: 'drawing',
    unit: 'cm',
    height: 28,
    items: [
      { kind: 'area', points: rectangle(0, 0, l, b), fill: 'light' },
      { kind: 'mark', at: [l / 2, b / 2], text: 'N' },
      { kind: 'chain', side: 'below', stations: [0, l] },
      { kind: 'chain', side: 'right', stations: [0, b] },
    ],
  };
}

export const pressung = defineType({
  name: 'pressung',
  title: 'Pressung',
  fields,
  needs: loadNeeds,
  calculate(input, out, context) {
    refuseMisfits(input);
    const { bemessungswerte: design, vergleich_global: global } = input;
    const material = readMaterial(input);
    const loads = readNodeLoads(out, context, input.lasten ?? [], 'point');
    if (!design) passOn(out, loads);
    const demand: Demand = design
      ? { acting: [], write: (sheet) => sheet.under('vorgabe').state(design.N_Ed) }
      : governingDemand(loads, material);
    const area = areaOf(input, material, demand);
    const A = provePressure(out.open('pressung'), material, demand, area);
    if (global) compareGlobally(out.open('global'), loads, A, global);

    for (const [key, size] of Object.entries(area)) out.construction[key] = `${size}`.replace('\u00a0', ' ');
    if ('b' in area) out.figures.flaeche = () => plan(area.l.value, area.b.value);
    out.summary.querschnitt = 'b' in area ? `${area.b} × ${area.l}` : `A = ${A}`;
    out.summary.baustoffe.push(material.name);
    out.view.fuge = {
      ...input,
      ...area,
      art: material.kind,
      name: material.name,
      gewaehlt: !input.A && !(input.b && input.l),
      wandteil: input.pfeiler === false,
    };
  },
});
