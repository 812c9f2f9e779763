import { expect, test } from 'vitest';
import { calculated, near, problemsOf, refusal, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

const lines = (...all) =>
  `pos: R, typ: rechnung, zeilen: [${all.map((line) => (line.startsWith('{') ? line : JSON.stringify(line)))}]`;

test.each([
  ['2 kN/m * (4,5 m)^2 / 8', 5.0625, 'kNm'],
  ['2 kN/m · (4,5 m)² / 8', 5.0625, 'kNm'],
  ['-2^2 + 2^-1', -3.5, ''],
  ['8 / 4 / 2 - 1 - 1', -1, ''],
  ['max(3 cm; 0,2 m; 5 mm)', 0.2, 'm'],
  ['wurzel(9 m2) * sin(30°) * pi', 1.5 * Math.PI, 'm'],
  ['100 kN / 25 cm²', 40, 'N/mm²'],
  ['sqrt(25 N/mm² / 1 N/mm²)', 5, ''],
  ['1.250,5 kN * 10 %', 125.05, 'kN'],
])('%s', (formula, value, unit) => {
  const result = run(lines(`y = ${formula}`));
  near(result.value('y'), value, 1e-9);
  expect(result.werte.y.einheit).toBe(unit);
  expectSoundReport(calculated(lines(`y = ${formula}`)));
});

test('checks hold and fail, either way round', () => {
  const position = lines(
    'E = 10 kN',
    'R_d,1 = 0,01 MN',
    'E <= R_d,1',
    '1,01 * E ≤ R_d,1',
    'R_d,1 >= 2 * E',
    '{text: Kippen, nachweis: "E <= 11 kN"}',
  );
  expect(run(position).nachweise.map(({ erfuellt }) => erfuellt)).toEqual([true, false, false, true]);
  expectSoundReport(calculated(position));
});

test('it takes a value and passes a load on', () => {
  const giver = 'pos: T, typ: traeger, felder: [4 m], lasten: [{einwirkung: G, q: 3 kN/m}]';
  const own = `${lines('{name: R, aus: T, wert: R_k.A.G}', 'g = R / 2 m')}, weitergabe: [{einwirkung: G, wert: g}]`;
  const positions = [giver, own, 'pos: U, typ: traeger, felder: [6 m], lasten: [{aus: R}]'];
  near(run(positions).value('R_k.A.G'), 9);
  expectSoundReport(calculated(positions));
});

test('a very long fraction still comes out on the pocket calculator', () => {
  expectSoundReport(calculated(lines('a = 12,34 kN/m²', `y = (${Array(14).fill('a').join(' + ')}) / (a * 2) * 3`)));
});

test.each([
  ['y = 1 m + 1 kN', /Einheiten passen nicht/],
  ['{formel: "y = 2 m * 3 m", einheit: m}', /ergibt m², nicht m/],
  ['1 m <= 1 kN', /Links steht m, rechts kN/],
  ['-1 m <= 1 m', /negativ/],
  ['y = 1 / (1 - 1)', /nicht berechnen/],
  ['y = sqrt(-1)', /nicht berechnen/],
  ['y = sqrt(1; 2)', /keine vollständige Formel/],
  ['y = (1 + 2', /keine vollständige Formel/],
  ['y = 2 m^2 * 1', /unklar, was potenziert/],
  ['y = 2 * 10 cm/d', /Einheit oder die Größe/],
  ['y = 1.200 kN', /mehrdeutig/],
  ['d = 1 m', /schon festgelegt/],
  ['y = process.exit(1)', /„process“ ist hier noch nicht festgelegt/],
  ['y = constructor', /nicht festgelegt/],
])('refuses %s', (line, message) => {
  expect(refusal(lines('d = 20 cm', line))).toMatch(message);
});

test('a dimension error names its line', () => {
  const text =
    'format: 1\nprojekt: {titel: x}\npositionen:\n  - pos: R\n    typ: rechnung\n    zeilen:\n      - a = 1 m\n      - b = a + 1\n';
  expect(problemsOf(text)).toMatchObject([{ line: 8, source: '      - b = a + 1' }]);
});
