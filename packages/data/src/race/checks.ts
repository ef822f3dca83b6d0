import { quote } from '@aquanim/core/input';
import { readTimes } from '@aquanim/core/race';
import { isUnit } from '../cells/numbers';
import { counted, listed, settle, type ReadReport } from '../report';
import type { TableInput } from '../table/options';
import { checkTwins, isSumOf, isTimeWord, isTotalWord, wordsOf } from '../table/words';
import type { RaceRow } from './options';

/** The World Bank's codes for regions and income groups, which its files list among the countries. */
const AGGREGATES = new Set(
  `AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC LMY LTE MEA
   MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD`.split(/\s+/),
);

/** Our World in Data's codes for the same. It gives other regions no code at all. */
const OWID_AGGREGATE = /^OWID_(WRL|AFR|ASI|EUR|EU27|NAM|SAM|OCE|HIC|LIC|LMC|UMC)$/;

/** The names that a column of country codes shows not to be countries. */
function uncoded({ columns, rows }: TableInput, name: string): string[] {
  const isCountryCode = (cell: unknown): boolean => /^([A-Z]{3}|OWID_\w+)$/.test(`${cell}`);
  const column = columns.find(
    (each) =>
      /^((country|iso3?) ?)?code$|^iso ?3c?$/.test(wordsOf(each)) && rows.some((row) => isCountryCode(row[each])),
  );
  if (column === undefined) return [];
  const isAggregate = (code: unknown): boolean =>
    code == null || code === '' || AGGREGATES.has(`${code}`) || OWID_AGGREGATE.test(`${code}`);
  return rows.filter((row) => isAggregate(row[column])).map((row) => `${row[name]}`);
}

/** Warns of the columns of a wide table that were passed over, and of those that should not race each other. */
export function checkColumns(
  table: TableInput,
  { raced, dropped, isGiven }: { raced: readonly string[]; dropped: readonly string[]; isGiven: boolean },
  report: ReadReport,
): void {
  const warn = (what: string): void => void report.warnings.push(`${what} To change that, set the columns option.`);
  if (!isGiven && dropped.length > 0) warn(`Left out ${counted(dropped.length, 'column')}: ${listed(dropped)}.`);
  const timed = raced.filter(isTimeWord);
  if (!isGiven && timed.length > 0) warn(`${listed(timed)} will race, but may be part of the time.`);
  const units = new Map<string, string>();
  for (const column of raced) {
    const headed = /[([]([^()[\]]{1,5})[)\]]$/.exec(column)?.[1] ?? '';
    const unit = table.units && Object.hasOwn(table.units, column) ? table.units[column] : isUnit(headed) ? headed : '';
    if (!units.has(unit)) units.set(unit, `${quote(column)} ${unit ? `is in ${unit}` : 'has none'}`);
  }
  // People write a currency or a unit in the first column alone, but a percentage is another kind of thing.
  if (!units.has('%')) units.delete('');
  if (units.size > 1)
    warn(`The columns have different units, and none was converted: ${[...units.values()].slice(0, 4).join(', ')}.`);
}

function addsUp(rows: readonly RaceRow[], total: string): boolean {
  const parts = new Map(rows.filter(({ name }) => name === total).map(({ time }) => [time, [] as number[]]));
  for (const { time, name, value } of rows) if (name !== total) parts.get(time)?.push(value);
  const totals = rows.filter(({ name }) => name === total);
  return (
    parts.size === totals.length &&
    totals.filter(({ time, value }) => isSumOf(value, parts.get(time)!)).length > totals.length / 2
  );
}

/** Leaves out a total that would dwarf the race, and points out names that may be totals. */
export function withoutTotals(
  rows: RaceRow[],
  source: { table: TableInput; name?: string; exclude?: readonly string[] },
  report: ReadReport,
): RaceRow[] {
  const { table, name, exclude } = source;
  const names = new Set(rows.map((row) => row.name));
  const worded = [...names].filter((each) => isTotalWord(each) || each === 'World');
  const coded = name === undefined ? [] : uncoded(table, name);
  const suspects = [...new Set([...worded, ...coded])].filter((each) => names.has(each));
  if (suspects.length === 0 && !exclude) return rows;
  const sums = worded.slice(0, 5).filter((each) => isTotalWord(each) && addsUp(rows, each));
  const excluded = new Set(
    settle<readonly string[]>(report, {
      option: 'exclude',
      given: exclude,
      guess: sums,
      choices: suspects.length > 0 ? [[], suspects] : [[]],
      doubt: sums.length > 0 ? 'It is the sum of the others.' : `${listed(suspects)} may add up other names.`,
      say: (value) => (value.length > 0 ? `Left out ${listed(value)}.` : 'Every name races.'),
    }),
  );
  return excluded.size === 0 ? rows : rows.filter((row) => !excluded.has(row.name));
}

/** Warns of what the race would otherwise do quietly: add rows up, skip times, or put labels in another order. */
export function checkRace(rows: readonly RaceRow[], report: ReadReport): void {
  const namesAt = new Map<RaceRow['time'], Set<string>>();
  const repeats = rows.filter(({ time, name }) => {
    const names = namesAt.get(time) ?? namesAt.set(time, new Set()).get(time)!;
    return names.size === names.add(name).size;
  });
  if (repeats.length > 0) {
    const example = `${quote(repeats[0].name)} at ${repeats[0].time}`;
    report.warnings.push(
      `The race will add ${counted(repeats.length, 'value')} to another with the same name and time, such as ${example}. If they are different things, set the name or time option.`,
    );
  }
  checkTwins(new Set(rows.map(({ name }) => name)), report);
  checkTwins(new Set(rows.flatMap(({ group }) => group ?? [])), report);
  const times = [...namesAt.keys()];
  const { indexes, unit, instants } = readTimes(times);
  const dirty = times.filter((_, i) => indexes[i] === undefined);
  if (dirty.length > 0) report.warnings.push(`The race will skip ${listed(dirty)}, which it cannot read as a time.`);
  const merged = times.filter((_, i) => indexes[i] !== undefined).length > instants.length;
  if (merged)
    report.warnings.push(
      `The race will read ${counted(times.length - dirty.length, 'different time')} as ${instants.length}. Write them as full dates.`,
    );
  const areLabels =
    !merged && unit === 'text' && (instants.every((instant, k) => instant === k) || !/\d/.test(times.join()));
  if (
    areLabels &&
    indexes.some((index, i) => index !== i) &&
    indexes.some((index, i) => index !== times.length - 1 - i)
  ) {
    report.warnings.push(
      `Times such as ${listed(times, 2)} are not dates, and the race will take them in the order of their numbers or months, not the file's. Write them as dates or numbers, or set the time option.`,
    );
  }
}
