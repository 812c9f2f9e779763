import { describe, expect, it } from 'vitest';
import { calculated, near, refusal, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

// Expected values are the standard's equations worked by hand.
const snow = (rest, site = 'zone: 2, gelaendehoehe: 100 m') => `typ: schnee, ${site}, ${rest}`;
const FLAT = 'dachneigung: 0°';
const DUO = 'dachform: satteldach, dachneigung: 20°, dachneigung_rechts: 45°';
const step = (rest) => `${FLAT}, hoehensprung: {${rest}}`;
const passed = (text, id) => calculated(text).positions[0].calculation.outlets.find((each) => each.id === id).vertical;

describe('schnee', () => {
  it.each([
    ['1', 0, 0.65],
    ['1a', 0, 0.8125],
    ['2', 285, 0.85],
    ['3', 0, 1.1],
    ['1', 620, 1.1],
    ['2a', 620, 2.7],
    ['3', 1380, 11.95],
  ])('zone %s at %d m', (zone, height, s_k) =>
    near(run(snow(FLAT, `zone: ${zone}, gelaendehoehe: ${height} m`)).value('s_k'), s_k),
  );

  it.each([
    ['30°', 0.8],
    ['45°', 0.4],
    ['60°', 0],
    ['70°, schneefang: ja', 0.8],
    ['5°, dachbreite: 150 m', 0.9],
  ])('shape factor at %s', (pitch, mu) =>
    near(run(snow(`dachform: pultdach, dachneigung: ${pitch}`)).value('mu_1'), mu),
  );

  it('halves each side in turn, and repeats the patterns in the lowland', () => {
    const text = snow(`${DUO}, tiefland: ja`);
    expect(passed(text, 'links').map(({ max }) => Math.round(max))).toEqual([680, 340, 680, 1564, 782, 1564]);
    expect(passed(text, 'rechts').map(({ max }) => Math.round(max))).toEqual([340, 340, 170, 782, 782, 391]);
    expect(passed(text, 'links').filter(({ action }) => action.accidental)).toHaveLength(3);
  });

  it.each([
    [1000, 0.5],
    [1001, 0.7],
  ])('ψ₀ at %d m', (height, psi) => {
    expect(passed(snow(FLAT, `zone: 2, gelaendehoehe: ${height} m`), 'dach')[0].action.psi[0]).toBe(psi);
  });

  it.each([
    ['h: 4 m, b_1: 6 m, b_2: 6 m, neigung_oben: 15°', 1.5],
    ['h: 4 m, b_1: 6 m, b_2: 6 m, neigung_oben: 16°, b_s: 3 m', 1.8],
    ['h: 2 m, b_1: 20 m, b_2: 6 m, neigung_oben: 0°', 2.4],
    ['h: 2 m, b_1: 20 m, b_2: 3 m, neigung_oben: 0°, vordach: ja', 2],
    ['h: 0,5 m, b_1: 20 m, b_2: 6 m, neigung_oben: 0°', 0.8],
    ['h: 0,68 m, b_1: 20 m, b_2: 6 m, neigung_oben: 0°', 1.6],
  ])('step %s', (rest, mu) => {
    near(run(snow(step(rest))).value('mu_2.hoehensprung1'), mu);
    expectSoundReport(calculated(snow(step(rest))));
  });

  it('finds parapets, overhang and the force on a guard', () => {
    const flat = run(snow(`${FLAT}, attika: [{h: 0,2 m}, {h: 0,51 m}, {h: 9 m}]`));
    for (const [index, mu] of [0.8, 1.2, 2].entries()) near(flat.value(`mu_2.attika${index + 1}`), mu);
    expect([flat.value('l_s.attika1'), flat.value('l_s.attika3')]).toEqual([5, 15]);
    const roof = run(
      snow('dachform: pultdach, dachneigung: 30°, ueberhang: ja, schneefang: ja, schneefang_abstand: 5 m'),
    );
    near(roof.value('s_e'), 0.06165);
    near(roof.value('F_s'), 1.7);
  });

  it('refuses what the rules do not cover', () => {
    expect(refusal(snow(FLAT, 'zone: 3, gelaendehoehe: 1501 m'))).toContain('1500 m');
    expect(refusal(snow('dachneigung: 5°'))).toContain('kein Flachdach');
    expect(refusal(snow(`${DUO}, attika: {h: 1 m}`))).toContain('15°');
    expect(refusal(snow(`${FLAT}, s_k: 0,7 kN/m²`))).toContain('unter dem Wert');
  });

  it('prints every branch, and a beam takes its loads with those of the wind', () => {
    expectSoundReport(
      calculated([
        snow(`${DUO}, tiefland: ja, ueberhang: ja`),
        'typ: wind, zone: 2, lage: küste, h: 9 m, l_x: 10 m, l_y: 14 m, dachform: satteldach, dachneigung: 20°',
        'typ: traeger, felder: [4 m], lasten: [{aus: P1, lager: links, breite: 0,80 m}, {aus: P2, lager: links, breite: 0,80 m}]',
        snow(`${DUO}, tiefland: ja, schneefang: ja, schneefang_abstand: 4 m, dachbreite: 80 m`),
        snow(`${FLAT}, tiefland: ja, attika: {h: 1 m}`),
      ]),
    );
    const alpine = `${step('h: 4 m, b_1: 20 m, b_2: 9 m, neigung_oben: 30°')}, alpin: ja, s_k: 9 kN/m²`;
    expectSoundReport(calculated(snow(alpine, 'zone: 3, gelaendehoehe: 1100 m')));
  });
});
