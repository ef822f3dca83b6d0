/** What comes before a number's fraction. */
export type DecimalMark = '.' | ',';

export const DECIMAL_MARKS: readonly DecimalMark[] = ['.', ','];

/** A written number, before its column decides what the marks in it mean. */
export interface Numeral {
  /** Its value with each decimal mark, or NaN where that mark does not fit. */
  '.': number;
  ',': number;
  /** The currency, percent sign or word beside it, or `''`. */
  unit: string;
  /** Whether a suffix such as `k` or `million` multiplied it. */
  isScaled?: boolean;
}

/** No number or date is longer, and the patterns then take constant time. */
export const LONGEST_VALUE = 64;

const PLAIN = /^-?\d+(\.\d+)?$/;
const CURRENCY = String.raw`[A-Z]{0,2}\p{Sc}|(?:USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|INR|BRL|SEK|NOK|DKK|PLN|Rs\.?|kr\.?|%)`;
const WRITTEN = new RegExp(
  String.raw`^([+-]?) ?(${CURRENCY})? ?([+-]?)([.,]?\d(?:[\d.,']| (?=\d))*)(?:[eE]([+-]?\d+))?(-?)( ?)(\D*[23]?)$`,
  'u',
);
/** Whole part, then fraction. Thousands come in threes, or in twos before the last three as in India. */
const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([, '])(?:\d{3}\2|\d\d,)*\d{3})(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([. '])(?:\d{3}\2)*\d{3})(?:,(\d+))?$/,
};
const POWERS = new Map(
  Object.entries({ k: 3, K: 3, thousand: 3, M: 6, mn: 6, million: 6, B: 9, bn: 9, billion: 9, tn: 12, trillion: 12 }),
);
/** What may touch a number. Any other word needs a space, or `3D` and `2nd` would be numbers. */
const CLOSE_UNIT = /^(\p{Sc}|[%‰℃円元人]|°[CF]?|[kmcµ]?[gm]|m?s|ml|min|h|lbs?|ft|[kMG]?Wh?|[kMG]B|px|kr|zł)$/u;
const SPACED_UNIT = /^[\p{L}\p{Sc}°%][\p{L}/²³.]{0,11}[23]?$/u;

/** Full-width digits and typographic signs as their plain forms. NFKC would also make 102 of 10². */
export function narrow(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0))
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'");
}

/** Reads a number as people write it, with either decimal mark. */
export function readNumeral(written: string): Numeral | undefined {
  if (written.length > LONGEST_VALUE) return undefined;
  if (PLAIN.test(written) && written.at(-4) !== '.') {
    return { '.': +written, ',': written.includes('.') ? NaN : +written, unit: '' };
  }
  const text = narrow(written);
  const bracketed = /^(\p{Sc}?) ?\((.*)\)( ?[\p{Sc}%]?)$/u.exec(text)?.slice(1).join('');
  const parts = WRITTEN.exec(bracketed ?? text);
  if (!parts) return undefined;
  const [, before, prefix = '', after, digits, exponent = '0', trailing, space, suffix] = parts;
  const signs = before + after + trailing + (bracketed ? '-' : '');
  const power = space && suffix.length === 1 ? undefined : POWERS.get(suffix);
  const isUnit = suffix === '' || CLOSE_UNIT.test(suffix) || (space !== '' && SPACED_UNIT.test(suffix));
  if (signs.length > 1 || !(power || isUnit)) return undefined;
  const [point, comma] = DECIMAL_MARKS.map((mark) => {
    const [, whole, , fraction = ''] = FORMS[mark].exec(digits) ?? [];
    const value = Number(`${signs}${whole?.replace(/\D/g, '')}.${fraction}e${+exponent + (power ?? 0)}`);
    return Number.isFinite(value) ? value : NaN;
  });
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;
  return { '.': point, ',': comma, unit: prefix + (power ? '' : suffix), isScaled: power !== undefined };
}

export const isNumeral = (text: string): boolean => readNumeral(text) !== undefined;

/** Whether digits are a code, such as a postcode or a long id, that would not survive as a number. */
export const isCode = (text: string): boolean => /^0\d+$/.test(text) || (/^\d{16,}$/.test(text) && +text > 2 ** 53);
