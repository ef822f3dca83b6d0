import csv from '#datasets/gapminder-population.csv?raw';
import { population } from '#datasets/population';
import { keyframes } from 'aquanim/core';
import { describe, expect, test } from 'vitest';
import { raceRows, readTable } from '../index';

const read = (text, options, fileOptions) => raceRows(readTable(text, fileOptions), options);
const brief = (rows) => rows.map((row) => Object.values(row).join(' ')).sort();
const RACE = ['2001 Chad 1', '2001 Peru 3', '2002 Chad 2', '2002 Peru 4'];

describe('the same race, with no warning, from', () => {
  test.each(
    Object.entries({
      'long rows': 'year,name,value\n2001,Chad,1\n2002,Chad,2\n2001,Peru,3\n2002,Peru,4',
      'long rows in another order and language': 'Wert;Land;Jahr\n1;Chad;2001\n2;Chad;2002\n3;Peru;2001\n4;Peru;2002',
      'long rows with codes and remarks':
        'Code,Entity,Year,GDP,Remark\nTCD,Chad,2001,1,a\nTCD,Chad,2002,2,b\nPER,Peru,2001,3,c\nPER,Peru,2002,4,d',
      'long rows with an id': 'id,when,who,goals\n1,2001年,Chad,1\n2,2002年,Chad,2\n3,2001年,Peru,3\n4,2002年,Peru,4',
      'a row for each year': 'year,Chad,Peru\n2001,1,3\n2002,2,4',
      'a row for each year, unnamed': ',Chad,Peru\n2001,1,3\n2002,2,4',
      'a row for each year, with the years last': 'Chad,Peru,year\n1,3,2001\n2,4,2002',
      'a column for each year': 'country,2002,2001\nChad,2,1\nPeru,4,3',
      "R's headings": 'country,X2001,X2002\nChad,1,2\nPeru,3,4',
      'the World Bank':
        '"Data Source","World Development Indicators",\n\n"Last Updated Date","2024-06-28",\n\n"Country Name","Country Code","Indicator Name","Indicator Code","2000","2001","2002",\n"Chad","TCD","Population, total","SP.POP.TOTL","","1","2",\n"Peru","PER","Population, total","SP.POP.TOTL","","3","4",\n',
      'its DataBank':
        'Series Name,Series Code,Country Name,Country Code,2000 [YR2000],2001 [YR2001],2002 [YR2002]\nGDP,NY,Chad,TCD,..,1,2\nGDP,NY,Peru,PER,..,3,4\n,,,,,,\nData from database: World Development Indicators,,,,,,\nLast Updated: 06/28/2024,,,,,,',
    }),
  )('%s', (_, text) => {
    const rows = read(text);
    expect([brief(rows), rows.warnings]).toEqual([RACE, []]);
  });
});

test('Gapminder gives its own rows and groups', () => {
  expect(read(csv)).toEqual(
    population.map((row) => ({ time: row.year, name: row.country, value: row.population, group: row.region })),
  );
});

test("Flourish's layout gives groups, and its pictures are not names", () => {
  const text = 'Label,Category,Image URL,2001,2002\nChad,Africa,a.png,1,2\nPeru,America,b.png,"3,000.0",';
  expect(brief(read(text))).toEqual(['2001 Chad 1 Africa', '2001 Peru 3000 America', '2002 Chad 2 Africa']);
  expect(brief(read(text, { group: null }))[0]).toBe('2001 Chad 1');
  expect(brief(read(text, { name: 'Category', columns: ['2002'], layout: 'column-per-time', group: null }))).toEqual([
    '2002 Africa 2',
  ]);
});

test("Johns Hopkins' provinces add up to countries, which is reported", () => {
  const rows = read(
    'Province/State,Country/Region,Lat,Long,1/31/20,2/1/20\n,Chad,15.4,18.7,0,1\nHubei,China,30.9,112.2,5806,7153\nAnhui,China,31.8,117.2,237,297\n,Peru,-9.1,-75.0,0,0',
  );
  const { names, values, times } = keyframes(rows, { time: 'time', name: 'name', value: 'value' });
  expect(names).toEqual(['Chad', 'China', 'Peru']);
  expect(times).toEqual([new Date('2020-01-31'), new Date('2020-02-01')]);
  expect([...values[1]]).toEqual([1, 7450, 0]);
  expect(rows.warnings).toEqual([expect.stringContaining('"China" at 2020-01-31')]);
});

test('a column that most rows fill, but not all, is not the names', () => {
  const rows = read(
    'Province/State,Country/Region,1/22/20,1/23/20\nAnhui,China,1,9\nHubei,China,4,4\n,Italy,0,0\nOntario,Canada,0,1',
  );
  expect(new Set(rows.map(({ name }) => name))).toEqual(new Set(['China', 'Italy', 'Canada']));
});

