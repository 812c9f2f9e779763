import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { render } from '../../../src/index.js';
import { bisect, resultants } from '../../support/fibres.js';
import { calculated, near, refusal, run } from '../../support/project.js';
import { expectSoundReport } from '../../support/soundness.js';

const section = (more, forces, size = 'b: 30 cm, h: 60 cm, d: 53 cm, d_2: 6 cm') =>
  `typ: stahlbetonquerschnitt, ${size}, beton: C30/37, ${more}, schnittgroessen: [{einwirkung: G, ${forces}}]`;
const area = (count, diameter) => (count * Math.PI * diameter ** 2) / 4;

describe('stresses', () => {
  const stresses = (forces, more = 'exposition: XD1, bewehrung: 4Ø20', size?) =>
    run(section(`nachweise: [spannung], ${more}`, forces, size));

  test('of a cracked T with compression steel and axial force agree with a fibre model', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 150, max: 260 }),
        fc.integer({ min: -300, max: 200 }),
        fc.boolean(),
        (M, N, hogs) => {
          const size = 'b: 30 cm, h: 60 cm, d: 53 cm, d_2: 6 cm, b_eff: 70 cm, h_f: 6 cm';
          const result = stresses(
            `M: ${hogs ? -M : M} kNm, N: ${N} kN`,
            'exposition: XD1, bewehrung: 4Ø25, druckbewehrung: 3Ø16',
            size,
          );
          const model = {
            width: (y) => ((hogs ? 600 - y : y) < 60 ? 700 : 300),
            h: 600,
            bars: [
              { y: 530, area: area(4, 25) },
              { y: 60, area: area(3, 16) },
            ],
          };
          const at = (x) =>
            resultants(
              model,
              (y) => y - x,
              (e) => Math.min(0, e) * 33_000,
              (e) => e * 2e5,
            );
          const x = bisect((depth) => at(depth).N * M * 1e6 - at(depth).M * N * 1e3, 1, 500);
          const curvature = (M * 1e6) / at(x).M;
          near(result.value('sigma_c_rare'), curvature * x * 33_000, 2e-3);
          near(result.value('sigma_s_rare'), curvature * (530 - x) * 2e5, 2e-3);
        },
      ),
      { numRuns: 20 },
    );
  });

  test('the rare moment decides the state: W f_ctk;0,05 = 36,54 kNm', () => {
    near(stresses('M: 36.5 kNm').value('sigma_c_perm'), 36.5 / 18);
    expect(stresses('M: 36.6 kNm').value('sigma_c_perm')).toBeGreaterThan(3);
    const later = run(
      section('nachweise: [spannung], exposition: XD1, bewehrung: 4Ø20', 'M: 10 kNm}, {einwirkung: S, M: 30 kNm'),
    );
    near(later.value('sigma_c_perm') / later.value('sigma_c_rare'), 0.25);
  });

  test('a tie shares its force between the layers', () => {
    near(
      stresses('N: 500 kN', 'exposition: XC1, bewehrung: 4Ø20, druckbewehrung: 4Ø16').value('sigma_s_rare'),
      (500e3 * 230) / 470 / area(4, 16),
    );
  });

  test('0,6 f_ck holds only in XD, XF and XS; 0,8 f_yk everywhere', () => {
    expect(stresses('M: 230 kNm').failed).toEqual(['betonspannung_rare', 'betonspannung_perm']);
    expect(stresses('M: 230 kNm', 'exposition: XC3, bewehrung: 4Ø20').failed).toEqual(['betonspannung_perm']);
    expect(stresses('M: 250 kNm').failed).toContain('stahlspannung');
  });

  test('by default they are only watched', () => {
    const result = run(section('exposition: XC1, bewehrung: 6Ø20', 'M: 230 kNm'));
    expect(result.nachweise.map(({ id }) => id)).not.toContain('betonspannung_perm');
    expect(result.warnungen.join()).toMatch(/0,45/);
    expect(run(section('exposition: XC1, bewehrung: 6Ø20', 'M: 150 kNm')).warnungen).toEqual([]);
  });
});

