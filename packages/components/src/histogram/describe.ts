import { binsIn, selectionOf, sum, type Histogram, type Source } from '@aquanim/core/histogram';
import { sourced, type Sourced } from '@aquanim/core/input';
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
  /** Set for `colors` and storyboards, which get one group's part of a bin, with its `count` and `share`. */
  group?: string;
}

export type Bin = HistogramDatum & Sourced;

export function binOf(histogram: Histogram, index: number, wording: Wording, source?: Source, group?: string): Bin {
  const { edges, counts, total, groups = [] } = histogram;
  const count = group === undefined ? counts[index] : (groups.find(({ name }) => name === group)?.counts[index] ?? 0);
  let label: string | undefined;
  const bin = {
    index,
    low: edges[index],
    high: edges[index + 1],
    // Most bins that are made are never read out.
    get label() {
      return (label ??= wording.interval(histogram, index));
    },
    count,
    share: count / total,
    selected: selectionOf(histogram, index) === 0,
    groups: groups.map((each) => ({ name: each.name, count: each.counts[index] })),
    ...(group !== undefined && { group }),
  };
  return sourced(
    bin,
    () => source?.rows(edges, index, index, group) ?? [],
    () => wording.formats.number(count),
  );
}

const MOST_TIP_GROUPS = 10;
const MOST_TABLE_GROUPS = 100;

/** The first groups, and one that stands for the rest. */
function shortened(
  groups: HistogramDatum['groups'],
  most: number,
  { strings, formats, nameOf }: Wording,
): HistogramDatum['groups'] {
  const first = groups.slice(0, most).map(({ name, count }) => ({ name: nameOf(name), count }));
  const rest = groups.slice(most).map(({ count }) => count);
  if (rest.length === 0) return first;
  const name = (strings.more ?? STRINGS.more!)(rest.length, formats.number(rest.length));
  return [...first, { name, count: sum(rest) }];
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

export function summaryOf(histogram: Histogram, wording: Wording): string {
  const { strings, formats } = wording;
  const { cuts, counts, total, selection, selections = [] } = histogram;
  const height = (bin: number) => counts[bin] / (histogram.binWidth || cuts[bin + 1] - cuts[bin]);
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
