import { oneOf, quote, refuse, toName, toNumber } from '@aquanim/core/input';
import { isMissingMark } from '../cells/missing';
import { isBound, isNumeral } from '../cells/numbers';
import { counted, emptyReport, listed, settle, withReport, type ReadReport } from '../report';
import { checkColumn, checkTable, type TableInput } from '../table/options';
import { namesOf, surveysOf, type Survey } from '../table/survey';
import { checkColumns, checkRace, withoutTotals } from './checks';
import { RACE_LAYOUTS, type RaceLayout, type RaceRow, type RaceRowsOptions } from './options';
import { inFileOrder } from './order';
import { amountColumns, groupsByName, guessGroup, guessName, guessValue, isAmount } from './roles';
import { headingTimes, likeliestTime, timeColumns, timeReader, withSubdivisions, type Time } from './times';

const LAYOUT_WORDS: Record<RaceLayout, string> = {
  long: 'Each row is one name at one time.',
  'row-per-time': 'Each row is a time, and each column a name.',
  'column-per-time': 'Each row is a name, and each column a time.',
};

function checkOptions(table: TableInput, options: RaceRowsOptions): void {
  checkTable(table);
  if (options.layout !== undefined) oneOf('layout', options.layout, RACE_LAYOUTS);
  for (const role of ['columns', 'exclude'] as const) {
    if (options[role] !== undefined && !Array.isArray(options[role])) refuse(role, 'a list of names', options[role]);
  }
  for (const role of ['time', 'name', 'value', 'group', 'columns'] as const) {
    for (const column of [options[role]].flat()) checkColumn(role, column, table.columns);
  }
}

function guessLayout(surveys: readonly Survey[], times: readonly unknown[], options: RaceRowsOptions): RaceLayout {
  if (options.columns) return 'row-per-time';
  if (options.name !== undefined || options.value !== undefined) return 'long';
  const texts = surveys.filter(({ type, filled }) => type === 'text' && filled.length > times.length / 2);
  const known = times.filter((time) => time !== undefined);
  const timeCount = new Set(known).size;
  if (timeCount < known.length * 0.75) return texts.length > 0 || surveys.length === 2 ? 'long' : 'row-per-time';
  // Where no time comes twice, text with numbers among it is a series with gaps, not the names.
  const hasNames = texts.some(({ filled }) => !filled.some((cell) => isNumeral(`${cell}`) || isBound(`${cell}`)));
  return hasNames && amountColumns(surveys).length === 1 ? 'long' : 'row-per-time';
}

/**
 * The rows of a bar race from a long table, or a wide one with a row or a column for each time. The list also has
 * `guesses` and `warnings`. Throws if no column can play a part, naming the option that would settle it.
 */
