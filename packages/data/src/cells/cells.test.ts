import { parseDate } from '@aquanim/core/input';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readTable } from '../index';

/** Reads cells as the column `x` of a file, beside a column of names. */
function column(cells, options = {}, { heading = 'x', delimiter = ',' } = {}) {
  const lines = [`name${delimiter}${heading}`, ...cells.map((cell, i) => `n${i}${delimiter}"${cell}"`)];
  const { rows, warnings, types } = readTable(lines.join('\n'), options);
  return { values: rows.map((row) => row[heading]), warnings, type: types[heading] };
}

describe('numbers', () => {
  test.each([
    [
      ['1,234.5', '12,345,678', '1,234'],
      [1234.5, 12345678, 1234],
    ],
    [
      ['1.234,5', '12.345.678', '1.234'],
      [1234.5, 12345678, 1234],
    ],
    [
      ['0,125', '1,234'],
      [0.125, 1.234],
    ],
    [
      ['1.234', '2.345'],
      [1.234, 2.345],
    ],
    [
      ['1 234,5', '1\u00a0234', '1\u202f234\u202f567'],
      [1234.5, 1234, 1234567],
    ],
    [
      ["1'234.5", '1’234', '12,34,567'],
      [1234.5, 1234, 1234567],
    ],
    [
      ['1e3', '1.5E-2', '+.5', '5.'],
      [1000, 0.015, 0.5, 5],
    ],
    [['1,5E+03'], [1500]],
    [
      ['−5', '(1,200.50)', '7-', '１２'],
      [-5, -1200.5, -7, 12],
    ],
    [
      ['$1,200.50', '-$5', '$-6', '($7)', '$ (8)', '0'],
      [1200.5, -5, -6, -7, -8, 0],
    ],
    [
      ['1.200,50 €', '5€'],
      [1200.5, 5],
    ],
    [
      ['USD 12', 'USD 13'],
      [12, 13],
    ],
    [
      ['12.5%', '7 %'],
      [12.5, 7],
    ],
    [
      ['10.9 mm', '3mm'],
      [10.9, 3],
    ],
    [
      ['1', 'NA', 'n/a', '-', '..', '#DIV/0!', 'NaN', 'inf', 'null', ''],
      [1, ...Array(9).fill(null)],
    ],
  ])('%j are %j', (cells, values) => expect(column(cells)).toEqual({ values, warnings: [], type: 'number' }));

  test('whatever Intl writes is read back', () => {
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'pt-BR', 'es-ES', 'nl-NL');
    const style = fc.constantFrom(
      {},
      { style: 'currency', currency: 'EUR' },
      { style: 'currency', currency: 'EUR', currencySign: 'accounting' },
    );
    const amounts = fc.array(
      fc.integer({ min: -1e9, max: 1e9 }).map((cents) => cents / 100),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(locale, style, amounts, (tag, options, values) => {
        const { format } = new Intl.NumberFormat(tag, { minimumFractionDigits: 2, ...options });
        expect(column(values.map(format))).toMatchObject({ values, warnings: [] });
      }),
      { seed: 8, numRuns: 200 },
    );
  });

  test('1,234 alone is ambiguous, and the option settles it', () => {
    expect(column(['1,234', '5'])).toMatchObject({
      values: [1234, 5],
      warnings: [expect.stringMatching(/"1,234" is ambiguous.*decimal option to ","/)],
    });
    expect(column(['1.234'], {}, { delimiter: ';' })).toMatchObject({
      values: [1234],
      warnings: [expect.stringContaining('ambiguous')],
    });
    expect(column(['1,234', '5'], { decimal: ',' })).toMatchObject({ values: [1.234, 5], warnings: [] });
  });

  test('1.234 saved as text where it could have been a number is ambiguous too', () => {
    expect(readTable('[{"x":"35.361"}]').warnings).toEqual([expect.stringContaining('35.361 or 35361')]);
  });

  test('a pasted column keeps its thousands', () => {
    expect(readTable('1,234\n12,345\n999').rows.flatMap(Object.values)).toEqual([1234, 12345, 999]);
  });

  test('another column can settle it', () => {
    expect(readTable('a\tb\n1.234\t2,5')).toMatchObject({ rows: [{ a: 1234, b: 2.5 }], warnings: [] });
  });

  test('one column of decimal commas is not two columns', () => {
    expect(readTable('x\n1,5\n2\n3,25').rows).toEqual([{ x: 1.5 }, { x: 2 }, { x: 3.25 }]);
  });

  test.each([
    [['1.5', '2.5', '3,5'], [1.5, 2.5, '3,5'], /both "1.5", "3,5"/],
    [['1.234', '987'], [1.234, 987], /1.234 or 1234/],
    [['$5', '€6'], [5, 6], /mixes units/],
    [['1.2M', '3k', '950', '2 billion'], [1.2e6, 3000, 950, 2e9], /multipliers/],
    [['1', '2', '<5', '3', '10²'], [1, 2, '<5', 3, '10²'], /2 cells stayed as text, such as "<5" in row 4/],
  ])('%j come with a warning', (cells, values, warning) => {
    expect(column(cells)).toMatchObject({ values, warnings: expect.arrayContaining([expect.stringMatching(warning)]) });
  });

  test('options say what a percentage is and what is missing', () => {
    expect(column(['1.1%'], { percent: 'fraction' }).values).toEqual([0.011]);
    expect(column(['1', '-999', '?'], { missing: { x: ['-999', '?'] } }).values).toEqual([1, null, null]);
  });
});

