import Papa from 'papaparse';
import { isWrittenDate } from '../cells/dates';
import { isNumeral } from '../cells/numbers';
import { settle, type ReadReport } from '../report';
import { commonest, rowsIn, tidy, type Grid, type Rows } from '../table/grid';
import type { ReadTableOptions } from '../table/options';
import { checkShape } from './limits';

/** In the order that breaks a tie: a comma in a file of tabs or semicolons is likelier than the reverse. */
const DELIMITERS: Record<string, string> = { '\t': 'tabs', ';': 'semicolons', ',': 'commas', '|': 'bars' };
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 1_000_000;
/** The line under the header of a Markdown or psql table. */
const RULE = /^[|+: ]*-{3}[-|+: ]*$/gm;

/** How many characters are parsed at a time. */
const BLOCK_LENGTH = 50_000;

/** Takes out what Papa would take for cells or for text: rules, padding, and spaces around quoted cells. */
function prepare(text: string, delimiter: string, quotes: boolean): string {
  if (delimiter === ' ') return text.replace(/("[^"\n]*")+|[^ \n]+| +/g, squeeze).replace(/^ | $/gm, '');
  let source = delimiter === '|' ? text.replace(RULE, '') : text;
  if (!quotes) return source;
  const between = delimiter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  if (source.includes(' "')) {
    // Whole cells are matched from their start, so a quote inside one, as in 5" nail, opens nothing.
    source = source.replace(new RegExp(`(^|${between}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1$2');
  }
  // Papa allows spaces after a closing quote only before a delimiter or a line end.
  return /"[ \t]+$/.test(source.slice(-1000)) ? `${source}\n` : source;
}

/** Papa's fast mode would split the whole text at once, so quotes are turned off by naming one that no text has. */
const dialect = (delimiter: string, quotes: boolean) =>
  ({ delimiter, newline: '\n', fastMode: false, quoteChar: quotes ? '"' : '\uffff' }) as const;

/**
 * Finds where the rows are, and the first with a faulty quote. Their cells would take many times the file's size, so
 * they are parsed again a block at a time, and only the first block and the latest are held.
 */
function parse(text: string, delimiter: string, quotes: boolean): { rows: Rows; faultyRow?: number } {
  const source = prepare(text, delimiter, quotes);
  const blocks = [{ row: 0, offset: 0 }];
  let [length, cells] = [0, 0];
  let faultyRow: number | undefined;
  Papa.parse<string[]>(source, {
    ...dialect(delimiter, quotes),
    step({ data, errors, meta: { cursor } }) {
      length++;
      cells += data.length;
      if (errors.length > 0) faultyRow ??= length;
      if (cursor - blocks.at(-1)!.offset > BLOCK_LENGTH && cursor < source.length)
        blocks.push({ row: length, offset: cursor });
    },
  });
  checkShape(length, Math.floor(cells / length));
  const read = (b: number): string[][] => {
    const block = source.slice(blocks[b].offset, blocks[b + 1]?.offset);
    const { data } = Papa.parse<string[]>(block, {
      ...dialect(delimiter, quotes),
      fastMode: !quotes || !block.includes('"'),
    });
    for (const row of data) for (let i = 0; i < row.length; i++) row[i] = tidy(row[i]);
    return data;
  };
  const first = read(0);
  let [held, latest] = [0, first];
  const at = (index: number): string[] => {
    if (index < blocks[held].row || index >= blocks[held + 1]?.row) {
      held = blocks.findLastIndex(({ row }) => row <= index);
      latest = held === 0 ? first : read(held);
    }
    return latest[index - blocks[held].row];
  };
  return { rows: { length, at }, faultyRow };
}

const squeeze = (match: string): string => (match[0] === ' ' ? ' ' : match);
const hasText = (row: readonly string[]): boolean => row.some((cell) => cell.trim() !== '');

/** How well a delimiter splits the rows, and into equal numbers of cells: from 0 to 2. */
function fitOf(sample: string, delimiter: string): number {
  const fits = [true, false].map((quotes) => {
    const config = { ...dialect(delimiter, quotes), preview: SAMPLE_ROWS };
    const rows = Papa.parse<string[]>(prepare(sample, delimiter, quotes), config).data.filter(hasText);
    const widths = rows.map((row) => row.length).filter((width) => width > 1);
    return { fit: (widths.length + commonest(widths)[1]) / (rows.length || 1), rows: rows.length };
  });
  // A stray quote swallows the rows after it. A delimiter that only occurs inside quotes swallows none.
  return fits[0].rows < fits[1].rows ? Math.max(fits[0].fit, fits[1].fit - 0.5) : fits[0].fit;
}

function guessDelimiter(text: string): { guess: string; doubt?: string } {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/^#[ #].*\n/gm, '');
  const fits = Object.keys(DELIMITERS).map((delimiter) => ({ delimiter, fit: fitOf(sample, delimiter) }));
  const best = fits.reduce((a, b) => (b.fit > a.fit ? b : a));
  const [first = '', ...rest] = sample
    .split('\n', SAMPLE_ROWS)
    .map((line) => line.trim())
    .filter(Boolean);
  const isOneColumn = rest.length > 0 && rest.filter(isNumeral).length > rest.length * 0.8;
  if (isOneColumn && best.delimiter === ',') {
    const isUneven = !first.includes(',') || (isNumeral(first) && rest.some((line) => !line.includes(',')));
    if (isUneven) return { guess: '\t', doubt: 'Not every row has a comma, so commas were taken as part of numbers.' };
    if (isNumeral(first) && rest.length > 2) return { guess: ',', doubt: 'Each row could also be one number.' };
  }
  if (best.fit > 0.5) return { guess: best.delimiter };
  const widths = [first, ...rest].map((line) => line.split(/ +/).length);
  const isAligned = widths[1] > 1 && widths.every((width, i) => width === widths[1] || (!i && width === widths[1] - 1));
  const endsInNumbers = rest.every((line) => isNumeral(line.slice(line.lastIndexOf(' ') + 1)));
  if (isAligned && endsInNumbers && widths[0] > 1 && !rest.every((line) => isNumeral(line) || isWrittenDate(line))) {
    return { guess: ' ', doubt: 'No other delimiter was found.' };
  }
  // One column: any delimiter that splits nothing will do.
  return { guess: fits.findLast(({ delimiter, fit }) => fit === 0 && delimiter !== '|')?.delimiter ?? ',' };
}

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Only where no cell needed its quotes can they be taken for text. */
function needsQuotes(unquoted: Rows): boolean {
  let width: number | undefined;
  for (const row of rowsIn(unquoted, 0)) {
    if (!row.some(Boolean)) continue;
    if (row.length !== (width ??= row.length) || row.some((cell) => /^".*"$/.test(`${cell}`))) return true;
  }
  return false;
}

/** The cells of CSV, TSV or the like. Line ends are already `\n`. */
export function readDelimited(whole: string, options: ReadTableOptions, report: ReadReport): Grid {
  checkShape(countLines(whole), 1);
  const [hint = '', hinted] = /^"?sep=([^"\n])"?[,;\t]*(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const delimiter = settle(report, {
    option: 'delimiter',
    given: options.delimiter,
    ...(hinted ? { guess: hinted } : guessDelimiter(text)),
    choices: [',', ';', '\t', '|', ' '],
    say: (value) => `Cells are separated by ${DELIMITERS[value] ?? (value === ' ' ? 'spaces' : `"${value}"`)}.`,
  });
  const { rows: quoted, faultyRow } = parse(text, delimiter, options.quotes ?? true);
  const rows = faultyRow ? parse(text, delimiter, false).rows : quoted;
  if (faultyRow || options.quotes !== undefined) {
    const fault = faultyRow !== undefined && `Row ${faultyRow} has a quote that is never properly closed.`;
    if (fault && (options.quotes || needsQuotes(rows))) {
      throw new Error(`${fault} Mend it, or set the quotes option to false to read quotes as text.`);
    }
    settle(report, {
      option: 'quotes',
      given: options.quotes,
      guess: false,
      choices: [true, false],
      doubt: fault,
      say: (value) => (value ? 'Quotes enclose cells.' : 'Quotes were read as text.'),
    });
  }
  return { rows, delimiter };
}
