import type { Table } from 'aquanim/data';
import { columnsOf, pickOne, varietyOf, type Choices, type Plan } from './plan';

const LAYOUTS = { long: 'Named in a column', rows: 'A row each', columns: 'A column each' };

const isPlace = (column: string): boolean => /^(-?\d+(\.\d+)?|\d{4}-\d\d(-\d\d)?)$/.test(column);

export function densityPlan(table: Table, choices: Choices): Plan {
  const numeric = columnsOf(table, 'number');
  const places = numeric.filter(isPlace);
  const across = [...columnsOf(table, 'date'), ...numeric];
  if (numeric.length === 0 || across.length < 2)
    return { pickers: [], props: {}, problem: 'This chart needs a column of values, and one of numbers or dates.' };
  const names = columnsOf(table, 'text').sort((a, b) => varietyOf(table, b) - varietyOf(table, a));
  const repeats = (column: string): boolean => varietyOf(table, column) < table.rows.length;
  const layout = pickOne(choices, {
    option: 'form',
    label: 'Series are',
    choices: Object.keys(LAYOUTS).filter((form) => form !== 'rows' || places.length > 1),
    guess: places.length > 1 ? 'rows' : across.length === 2 || repeats(across[0]) ? 'long' : 'columns',
    words: LAYOUTS,
  });
  const pick = <T extends string | null>(option: string, label: string, from: T[], guess = from[0]) =>
    pickOne(choices, { option, label, choices: from, guess });
  const plan = (pickers: Plan['pickers'], props: Plan['props']): Plan => ({
    pickers: [layout, ...pickers],
    input: { props: { data: table.rows }, jsx: 'data={table.rows}' },
    props,
  });

  if (layout.value === 'rows') {
    const others = table.columns.filter((column) => !isPlace(column));
    const series = pick('series', 'Name', [null, ...others], others.find((column) => !repeats(column)) ?? null);
    return plan([series], { x: places, series: series.value ?? undefined });
  }
  // The only column of numbers is needed for the values.
  const x = pick('x', 'Across', numeric.length > 1 ? across : across.filter((column) => column !== numeric[0]));
  const values = numeric.filter((column) => column !== x.value);
  if (layout.value === 'columns') return plan([x], { x: x.value, y: values });
  const y = pick('y', 'Value', values, values.at(-1));
  const others = table.columns.filter((column) => column !== x.value && column !== y.value);
  const series = pick('series', 'Series', [null, ...others], names[0] ?? others[0] ?? null);
  return plan([x, y, series], { x: x.value, y: y.value, series: series.value ?? undefined });
}
