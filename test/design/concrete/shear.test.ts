import { expect, test } from 'vitest';
import { near, run } from '../../support/project.js';

test('the strut carries the shear at the support, the links that at the distance d', () => {
  const result =
    run(`typ: stahlbetonbalken, b: 25 cm, h: 60 cm, d: 55 cm, beton: C25/30, exposition: XC1, felder: [4 m],
    auflagerbreite: 30 cm, eigengewicht: nein, lasten: [{einwirkung: G, q: 100 kN/m}]`);
  // 135 kN/m: 270 kN at the axis, and 0,15 + 0,55 m further in 175,5 kN.
  near(result.value('V_Ed_red.A.rechts'), 175.5);
  near(result.check('druckstrebe.A.rechts').eta * result.value('V_Rd_max.A.rechts'), 270);
  near(result.check('querkraft.A.rechts').eta * result.value('V_Rd_s.A.rechts'), 175.5);
  expect(result.check('druckstrebe.A.rechts').erfuellt).toBe(true);
});
