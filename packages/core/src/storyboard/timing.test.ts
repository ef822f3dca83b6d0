import { compileStoryboard } from 'aquanim/core';
import { describe, expect, test } from 'vitest';
import { barChart, SALES } from './marks.fixture';

const compile = (units, rows) => compileStoryboard({ version: 1, units }, barChart(rows));
const timesOf = ({ timeline }) => timeline.map(({ groups }) => groups.map(({ start, end }) => `${start}-${end}`));
const orderOf = (grouping) =>
  compile([{ select: 'data', groupBy: [grouping] }]).timeline[0].groups.map(({ keys }) => keys[0]);
const AFTER = 'after previous';

test('the worked example of the Canis grammar', () => {
  const compiled = compile([
    { select: 'title', effects: [{ type: 'fade', duration: 300 }] },
    {
      select: 'bar',
      start: AFTER,
      offset: 100,
      groupBy: [
        { field: 'year', start: AFTER, delay: 200 },
        { field: 'product', start: 'with previous', delay: 50 },
      ],
      effects: [{ type: 'wipe', duration: { field: 'value', min: 200 } }],
    },
    { select: 'label', start: 'with previous', offset: 500, effects: [{ type: 'fade', duration: 300 }] },
  ]);
  expect(timesOf(compiled)).toEqual([['0-300'], ['400-600', '450-850', '1050-1650', '1100-1300'], ['900-1200']]);
  expect(compiled.timeline[1].groups.map(({ keys }) => keys.join(' '))).toEqual([
    '2020 A',
    '2020 B',
    '2021 A',
    '2021 B',
  ]);
  expect(compiled.duration).toBe(1650);
});

test('absolute times count from the start of what holds them, and nothing starts before that', () => {
  const compiled = compile([
    { select: 'title', offset: 50 },
    { select: 'data', start: 'absolute', offset: 1000, groupBy: [{ field: '$key', start: 'absolute', delay: 40 }] },
    { select: 'axis', start: AFTER, offset: -5000 },
  ]);
  expect(timesOf(compiled)).toEqual([['50-350'], ['1000-1300', '1040-1340', '1040-1340', '1040-1340'], ['0-300']]);
});

test("a mark's effects follow each other, with offsets from its data", () => {
  const effects = [
    { type: 'grow', duration: 100, offset: { field: 'value', min: 10 } },
    { type: 'fade', out: true, start: AFTER, offset: 500, duration: 50 },
  ];
  const compiled = compile([{ select: 'data', groupBy: [{ field: '$key' }], effects }]);
  expect(timesOf(compiled)).toEqual([['0-660', '0-670', '0-680', '0-660']]);
});

test('times from data go by size, give zero the least, and stop at the cap', () => {
  const rows = [0, -20, 10, 1e9].map((value, i) => ({ ...SALES[i], value }));
  const unit = (duration) => ({ select: 'data', groupBy: [{ field: '$key' }], effects: [{ type: 'fill', duration }] });
  expect(timesOf(compile([unit({ field: 'value', min: 100, max: 700 })], rows))).toEqual([
    ['0-100', '0-200', '0-100', '0-700'],
  ]);
  expect(compile([unit({ field: 'value' })], rows).duration).toBe(10_000);
});

test('no units give no stages and the still picture', () => {
  const { duration, stages, at } = compile([]);
  expect([duration, stages, at(0)]).toEqual([0, [], barChart()]);
});

test('too many marks are refused, with the limit', () => {
  const marks = Array(200_001).fill(barChart()[1].marks[0]);
  expect(() => compileStoryboard({ version: 1, units: [] }, marks)).toThrow('at most 200,000 marks');
});

describe('sort', () => {
  test.each([
    [{ field: 'value' }, [10, 20, 30]],
    [{ field: 'value', sort: 'descending' }, [30, 20, 10]],
    [{ field: 'year', sort: ['2021', 1999] }, [2021]],
    [{ field: 'product', sortBy: 'value' }, ['B', 'A']],
    [{ field: '$x', sort: 'descending' }, [65, 45, 25, 5]],
  ])('%j', (grouping, order) => expect(orderOf(grouping)).toEqual(order));

  test('a random order depends on the seed alone', () => {
    const shuffled = (seed) => orderOf({ field: '$key', sort: 'random', seed }).join();
    expect(shuffled(3)).toBe(shuffled(3));
    expect(new Set([1, 2, 3, 4, 5].map(shuffled)).size).toBeGreaterThan(2);
  });
});

