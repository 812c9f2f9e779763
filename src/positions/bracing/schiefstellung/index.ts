import { Refusal } from '../../../calc/errors.js';
import { expr, type Operand, total } from '../../../calc/expression.js';
import { at, maxBy, sum } from '../../../calc/lists.js';
import { type Quantity, quantity } from '../../../calc/quantity.js';
import type { Sheet } from '../../../calc/sheet.js';
import { EC2 } from '../../../codes/annex/editions.js';
import { countsTowardsTilt, diaphragmTilt, tilt } from '../../../codes/en1992/imperfections.js';
import { group, list, measure, name, required } from '../../../input/fields.js';
import { metres } from '../../../input/measures.js';
import type { Calculation } from '../../../loads/calculation.js';
import type { DrawingFigure, Drawn } from '../../../record/figures.js';
import { defineType } from '../../type.js';

interface Storey {
  readonly name: string;
  /** What this floor puts into each member. */
  readonly lasten: readonly Quantity[];
}

/** The axial force of each member below a floor: that floor's load and all above it. */
function forcesBelow(storeys: readonly Storey[], level: number): number[] {
  return at(storeys, 0).lasten.map((_, member) =>
    sum(storeys.slice(level).map(({ lasten }) => lasten[member]?.value ?? 0)),
  );
}

function kilonewtons(symbol: string, newtons: number): Quantity {
  return quantity(symbol, newtons / 1000, 'kN');
}

/** The force in a floor between each member and the next one towards the bracing; it holds all members up to there. */
function diaphragmForces(out: Calculation, storeys: readonly Storey[], level: number): Quantity[] {
  const storey = at(storeys, level);
  const [below, above] = [forcesBelow(storeys, level), forcesBelow(storeys, level + 1)];
  const roof = level === storeys.length - 1;
  const sheet = out.open('scheibe', { id: storey.name, name: storey.name });
  sheet.facts.dach = roof;
  sheet.under('scheibe', EC2('5.2 (8)'));
  return below.map((_, member) => {
    const held = (forces: readonly number[]): number[] => forces.slice(0, member + 1);
    const index = member + 1;
    const m = quantity(`m:${index}`, Math.max(1, countsTowardsTilt(below).slice(0, index).filter(Boolean).length));
    const theta = diaphragmTilt(sheet, `theta_fd:${index}`, m, roof);
    const N_b = kilonewtons('Sigma N_b', sum(held(below)));
    const forces: Operand = roof ? N_b : expr`${kilonewtons('Sigma N_a', sum(held(above)))} + ${N_b}`;
    const force = sheet.let(`H_fd:${index}`, 'kN', expr`${forces} * ${theta}`);
    return out.publish(force.named('H_fd'), storey.name, String(index));
  });
}

function storeyForce(sheet: Sheet, { name: storey, lasten }: Storey, theta: Quantity): Quantity {
  const load = total(lasten.map((value, member) => value.named(`F:${member + 1}`)));
  const F_V = sheet.let(
    `F_V:${storey}`,
    'kN',
    lasten.length > 6 ? kilonewtons('Sigma F', sum(lasten.map(({ value }) => value))) : load,
  );
  return sheet.let(`Delta H:${storey}`, 'kN', expr`${theta} * ${F_V}`);
}

