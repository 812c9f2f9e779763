import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { calculated, near, refusal, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

const SLAB = 'typ: durchstanzen, h: 24 cm, d: 200 mm, beton: C30/37';
const ROUND = 'lage: innen, durchmesser: 400 mm';
const joint = (column, V, rest = 'rho_l: 1 %') => `${SLAB}, ${column}, bemessungswerte: {V_Ed: ${V} kN}, ${rest}`;
const LOADED = `typ: durchstanzen, h: 26 cm, beton: C30/37, exposition: XC1, lage: innen, c_x: 35 cm, c_y: 35 cm,
  lasten: [{einwirkung: G, F: 360 kN}, {einwirkung: Q, F: 140 kN}]`;

describe('punching without links', () => {
  it('meets the cross-check: Ø 400, d = 200 mm, C30/37, 1 %, 500 kN', () => {
    const result = run(joint(ROUND, 500));
    near(result.value('u_1', 'mm'), 3770);
    near(result.value('v_Ed'), 0.729);
    near(result.value('v_Rd_c'), 0.746);
    expect(result.failed).toEqual([]);
    expect(result.ausfuehrung.schenkel).toBeUndefined();
  });

  // Straight pieces and arcs of radius 2 d = 0.4 m, from the geometry of figures 6.13 and 6.15.
  it.each([
    ['lage: innen, c_x: 30 cm, c_y: 50 cm', 1.6 + 0.8 * Math.PI, 1.1],
    ['lage: rand, c_x: 30 cm, c_y: 50 cm', 1.3 + 0.4 * Math.PI, 1.4],
    ['lage: rand, c_x: 30 cm, c_y: 50 cm, randabstand_y: 20 cm', 1.7 + 0.4 * Math.PI, 1.4],
    ['lage: rand, c_x: 30 cm, c_y: 50 cm, randabstand_y: 200 cm', 1.6 + 0.8 * Math.PI, 1.4],
    ['lage: ecke, c_x: 30 cm, c_y: 50 cm', 0.8 + 0.2 * Math.PI, 1.5],
    ['lage: ecke, c_x: 30 cm, c_y: 50 cm, randabstand_y: 300 cm', 1.1 + 0.4 * Math.PI, 1.5],
    ['lage: rand, durchmesser: 40 cm', 0.4 + 0.6 * Math.PI, 1.4],
    ['lage: ecke, durchmesser: 40 cm', 0.4 + 0.3 * Math.PI, 1.5],
    ['lage: innen, c_x: 20 cm, c_y: 100 cm', 1.2 + 0.8 * Math.PI, 1.1],
    ['lage: innen, c_x: 80 cm, c_y: 80 cm', 2.4 + 0.8 * Math.PI, 1.1],
  ])('finds the perimeter for %s', (column, u, beta) => {
    const result = run(joint(column, 100));
    near(result.value('u_1', 'm'), u);
    near(result.value('v_Ed'), (beta * 0.1) / (u * 0.2));
  });

  it('lowers the strength at a small column, caps the ratio and keeps the least strength', () => {
    near(run(joint('lage: innen, c_x: 15 cm, c_y: 15 cm', 100)).value('v_Rd_c'), 0.9 * 0.7457);
    near(run(joint('lage: innen, c_x: 20 cm, c_y: 20 cm', 100)).value('v_Rd_c'), 0.7457);
    near(run(joint(ROUND, 100, 'rho_l: 3 %')).value('rho_l'), (0.5 * 17) / 434.78);
    near(run(joint(ROUND, 100, 'rho_l: 0.2 %')).value('v_Rd_c'), 0.035 * 2 ** 1.5 * Math.sqrt(30));
  });
});

describe('punching with links', () => {
  // V_Rd,c = 0.7457 · 3.770 · 0.2 / 1.1 = 511.2 kN, and 1.4 times that is 715.6 kN.
  it('changes over at v_Rd,c and ends at 1.4 v_Rd,c', () => {
    expect(run(joint(ROUND, 511, 'rho_l: 1 %, durchstanzbewehrung: nein')).failed).toEqual([]);
    expect(run(joint(ROUND, 512, 'rho_l: 1 %, durchstanzbewehrung: nein')).failed).toEqual(['durchstanzen']);
    expect(run(joint(ROUND, 715)).failed).toEqual([]);
    expect(run(joint(ROUND, 716)).failed).toEqual(['durchstanzen_max']);
  });

  // A_sw = (715 − 0.75 · 562.3) kN / (1.5 · 200/150 · 300 N/mm²) = 4.888 cm²; u_out = 0.715 / (0.6214 · 0.2) = 5.753 m,
  // which lies 71.6 cm from the column: the last row must reach 41.6 cm, so 10, 25, 40 and 55 cm.
  it('agrees with a hand calculation', () => {
    const result = run(joint(ROUND, 650));
    for (const [row, k] of [2.5, 1.4, 1, 1].entries()) near(result.value(`A_sw_req.reihe${row + 1}`), k * 4.888);
    near(result.value('u_out'), 5.753);
    near(result.value('r_out'), 85);
    near(result.value('A_s_abreiss'), 13);
  });

  it('checks given links', () => {
    const failed = (rest) => run(joint(ROUND, 650, `rho_l: 1 %, ${rest}`)).failed;
    expect(failed('buegeldurchmesser: 10 mm, schenkel: [16, 10, 14, 12]')).toEqual([]);
    expect(failed('buegeldurchmesser: 10 mm, schenkel: [15, 10, 14, 12]')).toEqual(['durchstanzbewehrung.reihe1']);
    expect(failed('buegeldurchmesser: 10 mm, schenkel: [16, 10, 12, 12]')).toEqual(['schenkelabstand.reihe3']);
    expect(failed('buegeldurchmesser: 10 mm, schenkel: [16, 10, 14]')).toEqual(['aussenrundschnitt']);
    expect(failed('buegeldurchmesser: 12 mm')).toEqual(['buegeldurchmesser']);
  });

  it('chooses rows that pass their own checks', () => {
    const sites = fc.constantFrom('innen', 'rand', 'ecke');
    const property = fc.property(
      sites,
      fc.integer({ min: 25, max: 55 }),
      fc.integer({ min: 100, max: 700 }),
      (site, c, V) => {
        const { failed } = run(joint(`lage: ${site}, c_x: ${c} cm, c_y: 40 cm`, V));
        if (!failed.includes('durchstanzen_max')) expect(failed.filter((id) => /reihe|aussen/.test(id))).toEqual([]);
      },
    );
    fc.assert(property, { seed: 6, numRuns: 25 });
  });
});

describe('the position', () => {
  it('combines its loads and passes them on whole', () => {
    const result = run([LOADED, `${SLAB}, ${ROUND}, lasten: [{aus: P1, lager: stuetze}]`]);
    near(result.value('V_Ed'), 1.35 * 360 + 1.5 * 140);
    near(result.value('R_k.stuetze.G'), 360);
    near(result.value('A_s_abreiss'), 10);
  });

  it('fails a corner whose bottom steel misses the least moment, and a slab too thin for fire', () => {
    expect(run(joint('lage: ecke, c_x: 40 cm, c_y: 40 cm', 100, 'bewehrung_unten: Ø8/20')).failed).toEqual([
      'mindestmoment.unten',
    ]);
    expect(run(`${LOADED.replace('26 cm', '19 cm')}, feuerwiderstand: R90`).failed).toContain('brand_abmessung');
  });

  it.each([
    [joint('lage: innen, durchmesser: 80 cm', 100), '12 d'],
    [joint('lage: rand, c_x: 20 cm, c_y: 41 cm', 100), 'Seitenverhältnis'],
    [joint('lage: innen, c_x: 20 cm', 100), 'c_y'],
    [joint(`${ROUND}, randabstand_y: 10 cm`, 100), 'randabstand_y'],
    [joint(ROUND, 100, 'bewehrung: R335'), 'Stabstahl'],
    [`${SLAB}, ${ROUND}`, 'bemessungswerte'],
    [`${SLAB}, ${ROUND}, lasten: [{einwirkung: G, F: 10 kN}, {einwirkung: W, F: -20 kN}]`, 'nach oben'],
  ])('refuses %s', (position, words) => expect(refusal(position)).toContain(words));

  it('prints a sound report', { timeout: 60_000 }, () => {
    expectSoundReport(
      calculated([
        `${LOADED}, bewehrung: Ø16/10, bewehrung_y: Ø14/10, feuerwiderstand: R90`,
        joint(ROUND, 500),
        joint('lage: innen, c_x: 20 cm, c_y: 100 cm', 300, 'beta: 1.2, c_nom: 25 mm'),
        joint('lage: rand, durchmesser: 40 cm, randabstand_y: 10 cm', 330),
        joint('lage: ecke, c_x: 30 cm, c_y: 30 cm', 600),
      ]),
    );
  });
});
