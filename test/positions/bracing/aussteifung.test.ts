import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculate, parseProject } from '../../../src/index.js';
import { warpingTorques } from '../../../src/mechanics/beam/mixed-torsion.js';
import { sectorialCoordinates } from '../../../src/mechanics/section/sectorial.js';
import { calculated, near, refusal, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

const STOREYS = '[{name: EG, hoehe: 3.9 m, F_V: 2625 kN}, {name: OG, hoehe: 3.3 m, F_V: 1936 kN}]';
const WIND = 'pos: W1, typ: wind, zone: 1, lage: binnenland, h: 7.2 m, l_x: 21.3 m, l_y: 10.1 m';
const PLAN = '{x: [-0.15 m, 21.15 m], y: [-0.15 m, 9.95 m]}';

const building = (walls, more = '', storeys = STOREYS) =>
  `typ: aussteifung, beton: C30/37, grundriss: ${PLAN}, geschosse: ${storeys}, waende: [${walls.join(', ')}]${more && `, ${more}`}`;
const wall = (name, way, l, x, y, more = '') =>
  `{name: ${name}, ${typeof way === 'number' ? `winkel: ${way.toFixed(8)}°` : `richtung: ${way}`}, l: ${l} m, t: 30 cm, x: ${x.toFixed(8)} m, y: ${y.toFixed(8)} m${more && `, ${more}`}}`;
const office = (long = '', short = long) => [
  wall('W1', 'y', 3.5, 0, 8.2, long),
  wall('W2', 'y', 3.5, 21, 8.2, long),
  wall('W3', 'x', 2, 7.85, 0, short),
  wall('W4', 'x', 2, 13.15, 0, short),
];
const core = (points, more = '') =>
  `{name: K, segmente: [${points.slice(1).map(([x, y], index) => `{von: [${points[index][0]} m, ${points[index][1]} m], bis: [${x} m, ${y} m], t: 20 cm}`)}]${more && `, ${more}`}}`;
const BOX = [
  [8, 3],
  [12, 3],
  [12, 7],
  [8, 7],
  [8, 3],
];
const CHANNEL = [
  [12, 3],
  [8, 3],
  [8, 7],
  [12, 7],
];
const weight = (F, M = 0) => `lasten: [{einwirkung: G, F: ${F} kN, M: ${M} kNm}]`;
const sound = (positions) => expectSoundReport(calculated(positions));

describe('criteria', () => {
  it('takes S from listed columns (Goris/Bender: S = 345,6 MNm² gives 0,00254)', () => {
    const r = Math.sqrt(345.6 / 4.561);
    const columns = `stuetzen: [${[-r, r].map((x) => `{x: ${(10.5 + x).toFixed(5)} m, y: 0 m, F: 2280.5 kN}`)}]`;
    const result = run(building(office(), columns));
    near(result.value('labilitaet.rotation'), 0.00254, 2e-3);
    near(result.value('theta_i'), ((2 / Math.sqrt(7.2)) * Math.sqrt(0.75)) / 200);
    sound(building(office(), columns));
    expect(refusal(building(office(), 'stuetzen: [{x: 0 m, y: 0 m, F: 900 kN}]'))).toMatch(/Stützenlasten ergeben/);
  });

  it('fails just beyond the limit and asks for second-order theory', () => {
    const limit = (((0.31 / 2.6) * 27_500 * 0.4) / 100) * 1000;
    const loaded = (share) =>
      building(office(), '', `[{name: EG, hoehe: 10 m, F_V: ${(share * limit).toFixed(1)} kN}]`);
    expect(run(loaded(0.999)).failed).toEqual([]);
    expect(run(loaded(1.001)).failed).toEqual(['translation.x']);
    sound(loaded(1.001));
  });

  it('finds the soft direction between x and y', () => {
    const skew = building([wall('A', 44, 5, 0, 8), wall('B', 46, 5, 20, 1), wall('C', 45, 5, 10, 9)]);
    expect(run(skew).failed.filter((id) => id.startsWith('translation'))).toEqual(['translation.hauptachse']);
    sound(skew);
  });

  it.each([
    [office().slice(0, 2), /in x-Richtung verschieben/],
    [office().slice(2), /in y-Richtung verschieben/],
    [[wall('A', 30, 3, 0, 0), wall('B', 30, 3, 9, 0), wall('C', 210, 3, 5, 5)], /unter 120°/],
    [office().slice(1), /x = 21,00 m, y = 0,00 m drehen/],
    [[core(CHANNEL.slice(0, 3))], /x = 8,00 m, y = 3,00 m drehen/],
    [[...office(), '{name: X, I_x: 1 m⁴, I_y: 1 m⁴, I_xy: 2 m⁴, x: 0 m, y: 0 m}'], /gibt es nicht/],
    [[...office(), '{name: X, richtung: x, l: 2 m, x: 0 m, y: 0 m}'], /fehlt „t“/],
    [[...office(), wall('X', 'x', 2, 0, 0, 'I_T: 1 m⁴')], /keine Angabe „I_T“/],
    [[...office(), office()[0]], /zweiten Mal/],
  ])('refuses arrangement %#', (walls, cause) => expect(refusal(building(walls))).toMatch(cause));
});

describe('equivalent stiffness', () => {
  it('of a stepped wall (Goris/Bender: 0,4846 m⁴)', () => {
    const parts =
      'abschnitte: [{hoehe: 5.5 m, I: 0.45 m⁴}, {hoehe: 2.75 m, I: 0.82 m⁴}, {hoehe: 8.25 m, l: 3 m, t: 24 cm}]';
    const input = building(office(parts, ''), '', '[{name: EG, hoehe: 16.5 m, F_V: 900 kN}]');
    near(run(input).value('I.W1'), 0.4846);
    sound(input);
    expect(refusal(building(office(parts, '')))).toMatch(/Gebäudehöhe/);
  });

  it("of a wall with openings, from a Timoshenko cantilever's deflections", () => {
    const [w, H, EI, GA] = [0.01, 7.2, 33_000 * 0.8, (33_000 / 2.4) * 0.2];
    const f = (z) =>
      (
        1000 *
        ((w * (6 * H * H * z * z - 4 * H * z ** 3 + z ** 4)) / (24 * EI) + (w * (H * z - (z * z) / 2)) / GA)
      ).toFixed(7);
    const pierced = (middle) =>
      building(office(`verformung: {w: 10 kN/m, f_oben: ${f(H)} mm, f_mitte: ${f(middle)} mm}`, ''));
    const result = run(pierced(H / 2));
    near(result.value('I_ers.W1'), 0.8);
    near(result.value('A_V_ers.W1'), 0.2);
    near(result.value('I.W1'), 0.8 / (1 + ((7.8 * 2) / 3.6) * (EI / (GA * H * H))));
    sound(pierced(H / 2));
    for (const z of [H / 10, 0.9 * H]) expect(refusal(pierced(z))).toMatch(/keinem Kragträger/);
  });
});

describe('wind, tilt and edge stresses', () => {
  it('carries wind down the walls by the lever rule', () => {
    const result = run([WIND, building(office(), 'wind: {aus: W1}')]);
    const [D, E] = [0.7 + (0.1 * (7.2 / 10.1 - 0.25)) / 0.75, 0.3 + (0.2 * (7.2 / 10.1 - 0.25)) / 0.75];
    const moment = (0.5 * 21.3 * 7.2 ** 2) / 2;
    near(result.value('M.W1.EG.W+y/m'), (moment * (D + E)) / 2);
    near(result.value('M.W2.EG.W-y/e1'), -moment * ((D + E) / 2 + (D * 3.55) / 21));
    near(result.value('V.W1.OG.W+y/m'), (0.5 * 21.3 * 1.65 * (D + E)) / 2);
    expect(refusal([WIND.replace('7.2', '5'), building(office(), 'wind: {aus: W1}')])).toMatch(/kleiner als/);
  });

  it('reproduces the wall of Goris/Bender: N = −375,6 kN, M = 564,9 kNm, σ = 0,56 N/mm²', () => {
    const loads =
      'lasten: [{einwirkung: G, F: 263 kN, M: 126 kNm}, {einwirkung: S, F: 5 kN, M: 8 kNm}, {einwirkung: Q, F: 16 kN, M: 26 kNm}]';
    // One storey of 4 m has θ = 1/200, so each of the two walls gets 44 kNm from tilt and 197 kNm from wind.
    const wind = 'horizontallasten: [{name: H, einwirkung: W, geschoss: EG, H_y: 98.5 kN}]';
    const input = building(office(loads, ''), wind, '[{name: EG, hoehe: 4 m, F_V: 4400 kN}]');
    const result = run(input);
    near(result.value('N_Ed.W1.max_N'), -375.6);
    near(result.value('M_Ed.W1.max_N'), 564.9);
    near(result.value('sigma_c.W1.max_N'), -0.3756 / 1.05 + 0.5649 / 0.6125);
    near(result.value('sigma_c.W1.min_N'), -0.263 / 1.05 + (0.126 + 1.5 * 0.241) / 0.6125);
    sound(input);
    const { outlets } = calculated(input).positions[0].calculation;
    const of = (loads, name) => loads.find(({ action }) => action.name === name).max;
    near(of(outlets[0].vertical, 'G'), 263e3);
    near(of(outlets[0].horizontal, 'W'), 49.25e3);
    near(of(outlets[0].moment, 'Imp-y'), -44e3);
  });

  it.each([
    [office(weight(300)), 'wind: {aus: W1}', 0.62],
    [office(weight(300)), 'wind: {aus: W1, gelaende: 1 m}, zustand: gerissen', 0.31],
    [office(weight(300)), '', 0.31],
    [office(weight(300), ''), 'wind: {aus: W1}', 0.31],
    [office(weight(300), ''), 'zustand: ungerissen', 0.62],
    [office(weight(300, 500)), 'wind: {aus: W1}, zustand: ungerissen', 0.31],
  ])('decides K in case %#', (walls, more, K) => {
    expect(run([WIND, building(walls, more)]).value('K')).toBe(K);
    sound([WIND, building(walls, more)]);
  });
});

describe('given loads', () => {
  const load = (name, more) => `{name: ${name}, geschoss: OG, H_y: 10 kN${more}}`;
  it.each([
    [`horizontallasten: [${load('A', ', einwirkung: W')}, ${load('B', ', einwirkung: W')}]`, /dieselbe veränderliche/],
    [`wind: {aus: W1}, horizontallasten: [${load('A', ', einwirkung: W')}]`, /keiner der Windrichtungen/],
    [`horizontallasten: [${load('A', '')}]`, /fehlt die Einwirkung/],
    ['horizontallasten: [{name: A, geschoss: DG, H_x: 1 kN}]', /kein Geschoss/],
    ['schiefstellung: {aus: W1}', /nicht vom Typ/],
  ])('refuses %s', (more, cause) => expect(refusal([WIND, building(office(weight(300)), more)])).toMatch(cause));
});

describe('cores', () => {
  const push = 'horizontallasten: [{name: H, einwirkung: W, geschoss: OG, H_y: 100 kN, x: 15 m}]';

  it('a closed core stands alone and takes the whole torque', () => {
    const input = building([core(BOX, 'lasten: [{einwirkung: G, F: 900 kN, M_x: 50 kNm}]')], push);
    near(run(input).value('T.K.H'), 500);
    near(run(input).value('M_y.K.EG.H'), 720);
    sound(input);
  });

  it('shares the torque between a closed core and walls in equilibrium', () => {
    const walls = [core(BOX), ...office()];
    const result = run(building(walls, push));
    const places = { K: [10, 5], W1: [0, 8.2], W2: [21, 8.2], W3: [7.85, 0], W4: [13.15, 0] };
    const moments = Object.entries(places).map(
      ([name, [x, y]]) =>
        result.value(`T.${name}.H`) + x * result.value(`H_y.${name}.H`) - y * result.value(`H_x.${name}.H`),
    );
    near(
      moments.reduce((a, b) => a + b),
      1500,
      1e-9,
    );
    sound(building(walls, push));
  });

  it('adds the warping stress of a channel (closed forms for equal web and flanges)', () => {
    const segments = CHANNEL.slice(1).map((to, index) => ({ from: CHANNEL[index], to, t: 0.2 }));
    const e = 12 / 7;
    const [[tip, corner]] = sectorialCoordinates(segments, [8 - e, 5]);
    near(Math.abs(tip), 2 * (4 - e));
    near(Math.abs(corner), 2 * e);
    // A couple on the top floor leaves only the bimoment; tilt is negligible under this load.
    const couple = `horizontallasten: [${[
      ['100', 15],
      ['-100', 5],
    ].map(([H, x]) => `{name: H, einwirkung: W, geschoss: EG, H_y: ${H} kN, x: ${x} m}`)}]`;
    const input = building(
      [core(CHANNEL, 'lasten: [{einwirkung: G, F: 0 kN}]')],
      couple,
      '[{name: EG, hoehe: 4 m, F_V: 0.1 kN}]',
    );
    near(run(input).value('sigma_c.K'), (1.5 * 4 * 2 * (4 - e)) / (((0.2 * 4 ** 5) / 12) * (5 / 7)));
    sound(input);
  });

  it('approaches the closed form of mixed torsion: B = T H tanh κ / κ', () => {
    const parts = warpingTorques(Array(40).fill(0.25), 100, 4)(Array(40).fill(1));
    near(0.25 * parts.reduce((a, b) => a + b), (10 * Math.tanh(2)) / 2);
  });
});

describe('properties', () => {
  const between = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((value) => value / 10);
  const extra = fc.array(fc.tuple(between(0, 179), between(1, 6), between(0, 20), between(0, 10)), { maxLength: 4 });
  const layout = extra.map((more) => [[90, 3, 0, 5], [80, 4, 20, 4], [0, 3, 9, 0], ...more]);
  const load = fc.tuple(between(-99, 99), between(-99, 99), between(0, 20), between(0, 10));
  const options = { seed: 5, numRuns: 30 };

  function divided(walls, [H_x, H_y, x, y], turn = 0, [dx, dy] = [0, 0]) {
    const [c, s] = [Math.cos((turn * Math.PI) / 180), Math.sin((turn * Math.PI) / 180)];
    const moved = (a, b) => [c * a - s * b + dx, s * a + c * b + dy];
    const numbers = [c * H_x - s * H_y, s * H_x + c * H_y, ...moved(x, y)].map((value) => value.toFixed(8));
    const force = `horizontallasten: [{name: H, geschoss: OG, H_x: ${numbers[0]} kN, H_y: ${numbers[1]} kN, x: ${numbers[2]} m, y: ${numbers[3]} m}]`;
    return run(
      building(
        walls.map(([angle, l, a, b], index) => wall(`W${index}`, angle + turn, l, ...moved(a, b))),
        force,
      ),
    );
  }

  it('wall forces are in equilibrium with the load', () => {
    fc.assert(
      fc.property(layout, load, (walls, [H_x, H_y, x, y]) => {
        const result = divided(walls, [H_x, H_y, x, y]);
        const rest = [H_x, H_y, x * H_y - y * H_x];
        for (const [index, [, , a, b]] of walls.entries()) {
          const [X, Y, T] = ['H_x', 'H_y', 'T'].map((key) => result.value(`${key}.W${index}.H`));
          for (const [axis, part] of [X, Y, T + a * Y - b * X].entries()) rest[axis] -= part;
        }
        for (const left of rest) expect(left).toBeCloseTo(0, 6);
      }),
      options,
    );
  });

  it("moving or turning the whole plan changes no wall's force", () => {
    fc.assert(
      fc.property(
        layout,
        load,
        between(-180, 180),
        fc.tuple(between(-99, 99), between(-99, 99)),
        (walls, force, turn, shift) => {
          const [before, after] = [divided(walls, force), divided(walls, force, turn, shift)];
          for (const index of walls.keys())
            expect(after.value(`V.W${index}.EG.H`)).toBeCloseTo(before.value(`V.W${index}.EG.H`), 4);
        },
      ),
      options,
    );
  });
});

it.each(['test/cases/c1-aussteifung.yaml', 'test/cases/c2-schubmittelpunkt.yaml'])(
  'prints a sound report of %s',
  (file) => {
    expectSoundReport(calculate(parseProject(readFileSync(file, 'utf8'))));
  },
);
