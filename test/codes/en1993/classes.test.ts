import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import { classify, excludeShearBuckling, refuseClass4, TooSlender } from '../../../src/codes/en1993/classes.js';
import { near, refused, worked } from '../../support/rules.js';
import { resized, steel } from '../../support/steel.js';

const N = quantity('N', 100, 'kN');
/** With N, its eccentricity in cm is this number. */
const M = (kNm) => quantity('M_y', kNm, 'kNm');
const classOf = (member, forces) => worked((sheet) => classify(sheet, member, forces));
const EPS = { S235: 1, S355: Math.sqrt(235 / 355) };

describe('table 5.2', () => {
  // Sections with plates of 10 mm, in which one part has the ratio c/t and the others are stocky.
  const flange = (ratio) => resized('HEB 200', { h: 200, b: 40 + 20 * ratio, tw: 10, tf: 10, r: 15 });
  const web = (ratio) => resized('HEB 200', { h: 70 + 10 * ratio, b: 100, tw: 10, tf: 20, r: 15 });
  const wide = (ratio) => resized('QRO 100x10', { b: 30 + 10 * ratio });
  const deep = (ratio) => resized('QRO 100x10', { h: 30 + 10 * ratio });
  const tube = (ratio) => resized('RO 100x10', { h: 10 * ratio });

  describe.each([
    ['an outstand flange', flange, { M_y: M(1) }, [9, 10, 14], 1],
    ['a web in bending', web, { M_y: M(1) }, [72, 83, 124], 1],
    ['a web in compression', web, { N }, [33, 38, 42], 1],
    ['a web that is bent about z too', web, { M_y: M(1), bentAboutZ: true }, [72, 83, 124], 1],
    ['the flange of a box', wide, { M_y: M(1) }, [33, 38, 42], 1],
    ['the web of a box in bending', deep, { M_y: M(1) }, [72, 83, 124], 1],
    ['the web of a box in compression', deep, { N }, [33, 38, 42], 1],
    ['the web of a box that is bent about z', deep, { M_y: M(1), bentAboutZ: true }, [33, 38, 42], 1],
    ['a tube', tube, { N }, [50, 70, 90], 2],
  ])('%s', (_, shape, forces, limits, power) => {
    test.each(['S235', 'S355'])(`in %s changes class just beyond ${limits.join(', ')}`, (grade) => {
      const ratios = limits.map((limit) => limit * EPS[grade] ** power).flatMap((ratio) => [ratio, ratio + 0.01]);
      expect(ratios.map((ratio) => classOf(steel(shape(ratio), grade), forces).result)).toEqual([1, 2, 2, 3, 3, 4]);
    });
  });

  test.each([
    ['HEA 240', 'S235', 1, 1],
    ['HEA 260', 'S355', 3, 3],
    ['HEA 200', 'S355', 2, 2],
    ['IPE 240', 'S235', 1, 1],
    ['IPE 300', 'S235', 1, 2],
    ['IPE 400', 'S235', 1, 3],
    ['IPE 600', 'S235', 1, 4],
    ['QRO 180x4', 'S235', 3, 3],
    ['QRO 181x4', 'S235', 4, 4],
  ])('%s in %s has class %i in bending and %i in compression', (name, grade, bent, pressed) => {
    expect([{}, { N }].map((forces) => classOf(steel(name, grade), forces).result)).toEqual([bent, pressed]);
  });

  // α = 0.5 + z/c, where z solves W_pl − t z² = 2 e t z; ψ = (2 I − e c A)/(2 I + e c A).
  // The limits are 396 ε/(13 α − 1), 456 ε/(13 α − 1) and 42 ε/(0.67 + 0.33 ψ).
  // IPE 600: c = 51.4 cm, c/t = 42.83, A = 156.0, I = 92 080, W_pl = 3512.
  // IPE 400: c = 33.1 cm, c/t = 38.49, A = 84.46, I = 23 130, W_pl = 1307.
  // RRO 200x100x8: c = 17.6 cm, c/t = 22, A = 44.8, I = 2234, W_pl = 282, and two webs.
  test.each([
    ['IPE 600', 'S235', 100, 1, { alpha: 0.7664, c: 514, 'c/t': 42.83 }, 44.18],
    ['IPE 600', 'S235', 80, 2, { alpha: 0.8225 }, 47.05],
    ['IPE 600', 'S235', 50, 3, { alpha: 0.9604, psi: -0.3704 }, 76.67],
    ['IPE 600', 'S235', 1, 3, { alpha: 1, psi: 0.9166 }, 43.19],
    ['IPE 600', 'S235', 0.5, 4, { alpha: 1, psi: 0.9574 }, 42.6],
    ['IPE 400', 'S355', 200, 1, { alpha: 0.6137 }, 46.17],
    ['IPE 400', 'S355', 80, 2, { alpha: 0.7717 }, 41.08],
    ['IPE 400', 'S355', 20, 3, { alpha: 1, psi: -0.0945 }, 53.49],
    ['RRO 200x100x8', 'S235', 50, 1, { alpha: 0.5984, psi: -0.7964, c: 176 }, 58.41],
  ])('the web of %s in %s under a force at e = %d cm has class %i', (name, grade, e, expected, shown, limit) => {
    const found = classOf(steel(name, grade), { N, M_y: M(e) });
    expect(found.result).toBe(expected);
    found.shows({ e, ...shown });
    near(found.comparison('c/t').right, limit);
    expect(found.comparison('c/t')).toMatchObject({ relation: '≤', holds: expected < 4 });
  });

  test.each([
    ['HEB 200', { klasse_gurt: 'Tab. 5.2', klasse_steg: 'Tab. 5.2' }, ['c/t', 'c', 'c/t']],
    ['RO 100x5', { klasse_rohr: 'Tab. 5.2' }, ['d/t']],
  ])('what %s prints', (name, clauses, symbols) => {
    const found = classOf(steel(name), { N });
    expect([found.clauses, found.symbols]).toEqual([clauses, symbols]);
  });
});

