import { quote } from '@aquanim/core/input';

/** What an option that settles a guess can be set to. */
export type GuessValue = string | number | boolean | null | readonly string[];

/** One decision that a reader made. To change it, pass `option` with another value. */
export interface Guess {
  /** The option that settles it. */
  option: string;
  /** The column that it concerns, where the option takes a value for each. */
  column?: string;
  /** The value that was used. */
  value: GuessValue;
  /** Values worth offering to a person, `value` among them. */
  choices: readonly GuessValue[];
  /** Whether an option gave it, the file shows it, or it should be checked. An unsure guess is also a warning. */
  certainty: 'given' | 'sure' | 'unsure';
  /** The decision, as a sentence. */
  message: string;
}

/** How something was read. */
export interface ReadReport {
  /** Every decision that was made. */
  guesses: Guess[];
  /** What was ambiguous, unreadable or left out. Empty for a clean file. */
  warnings: string[];
}

interface Question<T> {
  option: string;
  column?: string;
  /** The caller's answer, which wins. */
  given: T | undefined;
  guess: T;
  choices: readonly T[];
  /** Why the guess should be checked, as a sentence. */
  doubt?: string | false;
  say(value: T): string;
}

export const emptyReport = (): ReadReport => ({ guesses: [], warnings: [] });

const causes = new WeakMap<ReadReport, Map<string, { index: number; first: string; others: string[] }>>();

/** Warns about a column. Further columns with the same cause are added to that warning. */
export function warnOfColumn(report: ReadReport, cause: string, column: string, warning: string): void {
  const known = causes.get(report) ?? causes.set(report, new Map()).get(report)!;
  const earlier = known.get(cause);
  if (earlier) {
    earlier.others.push(column);
    report.warnings[earlier.index] = `${earlier.first} The same goes for ${listed(earlier.others)}.`;
  } else known.set(cause, { index: report.warnings.push(warning) - 1, first: warning, others: [] });
}

/** Answers a question by the caller's option or else by the guess, and records which. */
export function settle<T extends GuessValue>(report: ReadReport, question: Question<T>): T {
  const { option, column, given, guess, doubt } = question;
  const value = given === undefined ? guess : given;
  const certainty = given !== undefined ? 'given' : doubt ? 'unsure' : 'sure';
  const message = certainty === 'unsure' ? `${question.say(value)} ${doubt}` : question.say(value);
  const others = question.choices.filter((choice) => JSON.stringify(choice) !== JSON.stringify(value));
  const choices = others.length < question.choices.length ? question.choices : [value, ...others];
  report.guesses.push({ option, ...(column !== undefined && { column }), value, choices, certainty, message });
  if (certainty === 'unsure') {
    const example = others.length === 1 ? ` to ${quote(others[0])}` : '';
    const warning = `${message} To change that, set the ${option} option${example}.`;
    if (column === undefined) report.warnings.push(warning);
    else warnOfColumn(report, `${option} ${value} ${example}`, column, warning);
  }
  return value;
}

/** Adds a report to a result, out of the way of spreading, comparing and serialising it. */
export function withReport<T extends object>(result: T, { guesses, warnings }: ReadReport): T & ReadReport {
  return Object.defineProperties(result, { guesses: { value: guesses }, warnings: { value: warnings } }) as T &
    ReadReport;
}

/** The first few of some values, quoted. */
export function listed(values: readonly unknown[], most = 4): string {
  const more = values.length > most ? ` and ${values.length - most} more` : '';
  return values.slice(0, most).map(quote).join(', ') + more;
}

/** Such as "1 row" or "2,000 rows". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
