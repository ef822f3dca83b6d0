import { digits } from '#datasets/digits';
import { electricity } from '#datasets/electricity';
import { lesmis } from '#datasets/lesmis';
import { penguins } from '#datasets/penguins';
import { population } from '#datasets/population';
import { CAST, CREDIT } from '../networks/cast';
import type { ChartKind } from './charts/plan';

/** Something to read: a file, pasted cells or a sample. */
export interface Source {
  name: string;
  content: Blob | string;
  /** The chart to open with. Left out, it is guessed. */
  kind?: ChartKind;
  credit?: string;
}

export interface Sample extends Source {
  label: string;
  /** What is awkward about the file. */
  quirk: string;
}

const distinct = <T>(values: readonly T[]): T[] => [...new Set(values)];
const joined = (rows: readonly (readonly unknown[])[], delimiter: string): string =>
  rows.map((row) => row.join(delimiter)).join('\r\n');

/** As a German spreadsheet saves it. */
function widePopulation(): string {
  const { format } = new Intl.NumberFormat('de-DE');
  const rows = distinct(population.map((row) => row.country)).map((country) => {
    const own = population.filter((row) => row.country === country);
    return [country, own[0].region, ...own.map((row) => format(row.population))];
  });
  const header = ['Country', 'Region', ...distinct(population.map((row) => row.year))];
  return joined([['Population of 62 countries'], [], header, ...rows, [], ['Source: Gapminder']], ';');
}

/** As R's `write.csv` writes it. */
function penguinsFromR(): string {
  const rows = penguins.map(({ sex, ...measures }, i) => [
    i + 1,
    ...Object.values(measures).map((value) => value ?? 'NA'),
    sex,
  ]);
  return joined([['', ...Object.keys(penguins[0])], ...rows], ',');
}

/** As pandas' `crosstab` writes it, with margins. */
function digitsMatrix(): string {
  const classes = [...Array(10).keys(), 'All'];
  const matches = (label: number | string, digit: number): boolean => label === 'All' || label === digit;
  const rows = classes.map((actual) => [
    actual,
    ...classes.map(
      (guess) => digits.filter((row) => matches(actual, row.actual) && matches(guess, row.predicted)).length,
    ),
  ]);
  return joined([['actual', ...classes], ...rows], '\t');
}

/** The demo data, saved in the ways that real files are. */
export const SAMPLES: readonly Sample[] = [
  {
    label: 'Population',
    quirk: 'A title, semicolons, a column a year',
    name: 'population.csv',
    content: widePopulation(),
    credit: 'Based on free material from gapminder.org, CC BY 4.0.',
  },
  {
    label: 'Penguins',
    quirk: 'From R, with row numbers and NA',
    name: 'penguins.csv',
    content: penguinsFromR(),
    credit: 'Kristen Gorman and Palmer Station Antarctica LTER, CC0.',
  },
  {
    label: 'Digit classifier',
    quirk: 'A matrix in tabs, with totals',
    name: 'digits.tsv',
    content: digitsMatrix(),
    credit: 'Digits: Alpaydin and Kaynak, UCI Machine Learning Repository, CC BY 4.0.',
  },
  {
    label: 'Iowa electricity',
    quirk: 'JSON inside a wrapper',
    name: 'electricity.json',
    content: JSON.stringify({ response: { data: electricity } }),
    kind: 'stacked',
    credit: 'U.S. Energy Information Administration.',
  },
  {
    label: 'Les Misérables',
    quirk: 'A network, as node-link JSON',
    name: 'miserables.json',
    content: JSON.stringify({ nodes: CAST.map(({ name, circle }) => ({ id: name, circle })), links: lesmis }),
    credit: CREDIT,
  },
];
