import { keyframes } from 'aquanim/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIELDS, rowsOf } from './races.fixture';

const table = ({ values }) => values.map((column) => [...column]);
const timesOf = (times) =>
  keyframes(
    times.map((time) => ({ time, name: 'A', value: 1 })),
    FIELDS,
  ).times;
const days = (times) => timesOf(times).map((date) => date.toISOString().slice(0, 10));
const gappy = rowsOf([
  { A: 10, B: 8 },
  { A: null, B: 9 },
  { A: 30, B: 10 },
]);

test.each([
  [undefined, NaN],
  ['interpolate', 20],
  ['hold', 10],
])('with gaps %s, a gap is %d', (gaps, value) => {
  const read = keyframes(gappy, { ...FIELDS, gaps });
  expect([table(read), read.skipped]).toEqual([
    [
      [10, 8],
      [value, 9],
      [30, 10],
    ],
    1,
  ]);
});

test('a gap is interpolated by date, and nothing is made up before the first value or after the last', () => {
  const rows = [
    { year: 2000, A: 0, C: 1 },
    { year: 2001, B: 1 },
    { year: 2010, A: 50, B: 1 },
  ];
  expect(table(keyframes(rows, { time: 'year', gaps: 'interpolate' }))).toEqual([
    [0, NaN, 1],
    [5, 1, NaN],
    [50, 1, NaN],
  ]);
});

test('rows with the same time and name are one bar', () => {
  expect(table(keyframes([...rowsOf([{ A: 3 }]), ...rowsOf([{ A: 4 }])], FIELDS))).toEqual([[7]]);
});

test('running totals carry over a gap', () => {
  expect(table(keyframes(gappy, { ...FIELDS, cumulative: true }))).toEqual([
    [10, 8],
    [10, 17],
    [40, 27],
  ]);
});

test('wide rows, either way round, read as the long ones do', () => {
  const long = keyframes(rowsOf([{ A: 3, B: 2 }, { A: 4 }]), FIELDS);
  expect(
    keyframes(
      [
        { t: 2, A: '4', note: 'x' },
        { t: 1, A: 3, B: 2 },
      ],
      { time: 't' },
    ),
  ).toEqual(long);
  expect(
    keyframes(
      [
        { who: 'B', 1: 2 },
        { who: 'A', 1: 3, 2: 4 },
      ],
      { name: 'who' },
    ),
  ).toEqual(long);
  expect(keyframes([{ t: 1, A: 3, id: 9 }], { time: 't', columns: ['A'] }).names).toEqual(['A']);
});

test('the order of the rows changes nothing, and they are left as they were', () => {
  const row = fc.record({
    time: fc.integer({ min: 1, max: 4 }),
    name: fc.constantFrom('a', 'A', 'b', '10', '9'),
    value: fc.option(fc.double({ min: -9, max: 9, noNaN: true })),
    group: fc.constantFrom('x', 'y', undefined),
  });
  const read = (rows) => keyframes(Object.freeze(rows.map(Object.freeze)), { ...FIELDS, group: 'group' });
  fc.assert(
    fc.property(fc.array(row, { size: 'medium' }), (rows) => void expect(read(rows.toReversed())).toEqual(read(rows))),
  );
});

test('dirty times, names and values are skipped and counted', () => {
  const rows = [
    [2000, 'A', '12.5'],
    [2001, 'A', 1],
    ['n/a', 'A', 1],
    [2000, ' ', 1],
    [2000, 'B', ''],
    [2000, 'C', Infinity],
    [null, 'A', 1],
  ];
  const read = keyframes(rows, { time: (row) => row[0], name: (row) => row[1], value: (row) => row[2] });
  expect([read.times, read.names, table(read), read.skipped]).toEqual([[2000, 2001], ['A'], [[12.5], [1]], 5]);
});

test('times run in time order', () => {
  expect(timesOf(['10', '9'])).toEqual([9, 10]);
  expect(timesOf(['Q1 2021', 'Q4 2020', '2021-Q2'])).toEqual(['Q4 2020', 'Q1 2021', '2021-Q2']);
  expect(timesOf(['Round 10', 'Round 9'])).toEqual(['Round 9', 'Round 10']);
  expect(timesOf(['March', 'February', 'January'])).toEqual(['January', 'February', 'March']);
  expect(timesOf(['2010-11', '2009-10'])).toEqual(['2009-10', '2010-11']);
  expect(timesOf(['2021-W01', '2020-W53'])).toEqual(['2020-W53', '2021-W01']);
});

test('written dates are read in UTC', () => {
  expect(days(['2021-01-01', '2020-03', 'Feb 2020', 'March 5, 2020'])).toEqual([
    '2020-02-01',
    '2020-03-01',
    '2020-03-05',
    '2021-01-01',
  ]);
  expect(days(['25/12/2020', '01/02/2021'])).toEqual(['2020-12-25', '2021-02-01']);
  expect(days(['12/25/2020', '01/02/2021'])).toEqual(['2020-12-25', '2021-01-02']);
  expect(days(['2021-01-01T01:00+02:00', '2021-02-30', '2021-03-01'])).toEqual(['2020-12-31', '2021-03-01']);
  expect(days([new Date(0), new Date(0), new Date(NaN)])).toEqual(['1970-01-01']);
});

test("a programmer's error names the argument", () => {
  expect(() => keyframes(gappy, { ...FIELDS, time: 'yaer' })).toThrow(
    'time must be one of the columns ("time", "name", "value"), got "yaer"',
  );
  expect(() => keyframes(gappy, { ...FIELDS, gaps: 'zero' })).toThrow('gaps must be one of');
  expect(() => keyframes({}, FIELDS)).toThrow('data must be a list of rows');
  const diagonal = Array.from({ length: 4500 }, (_, i) => ({ time: i, name: i, value: 1 }));
  expect(() => keyframes(diagonal, FIELDS)).toThrow('at most 20 million, got 20250000');
});

test('a month keeps its place in the rows where the first name has no value for it', () => {
  const months = ['Nov', 'Dec', 'Jan'];
  const rows = ['a', 'b'].flatMap((name) =>
    months.map((time, i) => ({ time, name, v: name === 'a' && !i ? null : 1 })),
  );
  expect(keyframes(rows, { time: 'time', name: 'name', value: 'v' }).times).toEqual(months);
});
