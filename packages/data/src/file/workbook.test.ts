import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadTable, raceRows } from '../index';

// Written by openpyxl: a cover sheet, a table at B4 between a title and a source, and a sheet with dates as headings.
const WORKBOOK = readFileSync(new URL('./workbook.fixture.xlsx', import.meta.url));

test('the first sheet with a table is read, with its dates, errors and numbers saved as text', async () => {
  const { rows, warnings, notes } = await loadTable(new Blob([WORKBOOK]));
  expect(rows).toEqual([
    { date: '2001-01-01', source: 'Fossil Fuels', gwh: 35361, share: 0.87 },
    { date: '2001-01-01', source: 'Nuclear Energy', gwh: 3853, share: 0.095 },
    { date: '2002-01-01T08:20:00Z', source: 'Fossil Fuels', gwh: null, share: 0.846 },
  ]);
  expect(notes).toEqual(['Net generation', 'Source: EIA']);
  expect(warnings).toEqual([
    expect.stringMatching(/"Data" was read.*"About", "Wide".*sheet option/),
    expect.stringContaining('Row 4 names the columns'),
    expect.stringContaining('ends at row 7'),
  ]);
});

test('another sheet is read by name', async () => {
  const table = await loadTable(WORKBOOK, { sheet: 'Wide' });
  expect(table.warnings).toEqual([]);
  expect(raceRows(table)[1]).toEqual({ time: '2002-01-01', name: 'Fossil Fuels', value: 35991 });
  await expect(loadTable(WORKBOOK, { sheet: 'wide' })).rejects.toThrow('one of "About", "Data", "Wide"');
});

test('text is read from a Blob too', async () => {
  expect((await loadTable(new Blob(['a;b\n1,5;2']))).rows).toEqual([{ a: 1.5, b: 2 }]);
});

test('a workbook that was cut short is refused', async () => {
  await expect(loadTable(WORKBOOK.subarray(0, 2000))).rejects.toThrow('not an xlsx workbook that can be read');
});

test('a file over the limit is refused before it is read, and a workbook before it is unpacked', async () => {
  const arrayBuffer = () => expect.unreachable();
  await expect(loadTable({ size: 2 ** 30, arrayBuffer })).rejects.toThrow('1024 MB, over the limit of 100 MB');
  const huge = Buffer.from(WORKBOOK);
  huge.writeUInt32LE(2 ** 30, huge.indexOf('PK\x01\x02') + 24);
  await expect(loadTable(huge)).rejects.toThrow('limit of 400 MB');
});
