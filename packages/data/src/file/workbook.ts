import { oneOf } from '@aquanim/core/input';
import { isoText } from '../cells/dates';
import { listed, settle, type ReadReport } from '../report';
import { isFilled, tidy, type Cell, type Grid } from '../table/grid';
import { MOST_BYTES, tooLarge } from './limits';

const DIRECTORY_END = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;

/** What a zip archive says that it unpacks to, which is known before any of it is unpacked. */
function unpackedSize(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let end = bytes.length - 22;
  while (end >= 0 && view.getUint32(end, true) !== DIRECTORY_END) end--;
  let size = 0;
  let at = end < 0 ? Infinity : view.getUint32(end + 16, true);
  while (at + 46 <= end && view.getUint32(at, true) === DIRECTORY_ENTRY) {
    // All ones defers to a Zip64 field, which some writers use for files of any size.
    size += view.getUint32(at + 24, true) % 0xffffffff;
    at += 46 + view.getUint16(at + 28, true) + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
  return size;
}

function toCell(value: unknown): Cell {
  // A workbook keeps a time as a fraction of a day, which comes back a millisecond short.
  if (value instanceof Date) return isoText(Math.round(+value / 10) * 10);
  return typeof value === 'string' ? tidy(value) : ((value as number | boolean | null) ?? '');
}

/** The cells of one sheet of an xlsx workbook. */
export async function readWorkbook(bytes: Uint8Array, sheet: string | undefined, report: ReadReport): Promise<Grid> {
  const size = unpackedSize(bytes);
  if (size > 4 * MOST_BYTES) tooLarge(`The workbook unpacks to ${Math.ceil(size / 2 ** 20)} MB`, '400 MB');
  const { default: readSheets } = await import('read-excel-file/universal');
  const sheets = await readSheets(bytes.slice().buffer).catch((cause: unknown) => {
    const advice = 'Unpack it, or save its table as xlsx or CSV';
    throw new Error(`The file is a zip archive, but not an xlsx workbook that can be read. ${advice}.`, { cause });
  });
  const names = sheets.map((each) => each.sheet);
  const used = sheets.filter(({ data }) => data.length > 0);
  const isTable = (rows: unknown[][]): boolean =>
    rows.filter((row) => row.filter((cell) => isFilled((cell ?? '') as Cell)).length > 1).length > 1;
  const guess = (used.find(({ data }) => isTable(data)) ?? used[0] ?? sheets[0])?.sheet;
  const others = used.map((each) => each.sheet).filter((name) => name !== guess);
  const name = settle(report, {
    option: 'sheet',
    given: sheet === undefined ? undefined : oneOf('sheet', sheet, names),
    guess,
    choices: names,
    doubt: others.length > 0 && `The workbook also has ${listed(others)}.`,
    say: (value) => `The sheet "${value}" was read.`,
  });
  return { rows: sheets[names.indexOf(name)]?.data.map((row) => row.map(toCell)) ?? [] };
}
