import type { NumberFormats } from '@aquanim/core/format';
import type { Histogram } from '@aquanim/core/histogram';
import { dateNames, dateTicks } from '@aquanim/core/time';
import type { GroupProps, PlotProps } from '@aquanim/engine/drawing';
import type { HistogramStrings } from './strings';

type Write = (value: number) => string;

/** How one chart writes its values. */
export interface Wording {
  strings: HistogramStrings;
  formats: NumberFormats;
  /** A group's name for display. */
  nameOf(group: string): string;
  /** The format for some ticks along the x axis. */
  ticks(histogram: Histogram, values: number[]): Write;
  /** The bins from `first` to `last`, as an interval. */
  interval(histogram: Histogram, first: number, last?: number): string;
}

export function wordingOf(
  strings: HistogramStrings,
  formats: NumberFormats,
  { formatValue, timeZone, groupNames }: { formatValue?: Write } & PlotProps & GroupProps,
): Wording {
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
    nameOf: (group) => (typeof groupNames?.[group] === 'string' ? groupNames[group] : group),
    ticks(histogram, values) {
      if (!formatValue && histogram.scale) return (value) => numbers(histogram, [value])(value);
      if (formatValue || !histogram.dates) return formatValue ?? numbers(histogram, values);
      return dateTicks(values, locale, timeZone);
    },
    interval(histogram, first, last = first) {
      const { edges, dates } = histogram;
      const [low, high] = [edges[first], edges[last + 1]];
      if (formatValue) return strings.interval(formatValue(low), formatValue(high));
      if (dates) {
        const write = dateNames([edges[0], edges[1], low, high], locale, timeZone, edges[1] - edges[0]);
        // A bin of whole days is named by its first and its last, so one month is just "Mar 2014".
        const [start, end] = [low, write.hasClock ? high : high - 1].map(write);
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
