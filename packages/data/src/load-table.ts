import { opensWith, toBytes, ZIP } from './file/bytes';
import { checkSize } from './file/limits';
import { readWorkbook } from './file/workbook';
import { readTable } from './read-table';
import { emptyReport } from './report';
import { checkOptions, type LoadTableOptions, type Table } from './table/options';
import { tableOf } from './table/table-of';

const isBlob = (file: unknown): file is Blob => typeof (file as Blob | undefined)?.arrayBuffer === 'function';

/** Reads all that `readTable` does, and also a `File` or `Blob`, and xlsx workbooks, whose reader loads on demand. */
export async function loadTable(
  file: Blob | Uint8Array | ArrayBuffer | string,
  options: LoadTableOptions = {},
): Promise<Table> {
  if (typeof file === 'string') return readTable(file, options);
  if (isBlob(file)) checkSize(file.size);
  const bytes = toBytes(isBlob(file) ? await file.arrayBuffer() : file);
  if (!opensWith(bytes, ZIP)) return readTable(bytes, options);
  checkOptions(options);
  const report = emptyReport();
  return tableOf(await readWorkbook(bytes, options.sheet, report), options, report);
}
