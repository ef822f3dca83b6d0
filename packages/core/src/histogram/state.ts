import { oneOf, refuse } from '../input/errors';
import { toNumber } from '../input/field';
import type { Rect } from '../liquid/rect';
import { checkedEdges } from './edges';
import { binAt } from './search';
import { readingOf, spanOf, unitOf } from './units';
import { toList, toRange } from './values';

/** One group's part of each bin. */
export interface HistogramGroup {
  /** Names the group in the legend, and matches it from state to state. */
  name: string;
  /** One for each bin. */
  counts: readonly number[];
}

/** A further selection, in a colour of its own. */
export interface HistogramSelection {
  /** Selects the bins whose centre is in `[low, high]`. */
  range: readonly [number, number];
  /** Shown in the legend and beside its share. */
  name?: string;
  /** Any CSS colour. */
  color?: string;
}

/** A histogram at rest. */
export interface HistogramState {
  /** One more than there are bins, strictly increasing. */
  edges: readonly number[];
  /** One for each bin. */
  counts: readonly number[];
  /** Splits the counts into groups, which stack in the order of their names. */
  groups?: readonly HistogramGroup[];
  /** Selects the bins whose centre is in `[low, high]`. They are the liquid with key `'selected'`. */
  selection?: readonly [number, number] | null;
  /** More selections. Where they overlap, `selection` wins, and then the earliest. */
  selections?: readonly HistogramSelection[];
  /** Levels the liquid out with the selections at the bottom, so that their shares are heights. */
  showShare?: boolean;
  /** Says that the edges are milliseconds since 1970. */
  dates?: boolean;
  /** With `'log'` a frame's x is the logarithm to base 10, so that area on the screen is still the share. */
  scale?: 'linear' | 'log';
}

/** Counts a state's values again in other bins: one list for each group, in the state's order. */
export type Recount = (edges: readonly number[]) => number[][];

/** A state that has been checked, with what follows from it. */
export interface Histogram extends HistogramState {
  /** The sum of the counts. */
  total: number;
  /** The edges in a frame's units, which on a logarithmic scale are their logarithms. */
  cuts: readonly number[];
  /** The groups that are in the data but left out. */
  hidden?: readonly string[];
  /** The axes' domains, where any is set. They are part of `view`. */
  domains?: {
    x: { low?: number; high?: number };
    y: { low?: number; high?: number };
    axis: 'count' | 'density' | 'percent';
  };
  /** The width of every bin in a frame's units, or 0 if they differ. */
  binWidth: number;
  /** What the values measure, where that is known. */
  label?: string;
  /** The window that shows it at rest. */
  view: Rect;
}

/** How much higher than the tallest bar the view reaches. */
export const HEADROOM = 1.05;
/** Leap years still count as equal bins: the difference is about a pixel. */
const WIDTH_TOLERANCE = 0.003;
/** So does a week in which the clocks change. */
const TIME_TOLERANCE = 0.0065;

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const greatest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), 0);
export const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-10 * Math.max(a, b);

/** The sum of several lists, place by place. */
export function sumEach(lists: readonly (readonly number[])[], length: number): number[] {
  const sums = Array<number>(length).fill(0);
  for (const list of lists) for (let i = 0; i < length; i++) sums[i] += list[i];
  return sums;
}

let collator: Intl.Collator | undefined;

/** The order that a person expects, in any locale: "Class 2" comes before "Class 10". */
export function compareNames(a: string, b: string): number {
  collator ??= new Intl.Collator('en', { numeric: true });
  return a === b ? 0 : collator.compare(a, b) || (a < b ? -1 : 1);
}

/** The groups of a state. With none, all of it is one group with no name. */
export function groupsOf({ groups, counts }: HistogramState): readonly { name?: string; counts: readonly number[] }[] {
  return groups ?? [{ counts }];
}

/** A value's place in the frames of a state. Zero and less lie off the low end of a logarithmic scale. */
export const placeIn = (state: Pick<HistogramState, 'scale'> | undefined, value: number): number =>
  state?.scale === 'log' ? Math.log10(Math.max(value, 0)) : value;

/** The value in the middle of a bin on the screen. */
export const centreOf = ({ edges, scale }: HistogramState, bin: number): number =>
  scale === 'log' ? Math.sqrt(edges[bin]) * Math.sqrt(edges[bin + 1]) : (edges[bin] + edges[bin + 1]) / 2;

/** The first and the last bin whose centre is in a range. The first is the greater if there is none. */
export function binsIn(state: HistogramState, [low, high]: readonly [number, number]): [number, number] {
  const [first, last] = [binAt(state.edges, low), binAt(state.edges, high)];
  return [centreOf(state, first) < low ? first + 1 : first, centreOf(state, last) > high ? last - 1 : last];
}

