import { keyframes } from 'aquanim/core';
import { describe, expect, test } from 'vitest';
import { confusionInput, raceRows, readTable } from './index';

/** In these files " / " is a line end. */
const table = (text, options) => readTable(text.replaceAll(' / ', '\n'), options);
const cells = (text, options) => table(text, options).rows.map(Object.values);
const said = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
function race(text, options) {
  const read = table(text);
  const rows = raceRows(read, options);
  const fields = { time: 'time', name: 'name', value: 'value', group: (row) => row.group };
  const { names, times, groups, values } = keyframes(rows, fields);
  return {
    names,
    times,
    groups,
    values: values.map((each) => [...each]),
    warnings: [...read.warnings, ...rows.warnings],
  };
}

describe('numbers', () => {
  test.each([
    ['$900 M', '$1.2 B'],
    ['900 M', '1.2 B'],
    ['£900m', '£1.2bn'],
    ['900 Mio. €', '1.2 Mrd. €'],
    ['900 M€', '0.0012 T€'],
    ['900 Million', '1.2B'],
  ])('%s is less than %s', (a, b) => {
    expect(race(`year,Aa,Bb / 2000,${a},${b}`)).toMatchObject({
      values: [[9e8, 1.2e9]],
      warnings: said(/multipliers/),
    });
  });

  test('a letter that is alone in a file is a unit', () => {
    expect(table('t / 273 K / 300 K')).toMatchObject({
      rows: [{ t: 273 }, { t: 300 }],
      units: { t: 'K' },
      warnings: [],
    });
  });

  test.each(['Aa,Bb / 2000,900 g,2 kg', 'Aa,Bb / 2000,$5,€6', 'Aa (g),Bb (kg) / 2000,900,2', 'Aa,Bb / 2000,5%,6'])(
    'units that differ are pointed out: %s',
    (text) => expect(race(`year,${text}`).warnings).toEqual(said(/different units/)),
  );

  test('flags, footnotes and the accounting zero give numbers and one warning', () => {
    const text = 'geo,a,b,c / AT,110 p,"1,200.5[1]",$- / BE,: c,7*,$5 / CZ,120 ep,8 s,$ - / DE,9,n/a[2],$6';
    expect(cells(text)).toEqual([
      ['AT', 110, 1200.5, 0],
      ['BE', null, 7, 5],
      ['CZ', 120, 8, 0],
      ['DE', 9, null, 6],
    ]);
    expect(table(text).warnings).toEqual(said(/flags, footnotes/));
  });

  test.each([
    ['1990s', '2000s'],
    ['80s', '90s'],
    ['<18', '18-64', '>65'],
    ['5 a', '5 b', '5 c'],
  ])('%s and %s are text', (...labels) => {
    expect(cells(`label,n / ${labels.map((label) => `${label},1`).join(' / ')}`).map(([label]) => label)).toEqual(
      labels,
    );
  });

  test.each([
    ['-99.99', '-99.99'],
    ['-999.0', '-999'],
    ['9999', '9999'],
  ])('%s looks like a code for missing', (cell, code) => {
    const text = `v / 370.1 / ${cell} / 373.4 / 375.9 / ${cell}`;
    expect(table(text).warnings).toEqual(said(`code for a missing value.*missing option to \\["${code}"\\]`));
    expect(cells(text, { missing: [code] }).flat()).toEqual([370.1, null, 373.4, 375.9, null]);
  });

  test.each(['v / 80 / 99 / 99 / 62', 'v / -120 / -99 / 40', 'v / 19.99 / 99.99 / 5'])(
    '%s has no such code',
    (text) => {
      expect(table(text).warnings).toEqual([]);
    },
  );
});

