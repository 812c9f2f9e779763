export const BEAM = (pos) => `{pos: ${pos}, typ: traeger, felder: [4 m], lasten: []}`;
export const project = (positions, more = '') =>
  `format: 1\nprojekt: {titel: Test${more}}\npositionen:\n${positions.map((line) => `  - ${line}\n`).join('')}`;

export const CHAPTERS = {
  'projekt.yaml': project([
    `{kapitel: Dach, positionen: [${BEAM('1')}, ${BEAM('2')}]}`,
    '{kapitel: Keller, einbinden: teile/k.yaml}',
    BEAM('4'),
  ]),
  'teile/k.yaml': `- ${BEAM('3')}\n`,
};
