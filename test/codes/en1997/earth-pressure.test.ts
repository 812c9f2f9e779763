import { describe, expect, test } from 'vitest';
import { quantity } from '../../../src/calc/quantity.js';
import {
  activeCoefficient,
  increasedCoefficient,
  requireGentleSlope,
  restCoefficient,
  surchargeThrust,
  weightMoment,
  weightThrust,
} from '../../../src/codes/en1997/earth-pressure.js';
import { near, refused, worked } from '../../support/rules.js';

const soil = (phi, beta?) => ({
  gamma: quantity('gamma', 19, 'kN/m³'),
  phi: quantity('phi', phi, '°'),
  beta: beta === undefined ? undefined : quantity('beta', beta, '°'),
});

describe('requireGentleSlope', () => {
  test.each([undefined, 20])('accepts β = %s at φ = 30°', (beta) => {
    expect(() => requireGentleSlope(soil(30, beta), [])).not.toThrow();
  });

  test('refuses more than two thirds of φ', () => {
    const { message, remedy, path } = refused(() => requireGentleSlope(soil(30, 20.1), ['boden', 'beta']));
    expect(message).toMatch(/zwei Drittel des Reibungswinkels \(20(,0+)?°\)/);
    expect(remedy).toContain('Flacher böschen');
    expect(path).toEqual(['boden', 'beta']);
  });
});

// Rankine: tan²(45° − φ/2), and under a slope cos² β (cos β − w)/(cos β + w) with w = √(cos² β − cos² φ).
test.each([
  [30, undefined, 1 / 3],
  [35, undefined, 0.271],
  [30, 0, 1 / 3],
  [30, 20, 0.3892],
  [35, 10, 0.2775],
])('active pressure at φ = %d°, β = %s', (phi, beta, K) => {
  const found = worked((sheet) => activeCoefficient(sheet, soil(phi, beta)));
  near(found.result.value, K, 3e-4);
  expect([found.symbols, found.clauses]).toEqual([['K_agh'], { aktiv: 'aktiver Erddruck' }]);
});

// Jáky's 1 − sin φ. Under a slope, (sin φ − sin² φ)/(sin φ − sin² β) · cos² β: 0.25/0.3830 · 0.8830 and
// 0.2446/0.5434 · 0.9698. At β = φ it meets Rankine's cos² φ.
test.each([
  [30, undefined, 0.5],
  [35, undefined, 0.4264],
  [35, 0, 0.4264],
  [30, 20, 0.5764],
  [35, 10, 0.4365],
  [30, 30, 0.75],
])('pressure at rest at φ = %d°, β = %s', (phi, beta, K) => {
  const found = worked((sheet) => restCoefficient(sheet, soil(phi, beta)));
  near(found.result.value, K, 3e-4);
  expect([found.symbols, found.clauses]).toEqual([['K_0gh'], { ruhe: 'Erdruhedruck' }]);
});

test.each([
  [0, 0.3],
  [0.25, 0.35],
  [1, 0.5],
])('a share of %d at rest, between 0.3 and 0.5', (mu, K) => {
  const found = worked((sheet) =>
    increasedCoefficient(sheet, quantity('K_a', 0.3), quantity('K_0', 0.5), quantity('mu', mu)),
  );
  near(found.result.value, K, 1e-9);
  expect([found.symbols, found.clauses]).toEqual([['mu', 'K_h'], { erhoeht: 'Zwischenwerte' }]);
});

test.each([
  ['the soil’s weight', weightThrust, soil(30), (0.4 * 19 * 9) / 2],
  ['a surcharge', surchargeThrust, quantity('q', 5, 'kN/m²'), 0.4 * 5 * 3],
])('the thrust of %s on 3 m with K = 0.4', (_, thrust, load, E) => {
  const found = worked((sheet) => thrust(sheet, 'E_h', load, quantity('K', 0.4), quantity('h', 3, 'm')));
  near(found.result.amount, E, 1e-9);
  expect(found.symbols).toEqual(['E_h']);
});

// The centroid of a trapezoid of 1 above and 2 below lies at h (2 · 1 + 2)/(3 · (1 + 2)).
test.each([
  [true, 30],
  [false, 40],
])('30 kN/m on 3 m bend the stem, as a triangle: %s', (triangle, M) =>
  near(weightMoment(quantity('E', 30, 'kN/m'), quantity('h', 3, 'm'), triangle).value / 1000, M, 1e-9),
);
