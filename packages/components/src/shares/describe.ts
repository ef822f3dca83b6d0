import type { NumberFormats } from '@aquanim/core/format';
import { sumOf, type SharesDatum, type SharesState } from '@aquanim/core/shares';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { AnimatedSharesProps } from './props';
import type { SharesStrings } from './strings';

/** Puts a state into words, for the tooltip and for screen readers. */
export function wordsOf(
  { items, path = [] }: SharesState,
  strings: SharesStrings,
  { number, percent }: NumberFormats,
  { formatValue = number, groupNames }: AnimatedSharesProps<unknown>,
): { summary(): string; table(limit: number): Table; describe(datum: SharesDatum): Tip } {
  const nameOf = (name: string): string => (typeof groupNames?.[name] === 'string' ? groupNames[name] : name);
  const data = items.flatMap(({ datum }) => datum ?? []).sort((a, b) => b.value - a.value);
  const skip = +!data.some((datum) => datum.path[0]);
  const columns = [strings.group, strings.value, strings.share].slice(skip);
  const cellsOf = ({ path, value, share }: SharesDatum): string[] =>
    [path.map(nameOf).join(' › '), formatValue(value), percent(share)].slice(skip);
  return {
    summary: () =>
      !data[0]
        ? strings.name
        : strings.summary({
            count: number(data.length),
            total: formatValue(sumOf(data, ({ value }) => value)),
            path: path.map(nameOf),
            largest: { name: nameOf(data[0].name), share: percent(data[0].share) },
          }),
    table: (limit) => ({
      columns: [strings.item, ...columns],
      total: data.length,
      rows: data.slice(0, limit).map((datum) => [nameOf(datum.name), ...cellsOf(datum)]),
    }),
    describe: (datum) => ({ title: nameOf(datum.name), rows: cellsOf(datum).map((cell, i) => [columns[i], cell]) }),
  };
}
