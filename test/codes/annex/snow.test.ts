import { expect, test } from 'vitest';
import {
  DRIFT,
  HIGHEST_SNOW_SITE,
  LOWLAND_FACTOR,
  OVERHANG_FACTOR,
  SNOW_ZONES,
  WIDEST_CANOPY,
} from '../../../src/codes/annex/snow.js';

// The annex names the altitude up to which the least value holds: there the curve reaches it.
test.each([
  ['1', 0.19, 0.91, 0.65, 400],
  ['2', 0.25, 1.91, 0.85, 285],
  ['3', 0.31, 2.91, 1.1, 255],
])('Eqs. (NA.1) to (NA.3): zone %s', (zone, base, rise, least, altitude) => {
  expect(SNOW_ZONES[zone]).toEqual({ base, rise, least, factor: 1 });
  expect(SNOW_ZONES[zone].base + SNOW_ZONES[zone].rise * ((altitude + 140) / 760) ** 2).toBeCloseTo(least, 2);
});

test.each(['1', '2'])('zone %sa has a quarter more', (zone) => {
  expect(SNOW_ZONES[`${zone}a`]).toEqual({ ...SNOW_ZONES[zone], factor: 1.25 });
});

test.each([
  ['1.1 (2): highest site', HIGHEST_SNOW_SITE, 1500],
  ['4.3 (1): C_esl', LOWLAND_FACTOR, 2.3],
  ['5.3.6: step up to which no snow drifts', DRIFT.lowestStep, 0.5],
  ['5.3.6: μ_2', [DRIFT.least, DRIFT.step], [0.8, 2.4]],
  ['5.3.6: l_s', [DRIFT.shortest, DRIFT.longest], [5, 15]],
  ['5.3.6: μ_2 and width of an open canopy', [DRIFT.canopy, WIDEST_CANOPY], [2.0, 3]],
  ['6.2: μ_2 at an obstacle', DRIFT.obstacle, 2.0],
  ['6.3: k of the overhang', OVERHANG_FACTOR, 0.4],
])('%s', (_, listed, expected) => {
  expect(listed).toEqual(expected);
});
