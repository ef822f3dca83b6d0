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
  /** Whether it had a footnote or a flag, or was a dash for zero. */
  isMarked?: boolean;
}

/** No number or date is longer, and the patterns then take constant time. */
export const LONGEST_VALUE = 64;

const PLAIN = /^-?\d+(\.\d+)?$/;
const THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;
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
  Object.entries({
    3: 'k thousand thousands tsd',
    4: '万',
    5: 'lakh',
    6: 'm mm mn mln mio million millions millionen millones',
    7: 'crore',
    8: '億 亿',
    9: 'b bn bln mrd billion billions milliard milliards milliarden',
    12: 't tn trn trillion trillions',
  }).flatMap(([power, words]) => words.split(' ').map((word) => [word, +power] as const)),
);
const SCALED = new RegExp(String.raw`^([A-Za-z]+?|[万億亿])\.?(?: ?(${CURRENCY}|[円元人])| (\p{L}+))?$`, 'u');
/** Such as `[1]`, `[note a]`, `(p)` and `*`. */
const FOOTNOTES = /(?!^)( ?(\[[\w ]{1,16}\]|\([a-z]{1,2}\)|[*†‡]))+$/;
/** Eurostat's letters for a break, an estimate, a provisional value and so on. */
const FLAG = /^(?=.)b?c?d?e?f?n?p?r?s?u?z?$/;
const UNIT_LIKE_FLAG = /^(d|n?s|[bf]ps?)$/;
const ACCOUNTING_ZERO = new RegExp(String.raw`^(?!%)(?:(${CURRENCY}) ?[-—]|[-—] ?(\p{Sc}))$`, 'u');
const DECADE = /^(1\d|20)\d0s$/;
/** What may touch a number. Any other word needs a space, or `3D` and `2nd` would be numbers. */
const CLOSE_UNIT = /^(\p{Sc}|[%‰℃円元人]|°[CF]?|[kmcµ]?[gm]|m?s|ml|min|h|lbs?|ft|[kMG]?Wh?|[kMG]B|px|kr|zł)$/u;
const SPACED_UNIT = /^[\p{L}\p{Sc}°%][\p{L}/²³.]{0,11}[23]?$/u;

export const isUnit = (text: string): boolean => CLOSE_UNIT.test(text);
export const mayBeFlag = (unit: string): boolean => FLAG.test(unit);
export const withoutFootnotes = (text: string): string =>
  text.length > LONGEST_VALUE || !'])*†‡'.includes(text.slice(-1)) ? text : text.replace(FOOTNOTES, '');

/** Whether a text stands in for a number that is not given exactly, as `<1` does. */
export const isBound = (text: string): boolean => /^[<>≤≥~≈]=? ?\p{Sc}?-?[\d.,]+ ?%?$/u.test(text);

/** The power of ten that a unit may stand for. Alone in a file, `5 K` is a temperature and `5 B` is bytes. */
export const powerOfUnit = (unit: string): number | undefined =>
  /^[kKMBT]$/.test(unit) ? POWERS.get(unit.toLowerCase()) : undefined;

/** The power of ten in what follows a number, and the unit that is left. A letter needs a currency, or to touch it. */
function readScale(suffix: string, hasCurrency: boolean, isClose: boolean): [power: number, unit: string] | undefined {
  const [, word = '', currency, noun] = SCALED.exec(suffix) ?? [];
  const power = POWERS.get(word.toLowerCase());
  const isSure = !/^([a-z]|mm)$/i.test(word) || hasCurrency || currency || (isClose && /^[kKMB]$/.test(word));
  return power && isSure ? [power, currency ?? noun ?? ''] : undefined;
}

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
  if (PLAIN.test(written)) {
    const comma = !written.includes('.') ? +written : THOUSANDS.test(written) ? +written.replace('.', '') : NaN;
    return { '.': +written, ',': comma, unit: '' };
  }
  const full = narrow(written);
  if (DECADE.test(full)) return undefined;
  const text = withoutFootnotes(full);
  const zero = ACCOUNTING_ZERO.exec(text);
  if (zero) return { '.': 0, ',': 0, unit: zero[1] ?? zero[2], isMarked: true };
  const bracketed = /^(\p{Sc}?) ?\((.*)\)( ?[\p{Sc}%]?)$/u.exec(text)?.slice(1).join('');
  const parts = WRITTEN.exec(bracketed ?? text);
  if (!parts) return undefined;
  const [, before, prefix = '', after, digits, exponent = '0', trailing, space, suffix] = parts;
  const signs = before + after + trailing + (bracketed ? '-' : '');
  const [power, unit = suffix] = readScale(suffix, prefix !== '' && prefix !== '%', !space) ?? [];
  const isFlag = !power && space !== '' && FLAG.test(suffix) && !UNIT_LIKE_FLAG.test(suffix);
  const fits = suffix === '' || isUnit(suffix) || (space !== '' && SPACED_UNIT.test(suffix)) || powerOfUnit(suffix);
  if (signs.length > 1 || !(power || fits)) return undefined;
  const [point, comma] = DECIMAL_MARKS.map((mark) => {
    const [, whole, , fraction = ''] = FORMS[mark].exec(digits) ?? [];
    const value = Number(`${signs}${whole?.replace(/\D/g, '')}.${fraction}e${+exponent + (power ?? 0)}`);
    return Number.isFinite(value) ? value : NaN;
  });
  if (Number.isNaN(point) && Number.isNaN(comma)) return undefined;
  const isMarked = isFlag || text !== full;
  return { '.': point, ',': comma, unit: prefix + (isFlag ? '' : unit), isScaled: power !== undefined, isMarked };
}

export const isNumeral = (text: string): boolean => readNumeral(text) !== undefined;

/** Whether digits are a code, such as a postcode or a long id, that would not survive as a number. */
export const isCode = (text: string): boolean => /^0\d+$/.test(text) || (/^\d{16,}$/.test(text) && +text > 2 ** 53);
