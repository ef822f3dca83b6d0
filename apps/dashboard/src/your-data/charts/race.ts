import { raceRows, type Table } from 'aquanim/data';
import { columnsOf, optionsAmong, pickersFor, pickMany, pickRange, unreadable, type Choices, type Plan } from './plan';

const LABELS = { layout: 'Layout', time: 'Time', name: 'Name', value: 'Value', group: 'Colour', exclude: 'Leave out' };
const LAYOUTS = { long: 'Long', 'row-per-time': 'A row for each time', 'column-per-time': 'A column for each time' };
const MOST_CHECKBOXES = 300;

const lastRead = new WeakMap<Table, { key: string; rows: ReturnType<typeof raceRows> }>();

/** Dragging a slider should not read a large table again at each step. */
function rowsOf(table: Table, options: object): ReturnType<typeof raceRows> {
  const key = JSON.stringify(options);
  if (lastRead.get(table)?.key !== key) lastRead.set(table, { key, rows: raceRows(table, options) });
  return lastRead.get(table)!.rows;
}

export function racePlan(table: Table, choices: Choices): Plan {
  const options = optionsAmong(choices, { ...LABELS, columns: '' });
  try {
    const rows = rowsOf(table, options);
    const guessed = (option: string) => rows.guesses.find((guess) => guess.option === option)?.value;
    const [names, times] = (['name', 'time'] as const).map((field) => new Set(rows.map((row) => row[field])).size);
    const top = pickRange(choices, 'top', 'Bars', [1, 10, Math.max(Math.min(names, 25), 1)]);
    const seconds = pickRange(choices, 'seconds', 'Seconds', [
      2,
      Math.min(Math.max(Math.round(times * 1.5), 5), 60),
      120,
    ]);
    const numeric = columnsOf(table, 'number').filter((column) => column !== guessed('time'));
    const hasColumns = guessed('layout') === 'row-per-time' && numeric.length <= MOST_CHECKBOXES;
    const columns = hasColumns ? [pickMany(choices, 'columns', 'Names', numeric, guessed('columns') as string[])] : [];
    return {
      pickers: [...pickersFor(rows.guesses, LABELS, LAYOUTS), top, seconds, ...columns],
      input: { props: { data: rows }, jsx: 'data={rows}', reader: { name: 'raceRows', result: 'rows', options } },
      props: {
        time: 'time',
        name: 'name',
        value: 'value',
        color: rows.some((row) => row.group) ? 'group' : undefined,
        top: top.value,
        duration: seconds.value * 1000,
        defaultHiddenGroups: choices.hiddenGroups,
      },
      reports: { onHiddenGroupsChange: 'hiddenGroups' },
      warnings: rows.warnings,
    };
  } catch (error) {
    return unreadable(error, table, choices, LABELS, LAYOUTS, ['time', 'name', 'value']);
  }
}
