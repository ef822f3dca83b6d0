import { refuse } from '@aquanim/core/input';
import { checkSize } from './limits';

const CHUNK = 8192;

/** Views any binary input as bytes. `instanceof` would miss those from another realm, as under Jest. */
export function toBytes(file: unknown): Uint8Array {
  const isBuffer = Object.prototype.toString.call(file) === '[object ArrayBuffer]';
  const view = isBuffer ? new Uint8Array(file as ArrayBuffer) : file;
  if (!ArrayBuffer.isView(view)) refuse('file', 'text or bytes (loadTable takes a File or a Blob)', file);
  checkSize(view.byteLength);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** A text with one character for each code. */
export function fromCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  for (let i = 0; i < codes.length; i += CHUNK) {
    text += Reflect.apply(String.fromCharCode, null, codes.subarray(i, i + CHUNK));
  }
  return text;
}

/** Whether bytes, or bytes that were taken for text, open with a signature. */
export function opensWith(file: Uint8Array | string, signature: string): boolean {
  return (typeof file === 'string' ? file : fromCodes(file.subarray(0, signature.length))).startsWith(signature);
}

export const ZIP = 'PK\x03\x04';

const FOREIGN: readonly [signature: string, message: string][] = [
  [ZIP, 'an xlsx workbook or another zip archive. Read a workbook with loadTable'],
  ['\xd0\xcf\x11\xe0', 'an old xls workbook, or one with a password. Save it as plain xlsx or as CSV'],
  ['\x1f\x8b', 'compressed with gzip. Unpack it first'],
  ['%PDF-', 'a PDF. Copy its table into a spreadsheet first'],
  ['PAR1\x15', 'in Parquet format. Save it as CSV'],
  ['\xff\xfe\0\0', 'in the UTF-32 encoding. Save it as UTF-8'],
  ['\0\0\xfe\xff', 'in the UTF-32 encoding. Save it as UTF-8'],
];

/** Throws for the kinds of file that people mistake for a table in text. */
export function refuseForeign(file: Uint8Array | string): void {
  const found = FOREIGN.find(([signature]) => opensWith(file, signature));
  if (found) throw new Error(`The file is ${found[1]}.`);
}
