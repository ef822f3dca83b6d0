import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { readTable } from './index';

const CLEAN = 'year,name,value\n2001,Åland,1234.5\n2001,Chad,-7\n2002,Åland,2000\n2002,Chad,0.25\n';
const ROWS = [
  { year: 2001, name: 'Åland', value: 1234.5 },
  { year: 2001, name: 'Chad', value: -7 },
  { year: 2002, name: 'Åland', value: 2000 },
  { year: 2002, name: 'Chad', value: 0.25 },
];
const [HEADER, ...LINES] = CLEAN.trim().split('\n');
const BODY = LINES.join('\n');
const eachLine = (change) => [HEADER, ...LINES].map(change).join('\n');
const guessOf = (table, option) => table.guesses.find((guess) => guess.option === option);

describe('gives the clean rows, with no warning, for', () => {
  test.each(
    Object.entries({
      'a clean file': CLEAN,
      'Windows line ends': CLEAN.replaceAll('\n', '\r\n'),
      'old Mac line ends': CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n').replace('-7\n', '-7\r'),
      'a byte-order mark in text': `\ufeff${CLEAN}`,
      tabs: CLEAN.replaceAll(',', '\t'),
      'semicolons and decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
      "Excel's sep= line": `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'quotes around every cell': eachLine((line) => `"${line.replaceAll(',', '","')}"`),
      'spaces before quoted cells': eachLine((line) => `"${line.replaceAll(',', '", "')}"`),
      'spaces around cells': CLEAN.replaceAll(',', ' , '),
      'trailing separators': eachLine((line) => `${line},,`),
      'trailing separators on the data alone': `${HEADER}\n${LINES.join(',\n')},`,
      'empty rows': `\n\n${eachLine((line, i) => (i === 2 ? `${line}\n\n   \n,,` : line))}\n,,\n\n`,
      'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      'a Markdown table': eachLine((line, i) => `| ${line.replaceAll(',', ' | ')} |${i ? '' : '\n|---|:--|--:|'}`),
      'accents as separate characters': CLEAN.normalize('NFD'),
      'invisible characters': CLEAN.replace('Chad', '\x1b[31mChad\x1b[0m\0').replace('Åland', 'Åland\u00a0'),
      JSON: JSON.stringify(ROWS, null, 2),
      'JSON Lines': ROWS.map((row) => JSON.stringify(row)).join('\r\n\n'),
      'JSON with numbers as text': JSON.stringify(ROWS, (_, value) => (typeof value === 'number' ? `${value}` : value)),
      'JSON in a wrapper': JSON.stringify({ page: 1, result: { records: ROWS } }),
      "the World Bank API's JSON": JSON.stringify([{ page: 1 }, ROWS]),
      'JSON with a comment and a last comma': `// exported\n${JSON.stringify(ROWS, null, 1).replace(/\n]$/, ',\n]')}`,
      'JSON rows as lists': JSON.stringify([Object.keys(ROWS[0]), ...ROWS.map(Object.values)]),
      'JSON columns': JSON.stringify(
        Object.fromEntries(Object.keys(ROWS[0]).map((key) => [key, ROWS.map((row) => row[key])])),
      ),
      'JSON columns and data': JSON.stringify({ columns: Object.keys(ROWS[0]), data: ROWS.map(Object.values) }),
    }),
  )('%s', (_, text) => {
    expect(readTable(text)).toMatchObject({ columns: ['year', 'name', 'value'], rows: ROWS, warnings: [] });
  });
});