describe('text', () => {
  test.each([
    [['NA', 'ZA', 'None', 'null', 'Nan', '-']],
    [['NA', 'NA']],
    [['007', '120', '02134']],
    [['12345678901234567891', '5']],
    [['1 star', '2 stars', '3 stars']],
    [['5 kg', '300 g']],
    [['1st', '2nd', '3D']],
    [['Round 10', 'Round 11']],
    [['Mar 14', 'Mar 15', 'Mar 16']],
  ])('%j stays as it is', (values) => expect(column(values)).toEqual({ values, warnings: [], type: 'text' }));

  test('NA among names is pointed out where it marks missing numbers too', () => {
    const text = 'sex,mass\nmale,1\nNA,NA\nfemale,2';
    expect(readTable(text).rows[1]).toEqual({ sex: 'NA', mass: null });
    expect(readTable(text).warnings).toEqual([expect.stringContaining('missing option')]);
    expect(readTable(text, { missing: ['NA'] })).toMatchObject({ rows: [{}, { sex: null }, {}], warnings: [] });
  });

  test('a type can be given', () => {
    expect(column(['1.10', '1.1'], { types: 'text' }).values).toEqual(['1.10', '1.1']);
    expect(column(['007'], { types: 'number' }).values).toEqual([7]);
    expect(column(['45322'], { types: 'date' }).values).toEqual(['2024-01-31']);
  });
});

