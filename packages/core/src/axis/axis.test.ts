import { expect, test } from 'vitest';
import { axisOf, logTicks, pixelScale, statisticOf } from './index';

test('a logarithmic scale gives each power of ten the same pixels, and inverts', () => {
  const scale = pixelScale({ low: 1, high: 1000, isLog: true }, 10, 300);
  expect([1, 10, 100, 1000].map(scale)).toEqual([10, 110, 210, 310]);
  expect(scale.invert(210)).toBeCloseTo(100);
});

test.each([
  [1, 100, 6, [1, 2, 5, 10, 20, 50, 100]],
  [0.5, 2000, 4, [1, 10, 100, 1000]],
  [1e-10, 1e10, 4, [1e-10, 1e-5, 1, 1e5, 1e10]],
  [20, 60, 4, [20, 30, 40, 50, 60]],
])('logarithmic ticks from %d to %d', (low, high, count, expected) => {
  expect(logTicks(low, high, count)).toEqual(expected);
});

test("statistics are numpy's", () => {
  expect(['mean', 0.5, 0.9, 0, 1].map((asked) => +statisticOf([1, 2, 4, 9], asked).toFixed(9))).toEqual([
    4, 3, 7.5, 1, 9,
  ]);
  expect(statisticOf([], 0.5)).toBeNaN();
});

test('an axis reads dates in the zone, and leaves a null end to the data', () => {
  const axis = axisOf({ xAxis: { domain: ['2024-01-01', null] }, timeZone: 'Europe/Berlin' }, 'xAxis');
  expect([axis.low, axis.high]).toEqual([Date.parse('2023-12-31T23:00Z'), undefined]);
});

test.each([
  [{ domain: [5, 1] }, 'yAxis.domain must be [low, high], with low < high, got [5, 1]'],
  [{ domain: [0, 1], scale: 'log' }, 'with 0 < low < high'],
  [{ domain: 7 }, 'yAxis.domain must be'],
  [{ domain: [0, NaN] }, 'yAxis.domain must be'],
  [{ scale: 'sqrt' }, 'yAxis.scale must be one of "linear", "log"'],
  [{ ticks: ['many'] }, 'yAxis.ticks must be'],
  [{ ticks: 1e9 }, '1000 at most'],
  [{ format: '%d' }, 'yAxis.format must be a function'],
  [true, 'yAxis must be false or an object'],
])('%j is refused', (yAxis, message) => {
  expect(() => axisOf({ yAxis }, 'yAxis')).toThrow(message);
});
