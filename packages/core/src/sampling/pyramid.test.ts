import { earthquakes } from '#datasets/earthquakes';
import { kdSample, pyramidSampling, pyramidStream } from 'aquanim/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chance, clusters, judge, mapOf, randomSample, ring, SIDE, skewed } from './measures.fixture';
import { share } from './pyramid';

const PLOT = { width: SIDE, height: SIDE };

function streamed({ x, y }, chunks, options?) {
  const [stream, length] = [pyramidStream({ ...PLOT, ...options }), Math.ceil(x.length / chunks)];
  const part = (values, i) => values.slice(i * length, (i + 1) * length);
  return Array.from({ length: chunks }, (_, i) => stream.add({ x: part(x, i), y: part(y, i) }));
}

test('a budget of 42 over children of 1000, 500, 20 and 0 points goes 16, 8, 2 and 0', () => {
  const level = { density: [1000, 500, 20, 0], visible: [16, 16, 10, 0], budget: [0, 0, 0, 0] };
  share(42, [0, 1, 2, 3], level, { sparseRatio: 0.1, outlierWeight: 0.2 }, false);
  expect(level.budget).toEqual([16, 8, 2, 0]);
});

test('the same chunk a second time changes nothing', () => {
  const [stream, points] = [pyramidStream(PLOT), clusters(20_000)];
  expect(stream.add(points).added.length).toBeGreaterThan(500);
  expect(stream.add(points)).toMatchObject({ added: [], removed: [] });
});

describe.each([
  ['earthquakes', () => mapOf(earthquakes), 0.55],
  ['a million points', () => clusters(1_000_000), 0.2],
  ['other clusters', () => clusters(50_000, 2), 0.1],
  ['a long tail', () => skewed(100_000, 3), 0.45],
  ['a ring with strays', () => ring(100_000, 3), 0.2],
])('%s in ten chunks', (_, make, moreRegions) => {
  const points = make();
  const updates = streamed(points, 10);

  test('keep more outliers than chance, and density nearly as well', () => {
    const [{ shown }, score] = [updates[9], judge(points)];
    const [ours, random] = [score(shown), chance(points, shown.length, score)];
    expect(ours.regions).toBeGreaterThan(random.regions + moreRegions);
    expect(ours.density).toBeGreaterThan(random.density - 0.02);
  });

  test('keep outliers about as well as the kd-tree does with as many points', () => {
    const [{ shown }, score] = [updates[9], judge(points)];
    expect(score(shown).regions).toBeGreaterThan(score(kdSample(points, { size: shown.length })).regions - 0.05);
  });

  test('lose under a quarter as many points as a new random sample for each chunk', () => {
    const samples = updates.map(({ shown }, i) =>
      randomSample(Math.floor((points.x.length * (i + 1)) / 10), shown.length, i),
    );
    const random = samples.slice(1).flatMap((sample, i) => samples[i].filter((point) => !sample.includes(point)));
    expect(updates.flatMap(({ removed }) => removed).length).toBeLessThan(random.length / 4);
  });
});

test.each([1, 2, 3, 4, 5])('a lone point far from a crowd is shown when it arrives, and stays (seed %i)', (seed) => {
  const [stream, { x, y }] = [pyramidStream(PLOT), skewed(20_000, seed)];
  const crowd = { x: x.map((v) => v / 2), y: y.map((v) => v / 2) };
  stream.add(crowd);
  expect(stream.add({ x: [350 + 40 * seed], y: [590 - 50 * seed] }).added).toContain(20_000);
  expect(stream.add(crowd).shown).toContain(20_000);
});

test('a cluster that arrives late is shown, and the rest stays', () => {
  const [stream, { x, y }] = [pyramidStream(PLOT), clusters(30_000)];
  const before = stream.add({ x, y });
  const { added, removed } = stream.add({
    x: x.slice(0, 3000).map((v) => 500 + v / 8),
    y: y.slice(0, 3000).map((v) => v / 8),
  });
  expect(added.filter((point) => point >= 30_000).length).toBeGreaterThan(10);
  expect(removed.length).toBeLessThan(before.shown.length / 5);
});

test('updates add up to the sample, which has only live points in the plot, at most one a cell', () => {
  const place = fc.oneof(
    { arbitrary: fc.integer({ min: -5, max: 65 }), weight: 9 },
    { arbitrary: fc.constant(NaN), weight: 1 },
  );
  const chunks = fc.array(fc.array(fc.tuple(place, place), { maxLength: 60, size: 'max' }), { maxLength: 6 });
  fc.assert(
    fc.property(chunks, fc.constantFrom(undefined, 1, 2), (all, window) => {
      const [stream, points, held] = [pyramidStream({ width: 60, height: 40, window }), all.flat(), new Set()];
      const isInside = ([x, y]) => x >= 0 && x <= 60 && y >= 0 && y <= 40;
      all.forEach((chunk, i) => {
        const { shown, added, removed } = stream.add({ x: chunk.map(([x]) => x), y: chunk.map(([, y]) => y) });
        for (const point of removed) expect(held.delete(point)).toBe(true);
        for (const point of added) held.add(point);
        expect(new Set(shown)).toEqual(held);
        const [first, end] = [window ? Math.max(i + 1 - window, 0) : 0, i + 1].map(
          (to) => all.slice(0, to).flat().length,
        );
        expect(shown.every((point) => point >= first && point < end && isInside(points[point]))).toBe(true);
        expect(new Set(shown.map((point) => `${points[point].map((v) => Math.floor(v / 6))}`)).size).toBe(shown.length);
        expect(shown.length > 0).toBe(points.slice(first, end).some(isInside));
      });
    }),
  );
});

test('the sampler picks what a stream of the same chunks shows', () => {
  const { x, y } = clusters(9000);
  const [unit, sampler] = [{ x: x.map((v) => v / 1024), y: y.map((v) => v / 1024) }, pyramidSampling({ chunk: 3000 })];
  expect([...sampler([unit])]).toEqual(streamed({ x, y }, 3, { width: 1024, height: 1024, cell: 8 })[2].shown);
});

test.each([
  [{ width: undefined }, 'width must be a number above 0, got undefined'],
  [{ cell: 0.01 }, 'cell must be at least'],
  [{ window: 0 }, 'window must be a whole number above 0'],
  [{ outlierWeight: 2 }, 'outlierWeight must be a number from 0 to 1, got 2'],
])('%o is refused', (options, message) => {
  expect(() => pyramidStream({ ...PLOT, ...options })).toThrow(message);
});
