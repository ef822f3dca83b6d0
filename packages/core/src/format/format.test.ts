import { expect, test } from 'vitest';
import { numberFormats } from './numbers';
import { roundUp, ticks } from './ticks';

test('ticks are short decimals, ends included', () => {
  expect(ticks(0, 0.7, 7)).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7]);
  expect(ticks(-13, 48, 3)).toEqual([0, 20, 40]);
  expect(ticks(0, 2, 8, 1)).toEqual([0, 1, 2]);
  expect(ticks(5, 5, 4)).toEqual([]);
  expect([71, 0.0213, 0].map((value) => roundUp(value))).toEqual([80, 0.022, 0]);
});

test.each([
  [
    [0, 500_000, 1_000_000, 1_500_000],
    ['0', '500K', '1M', '1.5M'],
  ],
  [
    [1_000_000, 1_000_002],
    ['1,000,000', '1,000,002'],
  ],
  [
    [0, 2e-7],
    ['0', '2E-7'],
  ],
  [
    [-0, 0.25],
    ['0', '0.25'],
  ],
])('tick labels are short and tell %j apart', (values, labels) => {
  expect(values.map(numberFormats().ticks(values))).toEqual(labels);
});

test('numbers follow the locale, and a tiny share is not 0%', () => {
  expect(numberFormats('de-DE').number(1234.5)).toBe('1.234,5');
  expect([0.4147, 0.000012].map(numberFormats().percent)).toEqual(['41.5%', '0.0012%']);
});