/** The storeys are drawn equally high; only the whole height is known. */
function sketch(H: Quantity, storeys: readonly Storey[], forces: readonly Quantity[]): DrawingFigure {
  const members = at(storeys, 0).lasten.length;
  const [storey, bay] = [H.value / storeys.length, Math.min(0.5, 2 / members) * H.value];
  const wall = members * bay;
  const items = storeys.flatMap(({ name: label, lasten }, level): Drawn[] => {
    const y = (level + 1) * storey;
    return [
      {
        kind: 'line',
        points: [
          [0, y],
          [wall, y],
        ],
        pen: 'medium',
      },
      ...lasten.map(
        (_, member): Drawn => ({
          kind: 'line',
          points: [
            [member * bay, y - storey],
            [member * bay, y],
          ],
        }),
      ),
      { kind: 'arrow', at: [0, y], direction: [1, 0], length: 14, text: `${label}: ${at(forces, level)}` },
    ];
  });
  const thickness = H.value / 12;
  items.push(
    {
      kind: 'area',
      points: [
        [wall, 0],
        [wall + thickness, 0],
        [wall + thickness, H.value],
        [wall, H.value],
      ],
      fill: 'light',
    },
    {
      kind: 'line',
      points: [
        [-thickness, 0],
        [wall + 2 * thickness, 0],
      ],
      pen: 'bold',
    },
    { kind: 'chain', side: 'right', stations: [0, H.value] },
    ...at(storeys, 0).lasten.map(
      (_, member): Drawn => ({ kind: 'text', at: [member * bay, -thickness], text: String(member + 1) }),
    ),
  );
  return {
    kind: 'drawing',
    items,
    height: 45,
    caption: ['Ersatzkräfte; Geschosshöhen und Stützenabstände schematisch'],
  };
}

export const schiefstellung = defineType({
  name: 'schiefstellung',
  title: 'Schiefstellung',
  fields: () => ({
    hoehe: required(measure('H', metres(1, 300, 10)), 'Höhe des Gebäudes über der Einspannebene.'),
    geschosse: required(
      list(
        group({
          name: required(name('EG'), 'Name des Geschosses.'),
          lasten: required(
            list(measure('F', { unit: 'kN', min: 0, max: 1e6, example: 800 }), 1, 60),
            'Bemessungslast, die seine Decke in jedes lotrechte Bauteil einträgt; das von der Aussteifung entfernteste zuerst.',
          ),
        }),
        1,
        60,
      ),
      'Geschosse von unten nach oben.',
    ),
  }),
  calculate({ hoehe, geschosse }, out) {
    const members = at(geschosse, 0).lasten.length;
    for (const [level, { name: storey, lasten }] of geschosse.entries()) {
      if (geschosse.findIndex((other) => other.name === storey) < level) {
        throw new Refusal(`Das Geschoss „${storey}“ steht zum zweiten Mal.`, 'Eines umbenennen.', [
          'geschosse',
          level,
          'name',
        ]);
      }
      if (lasten.length !== members) {
        throw new Refusal(
          'Die Geschosse haben verschieden viele Bauteile.',
          'Für ein Bauteil, das hier fehlt, 0 kN angeben.',
          ['geschosse', level, 'lasten'],
        );
      }
    }
    const feet = forcesBelow(geschosse, 0);
    if (sum(feet) === 0) throw new Refusal('Alle Lasten sind null.', 'Lasten angeben.', ['geschosse']);
    const counted = countsTowardsTilt(feet);
    const sheet = out.open('schiefstellung').under('mitwirkend', EC2('5.2 (6)'));
    const mean = sheet.let('N_m', 'kN', expr`${kilonewtons('Sigma N', sum(feet))} / ${quantity('n', members)}`);
    sheet.let('N_lim', 'kN', expr`0.7 * ${mean}`);
    const m = sheet.state(quantity('m', counted.filter(Boolean).length));
    const theta = tilt(sheet, hoehe, m);
    sheet.publish(theta, m);
    sheet.under('ersatzkraefte', EC2('5.2 (8)'));
    const forces = geschosse.map((storey) =>
      out.publish(storeyForce(sheet, storey, theta).named('Delta H'), storey.name),
    );
    const diaphragms = geschosse.map((_, level) => diaphragmForces(out, geschosse, level));
    out.summary.querschnitt = `H = ${hoehe}`;
    out.view.hoehe = hoehe;
    out.facts = { tilt: { theta, height: hoehe } };
    out.view.geschosse = geschosse.map(({ name: storey }, level) => ({
      name: storey,
      groesste: maxBy(at(diaphragms, level), ({ value }) => value),
    }));
    out.view.bauteile = feet.map((foot, member) => ({
      nummer: member + 1,
      lasten: geschosse.map(({ lasten }) => lasten[member]),
      summe: kilonewtons('N', foot),
      zaehlt: counted[member],
      scheiben: diaphragms.map((row) => row[member]),
    }));
    out.figures.ansicht = () => sketch(hoehe, geschosse, forces);
  },
});
