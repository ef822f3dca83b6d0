import { centralPark } from '#datasets/central-park';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../random/seeded';
import { m4, seriesIndex } from './m4';
import { Series } from './series';

/** The rules of `m4`'s comment, a sample at a time. */
function scan(xs, ys, { domain: [x0, x1], columns }) {
  const kept = new Set([xs.findLastIndex((x) => x < x0), xs.findIndex((x) => x >= x1)]);
  const runs = new Map();
  let gaps = 0;
  xs.forEach((x, i) => {
    if (x < x0 || x >= x1) return;
    if (!Number.isFinite(ys[i])) return void (gaps++, Number.isFinite(ys[i - 1]) && kept.add(i));
    const key = `${gaps} ${Math.min(Math.floor((columns * (x - x0)) / (x1 - x0)), columns - 1)}`;
    const [first, low, high] = runs.get(key) ?? [i, i, i];
    runs.set(key, [first, ys[i] < ys[low] ? i : low, ys[i] > ys[high] ? i : high, i]);
  });
  return [...new Set([...kept, ...[...runs.values()].flat()])].filter((i) => i >= 0).sort((a, b) => a - b);
}

function made(seed, length, gapRate) {
  const random = seededRandom(seed);
  let x = 0;
  const xs = Array.from({ length }, () => (x += Math.floor(random() ** 4 * 9)));
  const holes = [null, NaN, Infinity, -Infinity, undefined];
  return [xs, xs.map((_, i) => (random() < gapRate ? holes[i % 5] : Math.round(random() * 60) - 30))];
}

test('one column of 3, 7, 1, 4, 6, 2, 8, 5 keeps its first, lowest, highest and last', () => {
  expect(m4([0, 1, 2, 3, 4, 5, 6, 7], [3, 7, 1, 4, 6, 2, 8, 5], { domain: [0, 8], columns: 1 })).toEqual([0, 2, 6, 7]);
});

test('the tree equals a scan, with equal times, ties and gaps, and also when it grew by appends', () => {
  const share = fc.double({ min: -0.2, max: 1, noNaN: true });
  const gapRate = fc.constantFrom(0, 0.002, 0.3, 1);
  fc.assert(
    fc.property(fc.nat(), fc.nat(3000), gapRate, share, fc.nat(40), (seed, length, rate, start, columns) => {
      const [xs, ys] = made(seed, length, rate);
      const x0 = Math.round(start * length);
      const window = { domain: [x0, x0 + 1 + (seed % (2 * length + 1))], columns: columns + 1 };
      expect(seriesIndex(xs, ys).query(window)).toEqual(scan(xs, ys, window));
      const typed = Float64Array.from(ys, (y) => y ?? NaN);
      const half = length >> 1;
      const first = new Series(xs.slice(0, half), typed.subarray(0, half));
      expect(new Series(xs, typed, -Infinity, first).query(window)).toEqual(scan(xs, ys, window));
      expect(first.query(window)).toEqual(scan(xs.slice(0, half), ys, window));
    }),
    { numRuns: 150 },
  );
});

test.each([
  [311, 0, 56_245],
  [800, 100, 9000],
  [97, 40_000.5, 40_300],
])('Central Park, %i px wide from day %d to %d, covers the same pixels as all its samples', (columns, x0, x1) => {
  const ys = centralPark.map((day) => day.temp_max_f);
  const xs = ys.map((_, i) => i);
  function pixels(indices) {
    const inked = new Uint8Array(columns * 330);
    indices.reduce((a, b) => {
      if (ys[a] === null || ys[b] === null) return b;
      const [u, U] = [a, b].map((i) => Math.floor((columns * (i - x0)) / (x1 - x0)));
      const [v, V] = [ys[a] * 3, ys[b] * 3];
      const steps = Math.max(U - u, Math.abs(V - v), 1);
      for (let s = 0; s <= steps; s++)
        inked[Math.round(u + ((U - u) * s) / steps) * 330 + Math.round(v + ((V - v) * s) / steps)] = 1;
      return b;
    });
    return inked.join('');
  }
  const kept = m4(xs, ys, { domain: [x0, x1], columns });
  expect(kept.length).toBeLessThanOrEqual(4 * columns + 7);
  expect(pixels(kept) === pixels(xs)).toBe(true);
});

test('bad arguments are refused by name', () => {
  const window = { domain: [0, 1], columns: 1 };
  expect(() => m4([1, 0], [1, 2], window)).toThrow(/xs\[1\] must be.*got 0/);
  expect(() => m4([1], [1, 2], window)).toThrow(/ys.length must be/);
  expect(() => m4([], [], { ...window, domain: [1, 1] })).toThrow(/domain must be/);
  expect(() => m4([], [], { ...window, columns: 0.5 })).toThrow(/columns must be/);
  expect(() => m4({ length: 1e8 + 1 }, { length: 1e8 + 1 }, window)).toThrow(/100 million/);
});

test('a missing window is refused in words', () => {
  expect(() => m4([1], [1])).toThrow('domain must be [low, high]');
});
