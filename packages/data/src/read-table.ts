import { refuseForeign, toBytes } from './file/bytes';
import { checkText, decode } from './file/decode';
import { readDelimited } from './file/delimited';
import { looksLikeJson, readJson } from './file/json';
import { checkSize } from './file/limits';
import { emptyReport, settle, type ReadReport } from './report';
import type { Grid } from './table/grid';
import { checkOptions, type ReadTableOptions, type Table } from './table/options';
import { tableOf } from './table/table-of';

/** Evens out line ends, and blanks the code fence that text copied from a chat or a README comes in. */
function plain(text: string): string {
  const lines = text.replace(/^\ufeff+/, '').replace(/\r(?:\r?\n)?/g, '\n');
  return lines.trimStart().startsWith('```') ? lines.replace(/^```.*$/gm, '') : lines;
}

/** A file's text. Throws for a file that is too large, or is not text. */
export function textOf(
  file: Uint8Array | ArrayBuffer | string,
  encoding: string | undefined,
  report: ReadReport,
): string {
  const source = typeof file === 'string' ? file : toBytes(file);
  checkSize(source.length);
  refuseForeign(source);
  const text = plain(typeof source === 'string' ? source : decode(source, encoding, report));
  checkText(text, report);
  return text;
}

/**
 * Reads CSV, TSV, JSON, JSON Lines or pasted cells as people save them. What it had to guess is in `guesses`, and what
 * should be checked in `warnings`. Throws for a file that is not a table, or is over 100 MB. For xlsx, see `loadTable`.
 */
export function readTable(file: Uint8Array | ArrayBuffer | string, options: ReadTableOptions = {}): Table {
  checkOptions(options);
  const report = emptyReport();
  const text = textOf(file, options.encoding, report);
  const format = settle(report, {
    option: 'format',
    given: options.format,
    guess: looksLikeJson(text) ? 'json' : 'csv',
    choices: ['csv', 'json'],
    say: (value) => `The file was read as ${value === 'json' ? 'JSON' : 'delimited text'}.`,
  });
  const decodingDoubts = report.warnings.join(' ');
  let grid: Grid;
  try {
    grid = format === 'json' ? readJson(text, options, report) : readDelimited(text, options, report);
  } catch (error) {
    // Half of a Japanese character is a backslash in another encoding, so the syntax may not be at fault.
    if (decodingDoubts) (error as Error).message += ` ${decodingDoubts}`;
    throw error;
  }
  return tableOf(grid, options, report);
}
