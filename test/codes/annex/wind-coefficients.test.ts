import { describe, expect, test } from 'vitest';
import {
  DUOPITCH_EAVE,
  DUOPITCH_GABLE,
  FLAT,
  MONOPITCH_GABLE,
  MONOPITCH_HIGH_EAVE,
  MONOPITCH_LOW_EAVE,
  STEEP,
  WALLS,
} from '../../../src/codes/annex/wind-coefficients.js';

// Laid out as in the standard: a row per station, a column per zone. A cell is c_pe,10/c_pe,1, or one number for both.
// A column with + holds pressure, the others suction. Where the standard has only the other sign, 0 stands.
const TABLES = [
  [
    'Tab. NA.1',
    'walls',
    WALLS,
    `
    h/d    A          B          C          D+       E
    0.25   -1.2/-1.4  -0.8/-1.1  -0.5       0.7/1.0  -0.3/-0.5
    1      -1.2/-1.4  -0.8/-1.1  -0.5       0.8/1.0  -0.5
    5      -1.4/-1.7  -0.8/-1.1  -0.5/-0.7  0.8/1.0  -0.5/-0.7`,
  ],
  [
    'Tab. 7.2 mit NDP',
    'flat roofs',
    FLAT,
    `
    h_p/h  F          G          H          I     I+
    0      -1.8/-2.5  -1.2/-2.0  -0.7/-1.2  -0.6  0.2
    0.025  -1.6/-2.2  -1.1/-1.8  -0.7/-1.2  -0.6  0.2
    0.05   -1.4/-2.0  -0.9/-1.6  -0.7/-1.2  -0.6  0.2
    0.10   -1.2/-1.8  -0.8/-1.4  -0.7/-1.2  -0.6  0.2`,
  ],
  [
    'Tab. 7.3a',
    'monopitch roofs, θ = 0°',
    MONOPITCH_LOW_EAVE,
    `
    α   F          F+   G          G+   H          H+
    5   -1.7/-2.5  0    -1.2/-2.0  0    -0.6/-1.2  0
    15  -0.9/-2.0  0.2  -0.8/-1.5  0.2  -0.3       0.2
    30  -0.5/-1.5  0.7  -0.5/-1.5  0.7  -0.2       0.4
    45  0          0.7  0          0.7  0          0.6
    60  0          0.7  0          0.7  0          0.7
    75  0          0.8  0          0.8  0          0.8`,
  ],
  [
    'Tab. 7.3a',
    'monopitch roofs, θ = 180°',
    MONOPITCH_HIGH_EAVE,
    `
    α   F          G          H
    5   -2.3/-2.5  -1.3/-2.0  -0.8/-1.2
    15  -2.5/-2.8  -1.3/-2.0  -0.9/-1.2
    30  -1.1/-2.3  -0.8/-1.5  -0.8
    45  -0.6/-1.3  -0.5       -0.7
    60  -0.5/-1.0  -0.5       -0.5
    75  -0.5/-1.0  -0.5       -0.5`,
  ],
  [
    'Tab. 7.3b',
    'monopitch roofs, θ = 90°',
    MONOPITCH_GABLE,
    `
    α   Fhoch      Ftief      G          H          I
    5   -2.1/-2.6  -2.1/-2.4  -1.8/-2.0  -0.6/-1.2  -0.5
    15  -2.4/-2.9  -1.6/-2.4  -1.9/-2.5  -0.8/-1.2  -0.7/-1.2
    30  -2.1/-2.9  -1.3/-2.0  -1.5/-2.0  -1.0/-1.3  -0.8/-1.2
    45  -1.5/-2.4  -1.3/-2.0  -1.4/-2.0  -1.0/-1.3  -0.9/-1.2
    60  -1.2/-2.0  -1.2/-2.0  -1.2/-2.0  -1.0/-1.3  -0.7/-1.2
    75  -1.2/-2.0  -1.2/-2.0  -1.2/-2.0  -1.0/-1.3  -0.5`,
  ],
  [
    'Tab. 7.4a',
    'duopitch roofs, θ = 0°',
    DUOPITCH_EAVE,
    `
    α   F          F+   G          G+   H          H+   I     I+   J          J+
    5   -1.7/-2.5  0    -1.2/-2.0  0    -0.6/-1.2  0    -0.6  0.2  -0.6       0.2
    15  -0.9/-2.0  0.2  -0.8/-1.5  0.2  -0.3       0.2  -0.4  0    -1.0/-1.5  0
    30  -0.5/-1.5  0.7  -0.5/-1.5  0.7  -0.2       0.4  -0.4  0    -0.5       0
    45  0          0.7  0          0.7  0          0.6  -0.2  0    -0.3       0
    60  0          0.7  0          0.7  0          0.7  -0.2  0    -0.3       0
    75  0          0.8  0          0.8  0          0.8  -0.2  0    -0.3       0`,
  ],
  [
    'Tab. 7.4b',
    'duopitch roofs, θ = 90°',
    DUOPITCH_GABLE,
    `
    α   F          G          H          I
    5   -1.6/-2.2  -1.3/-2.0  -0.7/-1.2  -0.6
    15  -1.3/-2.0  -1.3/-2.0  -0.6/-1.2  -0.5
    30  -1.1/-1.5  -1.4/-2.0  -0.8/-1.2  -0.5
    45  -1.1/-1.5  -1.4/-2.0  -0.9/-1.2  -0.5
    60  -1.1/-1.5  -1.2/-2.0  -0.8/-1.0  -0.5
    75  -1.1/-1.5  -1.2/-2.0  -0.8/-1.0  -0.5`,
  ],
];

/** The row of a table as [column, c_pe,10, c_pe,1]. */
function listedRow({ zones }, row) {
  const cell = (column, series) => (series ? [[column, series.ten[row], (series.one ?? series.ten)[row]]] : []);
  return Object.entries(zones).flatMap(([zone, { suction, pressure }]) => [
    ...cell(zone, suction),
    ...cell(`${zone}+`, pressure),
  ]);
}

describe.each(TABLES)('%s, %s', (section, _, table, text) => {
  const [[, ...columns], ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/ +/));

  test('its name and stations', () => {
    expect(table).toMatchObject({ section, stations: rows.map(([station]) => Number(station)) });
  });

  test.each(rows)('the row for %s', (station, ...cells) => {
    const expected = cells.map((cell, index) => {
      const [ten, one = ten] = cell.split('/').map(Number);
      return [columns[index], ten, one];
    });
    expect(listedRow(table, table.stations.indexOf(Number(station)))).toEqual(expected);
  });
});

test('tables 7.3a and 7.4a give one sign per zone from 60°', () => {
  expect(STEEP).toBe(60);
});
