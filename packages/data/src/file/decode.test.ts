import { afterEach, describe, expect, test, vi } from 'vitest';
import { readTable } from '../index';

const TEXT = 'name,n\nCôte d’Ivoire €,1\n';
const ROWS = [{ name: 'Côte d’Ivoire €', n: 1 }];
const latin1 = (text) => Buffer.from(text, 'latin1');
const withName = (hex) => Buffer.concat([latin1('name,n\n'), Buffer.from(hex, 'hex'), latin1(',1\n')]);

afterEach(() => void vi.unstubAllGlobals());

describe.each(['with', 'without'])('%s a TextDecoder', (how) => {
  const read = (bytes) => {
    if (how === 'without') vi.stubGlobal('TextDecoder', undefined);
    return readTable(bytes);
  };

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16 with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
    ['an ArrayBuffer', Uint8Array.from(Buffer.from(TEXT)).buffer],
  ])('%s is read', (_, bytes) => expect(read(bytes)).toMatchObject({ rows: ROWS, warnings: [] }));

  test('Windows-1252 is read, and reported', () => {
    const { rows, warnings } = read(latin1('name,n\nC\xf4te d\x92Ivoire \x80,1\n'));
    expect(rows).toEqual(ROWS);
    expect(warnings).toEqual([expect.stringMatching(/windows-1252.*"Côte".*encoding option/)]);
  });

  test('one stray byte does not garble the rest of a UTF-8 file', () => {
    const { rows, warnings } = read(Buffer.concat([Buffer.from(TEXT), latin1('Cura\xe7ao,2')]));
    expect(rows).toEqual([...ROWS, { name: 'Curaçao', n: 2 }]);
    expect(warnings).toEqual([expect.stringContaining('Line 3')]);
  });
});

test.each([
  ['windows-1251', 'cceef1eae2e0', 'Москва'],
  ['gbk', 'b1b1bea9', '北京'],
  ['shift_jis', '938c8b9e', '東京'],
  ['cp949', 'bcadbfef', '서울'],
])('%s looks wrong until it is named', (encoding, hex, name) => {
  expect(readTable(withName(hex)).warnings).toEqual([expect.stringMatching(/wrongly decoded.*encoding option/)]);
  expect(readTable(withName(hex), { encoding })).toMatchObject({ rows: [{ name, n: 1 }], warnings: [] });
});

test.each(['CÃ´te', 'C\ufffdte'])('text that was garbled before, as %s, is pointed out', (name) => {
  expect(readTable(`name,n\n${name},1`).warnings).toEqual([expect.stringContaining(`"${name}" looks wrongly decoded`)]);
});

test('an encoding that does not exist is refused', () => {
  expect(() => readTable(latin1('a'), { encoding: 'ansi' })).toThrow(/encoding must be.*got "ansi"/);
});

test('JSON that breaks in the wrong encoding names the encoding', () => {
  const bytes = Buffer.concat([latin1('[{"name":"'), Buffer.from('955c8342', 'hex'), latin1('"}]')]);
  expect(() => readTable(bytes)).toThrow(/not valid JSON.*encoding option/);
  expect(readTable(bytes, { encoding: 'shift_jis' }).rows).toEqual([{ name: '表ィ' }]);
});
