import type { NumberFormats } from '@aquanim/core/format';
import { DAY, HOUR, MINUTE, SECOND, type Histogram } from '@aquanim/core/histogram';
import type { HistogramStrings } from './strings';

type Write = (value: number) => string;

/** How one chart writes its values. */
export interface Wording {
  strings: HistogramStrings;
  formats: NumberFormats;
  /** The format for some ticks along the x axis. */
  ticks(histogram: Histogram, values: number[]): Write;
  /** The bins from `first` to `last`, as an interval. */
  interval(histogram: Histogram, first: number, last?: number): string;
}

const YEAR: Intl.DateTimeFormatOptions = { year: 'numeric' };
const MONTH: Intl.DateTimeFormatOptions = { year: 'numeric', month: 'short' };
const DATE: Intl.DateTimeFormatOptions = { month: 'short', day: 'numeric' };
const TIME: Intl.DateTimeFormatOptions = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };

const dateFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function writeDate(time: number, locale: string, options: Intl.DateTimeFormatOptions): string {
  const key = locale + JSON.stringify(options);
  // Bins are cut on the Gregorian calendar, whichever the locale prefers.
  if (!dateFormats.has(key))
    dateFormats.set(key, new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' }));
  return dateFormats.get(key)!.format(time);
}

/** The coarsest fields that say all there is to say of some times. */
function fieldsFor(times: readonly number[]): Intl.DateTimeFormatOptions {
  const allOn = (unit: number) => times.every((time) => time % unit === 0);
  if (!allOn(DAY)) {
    const step = Math.abs(times[1] - times[0]);
    if (step > 10 * DAY) return DATE;
    if (allOn(MINUTE) || step > HOUR) return TIME;
    return { ...TIME, second: '2-digit', fractionalSecondDigits: allOn(SECOND) || step > MINUTE ? undefined : 3 };
  }
  const dates = times.map((time) => new Date(time));
  if (dates.some((date) => date.getUTCDate() > 1)) return DATE;
  return dates.some((date) => date.getUTCMonth() > 0) ? MONTH : YEAR;
}

export function wordingOf(strings: HistogramStrings, formats: NumberFormats, formatValue?: Write): Wording {
  const { locale } = formats;
  let years: Intl.NumberFormat | undefined;
  // Years read as 1999, not 1,999.
  const numbers = ({ edges }: Histogram, values: number[]): Write =>
    edges[0] >= 1000 && edges[edges.length - 1] <= 2200
      ? (years ??= new Intl.NumberFormat(locale, { useGrouping: false, maximumSignificantDigits: 15 })).format
      : formats.ticks(values);
  return {
    strings,
    formats,
    ticks(histogram, values) {
      if (formatValue || !histogram.dates) return formatValue ?? numbers(histogram, values);
      const fields = fieldsFor(values);
      return (time) => writeDate(time, locale, fields.hour && time % DAY === 0 ? DATE : fields);
    },
    interval(histogram, first, last = first) {
      const { edges, dates } = histogram;
      const [low, high] = [edges[first], edges[last + 1]];
      if (formatValue) return strings.interval(formatValue(low), formatValue(high));
      if (dates) {
        const near = fieldsFor([...new Set([edges[0], edges[1], low, high])]);
        const fields = near.hour || near.day ? { ...YEAR, ...DATE, ...near } : near;
        // A bin of whole days is named by its first and its last, so one month is just "Mar 2014".
        const [start, end] = [low, near.hour ? high : high - 1].map((time) => writeDate(time, locale, fields));
        return start === end ? start : strings.interval(start, end);
      }
      // Three digits of the bin's width tell its edges apart.
      const width = edges[first + 1] - low;
      const decimals = Math.max(2 - Math.floor(Math.log10(width)), 0);
      const ends = [low, high].map((edge) => (decimals > 100 ? edge : Number(edge.toFixed(decimals))));
      // Equal ticks ask for a format that shortens nothing.
      const size = Math.max(Math.abs(low), Math.abs(high));
      const [start, end] = ends.map(numbers(histogram, [size, size]));
      return strings.interval(start, end);
    },
  };
}
