import { quote } from '@aquanim/core/input/errors';
import { readTimes } from '@aquanim/core/race/timeline';
import { counted, listed, settle, type ReadReport } from '../report';
import type { TableInput } from '../table/options';
import { checkTwins, isSumOf, isTotalWord } from '../table/words';
import type { RaceRow } from './options';

/** The World Bank's codes for regions and income groups, which its files list among the countries. */
const AGGREGATES = new Set(
  `AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC LMY LTE MEA
   MIC MNA NAC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD`.split(/\s+/),
);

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
  const coded = table.rows.filter((row) => AGGREGATES.has(row['Country Code'] as string)).map((row) => `${row[name!]}`);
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
  return rows.filter((row) => !excluded.has(row.name));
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
  const areLabels = !merged && unit === 'text' && instants.every((instant, k) => instant === k);
  if (
    areLabels &&
    indexes.some((index, i) => index !== i) &&
    indexes.some((index, i) => index !== times.length - 1 - i)
  ) {
    report.warnings.push(
      `Times such as ${listed(times, 2)} are not dates, so the race will take them in alphabetical order, not the file's. Write them as dates or numbers, or set the time option.`,
    );
  }
}