describe('align', () => {
  const byYear = { name: 'bars', select: 'data', groupBy: [{ field: 'year', sort: 'descending', start: AFTER }] };
  const labels = { select: 'label', start: AFTER, effects: [{ type: 'fade', duration: 100 }] };

  test('on a whole unit skips those in between', () => {
    const compiled = compile([byYear, { select: 'title', offset: 5000 }, { ...labels, align: { unit: 'bars' } }]);
    expect(timesOf(compiled)[2]).toEqual(['600-700']);
  });

  test('by group matches on datum, and pushes back later groups and the units after them', () => {
    const compiled = compile([
      byYear,
      { select: 'title', start: AFTER },
      { ...labels, offset: 20, align: { unit: 'bars', by: 'group' } },
    ]);
    expect(timesOf(compiled)).toEqual([['0-300', '420-720'], ['720-1020'], ['320-420', '740-840']]);
    expect(compiled.timeline[2].groups[0].marks.map(({ mark }) => mark.key)).toEqual(['2021 A', '2021 B']);
  });

  test('by group waits for every group that agrees', () => {
    const bars = { ...byYear, groupBy: ['year', 'product'].map((field) => ({ field, start: AFTER })) };
    const compiled = compile([bars, { ...labels, groupBy: [{ field: 'year' }], align: { unit: 'bars', by: 'group' } }]);
    expect(timesOf(compiled)).toEqual([
      ['0-300', '300-600', '700-1000', '1000-1300'],
      ['600-700', '1300-1400'],
    ]);
  });

  test('by group matches marks with no datum on order, and makes no room that is not needed', () => {
    const others = { ...labels, select: { role: ['title', 'axis'] }, start: 'with previous' };
    const compiled = compile([byYear, { ...others, align: { unit: 'bars', by: 'group' } }]);
    expect(timesOf(compiled)).toEqual([
      ['0-300', '300-600'],
      ['0-100', '300-400'],
    ]);
  });
});

describe('select', () => {
  test.each([
    [{ role: 'data', datum: { year: '2021' } }, ['2021 A', '2021 B']],
    [{ role: 'bar', datum: { value: { min: 20 }, product: ['B', 'C'] } }, ['2020 B']],
    [{ datum: { value: 30 } }, ['2021 A', '2021 A']],
  ])('%j', (select, keys) => {
    expect(compile([{ select }]).timeline[0].groups[0].marks.map(({ mark }) => mark.key)).toEqual(keys);
  });

  test('dates are ISO text, and dots reach into a datum', () => {
    const rows = SALES.map((row) => ({ ...row, when: { day: new Date(Date.UTC(row.year, 0)) } }));
    const select = { role: 'data', datum: { 'when.day': '2021-01-01T00:00:00.000Z' } };
    expect(compile([{ select }], rows).timeline[0].groups[0].marks).toHaveLength(2);
  });

  test('an optional unit that matches nothing takes no time', () => {
    const compiled = compile([
      { select: 'title' },
      { select: 'legend', optional: true, start: AFTER },
      { select: 'data' },
    ]);
    expect(timesOf(compiled)).toEqual([['0-300'], [], ['300-600']]);
  });
});

describe('faults are named by their path', () => {
  test.each([
    [undefined, 'storyboard must be an object, got undefined'],
    [{ version: 2, units: [] }, 'storyboard.version must be one of 1, got 2'],
    [{ version: 1 }, 'storyboard.units must be a list'],
  ])('%j', (json, message) => expect(() => compileStoryboard(json, barChart())).toThrow(message));

  test.each([
    ['[', ']'],
    ['{"a":', '}'],
  ])('%s nested 20,000 deep is named by its depth, wherever it is', (open, close) => {
    const deep = JSON.parse(`${open.repeat(20_000)}1${close.repeat(20_000)}`);
    const units = [{ select: { datum: { year: deep } } }];
    for (const json of [deep, { version: deep }, { version: 1, units: deep }, { version: 1, units }]) {
      expect(() => compileStoryboard(json, barChart())).toThrow('storyboard is nested more than 32 levels deep');
    }
  });

  test.each([
    [{ select: undefined }, '.select must be a role or a selector'],
    [{ select: 'legend' }, '.select matches no mark: got "legend", and there are "title", "data", "axis", "label"'],
    [{ select: { datum: { year: 1999 } } }, '.select.datum.year matches no mark: got 1999, and there are 2020, 2021'],
    [{ select: { datum: { yaer: 1 } } }, '.select.datum must be a field of the marks ("year", "product", "value"'],
    [{ groupby: [] }, ' must be one of "select", "name", "groupBy"'],
    [{ groupBy: [{ field: 'year' }, { field: 'colour' }] }, '.groupBy[1].field must be a field of the marks'],
    [{ groupBy: [{ field: 'year', sort: ['A'] }] }, '.groupBy[0].sort must be a list of values of "year"'],
    [{ groupBy: [{ field: 'year', delay: '5' }] }, '.groupBy[0].delay must be a number, got "5"'],
    [{ effects: [{ type: 'spin' }] }, '.effects[0].type must be one of "fill"'],
    [{ effects: [{ type: 'fade', duration: -1 }] }, '.effects[0].duration must be a number of milliseconds'],
    [
      { effects: [{ type: 'fade', duration: { field: 'product' } }] },
      '.effects[0].duration.field must be a field of numbers',
    ],
    [
      { effects: [{ type: 'fade', duration: { field: 'value', max: 5 } }] },
      '.effects[0].duration.max must be at least',
    ],
    [{ align: { unit: 'later' } }, '.align.unit must be the name of an earlier unit'],
    [{ name: 'first' }, '.name must be a name that no other unit has'],
  ])('%j', (unit, message) => {
    const units = [
      { select: 'title', name: 'first' },
      { select: 'data', ...unit },
    ];
    expect(() => compile(units)).toThrow(`storyboard.units[1]${message}`);
  });
});