describe('cracks', () => {
  const strip = (more, M = 40, size = 'b: 1 m, h: 26 cm, d: 21.3 cm') =>
    section(`nachweise: [rissbreite], ${more}`, `M: ${M} kNm`, size);
  const rough = 'rissbreite: {hebelarm: naeherung}';

  test.each([
    ['exposition: XC1', 0.4],
    ['exposition: XC2', 0.3],
    ['exposition: XC2, w_max: 0.2 mm', 0.2],
  ])('%s allows %d mm', (keys, width) => {
    expect(run(strip(`${keys}, bewehrung: Ø12/15`)).value('w_max')).toBe(width);
  });

  test('a thin slab indoors is exempt, and the report says why', () => {
    const thin = (h, exposure) => strip(`exposition: ${exposure}, bewehrung: Ø12/15`, 20, `b: 1.1 m, h: ${h} cm`);
    expect(run(thin(20, 'XC1')).nachweise).toEqual([]);
    expect(render(calculated(thin(20, 'XC1'))).markdown).toContain('Rissnachweis nicht erforderlich');
    expect(run(thin(20.5, 'XC1')).check('rissbreite').erfuellt).toBe(true);
    expect(run(thin(20, 'XC3')).check('rissbreite').erfuellt).toBe(true);
  });

  test('any one of the three proofs suffices, and all three can fail', () => {
    const result = (M) => run(strip(`exposition: XC2, bewehrung: Ø16/25, ${rough}`, M));
    expect(result(30).erfuellt).toBe(true);
    expect(result(50)).toMatchObject({ failed: ['rissbreite'] });
    expect(result(50).value('w_k')).toBeGreaterThan(0.3);
    const bySpacing = run(strip(`exposition: XC2, bewehrung: Ø12/10, ${rough}`, 170, 'b: 1 m, h: 60 cm, d: 53 cm'));
    expect(bySpacing.value('w_k')).toBeGreaterThan(0.3);
    expect(bySpacing.value('phi_s_lim')).toBeLessThan(12);
    expect(bySpacing.erfuellt).toBe(true);
  });

  test('mixed bars count as ΣØ²/ΣØ and bundles as Ø√n', () => {
    const diameter = (bars) => {
      const result = run(section(`nachweise: [rissbreite], exposition: XC3, bewehrung: ${bars}`, 'M: 20 kNm'));
      return (result.value('s_r_max', 'mm') * 3.6 * 2.9) / result.value('sigma_s_perm');
    };
    near(diameter('2Ø25 + 2Ø16'), (625 + 256) / 41);
    near(diameter('2×2Ø20'), 20 * Math.SQRT2);
  });

  test('lapped mats of 6 cm²/m get a quarter more stress', () => {
    const stress = (mat, lapped) =>
      run(strip(`exposition: XC2, bewehrung: ${mat}, rissbreite: {mattenstoss: ${lapped}}`, 25)).value('sigma_s_perm');
    near(stress('Q636', 'ja') / stress('Q636', 'nein'), 1.25);
    near(stress('R524', 'ja') / stress('R524', 'nein'), 1);
  });

  test('what cannot be checked is refused when asked for', () => {
    expect(refusal(strip('exposition: XC2, w_max: 0.4 mm'))).toMatch(/höchstens 0,3/);
    expect(refusal(strip('bewehrung: Ø12/15'))).toMatch(/fehlt „exposition“/);
    expect(refusal(strip('exposition: XC2, vorspannung: {P: 500 kN}'))).toMatch(/Spannbeton/);
  });
});

describe('restraint, by hand with σ_s = √(3,48·10⁶ · 0,3/Ø*)', () => {
  const wall = (more, h = 30) =>
    `typ: zwang, h: ${h} cm, d_1: 50 mm, beton: C30/37, w_max: 0.3 mm, bewehrung: Ø12/10, ${more}`;
  const sigma = (f) => Math.sqrt((1.044e6 * f) / (12 * 2.9));

  test.each([
    ['late inner tension', 'art: zentrisch, ursache: schwinden', 25, (0.8 * 3 * 1250) / sigma(3)],
    ['outer tension', 'art: zentrisch, ursache: setzung', 25, (3 * 1250) / sigma(3)],
    ['bending', 'art: biegung, ursache: setzung', 30, (0.4 * 3 * 1500) / sigma(3)],
    ['k between 300 and 800 mm', 'art: biegung, ursache: innen', 55, (0.4 * 0.66 * 3 * 2750) / sigma(3)],
    [
      'bending with compression of 1 N/mm²',
      'art: biegung, ursache: aussen, N: -300 kN',
      30,
      (0.4 * (1 - 1 / 4.5) * 3 * 1125) / sigma(3),
    ],
    [
      'slow concrete',
      'art: zentrisch, ursache: hydratation, f_ct_eff: 2 N/mm², langsam_erhaertend: ja',
      25,
      (0.85 * 0.8 * 2 * 1250) / sigma(2),
    ],
    ['a thick member, by its edge zone', 'art: zentrisch, ursache: innen', 100, (3 * 2000) / sigma(3)],
    ['a very thick member, by yield', 'art: zentrisch, ursache: innen', 200, (0.52 * 3 * 10_000) / 500],
  ])('%s', (_, keys, h, expected) => {
    near(run(wall(keys, h)).value('A_s_min', 'cm²/m'), expected);
    expectSoundReport(calculated(wall(keys, h)));
  });

  test('a flange is a part of its own', () => {
    const tee =
      'typ: zwang, art: biegung, ursache: aussen, zugseite: oben, b_w: 30 cm, h: 60 cm, b_eff: 150 cm, h_f: 15 cm, beton: C30/37, exposition: XC3, gurtbewehrung: Ø12/15';
    // The centroid lies 18,75 cm below the top, so k_c = 0,9 · (1 − 7,5/18,75) = 0,54.
    near(run(tee).value('a_s_min.gurt'), (0.54 * 3 * 750) / sigma(3));
    expectSoundReport(calculated(tee));
  });

  test('an early strength needs early restraint and is passed on to the site', () => {
    expect(refusal(wall('art: zentrisch, ursache: setzung, f_ct_eff: 2 N/mm²'))).toMatch(/nur für frühen Zwang/);
    expect(render(calculated(wall('art: zentrisch, ursache: hydratation, f_ct_eff: 2 N/mm²'))).markdown).toContain(
      'Für die Ausführung',
    );
  });

  test('a member gets the steel at both faces', () => {
    const result = run(
      'typ: stahlbetonplatte, felder: [3 m], h: 25 cm, beton: C30/37, exposition: XC3, zwang: {art: zentrisch, ursache: aussen}, lasten: []',
    );
    for (const place of ['feld1', 'A', 'B']) expect(result.value(`A_s_prov.${place}`)).toBeGreaterThan(11);
    expect(result.value('l_s.A.rechts') + result.value('l_s.B.links')).toBeGreaterThan(3);
    expect(result.erfuellt).toBe(true);
  });
});

