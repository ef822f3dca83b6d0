import { bikeDays, bikeRentals, HOURS } from '#datasets/bike-rentals';
import fc from 'fast-check';
import { crc32, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { densityState, densityTransition, frameOf, pngUrl, readBundle } from '.';
import { Raster } from './raster';

const [bikes] = readBundle({ data: bikeDays, x: HOURS, series: 'date' });
const totals = (cells, columns) =>
  cells.reduce((sums, cell, i) => ((sums[i % columns] += cell), sums), new Array(columns).fill(0));
const VIEW = { x: 0, y: 0, width: 4, height: 4 };

test('a line spreads 1 over the rows that it crosses, a gap is empty, and a lone sample shows', () => {
  const cellsOf = (xs, ys) => [...new Raster([{ xs, ys }], VIEW, 4, 4).of([0])];
  expect(cellsOf([0, 1, 2.5, 3.5], [0, 4, NaN, 2.5])).toEqual(
    [
      [0.25, 1, 0, 0],
      [0.25, 0, 0, 1],
      [0.25, 0, 0, 0],
      [0.25, 0, 0, 0],
    ].flat(),
  );
  // Half of its rise in each column is out of view.
  expect(totals(cellsOf([-1, 0, 0.5, 1], [9, 0, 8, NaN]), 4)).toEqual([0.5, 0, 0, 0]);
});

test('each column sums to the number of series that are there', () => {
  const state = densityState(bikes, {});
  const columns = 47;
  const sums = totals(frameOf(state.view, state).density(columns, 90).all, columns);
  sums.forEach((sum, column) => {
    const [start, end] = [column, column + 1].map((edge) => (edge * 23) / columns);
    const isThere = (day) =>
      HOURS.some((_, h) => day[h] !== null && h <= end && (day[h + 1] == null ? h : h + 1) >= start);
    expect(sum).toBeCloseTo(bikeDays.filter(isThere).length, 2);
  });
});

test('after any changes of choice, the density is exactly that of a fresh drawing', () => {
  const { view } = densityState(bikes, {});
  const series = bikes.series.slice(0, 40);
  fc.assert(
    fc.property(fc.array(fc.subarray([...series.keys()]), { minLength: 1 }), (choices) => {
      const raster = new Raster(series, view, 30, 20);
      const last = choices.map((chosen) => raster.of(chosen)).at(-1);
      expect(last).toEqual(new Raster(series, view, 30, 20).of(choices.at(-1)));
    }),
    { numRuns: 30 },
  );
});

test("in a blend, a column's total moves from the old count to the new", () => {
  const rush = bikeDays.filter((day) => day[8] >= 300).length;
  const [from, to] = [[], [{ x: [8, 8], y: [300, 1000] }]].map((queries) => densityState(bikes, { queries }));
  const frame = densityTransition(from, to).at(0.5);
  expect(frame.count).toBe((731 + rush) / 2);
  const at8 = bikeDays.filter((day) => day[8] !== null).length;
  expect(totals(frame.density(230, 50).matching, 230)[80]).toBeCloseTo((at8 + rush) / 2, 2);
  expect(densityTransition(to, { ...to }).duration).toBe(0);
});

test('the representatives of the bicycle days have both shapes', () => {
  const peaks = densityState(bikes, {}).picks.map((s) =>
    bikes.series[s].ys.indexOf(Math.max(...bikes.series[s].ys.filter(Number))),
  );
  expect(peaks.some((hour) => hour === 8 || hour === 17)).toBe(true);
  expect(peaks.some((hour) => hour >= 11 && hour <= 15)).toBe(true);
});

test('long rows in any order, and wide rows of either kind, give the same series', () => {
  const byKey = ({ series }) => Object.fromEntries(series.map(({ key, xs, ys }) => [key, [...xs, ...ys].join()]));
  const dates = bikeDays.map(({ date }) => date);
  const byHour = HOURS.map((hour) => ({ hour, ...Object.fromEntries(bikeDays.map((day) => [day.date, day[hour]])) }));
  for (const props of [
    { data: bikeRentals.toReversed(), x: 'hour', y: 'rentals', series: 'date' },
    { data: byHour, x: 'hour', y: dates },
  ]) {
    const [bundle] = readBundle(props);
    expect([byKey(bundle), bundle.skipped]).toEqual([byKey(bikes), 165]);
  }
});

test('dates are read in the time zone, in rows and in queries', () => {
  const timeZone = 'Europe/Berlin';
  const [bundle] = readBundle({
    data: [{ '2024-01-01': 1, '2024-07-01': 2 }],
    x: ['2024-01-01', '2024-07-01'],
    timeZone,
  });
  expect([...bundle.series[0].xs]).toEqual([Date.UTC(2023, 11, 31, 23), Date.UTC(2024, 5, 30, 22)]);
  const queries = [{ x: ['2024-01-01', '2024-07-01'], y: [1, 2] }];
  expect(densityState(bundle, { queries, timeZone }).matches).toEqual([0]);
});

test('over 100,000 series are refused', () => {
  expect(() => readBundle({ data: new Array(100_001).fill({ 0: 1 }), x: ['0'] })).toThrow(/100,000/);
});

test('zlib reads a PNG back, byte for byte', () => {
  const runs = fc.array(fc.tuple(fc.nat(255), fc.constantFrom(1, 1, 2, 5, 40, 300, 9000)), {
    minLength: 1,
    maxLength: 40,
  });
  fc.assert(
    fc.property(runs, fc.integer({ min: 1, max: 3 }), (parts, height) => {
      const row = parts.flatMap(([byte, count]) => new Array(count).fill(byte));
      const rows = new Array(height).fill(row);
      const file = Buffer.from(pngUrl(new Uint8Array(rows.flat()), row.length, [1, 2, 3, 4]).split(',')[1], 'base64');
      const chunks = {};
      for (let at = 8, end; at < file.length; at = end + 4) {
        end = at + 8 + file.readUInt32BE(at);
        expect(file.readUInt32BE(end)).toBe(crc32(file.subarray(at + 4, end)));
        chunks[file.toString('latin1', at + 4, at + 8)] = file.subarray(at + 8, end);
      }
      expect([chunks.IHDR.readUInt32BE(0), ...chunks.PLTE, ...chunks.tRNS]).toEqual([row.length, 1, 2, 3, 4]);
      expect(inflateSync(chunks.IDAT).equals(Buffer.from(rows.flatMap((each) => [0, ...each])))).toBe(true);
    }),
    { numRuns: 25 },
  );
});

test('a name and a list of columns make a series of each pair', () => {
  const data = ['a', 'b'].map((name) => ({ name, x: 0, lo: 1, hi: 2 }));
  const [{ series }] = readBundle({ data, x: 'x', y: ['lo', 'hi'], series: 'name' });
  expect(series.map(({ key }) => key)).toEqual(['a lo', 'a hi', 'b lo', 'b hi']);
});
