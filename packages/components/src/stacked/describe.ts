import type { NumberFormats } from '@aquanim/core/format';
import { massOf, totalOf, type FullState, type StackedDatum } from '@aquanim/core/stacked';
import type { Table } from '@aquanim/engine/access';
import type { GroupProps, PlotProps, Tip } from '@aquanim/engine/drawing';
import { categoryNames } from './category-names';
import type { StackedBarsStrings } from './strings';

/** Puts a state into words, for the tooltip and for screen readers. */
export function wordsOf(
  state: FullState,
  strings: StackedBarsStrings,
  { percent, locale }: NumberFormats,
  write: (value: number) => string,
  { groupNames, timeZone }: GroupProps & PlotProps,
): { summary(): string; table(limit: number): Table; describe(datum: StackedDatum): Tip } {
  const { categories, series, values, layout, baseline } = state;
  const nameOf = (name: string): string => (typeof groupNames?.[name] === 'string' ? groupNames[name] : name);
  const titleOf = categoryNames(state, locale, timeZone);
  const isSplit = series.length > 1;
  return {
    summary() {
      const totals = values.map(totalOf);
      const [highest, lowest] = [1, -1].map((sign) => {
        const index = totals.reduce((best, total, i) => (sign * total > sign * totals[best] ? i : best), 0);
        return { category: titleOf(categories[index]), total: write(totals[index]) };
      });
      return strings.summary({
        layout,
        categories: categories.map(titleOf),
        series: series.map(nameOf),
        baseline: baseline && nameOf(baseline),
        highest,
        lowest,
      });
    },
    table: (limit) => ({
      columns: [strings.category, ...series.map(nameOf), ...(isSplit ? [strings.total] : [])],
      total: categories.length,
      rows: values.slice(0, limit).map((row, i) => {
        const mass = massOf(row);
        const share = (value: number): string => (layout === 'percent' && mass ? ` (${percent(value / mass)})` : '');
        const cells = row.map((value) => (value === null ? strings.missing : write(value) + share(value)));
        const total = row.every((value) => value === null) ? strings.missing : write(totalOf(row));
        return [titleOf(categories[i]), ...cells, ...(isSplit ? [total] : [])];
      }),
    }),
    describe({ category, series: name, value, share, total }) {
      const whole = [
        [strings.share, percent(share)],
        [strings.total, write(total)],
      ] as const;
      const color = state.colors[series.indexOf(name)];
      return { title: titleOf(category), color, rows: [[nameOf(name), write(value)], ...(isSplit ? whole : [])] };
    },
  };
}
