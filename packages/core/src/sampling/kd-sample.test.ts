import { earthquakes } from '#datasets/earthquakes';
import { kdSample, kdSampling } from 'aquanim/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chance, clusters, judge, mapOf } from './measures.fixture';
import { quotasOf } from './quotas';

describe('a row of cells that hold 100, 100, 1 and 1', () => {
  const x = [100, 100, 1, 1].flatMap((count, cell) => Array(count).fill(6 * cell));
  const cellsOf = (options) => Array.from(kdSample({ x, y: x.map(() => 0) }, options), (i) => x[i] / 6);

  test('gives the two thin cells one point between them', () => {
    expect(cellsOf({})).toEqual([0, 1, expect.toBeOneOf([2, 3])]);
  });

  test('gives each cell a point when any lead is tolerated', () => {
    expect(cellsOf({ tolerance: 1 })).toEqual([0, 1, 2, 3]);
  });
});

test('ten leaves over classes of 90, 9 and 1 points go 7, 2 and 1', () => {
  expect([...quotasOf(10, new Map([90, 9, 1].entries())).values()]).toEqual([7, 2, 1]);
});

test('a class that is a fifth of every cell is about a fifth of the sample, though it leads in none', () => {
  const { x, y } = clusters(20_000);
  const kept = kdSample({ x, y, group: x.map((_, i) => +(i % 5 === 0)) }, { size: 1000 });
  expect(kept.filter((i) => i % 5 === 0).length / kept.length).toBeCloseTo(0.2, 1);
});

test.each([
  ['earthquakes', () => mapOf(earthquakes), 200, 0.5],
  ['100,000 points', () => clusters(100_000), 2000, 0.15],
  ['a million points', () => clusters(1_000_000), 3000, 0.08],
])('of %s it keeps more outliers and classes than chance, and density as well', (_, make, size, moreRegions) => {
  const points = make();
  const [kept, score] = [kdSample(points, { size }), judge(points)];
  const [ours, random] = [score(kept), chance(points, kept.length, score)];
  expect(kept.length).toBeLessThanOrEqual(size);
  expect(kept.length).toBeGreaterThan(0.9 * size);
  expect(ours.density).toBeGreaterThan(random.density - 0.01);
  expect(ours.regions).toBeGreaterThan(random.regions + moreRegions);
  expect(ours.classes).toBe(1);
  expect(random.classes).toBeLessThan(0.9);
});

test('any points give at most size different, finite ones in order, and the same for the same seed', () => {
  const place = fc.oneof(
    fc.integer({ min: -3, max: 3 }),
    fc.double({ min: -1e9, max: 1e9 }),
    fc.constantFrom(NaN, Infinity),
  );
  const rows = fc.array(fc.tuple(place, place, fc.nat(4)), { maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(rows, fc.integer({ min: 1, max: 40 }), (all, size) => {
      const [x, y, group] = [0, 1, 2].map((column) => Object.freeze(all.map((row) => row[column])));
      const isSound = (i) => Number.isFinite(x[i] + y[i]);
      const kept = [...kdSample({ x, y, group }, { size })];
      expect(kept.length).toBeLessThanOrEqual(size);
      expect(kept.length > 0).toBe([...x.keys()].some(isSound));
      expect(kept.every((index, i) => isSound(index) && !(index <= kept[i - 1]))).toBe(true);
      expect([...kdSample({ x, y, group }, { size })]).toEqual(kept);
    }),
    { numRuns: 60 },
  );
});

test('another seed picks other points', () => {
  const points = clusters(5000);
  expect(kdSample(points, { seed: 2 })).not.toEqual(kdSample(points));
});

test('the sampler keeps what is an outlier in any plot, and every row of a small table', () => {
  const { x, y } = clusters(5000);
  const z = y.map((value, i) => (i === 77 ? 1 : value / 2000));
  const plots = [
    { x, y },
    { x: y.map((value) => value / 600), y: z },
  ];
  const kept = kdSampling({ size: 400 })(plots);
  expect(kept).toContain(77);
  expect(kept.length).toBeLessThanOrEqual(400);
  expect(kdSampling()(plots)).toHaveLength(5000);
});

test.each([
  [{ x: [1], y: [] }, {}, "The points' x, y and group must be lists of one length"],
  [{ x: [0, 1e6], y: [0, 0] }, {}, 'cell must be at least 488.28125 for these points, got 6'],
  [{ x: [], y: [] }, { size: 0 }, 'size must be a whole number above 0, got 0'],
  [{ x: [], y: [] }, { tolerance: NaN }, 'tolerance must be a number, 0 or more'],
  [{ x: [0, 9], y: [0, 9], group: [0, NaN] }, {}, 'group[1] must be a whole number'],
])('bad input is refused by name: %#', (points, options, message) => {
  expect(() => kdSample(points, options)).toThrow(message);
});