test('class 4 is refused, class 3 is not', () => {
  expect(() => refuseClass4(steel('IPE 600'), 3)).not.toThrow();
  const refusal = refused(() => refuseClass4(steel('IPE 600'), 4));
  expect(refusal).toBeInstanceOf(TooSlender);
  expect(refusal.message).toMatch(/^IPE 600 .* Querschnittsklasse 4/);
  expect(refusal.remedy).toContain('gedrungeneren Blechen');
  expect(refusal.path).toEqual(['profil']);
});

describe('shear buckling, 6.2.6 (6)', () => {
  const exclude = (member, mm) => (sheet) => excludeShearBuckling(sheet, member, quantity('h', mm, 'mm'));

  // h_w/t_w ≤ 72 ε/1.2: 60 and 48.82. IPE 600 has t_w = 12 and t_f = 19 mm.
  test.each([
    ['IPE 600', 'S235', 758, 60],
    ['IPE 600', 'S355', 623.8, 48.82],
    ['QRO 100x5', 'S235', 310, 60],
  ])('the plates of %s in %s may be %d mm deep', (name, grade, depth, ratio) => {
    const found = worked(exclude(steel(name, grade), depth));
    found.shows({ 'c/t': ratio });
    expect(found.clauses).toEqual({ schubbeulen: '6.2.6 (6)' });
    const refusal = refused(exclude(steel(name, grade), depth + 0.1));
    expect(refusal).toBeInstanceOf(TooSlender);
    expect(refusal.message).toContain(`${name} braucht einen Nachweis gegen Schubbeulen`);
    expect(refusal.remedy).toContain('dickerem Steg');
    expect(refusal.path).toEqual(['profil']);
  });

  test('a tube has no web', () => expect(worked(exclude(steel('RO 360x4'), 360)).labels).toEqual([]));
});
