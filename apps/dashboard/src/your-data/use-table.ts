import { loadTable, type Guess, type GuessValue, type LoadTableOptions, type Table } from 'aquanim/data';
import { useEffect, useState } from 'react';
import type { Source } from './samples';

/** A file, and how to read it. */
export interface Request {
  source: Source;
  options: LoadTableOptions;
}

/** After an option fails, `table` is the last that was read, so that its controls can undo that. */
export interface Reading extends Request {
  table?: Table;
  error?: string;
}

const texts = new WeakMap<Table, string>();

/** The text that a table was read from, if that was a JSON object. */
export const jsonOf = (table: Table): string | undefined => texts.get(table);

async function read({ content }: Source, options: LoadTableOptions): Promise<Table> {
  const table = await loadTable(content, options);
  const file = new Blob([content]);
  if (/^\s*\{/.test(await file.slice(0, 100).text())) texts.set(table, await file.text());
  return table;
}

/** The newest reading, which lags `request` while a file is being read. */
export function useTable(request: Request | undefined): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    if (!request) return;
    const { source, options } = request;
    let isCurrent = true;
    // A large file holds the thread, so the page first gets to say that it is reading.
    const timer = setTimeout(() =>
      read(source, options).then(
        (table) => isCurrent && setReading({ source, options, table }),
        ({ message }: Error) =>
          isCurrent &&
          setReading((last) => ({
            source,
            options,
            error: message,
            table: last?.source === source ? last.table : undefined,
          })),
      ),
    );
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [request]);
  return reading;
}

/** The options with one guess overridden. What was settled after it may no longer apply, and is guessed afresh. */
export function overriding(options: LoadTableOptions, table: Table, guess: Guess, value: GuessValue): LoadTableOptions {
  const { option, column } = guess;

  if (column !== undefined) {
    const settled = table.guesses.filter((each) => each.option === option && each.column && each.certainty === 'given');
    const others = Object.fromEntries(settled.map((each) => [each.column, each.value]));
    return { ...options, [option]: { ...others, [column]: value } };
  }
  const earlier = table.guesses.slice(0, table.guesses.indexOf(guess)).map((each) => each.option);
  return { ...Object.fromEntries(Object.entries(options).filter(([name]) => earlier.includes(name))), [option]: value };
}
