import { unwarp, type DensitySeries, type DensityState, type QueryShape } from '@aquanim/core/density';
import { inFull, toldApart, type NumberFormats } from '@aquanim/core/format';
import { dateNames } from '@aquanim/core/time';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { DensityDatum, LineDensityProps } from './props';
import type { LineDensityStrings } from './strings';

/** The table is rewritten at each step of a drag, and nobody listens to thousands of rows. */
const MOST_ROWS = 30;

export interface Words {
  writeY(value: number): string;
  summary(): string;
  table(): Table;
  describe(datum: DensityDatum): Tip;
  query(shape: QueryShape): string;
}

/** The index of a series' highest sample, or with a `sign` of -1 its lowest. */
export function peakOf({ ys }: DensitySeries, sign = 1): number {
  let [best, most] = [0, -Infinity];
  for (let i = 0; i < ys.length; i++) if (sign * ys[i] > most) most = sign * ys[(best = i)];
  return best;
}

/** Puts a state into words, for the tooltip and for screen readers. */
export function wordsOf<Row>(
  { bundle, shapes, matches, picks }: DensityState,
  { formatValue, timeZone, groupNames }: LineDensityProps<Row>,
  strings: LineDensityStrings,
  formats: NumberFormats,
): Words {
  const { series, extent, logs, isTime } = bundle;
  const { number, locale } = formats;
  const writeY = formatValue ?? toldApart(formats, logs[1] ? Infinity : extent[3] - extent[2]);
  const dates = (...more: number[]) =>
    dateNames([...Array.from({ length: 3 }, (_, i) => series[0]?.xs[i] ?? extent[0]), ...more], locale, timeZone);
  // A year is the usual whole number of four digits on an x axis.
  const isYears = extent[0] >= 1000 && extent[1] < 3000;
  const writeX = (x: number): string => (isTime ? dates(x)(x) : isYears && x % 1 === 0 ? `${x}` : inFull(formats, x));
  const [x, y] = [writeX, writeY].map((write, axis) => (value: number) => write(unwarp(value, logs[axis])));
  const nameOf = (key: string): string => (typeof groupNames?.[key] === 'string' ? groupNames[key] : key);
  return {
    writeY,
    summary: () =>
      strings.summary({
        total: number(series.length),
        matches: shapes.length ? number(matches.length) : undefined,
        x: extent.slice(0, 2).map(x),
        y: extent.slice(2).map(y),
        representatives: picks.map((s) => nameOf(series[s].key)),
      }),
    table: () => ({
      columns: [strings.series, strings.lowest, strings.highest, strings.peak],
      total: matches.length,
      rows: [...new Set([...picks, ...matches.slice(0, MOST_ROWS)])].slice(0, MOST_ROWS).map((s) => {
        const { key, xs, ys } = series[s];
        const peak = peakOf(series[s]);
        return [nameOf(key), y(ys[peakOf(series[s], -1)]), y(ys[peak]), x(xs[peak])];
      }),
    }),
    describe: (datum) => ({ title: nameOf(datum.series), rows: [[writeX(datum.x), datum.text]] }),
    query: ({ start, end, low, high, at }) =>
      strings.query(
        at === undefined ? strings.timebox : strings.slope,
        [start, end].map(x),
        [low, high].map(at === undefined ? y : number),
      ),
  };
}
