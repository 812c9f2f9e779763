import { Refusal } from '../../../calc/errors.js';
import { at } from '../../../calc/lists.js';
import { fromBase } from '../../../calc/quantity.js';
import { atMost } from '../../../calc/sheet.js';
import type { RoofWind, WindDirection } from '../../../loads/wind.js';
import { defineType } from '../../type.js';
import { type RoofForm, roofForm, roofSides } from '../schnee/schema.js';
import { casesOf, ordinaryPlace, stripsOf, type WindCase } from './cases.js';
import { roofFigure, wallFigure } from './figures.js';
import { cornersOf, handoversOf } from './outlets.js';
import { gustPressure } from './pressure.js';
import { fields, type WindInput } from './schema.js';
import { figureName, isLevel, roofOf, type Surface, wallsOf } from './surfaces.js';

const SITES = {
  binnenland: 'Binnenland',
  küste: 'Küste',
  ostseeinsel: 'Insel der Ostsee',
  nordseeinsel: 'Insel der Nordsee',
};

function refuseMisfits(input: WindInput, form: RoofForm): void {
  const { attika, dachneigung, h, l_x } = input;
  if (dachneigung && !atMost(dachneigung.amount, 75))
    throw new Refusal('Die Druckbeiwerte der Dächer gelten bis 75° Neigung.', 'Die Neigung prüfen.', ['dachneigung']);
  if (attika && !isLevel(input))
    throw new Refusal('Eine Attika wird nur bei Dächern unter 5° berücksichtigt.', '„attika“ streichen.', ['attika']);
  const rise = Math.tan(dachneigung?.value ?? 0) * l_x.value * (form === 'satteldach' ? 0.5 : 1);
  if (!atMost(rise, h.value) || (attika && attika.value >= h.value)) {
    throw new Refusal(
      'Dach oder Attika sind höher als das Gebäude.',
      '„h“ bis zum höchsten Punkt messen; „l_x“ ist das Maß quer zum First.',
      ['h'],
    );
  }
}

function mainWalls({ loads }: Surface) {
  const ten = (name: string) =>
    at(
      loads.filter(({ zone }) => zone === name),
      0,
    ).ten;
  return { D: ten('D'), E: ten('E') };
}

function roofWind(input: WindInput, sides: readonly string[], cases: readonly WindCase[]): RoofWind {
  const e = (wanted: WindDirection) => cases.find(({ direction }) => direction === wanted)?.roof.extent.e ?? 0;
  return {
    sides,
    pitch: input.dachneigung,
    edges: { along: fromBase('', e('+y') / 10, 'm'), across: fromBase('', e('+x') / 4, 'm') },
    strips(side, y) {
      if (!sides.includes(side))
        throw new Refusal(`Das Dach der Windposition hat keine Seite „${side}“.`, `Möglich: ${sides.join(', ')}.`);
      if (y !== undefined && !(y >= 0 && y <= input.l_y.value))
        throw new Refusal('Die Stelle liegt außerhalb des Dachs.', `Ein Maß von 0 bis ${input.l_y} angeben.`);
      return cases.map((each) => ({
        action: each.action,
        direction: each.direction,
        strips: stripsOf(each, side, input.l_x.value, y ?? ordinaryPlace(each, input.l_y.value)),
      }));
    },
  };
}

export const wind = defineType({
  name: 'wind',
  title: 'Windlast',
  fields,
  calculate(input, out, context) {
    const { h, l_x, l_y } = input;
    const form = roofForm(input.dachform, input.dachneigung);
    refuseMisfits(input, form);
    const base = context.actionOfKind('wind', input.einwirkung);
    const { q_p, pressureAt } = gustPressure(out, input);
    const walls = { x: wallsOf(out, input, 'x', q_p), y: wallsOf(out, input, 'y', q_p) };
    const cases = (['x', 'y'] as const).flatMap((axis) => {
      out.figures[`wand-${axis}`] = () => wallFigure(walls[axis], h.value);
      const symmetric = axis === 'y' || form !== 'pultdach' || isLevel(input);
      const shared = symmetric ? roofOf(out, input, axis, walls[axis].extent, q_p) : undefined;
      return ([`+${axis}`, `-${axis}`] as const).flatMap((direction) => {
        const roof = shared ?? roofOf(out, input, direction, walls[axis].extent, q_p);
        out.figures[`dach-${figureName(shared ? axis : direction)}`] ??= () =>
          roofFigure(roof, direction, form === 'satteldach');
        return casesOf(context, base, direction, walls[axis], roof);
      });
    });
    const sides = roofSides(form);
    for (const { action } of cases) out.actions.add(action);
    const roof = roofWind(
      input,
      sides.map(({ id }) => id),
      cases,
    );
    const field = { action: base, size: { h, l_x, l_y }, pressureAt, roof, corners: cornersOf(cases) };
    out.facts = {
      buildingHeight: h.value,
      wind: { ...field, walls: { x: mainWalls(walls.x), y: mainWalls(walls.y) } },
    };
    const surfaces = handoversOf(cases, sides);
    const faces = surfaces.faces.flatMap((each) => out.pass(each));
    for (const each of surfaces.zones) out.pass(each);
    if (h.value > 25)
      out.warn('Über 25 m Höhe ist gesondert zu zeigen, dass das Gebäude nicht schwingungsanfällig ist.');
    out.summary.querschnitt = `Zone ${input.zone}, ${q_p}`;
    out.view.wind = {
      ...input,
      ort: SITES[input.lage],
      form: form.charAt(0).toUpperCase() + form.slice(1),
      flach: isLevel(input),
      flaechen: faces.map(({ name }) => name),
      faelle: cases.map(({ action }, index) => ({
        name: action.name,
        lasten: faces.map(({ vertical }) => fromBase('w_e', at(vertical, index).max, 'kN/m²')),
      })),
    };
  },
});
