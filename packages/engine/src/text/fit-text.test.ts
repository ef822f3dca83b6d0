import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitNames } from './fit-text';

const measure = (text) => [...text].length;
const fit = (names, width) => fitNames(names, width, measure, 1);

test('names that fit, or that differ early, are cut at the end or not at all', () => {
  expect(fit(['Chad', 'United Kingdom', 'United States'], 10)).toEqual(['Chad', 'United Ki…', 'United St…']);
});

test('names that would be cut alike keep what tells them apart', () => {
  expect(fit(['Northern depot A', 'Northern depot B'], 10)).toEqual(['Northern…A', 'Northern…B']);
  expect(fit(['Warehouse 1001', 'Warehouse 1002'], 9)).toEqual(['Ware…1001', 'Ware…1002']);
  expect(fit(['Northern depot A', 'Northern depot B'], 2)).toEqual(['…A', '…B']);
  expect(fit(['北海道札幌市中央区', '北海道札幌市中西区'], 6)).toEqual(['北海道…央区', '北海道…西区']);
});

test('a name that is given twice is no clash', () => {
  expect(fit(['Northern depot A', 'Northern depot A'], 10)).toEqual(['Northern…', 'Northern…']);
});

test('names made of like parts stay distinct and within the width', () => {
  const name = fc.tuple(
    fc.constantFrom('Northern ', 'Northeastern ', 'Southern '),
    fc.constantFrom('depot ', 'store ', 'distribution centre '),
    fc.constantFrom('A', 'B', '12', '13', 'A (closed)'),
  );
  const names = fc.uniqueArray(name.map((parts) => parts.join('')));
  fc.assert(
    fc.property(names, fc.integer({ min: 12, max: 30 }), (names, width) => {
      const texts = fit(names, width);
      expect(new Set(texts).size).toBe(names.length);
      expect(Math.max(...texts.map(measure))).toBeLessThanOrEqual(width);
    }),
    { numRuns: 300 },
  );
});