describe('dates', () => {
  test.each([
    ...['2024-01-31', '2024/1/31', '2024.01.31', '31/01/2024', '1/31/2024', '31.01.2024', '31-01-24', '1/31/24'],
    ...['31 Jan 2024', '31-Jan-24', 'January 31, 2024', 'Wed, Jan 31st 2024', '31JAN2024', '31. Januar 2024'],
    ...['31 de enero de 2024', '31 janv. 2024', '2024年1月31日', '2024년 1월 31일', '2024-01-31 00:00:00'],
  ])('%s is 31 January 2024', (cell) =>
    expect(column([cell])).toEqual({ values: ['2024-01-31'], warnings: [], type: 'date' }),
  );

  test.each([
    [
      ['2017年', '2018 [YR2018]'],
      [2017, 2018],
    ],
    [['2017-03', 'Mar 2017', 'Mar-17', '03/2017', '2017M03', '2017年3月', 'März 2017'], Array(7).fill('2017-03')],
    [
      ['Q1 2021', '2021-Q2', '3Q21', "Q4 '21", '2022年第1季度'],
      ['Q1 2021', '2021-Q2', 'Q3 2021', 'Q4 2021', 'Q1 2022'],
    ],
    [
      ['2009-10', '2010-11', '2012-13'],
      ['2009-10', '2010-11', '2012-13'],
    ],
    [
      ['1/31/2024 1:05 PM', '1/31/2024 12:30:15 AM'],
      ['2024-01-31T13:05:00Z', '2024-01-31T00:30:15Z'],
    ],
    [['2024-01-31T23:30:00.250-05:00'], ['2024-02-01T04:30:00.250Z']],
    [
      ['01/02/2024', '13/02/2024'],
      ['2024-02-01', '2024-02-13'],
    ],
    [
      ['01/02/2024', '02/13/2024'],
      ['2024-01-02', '2024-02-13'],
    ],
    [
      ['01.02.2024', 'NA'],
      ['2024-02-01', null],
    ],
    [
      ['99/12/31', '00/01/01'],
      ['1999-12-31', '2000-01-01'],
    ],
    [
      ['12/31/99', '1/15/00'],
      ['1999-12-31', '2000-01-15'],
    ],
  ])('%j are %j', (cells, values) => expect(column(cells)).toEqual({ values, warnings: [], type: 'date' }));

  test('the last of many values decides the order of all', () => {
    const { values, warnings } = column([...Array(5000).fill('01/02/2024'), '13/02/2024']);
    expect([values[0], warnings]).toEqual(['2024-02-01', []]);
  });

  test('with no day over 12 the order is reported, and the option settles it', () => {
    const cells = ['01/02/2024', '03/04/2024'];
    expect(column(cells)).toMatchObject({
      values: ['2024-01-02', '2024-03-04'],
      warnings: [expect.stringMatching(/"01\/02\/2024" is ambiguous.*dateOrder option to "day-first"/)],
    });
    expect(column(cells, { dateOrder: 'day-first' })).toMatchObject({
      values: ['2024-02-01', '2024-04-03'],
      warnings: [],
    });
    expect(column(['01/11/2023', '01/12/2023', '01/01/2024']).values).toEqual([
      '2023-11-01',
      '2023-12-01',
      '2024-01-01',
    ]);
  });

  test.each([
    [['13/01/2024', '14/01/2024', '01/15/2024'], ['2024-01-13', '2024-01-14', '01/15/2024'], /It has both/],
    [['2023-02-27', '2023-02-28', '2023-02-30'], ['2023-02-27', '2023-02-28', '2023-02-30'], /"2023-02-30" in row 4/],
    [['12/31/55', '12/31/80', '12/31/05'], ['1955-12-31', '1980-12-31', '2005-12-31'], /1955 or 2055.*firstYear/],
    [['Jan 20', 'Feb 20'], ['2020-01', '2020-02'], /could also be a day/],
    [['Jan-20', 'Jan-21'], ['2020-01', '2021-01'], /could also be a day/],
  ])('%j come with a warning', (cells, values, warning) => {
    expect(column(cells)).toMatchObject({ values, warnings: expect.arrayContaining([expect.stringMatching(warning)]) });
  });

  test('bare numbers are dates only under a heading that says so', () => {
    expect(column(['40909', '20120102'], {}, { heading: 'date' })).toMatchObject({
      values: ['2012-01-01', '2012-01-02'],
      warnings: [expect.stringContaining('types option')],
    });
    expect(column(['40909']).values).toEqual([40909]);
  });

  test('the race reads a date as the same instant, written or converted', () => {
    for (const cell of ['3/14/68', '3/14/69', '14 March 2021', 'Sept 2020', '2020/3/1 10:00']) {
      expect(parseDate(column([cell]).values[0])).toBe(parseDate(cell, false));
    }
  });
});