test('ambiguous dates in the headings are reported by readTable, whose option settles them', () => {
  const text = 'name,01/02/2020,01/03/2020\nChad,1,2';
  expect(readTable(text).warnings).toEqual([expect.stringMatching(/headings.*dateOrder/)]);
  expect(read(text)[0].time).toBe('2020-01-02');
  expect(read(text, {}, { dateOrder: 'day-first' })[0].time).toBe('2020-02-01');
});

test.each([
  ['name,Q4 2020,Q1 2021\nChad,1,2', ['Q4 2020', 'Q1 2021']],
  ['year,name,value\n36906,Chad,1\n37271,Chad,2', ['2001-01-15', '2002-01-15']],
  ['name,value,t\nA,1,9\nB,2,9\nA,5,10\nB,3,10', [9, 9, 10, 10]],
  ['name,Jan,Feb\nChad,1,2', ['Jan', 'Feb']],
  ['name,2009-10,2010-11,2012-13\nChad,1,2,3', ['2009-10', '2010-11', '2012-13']],
  ['team,founded,Round 9,Round 10\nChad,1950,1,2', ['Round 9', 'Round 10']],
  ['year,month,name,value\n2020,12,Chad,1\n2021,Jan,Chad,2', ['2020-12', '2021-01']],
  ['year,quarter,name,value\n2020,Q4,Chad,1\n2021,Q1,Chad,2', ['Q4 2020', 'Q1 2021']],
  ['year,name,points\n2001,Chad,1950\n2002,Chad,1990', [2001, 2002]],
])('the times of %j are %j', (text, times) => expect(read(text).map(({ time }) => time)).toEqual(times));

test('of several columns of numbers one is chosen aloud', () => {
  const text = 'year,name,life,pop\n2001,Chad,50,1\n2001,Peru,70,3';
  expect(read(text).warnings).toEqual([expect.stringMatching(/"pop".*"life".*value option/)]);
  expect(brief(read(text, { value: 'life' }))).toEqual(['2001 Chad 50', '2001 Peru 70']);
});

test('a total that adds up is left out, and other aggregates are pointed out', () => {
  const summed = read('year,Chad,Peru,Total\n2001,1,3,4\n2002,2,4,6');
  expect([brief(summed), summed.warnings]).toEqual([RACE, [expect.stringMatching(/"Total".*exclude option/)]]);
  expect(read('year,Chad,Peru,Total\n2001,1,3,4', { exclude: [] })).toHaveLength(3);
  expect(read('year,Shell,BP,Total\n2001,5,4,3')).toHaveLength(3);
  const bank = read('Country Name,Country Code,2001,2002\nChad,TCD,1,2\nEuro area,EMU,7,8\nPeru,PER,3,4');
  expect(bank.guesses.find(({ option }) => option === 'exclude').choices).toEqual([[], ['Euro area']]);
});

test.each([
  ['year,name,value\n2001,Chad,1\n2001,Peru,3\n2002,,4\n2002,Chad,<5', /Left out 2 values/],
  ['month,Chad,Peru\nApr,1,2\nFeb,3,4\nMar,5,6\nJan,7,8', /not the file's/],
  ['Chad,Peru,year,remark\n1,3,2001,dry\n2,4,2002,wet', /Left out 1 column: "remark"/],
  ['year,name,value\n2001,Chad,1\n2002,CHAD,2', /"Chad", "CHAD" differ/],
  ['k,Chad,Peru\n1,1,2\n2,3,4', /No column looks like times/],
])('%j comes with a warning', (text, warning) => expect(read(text).warnings).toEqual([expect.stringMatching(warning)]));

test('rows of your own will do, and are not changed', () => {
  const rows = Object.freeze([Object.freeze({ day: new Date('2020-01-31'), Chad: '1', Peru: 3 })]);
  expect(brief(raceRows({ columns: ['day', 'Chad', 'Peru'], rows }))).toEqual([
    '2020-01-31 Chad 1',
    '2020-01-31 Peru 3',
  ]);
});

test('mistakes are named', () => {
  expect(() => read(csv, { value: 'pop' })).toThrow('value must be one of the columns ("year", "country"');
  expect(() => read('year,name\n2001,Chad\n2001,Peru')).toThrow('Set the value or layout option');
  expect(() => raceRows([])).toThrow('table must be');
});

test('work grows in step with the rows', () => {
  const readsFor = (years) => {
    let reads = 0;
    const counting = (row) => new Proxy(row, { get: (target, key) => (reads++, target[key]) });
    const rows = Array.from({ length: years * 20 }, (_, i) =>
      counting({ year: 1800 + Math.floor(i / 20), name: `n${i % 20}`, kind: `k${i % 2}`, value: i }),
    );
    raceRows({ columns: Object.keys(rows[0]), rows });
    return reads;
  };
  expect(readsFor(200)).toBeLessThanOrEqual(readsFor(20) * 10);
});