describe('gives the clean rows, and says what it left out, for', () => {
  test.each([
    ['a title', `Report,,\n,,\n${CLEAN}`, 'headerRow'],
    ['a title with a comma', `Report, 2002\n${CLEAN}`, 'headerRow'],
    ['comments', `# Exported: 2020-06-09\n# a, b, c\n${CLEAN}`, 'headerRow'],
    ['export details', `"Data Source","WDI",\n\n"Last Updated Date","2024-06-28",\n\n${CLEAN}`, 'headerRow'],
    ['more titles than rows', `${'About this\n'.repeat(12)}${CLEAN}`, 'headerRow'],
    ['a row of groups', `Details,,Values\n${CLEAN}`, 'headerRow'],
    ['a row of units', `${HEADER}\n,,mm\n${BODY}`, 'firstRow'],
    ['a row of units in brackets', `${HEADER}\n[-],[-],[kg]\n${BODY}`, 'firstRow'],
    ['a source', `${CLEAN}Source: a survey, 2003\n`, 'lastRow'],
    ['notes', `${CLEAN},,\nProvisional,,\n"See also, the annex",,\n`, 'lastRow'],
    ['totals', `${CLEAN}Total,,3227.75\n\nNote: rounded`, 'lastRow'],
    ["pandas' index", eachLine((line, i) => `${i ? i - 1 : ''},${line}`), 'keepIndex'],
    ['an index saved twice', eachLine((line, i) => `${i ? i * 3 : 'Unnamed: 0'},${line}`), 'keepIndex'],
    ["R's row names", eachLine((line, i) => (i ? `"${i}",${line}` : line)), 'keepIndex'],
    [
      "pandas' JSON",
      JSON.stringify(Object.fromEntries(Object.keys(ROWS[0]).map((key) => [key, { ...ROWS.map((row) => row[key]) }]))),
      'keepIndex',
    ],
    ['columns lined up with spaces', CLEAN.replaceAll(',', '   '), 'delimiter'],
    [
      'a header that comes again',
      eachLine((line, i) => (i === 2 ? `${line}\n${HEADER}` : line)),
      'repeating the header',
    ],
    ['a row with a cell too many', eachLine((line, i) => (i === 2 ? `${line}\n2001,Korea, Rep.,5` : line)), 'row 4'],
  ])('%s', (_, text, named) => {
    const { rows, warnings } = readTable(text);
    expect(rows).toEqual(ROWS);
    expect(warnings).toEqual([expect.stringContaining(named)]);
  });
});

describe('keeps as data', () => {
  test.each([
    ['a company named Total', 'firm,sales\nShell,5\nBP,4\nTotal,3', ['Total', 3]],
    ['a last name with no values', 'name,2001,2002\nChad,5,6\nPeru,1,2\nZimbabwe,,', ['Zimbabwe', null, null]],
    ['a last name marked as missing', 'name,a\nChad,5\nPeru,1\nZimbabwe,n/a', ['Zimbabwe', null]],
    ['a last name that starts with #', 'tag,n\n#a,5\n#b,1', ['#b', 1]],
    ['an unnamed column of years', ',A,B\n2001,5,6\n2002,7,8', [2002, 7, 8]],
    ['an unnamed column of classes', ',1,0\n0,5,6\n1,7,8', [1, 7, 8]],
  ])('%s', (_, text, last) => {
    const { columns, rows } = readTable(text);
    expect(rows).toHaveLength(text.split('\n').length - 1);
    expect(columns.map((column) => rows.at(-1)[column])).toEqual(last);
  });

  test.each([
    'name,value\nAda,unknown\nBo,5\nCy,6',
    'name,value\nAda,about 4\nBo,5\nCy,6',
    'name,a,b\nAda,-,-\nBo,5,1\nCy,6,2',
    'name,a,b\nAda,,\nBo,5,1\nCy,6,2',
    'name,,b\nAda,1,\nBo,5,1\nCy,6,2',
    'name,pet,toy\nAda,,\nBo,cat,ball\nCy,dog,rope',
    'name,,toy\nAda,cat,top\nBo,cat,ball\nCy,dog,rope',
    'name\nAda\nBo\nCy',
  ])('a first row with gaps or words: %j', (text) => {
    expect(readTable(text).rows.map((row) => row.name)).toEqual(['Ada', 'Bo', 'Cy']);
  });
});

