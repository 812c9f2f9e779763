import fc from 'fast-check';

/** Actions as the loader makes them. ψ is that of table NA.A.1.1. */
export const permanent = (name) => ({ name, kind: 'ständig', psi: [1, 1, 1], spanwise: false });
export const imposed = (name, more = {}) => ({ name, kind: 'nutzlast', psi: [0.7, 0.5, 0.3], spanwise: true, ...more });
export const snow = (name, more = {}) => ({ name, kind: 'schnee', psi: [0.5, 0.2, 0], spanwise: false, ...more });
export const wind = (name, more = {}) => ({ name, kind: 'wind', psi: [0.6, 0.2, 0], spanwise: false, ...more });

export function variant(base, suffix, course = '', facet = '', more = {}) {
  return { ...base, name: base.name + suffix, group: base.name, variant: { base, course, facet }, ...more };
}

export const effect = (action, values, part = '') => ({ action, part, values });

/** Load cases of every kind: permanent, imposed in parts, alone and exclusive, patterns, directions and an accident. */
export function someLoads(keys, singles, value = fc.integer({ min: -100, max: 100 })) {
  const [S, W, Q] = [snow('S'), wind('W'), imposed('Q')];
  const cases = fc
    .subarray(
      [
        [[permanent('G2')]],
        [[Q], [Q, 'min'], [imposed('Q2', { psi: [1, 0.9, 0.8] })]],
        [[variant(S, '1')], [variant(S, '2')], [variant(S, 'A', 'A', '', { accidental: true })]],
        [[variant(W, '+x', '+x')], [variant(W, '+x/e', '+x', 'e')], [variant(W, '-x', '-x')]],
        [[wind('T1', { group: 'T' })], [wind('T2', { group: 'T' })]],
      ],
      { maxLength: 3 },
    )
    .map((lots) => [
      [permanent('G')],
      ...lots.flat(),
      ...Array.from({ length: singles }, (_, index) => [imposed(`P${index}`, { independent: true })]),
    ]);
  const values = fc.record(Object.fromEntries(keys.map((key) => [key, value])));
  return cases.chain((all) => fc.tuple(...all.map(([action, part]) => values.map((own) => effect(action, own, part)))));
}

/** A load case of a strut with nothing but an axial force. */
export function axialEffect(action, F) {
  return { action, part: '', values: { F, M_x: 0, V_x: 0, q_x: 0, rise_x: 0, M_y: 0, V_y: 0, q_y: 0, rise_y: 0 } };
}
