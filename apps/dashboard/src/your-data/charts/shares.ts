import type { Table } from 'aquanim/data';
import { columnsOf, pickOne, pickRange, varietyOf, type Choices, type Plan } from './plan';

const LAYOUTS = { treemap: 'Treemap', pie: 'Pie', donut: 'Donut', stack: 'One bar', bars: 'Bars' };
const MOST_TIMES = 500;

const isTime = (table: Table, column: string): boolean => table.types[column] === 'date' || /^year$/i.test(column);

export function sharesPlan(table: Table, choices: Choices): Plan {
  const pick = <T extends string | number | null>(option: string, label: string, from: T[], guess: T, none = 'None') =>
    pickOne(choices, { option, label, choices: from, guess, words: { null: none } });
  const variety = new Map(columnsOf(table, 'text').map((column) => [column, varietyOf(table, column)]));
  const texts = [...variety.keys()].sort((a, b) => variety.get(b)! - variety.get(a)!);
  const name = pick('name', 'Name', table.columns, texts[0] ?? table.columns[0]);
  const others = table.columns.filter((column) => column !== name.value);
  const pairsWith = (column: string): number =>
    new Set(table.rows.map((row) => JSON.stringify([row[name.value], row[column]]))).size;

  const amounts = columnsOf(table, 'number').filter((column) => others.includes(column) && !isTime(table, column));
  const positive = amounts.findLast((column) => !table.rows.some((row) => (row[column] as number) < 0));
  const value = pick('value', 'Value', [null, ...amounts], positive ?? null, 'Count the rows');
  // A column is guessed to hold groups if each name is in just one.
  const names = varietyOf(table, name.value);
  const nesting = texts.find(
    (column) => variety.get(column)! <= names / 2 && variety.get(column)! > 1 && pairsWith(column) === names,
  );
  const group = pick('group', 'Group', [null, ...others], nesting ?? null);
  const shape = pickOne(choices, {
    option: 'shape',
    label: 'Layout',
    choices: Object.keys(LAYOUTS),
    guess: 'treemap',
    words: LAYOUTS,
  });
  const top = pickRange(choices, 'top', 'Largest', [1, 200, Math.min(Math.max(names, 1), 200)]);

  // Where each name has a row for each time, as populations do, their sum means nothing: the last time is shown.
  const time = others.find((column) => isTime(table, column) && varietyOf(table, column) <= MOST_TIMES);
  const times = time ? [...new Set(table.rows.flatMap((row) => (row[time] as string | number | null) ?? []))] : [];
  const isPanel = time && names < table.rows.length && pairsWith(time) === table.rows.length;
  const when = pick('when', time ?? '', [null, ...times], (isPanel && times.at(-1)) || null, 'All, added up');
  return {
    pickers: [shape, name, value, group, ...(times.length > 1 ? [when] : []), top],
    input:
      when.value === null
        ? { props: { data: table.rows }, jsx: 'data={table.rows}' }
        : {
            props: { data: table.rows.filter((row) => row[time!] === when.value) },
            jsx: `data={table.rows.filter((row) => row[${JSON.stringify(time)}] === ${JSON.stringify(when.value)})}`,
          },
    props: {
      name: name.value,
      value: value.value ?? undefined,
      group: group.value ?? undefined,
      layout: shape.value,
      top: top.value < names ? top.value : undefined,
      defaultPath: choices.path,
      defaultHiddenGroups: choices.hiddenGroups,
      from: { layout: shape.value === 'treemap' ? 'pie' : 'treemap' },
    },
    reports: { onPathChange: 'path', onHiddenGroupsChange: 'hiddenGroups' },
  };
}
