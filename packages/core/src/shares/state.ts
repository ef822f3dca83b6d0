import { oneOf, quote, refuse, type Sourced } from '../input';

/** The five pictures of a whole and its parts. */
export type SharesLayout = 'treemap' | 'pie' | 'donut' | 'stack' | 'bars';

/** What a cell stands for. */
export interface SharesDatum<Row = unknown> extends Sourced<Row> {
  /** The item's name. */
  name: string;
  /** Its groups, outermost first. */
  path: readonly string[];
  /** Its outermost group, or its name where there are no groups: what its colour stands for. */
  group: string;
  /** The sum of its rows. */
  value: number;
  /** Its part of what is on show, 0..1. */
  share: number;
  /** How many items it holds: more than one for "Other". */
  count: number;
}

/** One part of the whole. */
export interface SharesItem {
  /** Names the item from state to state. Items with one key add up. */
  key: string;
  /** 0 or more. An item whose value is not a number is left out. */
  value: number;
  /** Its groups, outermost first. */
  path?: readonly string[];
  /** The value by which it is given its place: `value` by default. While these stay, tiles keep their neighbours. */
  basis?: number;
  /** Any CSS colour. Its cell carries it. */
  fill?: string;
  /** What it stands for. Its cell carries it. */
  datum?: SharesDatum;
}

/** A still picture of a whole and its parts. */
export interface SharesState {
  /** The parts. */
  items: readonly SharesItem[];
  /** The picture. */
  layout: SharesLayout;
  /** The width of the picture over its height. 1 by default. */
  aspect?: number;
  /** Within each group: the largest first, which is the default, or as they are given. */
  order?: 'descending' | 'data';
  /** The group that the items were taken from, for a breadcrumb. Frames carry it. */
  path?: readonly string[];
  /** What the colours stand for. Frames carry it. */
  legend?: readonly { name: string; fill: string }[];
}

const MOST_SHARES = 100_000;

export function checkCount(name: string, count: number): void {
  if (count > MOST_SHARES) refuse(name, 'at most 100,000 shares', count);
}

/** Throws for a state that cannot be drawn, and gives its items, one for each key. */
export function checkedItems({ items, layout, aspect = 1, order = 'descending' }: SharesState): SharesItem[] {
  oneOf('layout', layout, ['treemap', 'pie', 'donut', 'stack', 'bars']);
  oneOf('order', order, ['descending', 'data']);
  if (!(aspect > 0 && aspect < Infinity)) refuse('aspect', 'a number above 0', aspect);
  if (!Array.isArray(items)) refuse('items', 'a list', items);
  const byKey = new Map<string, SharesItem>();
  for (const item of items as SharesItem[]) {
    const { key, value } = item;
    const known = byKey.get(key);
    if (!Number.isFinite(value)) continue;
    if (value < 0) refuse(`the value of ${quote(key)}`, '0 or more', value);
    byKey.set(key, known ? { ...known, value: known.value + value } : item);
  }
  // The items that have left, and keep their places, do not count.
  checkCount('items', [...byKey.values()].filter(({ value }) => value).length);
  return [...byKey.values()];
}