/** The selection that holds a bin: 0 for `selection`, 1 and up for `selections`, undefined for none. */
export function selectionOf(state: HistogramState, bin: number): number | undefined {
  const { selection, selections } = state;
  const centre = centreOf(state, bin);
  const holds = (range: readonly number[]) => centre >= range[0] && centre <= range[1];
  return selection && holds(selection)
    ? 0
    : (selections?.findIndex(({ range }) => holds(range)) ?? -1) + 1 || undefined;
}

function checkedCounts(name: string, given: ArrayLike<unknown>, bins: number): number[] {
  const counts = Array.from(toList(name, given), toNumber);
  if (counts.length !== bins) refuse(name, `a list of ${bins}, one fewer than the edges`, given);
  const bad = counts.findIndex((count) => !(count >= 0));
  return bad < 0 ? counts : refuse(`${name}[${bad}]`, 'a number, 0 or more', given[bad]);
}

export function checkedGroups(given: readonly HistogramGroup[], bins: number): HistogramGroup[] {
  const groups = Array.from(toList('groups', given), (group, i) => ({
    name: String(group?.name),
    counts: checkedCounts(`groups[${i}].counts`, group?.counts, bins),
  }));
  const names = groups.map(({ name }) => name);
  if (new Set(names).size < names.length) refuse('groups', 'named differently', names);
  return groups.sort((a, b) => compareNames(a.name, b.name));
}

/** From `low` to `high`, less what a domain moves. An end that follows the data stays clear of one that is set. */
function windowOf(low: number, high: number, start?: number, end?: number): [start: number, length: number] {
  const length = (end ?? high) - (start ?? low);
  return length > 0 ? [start ?? low, length] : [start ?? end! - (high - low), high - low];
}

/** Works out what follows from a sound state. `binWidth` is the one that it reads by, if that is not its own. */
export function measured(state: HistogramState & Pick<Histogram, 'domains'>, binWidth?: number): Histogram {
  const { edges, counts, selection, selections, domains } = state;
  const cuts = state.scale === 'log' ? edges.map(Math.log10) : edges;
  const total = sum(counts);
  const span = spanOf(cuts);
  const mean = span / counts.length;
  const widths = counts.map((_, i) => cuts[i + 1] - cuts[i]);
  const levels = counts.map((count, i) => count && count / total / widths[i]);
  if (!Number.isFinite(span + HEADROOM * greatest(levels) + total + 1 / span))
    refuse('edges and counts', 'of a size that can be drawn', edges);
  const tolerance = state.dates ? TIME_TOLERANCE : WIDTH_TOLERANCE;
  binWidth ??= widths.every((width) => Math.abs(width / mean - 1) < tolerance) ? mean : 0;

  const across = [domains?.x.low, domains?.x.high].map((end) => end && placeIn(state, end));
  const [x, width] = windowOf(cuts[0], cuts[counts.length], ...across);
  const tallest = greatest(domains ? levels.filter((_, i) => cuts[i + 1] > x && cuts[i] < x + width) : levels);
  const unit = domains && unitOf(readingOf({ ...state, cuts, binWidth }, domains.axis), total);
  const up = unit ? [domains.y.low, domains.y.high].map((end) => end && end / unit) : [];
  const [y, height] = windowOf(0, HEADROOM * tallest || 1 / span, ...up);
  const showShare = Boolean(state.showShare && total && (selection || selections?.length));
  return { ...state, showShare, total, cuts, binWidth, view: { x, y, width, height } };
}

/** Checks a state, and copies it. */
export function histogramOf(state: HistogramState, domains?: Histogram['domains']): Histogram {
  const edges = checkedEdges('edges', state?.edges);
  const bins = edges.length - 1;
  const scale = oneOf('scale', state.scale ?? 'linear', ['linear', 'log']) === 'log' ? 'log' : undefined;
  if (scale && state.dates) refuse('The scale of dates', '"linear"', scale);
  if (scale && edges[0] <= 0) refuse('edges', 'above 0 on a logarithmic scale', edges);
  const counts = checkedCounts('counts', state.counts, bins);
  const groups = state.groups && checkedGroups(state.groups, bins);
  const parts = groups?.map((group) => group.counts);
  if (parts && !sumEach(parts, bins).every((count, i) => isClose(count, counts[i]))) {
    refuse('counts', "the sums of the groups' counts", state.counts);
  }
  const selection = state.selection ? toRange('selection', state.selection) : undefined;
  const selections = Array.from(toList('selections', state.selections ?? []), (each, i) => ({
    ...each,
    range: toRange(`selections[${i}].range`, each?.range),
  }));
  const { showShare, dates } = state;
  return measured({ edges, counts, groups, selection, selections, showShare, dates, scale, domains });
}
