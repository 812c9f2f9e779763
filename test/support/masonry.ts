import { quantity } from '../../src/calc/quantity.js';

/** An inner wall under a concrete slab that bears on all of it. t and a in cm, h and l_f in m, f_k in N/mm². */
export function wall({ t = 24, h = 2.5, a = t, f_k = 5, l_f = undefined, ...rest } = {}) {
  return {
    t: quantity('t', t, 'cm'),
    h: quantity('h', h, 'm'),
    a: quantity('a', a, 'cm'),
    f_k: quantity('f_k', f_k, 'N/mm²'),
    l_f: l_f && quantity('l_f', l_f, 'm'),
    outer: false,
    endSupport: false,
    topStorey: false,
    concreteSlab: true,
    centred: false,
    ...rest,
  };
}
