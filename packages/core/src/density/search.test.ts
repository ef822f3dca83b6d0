import { seriesSearch } from 'aquanim/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('a level line stays in a box that a diagonal only touches', () => {
  const search = seriesSearch([
    { key: 'level', xs: [0, 10], ys: [1, 1] },
    { key: 'diagonal', xs: [0, 10], ys: [0, 10] },
  ]);
  expect(search.within({ x: [2, 4], y: [0, 3] })).toEqual(['level']);
  expect(search.within({ x: [2, 4], y: [2, Infinity] })).toEqual(['diagonal']);
  expect(search.sloped({ x: [2, 4], slope: [1, 2] })).toEqual(['diagonal']);
});

// Steps of 1, 2 and 4 keep all arithmetic exact, so ends that only just count are tested too.
const small = fc.integer({ min: -3, max: 3 });
const manySeries = fc
  .array(fc.array(fc.tuple(fc.constantFrom(1, 2, 4), fc.option(small, { freq: 8 })), { maxLength: 7 }))
  .map((all) =>
    all.map((samples, s) => {
      let x = -2;
      return { key: `${s}`, xs: samples.map(([step]) => (x += step)), ys: samples.map(([, y]) => y) };
    }),
  );
const range = (min, max) =>
  fc
    .tuple(fc.integer({ min, max }), fc.integer({ min, max }))
    .map((ends) => ends.sort((a, b) => a - b).map((end) => end / 2));
const eighths = ([start, end]) => Array.from({ length: (end - start) * 8 + 1 }, (_, i) => start + i / 8);
const segmentsAt = ({ xs, ys }, x) =>
  xs.slice(1).flatMap((end, i) => {
    const slope = ys[i] === null || ys[i + 1] === null ? NaN : (ys[i + 1] - ys[i]) / (end - xs[i]);
    return xs[i] <= x && x <= end ? [{ slope, y: ys[i] + slope * (x - xs[i]) }] : [];
  });
const isIn = (value, [low, high]) => value !== null && value >= low && value <= high;

test('both queries equal a scan in fine steps', () => {
  let found = 0;
  fc.assert(
    fc.property(manySeries, range(-2, 16), range(-7, 7), (series, x, bounds) => {
      const scan = (holds, places) =>
        series.filter((each) => places.every((at) => holds(each, at))).map(({ key }) => key);
      const within = scan(
        (each, at) => isIn(each.xs.includes(at) ? each.ys[each.xs.indexOf(at)] : segmentsAt(each, at)[0]?.y, bounds),
        eighths(x),
      );
      const sloped = scan(
        (each, at) => segmentsAt(each, at).length > 0 && segmentsAt(each, at).every(({ slope }) => isIn(slope, bounds)),
        x[0] === x[1] ? x : eighths(x).slice(1, -1),
      );
      expect(seriesSearch(series).within({ x, y: bounds })).toEqual(within);
      expect(seriesSearch(series).sloped({ x, slope: bounds })).toEqual(sloped);
      found += Math.min(within.length, sloped.length);
    }),
    { numRuns: 1000, seed: 20 },
  );
  expect(found).toBeGreaterThan(50);
});

test('bad input is refused by name', () => {
  expect(() => seriesSearch([{ key: 'a', xs: [2, 1], ys: [0, 0] }])).toThrow(/series\[0\]\.xs\[1\] must be/);
  expect(() => seriesSearch([{ key: 'a', xs: [1], ys: [] }])).toThrow(/as long as xs/);
  expect(() => seriesSearch(new Array(100_001))).toThrow(/100,000/);
  expect(() => seriesSearch([]).within({ x: [0, NaN], y: [0, 1] })).toThrow(/x must be/);
});

test.each([Array, Float64Array])('an infinite value is a gap in %o', (List) => {
  const search = seriesSearch([{ key: 'a', xs: [0, 1, 2], ys: List.of(1, Infinity, 1) }]);
  expect(search.within({ x: [1, 1], y: [0, Infinity] })).toEqual([]);
});