describe('races', () => {
  test('"<1" is not a name', () => {
    const { names, warnings } = race('Month,tea,mate / 2020-01,50,<1 / 2020-02,55,<1 / 2020-03,60,<1 / 2020-04,70,2');
    expect([names, warnings]).toEqual([['mate', 'tea'], said(/"<1"/, /"<1"/)]);
  });

  test.each([
    ['team,Oct,Nov,Dec,Jan,Feb / Aa,1,2,3,4,5 / Bb,2,3,4,5,6', 'Oct,Nov,Dec,Jan,Feb'],
    ['team,Nov,Dec,Jan / Aa,,2,3 / Bb,2,3,4', 'Nov,Dec,Jan'],
    ['team,Okt,Nov,Dez,Jan / Aa,1,2,3,4', 'Okt,Nov,Dez,Jan'],
    ['season,Aa,Bb / Spring,1,2 / Summer,3,4 / Autumn,5,6', 'Spring,Summer,Autumn'],
    ['round,team,points / Semi,Aa,1 / Final,Aa,2 / Heat,Bb,1 / Semi,Bb,2 / Final,Bb,3', 'Heat,Semi,Final'],
    ['year,week,Aa,Bb / 2020,52,1,2 / 2021,1,3,4', '2020-W52,2021-W01'],
    ['season,week,Aa,Bb / 2020,1,1,2 / 2020,2,3,4', '2020-W01,2020-W02'],
    ['year,week,Aa,Bb / 2021,9,1,2 / 2021,10,3,4', '2021-W09,2021-W10'],
    ['Año;Trimestre;Aa;Bb / 2020;T4;1;2 / 2021;T1;3;4', 'Q4 2020,Q1 2021'],
  ])('%s runs %s', (text, times) => expect(race(text)).toMatchObject({ times: times.split(','), warnings: [] }));

  test('months divide the year in Portuguese', () => {
    expect(
      race('Ano;Mês;Nome;Valor / 2020;Março;Aa;1 / 2020;Março;Bb;2 / 2020;Out;Aa;3 / 2020;Out;Bb;4'),
    ).toMatchObject({
      times: [new Date('2020-03'), new Date('2020-10')],
      values: [
        [1, 2],
        [3, 4],
      ],
      warnings: [],
    });
  });

  test('decades are groups', () => {
    const { groups, warnings } = race(
      'Player,Decade,2000,2001 / Aa,1990s,3,4 / Bb,1990s,1,5 / Cc,2000s,0,2 / Dd,2000s,1,1',
    );
    expect([groups, warnings]).toEqual([['1990s', '1990s', '2000s', '2000s'], []]);
  });

  test('one stray group does not lose the rest', () => {
    const rows = [2000, 2001, 2002].flatMap((year) => [
      `${year},Aa,${year === 2000 ? 'E' : 'N'},1`,
      `${year},Bb,N,2`,
      `${year},Cc,S,3`,
    ]);
    expect(race(`year,name,side,value / ${rows.join(' / ')}`)).toMatchObject({
      groups: ['N', 'N', 'S'],
      warnings: said(/"Aa".*group option/),
    });
  });

  test('a row of years is the header, above a row of sums with no name', () => {
    expect(race(',2001,2002,2003 / Aa,1,2,3 / Bb,4,5,6 / Cc,7,8,9 / ,12,15,18')).toMatchObject({
      names: ['Aa', 'Bb', 'Cc'],
      times: [2001, 2002, 2003],
      warnings: said(/lastRow/),
    });
  });

  test.each([
    'Status,open,open,shut / Region,N,N,S',
    'Region,N,E,S',
    'Founded,1990,1991,1985 / Region,N,N,S',
    'A,x,x,y / B,x,y,y / C,y,y,x / D,x,y,x',
  ])('%s describes the columns', (rows) => {
    expect(race(`Firm,Aa,Bb,Cc / ${rows} / 2000,1,2,3 / 2001,2,3,4`)).toMatchObject({
      names: ['Aa', 'Bb', 'Cc'],
      times: [2000, 2001],
      warnings: said(/firstRow/),
    });
  });

  test('a region with no code may be a total', () => {
    const text = 'Entity,Code,Year,v / Asia,,2000,90 / Chad,TCD,2000,3 / Peru,PER,2000,8 / World,OWID_WRL,2000,120';
    expect(race(text).warnings).toEqual(said(/"World", "Asia" may add up/));
  });
});

test.each([
  [
    'a,b / 5" nail,2 / "p, ""q""",3',
    [
      ['5" nail', 2],
      ['p, "q"', 3],
    ],
  ],
  ['a,b / x,"3" ', [['x', 3]]],
  [
    'a | b / x | "p | q" / y | z',
    [
      ['x', 'p | q'],
      ['y', 'z'],
    ],
  ],
])('the quotes of %s', (text, rows) => expect(cells(text)).toEqual(rows));

test('rows with line ends in their cells survive a file of many blocks', () => {
  const rows = Array.from({ length: 12_000 }, (_, n) => ({ name: `a,\n"b" ${n}x`, n }));
  const text = `name,n\n${rows.map(({ name, n }) => `"${name.replaceAll('"', '""')}",${n}\n`).join('')}`;
  expect(readTable(text)).toMatchObject({ rows, warnings: [] });
});

test.each([
  ['y_true,y_pred / 0,0.12 / 1,0.93 / 1,0.41 / 0,0.08', /look like probabilities/],
  ['label,score / cat,12% / dog,93% / dog,41%', /look like probabilities/],
  ['y_true,y_pred / 3,2.7 / 5,5.2 / 4,4.4', /look like scores/],
])('%s holds no classes', (text, message) => expect(() => confusionInput(table(text))).toThrow(message));

describe('JSON', () => {
  const [a, b] = [
    { year: 2000, n: 1 },
    { year: 2001, n: 2 },
  ];
  test.each([
    [
      [
        { name: 'Aa', entries: [a, b] },
        { name: 'Bb', entries: [a] },
      ],
    ],
    [{ Aa: [a, b], Bb: [a] }],
    [{ page: 1, data: { Aa: [a, b], Bb: [a] } }],
    [{ Aa: { history: [a, b] }, Bb: { history: [a] } }],
    [
      [
        {
          name: 'Aa',
          data: [
            [2000, 1],
            [2001, 2],
          ],
        },
        { name: 'Bb', data: [[2000, 1]] },
      ],
    ],
  ])('%j has a row for each inner item', (json) => {
    expect(cells(JSON.stringify(json))).toEqual([
      ['Aa', 2000, 1],
      ['Aa', 2001, 2],
      ['Bb', 2000, 1],
    ]);
    expect(table(JSON.stringify(json)).warnings).toEqual([]);
  });

  test('of two inner lists one is chosen aloud', () => {
    const text = JSON.stringify([{ n: 7, wins: [a, b], losses: [a] }]);
    expect(table(text)).toMatchObject({ columns: ['n', 'losses', 'year', 'wins.n'], warnings: said(/unnest option/) });
    expect(cells(text, { unnest: null })).toHaveLength(1);
  });

  test.each([
    ['[', ']'],
    ['{"a":', '}'],
  ])('nested too deep in %s names the depth', (open, close) => {
    expect(() => readTable(`${open.repeat(20_000)}1${close.repeat(20_000)}`)).toThrow('nested 20000 deep');
  });
});

test('letters that a decoder lacks are right or pointed out', () => {
  const { rows, warnings } = readTable(Buffer.from('name,n\n\x8c\x63\xb9\xe6,1', 'latin1'), { encoding: 'cp949' });
  expect(warnings).toEqual(rows[0].name === '똠방' ? [] : said(/decoder lacks/));
});
