import { Refusal } from '../../../calc/errors.js';
import { expr } from '../../../calc/expression.js';
import type { Quantity } from '../../../calc/quantity.js';
import { atMost, type Sheet } from '../../../calc/sheet.js';
import { DRIFT, WIDEST_CANOPY } from '../../../codes/annex/snow.js';
import { type Drift, obstacleDrift, stepDrift } from '../../../codes/en1991/drifts.js';
import { roofLoad } from '../../../codes/en1991/snow.js';
import type { Calculation } from '../../../loads/calculation.js';
import { driftFigure } from './figures.js';
import { offerLoad, type Pair, type Pattern } from './patterns.js';
import type { SnowInput } from './schema.js';

type StepInput = NonNullable<SnowInput['hoehensprung']>[number];

function atStep(sheet: Sheet, step: StepInput, alpine: boolean, s_k: Quantity): Drift {
  const { h, b_1, b_2, b_s = b_1, neigung_oben, vordach = false } = step;
  if (vordach && !atMost(b_2.value, WIDEST_CANOPY))
    throw new Refusal('Die Regel für Vordächer gilt bis 3 m Tiefe.', '„vordach“ streichen.', ['hoehensprung']);
  const sliding = atMost(neigung_oben.amount, 15) ? undefined : b_s;
  Object.assign(sheet.facts, { sprung: { ...step, vordach, niedrig: atMost(h.value, DRIFT.lowestStep) } });
  return stepDrift(sheet, { h, b_1, b_2, sliding, canopy: vordach, alpine }, s_k);
}

/** Drifts on this roof, whose own shape factor is `mu_1`. Each outlet carries the drift's peak. */
export function addDrifts(out: Calculation, input: SnowInput, patterns: Pattern[], ground: Pair, mu_1: Quantity): void {
  const { hoehensprung = [], attika = [], alpin = false, dachneigung, dachneigung_rechts = dachneigung } = input;
  if (hoehensprung.length + attika.length > 0 && !atMost(Math.max(dachneigung.amount, dachneigung_rechts.amount), 15)) {
    throw new Refusal(
      'Verwehungen werden nur auf Dächern bis 15° Neigung berechnet.',
      'Die Verwehung gesondert ermitteln und als Last angeben.',
      ['dachneigung'],
    );
  }
  const add = (id: string, name: string, h: Quantity, find: (sheet: Sheet) => Drift, width?: Quantity): void => {
    const sheet = out.open('verwehung', { id, name });
    Object.assign(sheet.facts, { h, sprung: false });
    const { mu_2, l_s } = find(sheet);
    const mu = mu_2.value < mu_1.value ? mu_1 : mu_2;
    const usual = roofLoad(sheet, 's_2', mu, ground.usual);
    const accidental = ground.accidental && roofLoad(sheet, 's_2,A', mu, ground.accidental);
    const cut = width && width.value < l_s.value ? width : undefined;
    const end = cut
      ? sheet.let('s_R', 'kN/m²', expr`(${mu} - (${mu} - ${mu_1}) * ${cut} / ${l_s}) * ${ground.usual}`)
      : roofLoad(sheet, 's_R', mu_1, ground.usual);
    sheet.publish(mu_2, l_s, usual, end, ...(accidental ? [accidental] : []));
    offerLoad(out, patterns, { id, name }, { usual, accidental });
    out.figures[`keil-${id}`] = () => driftFigure((cut ?? l_s).value, usual, end);
  };
  for (const [index, step] of hoehensprung.entries()) {
    const find = (sheet: Sheet) => atStep(sheet, step, alpin, ground.usual);
    add(`hoehensprung${index + 1}`, `Höhensprung ${index + 1}`, step.h, find, step.b_2);
  }
  for (const [index, { h }] of attika.entries())
    add(`attika${index + 1}`, `Attika ${index + 1}`, h, (sheet) => obstacleDrift(sheet, h, ground.usual));
}
