import { expect, test } from 'vitest';
import { calculated, near, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

const ACTIONS = `
  G: {art: ständig}
  Q1: {art: nutzlast, kategorie: D}
  Q2: {art: nutzlast, kategorie: B}
  S: {art: schnee}
  W: {art: wind}`;
const point = (action, F) => `{einwirkung: ${action}, F: ${F} kN, feld: 1, x: 3 m}`;
const LECTURE = `typ: traeger, felder: [6 m], lasten: [{einwirkung: G, q: 45 kN/m}, {einwirkung: Q1, q: 30 kN/m},
  ${point('G', 200)}, ${point('Q2', 150)}, ${point('S', 25)}, ${point('W', 22)}]`;

test('the lecture example of case a1: rules 1 and 2 as printed there, 3 and 4 from ΣM_k = 933 kNm', () => {
  const input = `${LECTURE}, vergleich_handregeln: ja`;
  const result = run(input, ACTIONS);
  for (const [index, M] of [1292.4, 1324.1, 1.35 * 933, 1.4 * 933].entries())
    near(result.value(`M_H${index + 1}.feld1`), M, 1e-4);
  expectSoundReport(calculated(input, ACTIONS));
});

test('the comparison changes no other value and gives no verdict', () => {
  const compared = run(`${LECTURE}, vergleich_handregeln: ja`, ACTIONS);
  const plain = run(LECTURE, ACTIONS);
  expect(compared.werte).toMatchObject(plain.werte);
  expect(compared.nachweise).toEqual(plain.nachweise);
  expect(plain.werte['M_H1.feld1']).toBeUndefined();
});

test('two spans: imposed load stands span by span and relieving wind is left out (closed form)', () => {
  const input = `typ: traeger, felder: [4 m, 4 m], vergleich_handregeln: ja,
    lasten: [{einwirkung: G, q: 10 kN/m}, {einwirkung: Q, q: 5 kN/m}, {einwirkung: W, q: -2 kN/m}]`;
  const result = run(input);
  near(result.value('M_H4.B'), (-1.4 * 15 * 16) / 8);
  near(result.value('M_H4.feld1'), (1.4 * (0.375 * 40 + 0.4375 * 20) ** 2) / 30);
  expectSoundReport(calculated(input));
});

test('a beam that is only lifted has nothing to compare', () => {
  expectSoundReport(
    calculated('typ: traeger, felder: [4 m], vergleich_handregeln: ja, lasten: [{einwirkung: W, q: -2 kN/m}]'),
  );
});
