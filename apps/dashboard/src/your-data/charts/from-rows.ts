// The charts that take a table's rows as they are.
import type { Table } from 'aquanim/data';
import {
  columnsOf,
  groupingsOf,
  pickMany,
  pickOne,
  pickRange,
  varietyOf,
  type Choices,
  type Picker,
  type Plan,
} from './plan';

const STACKINGS = { stacked: 'Stacked', grouped: 'Grouped', percent: '100%' };
const REPRESENTATIONS = { parallel: 'Parallel axes', scatter: 'Scatter', column: 'Columns', bullseye: 'Bullseye' };
const MOST_BARS = 200;

const rowsOf = (table: Table): Plan['input'] => ({ props: { data: table.rows }, jsx: 'data={table.rows}' });
const lacking = (what: string, pickers: Picker[] = []): Plan => ({
  pickers,
  props: {},
  problem: `This chart needs ${what}.`,
});

function pickColor(table: Table, choices: Choices): Picker & { value: string | null } {
  const groupings = groupingsOf(table);
  const guess = groupings.find((column) => table.types[column] === 'text') ?? null;
  return pickOne(choices, { option: 'color', label: 'Colour', choices: [null, ...groupings], guess });
}

export function histogramPlan(table: Table, choices: Choices): Plan {
  const columns = [...columnsOf(table, 'number'), ...columnsOf(table, 'date')];
  if (columns.length === 0) return lacking('a column of numbers or dates');
  const guess =
    columns.find((column) => !/^(id|year|index)$/i.test(column) && varietyOf(table, column) > 12) ?? columns[0];
  const value = pickOne(choices, { option: 'value', label: 'Value', choices: columns, guess });
  const color = pickColor(table, choices);
  const start = pickRange(choices, 'start', 'From bins', [1, 6, 100]);
  const bins = pickRange(choices, 'bins', 'To bins', [1, 24, 100]);
  return {
    pickers: [value, color, start, bins],
    input: rowsOf(table),
    props: { value: value.value, color: color.value ?? undefined, bins: bins.value, from: { bins: start.value } },
  };
}

export function stackedPlan(table: Table, choices: Choices): Plan {
  const categories = table.columns.filter((column) => varietyOf(table, column) <= MOST_BARS);
  if (categories.length === 0) return lacking(`a column with at most ${MOST_BARS} different values`);
  const category = pickOne(choices, { option: 'category', label: 'Bars', choices: categories, guess: categories[0] });
  const numeric = columnsOf(table, 'number').filter((column) => column !== category.value);
  if (numeric.length === 0) return lacking('a column of numbers besides the one that names the bars', [category]);
  const groupings = groupingsOf(table).filter((column) => column !== category.value);
  const isLong = varietyOf(table, category.value) < table.rows.length;
  const series = pickOne(choices, {
    option: 'series',
    label: 'Series',
    choices: [null, ...groupings],
    guess: (isLong && groupings.find((column) => table.types[column] === 'text')) || null,
    words: { null: 'A column each' },
  });
  const values =
    series.value === null
      ? pickMany(choices, 'columns', 'Columns', numeric.slice(0, MOST_BARS), numeric.slice(0, 6))
      : pickOne(choices, { option: 'value', label: 'Value', choices: numeric, guess: numeric.at(-1)! });
  const layout = pickOne(choices, {
    option: 'stacking',
    label: 'Layout',
    choices: Object.keys(STACKINGS),
    guess: 'stacked',
    words: STACKINGS,
  });
  return {
    pickers: [category, series, layout, values],
    input: rowsOf(table),
    props: {
      category: category.value,
      ...(series.value === null ? { series: values.value } : { series: series.value, value: values.value }),
      layout: layout.value,
      defaultBaseline: choices.baseline ?? undefined,
      from: { layout: layout.value === 'stacked' ? 'grouped' : 'stacked' },
    },
    reports: { onBaselineChange: 'baseline' },
  };
}

export function morphPlan(table: Table, choices: Choices): Plan {
  const numeric = columnsOf(table, 'number').slice(0, MOST_BARS);
  const fields = pickMany(choices, 'fields', 'Fields', numeric, numeric.slice(0, 4));
  if (fields.value.length < 2) return lacking('two columns of numbers', numeric.length > 1 ? [fields] : []);
  const color = pickColor(table, choices);
  const shape = pickOne(choices, {
    option: 'representation',
    label: 'Shape',
    choices: Object.keys(REPRESENTATIONS),
    guess: 'parallel',
    words: REPRESENTATIONS,
  });
  return {
    pickers: [shape, color, fields],
    input: rowsOf(table),
    props: {
      fields: fields.value,
      color: color.value ?? undefined,
      representation: shape.value,
      from: { representation: shape.value === 'scatter' ? 'parallel' : 'scatter' },
    },
  };
}