export function raceRows(table: TableInput, options: RaceRowsOptions = {}): RaceRow[] & ReadReport {
  checkOptions(table, options);
  const report = emptyReport();
  const { rows, columns } = table;
  if (rows.length === 0) return withReport([], report);
  const surveys = surveysOf(table);
  const taken = new Set([options.time, options.name, options.value, options.group, options.columns].flat());
  const free = (): Survey[] => surveys.filter(({ name }) => !taken.has(name));
  const lack = (role: string): never => {
    throw new Error(`No column of ${listed(columns, 8)} can be the race's ${role}. Set the ${role} or layout option.`);
  };
  const choose = (option: 'name' | 'value', { guess, doubt }: { guess?: string; doubt?: string | false }): string => {
    const say = (column: string) => `The ${option}s are in ${quote(column)}.`;
    const column = options[option] ?? guess ?? lack(option);
    taken.add(column);
    return settle(report, { option, given: options[option], guess: column, choices: columns, doubt, say });
  };

  const headed = headingTimes(table, report);
  const candidates = timeColumns(free().filter(({ name }) => !(headed.isFirm && headed.times.has(name))));
  const isHeaded = headed.isFirm || (headed.times.size > 0 && candidates.length === 0);
  const isAcross = options.layout
    ? options.layout === 'column-per-time'
    : isHeaded && options.time === undefined && options.value === undefined;

  let times: (Time | undefined)[] = [];
  if (!isAcross) {
    const first = candidates[0] ?? likeliestTime(free());
    const parts = first ? withSubdivisions(first, free()) : [];
    const time = settle<string | readonly string[]>(report, {
      option: 'time',
      given: options.time,
      guess: parts.length > 1 ? parts : (parts[0] ?? options.time ?? lack('time')),
      choices: columns,
      doubt:
        candidates.length === 0
          ? 'No column looks like times.'
          : candidates.length > 1 && `${listed(namesOf(candidates.slice(1)))} would also do.`,
      say: (value) => `The times are in ${listed([value].flat())}.`,
    });
    for (const column of [time].flat()) taken.add(column);
    times = rows.map(timeReader([time].flat()));
  }
  const layout = settle(report, {
    option: 'layout',
    given: options.layout,
    guess: isAcross ? 'column-per-time' : guessLayout(free(), times, options),
    choices: RACE_LAYOUTS,
    doubt: isAcross && !headed.isFirm && `The headings ${listed([...headed.times.keys()], 2)} were taken for times.`,
    say: (value) => LAYOUT_WORDS[value],
  });

  let values: readonly string[] = [];
  if (layout !== 'long') {
    const numeric = namesOf(free().filter(({ type, filled }) => type === 'number' && filled.length > 0));
    const guess = isAcross && headed.times.size > 0 ? columns.filter((column) => headed.times.has(column)) : numeric;
    values = settle<readonly string[]>(report, {
      option: 'columns',
      given: options.columns,
      guess,
      choices: [],
      say: (value) => `The values are in ${listed(value)}.`,
    });
    if (values.length === 0) lack('columns');
    for (const column of values) taken.add(column);
  }
  let [name, group]: (string | null | undefined)[] = [];
  if (layout !== 'row-per-time') {
    name = choose('name', guessName(free(), rows, isAcross ? undefined : times));
    if (layout === 'long') values = [choose('value', guessValue(free()))];
    group = settle(report, {
      option: 'group',
      given: options.group,
      guess: guessGroup(free(), rows, surveys[columns.indexOf(name)]),
      choices: [null, ...columns],
      say: (value) => (value === null ? 'The names have no groups.' : `The groups are in ${quote(value)}.`),
    });
  }

  if (layout !== 'long') {
    // Beside a column of names, text such as a code is no value. Beside the times, every column could be a name.
    const dropped = namesOf(free().filter((survey) => survey.name !== group && (!isAcross || isAmount(survey))));
    checkColumns(table, { raced: values, dropped, isGiven: options.columns !== undefined }, report);
  }
  const grouping = name == null || group == null ? undefined : groupsByName(rows, name, group);
  if (grouping?.torn.length) {
    const [first] = grouping.torn;
    report.warnings.push(
      `${quote(group)} gives more than one group for ${listed(grouping.torn)}. A name keeps its commonest, so ${quote(first)} is in ${quote(grouping.groups.get(first))}. Mend the file, or set the group option.`,
    );
  }

  const race: RaceRow[] = [];
  const lost: string[] = [];
  rows.forEach((row, i) => {
    const groupName = grouping?.groups.get(toName(row[name!]));
    for (const column of values) {
      const cell = row[column];
      const value = toNumber(cell);
      const time = isAcross ? (headed.times.get(column) ?? column) : times[i];
      const who = name == null ? column : toName(row[name]);
      if (time !== undefined && who !== undefined && !Number.isNaN(value)) {
        race.push(groupName === undefined ? { time, name: who, value } : { time, name: who, value, group: groupName });
      } else if (toName(cell) !== undefined && !isMissingMark(`${cell}`)) lost.push(`${cell}`);
    }
  });
  if (lost.length > 0) {
    report.warnings.push(
      `Left out ${counted(lost.length, 'value')} with no name, no time or no number, such as ${quote(lost[0])}.`,
    );
  }
  const given = isAcross
    ? values.map((column) => headed.times.get(column) ?? column)
    : layout === 'long'
      ? undefined
      : times;
  const kept = withoutTotals(
    inFileOrder(race, given),
    { table, name: name ?? undefined, exclude: options.exclude },
    report,
  );
  checkRace(kept, report);
  return withReport(kept, report);
}
