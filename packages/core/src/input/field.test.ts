import { expect, test } from 'vitest';
import { equal } from './equal';
import { accessor, toName, toNumber } from './field';

test('numeric text is a number, and dirty data is never 0', () => {
  expect(['12.5', ' -3 ', '1e3', '.5', 7n, 0].map(toNumber)).toEqual([12.5, -3, 1000, 0.5, 7, 0]);
  for (const dirty of [null, undefined, '', ' ', NaN, Infinity, '1e999', 'n/a', '0x10', '1,5', true, [], {}]) {
    expect(toNumber(dirty)).toBeNaN();
  }
});

test('names keep 0, false and NA, and drop blanks', () => {
  expect([0, false, 'NA', new Date('2020-03-01')].map(toName)).toEqual(['0', 'false', 'NA', '2020-03-01']);
  expect([null, undefined, ' ', NaN, new Date(NaN)].map(toName)).toEqual(Array(5).fill(undefined));
});

test('an unknown column is refused with the columns that there are', () => {
  expect(() => accessor('value', 'mas', [null, { mass: 1, sex: 'f' }])).toThrow(
    'value must be one of the columns ("mass", "sex"), got "mas"',
  );
});

test('a column that only later rows have is found, and a missing row reads as missing', () => {
  const rows = [{}, null, { mass: 2 }];
  expect(rows.map(accessor('value', 'mass', rows))).toEqual([undefined, undefined, 2]);
});

test('equal compares plain data by value', () => {
  const make = () => ({ a: [1, NaN], b: new Float64Array([2]), c: new Date(5), d: new Map([['k', [1]]]) });
  expect(equal(make(), { ...make(), e: undefined })).toBe(true);
  for (const change of [{ a: [1] }, { b: [2] }, { c: new Date(6) }, { d: new Map([['k', [2]]]) }, { e: 0 }]) {
    expect(equal(make(), { ...make(), ...change })).toBe(false);
  }
});