describe('the header', () => {
  test.each([
    ['country,2019,2020\nChad,5,6', ['country', '2019', '2020']],
    ['country,2020\nChad,5\nPeru,7', ['country', '2020']],
    ['country,1/22/20,1/23/20\nChad,5,6\nPeru,0,1', ['country', '1/22/20', '1/23/20']],
    ['Source:,EIA\nUnit:,GWh\nname,value\nA,1\nB,2', ['name', 'value']],
    ['Data Source,WDI\n\nname,value\nA,1\nB,2', ['name', 'value']],
    [
      ',Men,,Women,\nland,2019,2020,2019,2020\nChad,1,2,3,4\nPeru,5,6,7,8',
      ['land', 'Men 2019', 'Men 2020', 'Women 2019', 'Women 2020'],
    ],
    ['a,a,a (2),\n1,2,3,4\n5,6,7,8', ['a', 'a (3)', 'a (2)', 'Column 4']],
    ['"net\ngeneration",b\n1,2', ['net generation', 'b']],
    ['# x,y\n1,2\n3,4\n5,6', ['x', 'y']],
    ['#,name,# of goals\n1,A,2', ['#', 'name', '# of goals']],
    [',n\nA,1\nB,2', ['Column 1', 'n']],
    [`${'# licence\n'.repeat(150)}a,b\n1,2`, ['a', 'b']],
    ['[mm],[kg]\n1,2', ['[mm]', '[kg]']],
    ['Heights\n\ncm\n170\n180', ['cm']],
  ])('of %j is %j', (text, columns) => expect(readTable(text).columns).toEqual(columns));

  test.each([
    '5,1\n2,7',
    '3.5\n4\n4.5',
    'cat,dog\ncat,cat\ndog,dog',
    '2001,A,5\n2002,A,6',
    '2001,1990\n12,30',
    '[[5 1]\n [2 7]]',
  ])('is missing from %j', (text) => {
    const { columns, rows, warnings } = readTable(text);
    expect(columns[0]).toBe('Column 1');
    expect(rows).toHaveLength(text.split('\n').length);
    expect(warnings).toEqual([expect.stringContaining('headerRow')]);
  });

  test('may name any column', () => {
    const [row] = readTable('__proto__,constructor\n1,2', { types: {} }).rows;
    expect(Object.entries(row)).toEqual([
      ['__proto__', 1],
      ['constructor', 2],
    ]);
  });
});

describe('options', () => {
  test('override where the table is', () => {
    const text = `Report\n${eachLine((line, i) => `${i ? i : ''},${line}`)}`;
    const table = readTable(text, { headerRow: 2, firstRow: 4, lastRow: 5, keepIndex: true });
    expect(table.rows).toEqual([
      { 'Column 1': 2, ...ROWS[1] },
      { 'Column 1': 3, ...ROWS[2] },
    ]);
    expect(table.warnings).toEqual([]);
    expect(guessOf(table, 'headerRow')).toMatchObject({ value: 2, certainty: 'given' });
    expect(readTable('a,b\nc,d', { headerRow: 0 }).rows).toHaveLength(2);
    expect(readTable('a;b,c\n1;2,3', { delimiter: ',' }).columns).toEqual(['a;b', 'c']);
    expect(readTable('{"a":[{"x":1}],"b":[{"x":2},{"x":3}]}', { path: 'a' }).rows).toEqual([{ x: 1 }]);
    expect(readTable('{"a"},b\n1,2', { format: 'csv' }).columns).toEqual(['{"a"}', 'b']);
  });

  test('every guess, passed back as an option, gives the same rows and settles the warning', () => {
    const text = 'Title\n;day;n;share\n0;01/02/55;1.234;5%\n1;03/04/75;NA;6%\n2;03/04/05;2.345;7%\nSource: x';
    const first = readTable(text);
    const options = {};
    for (const { option, column, value } of first.guesses) {
      options[option] = column === undefined ? value : { ...options[option], [column]: value };
    }
    const second = readTable(text, options);
    expect(first.warnings).toHaveLength(6);
    expect(first.notes).toEqual(['Title', 'Source: x']);
    expect(second).toMatchObject({ rows: first.rows, warnings: [] });
    expect(second.guesses.map(({ certainty }) => certainty)).toEqual(first.guesses.map(() => 'given'));
  });

  test.each([
    [{ decimal: ';' }, 'decimal must be one of ".", ","'],
    [{ types: { vaule: 'text' } }, 'one of the columns ("year", "name", "value"), got "vaule"'],
    [{ headerRow: 9 }, 'headerRow must be at most 5'],
    [{ headerRow: -1 }, 'headerRow must be a whole number'],
    [{ missing: 'NA' }, 'missing must be a list'],
    [{ delimiter: '' }, 'delimiter must be'],
  ])('%j is refused', (options, message) => expect(() => readTable(CLEAN, options)).toThrow(message));
});

