import { describe, expect, test } from 'vitest';
import { barsText } from '../../src/codes/en1992/bars.js';
import { parseProject } from '../../src/index.js';
import { parseBars } from '../../src/input/bars.js';
import { FORCE, SPAN } from '../../src/input/measures.js';
import { describeProblem } from '../../src/input/problem.js';
import { parseQuantity } from '../../src/input/quantities.js';
import { problemsOf, projectText, refusal, run } from '../support/project.js';

const BEAM = 'typ: traeger, felder: [4 m], lasten: []';

describe('scalars are read as typed', () => {
  test('numbers of positions and projects keep their zeros', () => {
    const project = parseProject(projectText(`pos: 1.10, ${BEAM}`, undefined, 'titel: 1,5 Häuser, nummer: 01067'));
    expect([project.positions[0].pos, project.particulars.nummer, project.particulars.titel]).toEqual([
      '1.10',
      '01067',
      '1,5 Häuser',
    ]);
  });

  test('a list of spans with decimal commas, and one of loaded spans without', () => {
    const result = run('typ: traeger, felder: [4,50 m, 4,50 m], lasten: [{einwirkung: G, q: 8 kN/m, feld: [1,2]}]');
    expect(result.value('M_k.B.G')).toBeCloseTo(-20.25, 9);
  });

  test.each([
    ['4,125 m', SPAN, 4.125, '4,125'],
    ['4.125 m', SPAN, 4.125, '4,125'],
    ['450cm', SPAN, 4.5, '450'],
    ['1.250,5 kN', FORCE, 1_250_500, '1250,5'],
    ['−0,20 MN', FORCE, -200_000, '−0,20'],
  ])('%s', (text, measure, value, typed) => {
    expect(parseQuantity(text, 'x', measure)).toMatchObject({ value, typed });
  });

  test.each([
    ['26', SPAN, /fehlt die Einheit/],
    ['1.200 kN', FORCE, /mehrdeutig/],
    ['4 kN', SPAN, /passt hier nicht/],
    ['4 Ellen', SPAN, /unbekannt/],
    ['450 m', SPAN, /außerhalb/],
    ['1,2,3 m', SPAN, /keine Zahl/],
  ])('refuses %s', (text, measure, message) => {
    expect(() => parseQuantity(text, 'x', measure)).toThrow(message);
  });

  test('bars', () => {
    const typed = ['4 ø 20', 'd12/12,5', 'R424A + r335', '2x3Ø16'];
    expect(typed.map((text) => barsText(parseBars(text)))).toEqual(['4Ø20', 'Ø12/12,5', 'R424 + R335', '2×3Ø16']);
    for (const text of ['Ø12', '4Ø13', 'Ø12/150', 'R999', '4Ø20 + R335', '0Ø20'])
      expect(() => parseBars(text)).toThrow();
  });
});

describe('mistakes', () => {
  const text = `format: 1
projekt:
  titel: Test
einwirkungen:
  G: {art: ständig}
  Q: {art: nutzlast}
positionen:
  - pos: D1
    typ: stahlbetonplatte
    felder: [4 m]
    h: 26
    betn: C25/30
    exposition: XC1
    lasten:
      - {einwirkung: X, q: 1 kN/m²}
  - pos: D1
    typ: traeger
    felder: [4 m]
    lasten:
      - {einwirkung: G, q: 1 kN/m, feld: 2}
      - {einwirkung: G, F: 1 kN, x: 5 m}
`;

  test('come all at once, in the order of the file', () => {
    expect(problemsOf(text).map(({ line, column, cause }) => `${line}:${column} ${cause.slice(0, 28)}`)).toEqual([
      '6:6 Zur Nutzlast fehlt die Kateg',
      '8:5 Die Angabe „beton“ (Betonfes',
      '11:8 Bei „26“ fehlt die Einheit.',
      '12:5 Der Schlüssel „betn“ ist hie',
      '15:22 Die Einwirkung „X“ ist nicht',
      '16:10 Die Position „D1“ steht scho',
      '20:42 Pos. D1: Das Feld „2“ gibt e',
      '21:37 Pos. D1: 5\u00a0m liegt außerhalb',
    ]);
  });

  test('show file, line, column, the line itself and a remedy', () => {
    expect(describeProblem(problemsOf(text)[3])).toBe(
      [
        'projekt.yaml:12:5: Fehler: Der Schlüssel „betn“ ist hier unbekannt.',
        '  12 |     betn: C25/30',
        '     |     ^',
        '  Abhilfe: Ist „beton“ gemeint?',
      ].join('\n'),
    );
  });

  test.each([
    ['', /kein Projekt/],
    ['format: 2\nprojekt: {titel: x}\npositionen: []', /neuere Version/],
    ['projekt:\n\ttitel: x', /Tabulator/],
    ['projekt:\n  titel: Decke: EG', /Doppelpunkt/],
    ['format: 1\nformat: 1', /zum zweiten Mal/],
    ['format:\nprojekt: {titel: x}', /fehlt der Wert/],
    ['a: &a [*a]', /verschachtelt/],
  ])('%j', (broken, message) => {
    expect(JSON.stringify(problemsOf(broken))).toMatch(message);
  });

  test('a value of the wrong form gets an example of the right one', () => {
    expect(refusal('typ: traeger, felder: 4 m, lasten: []')).toMatch(/eine Liste erwartet.*felder: \[4,5 m\]/);
    expect(refusal('typ: treager')).toMatch(/Ist „traeger“ gemeint/);
  });
});
