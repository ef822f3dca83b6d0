import type { Guess, GuessValue, Table } from 'aquanim/data';
import type { ReactElement } from 'react';
import { Card } from '../ui/card';
import { ValueSelect } from './pickers';

interface ReadingCardProps {
  name: string;
  table: Table;
  onOverride(guess: Guess, value: GuessValue): void;
}

const PREVIEW_ROWS = 7;
const PREVIEW_COLUMNS = 40;

/** Each option's label, and the words for those of its values that are not plain. */
const OPTIONS: Record<string, [label: string, words?: Record<string, string>]> = {
  sheet: ['Sheet'],
  encoding: ['Encoding'],
  format: ['Format', { csv: 'Delimited text', json: 'JSON' }],
  path: ['Rows from', { '': 'Every key' }],
  unnest: ['A row for each of', { null: 'The outer objects' }],
  delimiter: ['Delimiter', { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Spaces' }],
  quotes: ['Quotes', { true: 'Enclose cells', false: 'Are text' }],
  headerRow: ['Header row', { 0: 'None' }],
  firstRow: ['First row'],
  lastRow: ['Last row'],
  keepIndex: ['Index column', { true: 'Keep', false: 'Leave out' }],
  types: ['Type', { number: 'Number', date: 'Date', text: 'Text' }],
  decimal: ['Numbers', { '.': '1,234.5', ',': '1.234,5' }],
  percent: ['Percentages', { number: '12% is 12', fraction: '12% is 0.12' }],
  dateOrder: ['Dates', { 'day-first': 'Day first', 'month-first': 'Month first', 'year-first': 'Year first' }],
  firstYear: ['Two-digit years from'],
  missing: ['Missing'],
};

const count = (number: number, noun: string): string =>
  `${number.toLocaleString('en-US')} ${noun}${number === 1 ? '' : 's'}`;

export function ReadingCard({ name, table, onOverride }: ReadingCardProps): ReactElement {
  const { columns, rows, types, guesses, warnings } = table;
  const control = (guess: Guess) => {
    const [label, words] = OPTIONS[guess.option] ?? [guess.option];
    return (
      <ValueSelect
        key={guess.option}
        label={guess.column === undefined ? label : `${label} of ${guess.column}`}
        value={guess.value}
        choices={guess.choices}
        words={
          guess.option === 'missing'
            ? { '': 'Only blanks are missing', [`${guess.choices[0]}` || '-']: `${guess.choices[0]} is missing` }
            : words
        }
        onChange={(value) => onOverride(guess, value)}
      />
    );
  };
  const doubted = guesses.filter(({ certainty }) => certainty === 'unsure');
  const others = warnings.filter((warning) => !doubted.some(({ message }) => warning.startsWith(message)));
  const notices = [...doubted.map(({ message }) => message), ...others];
  const isShown = (column: string, i: number) =>
    i < PREVIEW_COLUMNS || doubted.some((guess) => guess.column === column);
  const shown = columns.filter(isShown).slice(0, 5 * PREVIEW_COLUMNS);
  // A wide table would otherwise need its decimal mark changed a column at a time.
  const decimals = guesses.filter(({ option }) => option === 'decimal');
  const forAll =
    decimals.length > 1
      ? [{ ...(decimals.find((each) => doubted.includes(each)) ?? decimals[0]), column: undefined }]
      : [];
  const marked = (guess: Guess) => (
    <div key={guess.option} data-unsure={guess.certainty === 'unsure' || undefined} title={guess.message}>
      {control(guess)}
    </div>
  );
  return (
    <Card
      title="How it was read"
      lead={`${name}: ${count(rows.length, 'row')} and ${count(columns.length, 'column')}. Change any guess that is wrong.`}
      controls={[...guesses, ...forAll]
        .filter(({ column, choices }) => column === undefined && choices.length > 1)
        .map(marked)}
    >
      <Notices notices={notices} />
      {columns.length > 0 && (
        <div className="preview" role="region" aria-label="The first rows" tabIndex={0}>
          <table>
            <thead>
              <tr>
                {shown.map((column) => (
                  <th key={column} scope="col" data-type={types[column]}>
                    {column}
                  </th>
                ))}
              </tr>
              <tr>
                {shown.map((column) => (
                  <td key={column}>{guesses.filter((guess) => guess.column === column).map(marked)}</td>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, PREVIEW_ROWS).map((row, i) => (
                <tr key={i}>
                  {shown.map((column) => (
                    <td key={column} data-type={types[column]}>
                      {row[column] === null ? <i>missing</i> : `${row[column]}`}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Card>
  );
}

const MOST_NOTICES = 6;

export function Notices({ notices }: { notices: readonly string[] }): ReactElement | null {
  if (notices.length === 0) return null;
  return (
    <ul className="notices" aria-label="Worth a check">
      {notices.slice(0, MOST_NOTICES).map((notice, i) => (
        <li key={i}>{notice}</li>
      ))}
      {notices.length > MOST_NOTICES && <li>And {notices.length - MOST_NOTICES} more.</li>}
    </ul>
  );
}
