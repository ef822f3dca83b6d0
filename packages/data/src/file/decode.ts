import { quote, refuse } from '@aquanim/core/input';
import { settle, type ReadReport } from '../report';
import { fromCodes, opensWith } from './bytes';

const ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'windows-1250', 'windows-1251', 'windows-1253'],
  ...['windows-1254', 'windows-1255', 'windows-1256', 'macintosh', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
];
const BYTE_ORDER_MARKS = { 'utf-8': '\xef\xbb\xbf', 'utf-16le': '\xff\xfe', 'utf-16be': '\xfe\xff' };

/** Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Some releases of Node get these wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const SEQUENCE_OR_STRAY = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** Western words have an accent here and there. Another script read as Western has runs of them, or stray symbols. */
const NOT_WESTERN = /[\x80-\xff]{3}|[\x81\x8d\x8f\x90\x9d]|[a-z][\xa3\xa5\xb3\xb9\xbf][a-z]/i;
/** A lost character, or UTF-8 that was once read as Windows-1252. */
const GARBLED = /\ufffd|[ÂÃ][\x80-\xbf‚ƒ„†‡ˆ‰Š‹ŒŽ˜™š›œžŸ]|â€|[ÐÑ][\x80-\xbf][ÐÑ]/;

const western = (latin1: string): string =>
  latin1.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);

function strictUtf8(latin1: string): string | undefined {
  try {
    return decodeURIComponent(latin1.replace(/[%\x80-\xff]/g, (char) => `%${char.charCodeAt(0).toString(16)}`));
  } catch {
    return undefined;
  }
}

/** The text of valid UTF-8. Jest's jsdom has no `TextDecoder`, so the common encodings do without one. */
function utf8(bytes: Uint8Array): string | undefined {
  if (typeof TextDecoder === 'undefined') return strictUtf8(fromCodes(bytes));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return fromCodes(new Uint16Array(bytes.length >> 1).map((_, i) => view.getUint16(2 * i, isLittleEndian)));
}

/** UTF-16 with no mark shows as a zero beside each delimiter and digit. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 2000);
  sample.forEach((byte, i) => (zeros[i % 2] += +(byte === 0)));
  if (Math.abs(zeros[1] - zeros[0]) <= sample.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function canonical(label: string): string {
  if (typeof TextDecoder === 'undefined') return label;
  try {
    return new TextDecoder(
      { cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5' }[label.toLowerCase()] ?? label,
    ).encoding;
  } catch {
    return refuse('encoding', 'a label that TextDecoder knows, such as "windows-1251" or "shift_jis"', label);
  }
}

/** The word around a match, for a message. */
function wordAt(text: string, index: number): string {
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(index - 12, 0), index))![0];
  return quote(before + text[index] + /^[^\s,;"]*/.exec(text.slice(index + 1, index + 14))![0]);
}

function guessEncoding(bytes: Uint8Array): { guess: string; doubt?: string } {
  const sample = fromCodes(bytes);
  let balance = 0;
  for (const [match] of sample.matchAll(SEQUENCE_OR_STRAY)) balance += match.length > 1 ? 1 : -1;
  const odd = sample.search(NOT_WESTERN);
  if (balance >= 0) return { guess: 'utf-8' };
  const doubt =
    odd < 0
      ? `It is not UTF-8 and names no encoding, so check that ${wordAt(western(sample), sample.search(/[\x80-\xff]/))} is spelt right.`
      : `${wordAt(western(sample), odd)} looks wrongly decoded: the file is probably in another encoding.`;
  return { guess: 'windows-1252', doubt };
}

/** UTF-8 into which some Windows-1252 has been pasted. */
function mendUtf8(bytes: Uint8Array, report: ReadReport): string {
  const latin1 = fromCodes(bytes);
  let first: number | undefined;
  const text = latin1.replace(SEQUENCE_OR_STRAY, (match, index: number) => {
    const char = match.length > 1 ? strictUtf8(match) : undefined;
    if (char === undefined) first ??= index;
    return char ?? western(match);
  });
  const line = latin1.slice(0, first).split('\n').length;
  report.warnings.push(
    `Line ${line} has a byte that is not UTF-8. Such bytes were read as Windows-1252. If the text looks wrong, set the encoding option.`,
  );
  return text;
}

/** A file's text. */
export function decode(bytes: Uint8Array, label: string | undefined, report: ReadReport): string {
  const given = label === undefined ? undefined : canonical(label);
  const [marked, mark = ''] = Object.entries(BYTE_ORDER_MARKS).find(([, each]) => opensWith(bytes, each)) ?? [];
  const body = bytes.subarray(mark.length);
  const evident = marked ?? unmarkedUtf16(body);
  const valid = utf8(body);
  const encoding = settle(report, {
    option: 'encoding',
    given: marked ? undefined : given,
    ...(evident || valid !== undefined ? { guess: evident ?? 'utf-8' } : guessEncoding(body)),
    choices: marked ? [marked] : ENCODINGS,
    say: (value) => `The text was read as ${value}.`,
  });
  if (encoding === 'utf-8') return valid ?? mendUtf8(body, report);
  if (encoding === 'windows-1252') return western(fromCodes(body));
  if (encoding.startsWith('utf-16')) return utf16(body, encoding !== 'utf-16be');
  if (typeof TextDecoder === 'undefined') throw new Error(`Reading ${encoding} needs a global TextDecoder.`);
  // The standard gives these two one decoder, but Node's gbk lacks the characters of four bytes.
  const text = new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding).decode(body);
  // Where Node's tables are narrower than the standard's, it gives control or private characters and no error.
  const index = text.search(/[\x80-\x9f\ue000-\uf7ff]/);
  if (index >= 0) {
    report.warnings.push(
      `${wordAt(text, index)} looks wrongly decoded: it has a character that this ${encoding} decoder lacks. Check the encoding option, read the file in a browser, or save it as UTF-8.`,
    );
  }
  return text;
}

/** Throws for text that is no table, and warns of text that was wrongly decoded, here or before it was saved. */
export function checkText(text: string, report: ReadReport): void {
  const sample = text.slice(0, 2000);
  const controls = [...sample].filter((char) => char < '\t' || (char > '\r' && char < '\x1a')).length;
  if (controls > 2 && controls > sample.length / 20) {
    throw new Error('The file is not text, or not in this encoding. Pass its bytes, and set the encoding option.');
  }
  if (/^\s*<(!doctype|html|\?xml|table)\b/i.test(sample)) {
    throw new Error('The file is a web page or XML, not a table. Download the raw file, or paste its cells.');
  }
  const index = text.search(GARBLED);
  if (index < 0) return;
  report.warnings.push(
    `${wordAt(text, index)} looks wrongly decoded. Pass the original file's bytes, and set the encoding option if it is not UTF-8.`,
  );
}