describe('slenderness, by hand from Eq. (7.16)', () => {
  const member = (more) => run(`typ: biegeschlankheit, b: 1 m, d: 20 cm, beton: C25/30, ${more}`);

  test.each([
    ['system: einfeld, l: 4 m, A_s_req: 10 cm²', 18.5],
    ['system: innenfeld, l: 4 m, A_s_req: 20 cm²', 1.5 * 14.75],
    ['system: kragarm, l: 1 m, A_s_req: 20 cm², A_s2_req: 10 cm²', 0.4 * (18.5 + 5 / 12)],
    ['system: einfeld, l: 4 m, A_s_req: 10 cm², b_eff: 3.1 m', 0.8 * 18.5],
    ['system: einfeld, l: 4 m, A_s_req: 10 cm², b_eff: 3 m', 18.5],
    ['system: flachdecke, l: 9 m, A_s_req: 10 cm², verformungsempfindlich: ja', (1.2 * 18.5 * 8.5) / 9],
    ['system: einfeld, l: 6 m, A_s_req: 3 cm², verformungsempfindlich: ja', 25],
  ])('%s', (keys, limit) => {
    near(member(keys).value('l_d_lim'), limit);
  });

  test('the depth that would suffice does, and a millimetre less does not', () => {
    const at = (d) =>
      run(`typ: biegeschlankheit, system: einfeld, l: 6 m, b: 1 m, d: ${d} mm, beton: C25/30, A_s_req: 12 cm²`);
    const depth = Math.round(at(200).value('d_req', 'mm'));
    expect([at(depth).erfuellt, at(depth - 1).erfuellt]).toEqual([true, false]);
  });
});

describe('anchorage of Ø16 in C30/37: l_b,rqd = 4 · 434,8/3,045 = 571,1 mm', () => {
  const bar = (more) =>
    run(`typ: verankerung, beton: C30/37, durchmesser: 16 mm, ${/verbund/.test(more) ? '' : 'verbund: gut, '}${more}`);
  const slight = 'A_s_req: 1 cm², A_s_prov: 10 cm²';

  test.each([
    ['verbund: mäßig', 'l_bd', 571.1 / 0.7],
    ['ende: haken, querstab: ja', 'l_bd', 571.1 * 0.49],
    [slight, 'l_bd', 0.3 * 571.1],
    [`${slight}, ende: haken`, 'l_bd', 160],
    [`${slight}, beanspruchung: druck`, 'l_bd', 0.6 * 571.1],
    ['auflager: direkt', 'l_bd', 571.1 / 1.5],
    ['stoss: {}', 'l_0', 2 * 571.1],
    ['stoss: {anteil: 33 %}', 'l_0', 1.4 * 571.1],
    ['stoss: {weiter_abstand: ja}', 'l_0', 1.4 * 571.1],
    [`${slight}, stoss: {anteil: 25 %, weiter_abstand: ja}`, 'l_0', 240],
  ])('%s', (keys, key, length) => {
    near(bar(keys).value(key), length);
  });

  test('a given length is checked', () => {
    expect([bar('l_vorh: 572 mm').erfuellt, bar('l_vorh: 571 mm').erfuellt]).toEqual([true, false]);
  });
});
