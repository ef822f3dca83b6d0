import type { Table } from 'aquanim/data';
import { columnsOf, pickMany, pickOne, varietyOf, type Choices, type Plan } from './plan';

const MARKS = { line: 'Line', step: 'Steps', area: 'Area', scatter: 'Points', auto: 'Line or points' };
const MOST_LINES = 40;

export function linePlan(table: Table, choices: Choices): Plan {
  const numeric = columnsOf(table, 'number');
  if (numeric.length === 0) return { pickers: [], props: {}, problem: 'This chart needs a column of numbers.' };
  // The only column of numbers is needed for the values.
  const across = [...columnsOf(table, 'date'), ...(numeric.length > 1 ? numeric : []), null];
  const x = pickOne(choices, { option: 'x', label: 'Across', choices: across, guess: across[0] });
  const values = numeric.filter((column) => column !== x.value);
  const names = columnsOf(table, 'text').filter((column) => varietyOf(table, column) <= MOST_LINES);
  const isLong = x.value !== null && varietyOf(table, x.value) < table.rows.length;
  const guess = (isLong && names[0]) || null;
  const series = pickOne(choices, { option: 'series', label: 'Series', choices: [null, ...names], guess });
  const y = pickMany(choices, 'y', 'Values', values, values.slice(0, series.value ? 1 : 3));
  const mark = pickOne(choices, { option: 'mark', label: 'As', choices: Object.keys(MARKS), guess: 'line', words: MARKS });
  const trend = pickOne(choices, { option: 'trend', label: 'Trend', choices: [null, 'LOESS'], guess: null });
  const pickers = [x, y, series, mark, trend];
  if (y.value.length === 0) return { pickers, props: {}, problem: 'Choose a column of values.' };
  return {
    pickers,
    input: { props: { data: table.rows }, jsx: 'data={table.rows}' },
    props: {
      x: x.value ?? undefined,
      y: y.value.length > 1 ? y.value : y.value[0],
      series: series.value ?? undefined,
      mark: mark.value,
      trend: trend.value ? true : undefined,
    },
  };
}
