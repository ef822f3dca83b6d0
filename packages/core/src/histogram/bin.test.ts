import { bin } from 'aquanim/core';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8');
const sum = (values) => values.reduce((a, b) => a + b, 0);
const range = (length, valueAt) => Array.from({ length }, (_, i) => valueAt(i));
const days = (edges) => edges.map((edge) => new Date(edge).toISOString().slice(0, 10));

/** A column as text, blanks included, as a CSV loader hands it over. */
function column(file, name) {
  const [header, ...rows] = read(`datasets/${file}`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((row) => row[header.indexOf(name)]);
}

/** The definition of a histogram, with nothing done for speed. */
const slowCounts = (values, edges) =>
  range(
    edges.length - 1,
    (i) =>
      values.filter((x) => x >= edges[i] && (x < edges[i + 1] || (i === edges.length - 2 && x === edges[i + 1])))
        .length,
  );

describe('agrees with numpy', () => {
  const { cases } = JSON.parse(read('test/reference/histograms.json'));

  // The file is from before numpy bounded `auto`, which changes two of its cases. Those are below.
  const isBounded = ({ bins, n, counts }) => bins === 'auto' && counts.length > 2 * Math.sqrt(n) + 1;

  test.each(cases.filter((each) => !isBounded(each)))(
    '$column, $bins',
    ({ file, column: name, bins, n, onEdge, edges, counts }) => {
      const texts = column(file, name);
      const result = bin(texts, { bins });
      expect(result.edges).toHaveLength(edges.length);
      const scale = edges.at(-1) - edges[0];
      result.edges.forEach((edge, i) => expect(Math.abs(edge - edges[i])).toBeLessThan(1e-9 * scale));
      expect([sum(result.counts), result.skipped]).toEqual([n, texts.length - n]);
      // Where rounding decides a value's bin, numpy's counts follow from numpy's own edges.
      expect((onEdge ? bin(texts, { bins: edges }) : result).counts).toEqual(counts);
    },
  );

  // From numpy 2.4.6's histogram_bin_edges.
  test.each([
    ['penguins.csv', 'bill_length_mm', 17],
    ['earthquakes.csv', 'magnitude', 72],
    ['seattle-weather.csv', 'temp_max_c', 100],
  ])("Stone's rule on %s's %s gives %i bins", (file, name, count) => {
    expect(bin(column(file, name), { bins: 'stone' }).counts).toHaveLength(count);
  });

  test.each([
    ['auto', 83, column('earthquakes.csv', 'depth_km')],
    ['auto', 77, column('seattle-weather.csv', 'precipitation_mm')],
    ['auto', 21, [...range(50, () => 0.3), ...range(50, () => 0.1 + 0.2), 0, 9]],
    ['stone', 23, [0.4, 3.2, 0.7, 0.3, 0.7, 0, 0.8, 0.8]],
  ])('%s gives the %i bins of numpy 2.4.6', (bins, count, values) => {
    expect(bin(values, { bins }).counts).toHaveLength(count);
  });

  test('quartiles that differ only by rounding give the one bin that equal ones do', () => {
    expect(bin([...range(50, () => 0.3), ...range(50, () => 0.1 + 0.2), 0, 9], { bins: 'fd' }).counts).toEqual([102]);
  });
});

describe('pitfalls', () => {
  test('0.3, 0.6 and 0.7 each open their bin, and edges are short decimals', () => {
    const { edges, counts } = bin(
      range(100, (i) => i / 100),
      { binWidth: 0.1 },
    );
    expect(counts).toEqual(Array(10).fill(10));
    expect(edges.join(' ')).toBe('0 0.1 0.2 0.3 0.4 0.5 0.6 0.7 0.8 0.9 1');
  });

  test('the last bin holds its right edge', () => {
    expect(bin([0, 2, 4, 6, 8, 8], { bins: 4 }).counts).toEqual([1, 1, 1, 3]);
  });

  test.each([{}, { bins: 1 }, { bins: 4 }, { bins: 'fd' }, { binWidth: 2 }])(
    'equal values make one bar with %o',
    (options) => {
      for (const values of [[7, 7, 7], [7]]) {
        const { edges, counts } = bin(values, options);
        const bar = counts.indexOf(values.length);
        expect(edges[bar]).toBeLessThanOrEqual(7);
        expect(edges[bar + 1]).toBeGreaterThan(7);
      }
    },
  );

  test.each([undefined, 'auto', 'fd', 'doane', 'scott', 'stone', 'rice', 'sturges', 'sqrt'])(
    'a far outlier leaves the rule %s capped',
    (bins) => {
      const { counts } = bin([...range(1000, (i) => i / 1000), 1e12], { bins });
      expect(counts.length).toBeLessThanOrEqual(10_000);
      expect(sum(counts)).toBe(1001);
    },
  );

  test('dirty values are skipped and counted, never made 0', () => {
    const { counts, skipped } = bin([-1, null, undefined, '', NaN, Infinity, 1], { bins: 3 });
    expect([counts, skipped]).toEqual([[1, 0, 1], 5]);
  });

  test('a count of bins is exact', () => {
    expect(bin([0, 1, 5, 9.1], { bins: 7 }).counts).toEqual([2, 0, 0, 1, 0, 0, 1]);
  });

  test.each([Array, Float64Array, Float32Array, Int32Array])('a million values in %o keep their order', (Kind) => {
    const valueAt = (i) => (i * 7919) % 1000;
    const values = new Kind(1e6).fill(0).map((_, i) => valueAt(i));
    expect(bin(values, { binWidth: 100 }).counts).toEqual(Array(10).fill(1e5));
    expect(sum(bin(values, { bins: 'fd' }).counts)).toBe(1e6);
    expect(values.every((value, i) => value === valueAt(i))).toBe(true);
  });

  test('a die gets six equal bars, each centred on its number', () => {
    expect(bin(range(600, (i) => (i % 6) + 1))).toEqual({
      edges: [0.5, 1.5, 2.5, 3.5, 4.5, 5.5, 6.5],
      counts: Array(6).fill(100),
      skipped: 0,
    });
  });

  test('dates fall in calendar bins, whether objects or text', () => {
    const texts = range(366, (i) => new Date(Date.UTC(2020, 0, 1 + i)).toISOString().slice(0, 10));
    for (const dates of [texts, texts.map((text) => new Date(text))]) {
      const { edges, counts } = bin(dates);
      expect(counts).toEqual([31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
      expect(days(edges).slice(-2)).toEqual(['2020-12-01', '2021-01-01']);
    }
  });
});

describe('options', () => {
  test('weeks start on Monday, and quarters in January', () => {
    const dates = ['2024-02-29', '2024-03-04', '2024-02-30'];
    const weeks = bin(dates, { binWidth: 'week' });
    expect([days(weeks.edges), weeks.counts, weeks.skipped]).toEqual([
      ['2024-02-26', '2024-03-04', '2024-03-11'],
      [1, 1],
      1,
    ]);
    expect(days(bin(dates, { binWidth: 'quarter' }).edges)).toEqual(['2024-01-01', '2024-04-01']);
  });

  test('left to itself it finds round edges', () => {
    const { edges } = bin(column('penguins.csv', 'body_mass_g'));
    expect(edges).toEqual(range(20, (i) => 2600 + 200 * i));
  });

  test('a domain leaves out what lies beyond it, without calling that dirty', () => {
    const values = [-5, 0, 1, 2, 3, 4, 9];
    expect(bin(values, { bins: 2, domain: [0, 4] })).toEqual({ edges: [0, 2, 4], counts: [2, 3], skipped: 0 });
    expect(bin(values, { binWidth: 3, domain: [1, 6] }).edges).toEqual([1, 4, 7]);
  });

  test('weights are summed, and a dirty weight skips its value', () => {
    const result = bin([1, 2, 3, 9], { bins: [0, 2.5, 10], weights: [0.5, '2', null, 4] });
    expect(result).toEqual({ edges: [0, 2.5, 10], counts: [2.5, 4], skipped: 1 });
  });

  test('reads any iterable, numeric text and big integers', () => {
    expect(bin(new Set([1, '2.5', 4n, '0x10', true]), { bins: 2 })).toEqual({
      edges: [1, 2.5, 4],
      counts: [1, 2],
      skipped: 2,
    });
    expect(bin(BigInt64Array.of(1n, 2n, 9n), { bins: 2 }).counts).toEqual([2, 1]);
  });

  test.each([
    [{ bins: 0 }, 'bins must be a whole number above 0, a list of edges or a rule, got 0'],
    [{ bins: 2.5 }, 'got 2.5'],
    [{ bins: 'knuth' }, 'one of "auto", "fd"'],
    [{ bins: [1, 1] }, 'each greater than the last'],
    [{ bins: 100_001 }, 'limit of 100,000'],
    [{ binWidth: 1e-9 }, 'limit of 100,000'],
    [{ binWidth: -1 }, 'binWidth must be a number above 0'],
    [{ bins: 2, binWidth: 1 }, 'left out when bins is given'],
    [{ domain: [2, 1] }, 'domain must be [low, high]'],
    [{ weights: [1] }, 'weights must be a list of 2'],
    [{ weights: [1, -1] }, 'weights must be 0 or more'],
  ])('refuses %o', (options, message) => {
    expect(() => bin([0, 1], options)).toThrow(message);
  });
});

describe('on any numbers', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -50, max: 50 }).map((n) => n / 10),
    fc.integer({ min: 0, max: 4 }).map((n) => 1 + n * Number.EPSILON),
  );
  const values = fc.array(number, { minLength: 1, maxLength: 12 });

  test('edges increase and no value is lost or misplaced', () => {
    const bins = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constantFrom(undefined, 'sturges', 'scott', 'doane'));
    const holds = fc.property(values, bins, (list, count) => {
      const { edges, counts } = bin(list, { bins: count });
      expect(edges.every((edge, i) => Number.isFinite(edge) && !(edge <= edges[i - 1]))).toBe(true);
      expect(counts).toEqual(slowCounts(list, edges));
      expect(sum(counts)).toBe(list.length);
    });
    fc.assert(holds, { numRuns: 1000 });
  });

  test('uneven edges count as the definition does', () => {
    const edges = fc
      .uniqueArray(number, { minLength: 2, comparator: 'SameValueZero' })
      .map((list) => list.sort((a, b) => a - b));
    const holds = fc.property(values, edges, (list, bins) => {
      expect(bin([...list, ...bins], { bins }).counts).toEqual(slowCounts([...list, ...bins], bins));
    });
    fc.assert(holds, { numRuns: 500 });
  });
});

test.each([
  [{ bins: 50 }, 2],
  [{ binWidth: 0.7 }, 2],
  [{ bins: 50, domain: [0, 100] }, 1],
])('%o reads each value about %i times', (options, passes) => {
  let reads = 0;
  const values = new Proxy(
    range(20_000, (i) => (i * 0.618034) % 100),
    { get: (list, key) => ((reads += +(key !== 'length')), list[key]) },
  );
  bin(values, options);
  expect(reads / 20_000).toBeCloseTo(passes, 1);
});
