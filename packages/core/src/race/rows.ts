import { toName, toNumber } from '../input/field';
import type { cellReader } from './cells';
import type { RaceGaps } from './gaps';

/** The rows that a name's value comes from, at a position among the keyframes. */
export type RaceRows<Row> = (name: string, position: number) => Row[];

/** Between keyframes a value comes from the rows on both sides. The rows are indexed when they are first asked for. */
export function rowFinder<Row>(
  rows: readonly Row[],
  eachCell: ReturnType<typeof cellReader>,
  keyframeOf: (time: unknown) => number | undefined,
  gaps: RaceGaps,
  cumulative: boolean,
): RaceRows<Row> {
  const index = new Map<string | undefined, [keyframe: number, row: number][]>();
  return (name, position) => {
    if (index.size === 0) {
      eachCell((time, given, value, row) => {
        const [k, key] = [keyframeOf(time), toName(given)];
        if (k !== undefined && !Number.isNaN(toNumber(value)) && !index.get(key)?.push([k, row]))
          index.set(key, [[k, row]]);
      });
      for (const cells of index.values()) cells.sort(([a], [b]) => a - b);
    }
    const cells = index.get(name) ?? [];
    let [first, last] = [Math.floor(position + 1e-9), Math.ceil(position - 1e-9)];
    if (gaps !== 'leave') first = cells.findLast(([k]) => k <= first)?.[0] ?? first;
    if (gaps === 'interpolate') last = cells.find(([k]) => k >= last)?.[0] ?? last;
    return [...new Set(cells.filter(([k]) => (cumulative || k >= first) && k <= last).map(([, row]) => row))].map(
      (row) => rows[row],
    );
  };
}