describe('broken files', () => {
  test.each([
    ['a,b\n"x",1\n"y,2\nz,3', /Row 3 has a quote.*quotes option/],
    ['[{"a": 1},\n{"a": ', /not valid JSON/],
    ['{"a":1}\n{"a":2}\n{"a"', /Line 3 of the JSON Lines/],
    ['<!DOCTYPE html><html>', /web page/],
    ['%PDF-1.7', /PDF/],
    [Uint8Array.of(0x50, 0x4b, 3, 4), /loadTable/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), /xls workbook/],
    [Uint8Array.from({ length: 256 }, (_, i) => i % 7), /not text/],
    [undefined, /file must be text or bytes/],
  ])('%j is refused', (file, message) => expect(() => readTable(file)).toThrow(message));

  test('a stray quote swallows no rows', () => {
    const { rows, warnings } = readTable('name\tn\n"Weird Al" Yankovic\t1\nCher\t2\n12" Single\t3');
    expect(rows.map(({ name }) => name)).toEqual(['"Weird Al" Yankovic', 'Cher', '12" Single']);
    expect(warnings).toEqual([expect.stringMatching(/Row 2.*quotes option/)]);
  });

  test('unquoted decimal commas are pointed out', () => {
    expect(readTable('name,value\nA,1,5\nB,2,5').warnings).toEqual([
      expect.stringContaining('more cells than the header'),
    ]);
  });

  test('an empty file is an empty table that says so', () => {
    expect(readTable(' \n')).toMatchObject({ columns: [], rows: [], warnings: ['The file is empty.'] });
    expect(readTable('a,b\n')).toMatchObject({
      columns: ['a', 'b'],
      rows: [],
      warnings: ['The file has no rows of data.'],
    });
  });

  test('what is over a limit is refused', () => {
    expect(() => readTable(new Uint8Array(100 * 2 ** 20 + 1))).toThrow('limit of 100 MB');
    expect(() => readTable(`a${'\n'.repeat(5_000_001)}`)).toThrow('limit of 5 million');
    const sparse = Array.from({ length: 10_000 }, (_, i) => `{"k${i}":1}`).join('\n');
    expect(() => readTable(sparse)).toThrow('limit of 20 million');
  });
});

test('what Papa Parse writes is read back, whatever the text, delimiter and line end', () => {
  const name = fc.string({ unit: fc.constantFrom(...'ab ,;\t"\n|é'), maxLength: 8 }).map((text) => `x${text}y`);
  const amount = fc.integer({ min: -1e6, max: 1e6 }).map((cents) => cents / 100);
  const rows = fc.array(fc.record({ name, a: amount, b: amount }), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';', '\t'), fc.constantFrom('\n', '\r\n'), (data, delimiter, newline) => {
      expect(readTable(Papa.unparse(data, { delimiter, newline })).rows).toEqual(data);
    }),
    { seed: 8, numRuns: 200 },
  );
});

test('any text gives a table or a message, never a crash', () => {
  const unit = fc.constantFrom(...',,;\t\n\n\n"12a #-.[{', '2001', 'Total', 'NA', '1/2/03');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (text) => {
      try {
        const { columns, rows } = readTable(text);
        for (const row of rows) expect(Object.keys(row).sort()).toEqual([...columns].sort());
      } catch (error) {
        expect(error.message).toMatch(/quotes option|JSON/);
      }
    }),
    { seed: 8, numRuns: 2000 },
  );
});
