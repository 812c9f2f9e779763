import { expect, test } from 'vitest';
import {
  compressedFlange,
  effectiveWidth,
  otherFace,
  profileOf,
  upsideDown,
} from '../../../src/codes/en1992/profile.js';
import { cm, m, rectangle, tee } from '../../support/concrete-rules.js';
import { near, worked } from '../../support/rules.js';

// A web of 30 × 60 cm with wings of 90 × 20 cm: 1800 cm² each, at 30 and 10 cm from the top. The centroid lies at 20 cm,
// and I = 30 · 60³/12 + 90 · 20³/12 + 2 · 1800 · 10² = 960 000 cm⁴.
const T = { b: cm(30), h: cm(60), flange: { b: cm(120), h: cm(20), side: cm(45) } };

test('a rectangle of 30 × 60 cm', () => {
  const rule = worked((sheet) => profileOf(sheet, { b: cm(30), h: cm(60) }, 'top'));
  rule.shows({ A_c: 1800, W_c: 18_000 });
  expect(rule.result).toMatchObject({ face: 'top', z_t: { symbol: 'z_t', amount: 30 } });
  expect(rule.labels).toEqual(['querschnittswerte']);
});

test.each([
  ['bottom', 40, 24_000],
  ['top', 20, 48_000],
])('a T with its %s face in tension', (face, z_t, W_c) => {
  const rule = worked((sheet) => profileOf(sheet, T, face));
  rule.shows({ A_c: 3600, z_o: 20, I_c: 960_000, z_t, W_c });
  expect(rule.result).toMatchObject({ ...T, face });
});

test.each([
  ['bottom', 'top', 48_000],
  ['top', 'bottom', 24_000],
])('upside down, %s becomes %s', (face, other, W_c) => {
  expect(otherFace(face)).toBe(other);
  const turned = upsideDown(tee(30, 60, 120, 20, face));
  expect(turned.face).toBe(other);
  near(turned.W_c.amount, W_c);
});

test('the flange is compressed only while the bottom is in tension', () => {
  expect(compressedFlange(tee(30, 60, 120, 20, 'bottom')).b.amount).toBe(120);
  expect(compressedFlange(tee(30, 60, 120, 20, 'top'))).toBeUndefined();
  expect(compressedFlange(rectangle(30, 60))).toBeUndefined();
});

test.each([
  ['0,2 b_i + 0,1 l_0', [2], [1]],
  ['at most 0,2 l_0', [4], [1.2]],
  ['at most b_i', [0.5], [0.5]],
  ['the second side is wider', [0.5, 2], [0.5, 1]],
  ['the first side is wider', [4, 2], [1.2, 1]],
])('Eq. (5.7) with l_0 = 6 m and b_w = 0,3 m: %s', (_, sides, parts) => {
  const rule = worked((sheet) => effectiveWidth(sheet, m(0.3), sides.map(m), m(6)));
  rule.shows({ 'b_eff:1': parts[0], 'b_eff:2': parts[1], b_eff: 0.3 + parts[0] + (parts[1] ?? 0) });
  near(rule.result.side.amount, Math.max(...parts));
  expect(rule.clauses).toEqual({ plattenbreite: '5.3.2.1 (3)' });
});
