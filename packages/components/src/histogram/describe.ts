import { binAt, selectionOf, sum, type Histogram } from '@aquanim/core/histogram';
import type { Table } from '@aquanim/engine/access';
import type { Tip } from '@aquanim/engine/drawing';
import type { Wording } from './formats';
import { STRINGS } from './strings';

/** A bin, as tooltips and events give it. */
export interface HistogramDatum {
  /** Its place among the bins, from 0. */
  index: number;
  /** Its left edge. Dates are milliseconds since 1970. */
  low: number;
  /** Its right edge. */
  high: number;
  /** Its interval, as the chart writes it. */
  label: string;
  /** How many values it holds, or their summed weight. */
  count: number;
  /** Its part of the total, 0..1. */
  share: number;
  /** Whether `selection` holds it. */
  selected: boolean;
  /** Each group's part of `count`, from the bottom up. Empty if there are no groups. */
  groups: { name: string; count: number }[];
}

export function binOf(histogram: Histogram, index: number, wording: Wording): HistogramDatum {
  const { edges, counts, total, groups = [] } = histogram;
  let label: string | undefined;
  return {
    index,
    low: edges[index],
    high: edges[index + 1],
    // Most bins that are made are never read out.
    get label() {
      return (label ??= wording.interval(histogram, index));
    },
    count: counts[index],
    share: counts[index] / total,
    selected: selectionOf(histogram, index) === 0,
    groups: groups.map((group) => ({ name: group.name, count: group.counts[index] })),
  };
}

const MOST_TIP_GROUPS = 10;
const MOST_TABLE_GROUPS = 100;

/** The first groups, and one that stands for the rest. */
function shortened(
  groups: HistogramDatum['groups'],
  most: number,
  { strings, formats }: Wording,
): HistogramDatum['groups'] {
  const rest = groups.slice(most).map(({ count }) => count);
  if (rest.length === 0) return groups;
  const name = (strings.more ?? STRINGS.more!)(rest.length, formats.number(rest.length));
  return [...groups.slice(0, most), { name, count: sum(rest) }];
}

export function tipOf({ label, count, share, groups }: HistogramDatum, wording: Wording): Tip {
  const { strings, formats } = wording;
  const present = groups.filter((group) => group.count > 0);
  if (present.length > MOST_TIP_GROUPS) present.sort((a, b) => b.count - a.count);
  return {
    title: label,
    rows: [
      [strings.count, formats.number(count)],
      [strings.share, formats.percent(share)],
      ...shortened(present, MOST_TIP_GROUPS, wording).map(
        (group) => [group.name, formats.number(group.count)] as const,
      ),
    ],
  };
}

export function tableOf(histogram: Histogram, wording: Wording, limit: number): Table {
  const { strings, formats } = wording;
  const { counts, total } = histogram;
  const groupsIn = (bin: number) => shortened(binOf(histogram, bin, wording).groups, MOST_TABLE_GROUPS, wording);
  return {
    columns: [strings.bin, strings.count, strings.share, ...groupsIn(0).map(({ name }) => name)],
    rows: counts
      .slice(0, limit)
      .map((count, i) => [
        wording.interval(histogram, i),
        formats.number(count),
        formats.percent(count / total),
        ...groupsIn(i).map((group) => formats.number(group.count)),
      ]),
    total: counts.length,
  };
}

/** The first and the last bin whose centre is in a range. The first is the greater if there is none. */
export function binsIn({ edges }: Histogram, [low, high]: readonly [number, number]): [number, number] {
  const centre = (bin: number) => (edges[bin] + edges[bin + 1]) / 2;
  const [first, last] = [binAt(edges, low), binAt(edges, high)];
  return [centre(first) < low ? first + 1 : first, centre(last) > high ? last - 1 : last];
}

export function summaryOf(histogram: Histogram, wording: Wording): string {
  const { strings, formats } = wording;
  const { edges, counts, total, selection, selections = [] } = histogram;
  const height = (bin: number) => counts[bin] / (histogram.binWidth || edges[bin + 1] - edges[bin]);
  const peak = counts.reduce((best, _, bin) => (height(bin) > height(best) ? bin : best), 0);
  const sentences = [
    strings.summary({
      total: formats.number(total),
      bins: formats.number(counts.length),
      range: wording.interval(histogram, 0, counts.length - 1),
      peak: wording.interval(histogram, peak),
      peakCount: formats.number(counts[peak]),
    }),
  ];
  [{ range: selection, name: undefined }, ...selections].forEach(({ range, name = strings.selected }, owner) => {
    const [first, last] = range ? binsIn(histogram, range) : [1, 0];
    if (first > last) return;
    const count = sum(counts.filter((_, bin) => selectionOf(histogram, bin) === owner));
    const facts = { count: formats.number(count), share: formats.percent(count / total) };
    sentences.push(strings.selectionSummary({ ...facts, name, range: wording.interval(histogram, first, last) }));
  });
  return sentences.join(' ');
}
