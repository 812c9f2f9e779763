import { Refusal } from '../../../calc/errors.js';
import { at } from '../../../calc/lists.js';
import { fromBase, type Quantity } from '../../../calc/quantity.js';
import { atMost } from '../../../calc/sheet.js';
import { EC1_SNOW } from '../../../codes/annex/editions.js';
import {
  exceptionalLoad,
  groundLoad,
  guardForce,
  overhangLoad,
  roofLoad,
  shapeFactor,
} from '../../../codes/en1991/snow.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { Place } from '../../../record/place.js';
import { defineType } from '../../type.js';
import { addDrifts } from './drifts.js';
import { patternFigure, type SideLoad } from './figures.js';
import { offerLoad, type Pair, type Pattern, patternsOf } from './patterns.js';
import { fields, roofForm, roofSides, type SnowInput } from './schema.js';

function refuseMisfits(input: SnowInput): void {
  if (input.dachneigung_rechts && input.dachform !== 'satteldach')
    throw new Refusal('Nur ein Satteldach hat eine rechte Seite.', '„dachform: satteldach“ angeben.', [
      'dachneigung_rechts',
    ]);
  if (input.schneefang_abstand && !input.schneefang)
    throw new Refusal('Der Abstand setzt einen Schneefang voraus.', '„schneefang: ja“ angeben.', [
      'schneefang_abstand',
    ]);
  if (input.tiefland && (!['1', '2'].includes(input.zone) || input.gelaendehoehe.value > 1000 || input.alpin)) {
    throw new Refusal(
      'Das Norddeutsche Tiefland liegt in den Zonen 1 und 2 und nicht im Gebirge.',
      'Zone und Geländehöhe prüfen oder „tiefland“ streichen.',
      ['tiefland'],
    );
  }
}

function groundOf(out: Calculation, input: SnowInput): Pair {
  const sheet = out.open('boden');
  const ofZone = groundLoad(sheet, input.zone, input.gelaendehoehe);
  if (input.s_k && !atMost(ofZone.value, input.s_k.value))
    throw new Refusal(`Die Schneelast liegt unter dem Wert der Zone, ${ofZone}.`, '„s_k“ streichen.', ['s_k']);
  const usual = input.s_k ? sheet.under('oertlich').state(input.s_k) : ofZone;
  const accidental = input.tiefland ? exceptionalLoad(sheet, usual) : undefined;
  sheet.publish(usual, ...(accidental ? [accidental] : []));
  return { usual, accidental };
}

function loadSide(
  out: Calculation,
  input: SnowInput,
  patterns: Pattern[],
  ground: Pair,
  side: Place,
): SideLoad & { mu: Quantity } {
  const { schneefang, schneefang_abstand: reach } = input;
  const pitch = (side.id === 'rechts' && input.dachneigung_rechts) || input.dachneigung;
  const sheet = out.open('dach', side.id === 'dach' ? undefined : side);
  const held = Boolean(schneefang || input.attika);
  Object.assign(sheet.facts, {
    neigung: pitch,
    gehalten: held && !atMost(pitch.amount, 30) && ', Abrutschen behindert',
  });
  const both = (symbol: string, from: Pair, rule: (symbol: string, value: Quantity) => Quantity): Pair => {
    const usual = rule(symbol, from.usual);
    const accidental = from.accidental && rule(`${symbol}${symbol.includes('_') ? ',' : '_'}A`, from.accidental);
    sheet.publish(usual, ...(accidental ? [accidental] : []));
    return { usual, accidental };
  };
  const mu = shapeFactor(sheet, pitch, held, input.dachbreite);
  sheet.publish(mu);
  sheet.under('dachlast', EC1_SNOW('5.2 (3)'));
  const load = both('s', ground, (symbol, value) => roofLoad(sheet, symbol, mu, value));
  offerLoad(out, patterns, side, load, side.id);
  if (input.ueberhang) {
    sheet.under('ueberhang', EC1_SNOW('6.3 mit NDP'));
    const edge = both('s_e', load, (symbol, value) => overhangLoad(sheet, symbol, value));
    const place =
      side.id === 'dach' ? { id: 'traufe', name: 'Traufe' } : { id: `traufe_${side.id}`, name: `Traufe ${side.id}` };
    offerLoad(out, patterns, place, edge);
  }
  if (reach) {
    sheet.under('schneefang', EC1_SNOW('6.4'));
    both('F_s', load, (symbol, value) => guardForce(sheet, symbol, value, reach, pitch));
  }
  return { id: side.id, pitch, load, mu };
}

export const schnee = defineType({
  name: 'schnee',
  title: 'Schneelast',
  fields,
  calculate(input, out, context) {
    refuseMisfits(input);
    const form = roofForm(input.dachform, input.dachneigung);
    const ground = groundOf(out, input);
    const patterns = patternsOf(input, context);
    const sides = roofSides(form).map((side) => loadSide(out, input, patterns, ground, side));
    addDrifts(out, input, patterns, ground, at(sides, 0).mu);
    for (const { action } of patterns) out.actions.add(action);
    if (!input.schneefang && sides.some(({ mu }) => mu.value < 0.8 - 1e-9))
      out.warn('Der Schnee muss frei abrutschen können: kein Schneefang und keine Aufkantung an der Traufe.');
    out.summary.querschnitt = `Zone ${input.zone}, ${ground.usual}`;
    out.figures.lastbilder = () =>
      patternFigure(
        sides,
        patterns.filter(({ action }) => !action.accidental),
      );
    out.view.schnee = {
      ...input,
      form: form.charAt(0).toUpperCase() + form.slice(1),
      hoch: input.gelaendehoehe.value > 1000,
      einzeln: form !== 'satteldach',
      lastbilder: patterns.map(({ action }) => action),
      flaechen: out.outlets.map(({ name, unit, vertical }) => ({
        name,
        unit,
        lasten: vertical.map(({ max }) => ({ last: fromBase('s', max, unit), unit })),
      })),
    };
  },
});
