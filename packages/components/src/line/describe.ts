import { inFull, toldApart, type NumberFormats } from '@aquanim/core/format';
import { UNNAMED, type Line, type LineState, type Range } from '@aquanim/core/line';
import { seek, type Series } from '@aquanim/core/series';
import { dateNames } from '@aquanim/core/time';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { AnimatedLineChartProps, LineDatum } from './props';
import type { LineChartStrings } from './strings';

/** A window of more samples than this is tabled as stretches, of which there are about `STRETCHES`. */
const MOST_ROWS = 200;
const STRETCHES = 12;
const MOST_TOLD = 4;
const MOST_IN_TIP = 10;

export interface Words {
  writeY(value: number): string;
  /** The window's two ends. */
  window(): string[];
  summary(): string;
  table(limit: number): Table;
  describe(datum: LineDatum): Tip;
}

/** The first index of the samples in a window, and the one after their last. Both of its ends count. */
export function samplesIn({ xs }: Series, [x0, x1]: Range): [number, number] {
  let end = seek(xs, x1);
  while (xs[end] === x1) end++;
  return [seek(xs, x0), end];
}

/** A year is the usual whole number of four digits on an x axis. */
export const isYears = ({ limits }: LineState): boolean => limits[0] >= 1000 && limits[1] < 3000;

/** Puts a state into words, for the tooltip and for screen readers. */
export function wordsOf<Row>(
  state: LineState,
  { formatValue, timeZone, groupNames, xAxis }: AnimatedLineChartProps<Row>,
  strings: LineChartStrings,
  formats: NumberFormats,
  colorOf: (key: string) => string,
): Words {
  const { lines, domain, data } = state;
  const { locale } = formats;
  const writeY = formatValue ?? toldApart(formats, state.isLog ? Infinity : state.view.height);
  const xs = data.lines[0]?.series.xs ?? [];
  // A few samples say whether the dates need a day or a clock.
  const some = Array.from({ length: 6 }, (_, k) => xs[k < 3 ? k : xs.length + 2 - k]).filter(Number.isFinite);
  const writeX = (x: number): string =>
    data.isTime
      ? dateNames([...some, x], locale, timeZone)(x)
      : isYears(state) && x % 1 === 0
        ? `${x}`
        : inFull(formats, x, xs instanceof Float32Array ? 7 : undefined);
  const nameOf = (key: string): string =>
    typeof groupNames?.[key] === 'string' ? groupNames[key] : key === UNNAMED ? strings.value : key;
  function window(): string[] {
    const { width } = state.view;
    if (data.isTime) return domain.map(dateNames([...some, ...domain], locale, timeZone, width / 3));
    const unit = 10 ** Math.floor(Math.log10(width / 100));
    return domain.map((x) => writeX(x % 1 ? Math.round(x / unit) * unit : x));
  }
  const spansOf = (some: readonly Line[]) => some.map((line) => ({ ...line, ends: samplesIn(line.series, domain) }));
  return {
    writeY,
    window,
    summary: () =>
      strings.summary({
        x: window(),
        count: lines.length,
        series: spansOf(lines.slice(0, MOST_TOLD)).flatMap(({ key, series, ends: [start, end] }) => {
          const [low, high] = series.extremes(start, end);
          if (low < 0) return [];
          while (Number.isNaN(series.value(start))) start++;
          while (Number.isNaN(series.value(end - 1))) end--;
          const [first, last, lowest, highest] = [start, end - 1, low, high].map((i) => writeY(series.ys[i]));
          const name = key === UNNAMED && lines.length < 2 ? '' : nameOf(key);
          return { name, first, last, lowest, highest, peak: writeX(series.xs[high]) };
        }),
      }),
    table(limit) {
      const spans = spansOf(lines);
      const isWhole = spans.reduce((sum, { ends }) => sum + ends[1] - ends[0], 0) <= Math.min(limit, MOST_ROWS);
      const rows = spans.slice(0, MOST_ROWS).flatMap(({ key, series, ends: [start, end] }) => {
        const count = Math.min(isWhole ? Infinity : Math.ceil(STRETCHES / lines.length), end - start);
        return Array.from({ length: count }, (_, k) => {
          const [a, b] = [k, k + 1].map((edge) => start + Math.floor(((end - start) * edge) / count));
          const values = series.extremes(a, b).map((i) => (i < 0 ? '' : writeY(series.ys[i])));
          const at = writeX(series.xs[a]);
          return isWhole
            ? [at, nameOf(key), values[0]]
            : [`${at} – ${writeX(series.xs[b - 1])}`, nameOf(key), ...values];
        });
      });
      const headings = isWhole ? [strings.value] : [strings.lowest, strings.highest];
      return { columns: [(xAxis && xAxis.label) || strings.at, strings.series, ...headings], rows };
    },
    describe({ series, x, y, values }) {
      // The series under the pointer comes first, beside its swatch.
      const others = Object.entries(values)
        .filter(([key]) => key !== series)
        .sort((a, b) => Math.abs(a[1] - y) - Math.abs(b[1] - y))
        .slice(0, MOST_IN_TIP - 1)
        .sort((a, b) => b[1] - a[1]);
      const rows = [[series, y] as const, ...others].map(([key, value]) => [nameOf(key), writeY(value)] as const);
      return { title: writeX(x), color: colorOf(series), rows };
    },
  };
}
