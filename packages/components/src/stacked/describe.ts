import type { NumberFormats } from '@aquanim/core/format';
import { massOf, totalOf, type FullState, type StackedDatum } from '@aquanim/core/stacked';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { StackedBarsStrings } from './strings';

/** Puts a state into words, for the tooltip and for screen readers. */
export function wordsOf(
  state: FullState,
  strings: StackedBarsStrings,
  { percent }: NumberFormats,
  write: (value: number) => string,
): { summary(): string; table(limit: number): Table; describe(datum: StackedDatum): Tip } {
  const { categories, series, values, layout, baseline } = state;
  const isSplit = series.length > 1;
  return {
    summary() {
      const totals = values.map(totalOf);
      const [highest, lowest] = [1, -1].map((sign) => {
        const index = totals.reduce((best, total, i) => (sign * total > sign * totals[best] ? i : best), 0);
        return { category: categories[index], total: write(totals[index]) };
      });
      return strings.summary({ layout, categories, series, baseline, highest, lowest });
    },
    table: (limit) => ({
      columns: [strings.category, ...series, ...(isSplit ? [strings.total] : [])],
      total: categories.length,
      rows: values.slice(0, limit).map((row, i) => {
        const mass = massOf(row);
        const share = (value: number): string => (layout === 'percent' && mass ? ` (${percent(value / mass)})` : '');
        const cells = row.map((value) => (value === null ? strings.missing : write(value) + share(value)));
        const total = row.every((value) => value === null) ? strings.missing : write(totalOf(row));
        return [categories[i], ...cells, ...(isSplit ? [total] : [])];
      }),
    }),
    describe({ category, series: name, value, share, total }) {
      const whole = [
        [strings.share, percent(share)],
        [strings.total, write(total)],
      ] as const;
      const color = state.colors[series.indexOf(name)];
      return { title: category, color, rows: [[name, write(value)], ...(isSplit ? whole : [])] };
    },
  };
}
