import { expect, test } from 'vitest';
import { ordered } from './order';
import { tabulate } from './tabulate';

test('long and wide rows give the same table, with repeats summed and gaps as null', () => {
  const long = [
    { q: 'Q1', s: 'a', v: 2 },
    { q: 'Q1', s: 'b', v: '3' },
    { q: 'Q2', s: 'a', v: 1 },
    { q: 'Q2', s: 'a', v: 4 },
  ];
  const wide = [
    { q: 'Q1', a: 2, b: 3 },
    { q: 'Q2', a: 5 },
  ];
  const table = {
    categories: ['Q1', 'Q2'],
    series: ['a', 'b'],
    values: [
      [2, 3],
      [5, null],
    ],
  };
  expect(tabulate({ data: long, category: 'q', series: 's', value: 'v' })).toEqual({ ...table, skipped: 0 });
  expect(tabulate({ data: wide, category: 'q', series: ['a', 'b'] })).toEqual({ ...table, skipped: 1 });
});

test('dirty cells are counted and never become 0', () => {
  const data = [null, { q: '', v: 1 }, ...[null, NaN, Infinity, '', 'n/a'].map((v) => ({ q: new Date(0), v }))];
  expect(tabulate({ data, category: 'q', value: 'v' })).toEqual({
    categories: ['1970-01-01'],
    series: ['v'],
    values: [[null]],
    dates: true,
    skipped: 7,
  });
});

test.each([
  [{ series: ['a', 'z'] }, 'series must be one of the columns ("q", "a"), got "z"'],
  [{ series: ['a'], value: 'a' }, 'value must be left out when series is a list of columns'],
  [{ value: 3 }, 'value must be a column name or a function of the row'],
  [{ data: 'rows', value: 'a' }, 'data must be a list of rows'],
  [{ data: Array(2000).fill({ a: 1 }), category: (_, i) => i, series: (_, i) => i, value: 'a' }, 'at most 1,000,000'],
])('bad fields are refused: %#', (fields, message) => {
  expect(() => tabulate({ data: [{ q: 'Q1', a: 1 }], category: 'q', ...fields })).toThrow(message);
});

test.each([
  ['data', {}, ['10', '9', '-2']],
  ['name', {}, ['-2', '9', '10']],
  ['ascending', {}, ['9', '-2', '10']],
  ['descending', {}, ['10', '-2', '9']],
  ['baseline', { baseline: 'b' }, ['10', '9', '-2']],
  ['baseline', { baseline: 'b', layout: 'percent' }, ['9', '10', '-2']],
  [[-2, 'absent'], {}, ['-2', '10', '9']],
])('order %j with %j', (order, extra, expected) => {
  const state = {
    categories: ['10', '9', '-2'],
    series: ['a', 'b'],
    values: [
      [6, 3],
      [1, 2],
      [5, null],
    ],
    ...extra,
  };
  const { categories, values } = ordered(state, order);
  expect(categories).toEqual(expected);
  expect(values[categories.indexOf('9')]).toEqual([1, 2]);
});
