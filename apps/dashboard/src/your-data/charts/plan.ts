import type { Guess, GuessValue, Table } from 'aquanim/data';

export type ChartKind =
  'race' | 'histogram' | 'confusion' | 'stacked' | 'shares' | 'network' | 'morph' | 'line' | 'density';

/** What the person has chosen for one chart, by option. The rest is guessed. */
export type Choices = Readonly<Record<string, GuessValue | undefined>>;

/** A control for one option. */
export type Picker = { option: string; label: string } & (
  | { kind: 'one'; value: GuessValue; choices: readonly GuessValue[]; words?: Record<string, string> }
  | { kind: 'many'; value: readonly string[]; choices: readonly string[] }
  | { kind: 'range'; value: number; min: number; max: number }
);

/** A chart of a table, as plain data, from which both the picture and its JSX are made. */
export interface Plan {
  pickers: Picker[];
  /** The props that hold the data, and how to get them in code. Left out if there is a `problem`. */
  input?: {
    props: object;
    jsx: string;
    reader?: { name: string; result: string; options: object; readsFile?: boolean };
  };
  /** The other props. */
  props: Record<string, unknown>;
  /** For each of the chart's callbacks, the choice that it reports, so that a download shows what the page does. */
  reports?: Record<string, string>;
  warnings?: readonly string[];
  /** Why the table makes no such chart. */
  problem?: string;
}

export const columnsOf = (table: Table, ...types: string[]): string[] =>
  table.columns.filter((column) => types.includes(table.types[column]));

/** How many different values a column has. */
export const varietyOf = ({ rows }: Table, column: string): number => new Set(rows.map((row) => row[column])).size;

/** The columns with few enough values to give each a colour. */
export const groupingsOf = (table: Table): string[] =>
  table.columns.filter((column) => {
    const variety = varietyOf(table, column);
    return variety > 1 && variety <= 12 && variety < table.rows.length;
  });

/** A picker whose value is the person's choice while that is still on offer. */
export function pickOne<T extends GuessValue>(
  choices: Choices,
  picker: { option: string; label: string; choices: readonly T[]; guess: T; words?: Record<string, string> },
): Picker & { value: T } {
  const chosen = choices[picker.option] as T;
  return { ...picker, kind: 'one', value: picker.choices.includes(chosen) ? chosen : picker.guess };
}

export function pickMany(
  choices: Choices,
  option: string,
  label: string,
  all: string[],
  guess: string[],
): Picker & { value: string[] } {
  const chosen = choices[option] as string[] | undefined;
  return {
    kind: 'many',
    option,
    label,
    choices: all,
    value: chosen ? all.filter((each) => chosen.includes(each)) : guess,
  };
}

export function pickRange(
  choices: Choices,
  option: string,
  label: string,
  [min, guess, max]: number[],
): Picker & { value: number } {
  return { kind: 'range', option, label, min, max, value: Math.min(Number(choices[option] ?? guess), max) };
}

/** Pickers for those of a reader's guesses that have a label and a choice. */
export function pickersFor(
  guesses: readonly Guess[],
  labels: Record<string, string>,
  words: Record<string, string>,
): Picker[] {
  return Object.entries(labels).flatMap(([option, label]) => {
    const guess = guesses.find((each) => each.option === option && each.choices.length > 1);
    return guess ? [{ kind: 'one', option, label, value: guess.value, choices: guess.choices, words }] : [];
  });
}

/** The choices that are a reader's options. */
export const optionsAmong = (choices: Choices, labels: Record<string, string>): object =>
  Object.fromEntries(Object.entries(choices).filter(([option, value]) => option in labels && value !== undefined));

/** A reader's message without its advice to programmers, for the page has a control for that. */
export const plainly = (message: string): string => message.replace(/ To change that, set .*$/, '');

/** The plan where a reader gave up: its message, and pickers for the layout and for the columns that it needs. */
export function unreadable(
  error: unknown,
  { columns }: Table,
  choices: Choices,
  labels: Record<string, string>,
  layouts: Record<string, string>,
  roles: readonly string[],
): Plan {
  const pickers = ['layout', ...roles].map((option) => {
    const offered = option === 'layout' ? Object.keys(layouts) : columns;
    return pickOne(choices, { option, label: labels[option], choices: ['', ...offered], guess: '', words: layouts });
  });
  return { pickers, props: {}, problem: (error as Error).message };
}
